namespace Steepness;

/// <summary>The fish of one sex, followed from year to year.</summary>
internal sealed class NumbersAtAge
{
    private readonly Cohort cohort;
    private readonly AgeClass[] ages;
    private readonly double share;
    private readonly double[] alive;

    /// <summary>Last year's fish that are still in the first age, as they are when it is also the plus group.</summary>
    private double stayed;

    /// <summary>The equilibrium at the start of a year, before its recruits arrive.</summary>
    /// <param name="cohort">The cohort that the sex belongs to.</param>
    /// <param name="ages">The sex's own ages.</param>
    /// <param name="share">Its share of the recruits.</param>
    /// <param name="recruits">The recruits of both sexes in each earlier year.</param>
    /// <param name="f">Fishing mortality in each earlier year.</param>
    public NumbersAtAge(Cohort cohort, AgeClass[] ages, double share, double recruits, double f)
    {
        this.cohort = cohort;
        this.ages = ages;
        this.share = share;
        alive = Survivorship.AtAge(share * recruits, [.. ages.Select((_, age) => Mortality(age, f))], cohort.PlusGroup);
        LiveThroughYear(f);
    }

    public double Biomass => alive.Select((count, age) => count * ages[age].Weight).Sum();

    /// <summary>Sets this year's recruits of both sexes, in place of any that were set before.</summary>
    public void Recruit(double recruits) => alive[0] = stayed + (share * recruits);

    public double SpawningOfOne(int age, double f)
    {
        var fish = ages[age];
        var natural = fish.M * (fish.MBeforeSpawning ?? cohort.SpawnFraction);
        var fishing = f * fish.TotalSelectivity * (fish.FBeforeSpawning ?? cohort.SpawnFraction);
        return fish.Spawning * Math.Exp(-natural - fishing);
    }

    public double Spawning(double f) => alive.Select((count, age) => count * SpawningOfOne(age, f)).Sum();

    public double Landings(double f) => alive.Select((count, age) =>
    {
        var mortality = Mortality(age, f) + LaneMath.Tiny;
        var meanSurvival = Cohort.MeanSurvival<Scalar>(mortality, Math.Exp(-mortality), 1 / mortality).Value;
        return count * ages[age].CatchWeight * f * ages[age].Selectivity * meanSurvival;
    }).Sum();

    /// <summary>Moves the survivors on to the start of next year.</summary>
    public void LiveThroughYear(double f)
    {
        var younger = 0.0;
        for (var age = 0; age < alive.Length; age++)
        {
            (alive[age], younger) = (younger, alive[age] * Math.Exp(-Mortality(age, f)));
        }

        alive[^1] += cohort.PlusGroup ? younger : 0;
        stayed = alive[0];
    }

    private double Mortality(int age, double f) => ages[age].M + (f * ages[age].TotalSelectivity);
}
