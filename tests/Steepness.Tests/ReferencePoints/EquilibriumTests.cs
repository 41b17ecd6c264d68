using CsCheck;

namespace Steepness.Tests;

public sealed class EquilibriumTests
{
    private static readonly Gen<ReferencePointsResult> Results =
        Gen.Select(Tables.Any, Tables.Curves, (table, curve) => table.ReferencePoints(curve.Steepness, 1000, curve.Form));

    private static readonly Stock Mangel = Stocks.Load("mangel-2013");

    [Theory]
    [InlineData(4, 2, 0.5, 0.171741, 0.489177)]
    [InlineData(6, 0.5, 0.7, 1.076207, 0.309968)]
    [InlineData(6, 2, 0.9, 1.004860, 0.142172)]
    [InlineData(9, 2, 0.9, 3.329843, 0.137054)]
    public void Mangels_stock_matches_an_independent_implementation(double a50, double spread, double steepness, double fmsy, double spr)
    {
        var msy = Mangel.With(("selectivity.a50", a50), ("selectivity.spread", spread)).ReferencePoints(steepness).Msy.Value;
        Assert.Equal(fmsy, msy.F, 1e-6);
        Assert.Equal(spr, msy.Spr, 1e-6);
    }

    [Fact]
    public void The_sums_match_a_plain_version_and_lie_on_the_stock_recruit_curve() => Expect.ForAll(Gen.Select(Results, Gen.Double[0, 1]), sample =>
    {
        var (result, f) = sample;
        var (point, plain) = (result.At(f), Tables.PerRecruit(result.Table, f));
        Expect.Relative(plain.Spawning, point.Spr * result.Spr0, 1e-11);
        Expect.Relative(plain.Yield * point.Recruits.Value, point.Yield.Value, 1e-11);
        Expect.Relative(plain.Biomass * point.Recruits.Value, point.Biomass.Value, 1e-11);
        var curve = StockRecruitCurve.FromSteepness(result.Recruitment, result.Steepness.Value, 1000, result.Unfished.Ssb.Value);
        Expect.Relative(curve.Recruits(point.Ssb.Value), point.Recruits.Value, 1e-9);
        Assert.Equal(curve.Replacement(plain.Spawning) > 1, point.Recruits.Value > 0);
    });

    [Fact]
    public void Every_point_meets_its_definition() => Expect.ForAll(Results, result =>
    {
        double Slope(double f) => (Tables.PerRecruit(result.Table, f + 1e-6).Yield - Tables.PerRecruit(result.Table, f - 1e-6).Yield) / 2e-6;
        Expect.Relative(0.1 * Slope(0), Slope(result.F01.Value.F), 1e-6);
        var replacement = result.Recruitment.ReplacementAt(result.Steepness.Value).Value;
        var floor = result.At(1e6).Spr;
        foreach (var (point, spr) in new[] { (result.AtSpr(0.35), 0.35), (result.Crash, 1 / replacement) }.Where(target => floor < target.Item2))
        {
            Expect.Relative(spr, Tables.PerRecruit(result.Table, point.Value.F).Spawning / result.Spr0, 1e-10);
        }

        Assert.Equal(result.At(1e7).Depletion.Value < 0.3 ? 0.3 : null, result.AtDepletion(0.3) is { HasValue: true } b30
            ? Math.Round(b30.Value.Depletion.Value, 10)
            : (double?)null);
    });

