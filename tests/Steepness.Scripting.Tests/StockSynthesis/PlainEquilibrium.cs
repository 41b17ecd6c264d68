namespace Steepness.Scripting.Tests;

/// <summary>A stock at equilibrium.</summary>
internal sealed record PlainPoint(
    double Multiplier, double Spr, double Ssb, double DeadCatch, double RetainedCatch, double F, double Yield);

/// <summary>
/// Stock Synthesis's equilibrium, written plainly and sharing nothing with the engine but what the reader read.
/// </summary>
internal sealed class PlainEquilibrium(StockSynthesisReport report, bool oldSurvivalCurve = false)
{
    private readonly ModelLayout layout = report.Layout;
    private double? spr0;

    public double Parameter { get; init; } = report.Curve.Parameter;

    /// <summary>Whether bycatch fleets keep their F while the others' changes.</summary>
    public bool FixesBycatch { get; init; } = true;

    /// <summary>Whether MSY counts the catch of bycatch fleets.</summary>
    public bool CountsBycatch { get; init; } = true;

    /// <summary>F by fleet and season at a multiplier of 1.</summary>
    public double[][] RelativeF { get; init; } = report.RelativeF[0].F;

    public double SpawningTime { get; init; } = report.Layout.SpawningTime ?? 0;

    public double Spr0 => spr0 ??= Follow(null).Spawning;

    public PlainPoint At(double multiplier)
    {
        var totals = Follow(multiplier);
        var (ssb, recruits) = Balance(totals.Spawning);
        return new PlainPoint(
            multiplier, totals.Spawning / Spr0, ssb, recruits * totals.Dead, recruits * totals.Retained, F(multiplier, totals), recruits * totals.Counted);
    }

    public PlainPoint AtSpr(double spr) => Fall(point => point.Spr - spr);

    public PlainPoint AtSsb(double ssb) => Fall(point => point.Ssb - ssb);

    public PlainPoint Msy()
    {
        var high = 0.01;
        while (At(1.5 * high).Yield > At(high).Yield)
        {
            high *= 1.5;
        }

        var low = high / 1.5;
        high *= 1.5;
        for (var step = 0; step < 40; step++)
        {
            var third = (high - low) / 3;
            (low, high) = At(low + third).Yield < At(high - third).Yield ? (low + third, high) : (low, high - third);
        }

        return At(low);
    }

    private PlainPoint Fall(Func<PlainPoint, double> excess)
    {
        var (low, high) = (0.0, 0.01);
        while (excess(At(high)) > 0)
        {
            high *= 1.5;
        }

        for (var step = 0; step < 40; step++)
        {
            var middle = (low + high) / 2;
            (low, high) = excess(At(middle)) > 0 ? (middle, high) : (low, middle);
        }

        return At(low);
    }

    private (double Ssb, double Recruits) Balance(double spawningPerRecruit)
    {
        var curve = report.Curve;
        var (h, c) = (Parameter, curve.Shape);
        var anchor = curve.Ssb0 / curve.R0;
        var s = spawningPerRecruit / anchor;
        if (oldSurvivalCurve)
        {
            var wrong = 1 + (Math.Log(s) / Math.Pow(h * Math.Log(anchor), 1 / c));
            var survival = Math.Exp(h * Math.Log(anchor) * (1 - Math.Pow(wrong, c))) / anchor;
            return (wrong * curve.Ssb0, wrong * curve.Ssb0 * survival);
        }

        var stretched = 0.2 + ((h - 0.2) / 0.8 * (Math.Pow(0.2, 1 - c) - 0.2));
        var depletion = curve.Form switch
        {
            AssessedForm.Ricker => 1 + (Math.Log(s) / h),
            AssessedForm.Survival => Math.Pow(1 + (Math.Log(s) / (h * Math.Log(anchor))), 1 / c),
            AssessedForm.RickerPower => 1 - (0.8 * Math.Pow(Math.Log(1 / s) / Math.Log(5 * h), 1 / c)),
            AssessedForm.Shepherd => Math.Pow(
                ((5 * stretched * (1 - Math.Pow(0.2, c)) * s) - 1 + (5 * stretched * Math.Pow(0.2, c))) / ((5 * stretched) - 1), 1 / c),
            _ => ((4 * h * s) - 1 + h) / ((5 * h) - 1),
        };
        var ssb = depletion > 0 ? depletion * curve.Ssb0 : 0;
        return (ssb, ssb / spawningPerRecruit);
    }

