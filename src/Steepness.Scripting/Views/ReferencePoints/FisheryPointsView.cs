using MathNet.Numerics;

namespace Steepness.Scripting;

internal sealed class FisheryPointsView : ViewOf<FisheryPointsResult>
{
    private const int CurvePoints = 121;

    protected override View Show(FisheryPointsResult result)
    {
        var points = ReferencePointsView.Points(result.Points);
        var fleets = Fleets(result);
        var yield = result.Fishery.Layout.Yield == YieldBasis.Landings ? "landings" : "dead catch";
        return new View($"Reference points: {result.Fishery.Name}", ReferencePointsView.Summary(result.Msy, result.Productivity))
        {
            Tables = result.Msy.HasValue ? [points, fleets] : [points],
            Notes = [$"F multiplies the relative F of each fleet that is not fixed, and yield is {yield}. {result.Fishery}."],
            Figures = () => result.Msy.HasValue ? [new Figure("", YieldByFleet(result))] : [],
            Json = Json.Object(("points", points), ("fleets", fleets), ("steepness", result.Productivity.Steepness)),
        };
    }

    private static Table Fleets(FisheryPointsResult result)
    {
        var catches = result.Msy.HasValue ? result.Catches(result.Msy.Value).Value : [];
        return new Table(
            "Catch at MSY",
            [("fleet", "Fleet"), ("landings", "Landings"), ("dead_catch", "Dead catch")],
            [.. catches.Select(fleet => new object?[] { fleet.Fleet, fleet.Landings, fleet.DeadCatch })]);
    }

    private static Plot YieldByFleet(FisheryPointsResult result)
    {
        var fmsy = result.Msy.Value.F;
        var rates = Generate.LinearSpaced(CurvePoints, 0, 3 * fmsy);
        EquilibriumPoint[] curve = [.. rates.Select(result.At)];
        IReadOnlyList<FleetCatch>[] catches = [.. curve.Select(point => result.Catches(point).Value)];
        var isLanded = result.Fishery.Layout.Yield == YieldBasis.Landings;
        var plot = new Plot("Yield against F", "F (multiplier)", isLanded ? "Landings" : "Dead catch")
            .FromZero()
            .AtX(fmsy, "MSY")
            .Line("Yield", rates, curve.Select(point => point.Yield.Value));
        foreach (var (index, fleet) in result.Fishery.Fleets.Index())
        {
            var taken = catches.Select(all => isLanded ? all[index].Landings : all[index].DeadCatch);
            plot = plot.Line(fleet.Name, rates, taken, dashed: true);
        }

        return plot;
    }
}
