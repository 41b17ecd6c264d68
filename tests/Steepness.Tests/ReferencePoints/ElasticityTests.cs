namespace Steepness.Tests;

public sealed class ElasticityTests
{
    private static readonly Stock Kell = Stocks.Load("kell-generic");
    private static readonly ElasticityResult Result = Kell.Elasticity();

    [Theory]
    [InlineData("mortality.length_slope", StatusMeasure.F, 10.98)]
    [InlineData("mortality.intercept", StatusMeasure.F, 3.22)]
    [InlineData("recruitment.steepness", StatusMeasure.F, -3.13)]
    [InlineData("growth.k", StatusMeasure.F, -1.13)]
    [InlineData("growth.linf", StatusMeasure.F, 0.29)]
    [InlineData("mortality.length_slope", StatusMeasure.Ssb, -13.65)]
    [InlineData("mortality.intercept", StatusMeasure.Ssb, -4.00)]
    [InlineData("recruitment.steepness", StatusMeasure.Ssb, 3.89)]
    public void Kells_stock_matches_an_independent_implementation(string parameter, StatusMeasure measure, double expected) =>
        Assert.Equal(expected, Result.Of(parameter, measure).Value, 0.005);

    [Fact]
    public void The_built_in_stock_is_what_the_generator_gives()
    {
        var generated = LifeHistoryRules.FromLinf(100);
        Assert.All(generated.Entries.Where(entry => entry.Value is double), entry => Expect.Relative((double)entry.Value, Kell[entry.Parameter.Name], 1e-9));
        Assert.Equal(generated.Derived, Kell.Derived);
    }

    [Fact]
    public void The_papers_fifteen_parameters_come_grouped_by_process() =>
        Assert.Equal([("growth", 5), ("maturity", 3), ("mortality", 2), ("recruitment", 2), ("selectivity", 3)],
            Result.Parameters.CountBy(p => p.Process).Select(p => (p.Key, p.Value)));

    [Fact]
    public void A_ranking_goes_by_size_whatever_the_sign()
    {
        Assert.Equal(["mortality.length_slope", "mortality.intercept", "recruitment.steepness"], Result.Ranking(StatusMeasure.F).Take(3));
        Assert.Equal(["weight.b", "growth.k", "growth.linf", "growth.t0", "weight.a"], Result.Ranking(StatusMeasure.F, process: "growth"));
        Expect.Refusal(() => Result.Ranking(StatusMeasure.F, process: "grwth"), "Did you mean growth?");
    }

    [Fact]
    public void What_cannot_matter_has_an_elasticity_of_zero()
    {
        Assert.All(Result.Parameters, parameter => Assert.Equal(0, Result.Of(parameter.Name, StatusMeasure.Yield).Value));
        Assert.All(["weight.a", "recruitment.b0", "maturity.asymptote"], name => Assert.Equal(0, Result.Of(name, StatusMeasure.Ssb, StatusReference.Crash, 0.1).Value));
        Assert.Equal(0, Result.Of("recruitment.steepness", StatusMeasure.F, StatusReference.F01).Value);
    }

    [Fact]
    public void The_solver_is_tight_enough_for_a_step_a_hundred_times_larger_to_agree() =>
        Assert.All(Result.Parameters.Where(p => p.Name != "maturity.asymptote"), parameter =>
    {
        double LogStatus(double step)
        {
            var points = Kell.With(parameter.Name, Kell[parameter.Name] * Math.Exp(step)).ReferencePoints();
            return Math.Log(points.At(0.3).Biomass.Value / points.At(0.75 * points.Crash.Value.F).Biomass.Value);
        }

        var coarse = ((8 * (LogStatus(1e-3) - LogStatus(-1e-3))) - (LogStatus(2e-3) - LogStatus(-2e-3))) / 12e-3;
        Assert.Equal(coarse, Result.Of(parameter.Name, StatusMeasure.Biomass, StatusReference.Crash, 0.3).Value, 1e-6);
    });

    [Fact]
    public void Steepness_follows_the_closed_form_where_the_stock_is_a_production_model()
    {
        // FMSY/M = √x − 1, and d ln x/d ln h = 1/(1 − h), so at h = 0.8 the elasticity of F/FMSY is −(4/2)/3 × 5.
        var stock = Stock.Create(
            ("min_age", 1), ("max_age", 2), ("plus_group", true), ("growth.linf", 50), ("growth.k", 50), ("growth.t0", -1), ("weight.a", 1e-5), ("weight.b", 3),
            ("maturity.a50", 0.1), ("maturity.spread", 0.01), ("mortality.m", 1e-6), ("selectivity.at_age", 1));
        var result = stock.Elasticity(0.8);
        Assert.Equal(-10.0 / 3, result.Of("recruitment.steepness", StatusMeasure.F).Value, 1e-4);
        Assert.Equal(-1, result.Of("mortality.m", StatusMeasure.F).Value, 1e-4);
        Assert.Equal(1, result.Of("selectivity.at_age", StatusMeasure.F, StatusReference.Crash).Value, 1e-6);
    }

    [Fact]
    public void A_steepness_of_one_has_one_sided_elasticities_and_none_against_Fcrash()
    {
        var stock = Kell.With("mortality.m", 0.2);
        var (one, nearly) = (stock.Elasticity(1), stock.Elasticity(0.9999));
        Expect.Relative(nearly.Of("recruitment.steepness", StatusMeasure.F).Value, one.Of("recruitment.steepness", StatusMeasure.F).Value, 0.005);
        Assert.Contains("never falls", one.Of("recruitment.steepness", StatusMeasure.F, StatusReference.Crash).Reason);
    }

    [Fact]
    public void Signs_can_be_dropped_and_a_crashed_stock_has_no_elasticity()
    {
        Assert.Equal(-Result.Of("growth.k", StatusMeasure.F).Value, Kell.Elasticity(absolute: true).Of("growth.k", StatusMeasure.F).Value);
        Assert.Contains("crashes", Result.Of("growth.k", StatusMeasure.Ssb, f: 2).Reason);
        Expect.Refusal(() => Result.Of("growth.x", StatusMeasure.F), "growth.x", "growth.k");
        Expect.Refusal(() => Kell.Without("recruitment").Elasticity(), "needs a steepness");
    }
}
