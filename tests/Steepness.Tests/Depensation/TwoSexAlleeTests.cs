using static Steepness.FertilizationForm;

namespace Steepness.Tests;

public class TwoSexAlleeTests
{
    private static readonly Stock Bigeye = Stocks.Load("bigeye-tuna");

    /// <summary>Every feature that changes the sums over age, on a stock whose replacement is modest.</summary>
    internal static Stock Elaborate { get; } = Bigeye.Without("early_life").With(
        ("early_life.survival", 4e-8), ("plus_group", true), ("max_age", 9), ("spawning.year_fraction", 0.3), ("male_fraction", 0.4),
        ("selectivity.a50", 2.5), ("selectivity.spread", 0.7), ("fishery.discarded", new[] { 0.5, 0.3, 0 }));

    [Theory]
    [InlineData(0.976, 0.912)]
    [InlineData(0.9, 0.714)]
    public void Bigeye_matches_an_independent_implementation(double share, double steepness)
    {
        var (result, x) = (Bigeye.Allee(share), Bigeye.Point().Replacement);
        Assert.Equal(steepness, result.Steepness.Value, 5e-4);
        Expect.Relative(0.2 / (1 - (0.8 * share)) * x * share / (4 + (x * share)), result.Steepness.Value, 1e-12);
    }

    [Fact]
    public void Equilibria_solve_the_papers_quadratic_in_female_recruits()
    {
        // Eqs. 71 and 76, with crowding by the total biomass of both sexes and 500 female recruits.
        var males = Bigeye.With(("growth.linf", 418.9), ("growth.k", 0.099), ("growth.t0", -0.477));
        double PerRecruit(Stock sex, double ratio, bool mature) => Enumerable.Range(1, 15).Sum(age =>
            Math.Exp(-ratio * Enumerable.Range(0, age).Sum(Bigeye.MortalityAt)) * sex.WeightAt(age) * (mature ? sex.MaturityAt(age) : 1));
        double x = Bigeye.Point().Replacement, female = PerRecruit(Bigeye, 1, true), male = PerRecruit(males, 0.099 / 0.079, true), half = 40 * male;
        double crowding = (x - 1) / 500, middle = (x * male) - male - (crowding * half);
        var recruits = (middle + Math.Sqrt((middle * middle) - (4 * crowding * male * half))) / (2 * crowding * male);

        var result = Bigeye.Allee(Fertilization.Algebraic(half), b0: 500 * female);
        Expect.Relative(recruits * female, result.Biomass.Value, 1e-8);
        Expect.Relative(half / (crowding * male * recruits) * female, result.Threshold.Value, 1e-8);
        Expect.Relative(0.04 * (1 + (crowding * recruits)) / (1 + (0.2 * crowding * recruits))
            * (40 + recruits) / (40 + (0.2 * recruits)), result.Steepness.Value, 1e-8);
    }

    [Theory]
    [InlineData(false, Algebraic)]
    [InlineData(false, Exponential)]
    [InlineData(true, Algebraic)]
    [InlineData(true, Exponential)]
    public void Unfished_it_equals_a_production_model_of_the_same_replacement(bool ricker, FertilizationForm form)
    {
        var recruitment = ricker ? Recruitment.Ricker : Recruitment.BevertonHolt;
        var (aged, pooled) = (Elaborate.Allee(0.9, form, FertilizationAt.B0, recruitment: recruitment),
            new BiomassModel(Elaborate.Point().Replacement, recruitment: recruitment).Allee(0.9, form));
        Expect.Relative(pooled.Steepness.Value, aged.Steepness.Value, 1e-10);
        Expect.Relative(pooled.Threshold.Value, aged.Threshold.Value, 1e-10);
        Expect.Relative(pooled.LeastFertilizationAtB0.Value, aged.LeastFertilizationAtB0.Value, 1e-10);
        Expect.Relative(aged.Biomass.Value, aged.FixedF(0, 30).FinalBiomass.Value, 1e-10);
    }

    [Fact]
    public void Fertilization_by_sex_ratio_only_lowers_replacement()
    {
        var (result, x) = (Elaborate.Allee(0.6, SexRatio), Elaborate.Point().Replacement);
        Expect.Relative(0.6 * x / (4 + (0.6 * x)), result.Steepness.Value, 1e-12);
        Assert.Equal(0, result.Threshold.Value);
        Expect.Relative(1 / x, result.LeastFertilizationAtEquilibrium.Value, 1e-12);
        Assert.False(Elaborate.Allee(0.99 / x, SexRatio, FertilizationAt.B0).Biomass.HasValue);
    }

