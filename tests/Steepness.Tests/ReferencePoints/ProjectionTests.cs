using CsCheck;

namespace Steepness.Tests;

public sealed class ProjectionTests
{
    [Fact]
    public void An_equilibrium_stays_where_it_is() => Expect.ForAll(Gen.Select(Tables.Any, Tables.Curves), sample =>
    {
        var result = sample.Item1.ReferencePoints(sample.Item2.Steepness, 500, sample.Item2.Form);
        var point = result.At(Math.Min(0.2, result.Crash.HasValue ? result.Crash.Value.F / 2 : 1));
        Assert.All(result.Project(Enumerable.Repeat(point.F, 5), startF: point.F).Years, year =>
        {
            Expect.Relative(point.Recruits.Value, year.Recruits, 1e-8);
            Expect.Relative(point.Ssb.Value, year.Ssb, 1e-8);
            Expect.Relative(point.Biomass.Value, year.Biomass, 1e-8);
            Expect.Relative(point.Yield.Value, year.Yield, 1e-8);
        });
    });

    [Fact]
    public void An_unfished_stock_settles_at_Msy_and_dies_out_beyond_Fcrash()
    {
        var result = Stocks.Load("kell-generic").ReferencePoints();
        Expect.Relative(result.Msy.Value.Yield.Value, result.Project(Enumerable.Repeat(result.Msy.Value.F, 300)).Years[^1].Yield, 1e-9);
        Assert.InRange(result.Project(Enumerable.Repeat(1.2 * result.Crash.Value.F, 600)).Years[^1].Ssb, 0, 1e-6);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(3)]
    public void Fishing_reaches_recruitment_as_many_years_later_as_the_first_age(int firstAge)
    {
        var cohort = Tables.Of((0.3, 1, 0, 1), (0.3, 2, 1, 1)).Cohort;
        var years = Tables.Of(cohort, firstAge).ReferencePoints(0.6).Project(Enumerable.Repeat(0.5, 8)).Years;

        // Spawning comes before fishing, so SSB first falls in year 2.
        Assert.Equal(2 + firstAge, years.First(year => year.Recruits < 1 - 1e-9).Year);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(0.01)]
    public void Recruits_that_spawn_at_age_0_lie_on_the_curve_even_after_a_collapse(double youngMaturity)
    {
        var result = Tables.Of(Tables.Of((0.3, 1, youngMaturity, 1), (0.3, 1, 1, 1)).Cohort, firstAge: 0).ReferencePoints(0.8);
        var curve = StockRecruitCurve.FromSteepness(Recruitment.BevertonHolt, 0.8, 1, result.Spr0);
        Assert.All(result.Project([50, 0, 0], startF: 50).Years, year => Expect.Relative(curve.Recruits(year.Ssb), year.Recruits, 1e-9));
    }

    [Fact]
    public void Bad_projections_are_refused()
    {
        var table = Tables.Of((0.3, 1, 0, 1), (0.3, 2, 1, 1));
        Expect.Refusal(() => table.ReferencePoints().Project([0.1]), "needs a steepness");
        Expect.Refusal(() => table.ReferencePoints(0.7).Project([0.1, -0.1]), "F is -0.1");
        Expect.Refusal(() => table.ReferencePoints(0.7).Project([]), "number of years");
    }
}
