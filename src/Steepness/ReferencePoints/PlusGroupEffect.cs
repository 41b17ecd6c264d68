namespace Steepness;

/// <summary>
/// A plus group holds all older fish at the values of its first age, so they never grow. This finds what that does to the
/// reference points, by solving again with the older ages written out.
/// </summary>
internal static class PlusGroupEffect
{
    /// <summary>The relative change in F that is worth a warning.</summary>
    private const double Notable = 0.05;

    /// <summary>Below this relative gain in biomass or spawning output, the second solution is not worth its time.</summary>
    private const double Negligible = 0.03;

    /// <summary>Growth is carried on until survival times the growth still to come has fallen by e to this power.</summary>
    private const double Settled = 10;

    /// <summary>The warning, or null where the effect is small.</summary>
    public static string? Warning(ReferencePointsResult result)
    {
        var table = result.Table;
        if ((table.Uncut ?? WithGrowthCarriedOn(table)) is not { } longer)
        {
            return null;
        }

        var productivity = result.Productivity;
        var cohort = longer.CohortFor(result.Options.FAges);
        var equilibrium = new Equilibrium(cohort, productivity.Form, productivity.Replacement, productivity.R0);
        var name = result.Msy.HasValue ? "FMSY" : "F0.1";
        var own = result.Msy.HasValue ? result.Msy : result.F01;
        var other = result.Msy.HasValue ? equilibrium.Msy() : equilibrium.F01();
        if (!own.HasValue || !other.HasValue || Math.Abs((own.Value.F / other.Value.F) - 1) < Notable)
        {
            return null;
        }

        var effect = $"{name} would be {Rounded(other.Value.F)}, not {Rounded(own.Value.F)}, " +
            $"and unfished spawning output per recruit {Words.Number(longer.Spr0 / table.Spr0, 3)} times as much.";
        return table.Stock is null
            ? $"With the ages up to {longer.LastAge} kept, and a quantity's last value carried on where it has none, {effect}"
            : $"The plus group keeps the size of age {table.LastAge} for ever, though these fish are still growing. " +
                $"With growth carried on, {effect} Raise max_age, as with --set max_age={longer.LastAge}.";
    }

    /// <summary>Three digits, with the zeros that show them.</summary>
    private static string Rounded(double f)
    {
        var decimals = Math.Clamp(2 - (int)Math.Floor(Math.Log10(f)), 0, 12);
        return f.ToString($"F{decimals}", System.Globalization.CultureInfo.InvariantCulture);
    }

    private static AtAgeTable? WithGrowthCarriedOn(AtAgeTable table)
    {
        var canGrowOlder = table.Cohort.PlusGroup && table.LastAge < Parameters.OldestAge;
        if (table.Stock is not { } stock || !canGrowOlder || !MayMatter(table.Cohort))
        {
            return null;
        }

        var femaleGrowth = stock.Number(GrowthParameters.K);
        var slowestGrowth = Math.Min(femaleGrowth, stock.TryNumber(MaleParameters.K) ?? femaleGrowth);
        var years = Settled / (slowestGrowth + Math.Min(table.Females[^1].M, table.Cohort.MalesOrFemales[^1].M));
        var maxAge = Math.Min(Parameters.OldestAge, 10 * Math.Ceiling((table.LastAge + years) / 10));
        try
        {
            return StockTables.Of(stock.With(Parameters.MaxAge.Name, maxAge), matureMass: !table.CountsEggs);
        }
        catch (InputException)
        {
            // The stock's relationships need not hold at ages that it does not have.
            return null;
        }
    }

    /// <summary>Whether the last year's rate of growth, kept up for a fish's time in the plus group, would add much to the stock.</summary>
    private static bool MayMatter(Cohort cohort)
    {
        if (cohort.Females.Length < 2)
        {
            return true;
        }

        var with = cohort.At<Scalar>(0);
        var without = (cohort with { PlusGroup = false }).At<Scalar>(0);
        var olderShare = 1 - Math.Min(without.Biomass.Value / with.Biomass.Value, without.Spawning.Value / with.Spawning.Value);
        return olderShare * Math.Max(Gain(cohort.Females), Gain(cohort.MalesOrFemales)) > Negligible;
    }

    private static double Gain(AgeClass[] ages)
    {
        static double Rise(double before, double after) => after > before ? (after / before) - 1 : 0;
        var yearly = Math.Max(Rise(ages[^2].Weight, ages[^1].Weight), Rise(ages[^2].Spawning, ages[^1].Spawning));
        return yearly / (1 - Math.Exp(-ages[^1].M));
    }
}
