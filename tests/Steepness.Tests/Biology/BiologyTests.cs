namespace Steepness.Tests;

public class BiologyTests
{
    private static readonly Stock Marlin = Stocks.Load("striped-marlin");

    [Fact]
    public void Maturity_by_length_is_half_at_l50_and_95_percent_one_offset_later()
    {
        var stock = Marlin.With(("maturity.l50", Marlin.LengthAt(3)), ("maturity.to95", Marlin.LengthAt(5) - Marlin.LengthAt(3)));
        Assert.Equal(0.5, stock.MaturityAt(3), 1e-12);
        Assert.Equal(0.95, stock.MaturityAt(5), 1e-12);
    }

    [Fact]
    public void Mortality_has_each_form()
    {
        Assert.Equal([0.49, 0.45, 0.40, 0.40], new[] { 0, 1, 2, 14 }.Select(Marlin.MortalityAt));
        Assert.Equal(0.3, Marlin.With("mortality.m", 0.3).MortalityAt(1));
        Assert.Equal(0.2 + (30 / Marlin.LengthAt(4)) + 0.04, Marlin.With(("mortality.m0", 0.2), ("mortality.m1", 30), ("mortality.m2", 0.01)).MortalityAt(4), 1e-14);
        Expect.Relative(Math.Exp(0.55) * Math.Pow(Marlin.LengthAt(2.5), -1.61) * Math.Pow(203.2, 1.44) * 0.34, Marlin.With("mortality.relation", "gislason").MortalityAt(2), 1e-12);
        Expect.Relative(3.2 * Math.Pow(550 * Marlin.WeightAt(2), -0.27), Marlin.With(("mortality.relation", "mccoy-gillooly"), ("temperature", 20)).MortalityAt(2), 1e-12);
    }

    [Fact]
    public void Fecundity_as_the_weight_relations_power_of_length_is_fecundity_per_gram() =>
        Expect.Relative(Marlin.Point().Replacement, Marlin.With(("spawning.eggs_a", 53.6 * 4.68e-3), ("spawning.eggs_b", 3.16)).Point().Replacement, 1e-10);

    [Fact]
    public void Linear_fecundity_is_never_negative()
    {
        var bluefin = Stocks.Load("pacific-bluefin");
        Assert.Equal(0, bluefin.BatchFecundityAt(5));
        Expect.Relative((3.24e5 * bluefin.LengthAt(10)) - 5.21e7, bluefin.BatchFecundityAt(10), 1e-12);
    }

    [Fact]
    public void Constant_daily_mortality_counts_a_last_part_day_in_proportion()
    {
        var stock = Marlin.With(
            ("early_life.days", 100.25), ("early_life.larval_slope", 0), ("early_life.juvenile_slope", 0), ("early_life.larval_intercept", 0.1), ("early_life.juvenile_intercept", 0.1));
        Expect.Relative(Math.Exp(-10.025), stock.Point().EarlySurvival, 1e-12);
    }

    [Fact]
    public void The_metabolic_variant_changes_juveniles_alone()
    {
        var (mcGurk, metabolic) = (Marlin.EarlyLifeDays(), Marlin.With(("early_life.juvenile_rates", "mccoy-gillooly"), ("temperature", 20)).EarlyLifeDays());
        Assert.Equal(mcGurk[10], metabolic[10]);
        Expect.Relative(3.2 / 365 * Math.Pow(0.55 * metabolic[200].WetGrams, -0.27), metabolic[200].Mortality, 1e-12);
    }

    [Fact]
    public void A_plus_group_of_full_grown_fish_is_a_very_long_life()
    {
        var stock = Marlin.With(("growth.k", 3), ("maturity.spread", 0.1), ("early_life.survival", 1e-6));
        Expect.Relative(stock.With("max_age", 200).Point().Replacement, stock.With(("max_age", 8), ("plus_group", true)).Point().Replacement, 1e-9);
    }

    [Fact]
    public void The_production_model_has_its_closed_form_when_all_fish_are_mature()
    {
        var stock = Marlin.With(("maturity.a50", 1e-9), ("maturity.spread", 1e-9), ("mortality.m", 0.4), ("early_life.survival", 1e-6), ("early_life.end_grams", 500));
        Expect.Relative(0.5 * 500 * 1e-6 * 120 / 3.4 * 53.6 / 0.4, stock.Point(PopulationModel.Production).Replacement, 1e-12);
    }

    [Fact]
    public void The_production_model_says_when_it_averages_m()
    {
        var point = Marlin.Point(PopulationModel.Production);
        Assert.InRange(point.ProductionM.Value, 0.40, 0.41);
        Assert.Contains("mean over unfished mature biomass", Assert.Single(point.Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void The_average_m_counts_a_plus_group_as_a_very_long_life()
    {
        var stock = Marlin.With(("growth.k", 3), ("maturity.spread", 0.1), ("mortality.at_age", new[] { 1, 0.9, 0.8, 0.7, 0.1 }));
        Expect.Relative(ProductionMortality.Of(stock.With("max_age", 400)), ProductionMortality.Of(stock.With(("max_age", 6), ("plus_group", true))), 1e-8);
    }

    [Fact]
    public void A_stock_that_fails_for_its_t0_or_its_model_is_told_so()
    {
        Assert.Contains("growth.t0 is -0.2, which ends early life at 16", Marlin.With("growth.t0", -0.2).Point().Warnings[^1], StringComparison.Ordinal);
        var small = Marlin.With(("early_life.survival", 1e-6), ("early_life.end_grams", 1)).Point(PopulationModel.Production);
        Assert.Contains("counts a recruit at 1 g", small.Warnings[^1], StringComparison.Ordinal);
    }

    [Fact]
    public void An_analysis_names_what_it_lacks()
    {
        Expect.Refusal(() => Marlin.Without("spawning").Point(), "no [spawning] section", "spawning.eggs_per_gram");
        Expect.Refusal(() => Marlin.Without("early_life.days").Point(), "does not give early_life.days");
        Expect.Refusal(() => Marlin.With("growth.t0", 0.3).Point(), "growth.t0 is 0.3", "below 0", "early_life.end_grams");
        Expect.Refusal(() => Marlin.With("early_life.egg_grams", 9000).Point(), "early_life.egg_grams is 9000", "8793");
        Expect.Refusal(() => Marlin.With(("mortality.m", 0), ("plus_group", true)).Point(), "never die");
        Expect.Refusal(() => Marlin.With(("growth.t0", 0), ("early_life.survival", 1e-6), ("mortality.m0", 0.1), ("mortality.m1", 9)).Point(), "no length");
        Expect.Refusal(() => Marlin.With("early_life.juvenile_rates", "mccoy-gillooly").Point(), "temperature");
    }

    [Fact]
    public void A_given_survival_needs_no_mass_at_age_zero() =>
        Assert.True(Marlin.Without("early_life").With(("growth.t0", 0.3), ("early_life.survival", 1e-5)).Point().Steepness.HasValue);
}
