using System.Runtime.CompilerServices;

namespace Steepness;

/// <summary>The fish of one age and sex.</summary>
/// <param name="M">Natural mortality, per year.</param>
/// <param name="Weight">Mass at the start of the year.</param>
/// <param name="CatchWeight">Mass in the catch.</param>
/// <param name="Spawning">Spawning output of one fish, mature or not: mass times maturity, or eggs. It is 0 for males.</param>
/// <param name="Selectivity">The mortality from landings at F = 1.</param>
/// <param name="DiscardSelectivity">The mortality from discards at F = 1.</param>
public readonly record struct AgeClass(
    double M, double Weight, double CatchWeight, double Spawning, double Selectivity, double DiscardSelectivity)
{
    /// <summary>The share of the year's fishing mortality that comes before spawning; null where the table's one share holds.</summary>
    public double? FBeforeSpawning { get; init; }

    /// <summary>The share of the year's natural mortality that comes before spawning; null where the table's one share holds.</summary>
    public double? MBeforeSpawning { get; init; }

    internal double TotalSelectivity => Selectivity + DiscardSelectivity;
}

/// <summary>What one recruit gives over its life at an F. The slopes are derivatives with respect to F.</summary>
internal readonly record struct PerRecruit<T>(T Spawning, T SpawningSlope, T Yield, T YieldSlope, T Biomass);

/// <summary>The fast path of <see cref="Fishery"/>, for one fleet, season and area: it takes a vector of F at once, and gives exact slopes.</summary>
/// <param name="Females">Females, from the age of recruitment.</param>
/// <param name="Males">Males; empty where they live and are caught as females are.</param>
/// <param name="FemaleShare">The share of recruits that spawn.</param>
/// <param name="SpawnFraction">The share of a year's mortality that comes before spawning.</param>
/// <param name="PlusGroup">Whether the last age holds all older fish.</param>
internal sealed record Cohort(AgeClass[] Females, AgeClass[] Males, double FemaleShare, double SpawnFraction, bool PlusGroup)
{
    // Under heavy fishing the sums end after a few ages, before the slow arithmetic of numbers near underflow.
    private const double Extinct = 1e-200;

    /// <summary>The fishing mortality that under 1% of fish live through in a year.</summary>
    public const double ImplausibleMortality = 5;

    /// <summary>The ages that males live by: their own, or else the females'.</summary>
    public AgeClass[] MalesOrFemales => Males.Length > 0 ? Males : Females;

    /// <summary>The fishing mortality of the most exposed fish at F = 1.</summary>
    public double PeakSelectivity => Math.Max(Peak(Females), Peak(Males));

    /// <summary>The F at which under 1% of the most exposed fish live through a year.</summary>
    public double ImplausibleF => ImplausibleMortality / PeakSelectivity;

    public static double CheckF(double f) => Bounds.NonNegative.Below(1e150).Check("F", Bounds.NonNegative.Check("F", f, "per year"));

    /// <summary>The mean share that is alive during a year, (1 − e^−Z)/Z, without cancellation near Z = 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T MeanSurvival<T>(T mortality, T survival, T inverseMortality)
        where T : unmanaged, ILanes<T> => T.Select(
        mortality < 1e-3,
        T.MultiplyAdd(T.MultiplyAdd(T.MultiplyAdd(mortality, -1.0 / 24, 1.0 / 6), mortality, -0.5), mortality, 1),
        (1 - survival) * inverseMortality);

    /// <summary>One equilibrium evaluation; with several lanes, one for the F in each.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public PerRecruit<T> At<T>(T f)
        where T : unmanaged, ILanes<T>
    {
        var females = Follow(Females, f);
        var males = Males.Length == 0 ? females : Follow(Males, f);
        T female = FemaleShare, male = 1 - FemaleShare;
        return new(
            female * females.Spawning,
            female * females.SpawningSlope,
            (female * females.Yield) + (male * males.Yield),
            (female * females.YieldSlope) + (male * males.YieldSlope),
            (female * females.Biomass) + (male * males.Biomass));
    }

    /// <summary>The plain mean, over some ages and both sexes, of fishing mortality at F = 1.</summary>
    public double MeanSelectivity(Range ages)
    {
        var sum = 0.0;
        var (first, count) = ages.GetOffsetAndLength(Females.Length);
        for (var age = first; age < first + count; age++)
        {
            sum += Females[age].TotalSelectivity + MalesOrFemales[age].TotalSelectivity;
        }

        return sum / (2 * count);
    }

    private static double Peak(AgeClass[] ages)
    {
        var peak = 0.0;
        foreach (ref readonly var age in ages.AsSpan())
        {
            peak = age.TotalSelectivity > peak ? age.TotalSelectivity : peak;
        }

        return peak;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private PerRecruit<T> Follow<T>(AgeClass[] ages, T f)
        where T : unmanaged, ILanes<T>
    {
        // Exposure is −d ln(alive)/dF.
        T alive = 1, exposure = 0;
        T spawning = 0, spawningSlope = 0, yield = 0, yieldSlope = 0, biomass = 0;
        for (var i = 0; i < ages.Length && T.Any(alive > Extinct); i++)
        {
            ref readonly var age = ref ages[i];
            T selectivity = age.TotalSelectivity;
            var fishing = f * selectivity;
            var mortality = fishing + (age.M + LaneMath.Tiny);
            var survival = T.Exp(-mortality);
            var inverse = 1 / mortality;
            var mean = MeanSurvival(mortality, survival, inverse);
            if (PlusGroup && i == ages.Length - 1)
            {
                var years = inverse / mean;
                alive *= years;
                exposure += selectivity * survival * years;
            }

            var earlyF = age.FBeforeSpawning ?? SpawnFraction;
            var earlyM = age.MBeforeSpawning ?? SpawnFraction;
            var spawned = alive * age.Spawning;
            if (earlyF > 0 || earlyM > 0)
            {
                spawned *= T.Exp(T.MultiplyAdd(fishing, -earlyF, -earlyM * age.M));
            }

            var landed = alive * (age.Selectivity * age.CatchWeight);
            spawning += spawned;
            spawningSlope -= spawned * T.MultiplyAdd(selectivity, earlyF, exposure);
            yield += landed * f * mean;
            yieldSlope += landed * ((mean * (1 - (f * exposure))) + (fishing * inverse * (survival - mean)));
            biomass += alive * age.Weight;
            alive *= survival;
            exposure += selectivity;
        }

        return new(spawning, spawningSlope, yield, yieldSlope, biomass);
    }
}
