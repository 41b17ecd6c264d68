namespace Steepness.Tests;

public sealed class AssessmentCheckTests
{
    private static readonly Stock Marlin = Stocks.Load("striped-marlin");

    [Fact]
    public void An_Spr_target_is_compared_with_Msy()
    {
        var target = new ProductionModel(0.8, 0.15).Check(spr: 0.4).SprTarget;
        Expect.Relative(0.5, target.FOverFmsy.Value, 1e-12);
        Expect.Relative(0.36, target.Depletion, 1e-12);
        Expect.Relative(0.9, target.YieldOverMsy.Value, 1e-12);
        Expect.Relative(1 / (1 + (4 * 0.4 * 0.4)), target.Steepness.Value, 1e-12);
        Assert.False(target.Agrees);
        Assert.True(new ProductionModel(0.6, 0.15).Check(spr: 0.4).SprTarget.Agrees);
    }

    [Fact]
    public void A_biomass_target_gives_the_steepness_that_it_suits()
    {
        Expect.Relative(0.8, new ProductionModel(0.5).Check(depletion: 0.2).DepletionTarget.Steepness.Value, 1e-10);
        Assert.Contains("no steepness", new ProductionModel(0.5).Check(depletion: 0.6).DepletionTarget.Steepness.Reason);
    }

    [Fact]
    public void A_target_that_would_crash_the_stock_is_warned_of() =>
        Assert.Contains("would crash", Assert.Single(new ProductionModel(0.3, 0.2).Check(spr: 0.4).Warnings));

    [Fact]
    public void The_mean_age_gives_a_replacement_of_exp_TM_over_M()
    {
        var check = new ProductionModel(0.8, 0.2).Check(meanAge: 5).MeanAge;
        Expect.Relative(5 * Math.E, check.Replacement, 1e-12);
        Expect.Relative(5 * Math.E / (4 + (5 * Math.E)), check.Steepness.Value, 1e-12);
    }

    [Fact]
    public void The_implied_early_survival_gives_back_the_steepness()
    {
        var life = new ProductionModel(0.7, 0.4).Check(stock: Marlin, draws: 2000).LifeHistory;
        Expect.Relative(0.7, Marlin.With("early_life.survival", life.ImpliedEarlySurvival.Value).Point().Steepness.Value, 1e-12);
        var viable = Marlin.Prior(2000).Draws.Where(draw => draw.Steepness is not null).ToArray();
        Assert.Equal(viable.Count(draw => draw.Steepness <= 0.7) / (double)viable.Length, life.ShareBelow.Value);
    }

    [Fact]
    public void A_stock_says_only_what_it_can()
    {
        Assert.Contains("[uncertainty]", new ProductionModel(0.7).Check(stock: Marlin.Without("uncertainty")).LifeHistory.ShareBelow.Reason);
        Assert.Contains("infinite", new ProductionModel(1).Check(stock: Marlin, draws: 100).LifeHistory.ImpliedEarlySurvival.Reason);
        Assert.Contains("[early_life]", Assert.Single(new ProductionModel(0.7).Check(stock: Stocks.Load("kell-generic")).Warnings));
    }
}
