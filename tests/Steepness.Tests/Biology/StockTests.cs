namespace Steepness.Tests;

public class StockTests
{
    private static readonly Stock Marlin = Stocks.Load("striped-marlin");

    [Fact]
    public void With_leaves_the_original_alone_and_unmarks_an_assumed_value()
    {
        var changed = Marlin.With("max_age", 20);
        Assert.Equal((15, 20), (Marlin["max_age"], changed["max_age"]));
        Assert.Equal(["male_fraction"], changed.Assumed);
    }

    [Fact]
    public void A_default_that_stands_in_for_a_measurement_is_marked_as_assumed() =>
        Assert.Contains("early_life.dry_fraction", Marlin.Without("early_life.dry_fraction").Assumed);

    [Fact]
    public void A_value_displaces_its_alternatives()
    {
        Assert.False(Marlin.With("mortality.m", 0.3).Has("mortality.at_age"));
        Assert.Equal(0.3, Stocks.Load("pacific-bluefin").With("mortality.m", 0.3).Point(PopulationModel.Production).ProductionM);

        // A spread in years must not be taken for one in cm.
        Expect.Refusal(() => Marlin.With("maturity.l50", 170).Point(), "maturity.spread");
    }

    [Theory]
    [InlineData("growth.k", -0.34, "growth.k is -0.34; it must be above 0, per year.")]
    [InlineData("growth.k", double.NaN, "growth.k is NaN")]
    [InlineData("max_age", 7.5, "a whole number from 1 to 500")]
    [InlineData("uncertainty.cv", 10, "from 0 to 1")]
    [InlineData("growth.linff", 200, "Did you mean growth.linf?")]
    [InlineData("linf", 200, "Did you mean growth.linf?")]
    [InlineData("weight.a", 4.68e-3, "looks like grams: divide it by 1000, to 4.68e-6")]
    [InlineData("mortality.relation", "gisleson", "Did you mean gislason?")]
    [InlineData("assumed", "growth.x0", "Did you mean growth.t0?")]
    public void A_bad_value_is_refused_by_name(string name, object value, string message) => Expect.Refusal(() => Marlin.With(name, value), message);

    [Fact]
    public void A_value_with_no_effect_or_no_sense_gets_a_warning()
    {
        Assert.Empty(Marlin.Warnings);
        Assert.Contains("in place of early_life.egg_grams", Assert.Single(Marlin.With("early_life.survival", 1e-6).Warnings), StringComparison.Ordinal);
        Assert.Contains("not plausible", Assert.Single(Marlin.With("weight.b", 3.95).Warnings), StringComparison.Ordinal);
        Assert.Contains("no fish reaches", Assert.Single(Marlin.With("maturity.l50", 250).Warnings), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("growth.linf", 2032, "in cm, not mm")]
    [InlineData("early_life.egg_grams", 0.488, "in grams, not mg")]
    [InlineData("selectivity.a50", 150, "an age, not a length")]
    [InlineData("uncertainty.maturity.l50", 0.5, "the stock has no maturity.l50")]
    public void A_likely_slip_gets_a_warning(string name, double value, string message) =>
        Assert.Contains(message, Assert.Single(Marlin.With(name, value).Warnings), StringComparison.Ordinal);

    [Fact]
    public void A_stock_can_be_built_in_code() =>
        Assert.Equal(50 * (1 - Math.Exp(-1)), Stock.Create(("growth.linf", 50), ("growth.k", 0.5), ("growth.t0", 0), ("weight.a", 1e-5), ("weight.b", 3)).LengthAt(2), 1e-12);
}