    private double F(double multiplier, Totals totals)
    {
        var basis = report.FBasis;
        int[] ages = [.. Enumerable.Range(basis.FirstAge, basis.LastAge - basis.FirstAge + 1)];
        return basis.Measure switch
        {
            FMeasure.BiomassShare => totals.Dead / ages.Sum(age => totals.Biomass[age]),
            FMeasure.NumberShare => totals.Killed / ages.Sum(age => totals.Numbers[age]),
            FMeasure.SumOfFleets => Enumerable.Range(0, RelativeF.Length).Sum(fleet =>
                layout.SeasonLengths.Select((length, s) => FleetF(fleet, s, multiplier) * (layout.IsPope ? 1 : length))
                    .Sum()),
            FMeasure.PooledOverAges =>
                Math.Log(ages.Sum(age => totals.SurvivorsOfM[age]) / ages.Sum(age => totals.Numbers[age + 1])),
            _ => ages.Average(age => Math.Log(totals.SurvivorsOfM[age] / totals.Numbers[age + 1])),
        };
    }

    /// <summary>With no multiplier, nothing fishes.</summary>
    private double FleetF(int fleet, int season, double? multiplier)
    {
        var isFixed = FixesBycatch && layout.Fleets[fleet].IsBycatch && multiplier is not null;
        return RelativeF[fleet][season] * (isFixed ? 1 : multiplier ?? 0);
    }

    private Totals Follow(double? multiplier)
    {
        var totals = new Totals(layout.Ages);
        for (var morph = 0; morph < report.Biology.Morphs.Count; morph++)
        {
            Follow(morph, multiplier, totals);
        }

        return totals;
    }

    private void Follow(int morph, double? multiplier, Totals totals)
    {
        var fish = report.Biology.Morphs[morph];
        var settlement = fish.Morph.Settlement;
        var oldest = layout.Ages - 1;
        var alive = new double[layout.Areas];
        var lastZ = new double[layout.Areas];
        for (var year = 0; year <= 3 * oldest; year++)
        {
            var age = Math.Min(year, oldest);
            for (var season = 0; season < layout.Seasons; season++)
            {
                for (var area = 0; area < layout.Areas; area++)
                {
                    if (year == settlement.Age && season == settlement.Season)
                    {
                        alive[area] = settlement.Shares[area] * Math.Exp(fish.M[area][season][age] * settlement.Delay);
                    }

                    if (season == 0)
                    {
                        alive[area] /= year == 3 * oldest ? 1 - Math.Exp(-lastZ[area]) : 1;
                        var yearOfM = layout.SeasonLengths.Select((length, s) => length * fish.M[area][s][age]).Sum();
                        totals.Numbers[age] += alive[area];
                        totals.Biomass[age] += alive[area] * fish.Weight[age];
                        totals.SurvivorsOfM[age] += alive[area] * Math.Exp(-yearOfM);
                    }

                    lastZ[area] = Fish(morph, area, season, age, multiplier, alive[area], totals);
                    if (season == report.Biology.SpawningSeason)
                    {
                        totals.Spawning += alive[area] * Math.Exp(-lastZ[area] * SpawningTime) * fish.Fecundity[age];
                    }

                    alive[area] *= Math.Exp(-lastZ[area] * layout.SeasonLengths[season]);
                }

                if (fish.Movement is { } moves)
                {
                    var before = alive;
                    alive = [.. before.Select((_, to) => before.Select((count, from) => count * moves[season][from][to][age]).Sum())];
                }
            }
        }
    }

    /// <summary>Adds a season's catch, and returns Z per year.</summary>
    private double Fish(int morph, int area, int season, int age, double? multiplier, double alive, Totals totals)
    {
        double killing = 0, dead = 0, retained = 0, counted = 0;
        foreach (var (index, fleet) in report.Fishing.Fleets.Index().Where(fleet => fleet.Item.Fleet.Area == area))
        {
            var f = FleetF(index, season, multiplier);
            var taken = fleet.Catch[morph][season];
            killing += f * taken.Dead[age];
            dead += f * taken.DeadWeight[age];
            counted += CountsBycatch || !fleet.Fleet.IsBycatch ? f * taken.DeadWeight[age] : 0;
            retained += f * taken.RetainedWeight[age];
        }

        var m = report.Biology.Morphs[morph].M[area][season][age];
        var length = layout.SeasonLengths[season];
        var z = layout.IsPope ? m - (Math.Log(1 - killing) / length) : m + killing;
        var exposed = layout.IsPope ? alive * Math.Exp(-m * length / 2) : alive * (1 - Math.Exp(-z * length)) / z;
        totals.Killed += exposed * killing;
        totals.Dead += exposed * dead;
        totals.Counted += exposed * counted;
        totals.Retained += exposed * retained;
        return z;
    }

    private sealed class Totals(int ages)
    {
        public double Spawning { get; set; }

        public double Killed { get; set; }

        public double Dead { get; set; }

        public double Counted { get; set; }

        public double Retained { get; set; }

        public double[] Numbers { get; } = new double[ages];

        public double[] Biomass { get; } = new double[ages];

        public double[] SurvivorsOfM { get; } = new double[ages];
    }
}
