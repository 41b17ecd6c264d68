using MathNet.Numerics;

namespace Steepness.Scripting;

internal sealed class SteepnessDistributionView : ViewOf<SteepnessDistribution>
{
    protected override View Show(SteepnessDistribution result)
    {
        var stock = result.AtMeanM;
        (string Key, string Name, object? Value)[] values =
        [
            ("median", "Median", result.Quantile(0.5)),
            ("q10", "10% quantile", result.Quantile(0.1)),
            ("q90", "90% quantile", result.Quantile(0.9)),
            ("mean", "Mean", result.Mean),
            ("lowest", "Lowest possible", result.Lowest),
            ("no_persistence", "Probability of no persistence", result.NoPersistence),
        ];
        var summary = result.Lowest.HasValue
            ? $"median steepness is {Words.Number(result.Quantile(0.5).Value, 3)} among the stocks that persist. " +
              $"The probability that M is too high for persistence is {Words.Number(result.NoPersistence.Value, 3)}."
            : $"there is no distribution, because {result.Lowest.Reason}.";
        var overM = Table.OfValues("Over M", values.Select(value => (value.Name, value.Value)));
        var densities = Grid(result).Select(steepness => new object?[] { steepness, result.Density(steepness) });
        var title = AlleeView.Title("Steepness under a gamma M", stock.Context);
        return new View(title, $"{AlleeView.Setting(stock)}, {summary}")
        {
            Tables = [overM, AlleeView.Overview(stock, "At the mean M")],
            Data = [new Table("Density", [("steepness", "Steepness"), ("density", "Density")], densities)],
            Notes = AlleeView.Notes(stock),
            Figures = () => result.Lowest.HasValue ? [new Figure("", Density(result))] : [],
            Json = Json.Object([.. AlleeView.Keys(stock), .. values.Select(value => (value.Key, value.Value))]),
        };
    }

    private static double[] Grid(SteepnessDistribution result) => result.Lowest.HasValue
        ? Generate.LinearSpaced(201, result.Quantile(1e-4).Value, result.Quantile(0.999).Value)
        : [];

    private static Plot Density(SteepnessDistribution result)
    {
        var grid = Grid(result);
        var plot = new Plot("Among the stocks that persist", "Steepness", "Probability density")
            .FromZero()
            .Line("This stock", grid, grid.Select(steepness => result.Density(steepness).Value))
            .AtX(result.Quantile(0.5).Value, "median");
        return result.AtMeanM.Context.Point is { } point
            ? RealStocksView.WithDensity(plot, point.Recruitment, grid[0], grid[^1])
            : plot;
    }
}
