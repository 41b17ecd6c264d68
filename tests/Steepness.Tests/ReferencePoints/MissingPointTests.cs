namespace Steepness.Tests;

/// <summary>Points that do not exist, and input at the edges of its range.</summary>
public sealed class MissingPointTests
{
    private static readonly Stock Kell = Stocks.Load("kell-generic");

    // Two of the spawning ages are out of the gear's reach, and the caught fish no longer grow.
    private static readonly AtAgeTable Refuge = Tables.Of((0.5, 1, 1, 0), (0.5, 1, 1, 0), (0.5, 1, 1, 1), (0.5, 1, 1, 1));

    [Fact]
    public void A_steepness_of_one_gives_constant_recruitment()
    {
        var result = Stocks.Load("pacific-bluefin-erratum").With(("selectivity.a50", 5), ("selectivity.spread", 1)).ReferencePoints(steepness: 1);
        Assert.Equal(result.Fmax.Value.F, result.Msy.Value.F);
        Assert.All([0.1, 5, 1e9], f => Assert.Equal(result.Unfished.Recruits, result.At(f).Recruits));
        Assert.Contains("never falls", result.Crash.Reason);
        Assert.Contains("not biologically possible", Assert.Single(result.Warnings));
    }

    [Theory]
    [InlineData(0.2)]
    [InlineData(-1)]
    [InlineData(1.0001)]
    [InlineData(double.NaN)]
    public void A_steepness_outside_Beverton_Holts_range_is_refused_by_name(double steepness)
    {
        Expect.Refusal(() => Kell.ReferencePoints(steepness), "steepness is", "above 0.2 and at most 1", "Beverton-Holt");
        Expect.Refusal(() => new ProductionModel(steepness), "steepness is");
    }

    [Fact]
    public void A_Ricker_steepness_of_one_or_more_is_ordinary()
    {
        var (one, more) = (Kell.ReferencePoints(1, recruitment: Recruitment.Ricker), Kell.ReferencePoints(1.5, recruitment: Recruitment.Ricker));
        Assert.True(more.Msy.Value.F > one.Msy.Value.F && more.Crash.Value.F > one.Crash.Value.F);
        Assert.DoesNotContain(more.Warnings.Concat(one.Warnings), warning => warning.Contains("biologically", StringComparison.Ordinal));
    }

    [Fact]
    public void A_stock_that_barely_persists_has_a_tiny_Fmsy_at_half_of_Fcrash()
    {
        var result = Kell.ReferencePoints(0.2000001);
        Expect.Relative(result.Crash.Value.F / 2, result.Msy.Value.F, 1e-5);
    }

    [Fact]
    public void Fish_that_spawn_before_they_are_caught_leave_points_out_of_reach()
    {
        var result = Refuge.ReferencePoints(0.9);
        Assert.Contains("yield has no maximum", result.Msy.Reason);
        Assert.Contains("yield per recruit has no maximum", result.Fmax.Reason);
        Assert.All([result.Crash, result.AtSpr(0.4), result.AtDepletion(0.4)], point => Assert.Contains("spawn before they are caught", point.Reason));
        Assert.Equal(0.9, result.AtSpr(0.9).Value.Spr, 12);
    }

    [Fact]
    public void A_peak_that_heavier_fishing_beats_is_named_but_is_no_maximum()
    {
        var result = Kell.ReferencePoints();
        var local = Enumerable.Range(30_000, 20_000).Select(step => result.At(step / 1e5)).MaxBy(point => point.YieldPerRecruit);
        Assert.True(result.At(1e4).YieldPerRecruit > local.YieldPerRecruit);
        Assert.Contains($"local peak at F = {Words.Number(local.F)}", result.Fmax.Reason);
    }

    [Fact]
    public void A_plateau_is_not_a_maximum()
    {
        AgeClass[] ages = [new(0, 1, 1, 1, 0, 0), new(0, 1, 1, 1, 1, 0)];
        var result = Tables.Of(new Cohort(ages, [], 1, 0, PlusGroup: false)).ReferencePoints(0.8);
        Assert.Contains("no maximum: it is still", result.Msy.Reason);
        Expect.Relative(Math.Log(10), result.F01.Value.F, 1e-12);
    }

    [Fact]
    public void An_enormous_Fmsy_is_the_true_one_and_comes_with_a_warning()
    {
        var result = Stocks.Load("mangel-2013").With("selectivity.a50", 9).ReferencePoints(0.9);
        var msy = result.Msy.Value;
        Assert.True(msy.F > 1000);
        Assert.All([0.99, 1.01], factor => Assert.True(result.At(factor * msy.F).Yield.Value < msy.Yield.Value));
        Assert.Contains(result.Warnings, warning => warning.Contains("no guide to management", StringComparison.Ordinal));
    }

    [Fact]
    public void Without_a_steepness_only_the_per_recruit_points_exist()
    {
        var (without, with) = (Kell.Without("recruitment").ReferencePoints(), Kell.ReferencePoints());
        Assert.Equal(with.F01.Value.F, without.F01.Value.F);
        Assert.All([without.Msy.Reason, without.Crash.Reason, without.F01.Value.Yield.Reason], reason => Assert.Equal("no steepness was given", reason));
    }

    [Fact]
    public void A_life_history_supplies_its_own_steepness_or_says_that_it_has_none()
    {
        var marlin = Stocks.Load("striped-marlin");
        Assert.Equal(marlin.Point().Steepness, marlin.ReferencePoints().Steepness);
        Assert.Equal(marlin.ReferencePoints().Msy.Value.F, marlin.ReferencePoints(marlin.Point().Steepness.Value).Msy.Value.F, 1e-9);
        var doomed = marlin.With("early_life.egg_grams", 1e-4).ReferencePoints();
        Assert.All([doomed.Msy.Reason, doomed.Unfished.Ssb.Reason], reason => Assert.Contains("cannot replace itself", reason));
    }

    [Fact]
    public void Tables_with_no_equilibrium_are_refused()
    {
        Expect.Refusal(() => Kell.With("mortality.m", 0).ReferencePoints(), "M is 0 at age 40", "plus group");
        Expect.Refusal(() => Tables.Of((0.2, 1, 0, 1), (0.2, 1, 0, 1)), "No fish ever spawns");
        Expect.Refusal(() => Tables.Of((0.2, 1, 1, 0), (0.2, 1, 1, 0)), "No fish is ever landed");
        Expect.Refusal(() => Refuge.ReferencePoints(options: new() { Depletion = [40] }), "depletion is 40", "0.4 for 40%");
        Expect.Refusal(() => Refuge.ReferencePoints(options: new() { FAges = (1, 2) }), "selectivity is 0");
    }
}
