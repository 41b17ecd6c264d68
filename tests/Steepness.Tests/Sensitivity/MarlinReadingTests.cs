using MathNet.Numerics.Statistics;

namespace Steepness.Tests;

/// <summary>Ways to read Brodziak et al. (2015), and the size of the step. Expected values are an independent implementation's.</summary>
public class MarlinReadingTests
{
    private const string LarvalSlope = "early_life.larval_slope";
    private static readonly Stock Marlin = Stocks.Load("striped-marlin");
    private static readonly Stock FixedEnd = Marlin.With(("early_life.end_grams", 8792.7), ("uncertainty.early_life.end_grams", 0));

    [Fact]
    public void The_papers_beta_parameters_are_a_mean_and_a_precision()
    {
        var beta = Marlin.Prior().Beta.Value;
        Assert.Equal(0.74, beta.A / (beta.A + beta.B), 0.01);
        Assert.Equal(1.06, beta.A + beta.B, 0.01);
    }

    [Fact]
    public void The_prior_with_the_mass_at_age_zero_held_fixed()
    {
        var prior = FixedEnd.Prior();
        PublishedPriorTests.HasQuantiles(prior, 0.870, 0.347, 0.995);
        Assert.Equal(0.766, prior.Mean.Value, 0.005);
        Assert.Equal(0.28, prior.NonViable, 0.01);

        var wide = FixedEnd.With("uncertainty.cv", 0.25).Prior().Quantile(0.5).Value;
        Assert.Equal(0.927, wide.Value, 3 * Math.Sqrt(2) * wide.StandardError);
    }

    [Theory]
    [InlineData(false, -3.9)]
    [InlineData(true, -6.7)]
    public void A_small_step_steepens_the_larval_slope(bool fixedEnd, double expected)
    {
        var study = (fixedEnd ? FixedEnd : Marlin).SensitivityAtStep(0.01, parameters: [LarvalSlope]);
        var estimate = study[LarvalSlope].Estimate.Value;
        Assert.Equal(expected, estimate.Value, 0.05 + (3 * estimate.StandardError));
        Assert.Equal([-0.02, -0.01, 0, 0.01, 0.02], study[LarvalSlope].Steps.Select(step => step.Change));
        Assert.Contains("Non-viable at −1%", study.ToText(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(0.001)]
    [InlineData(0.4)]
    public void Without_noise_any_step_gives_the_closed_form(double step)
    {
        var study = Marlin.With("uncertainty.cv", 0)
            .SensitivityAtStep(step, 200, recruitment: Recruitment.Ricker, parameters: ["spawning.eggs_per_gram"]);
        var expected = (Math.Pow(1 + step, 0.8) - Math.Pow(1 - step, 0.8)) / (2 * step);
        Assert.Equal(expected, study.Parameters[0].Elasticity.Value, 1e-9);
    }

    [Fact]
    public void Standard_errors_at_a_small_step_match_the_spread_among_seeds()
    {
        var runs = Enumerable.Range(1, 40)
            .Select(seed => FixedEnd.SensitivityAtStep(0.01, 10_000, seed, parameters: [LarvalSlope])[LarvalSlope].Estimate.Value)
            .ToArray();

        // The spread of 40 values is itself known to 11%.
        Expect.Relative(runs.Select(run => run.Value).StandardDeviation(), runs.Average(run => run.StandardError), 0.33);
    }

    [Fact]
    public void A_step_too_small_to_move_a_whole_number_gives_a_reason() => Assert.Contains(
        "neither step of 1%", Marlin.SensitivityAtStep(0.01, 200, parameters: ["max_age"])["max_age"].Elasticity.Reason, StringComparison.Ordinal);

    [Theory]
    [InlineData(0)]
    [InlineData(0.5)]
    [InlineData(12.5)]
    public void A_step_outside_its_range_is_refused(double step) => Expect.Refusal(() => Marlin.SensitivityAtStep(step), "step is", "0.01 for 1%");
}
