using System.Text.Json.Nodes;

namespace Steepness.Scripting;

internal sealed class ReportPriorView : ViewOf<ReportPriorResult>
{
    private const int Digits = 3, Bins = 50;

    private static readonly SampleSummary[] Summaries =
    [
        SampleSummary.Median.WithDigits(Digits),
        SampleSummary.MedianError,
        .. new[] { SampleSummary.Q10, SampleSummary.Q90, SampleSummary.Mean, SampleSummary.Sd }
            .Select(summary => summary.WithDigits(Digits)),
    ];

    protected override View Show(ReportPriorResult result)
    {
        var assessment = result.Assessment;
        Quantity[] quantities =
        [
            new(("fmsy", "FMSY"), result.Fmsy, draw => draw.Fmsy),
            new(("bmsy_over_b0", "BMSY/B0"), result.BmsyOverB0, draw => draw.BmsyOverB0),
            new(("spr_msy", "SPR at MSY"), result.SprAtMsy, draw => draw.SprAtMsy),
            new(("steepness", "Steepness"), result.Steepness, draw => draw.Steepness),
        ];
        var samples = quantities.Select(quantity => (quantity.Column.Heading, quantity.Sample));
        var overview = SampleSummary.ToTable("Across the prior", ("quantity", "Quantity"), Summaries, samples);
        var atMedian = AssessmentView.Points(result.AtMedian.Points) with { Title = "At the prior's median" };
        var title = $"Reference points under the prior from {result.Prior.Origin.Title}: {assessment.Name}";
        return new View(title, ReportRemarksView.Summary(assessment, Summary(result)))
        {
            Tables = [overview, atMedian],
            Data = [Draws(result, [quantities[^1], .. quantities[..^1]])],
            Notes =
            [
                AuditResult.NothingRefitted,
                .. ReportRemarksView.Notes(assessment),
                $"The prior is from {result.Prior.Origin.Title}.",
                .. result.Prior.Notes,
            ],
            Figures = () => result.Fmsy.HasValue ? [new Figure("", quantities.Select(Histogram))] : [],
            Json = Json.Object(
            [
                .. quantities.Select(quantity => (quantity.Column.Key, (object?)ToJson(quantity))),

                // A prior from --from describes only stocks that can replace themselves.
                ("non_viable", 0.0),
                ("no_fmsy", result.NoFmsy),
                ("draws", result.DrawCount),
                ("points", ReportPointsView.Points(result.AtMedian)),
                ("source", result.Prior.Source),
                .. ReportRemarksView.Keys(assessment),
            ]),
        };
    }

    private static Outcome<JsonObject> ToJson(Quantity quantity) =>
        quantity.Sample.Select(sample => SampleSummary.ToJson(Summaries, sample));

    private static Table Draws(ReportPriorResult result, Quantity[] quantities)
    {
        object?[] Row(ReferencePointDraw draw, int index) =>
            [index + 1, true, .. quantities.Select(quantity => (object?)quantity.Of(draw))];
        Column[] columns = [("draw", "Draw"), ("viable", "Viable"), .. quantities.Select(quantity => quantity.Column)];
        return new Table("Draws", columns, result.Draws.Select(Row));
    }

    private static string Summary(ReportPriorResult result) => result.Fmsy.HasValue
        ? $"The median, with the 10% and 90% quantiles, is {result.Fmsy.Value} for FMSY on the report's basis, " +
            $"{result.BmsyOverB0.Value} for BMSY/B0 and {result.SprAtMsy.Value} for SPR at MSY ({result.Prior.Recruitment})."
        : $"There are no reference points: {result.Fmsy.Reason}.";

    private static Plot Histogram(Quantity quantity)
    {
        var sample = quantity.Sample.Value;
        var heading = quantity.Column.Heading;
        var hasLongTail = sample.Quantile(1).Value > 1.5 * sample.Quantile(0.95).Value;
        var top = sample.Quantile(hasLongTail ? 0.95 : 1).Value;
        return new Plot(hasLongTail ? $"{heading}; 5% off the scale" : heading, heading, "Probability density")
            .Histogram("", sample.Histogram(0, top, Bins))
            .AtX(sample.Median, "median");
    }

    private sealed record Quantity(Column Column, Outcome<Sample> Sample, Func<ReferencePointDraw, double?> Of);
}
