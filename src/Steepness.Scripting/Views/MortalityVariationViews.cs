namespace Steepness.Scripting;

internal sealed class SteepnessDistributionView : ViewOf<SteepnessDistribution>
{
    protected override View Show(SteepnessDistribution result)
    {
        var stock = result.AtMeanM;
        (string Key, string Name, object? Value)[] values =
        [
            ("median", "Median", result.Quantile(0.5)), ("q10", "10% quantile", result.Quantile(0.1)), ("q90", "90% quantile", result.Quantile(0.9)),
            ("mean", "Mean", result.Mean), ("lowest", "Lowest possible", result.Lowest), ("no_persistence", "Probability of no persistence", result.NoPersistence),
        ];
        var summary = result.Lowest.HasValue
            ? $"median steepness is {Words.Number(result.Quantile(0.5).Value, 3)} among the stocks that persist. " +
              $"The probability that M is too high for persistence is {Words.Number(result.NoPersistence.Value, 3)}."
            : $"there is no distribution, because {result.Lowest.Reason}.";
        return new View(AlleeView.Title("Steepness under a gamma M", stock.Context), $"{AlleeView.Setting(stock)}, {summary}")
        {
            Tables = [Table.OfValues("Over M", values.Select(value => (value.Name, value.Value))), AlleeView.Overview(stock, "At the mean M")],
            Data = [new Table("Density", [("steepness", "Steepness"), ("density", "Density")], Grid(result).Select(h => new object?[] { h, result.Density(h) }))],
            Notes = AlleeView.Notes(stock),
            Figures = () => result.Lowest.HasValue ? [new Figure("", Density(result))] : [],
            Json = Json.Object([.. AlleeView.Keys(stock), .. values.Select(value => (value.Key, value.Value))]),
        };
    }

    private static double[] Grid(SteepnessDistribution result) =>
        result.Lowest.HasValue ? MathNet.Numerics.Generate.LinearSpaced(201, result.Quantile(1e-4).Value, result.Quantile(0.999).Value) : [];

    private static Plot Density(SteepnessDistribution result)
    {
        var grid = Grid(result);
        return new Plot("Among the stocks that persist", "Steepness", "Probability density").FromZero()
            .Line("", grid, grid.Select(steepness => result.Density(steepness).Value)).AtX(result.Quantile(0.5).Value, "median");
    }
}

internal sealed class MeanSteepnessView : ViewOf<MeanSteepnessResult>
{
    protected override View Show(MeanSteepnessResult result) => new(
        AlleeView.Title("Mean steepness when M varies", result.Context),
        result.Mean.HasValue
            ? $"By the delta method, mean steepness is {Words.Number(result.Mean.Value, 6)}, against {Words.Number(result.AtMeanM.Value, 6)} at the mean M."
            : $"There is no mean, because {result.Mean.Reason}.")
    {
        Tables = [Table.OfValues("", ("Mean", result.Mean), ("Standard deviation", result.Sd), ("At the mean M", result.AtMeanM))],
        Notes = result.Context.Point is { } point ? [PointView.EarlySurvivalNote(point)] : [],
        Json = Json.Object(("mean", result.Mean), ("sd", result.Sd), ("steepness", result.AtMeanM)),
    };
}

internal sealed class ExtinctionView : ViewOf<ExtinctionResult>
{
    protected override View Show(ExtinctionResult result)
    {
        var (stock, settings) = (result.Stock, result.Settings);
        var byYear = new Table(
            "Extinction by year",
            [("year", "Year"), ("probability", "Probability"), ("se", "Monte Carlo SE")],
            Enumerable.Range(0, result.Probability.HasValue ? settings.Years + 1 : 0)
                .Select(year => new object?[] { year, result.ProbabilityBy(year).Value.Value, result.ProbabilityBy(year).Value.StandardError }));
        var summary = result.Probability.HasValue
            ? $"the probability of extinction by year {settings.Years} under an F of {Words.Number(settings.F)} is {result.Probability}."
            : $"there are no paths, because {result.Probability.Reason}.";
        return new View(AlleeView.Title("Extinction", stock.Context), $"{AlleeView.Setting(stock)}, {summary}")
        {
            Tables =
            [
                Table.OfValues(
                    "",
                    ("Probability of extinction ± Monte Carlo SE", result.Probability),
                    ("Last year's biomass: median (10%, 90%)", result.FinalBiomass),
                    ("Last year's M: median (10%, 90%)", result.FinalM)),
            ],
            Data = [byYear],
            Notes =
            [
                $"One birth or death moves biomass by {Words.Number(settings.FishMass)}, and M has a memory of {Words.Number(settings.MMemory)} years. " +
                "The risk depends on both.",
                .. AlleeView.Notes(stock),
            ],
            Figures = () => result.Probability.HasValue ? [new Figure("", Panels(result))] : [],
            Json = Json.Object(("probability", result.Probability), ("by_year", byYear)),
        };
    }

    private static Plot[] Panels(ExtinctionResult result)
    {
        var years = Enumerable.Range(0, result.Settings.Years + 1).ToArray();
        return
        [
            new Plot("Probability of extinction", "Year", "Share of paths extinct").FromZero()
                .Line("", years.Select(year => (double)year), years.Select(year => result.ProbabilityBy(year).Value.Value)),
            new Plot("Biomass in the first paths", "Year", AlleeView.BiomassLabel(result.Stock)).FromZero()
                .Paths("", result.Paths.Select(path => path.Select(year => year.Biomass))),
            new Plot("M in the first paths", "Year", "M (per year)").FromZero().Paths("", result.Paths.Select(path => path.Select(year => year.M))),
        ];
    }
}
