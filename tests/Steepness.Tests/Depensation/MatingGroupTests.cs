namespace Steepness.Tests;

public class MatingGroupTests
{
    private static readonly Stock Noisy = Stocks.Load("bigeye-tuna"), Bigeye = Noisy.Without("uncertainty");
    private static readonly Fertilization AnyMale = Fertilization.Algebraic(0);

    [Fact]
    public void One_great_group_gives_the_point_estimate()
    {
        var (result, point) = (Bigeye.MatingGroups(int.MaxValue, AnyMale, draws: 10), Bigeye.Point());
        Expect.Relative(point.EarlySurvival * 23_700 * 365 / 1.3, result.EffectiveProductivity.Value.Mean, 1e-12);
        Expect.Relative(point.Steepness.Value, result.Steepness.Value.Median, 1e-12);
        Assert.Contains(result.Warnings, warning => warning.Contains("one group", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData(2, Mating.Random)]
    [InlineData(4, Mating.Random)]
    [InlineData(4, Mating.SizeAssorted)]
    public void Groups_lack_a_sex_as_often_as_the_binomial_says(int size, Mating mating)
    {
        var result = Bigeye.Without("male").With("male_fraction", 0.3).MatingGroups(size, AnyMale, mating, cohort: 5000, draws: 40);
        Assert.Equal(Math.Pow(0.7, size), result.GroupsWithoutMale.Value, 0.01);
        Assert.Equal(Math.Pow(0.3, size), result.GroupsWithoutFemale.Value, 0.01);
        Assert.Equal(1 - Math.Pow(0.7, size - 1), result.Fertilized.Value.Mean, 0.01);
    }

    [Fact]
    public void A_cohort_has_the_sex_ratio_of_the_steady_population()
    {
        var (stock, curve) = (TwoSexAlleeTests.Elaborate.Without("uncertainty"), Fertilization.SexRatio(1.5));
        var simulated = stock.MatingGroups(int.MaxValue, curve, cohort: 100_000, draws: 100).Fertilized.Value;
        Assert.Equal(stock.Allee(curve, b0: 1).FertilizationAtB0.Value, simulated.Mean, 3 * simulated.StandardDeviation / Math.Sqrt(simulated.Count));
    }

    [Fact]
    public void Assorting_by_size_gives_the_largest_batches_the_largest_males()
    {
        double Fertilized(Mating mating) => Bigeye.MatingGroups(6, Fertilization.Algebraic(300), mating, draws: 100).Fertilized.Value.Mean;
        Assert.InRange(Fertilized(Mating.SizeAssorted) / Fertilized(Mating.Random), 1.05, 2);
    }

    [Fact]
    public void A_fish_alone_fertilizes_nothing()
    {
        var result = Bigeye.MatingGroups(1, AnyMale, draws: 10);
        Assert.Equal((0.0, 1.0), (result.EffectiveProductivity.Value.Mean, result.NonViable));
        Assert.Equal(1, result.GroupsWithoutMale.Value + result.GroupsWithoutFemale.Value, 1e-12);
    }

    [Fact]
    public void A_cohort_with_no_mature_fish_has_a_result()
    {
        var result = Bigeye.With("maturity.l50", 2000).MatingGroups(5, AnyMale, Mating.SizeAssorted, draws: 10);
        Assert.Equal((1.0, 1.0), (result.WithoutEggs, result.NonViable));
        Assert.Equal("no cohort had a mature fish", result.GroupsWithoutMale.Reason);
        Assert.False(result.Productivity.HasValue);
    }

    [Fact]
    public void The_seed_alone_fixes_the_numbers()
    {
        double Mean(long seed, int threads) => Noisy.MatingGroups(3, AnyMale, cohort: 50, draws: 600, seed: seed, threads: threads).EffectiveProductivity.Value.Mean;
        Assert.Equal(Mean(1, 1), Mean(1, 3));
        Assert.NotEqual(Mean(1, 1), Mean(2, 1));
    }

    [Fact]
    public void An_empty_group_is_refused() => Expect.Refusal(() => Bigeye.MatingGroups(0, AnyMale), "groupSize is 0");
}
