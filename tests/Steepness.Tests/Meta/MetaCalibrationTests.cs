using System.Globalization;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace Steepness.Tests;

/// <summary>
/// Collections with a known distribution of y. STEEPNESS_CALIBRATION multiplies their number, for the manual's figures.
/// Each range is three to five standard errors about those figures.
/// </summary>
public class MetaCalibrationTests(ITestOutputHelper output)
{
    // Near those of the ICES stocks.
    private const double Mean = 2.9, Spread = 1.5;

    private static readonly MetaSettings Coarse = new() { Grid = new MetaGrid(0.15) };

    private static readonly int Repeats =
        int.Parse(Environment.GetEnvironmentVariable("STEEPNESS_CALIBRATION") ?? "1", CultureInfo.InvariantCulture);

    /// <summary>
    /// Where the truth is drawn from the model's own priors, every interval must cover at its stated rate.
    /// </summary>
    [Fact]
    public void Collections_drawn_from_the_hyperprior_are_covered_at_the_stated_rate()
    {
        var stocks = new SimulatedStocks(seed: 1);
        var runs = new List<Run>();
        for (var i = 0; i < 300 * Repeats; i++)
        {
            var share = stocks.Uniform(0, 1);
            var mean = Math.Log(5 * share / (1 - share));
            runs.Add(Simulate(stocks, 5, mean, stocks.Uniform(0, 3), (y, _) => stocks.Measured(y, error: 1)));
        }

        var (bias, newStocks, ownStocks) = Report("from the hyperprior", runs);
        Assert.InRange(bias, -0.2, 0.2);
        Assert.InRange(newStocks, 0.76, 0.84);
        Assert.InRange(ownStocks, 0.76, 0.84);
    }

    [Fact]
    public void Series_that_reach_low_biomass_give_the_true_distribution()
    {
        var stocks = new SimulatedStocks(seed: 2);
        var (bias, newStocks, ownStocks) =
            Report("depleted to 2%", Collections(stocks, 40, (y, _) => stocks.Depleted(y, 0.02)));
        Assert.InRange(bias, -0.3, 0.3);
        Assert.InRange(newStocks, 0.73, 0.87);
        Assert.InRange(ownStocks, 0.73, 0.87);
    }

    [Fact]
    public void Fished_populations_give_nearly_the_true_distribution()
    {
        var stocks = new SimulatedStocks(seed: 3);
        var (bias, newStocks, _) = Report("fished", Collections(stocks, 40, (y, _) => stocks.Fished(y)));
        Assert.InRange(bias, -0.5, 0.5);
        Assert.InRange(newStocks, 0.73, 0.94);
    }

    [Fact]
    public void The_spawners_of_the_ICES_stocks_give_a_mean_that_is_a_little_low()
    {
        var real = ReferenceStocks.Ices().ToList();
        var stocks = new SimulatedStocks(seed: 4);
        StockEvidence Like(double y, int index) =>
            stocks.Matching(y, real[index].Spawners, real[index].Recruits.GeometricMean() * real[index].Spr0);

        var (bias, newStocks, _) = Report("ICES spawners", Collections(stocks, real.Count, Like));
        Assert.InRange(bias, -0.6, -0.2);
        Assert.InRange(newStocks, 0.64, 0.78);
    }

    private static List<Run> Collections(SimulatedStocks stocks, int size, Func<double, int, StockEvidence> observe) =>
        [.. Enumerable.Range(0, 10 * Repeats).Select(_ => Simulate(stocks, size, Mean, Spread, observe))];

    private static Run Simulate(
        SimulatedStocks stocks, int size, double mean, double spread, Func<double, int, StockEvidence> observe)
    {
        double[] truths = [.. Enumerable.Range(0, size).Select(_ => stocks.Normal(mean, spread))];
        StockEvidence[] evidence = [.. truths.Select(observe)];
        var pool = new StockPool(evidence, Coarse);
        var grid = Coarse.Grid;

        var predictive = MedianAndRange.OfCells(grid.Y, pool.Hierarchy.Predictive());
        var covered = pool.Estimates().Average(stock =>
        {
            var truth = SimulatedStocks.SteepnessAt(truths[Array.FindIndex(evidence, given => given.Name == stock.Name)]);
            return truth >= stock.Shrunken.Q10 && truth <= stock.Shrunken.Q90 ? 1.0 : 0.0;
        });
        return new Run(
            Bias: predictive.Median - mean,
            SpreadBias: MedianAndRange.OfCells(grid.Spreads, pool.Hierarchy.SpreadShares()).Median - spread,
            NewStocks: Normal.CDF(mean, spread, predictive.Q90) - Normal.CDF(mean, spread, predictive.Q10),
            OwnStocks: covered);
    }

    private (double Bias, double NewStocks, double OwnStocks) Report(string design, List<Run> runs)
    {
        Estimate Of(Func<Run, double> value) =>
            new(runs.Average(value), runs.Select(value).StandardDeviation() / Math.Sqrt(runs.Count));
        var bias = Of(run => run.Bias);
        var newStocks = Of(run => run.NewStocks);
        var ownStocks = Of(run => run.OwnStocks);
        output.WriteLine(
            $"{design}, {runs.Count} collections: bias of the median y {bias} and of τ {Of(run => run.SpreadBias)}; " +
            $"80% intervals cover {newStocks} of new stocks and {ownStocks} of their own");
        return (bias.Value, newStocks.Value, ownStocks.Value);
    }

    private sealed record Run(double Bias, double SpreadBias, double NewStocks, double OwnStocks);
}
