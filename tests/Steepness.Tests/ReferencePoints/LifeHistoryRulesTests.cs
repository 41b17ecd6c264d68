namespace Steepness.Tests;

public sealed class LifeHistoryRulesTests
{
    [Fact]
    public void A_stock_of_100_cm_matches_an_independent_implementation()
    {
        var stock = LifeHistoryRules.FromLinf(100);
        var points = stock.ReferencePoints();
        Assert.Equal(0.165314, stock["growth.k"], 6);
        Assert.Equal(4.359960, stock["maturity.a50"], 6);
        Assert.Equal(0.199965, points.Msy.Value.F, 6);
        Assert.Equal(194.803, points.Msy.Value.Ssb.Value, 3);
        Assert.Equal(53.2787, points.Msy.Value.Yield.Value, 4);
        Assert.Equal(0.138646, points.F01.Value.F, 6);
        Assert.Equal(0.767348, points.Crash.Value.F, 6);
    }

    [Fact]
    public void Every_filled_value_is_marked_and_no_given_one_changes()
    {
        var given = Stock.Create(("growth.linf", 66.7), ("growth.t0", 1.29), ("weight.b", 3.08), ("maturity.a50", 2.2), ("recruitment.r0", 50));
        var filled = given.WithBlanksFilled();
        Assert.All(given.Entries, entry => Assert.Equal(entry.Value, filled.Entry(entry.Parameter).Value));
        Assert.Equal(
            filled.Entries.Where(entry => !given.Has(entry.Parameter) && entry.Parameter.Kind != ParameterKind.Names).Select(entry => entry.Parameter.Name).Order(),
            filled.Assumed.Concat(filled.Derived).Order());
        Assert.Equal(["growth.k", "selectivity.peak"], filled.Derived);
        Assert.Equal(2, filled.ToAtAgeTable().FirstAge);
        Assert.Equal(filled.Entries.Length, filled.WithBlanksFilled().Entries.Length);
    }

    [Fact]
    public void A_length_at_maturity_becomes_the_age_at_that_length()
    {
        var stock = Stock.Create(("growth.linf", 50.2), ("growth.k", 0.11), ("growth.t0", 0.08), ("maturity.l50", 40.3)).WithBlanksFilled();
        Expect.Relative(40.3, stock.LengthAt(stock["maturity.a50"]), 1e-12);
        Assert.Contains("maturity.a50", stock.Derived);
    }

    [Fact]
    public void The_asymptotic_length_can_come_from_the_length_at_maturity() =>
        Expect.Relative(100, Stock.Create(("maturity.l50", 0.72 * Math.Pow(100, 0.93))).WithBlanksFilled()["growth.linf"], 1e-12);

    [Fact]
    public void Another_way_to_state_a_value_is_not_a_blank()
    {
        var stock = Stock.Create(
            ("growth.linf", 80), ("mortality.m", 0.2), ("selectivity.a50", 3), ("selectivity.spread", 1), ("early_life.survival", 1e-5)).WithBlanksFilled();
        Assert.DoesNotContain(["mortality.relation", "temperature", "selectivity.peak", "recruitment.steepness", "male_fraction"], stock.Has);
    }

    [Fact]
    public void Lengths_that_give_no_age_at_maturity_are_refused()
    {
        Expect.Refusal(() => Stock.Create(("growth.linf", 40), ("maturity.l50", 41)).WithBlanksFilled(), "41 cm", "never reaches");
        Expect.Refusal(() => Stock.Create(("growth.linf", 40), ("growth.t0", -9)).WithBlanksFilled(), "before age 0");
        Expect.Refusal(() => Stock.Create(("growth.k", 0.2)).WithBlanksFilled(), "growth.linf");
    }
}
