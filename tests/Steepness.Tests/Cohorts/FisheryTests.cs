using CsCheck;

namespace Steepness.Tests;

public class FisheryTests
{
    private static readonly FisheryLayout Ages = new(0, 8);
    private static readonly Schedule Weight = Schedule.OfAge(age => Math.Pow(1 - Math.Exp(-0.3 * (age + 1)), 3));
    private static readonly FishGroup Fish = new("fish", 1, 0.25, Weight, Schedule.OfAge(age => age >= 3 ? age : 0));
    private static readonly Fleet Trawl = new("trawl", Schedule.OfAge(age => Math.Min(age / 3.0, 1)));

    [Fact]
    public void The_fast_path_gives_every_point_of_the_full_model() => Expect.ForAll(Gen.Select(Tables.Any, Tables.Curves), drawn =>
    {
        var (table, (form, steepness)) = drawn;
        var fast = table.ReferencePoints(steepness, 1000, form);
        var full = table.ToFishery().ReferencePoints(steepness, 1000, form);
        foreach (var ((name, expected), (_, actual)) in fast.Points.Zip(full.Points))
        {
            Assert.True(expected.HasValue == actual.HasValue, $"{name}: {expected} against {actual}");
            if (expected.HasValue)
            {
                Expect.Relative(expected.Value.F, actual.Value.F, 1e-6);
                Expect.Relative(expected.Value.Yield.Value, actual.Value.Yield.Value, 1e-6);
                Expect.Relative(expected.Value.Biomass.Value, actual.Value.Biomass.Value, 1e-6);
            }
        }
    }, 40);

    [Theory]
    [InlineData(CatchEquation.Baranov)]
    [InlineData(CatchEquation.Pope)]
    public void Seasons_areas_and_discards_match_a_cohort_followed_for_centuries(CatchEquation equation)
    {
        double[] seasons = [0.25, 0.75];
        double M(int age, int area) => 0.1 + (0.3 / (age + 1)) + (0.05 * area);
        double Moving(FishCell from, int to) => to == from.Area ? 0.9 - (0.2 * from.Season * from.Area) : 0.1 + (0.2 * from.Season * from.Area);
        var layout = Ages with { Seasons = seasons, Areas = 2, SpawningSeason = 1, SpawningTime = 0.2, CatchEquation = equation };
        var fish = new FishGroup("fish", Schedule.ByArea(0.3, 0.7), Schedule.Of(cell => M(cell.Age, cell.Area)), 2, 5)
        {
            SettlementSeason = 1,
            Movement = Moving,
        };
        var trawl = Trawl with { Area = 1, RelativeF = Schedule.BySeason(1, 0.5), Retention = 0.8, DiscardMortality = 0.5, CatchWeight = 3 };
        var state = new Fishery(layout, [fish], [trawl]).PerRecruit(0.4);

        double[] alive = [0.3, 0.7];
        double spawning = 0, landings = 0;
        for (var step = 1; step < 1000; step++)
        {
            int age = Math.Min(step / 2, 8), season = step % 2;
            var next = new double[2];
            for (var area = 0; area < 2; area++)
            {
                double caught = area * 0.4 * (1 - (0.5 * season)) * Math.Min(age / 3.0, 1), m = M(age, area), years = seasons[season];
                var z = equation == CatchEquation.Pope ? m - (Math.Log(1 - (0.9 * caught)) / years) : m + (0.9 * caught);
                var exposed = equation == CatchEquation.Pope ? Math.Exp(-m * years / 2) : (1 - Math.Exp(-z * years)) / z;
                landings += alive[area] * exposed * caught * 0.8 * 3;
                spawning += season * alive[area] * 5 * Math.Exp(-0.2 * z);
                next[0] += alive[area] * Math.Exp(-z * years) * Moving(new(age, season, area, 0), 0);
                next[1] += alive[area] * Math.Exp(-z * years) * Moving(new(age, season, area, 0), 1);
            }

            alive = next;
        }

        Expect.Relative(spawning, state.Spawning, 1e-12);
        Expect.Relative(landings, state.Catches[0].Landings, 1e-12);
        Expect.Relative(landings * 0.9 / 0.8, state.Catches[0].DeadCatch, 1e-12);
    }

