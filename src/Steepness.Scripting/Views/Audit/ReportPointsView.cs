namespace Steepness.Scripting;

internal sealed class ReportPointsView : ViewOf<ReportPointsResult>
{
    private const string FAxis = "F (the report's basis)";

    private static readonly Column PerRecruit = ("yield_per_recruit", "Landings/recruit");

    /// <summary>The points with every key that those of a stock have.</summary>
    public static Table Points(ReportPointsResult result) => new(
        "Reference points",
        [("name", "Point"), .. AssessmentView.PointColumns, PerRecruit],
        [.. result.Points.Select(named => (object?[])[named.Name, .. Cells(result, named.Point)])]);

    protected override View Show(ReportPointsResult result)
    {
        var assessment = result.Assessment;
        var equilibria = result.Curve();
        var points = Points(result);
        var curve = new Table(
            "Curve", [.. AssessmentView.PointColumns, PerRecruit], [.. equilibria.Select(point => Cells(result, point))]);
        var fleets = new Table(
            "Catch at MSY",
            [("fleet", "Fleet"), ("landings", "Landings"), ("dead_catch", "Dead catch")],
            [.. Catches(result).Select(fleet => new object?[] { fleet.Fleet, fleet.Landings, fleet.DeadCatch })]);
        var shown = AssessmentView.Points(result.Points) with { Title = "" };
        return new View($"Reference points: {assessment.Name}", ReportRemarksView.Summary(assessment, Summary(result)))
        {
            Tables = Catches(result).Count > 1 ? [shown, fleets] : [shown],
            Data = [points, curve, fleets],
            Notes = [.. Notes(result), .. ReportRemarksView.Notes(assessment)],
            Figures = () => [new Figure("", Panels(result, equilibria))],
            Json = Json.Object(
            [
                ("points", points),
                ("steepness", result.Steepness),
                ("r0", result.Model.Unfished.Recruits),
                ("spr0", assessment.Fishery.Unfished.Spawning),
                .. ReportRemarksView.Keys(assessment),
                ("fleets", fleets),
                ("curve", curve),
            ]),
        };
    }

    private static IReadOnlyList<FleetCatch> Catches(ReportPointsResult result) =>
        result.Msy.HasValue ? result.Msy.Value.Fleets : [];

    private static object?[] Cells(ReportPointsResult result, Outcome<AssessmentPoint> point) =>
        [.. AssessmentView.PointCells(point), point.Select(result.LandingsPerRecruit)];

    private static string Summary(ReportPointsResult result)
    {
        if (!result.Msy.HasValue)
        {
            return $"There is no FMSY, because {result.Msy.Reason}.";
        }

        var msy = result.Msy.Value;
        return $"FMSY is {Table.CellText(msy.F)} on the report's basis, with a dead catch of {Words.Number(msy.DeadCatch)}. " +
            $"It leaves {Words.Percent(msy.Depletion)} of unfished SSB and an SPR of {Words.Percent(msy.Spr)} " +
            $"(steepness {Words.Number(result.Steepness)}, {result.Assessment.Curve}).";
    }

    private static IEnumerable<string> Notes(ReportPointsResult result)
    {
        var assessment = result.Assessment;
        if (result.Model != assessment.Model)
        {
            yield return $"The assessment {AssessmentView.Assumption(assessment)}. {AuditResult.NothingRefitted}";
        }
        else if (assessment.Agreement.Agrees)
        {
            yield return AssessmentView.Verdict(assessment.Agreement);
        }

        if (assessment.SteepnessParameter.Value != assessment.Steepness)
        {
            yield return "Steepness is recruitment at 20% of unfished spawning output, over unfished recruitment. " +
                $"It is not the parameter {assessment.SteepnessParameter.Label}.";
        }
    }

    private static IEnumerable<Plot> Panels(ReportPointsResult result, IReadOnlyList<AssessmentPoint> curve)
    {
        Plot Panel(string title, string x, string y, Func<AssessmentPoint, double> across, Func<AssessmentPoint, double> up)
        {
            var plot = new Plot(title, x, y).FromZero().Line("", curve.Select(across), curve.Select(up));
            foreach (var (colour, (name, point)) in result.Points.Index())
            {
                if (name != "unfished" && point.HasValue && point.Value.Multiplier <= curve[^1].Multiplier * (1 + 1e-9))
                {
                    plot = plot.Points(name, [across(point.Value)], [up(point.Value)], colour: colour);
                }
            }

            return plot;
        }

        static double F(AssessmentPoint point) => Plot.OrGap(point.F);
        yield return Panel("Yield against F", FAxis, "Dead catch", F, point => point.DeadCatch);
        yield return Panel("SSB against F", FAxis, "SSB", F, point => point.Ssb);
        yield return Panel("Recruitment against SSB", "SSB", "Recruits", point => point.Ssb, point => point.Recruits);
        yield return Panel("Yield against SSB", "SSB", "Dead catch", point => point.Ssb, point => point.DeadCatch);
    }
}
