namespace Steepness.Scripting;

/// <summary>Values at age that can be computed with, but look wrong.</summary>
internal static class AtAgeWarnings
{
    /// <summary>Weights in the catch and in the stock never differ by this factor, but grams and kilograms do.</summary>
    private const double UnitsApart = 30;

    public static IEnumerable<string> Of(AtAgeRoles roles, Cohort cohort, Stretch ages)
    {
        if (roles.Females.Weight is null)
        {
            yield return "There is no weight, so yield and biomass are numbers of fish.";
        }

        var mostMature = ages.Each.Max(roles.Spawning.TryAt);
        if (roles.SpawnerWeight is not null && mostMature is > 0 and < 0.05)
        {
            yield return $"At most {Words.Percent(mostMature.Value)} are mature at any age. " +
                $"If {Words.Quote(roles.Spawning.Series.Label ?? roles.Spawning.Series.File)} holds shares from 0 to 1, " +
                "take the % out of its heading.";
        }

        if (cohort.PeakSelectivity > 10)
        {
            yield return $"Selectivity peaks at {Words.Number(cohort.PeakSelectivity)}, and F multiplies it as given. " +
                "If it is in percent, put (%) in its heading.";
        }

        var selectivity = roles.Females.Selectivity.Series;
        if (cohort.PeakSelectivity < 0.05 && Unit.Read(selectivity.Unit).IsPercent)
        {
            yield return $"Selectivity peaks at {Words.Percent(cohort.PeakSelectivity)}, and F multiplies it as given. " +
                $"If {Words.Quote(selectivity.Label ?? selectivity.File)} holds shares from 0 to 1, " +
                "take the % out of its heading.";
        }

        // An ogive's tail is never quite 0, so only a share that could matter is named.
        var recruitsShare = cohort.Females[0].Spawning * cohort.FemaleShare / cohort.At<Scalar>(0).Spawning.Value;
        if (ages.From == 0 && (recruitsShare > 1e-4 || (roles.SpawnerWeight is not null && roles.Spawning.TryAt(0) >= 0.01)))
        {
            yield return "Fish are mature at age 0, so they spawn before they exist: " +
                "they are the offspring of that same spawning. " +
                $"That protects the stock from fishing and raises FMSY. Set {roles.Spawning.Quantity.Name} to 0 at age 0, " +
                "or number the ages from 1 if the first holds one-year-olds.";
        }

        int[] weightless = [.. ages.Each.Where(age => IsWeightless(roles, cohort.Females[age - ages.From], age))];
        if (weightless.Length > 0)
        {
            yield return $"Fish that are mature or caught weigh 0 at {AtAgeSpan.Ages(weightless)}, " +
                "so they add nothing to SSB or yield. " +
                "If that 0 is a missing value, fill it in.";
        }

        var weighed = cohort.Females.Where(age => age.Weight > 0 && age.CatchWeight > 0);
        double[] ratios = [.. weighed.Select(age => age.CatchWeight / age.Weight)];
        if (ratios.Length > 0 && (ratios.Min() > UnitsApart || ratios.Max() < 1 / UnitsApart))
        {
            yield return $"Fish in the catch weigh {Words.Number(ratios[^1], 2)} times what those in the stock do, " +
                "so the two weights " +
                "are most likely in different units. No F depends on that, but yield and SSB then have different units.";
        }
    }

    private static bool IsWeightless(AtAgeRoles roles, AgeClass fish, int age)
    {
        var spawnsNothing = roles.SpawnerWeight is not null && fish.Spawning == 0 && roles.Spawning.TryAt(age) >= 0.01;
        return spawnsNothing || (fish.CatchWeight == 0 && fish.Selectivity > 0);
    }
}
