using CsCheck;

namespace Steepness.Tests;

/// <summary>Random at-age tables, and a plain version of their equilibrium that shares no code with the engine.</summary>
internal static class Tables
{
    public static readonly Gen<(Recruitment Form, double Steepness)> Curves = Gen.Select(
        Gen.OneOf(Gen.Const(Recruitment.BevertonHolt), Gen.Const(Recruitment.Ricker), Gen.Double[0.4, 2].Select(Recruitment.Shepherd)),
        Gen.Double[0.2, 6],
        (form, logReplacement) => (form, form.SteepnessAt(Math.Exp(logReplacement)).Value));

    /// <summary>Domed selectivity with a floor, which may peak below 1, under every convention.</summary>
    public static readonly Gen<AtAgeTable> Any = Gen.Int.Select(seed =>
    {
        var random = new Random(seed);
        double Between(double low, double high) => low + ((high - low) * random.NextDouble());
        var (firstAge, count, twoSexes) = (new[] { 0, 1, 3 }[random.Next(3)], random.Next(4, 25), random.Next(2) == 0);
        AgeClass[] Sex(bool spawns)
        {
            var (m, k, a50, peak, width) = (Between(0.05, 0.6), Between(0.08, 0.6), Between(0, 0.6 * count), Between(0, 0.7 * count), Between(0.5, 4));
            var (height, floor, discards) = (Between(0.3, 1), Math.Pow(10, Between(-4, -0.5)), random.Next(2) * Between(0, 0.5));
            return [.. Enumerable.Range(0, count).Select(age =>
            {
                double Mass(double time) => Math.Pow(1 - Math.Exp(-k * (time + 0.7)), 3);
                var selected = height * Math.Max(Math.Pow(2, -Math.Pow((age - peak) / width, 2)), age > peak ? floor : 0);
                var spawning = spawns ? Math.Pow(Mass(age), 1.2) / (1 + Math.Exp(a50 - age)) : 0;
                return new AgeClass(m * (1 + (1.0 / (age + 1))), Mass(age), Mass(age + 0.5), spawning, selected, age < 3 ? discards * selected : 0);
            })];
        }

        return Of(new Cohort(Sex(true), twoSexes ? Sex(false) : [], twoSexes ? 0.5 : 1, random.Next(2) * Between(0, 1), random.Next(2) == 0), firstAge);
    });

    public static AtAgeTable Of(Cohort cohort, int firstAge = 1) => new("test", firstAge, cohort, countsEggs: false, []);

    /// <summary>A table of one sex with a plus group, from rows of M, weight, maturity and selectivity.</summary>
    public static AtAgeTable Of(params (double M, double Weight, double Maturity, double Selectivity)[] rows) =>
        Of(new Cohort([.. rows.Select(row => new AgeClass(row.M, row.Weight, row.Weight, row.Weight * row.Maturity, row.Selectivity, 0))], [], 1, 0, true));

    /// <summary>Follows a recruit year by year; a plus group is its last row over and over.</summary>
    public static (double Spawning, double Yield, double Biomass) PerRecruit(AtAgeTable table, double f)
    {
        double spawning = 0, yield = 0, biomass = 0;
        var cohort = table.Cohort;
        foreach (var (ages, share, isFemale) in new[] { (table.Females, cohort.FemaleShare, true),
            (table.Males.Count > 0 ? table.Males : table.Females, 1 - cohort.FemaleShare, false) })
        {
            var alive = share;
            for (var age = 0; age < (cohort.PlusGroup ? ages.Count + 800 : ages.Count); age++)
            {
                var row = ages[Math.Min(age, ages.Count - 1)];
                var z = row.M + (f * (row.Selectivity + row.DiscardSelectivity));
                spawning += isFemale ? alive * Math.Exp(-z * cohort.SpawnFraction) * row.Spawning : 0;
                yield += alive * row.CatchWeight * f * row.Selectivity / z * (1 - Math.Exp(-z));
                biomass += alive * row.Weight;
                alive *= Math.Exp(-z);
            }
        }

        return (spawning, yield, biomass);
    }
}
