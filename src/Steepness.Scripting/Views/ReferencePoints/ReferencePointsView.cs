using Reading = System.Func<Steepness.EquilibriumPoint, Steepness.Outcome<double>>;

namespace Steepness.Scripting;

internal sealed class ReferencePointsView : ViewOf<ReferencePointsResult>
{
    public const string FAxis = "F (per year)";

    private static readonly (Column Column, Reading Value)[] Quantities =
    [
        (("f", "F"), point => point.F),
        (("yield", "Yield"), point => point.Yield),
        (("ssb", "SSB"), point => point.Ssb),
        (("recruits", "Recruits"), point => point.Recruits),
        (("spr", "SPR"), point => point.Spr),
        (("depletion", "SSB/SSB0"), point => point.Depletion),
        (("biomass", "Biomass"), point => point.Biomass),
        (("yield_per_recruit", "Yield/recruit"), point => point.YieldPerRecruit),
    ];

    public static string FUnit(ReferencePointsResult result) => result.FIsMultiple ? "times the F at age" : "per year";

    public static Table Points(ReferencePointsResult result) => Points(result.Points);

    public static Table Points(IEnumerable<(string Name, Outcome<EquilibriumPoint> Point)> points) =>
        Points(points, "Reference points", Quantities);

    /// <summary>The points for reading, without the columns that would be all but empty for want of a steepness.</summary>
    public static Table ShownPoints(ReferencePointsResult result, string title) =>
        Points(result.Points, title, [.. Quantities.Where(quantity => quantity.Value(result.At(1)).HasValue)]);

    /// <summary>What F and the other quantities mean here.</summary>
    public static IEnumerable<string> Notes(ReferencePointsResult result)
    {
        var (table, cohort) = (result.Table, result.Table.Cohort);
        var peak = AtAgeTable.PeaksAtOne(cohort) ? "1" : Words.Number(cohort.PeakSelectivity, 3);
        var meaning = result.Options.FAges is var (from, to)
            ? $"F is the mean fishing mortality over ages {from} to {to}."
            : $"F multiplies selectivity as given, which peaks at {peak}.";
        var outputUnit = table.Stock is null ? "the unit of fecundity" : "eggs a batch";
        var output = table.CountsEggs ? $" SSB is spawning output, in {outputUnit}." : "";
        var massUnit = table.Stock is null ? "" : ", and masses in kg";
        var scale = result.Productivity.GivenR0 is null && result.Steepness.HasValue
            ? $" No R0 was given, so amounts are per unfished recruit{massUnit}."
            : "";
        yield return $"{meaning} {AtAgeView.Structure(table)}, {AtAgeView.Timing(table)}.{output}{scale}";
        if (result.Productivity.Point is { } point)
        {
            yield return PointView.EarlySurvivalNote(point);
        }
    }

    public static IEnumerable<(string, object?)> Keys(ReferencePointsResult result) =>
    [
        ("points", Points(result)),
        ("steepness", result.Steepness),
        ("r0", result.Unfished.Recruits),
        ("spr0", result.Spr0),
        .. result.Productivity.Point is { } point ? PointView.EarlySurvivalKeys(point) : [],
    ];

    protected override View Show(ReferencePointsResult result)
    {
        var curve = Curve(result);
        var summary = Summary(result.Msy, result.Productivity, FUnit(result));
        return new View($"Reference points: {result.Table.Name}", summary)
        {
            Tables = [ShownPoints(result, "")],
            Data = [Points(result), curve, AtAgeView.Values(result.Table)],
            Notes = [.. Notes(result)],
            Figures = () => [new Figure("", Panels(result))],
            Json = Json.Object([.. Keys(result), ("curve", curve)]),
        };
    }

    private static Table Curve(ReferencePointsResult result)
    {
        object?[] Row(EquilibriumPoint point) => [.. Quantities.Select(quantity => quantity.Value(point))];
        return new Table("Curve", [.. Quantities.Select(quantity => quantity.Column)], result.Curve().Select(Row));
    }

    private static Table Points(
        IEnumerable<(string Name, Outcome<EquilibriumPoint> Point)> points,
        string title,
        (Column Column, Reading Value)[] quantities)
    {
        var columns = quantities.Select(quantity => quantity.Column);
        var rows =
            from named in points
            let cells = quantities.Select(quantity => named.Point.Then(quantity.Value))
            select (object?[])[named.Name, .. cells];
        return new Table(title, [("name", "Point"), .. columns], rows);
    }

    public static string Summary(Outcome<EquilibriumPoint> optimum, Productivity productivity, string unit = "per year")
    {
        if (!optimum.HasValue)
        {
            return $"There is no FMSY, because {optimum.Reason}.";
        }

        var msy = optimum.Value;
        return $"FMSY is {Words.Number(msy.F)} {unit}, " +
            $"which leaves {Words.Percent(msy.Depletion.Value)} of unfished SSB and an SPR of {Words.Percent(msy.Spr)} " +
            $"(steepness {Words.Number(productivity.Steepness.Value)}, {productivity.Form}).";
    }

    private static IEnumerable<Plot> Panels(ReferencePointsResult result)
    {
        var curve = result.Curve();
        var highestF = curve[^1].F * (1 + 1e-9);
        Plot Panel(string title, string x, string y, Reading across, Reading up)
        {
            var plot = new Plot(title, x, y)
                .FromZero()
                .Line("", curve.Select(point => across(point).Value), curve.Select(point => up(point).Value));
            foreach (var (index, (name, point)) in result.Points.Index())
            {
                if (name != "unfished" && point.HasValue && point.Value.F <= highestF)
                {
                    plot = plot.Points(name, [across(point.Value).Value], [up(point.Value).Value], colour: index);
                }
            }

            return plot;
        }

        var fAxis = $"F ({FUnit(result)})";
        var scale = result.Productivity.GivenR0 is null ? " per unfished recruit" : "";
        var ssb = (result.Table.CountsEggs ? "Spawning output" : "SSB") + scale;
        var landings = "Yield" + scale;
        return result.Steepness.HasValue
            ?
            [
                Panel("Yield against F", fAxis, landings, point => point.F, point => point.Yield),
                Panel("SSB against F", fAxis, ssb, point => point.F, point => point.Ssb),
                Panel("Recruitment against SSB", ssb, "Recruits" + scale, point => point.Ssb, point => point.Recruits),
                Panel("Yield against SSB", ssb, landings, point => point.Ssb, point => point.Yield),
            ]
            :
            [
                Panel("Yield per recruit", fAxis, "Yield per recruit", point => point.F, point => point.YieldPerRecruit),
                Panel("Spawning potential ratio", fAxis, "SPR", point => point.F, point => point.Spr),
            ];
    }
}
