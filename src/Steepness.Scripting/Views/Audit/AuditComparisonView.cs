using Prediction = System.Func<Steepness.ProductionModel, Steepness.Outcome<double>>;

namespace Steepness.Scripting;

internal sealed class AuditComparisonView : ViewOf<AuditComparison>
{
    protected override View Show(AuditComparison result)
    {
        var table = Reports(result);
        return new View($"Audit of {Words.Count(result.Audits.Count)} assessments", Summary(result))
        {
            Tables = [table],
            Figures = () => [Figure(result)],
            Notes =
            [
                "The points are ours, computed from each report. " +
                "A prediction is the production model's under the same curve, " +
                $"and the share below is that of the prior from {result.Audits[0].Prior.Origin.Title}. " +
                "Audit a report alone to see all of it.",
            ],
            Json = Json.Object(
                ("agrees", result.Audits.All(audit => audit.Agreement.Agrees)),
                ("table", table),
                ("reports", result.Audits.Select(audit => Json.Object(AuditView.Keys(audit))))),
        };
    }

    private static Outcome<double> AtMsy(AuditResult audit, Func<AssessmentPoint, double> quantity) =>
        audit.Assessment.Model.Msy.Select(quantity);

    private static Outcome<double> Predicted(AuditResult audit, Prediction quantity) =>
        AuditComparison.Predicted(audit.Assessment).Then(quantity);

    private static string Summary(AuditComparison result)
    {
        string[] differing = [.. result.Audits.Where(audit => !audit.Agreement.Agrees).Select(result.Label)];
        var verdict = differing.Length == 0
            ? "Our reference points agree with those of every report."
            : $"Our reference points do not agree with those of {Words.List(differing)}; the warnings say why.";

        var biomass = Gaps(result, msy => msy.Depletion, model => model.BmsyOverB0);
        var spr = Gaps(result, msy => msy.Spr, model => model.SprAtMsy);
        if (biomass.Count == 0)
        {
            return verdict;
        }

        return $"{verdict} In the {biomass.Count} whose curve the production model has, steepness alone gives BMSY/B0 to within " +
            $"{Words.Number(biomass.Max(), 2)}, and SPR at MSY to within {Words.Number(spr.Max(), 2)}.";
    }

    private static List<double> Gaps(AuditComparison result, Func<AssessmentPoint, double> ours, Prediction predicted)
    {
        var gaps = new List<double>();
        foreach (var audit in result.Audits)
        {
            var value = AtMsy(audit, ours);
            var guess = Predicted(audit, predicted);
            if (value.HasValue && guess.HasValue)
            {
                gaps.Add(Math.Abs(value.Value - guess.Value));
            }
        }

        return gaps;
    }

    private static Table Reports(AuditComparison result) => new(
        "",
        [
            ("name", "Report"),
            new("steepness", "Steepness", 3),
            ("steepness_fixed", "Fixed"),
            new("share_below", "Share below", 2),
            new("bmsy_over_b0", "BMSY/B0", 3),
            new("predicted_bmsy_over_b0", "Predicted", 3),
            new("spr_msy", "SPR at MSY", 3),
            new("predicted_spr_msy", "Predicted", 3),
            ("agrees", "Agrees"),
        ],
        [.. result.Audits.Select(audit => Row(result, audit))]);

    private static object?[] Row(AuditComparison result, AuditResult audit) =>
    [
        result.Label(audit),
        audit.Assessment.Steepness,
        audit.Assessment.SteepnessParameter.IsFixed,
        audit.ShareBelow,
        AtMsy(audit, msy => msy.Depletion),
        Predicted(audit, model => model.BmsyOverB0),
        AtMsy(audit, msy => msy.Spr),
        Predicted(audit, model => model.SprAtMsy),
        audit.Agreement.Agrees,
    ];

    private static Figure Figure(AuditComparison result)
    {
        Plot Panel(string title, string y, Func<AssessmentPoint, double> ours, Prediction predicted)
        {
            var plot = new Plot(title, "Steepness", y).FromZero()
                .Curve("Steepness alone", steepness => predicted(new ProductionModel(steepness)), 0.201, 0.9999, colour: 0);
            var kinds = result.Audits.Where(audit => audit.Assessment.Model.Msy.HasValue).GroupBy(Kind)
                .OrderBy(kind => kind.Key.Colour);
            foreach (var kind in kinds)
            {
                var points = kind.Select(audit =>
                    new LabelledPoint(audit.Assessment.Steepness, AtMsy(audit, ours).Value, result.Label(audit)));
                plot = plot.LabelledPoints(kind.Key.Name, [.. points], kind.Key.Colour);
            }

            return plot;
        }

        return new Figure(
            "The assessments on the curves of Mangel et al. (2013), Figure 1, " +
            "which follow from Beverton-Holt steepness alone.",
            Panel("Biomass at MSY", "BMSY/B0", msy => msy.Depletion, model => model.BmsyOverB0),
            Panel("SPR at MSY", "SPR at MSY", msy => msy.Spr, model => model.SprAtMsy));
    }

    private static (string Name, int Colour) Kind(AuditResult audit)
    {
        if (!audit.Assessment.Model.Curve.IsBevertonHolt)
        {
            return ("Another curve", 3);
        }

        return audit.Assessment.SteepnessParameter.IsFixed ? ("Fixed", 1) : ("Estimated", 2);
    }
}