    [Fact]
    public void A_hockey_sticks_maximum_at_the_crash_is_found() => Expect.ForAll(Gen.Select(Tables.Any, Gen.Double[0.3, 0.9]), drawn =>
    {
        var (table, steepness) = drawn;
        var fast = table.ReferencePoints(steepness, recruitment: Recruitment.HockeyStick).Msy;
        var full = table.ToFishery().ReferencePoints(steepness, recruitment: Recruitment.HockeyStick).Msy;
        Assert.Equal(fast.HasValue, full.HasValue);
        if (fast.HasValue)
        {
            Expect.Relative(fast.Value.F, full.Value.F, 1e-4);
            Expect.Relative(fast.Value.Yield.Value, full.Value.Yield.Value, 1e-4);
        }
    }, 30);

    [Fact]
    public void Splitting_a_fleet_a_year_or_the_fish_changes_no_point()
    {
        var whole = new Fishery(Ages, [Fish], [Trawl]).ReferencePoints(0.7).Msy.Value;
        var parts = new Fishery(
            Ages with { Seasons = [0.25, 0.25, 0.5] },
            [Fish with { Share = 0.4 }, Fish with { Share = 0.6 }],
            [Trawl with { RelativeF = 0.25 }, Trawl with { RelativeF = 0.75 }]).ReferencePoints(0.7);

        Expect.Relative(whole.F, parts.Msy.Value.F, 1e-8);
        Expect.Relative(whole.Yield.Value / 4, parts.Catches(parts.Msy.Value).Value[0].Landings, 1e-8);
    }

    [Fact]
    public void A_fixed_fleet_outside_the_yield_acts_as_more_M_but_not_on_the_unfished_state()
    {
        var bycatch = new Fleet("bycatch", 1) { RelativeF = 0.1, IsFixed = true, CountsInYield = false };
        var fishery = new Fishery(Ages, [Fish], [Trawl, bycatch]);
        var higherM = new Fishery(Ages, [Fish with { M = 0.35 }], [Trawl]);

        Expect.Relative(higherM.PerRecruit(0.3).Yield, fishery.PerRecruit(0.3).Yield, 1e-12);
        Expect.Relative(new Fishery(Ages, [Fish], [Trawl]).Unfished.Spawning, fishery.Unfished.Spawning, 1e-12);
        Assert.Contains("already leave", fishery.ReferencePoints(0.7).AtSpr(0.9).Reason, StringComparison.Ordinal);
        Assert.Contains("even at an F of 0", fishery.ReferencePoints(0.21).Msy.Reason, StringComparison.Ordinal);
    }

    [Fact]
    public void The_priors_kernel_counts_the_same_spawners()
    {
        var stock = Stock.Create(
            ("max_age", 12), ("plus_group", true), ("growth.linf", 90), ("growth.k", 0.2), ("growth.t0", -0.5), ("weight.a", 1e-5), ("weight.b", 3),
            ("maturity.a50", 4), ("maturity.spread", 1), ("mortality.at_age", new[] { 0.6, 0.3, 0.2 }), ("spawning.eggs_per_gram", 50),
            ("spawning.interval_days", 5), ("spawning.season_days", 50), ("spawning.year_fraction", 0.3), ("early_life.survival", 1e-5));
        var kilograms = stock.ToAtAgeTable().ToFishery().Unfished.Spawning;
        Expect.Relative(1000 * kilograms * 50 * 10 * 1e-5, stock.Point().Replacement, 1e-12);
    }

    [Fact]
    public void A_wrong_schedule_is_named()
    {
        Expect.Refusal(() => new Fishery(Ages, [Fish with { M = new[] { 0.2, 0.2 } }], [Trawl]), "M of \"fish\"", "2 ages", "has 9");
        Expect.Refusal(() => new Fishery(Ages, [Fish], [Trawl with { Retention = 80 }]), "retention of \"trawl\" at age 0 is 80");
        Expect.Refusal(() => new Fishery(Ages with { Areas = 2 }, [Fish], [Trawl]), "add up to 2");
        Expect.Refusal(() => new Fishery(Ages with { Seasons = [6, 6] }, [Fish], [Trawl]), "season is 6", "in years");
        Expect.Refusal(() => new Fishery(Ages, [Fish with { Movement = (_, _) => 0.5 }], [Trawl]), "add up to 1");
        Expect.Refusal(() => new Fishery(Ages, [Fish], []), "no yield");
    }
}