    [Fact]
    public void No_F_on_a_dense_grid_yields_more_than_Msy()
    {
        var several = 0;
        Expect.ForAll(Results, result =>
        {
            var scale = 1 / result.Table.Cohort.PeakSelectivity;
            EquilibriumPoint[] grid = [.. Enumerable.Range(-300, 901).Select(step => result.At(scale * Math.Pow(10, step / 100.0)))];
            foreach (var (best, values) in new[]
            {
                (result.Msy.Select(point => point.Yield.Value), grid.Select(point => point.Yield.Value).ToArray()),
                (result.Fmax.Select(point => point.YieldPerRecruit), grid.Select(point => point.YieldPerRecruit).ToArray()),
            })
            {
                Assert.True((best.HasValue ? best.Value : values[^1]) >= values.Max() * (1 - 1e-9), $"{best} against {values.Max()}");
                several += Enumerable.Range(1, values.Length - 2).Count(i => values[i] > values[i - 1] && values[i] > values[i + 1]) > 1 ? 1 : 0;
            }
        }, count: 500);
        Assert.True(several > 20, $"Only {several} curves had several peaks.");
    }

    [Theory]
    [InlineData(12, 0.1, 1)]
    [InlineData(100, 10, 1000)]
    public void Of_two_peaks_the_higher_is_found(double youngWeightInHundredths, double lowest, double highest)
    {
        // Heavy fishing takes the few selected young, light fishing the old; which pays depends on what the young weigh.
        var table = Tables.Of((0.2, 0.001, 0, 1e-4), (0.2, youngWeightInHundredths / 100, 0, 0.02), (0.2, 0.02, 1, 1), (0.2, 1, 1, 1), (0.2, 2, 1, 0.5));
        var result = table.ReferencePoints();
        double[] yields = [.. Enumerable.Range(-200, 700).Select(step => result.At(Math.Pow(10, step / 100.0)).YieldPerRecruit)];
        Assert.Equal(2, Enumerable.Range(1, yields.Length - 2).Count(i => yields[i] > yields[i - 1] && yields[i] > yields[i + 1]));
        Assert.InRange(result.Fmax.Value.F, lowest, highest);
    }

    [Fact]
    public void Every_vector_width_finds_the_same_peak() => Expect.ForAll(Results, result =>
    {
        var curve = new YieldCurve(result.Table.Cohort, result.Recruitment, result.Equilibrium.Replacement.Value);
        Assert.All([curve.Maximum<NativeLanes>(), curve.Maximum<WideLanes>()], f => Expect.Relative(curve.Maximum<Scalar>() ?? -1, f ?? -1, 1e-9));
    });

    [Fact]
    public void Solving_for_Msy_allocates_nothing()
    {
        var cohort = Mangel.ToAtAgeTable().Cohort;
        double? Solve() => new YieldCurve(cohort, Recruitment.BevertonHolt, 9).Maximum();
        Assert.NotNull(Solve());
        var before = GC.GetAllocatedBytesForCurrentThread();
        Solve();
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }

    [Fact]
    public void The_units_of_weight_and_fecundity_change_no_F_and_no_steepness() => Expect.ForAll(Gen.Select(Results, Gen.Double[-6, 6], Gen.Double[-6, 12]), sample =>
    {
        var (result, mass, eggs) = (sample.Item1, Math.Pow(10, sample.Item2), Math.Pow(10, sample.Item3));
        AgeClass[] Scaled(AgeClass[] ages) =>
            [.. ages.Select(age => age with { Weight = mass * age.Weight, CatchWeight = mass * age.CatchWeight, Spawning = eggs * age.Spawning })];
        var cohort = result.Table.Cohort;
        var curve = StockRecruitCurve.FromSteepness(result.Recruitment, result.Steepness.Value, 1000, eggs * result.Unfished.Ssb.Value);
        var other = Tables.Of(cohort with { Females = Scaled(cohort.Females), Males = Scaled(cohort.Males) }).ReferencePoints(curve);
        Expect.Relative(result.Steepness.Value, other.Steepness.Value, 1e-11);
        Expect.Relative(1000, other.Unfished.Recruits.Value, 1e-9);
        Assert.All(result.Points.Zip(other.Points), pair => Expect.Relative(FOf(pair.First.Point), FOf(pair.Second.Point), 1e-8));
    });

