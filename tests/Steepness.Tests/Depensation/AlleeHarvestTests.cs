using CsCheck;

namespace Steepness.Tests;

public class AlleeHarvestTests
{
    private static readonly BiomassModel Ricker = new(recruitment: Recruitment.Ricker);

    [Fact]
    public void The_illustration_matches_an_independent_implementation()
    {
        var (weak, strong) = (Ricker.Allee(0.887), Ricker.Allee(0.74));
        Assert.Equal(0.037, strong.GrowthAt20.Value, 5e-4);
        Assert.InRange(strong.FixedF(0.2).FinalBiomass.Value, 0, 1e-6);
        Assert.Equal(396.0, weak.FixedF(0.2, 500).FinalBiomass.Value, 0.05);
        Assert.Equal(0, weak.FixedCatch(0.1 * weak.Biomass.Value).FinalBiomass.Value);
        Assert.False(Ricker.Allee(0.6).Biomass.HasValue);
    }

    [Fact]
    public void The_first_year_is_one_step_of_the_difference_equation()
    {
        var years = Ricker.Allee(1).FixedCatch(100, 2).Years;
        Assert.Equal(900, years[1].Biomass, 1e-9);
        Assert.Equal((900 * 0.8) + (900 * Math.Pow(5, -0.9)) - 100, years[2].Biomass, 1e-9);
        Assert.Equal(100, years[0].Catch);
    }

    [Fact]
    public void Collapse_F_has_its_closed_form() => Expect.ForAll(Gen.Select(Gen.Int[50, 5000], Gen.Int[-20, 2]), input =>
    {
        double x = input.Item1 / 10.0, half = Math.Pow(10, input.Item2);
        Expect.Relative(0.2 * ((x / Math.Pow(1 + Math.Sqrt(half * (x - 1) / 1000), 2)) - 1), new BiomassModel(x).Allee(Fertilization.Algebraic(half))
            .CollapseF.Value, 1e-12);
    });

    [Theory]
    [InlineData("ricker")]
    [InlineData("exponential")]
    [InlineData("fast")]
    [InlineData("rising mortality")]
    [InlineData("curve")]
    [InlineData("two sexes")]
    public void Trajectories_collapse_just_above_the_limits_and_not_just_below(string name)
    {
        var stock = name switch
        {
            "ricker" => Ricker.Allee(0.887),
            "exponential" => new BiomassModel().Allee(0.95, FertilizationForm.Exponential),
            "fast" => new BiomassModel(40, 1.5, recruitment: Recruitment.Ricker).Allee(0.95),
            "rising mortality" => Ricker.RisingMortality(80),
            "curve" => DepensatoryCurve.SailaLorda(0.05, 0.003, 1.6).Allee(0.2),
            _ => TwoSexAlleeTests.Elaborate.Allee(0.95),
        };
        foreach (var factor in new[] { 0.98, 1.02 })
        {
            foreach (var harvest in new[] { stock.FixedF(factor * stock.CollapseF.Value, 1000), stock.FixedCatch(factor * stock.CollapseCatch.Value, 1000) })
            {
                Assert.Equal(factor > 1, harvest.Collapses);
                Assert.InRange(harvest.FinalBiomass.Value, factor > 1 ? 0 : stock.Threshold.Value, factor > 1 ? 1e-6 : stock.Biomass.Value);
            }
        }
    }

    [Fact]
    public void The_two_sex_model_lands_the_catch_that_is_asked_for()
    {
        var stock = TwoSexAlleeTests.Elaborate.Allee(0.95);
        Assert.All(stock.FixedCatch(stock.CollapseCatch.Value / 2, 20).Years, year => Expect.Relative(stock.CollapseCatch.Value / 2, year.Catch, 1e-10));
    }

    [Fact]
    public void A_stock_that_cannot_persist_declines_from_B0()
    {
        var harvest = Ricker.Allee(0.5).FixedF(0);
        Assert.True(harvest.Collapses);
        Assert.Equal(1000, harvest.Years[0].Biomass);
        Assert.InRange(harvest.FinalBiomass.Value, 0, 1);
    }
}
