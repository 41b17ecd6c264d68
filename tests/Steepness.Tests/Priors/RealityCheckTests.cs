namespace Steepness.Tests;

public class RealityCheckTests
{
    private static readonly Stock Cod = InventedStocks.Cod, Marlin = Stocks.Load("striped-marlin");

    [Fact]
    public void Every_result_from_a_life_history_outside_the_range_warns_once()
    {
        Assert.True(Cod.Point().Steepness.Value > 0.999);
        var series = new StockRecruitSeries([10, 20, 30, 40, 50, 60, 70], [9, 14, 13, 19, 16, 21, 18]);
        IResult[] results =
        [
            Cod.Point(), Cod.Prior(200), Cod.Prior(200).Distribution.Value, Cod.Prior(200).Export(), Cod.Sensitivity(draws: 200),
            Cod.Sobol(200), Cod.ReferencePoints(), Cod.ReferencePointPrior(200), Cod.Elasticity(), Cod.Allee(0.9),
            new ProductionModel(0.8, 0.2).Check(stock: Cod, draws: 200), series.Fit(spr0: 3, prior: Cod.Prior(200)),
            Cod.ReferencePointPrior(Cod.Prior(200), 200),

            // It shows the life history's own steepness beside the prior.
            Cod.PriorFrom(BuiltInPriors.Empirical),
        ];
        Assert.All(results, result => Assert.Contains("above the range", Assert.Single(Warned(result)), StringComparison.Ordinal));
    }

    [Fact]
    public void A_result_that_does_not_use_the_life_historys_steepness_is_not_warned()
    {
        Assert.Empty(Warned(Cod.ReferencePoints(steepness: 0.8)));
        Assert.Empty(Warned(Cod.PriorFrom(BuiltInPriors.Empirical).Export()));
        Assert.Empty(Warned(Cod.ReferencePointPrior(BuiltInPriors.Empirical, 200)));
    }

    [Theory]
    [InlineData(0.5, true)]
    [InlineData(1.7, true)]
    [InlineData(1.9, false)]
    [InlineData(450, false)]
    [InlineData(520, true)]
    public void The_warning_starts_at_the_ends_of_the_range(double replacement, bool warned)
    {
        var stock = Marlin.With("early_life.survival", replacement * Marlin.Point().BreakEvenSurvival.Value);
        Assert.Equal(warned, Warned(stock.Point()).Any());
    }

    [Fact]
    public void It_names_only_the_inputs_that_the_stock_uses()
    {
        var daily = Warned(Cod.Point()).Single();
        Assert.Contains("early_life.egg_grams, early_life.days and growth.t0 first, then spawning.eggs_per_gram", daily, StringComparison.Ordinal);

        var given = Warned(InventedStocks.Shark.With("early_life.survival", 0.4).Point()).Single();
        Assert.Contains("Doubt early_life.survival first, then spawning.eggs_a", given, StringComparison.Ordinal);
        Assert.Contains("can truly lie below", given, StringComparison.Ordinal);
    }

    [Fact]
    public void A_wide_prior_is_warned_though_its_centre_is_inside()
    {
        var wide = Marlin.With("uncertainty.cv", 0.25);
        var prior = wide.Prior(5000);
        var (lower, upper) = BuiltInPriors.RealReplacement;
        Assert.InRange(prior.Distribution.Value.ReplacementQuantile(0.5), lower, upper);
        Assert.Equal(prior.Draws.Count(draw => draw.Replacement > upper), prior.Outside.Above);
        Assert.Equal(prior.Draws.Count(draw => draw.Replacement > 1 && draw.Replacement < lower), prior.Outside.Below);

        Assert.Contains("More than a third", Assert.Single(Warned(prior)), StringComparison.Ordinal);
        Assert.Equal(Warned(prior), Warned(wide.ReferencePointPrior(5000)));
        Assert.Empty(Warned(Marlin.Prior(5000)));
    }

    [Theory]
    [InlineData(1.5e-3)]
    [InlineData(0.05)]
    public void A_distribution_keeps_the_digits_of_replacements_whose_steepness_is_nearly_1(double eggGrams)
    {
        var prior = Cod.With(("early_life.egg_grams", eggGrams), ("uncertainty.cv", 0.2)).Prior(1001);
        double[] sorted = [.. prior.Draws.Select(draw => draw.Replacement).Where(replacement => replacement > 1).Order()];
        Assert.True(sorted[0] < 1e8 && sorted[^1] > 1e8);
        for (var rank = 1; rank < sorted.Length - 1; rank++)
        {
            Expect.Relative(sorted[rank], prior.Distribution.Value.ReplacementQuantile(rank / (sorted.Length - 1.0)), 1e-7);
        }
    }

    private static IEnumerable<string> Warned(IResult result) =>
        result.Warnings.Where(warning => warning.Contains("range of real stocks", StringComparison.Ordinal));
}
