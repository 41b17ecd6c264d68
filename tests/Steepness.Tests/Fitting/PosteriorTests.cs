using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace Steepness.Tests;

public class PosteriorTests
{
    private const double Spr0 = 3;

    private static readonly FitOptions Options = new() { Recruitment = Recruitment.BevertonHolt, Lag = 1, Spr0 = Spr0 };

    [Theory]
    [InlineData(0.7, 0.15, FitErrors.Independent)]
    [InlineData(0.7, 0.15, FitErrors.Ar1)]
    [InlineData(0.9, 0.01, FitErrors.Independent)]
    [InlineData(0.25, 0.01, FitErrors.Independent)]
    public void It_is_the_prior_times_the_likelihood_by_plain_integration(double mean, double sd, FitErrors errors)
    {
        var fit = Simulated.Known.Fit(Options with { Prior = SteepnessPrior.Beta(mean, sd), Errors = errors });
        var precision = ((mean - 0.2) * (1 - mean) / (sd * sd)) - 1;
        var beta = new Beta(precision * (mean - 0.2) / 0.8, precision * (1 - mean) / 0.8);
        double[] rhos = errors == FitErrors.Ar1 ? Generate.Map(Generate.LinearSpaced(71, -3.5, 3.5), Math.Tanh) : [0];
        var count = errors == FitErrors.Ar1 ? 100 : 800;
        double[] steepness = [.. Enumerable.Range(0, count).Select(i => 0.2 + (0.8 * (i + 0.5) / count))];
        var weights = Generate.Map(steepness, h => beta.Density((h - 0.2) / 0.8) * PlainLikelihood(fit.Pairs, h, rhos));

        var total = weights.Sum();
        var plainMean = steepness.Zip(weights, (h, weight) => h * weight).Sum() / total;
        var plainSd = Math.Sqrt(steepness.Zip(weights, (h, weight) => Math.Pow(h - plainMean, 2) * weight).Sum() / total);
        var posterior = fit.Distribution.Value;
        Assert.Equal(plainMean, posterior.Mean, 0.01 * plainSd);
        Expect.Relative(plainSd, posterior.Sd, 0.01);
        Assert.Equal(plainMean, fit.Posterior.Steepness.Value.Mean, 0.01 * plainSd);

        var peak = Array.IndexOf(weights, weights.Max());
        Expect.Relative(weights[peak] / total * count / 0.8, posterior.Density(steepness[peak]), 0.01);
        Assert.Equal(weights[..peak].Sum() / total, posterior.ShareUpTo(0.2 + (0.8 * peak / count)), 0.005);
        Assert.Equal(sd < 0.1, fit.Warnings.Any(warning => warning.Contains("conflict", StringComparison.Ordinal)));
    }

    [Theory]
    [InlineData(1, 1, 3, 0.5)]
    [InlineData(2, 3, 2.13, 1e-3)]
    [InlineData(2, 1e-3, 3, 2)]
    [InlineData(0, 0.3, 5, 0.1)]
    [InlineData(5, 0.3, 0, 0.1)]
    public void A_normal_prior_and_likelihood_give_the_conjugate_normal(double mean, double sd, double seen, double error)
    {
        var law = new PosteriorLaw(new NormalLaw(mean, sd), y => Normal.PDFLn(seen, error, y), [seen - (2 * error), seen, seen + (2 * error)]);
        var variance = 1 / ((1 / (sd * sd)) + (1 / (error * error)));
        var exact = new Normal(variance * ((mean / (sd * sd)) + (seen / (error * error))), Math.Sqrt(variance));
        Assert.All([1e-4, 0.025, 0.5, 0.9, 0.9999], share =>
            Assert.Equal(exact.InverseCumulativeDistribution(share), law.Quantile(share), 0.005 * exact.StdDev));
    }