    [Fact]
    public void Fish_that_do_not_grow_and_die_slowly_follow_the_production_model() => Expect.ForAll(Gen.Select(Tables.Curves, Gen.Double[-7, -5]), sample =>
    {
        var ((form, steepness), m) = (sample.Item1, Math.Pow(10, sample.Item2));
        var (ages, production) = (Tables.Of((m, 1, 1, 1), (m, 1, 1, 1)).ReferencePoints(steepness, 1, form), new ProductionModel(steepness, m, form));

        // The models differ by terms of the order of Z, the mortality of one time step.
        var tolerance = m + production.Fcrash.Value;
        Expect.Relative(production.Fmsy.Value, ages.Msy.Value.F, tolerance);
        Expect.Relative(production.BmsyOverB0.Value, ages.Msy.Value.Depletion.Value, tolerance);
        Expect.Relative(production.Fcrash.Value, ages.Crash.Value.F, tolerance);
        Expect.Relative(production.FAtDepletion(0.4), ages.AtDepletion(0.4).Value.F, tolerance);
    });

    [Fact]
    public void F_multiplies_selectivity_as_given_unless_it_is_a_mean_over_ages()
    {
        (double, double, double, double)[] Rows(double peak) => [(0.3, 1, 0, 0.2 * peak), (0.2, 2, 0.5, 0.6 * peak), (0.2, 3, 1, peak), (0.2, 4, 1, peak)];
        var (full, half) = (Tables.Of(Rows(1)).ReferencePoints(0.7).Msy.Value, Tables.Of(Rows(0.5)));
        Expect.Relative(2 * full.F, half.ReferencePoints(0.7).Msy.Value.F, 1e-11);
        var mean = half.ReferencePoints(0.7, options: new() { FAges = (2, 3) }).Msy.Value;
        Expect.Relative(0.8 * full.F, mean.F, 1e-11);
        Expect.Relative(full.Yield.Value, mean.Yield.Value, 1e-11);
        Expect.Refusal(() => half.ReferencePoints(0.7, options: new() { FAges = (0, 3) }), "0 to 3", "within 1 to 4");
    }

    [Fact]
    public void A_stock_gives_its_males_fecundity_and_timing_to_the_table()
    {
        var stock = Stocks.Load("pacific-bluefin").With(
            ("min_age", 2), ("male_fraction", 0.4), ("male.linf", 250), ("male.mortality_ratio", 1.5), ("spawning.year_fraction", 0.3),
            ("selectivity.at_age", "0, 0, 0.5, 0.8"), ("fishery.discarded", 0.25), ("recruitment.b0", 5000));
        var table = stock.ToAtAgeTable();
        var (female, male) = (table.Females[5], table.Males[5]);
        Expect.Relative(stock.BatchFecundityAt(7) * stock.MaturityAt(7), female.Spawning, 1e-12);
        Expect.Relative(stock.WeightAt(7.5), female.CatchWeight, 1e-12);
        Expect.Relative(stock.With("growth.linf", 250).WeightAt(7), male.Weight, 1e-12);
        Assert.Equal((0.18, 0.6, 0.2), (Math.Round(male.M, 12), Math.Round(male.Selectivity, 12), Math.Round(male.DiscardSelectivity, 12)));

        // The sexes split at age 0, and males die faster in the two years before they recruit.
        var femaleShare = 0.6 / (0.6 + (0.4 * Math.Exp(-0.5 * (stock.MortalityAt(0) + stock.MortalityAt(1)))));

        // b0 is a mass even where spawning output is in eggs.
        var matureMass = femaleShare * Enumerable.Range(2, 29).Sum(age =>
            Math.Exp(-Enumerable.Range(2, age - 2).Sum(stock.MortalityAt) - (0.3 * stock.MortalityAt(age))) * stock.WeightAt(age) * stock.MaturityAt(age));
        Expect.Relative(5000 / matureMass, stock.ReferencePoints(0.8).Unfished.Recruits.Value, 1e-12);
    }

    private static double FOf(Outcome<EquilibriumPoint> point) => point.HasValue ? point.Value.F : -1;
}
