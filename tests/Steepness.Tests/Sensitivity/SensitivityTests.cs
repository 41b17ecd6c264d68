using MathNet.Numerics.Statistics;

namespace Steepness.Tests;

public class SensitivityTests
{
    private static readonly Stock Marlin = Stocks.Load("striped-marlin");
    private static readonly Lazy<SensitivityResult> Study = new(() => Marlin.Sensitivity());

    [Theory]
    [InlineData("weight.b", 1.39)]
    [InlineData("early_life.days", -0.61)]
    [InlineData("early_life.egg_grams", 0.48)]
    [InlineData("growth.linf", 0.30)]
    [InlineData("growth.k", 0.14)]
    [InlineData("mortality.at_age", -0.11)]
    [InlineData("growth.t0", 0.11)]
    [InlineData("weight.a", 0.09)]
    [InlineData("spawning.eggs_per_gram", 0.05)]
    [InlineData("spawning.season_days", 0.05)]
    [InlineData("spawning.interval_days", -0.05)]
    [InlineData("maturity.a50", -0.02)]
    [InlineData("early_life.juvenile_slope", -0.02)]
    public void Elasticities_match_an_independent_implementation(string name, double expected) =>
        Assert.Equal(expected, Study.Value[name].Elasticity.Value, Math.Max(0.02, 0.03 * Math.Abs(expected)));

    /// <summary>
    /// Only 0.4% of draws stay viable at +12.5%, so any run of 125,000 has a standard error of 0.07, the independent one's −2.37
    /// included. The C baseline with its slope scaled, at 3 million draws a step, gives the value here.
    /// </summary>
    [Fact]
    public void The_larval_slope_leads_and_is_marked_as_rough()
    {
        var slope = Study.Value.Parameters[0];
        Assert.Equal("early_life.larval_slope", slope.Name);
        Assert.Equal(-2.17, slope.Elasticity.Value, 3 * slope.StandardError.Value);
        Assert.Contains(Study.Value.Warnings, warning => warning.Contains("early_life.larval_slope is rough", StringComparison.Ordinal));
        Assert.False(slope.Steps[^1].Steepness.HasValue);
        Assert.Equal(1, slope.Steps[^1].NonViable.Value);
    }

    [Fact]
    public void A_parameter_that_leaves_no_draw_viable_ranks_first_and_not_last()
    {
        var study = Marlin.With("uncertainty.cv", 0.01).Sensitivity(500);
        Assert.Equal("early_life.larval_slope", study.Parameters[0].Name);
        Assert.False(study.Parameters[0].Elasticity.HasValue);
        Assert.Contains("leaves no draw viable", study.ToText().Replace('\n', ' '), StringComparison.Ordinal);
    }

    [Fact]
    public void Factors_of_one_product_have_one_elasticity()
    {
        Assert.Equal(57, Study.Value.Runs);
        Assert.Equal(Study.Value["spawning.eggs_per_gram"].Elasticity.Value, Study.Value["spawning.season_days"].Elasticity.Value, 1e-9);
    }

    [Theory]
    [InlineData("growth.k", 0)]
    [InlineData("early_life.days", 4)]
    [InlineData("maturity.a50", 3)]
    [InlineData("spawning.interval_days", 2)]
    public void A_step_is_the_prior_of_the_changed_stock(string name, int index)
    {
        var step = Study.Value[name].Steps[index];
        var prior = Marlin.With(name, Marlin[name] * (1 + step.Change)).Prior();
        Assert.Equal(prior.NonViable, step.NonViable.Value);
        Assert.Equal(prior.Median.Value, step.Steepness.Value.Median, 1e-4);
        Assert.Equal(prior.Q10.Value, step.Steepness.Value.Q10, 1e-4);
    }

    [Fact]
    public void Without_noise_a_ricker_elasticity_has_its_closed_form()
    {
        var study = Marlin.With("uncertainty.cv", 0).Sensitivity(200, recruitment: Recruitment.Ricker, parameters: ["spawning.eggs_per_gram"]);
        Assert.Equal((Math.Pow(1.125, 0.8) - Math.Pow(0.875, 0.8)) / 0.25, study.Parameters[0].Elasticity.Value, 1e-10);
    }

    [Fact]
    public void Standard_errors_match_the_spread_among_seeds()
    {
        var runs = Enumerable.Range(1, 60).Select(seed => Marlin.Sensitivity(12_000, seed, parameters: ["early_life.egg_grams"]).Parameters[0]).ToArray();

        // The spread of 60 values is itself known to 9%.
        Expect.Relative(runs.Select(run => run.Elasticity.Value).StandardDeviation(), runs.Average(run => run.StandardError.Value), 0.3);
    }

    [Fact]
    public void M_of_any_form_scales_at_all_ages()
    {
        var listed = Marlin.With("mortality.m", 0.4).Sensitivity(2000);
        var bySize = Marlin.With("mortality.m0", 0.4).Sensitivity(2000);
        Assert.Equal(listed["mortality.m"].Elasticity.Value, bySize["mortality"].Elasticity.Value, 1e-9);
    }

    [Fact]
    public void A_step_out_of_range_is_left_out_and_a_whole_number_stays_whole()
    {
        var study = Marlin.With("spawning.season_days", 365).Sensitivity(5000, parameters: ["spawning.season_days", "max_age"]);
        Assert.Contains("at most 366", study["spawning.season_days"].Steps[3].Steepness.Reason, StringComparison.Ordinal);
        Assert.InRange(study["spawning.season_days"].Elasticity.Value, 0.01, 0.08);
        Assert.Contains(study.Warnings, warning => warning.Contains("one-sided", StringComparison.Ordinal));
        Assert.Equal([11, 13, 15, 17, 19], study["max_age"].Steps.Select(step => Math.Round(15 * (1 + step.Change), 9)));
    }

    [Fact]
    public void A_parameter_that_plays_no_part_is_refused() =>
        Expect.Refusal(() => Marlin.Sensitivity(parameters: ["selectivity.a50"]), "selectivity.a50 does not enter", "growth.linf");
}