    [Fact]
    public void A_flat_likelihood_gives_back_a_prior_with_a_cut_or_with_infinite_ends()
    {
        ISurplusLaw[] priors = [new CutLaw(new NormalLaw(2, 2), 2.37), new BetaLaw(0.3, 0.1), new ScoreLaw([0, 1, 1, 1, 4])];
        foreach (var prior in priors)
        {
            var law = new PosteriorLaw(prior, _ => 0, []);
            Assert.All([0.01, 0.3, 0.5, 0.95, 0.999], share => Assert.Equal(prior.Quantile(share), law.Quantile(share), 0.02));
        }
    }

    [Fact]
    public void Weighting_a_life_historys_draws_agrees_with_integrating_its_distribution()
    {
        var prior = Stocks.Load("striped-marlin").Prior(20_000);
        var weighted = Simulated.Known.Fit(Options with { Prior = prior }).Posterior;
        var integrated = Simulated.Known.Fit(Options with { Prior = prior.Distribution.Value }).Posterior;
        Assert.All([0.1, 0.5, 0.9], share =>
            Assert.Equal(weighted.Distribution.Value.Quantile(share), integrated.Distribution.Value.Quantile(share), 0.001));
        Assert.Same(prior, weighted.Prior);
        Expect.Refusal(() => integrated.Prior, "PriorDistribution");
    }

    [Fact]
    public void Two_series_update_a_prior_in_either_order_with_a_warning_about_shared_data()
    {
        var other = Simulated.Series(Simulated.Curve(Recruitment.BevertonHolt, 0.6), 1, years: 12);
        FitResult Known(ISteepnessSource prior) => Simulated.Known.Fit(Options with { Prior = prior });
        FitResult Other(ISteepnessSource prior) => other.Fit(Options with { Prior = prior, Lag = 0, Spr0 = Simulated.Spr0 });
        var start = SteepnessPrior.LogitNormal(1, 1.5);
        var one = Known(Other(start));
        Assert.Equal(one.Distribution.Value.Q10, Other(Known(start)).Distribution.Value.Q10, 2e-4);
        Assert.Equal("posterior", one.Distribution.Value.Source);
        Assert.Contains(one.Warnings, warning => warning.Contains("counts them twice", StringComparison.Ordinal));
    }

    [Fact]
    public void A_life_history_unlike_real_stocks_is_flagged_in_the_fit()
    {
        var fit = Simulated.Known.Fit(Options with { Prior = InventedStocks.Cod.Prior(2000) });
        Assert.Single(fit.Warnings, warning => warning.Contains("real stocks", StringComparison.Ordinal));
    }

    [Fact]
    public void A_prior_needs_spr0_and_its_own_curve()
    {
        var options = Options with { Prior = SteepnessPrior.Beta(0.7, 0.1) };
        Expect.Refusal(() => Simulated.Known.Fit(options with { Spr0 = null }), "only with spr0");
        Expect.Refusal(() => Simulated.Known.Fit(options with { Recruitment = Recruitment.Ricker }), "for Beverton-Holt steepness");
        Expect.Refusal(() => Simulated.Known.Fit(options with { Prior = Simulated.Known.Fit() }), "given no prior");
    }

    /// <summary>The least sum of squares over a grid of curves and correlations, to the power −(N − 1)/2. The years have no gaps.</summary>
    private static double PlainLikelihood(IReadOnlyList<StockRecruitPair> pairs, double steepness, double[] rhos)
    {
        var alpha = 4 * steepness / (1 - steepness) / Spr0;
        var least = double.PositiveInfinity;
        foreach (var ceiling in Generate.LogSpaced(300, 3.1, 4.8))
        {
            double[] residuals = [.. pairs.Select(pair => Math.Log(pair.Recruits * ((1 / (alpha * pair.Spawners)) + (1 / ceiling))))];
            foreach (var rho in rhos)
            {
                var squares = residuals[0] * residuals[0];
                for (var i = 1; i < residuals.Length; i++)
                {
                    squares += Math.Pow(residuals[i] - (rho * residuals[i - 1]), 2) / (1 - (rho * rho));
                }

                least = Math.Min(least, squares * Math.Pow(1 - (rho * rho), (pairs.Count - 1.0) / pairs.Count));
            }
        }

        return Math.Pow(least, -(pairs.Count - 1) / 2.0);
    }
}