    [Theory]
    [InlineData(0, 1.25)]
    [InlineData(1, 1)]
    [InlineData(1, 1.25)]
    [InlineData(2, 0.8)]
    [InlineData(3, 1.25)]
    public void With_perfect_fertilization_collapse_is_at_the_crash_F_and_at_MSY(int recruitAge, double maleMortality)
    {
        var stock = Elaborate.With(("min_age", recruitAge), ("male.mortality_ratio", maleMortality), ("recruitment.r0", 5000));
        var (result, points) = (stock.Allee(1), stock.ReferencePoints());
        Expect.Relative(points.Unfished.Ssb.Value, result.Biomass.Value, 1e-10);
        Expect.Relative(points.Crash.Value.F, result.CollapseF.Value, 1e-9);
        Expect.Relative(points.Msy.Value.Yield.Value, result.CollapseCatch.Value, 1e-9);
    }

    [Fact]
    public void Reference_points_recruit_the_sexes_that_survive_from_age_0()
    {
        var stock = Elaborate.With(("min_age", 2), ("male.mortality_ratio", 1.5));
        var hazard = stock.MortalityAt(0) + stock.MortalityAt(1);
        double females = 0.6 * Math.Exp(-hazard), males = 0.4 * Math.Exp(-1.5 * hazard);
        Expect.Relative(females / (females + males), stock.ToAtAgeTable().Cohort.FemaleShare, 1e-12);

        var drawn = stock.Without("uncertainty").With("uncertainty.cv", 0).ReferencePointPrior(draws: 10);
        Expect.Relative(stock.ReferencePoints().Msy.Value.F, drawn.Fmsy.Value.Median, 1e-7);
    }

    [Fact]
    public void The_sex_ratio_of_recruits_needs_M_from_age_0_only_where_males_die_at_another_rate()
    {
        var stock = Elaborate.With(("min_age", 1), ("growth.t0", 0.2));
        Expect.Refusal(() => stock.ToAtAgeTable(), "share of females at min_age");
        Assert.Equal(0.6, stock.With("male.mortality_ratio", 1).ToAtAgeTable().Cohort.FemaleShare);
    }

    [Fact]
    public void Growth_at_20_percent_is_that_of_a_Leslie_matrix()
    {
        var stock = Elaborate.With("spawning.year_fraction", 0);
        var result = stock.Allee(0.95);
        double[] numbers = [.. Enumerable.Repeat(1.0, 10)], survival = [.. Enumerable.Range(0, 10).Select(age => Math.Exp(-stock.MortalityAt(age)))];
        double[] output = [.. Enumerable.Range(0, 10).Select(age => age == 0 ? 0 : stock.WeightAt(age) * stock.MaturityAt(age))];
        var lifetime = Enumerable.Range(0, 10).Sum(age => survival[..age].Aggregate(1.0, (a, b) => a * b) * output[age] / (age == 9 ? 1 - survival[9] : 1));
        var growth = 0.0;
        for (var year = 0; year < 500; year++)
        {
            double[] next = [0, .. numbers[..^1].Select((number, age) => number * survival[age])];
            next[9] += numbers[9] * survival[9];
            next[0] = result.Steepness.Value / 0.2 * next.Zip(output, (a, b) => a * b).Sum() / lifetime;
            (growth, numbers) = (Math.Log(next[0] / numbers[0]), next);
        }

        Expect.Relative(growth, result.GrowthAt20.Value, 1e-9);
        Assert.InRange(result.GrowthAt(result.Threshold.Value / 100).Value, -stock.MortalityAt(9), -1e-3);
    }

    [Fact]
    public void A_stock_that_cannot_replace_itself_is_a_result()
    {
        var result = Elaborate.With("early_life.survival", 1e-12).Allee(0.9);
        Assert.All([result.Steepness, result.CollapseCatch, result.LeastFertilizationAtB0], value =>
            Assert.Contains("cannot replace itself", value.Reason, StringComparison.Ordinal));
        Assert.Empty(result.FixedF(0.1).Years);
    }

    [Fact]
    public void A_stock_that_spawns_before_it_is_caught_has_no_collapse() =>
        Assert.Contains("any F", Bigeye.With("selectivity.at_age", new double[] { 0, 0, 0, 0, 0, 0, 0, 0, 1 }).Allee(0.99).CollapseF.Reason, StringComparison.Ordinal);

    [Fact]
    public void Steep_overcompensation_is_flagged()
    {
        Assert.Contains(Bigeye.Allee(0.9, recruitment: Recruitment.Ricker).Warnings, warning => warning.Contains("may cycle", StringComparison.Ordinal));
        Assert.DoesNotContain(Bigeye.Allee(0.9).Warnings, warning => warning.Contains("may cycle", StringComparison.Ordinal));
    }

    [Fact]
    public void The_production_model_counts_both_sexes_of_a_stated_B0() => Assert.Equal(1000, Elaborate.With("recruitment.b0", 600).ToBiomassModel().B0, 1e-9);

    [Fact]
    public void A_stock_without_males_is_refused() => Expect.Refusal(() => Bigeye.With("male_fraction", 0).Allee(0.9), "male_fraction");
}
