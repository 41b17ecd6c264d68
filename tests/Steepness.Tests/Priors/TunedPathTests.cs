namespace Steepness.Tests;

public class TunedPathTests
{
    // Not a multiple of any vector's width, nor of the block size.
    private const int Draws = 517;

    private static readonly Stock Marlin = Stocks.Load("striped-marlin"), Bluefin = Stocks.Load("pacific-bluefin");

    private static readonly Dictionary<string, (Stock Stock, PopulationModel Model)> Cases = new()
    {
        ["marlin"] = (Marlin, PopulationModel.Age),
        ["marlin, wide"] = (Marlin.With("uncertainty.cv", 0.25), PopulationModel.Age),
        ["marlin, production"] = (Marlin.With("mortality.m", 0.4), PopulationModel.Production),
        ["bluefin"] = (Bluefin.With("uncertainty.daily_sigma", 0.8), PopulationModel.Age),
        ["bluefin, production"] = (Bluefin.With(("uncertainty.cv", 0.02), ("uncertainty.mortality", 0.1), ("uncertainty.daily_sigma", 0.3)), PopulationModel.Production),
        ["maturity by length, power fecundity"] = (
            Marlin.With(("maturity.l50", 160), ("maturity.spread", 9), ("spawning.eggs_a", 0.02), ("spawning.eggs_b", 3.6), ("uncertainty.fish", 30)), PopulationModel.Age),
        ["plus group, late spawning, given survival"] = (
            Marlin.With(("plus_group", true), ("max_age", 6), ("spawning.year_fraction", 0.4), ("early_life.survival", 1e-6)), PopulationModel.Age),
        ["given end mass, own CV on a slope"] = (
            Marlin.With(("growth.t0", 0.2), ("early_life.end_grams", 900), ("uncertainty.early_life.larval_slope", 0.02)), PopulationModel.Age),
    };

    public static TheoryData<string> Names => [.. Cases.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void Every_width_gives_the_plain_models_draws(string name)
    {
        var (stock, model) = Cases[name];
        var plain = new PlainModel(stock, model, seed: 7);
        var expected = Enumerable.Range(0, Draws).Select(plain.LogReplacement).ToArray();
        foreach (var width in Enum.GetValues<LaneWidth>())
        {
            var (logs, _) = (new DrawPlan(Draws, 7, null) { Width = width }).Run(new PriorSimulation(stock, model));
            Assert.All(expected.Zip(logs), pair => Assert.Equal(pair.First, pair.Second, 1e-10 * Math.Max(1, Math.Abs(pair.First))));
        }
    }

    [Fact]
    public void The_number_of_threads_changes_no_digit()
    {
        Assert.Equal(Marlin.Prior(5000, threads: 1).ToJson(), Marlin.Prior(5000, threads: 7).ToJson());
        Assert.Equal(Marlin.Sensitivity(12_000, threads: 1).ToJson(), Marlin.Sensitivity(12_000, threads: 3).ToJson());
        Assert.Equal(Marlin.Sobol(30_000, threads: 1).ToJson(), Marlin.Sobol(30_000, threads: 3).ToJson());
    }

    [Fact]
    public void More_draws_extend_the_same_sequence_and_another_seed_does_not()
    {
        Assert.Equal(Marlin.Prior(101).Draws, Marlin.Prior(1000).Draws.Take(101));
        Assert.Empty(Marlin.Prior(1000, seed: 1).Draws.Intersect(Marlin.Prior(1000, seed: 2).Draws));
    }

    [Fact]
    public void A_prior_allocates_at_most_32_bytes_a_draw()
    {
        // Nearly every draw is viable here, which is the worst case. One thread keeps the work on this one.
        var stock = Marlin.With("uncertainty.cv", 0.02);
        long Allocated(int draws)
        {
            var before = GC.GetAllocatedBytesForCurrentThread();
            _ = stock.Prior(draws, threads: 1);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        _ = Allocated(1000);
        Assert.InRange((Allocated(110_000) - Allocated(10_000)) / 100_000.0, 8, 32);
    }
}
