namespace Steepness.Tests;

public class SobolTests
{
    private static readonly Stock Marlin = Stocks.Load("striped-marlin");

    [Fact]
    public void The_Ishigami_function_has_its_known_indices_and_the_intervals_cover_them()
    {
        var pi4 = Math.Pow(Math.PI, 4);
        double first = Math.Pow(1 + (0.1 * pi4 / 5), 2) / 2, second = 49.0 / 8, both = 0.01 * pi4 * pi4 * 8 / 225, variance = first + second + both;
        double[] known = [first / variance, (first + both) / variance, second / variance, second / variance, 0, both / variance];
        static Estimate[] Estimates(int seed, int rows) => [.. Ishigami(seed, rows).Indices().SelectMany(index => new[] { index.FirstOrder, index.Total })];

        Assert.All(Estimates(0, 4000).Zip(known), pair => Assert.Equal(pair.Second, pair.First.Value, 0.01));
        var covered = Enumerable.Range(1, 150).SelectMany(seed => Estimates(seed, 20).Zip(known))
            .Average(pair => Math.Abs(pair.First.Value - pair.Second) <= 2.01 * pair.First.StandardError ? 1 : 0);
        Assert.InRange(covered, 0.92, 0.98);
    }

    [Fact]
    public void Lognormal_factors_of_a_product_share_the_variance_as_their_logs_do()
    {
        var stock = Marlin.With(("uncertainty.cv", 0), ("uncertainty.spawning.eggs_per_gram", 0.6), ("uncertainty.spawning.interval_days", 0.3));
        double eggs = Math.Log(1.36), interval = Math.Log(1.09);
        var result = stock.Sobol(50_000);
        Assert.Equal(["spawning.eggs_per_gram", "spawning.interval_days"], result.Indices.Select(index => index.Name));
        Assert.Equal(eggs / (eggs + interval), result.Indices[0].FirstOrder.Value, 0.015);
        Assert.Equal(interval / (eggs + interval), result.Indices[1].Total.Value, 0.01);
        Expect.Relative(Math.Sqrt(eggs + interval), result.StandardDeviation, 0.01);
    }

    [Fact]
    public void The_groups_share_the_variance_as_priors_with_one_group_each_do()
    {
        var quiet = Marlin.With("uncertainty.cv", 0);
        (string, object) mortality = ("uncertainty.mortality", 0.5), daily = ("uncertainty.daily", 0.03);
        double Variance(Stock stock) => MathNet.Numerics.Statistics.Statistics.Variance(stock.Prior(40_000, seed: 5).Draws.Select(draw => Math.Log(draw.Replacement)));
        double ofMortality = Variance(quiet.With(mortality)), ofDays = Variance(quiet.With(daily));

        var indices = quiet.With(mortality, daily).Sobol(40_000).Indices.ToDictionary(index => index.Name);
        Assert.Equal(ofMortality / (ofMortality + ofDays), indices["mortality"].FirstOrder.Value, 0.02);
        Assert.Equal(ofDays / (ofMortality + ofDays), indices["daily noise"].Total.Value, 0.02);
    }

    [Fact]
    public void Populations_with_no_eggs_are_left_out_with_a_warning()
    {
        var result = Stocks.Load("pacific-bluefin").With("uncertainty.fish", 20).Sobol(5000, model: PopulationModel.Production);
        Assert.Contains(result.Warnings, warning => warning.Contains("left out", StringComparison.Ordinal));
        Assert.InRange(result.StandardDeviation, 0.1, 3);
    }

    [Fact]
    public void A_stock_with_no_uncertainty_is_refused() => Expect.Refusal(() => Marlin.With("uncertainty.cv", 0).Sobol(200), "Nothing in this stock varies");

    private static SobolEstimator Ishigami(int seed, int rowsPerBatch)
    {
        static double Function(double[] x) => 1000 + Math.Sin(x[0]) + (7 * Math.Pow(Math.Sin(x[1]), 2)) + (0.1 * Math.Pow(x[2], 4) * Math.Sin(x[0]));
        var (random, estimator) = (new Random(seed), new SobolEstimator(["x1", "x2", "x3"]));
        double[] Point() => [.. Enumerable.Range(0, 3).Select(_ => Math.PI * ((2 * random.NextDouble()) - 1))];
        for (var batch = 0; batch < 50; batch++)
        {
            estimator.AddBatch([.. Enumerable.Range(0, rowsPerBatch).Select(_ => (A: Point(), B: Point())).SelectMany(p =>
                new[] { p.A, p.B, [p.B[0], p.A[1], p.A[2]], [p.A[0], p.B[1], p.A[2]], [p.A[0], p.A[1], p.B[2]] }.Select(Function))]);
        }

        return estimator;
    }
}
