using MathNet.Numerics.Distributions;

namespace Steepness.Tests;

/// <summary>Stocks with normal likelihoods of y, for which all but the sum over μ and τ has a closed form.</summary>
public class HierarchyTests
{
    private static readonly (string Species, double Estimate, double Error)[] Measured =
        [("cod", 3.1, 0.4), ("cod", 2.2, 0.9), ("sole", 0.4, 0.3), ("sole", 1.5, 1.4), ("hake", 4.0, 0.7),
            ("ling", 2.0, 0.2)];

    private static readonly StockEvidence[] Stocks =
        [.. Measured.Select((stock, i) => SimulatedStocks.NormalProfile($"s{i}", stock.Estimate, stock.Error, stock.Species))];

    private static readonly double[] Equal = [1, 1, 1, 1, 1, 1];

    [Theory]
    [InlineData(Hyperprior.Uniform, 1)]
    [InlineData(Hyperprior.Uniform, 0.25)]
    [InlineData(Hyperprior.ThorsonDorn, 0)]
    public void The_pooled_prior_and_the_shrunken_estimates_are_those_of_the_normal_model(
        Hyperprior hyperprior, double weight)
    {
        var result = Stocks.Meta(hyperprior, new Dictionary<string, double> { ["s2"] = weight });
        var posterior = Posterior(hyperprior, [1, 1, weight, 1, 1, 1]);
        foreach (var probability in new[] { 0.025, 0.1, 0.5, 0.9, 0.975 })
        {
            var y = Math.Log(result.Prior.ReplacementQuantile(probability) - 1);
            Assert.Equal(probability, posterior.Sum(pair => pair.Share * Normal.CDF(pair.Mean, pair.Spread, y)), 0.001);
        }

        foreach (var (stock, (_, estimate, error)) in result.Stocks.Zip(Measured))
        {
            double ShareUpTo(double steepness) => posterior.Sum(pair =>
            {
                var precision = Math.Pow(error, -2) + Math.Pow(pair.Spread, -2);
                var mean = ((estimate * Math.Pow(error, -2)) + (pair.Mean * Math.Pow(pair.Spread, -2))) / precision;
                return pair.Share * Normal.CDF(mean, 1 / Math.Sqrt(precision), YAt(steepness));
            });

            Assert.Equal(0.1, ShareUpTo(stock.Shrunken.Q10), 0.003);
            Assert.Equal(0.5, ShareUpTo(stock.Shrunken.Median), 0.003);
            Assert.Equal(0.9, ShareUpTo(stock.Shrunken.Q90), 0.003);
        }
    }

    [Theory]
    [InlineData(HoldOut.Stock, 6)]
    [InlineData(HoldOut.Species, 4)]
    public void The_score_is_that_of_fitting_again_without_what_is_held_out(HoldOut holdOut, int groups)
    {
        string Group(int stock) => holdOut == HoldOut.Species ? Measured[stock].Species : $"{stock}";
        var scores = new double[Measured.Length];
        for (var stock = 0; stock < scores.Length; stock++)
        {
            var (_, estimate, error) = Measured[stock];
            var others =
                Posterior(Hyperprior.Uniform, [.. Equal.Select((_, other) => Group(other) == Group(stock) ? 0.0 : 1.0)]);
            var pooled = others.Sum(pair => pair.Share * Normal.PDF(pair.Mean, double.Hypot(pair.Spread, error), estimate));
            var flat = FlatSteepness(20_000).Average(h => Normal.PDF(YAt(h), error, estimate));
            scores[stock] = Math.Log(pooled / flat);
        }

        var deviations =
            Enumerable.Range(0, 6).GroupBy(Group).Select(group => group.Sum(stock => scores[stock] - scores.Average()));
        var score = Stocks.Meta(holdOut: holdOut).Score;
        Assert.Equal((holdOut, groups), (score.HeldOut, score.Groups));
        Assert.Equal(scores.Average(), score.Mean, 0.002);
        Assert.Equal(
            Math.Sqrt(deviations.Sum(value => value * value) * groups / (groups - 1)) / 6, score.StandardError, 0.002);
    }

    [Fact]
    public void A_stocks_own_estimate_is_its_likelihood_under_a_flat_prior()
    {
        // A likelihood in proportion to exp(5h) has these quantiles.
        static double Quantile(double probability) => Math.Log(double.Lerp(Math.Exp(1), Math.Exp(5), probability)) / 5;
        var rising = StockEvidence.FromProfile("rising", [1, 0.2, 0.6], [95, 99, 97]);
        var stock = Stocks.Prepend(rising).Meta().Stocks[0];
        Assert.Equal(Quantile(0.1), stock.Own.Q10, 2e-4);
        Assert.Equal(Quantile(0.5), stock.Own.Median, 2e-4);
        Assert.Equal(Quantile(0.9), stock.Own.Q90, 2e-4);
        Assert.False(stock.IsBoundedAbove);
    }

    [Fact]
    public void A_weight_of_two_is_the_stock_given_twice()
    {
        var twice = Stocks.Append(SimulatedStocks.NormalProfile("copy", 0.4, 0.3)).Meta();
        var weighted = Stocks.Meta(weights: new Dictionary<string, double> { ["s2"] = 2 });
        Assert.Equal(twice.Prior.Q10, weighted.Prior.Q10, 1e-10);
        Assert.Contains(weighted.Warnings, warning => warning.Contains("more than once", StringComparison.Ordinal));
    }

    [Fact]
    public void Stocks_at_opposite_ends_give_a_prior_and_a_warning()
    {
        StockEvidence[] ends =
        [
            .. Enumerable.Range(0, 6).Select(i => StockEvidence.FromProfile($"low {i}", [0.2, 0.6, 1], [0, 1e6, 2e6])),
            .. Enumerable.Range(0, 6).Select(i => StockEvidence.FromProfile($"high {i}", [0.2, 0.6, 1], [2e6, 1e6, 0])),
        ];
        var result = ends.Meta();
        Assert.Equal(0.6, result.Prior.Median, 0.001);
        Assert.True(double.IsFinite(result.Score.Mean));
        Assert.Equal(0.2, result.Stocks[0].Shrunken.Median, 0.001);
        Assert.Contains(result.Warnings, warning => warning.Contains("differ more than", StringComparison.Ordinal));
    }

    private static double YAt(double steepness) => Math.Log((4 * steepness / (1 - steepness)) - 1);

    private static IEnumerable<double> FlatSteepness(int count) =>
        Enumerable.Range(0, count).Select(i => 0.2 + (0.8 * (i + 0.5) / count));

    /// <summary>Sums over even steps of the steepness at μ, where the product sums over even steps of μ.</summary>
    private static List<(double Mean, double Spread, double Share)> Posterior(Hyperprior hyperprior, double[] weights)
    {
        var pairs = new List<(double Mean, double Spread, double Share)>();
        foreach (var mean in FlatSteepness(400).Select(YAt))
        {
            for (var spread = 0.02; spread < 3; spread += 0.04)
            {
                var share = hyperprior == Hyperprior.Uniform
                    ? 1
                    : Math.Pow(spread, -12) * Math.Exp(-2.5 / (spread * spread));
                foreach (var (stock, weight) in Measured.Zip(weights))
                {
                    share *= Math.Pow(Normal.PDF(mean, double.Hypot(spread, stock.Error), stock.Estimate), weight);
                }

                pairs.Add((mean, spread, share));
            }
        }

        var total = pairs.Sum(pair => pair.Share);
        return [.. pairs.Select(pair => pair with { Share = pair.Share / total })];
    }
}
