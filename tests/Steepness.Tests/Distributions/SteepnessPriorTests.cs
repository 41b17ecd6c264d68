using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace Steepness.Tests;

public class SteepnessPriorTests
{
    private static readonly double[] Probabilities = [0.01, 0.1, 0.5, 0.9, 0.99];

    public static TheoryData<string> Kinds => ["beta", "u-shaped", "logit-normal", "grid", "cut", "scores", "ricker"];

    [Fact]
    public void A_stated_beta_is_the_beta_with_those_moments()
    {
        // Beta(6, 2) has mean 3/4 and variance 1/48.
        var prior = SteepnessPrior.Beta(0.2 + (0.8 * 0.75), 0.8 / Math.Sqrt(48));
        Assert.All(Probabilities, share => Assert.Equal(0.2 + (0.8 * Beta.InvCDF(6, 2, share)), prior.Quantile(share), 1e-9));
        Assert.Equal(42 * Math.Pow(0.5, 6) / 0.8, prior.Density(0.6), 1e-6);
    }

    [Fact]
    public void A_logit_normal_has_its_closed_form_quantiles()
    {
        var prior = SteepnessPrior.LogitNormal(0.4, 1.2);
        Assert.All(Probabilities, share =>
            Assert.Equal(0.2 + (0.8 * SpecialFunctions.Logistic(Normal.InvCDF(0.4, 1.2, share))), prior.Quantile(share), 1e-12));
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Quantiles_shares_density_and_draws_describe_one_distribution(string kind)
    {
        var prior = Of(kind);
        Assert.All(Probabilities, share => Assert.Equal(share, prior.ShareUpTo(prior.Quantile(share)), 1e-6));
        Assert.Equal(0.6, Integrate.GaussLegendre(prior.Density, prior.Quantile(0.2), prior.Quantile(0.8), 1024), 1e-3);

        var draws = prior.Draw(40_000, seed: 3);
        Assert.Equal(prior.Mean, draws.Average(), 4 * prior.Sd / 200);
        Assert.Equal(0.1, draws.Count(draw => draw <= prior.Q10) / 40_000.0, 0.006);
        Assert.Equal(draws, prior.Draw(40_000, seed: 3));
    }

    [Fact]
    public void Moments_by_integration_match_a_betas_own()
    {
        var prior = new SteepnessPrior(new PriorOrigin("test", "a test"), new BetaLaw(0.8, 0.3));
        Assert.Equal(0.2 + (0.8 * new Beta(0.8, 0.3).Mean), prior.Mean, 1e-6);
        Assert.Equal(0.8 * new Beta(0.8, 0.3).StdDev, prior.Sd, 1e-6);
    }

    [Theory]
    [InlineData(0.2, 0.1, "mean is 0.2")]
    [InlineData(0.6, 0.4, "below 0.4")]
    [InlineData(0.6, 0, "standard deviation is 0")]
    public void Moments_that_no_beta_has_are_refused(double mean, double sd, string part) =>
        Expect.Refusal(() => SteepnessPrior.Beta(mean, sd), part);

    private static SteepnessPrior Of(string kind)
    {
        var origin = new PriorOrigin("test", "a test");
        var grid = Generate.LinearSpaced(60, -3, 8);
        return kind switch
        {
            "beta" => SteepnessPrior.Beta(0.72, 0.16),
            "u-shaped" => SteepnessPrior.Beta(0.7, 0.28),
            "logit-normal" => SteepnessPrior.LogitNormal(1, 2),
            "grid" => new(origin, new GridLaw(grid, [.. grid.Select(point => Normal.PDF(0, 1, point) + Normal.PDF(4, 1, point))])),
            "cut" => new(origin, new CutLaw(new NormalLaw(2, 1), 2.5)),
            "scores" => new(origin, ScoreLaw.Of(new BetaLaw(3, 2), 201)),
            _ => new(origin, new NormalLaw(1, 0.5), Recruitment.Ricker),
        };
    }
}
