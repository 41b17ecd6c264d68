using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace Steepness.Tests;

public class PriorTests
{
    private static readonly Stock Marlin = Stocks.Load("striped-marlin");

    [Fact]
    public void Standard_errors_match_the_spread_among_seeds()
    {
        var priors = Enumerable.Range(1, 200).Select(seed => Marlin.Prior(3000, seed)).ToArray();
        foreach (var probability in new[] { 0.1, 0.5, 0.75 })
        {
            var estimates = priors.Select(prior => prior.Quantile(probability).Value).ToArray();

            // The spread of 200 values is itself known to 5%.
            Expect.Relative(estimates.Select(e => e.Value).StandardDeviation(), estimates.Average(e => e.StandardError), 0.17);
        }
    }

    [Fact]
    public void With_no_noise_every_draw_is_the_point_value()
    {
        var prior = Marlin.With("uncertainty.cv", 0).Prior(50);
        Assert.All(prior.Draws, draw => Expect.Relative(Marlin.Point().Replacement, draw.Replacement, 1e-11));
        Assert.Equal("the draws hardly vary", prior.Beta.Reason);
        Assert.Equal("the draws hardly vary", prior.BetaByLikelihood.Reason);
    }

    [Theory]
    [InlineData(PopulationModel.Age)]
    [InlineData(PopulationModel.Production)]
    public void The_point_value_is_the_limit_of_a_large_sample_of_fish(PopulationModel model)
    {
        var stock = Stocks.Load("pacific-bluefin").With(("uncertainty.mortality", 0), ("uncertainty.fish", 50_000));
        Expect.Relative(stock.Point(model).Replacement, stock.Prior(32, model: model).Draws.Average(draw => draw.Replacement), 0.003);
    }

    [Fact]
    public void Summaries_describe_the_viable_draws_and_the_rest_are_counted()
    {
        var prior = Marlin.Prior(4001);
        var viable = prior.Draws.Where(draw => draw.Replacement > 1).Select(draw => draw.Replacement / (4 + draw.Replacement)).ToArray();
        Assert.Equal(1 - (viable.Length / 4001.0), prior.NonViable, 1e-15);
        Assert.Equal(viable.Length, prior.Draws.Count(draw => draw.Steepness.HasValue));
        Assert.Equal(viable.Median(), prior.Median.Value, 1e-14);
        Assert.Equal(viable.Average(), prior.Mean.Value, 1e-12);
        Assert.Equal(1, prior.Histogram().Sum(bin => bin.Share), 1e-12);
        Assert.Equal(viable.Count(h => h is > 0.5 and <= 0.6), prior.Histogram(8)[3].Share * viable.Length, 1e-9);
    }

    [Theory]
    [InlineData(0.6, 0.4)]
    [InlineData(20, 4)]
    public void Both_fits_recover_a_known_beta(double a, double b)
    {
        var y = Beta.Samples(new Random(3), a, b).Take(100_000).ToArray();
        var sample = Sample.Of([.. y.Select(v => 0.2 + (0.8 * v))], "").Value;
        var logReplacements = y.Select(v => Math.Log((1 + (4 * v)) / Math.Max(1 - v, 1e-17))).ToArray();
        foreach (var fit in new[] { BetaFit.ByMoments(sample).Value, BetaFit.ByMaximumLikelihood(sample, BetaFit.MeanLogs(logReplacements)).Value })
        {
            Expect.Relative(a, fit.A, 0.02);
            Expect.Relative(b, fit.B, 0.02);
            Assert.InRange(fit.Distance, 0, 0.006);
            Expect.Relative(Beta.PDF(a, b, 0.8) / 0.8, fit.Density(0.84), 0.02);
        }
    }

    [Fact]
    public void It_warns_of_non_viable_draws_and_a_bad_beta_only_when_there_are_such()
    {
        Assert.Collection(
            Marlin.Prior().Warnings,
            warning => Assert.Contains("cannot replace themselves", warning, StringComparison.Ordinal),
            warning => Assert.Contains("fits badly", warning, StringComparison.Ordinal));
        Assert.Empty(Marlin.With("uncertainty.cv", 0.01).Prior(20_000).Warnings);
    }

    [Fact]
    public void A_stock_that_cannot_replace_itself_is_a_result_that_names_the_cause()
    {
        var doomed = Stocks.Parse(Marlin.ToToml().Replace("4.88e-4", "5e-5", StringComparison.Ordinal));
        var (point, prior) = (doomed.Point(), doomed.Prior(200));
        Assert.False(point.Steepness.HasValue);
        Assert.Contains("early_life.egg_grams is 5e-5 (line 32)", point.Warnings[^1], StringComparison.Ordinal);
        Assert.Equal(1, prior.NonViable);
        Assert.False(prior.Median.HasValue || prior.Beta.HasValue);
        Expect.Refusal(() => prior.Median.Value, "0 of the 200");
    }

    [Fact]
    public void At_the_break_even_survival_replacement_is_one() =>
        Assert.Equal(1, Marlin.With("early_life.survival", Marlin.Point().BreakEvenSurvival.Value).Point().Replacement, 1e-12);

    [Fact]
    public void Ricker_steepness_comes_from_the_same_draws_and_has_no_beta()
    {
        var (bevertonHolt, ricker) = (Marlin.Prior(2000), Marlin.Prior(2000, recruitment: Recruitment.Ricker));
        Assert.All(bevertonHolt.Draws.Zip(ricker.Draws).Where(pair => pair.First.Replacement > 1), pair =>
            Expect.Relative(0.2 * Math.Pow(pair.First.Replacement, 0.8), pair.Second.Steepness.Value, 1e-12));
        Assert.False(ricker.Beta.HasValue);
    }

    [Fact]
    public void Survival_curves_average_to_the_gammas_moment_generating_function()
    {
        var curves = Stocks.Load("pacific-bluefin").With("mortality.m", 0.276).SurvivalCurves(20_000);
        Expect.Relative(Math.Pow(1 + (0.276 / 9.7), -9.7 * 10), curves.Average(curve => curve[10]), 0.008);
    }

    [Fact]
    public void The_largest_cv_still_gives_finite_numbers() =>
        Assert.All(Marlin.With("uncertainty.cv", 1).Prior(20_000).Draws, draw => Assert.True(double.IsFinite(draw.Replacement + draw.EarlySurvival)));

    [Fact]
    public void Impossible_settings_are_refused_at_once()
    {
        Expect.Refusal(() => Marlin.Prior(20_000_001), "draws is 20000001", "from 10 to 20000000");
        Expect.Refusal(() => Marlin.Prior(threads: 0), "threads is 0");
        Expect.Refusal(() => Marlin.Prior(meanM: true), "production model");
        Expect.Refusal(() => Marlin.Without("uncertainty").Prior(), "no [uncertainty] section");
    }
}
