namespace Steepness;

/// <summary>Reference points with several fleets, seasons, areas or growth patterns.</summary>
public static class FisheryAnalyses
{
    /// <summary>The reference points of a fishery.</summary>
    /// <param name="fishery">The fishery.</param>
    /// <param name="steepness">Steepness. Without it there are only per-recruit points.</param>
    /// <param name="r0">Unfished recruitment; by default 1.</param>
    /// <param name="recruitment">The density dependence; by default Beverton-Holt.</param>
    /// <param name="options">The targets.</param>
    /// <exception cref="InputException">A value is out of range, or the options ask for F as a mean over ages.</exception>
    public static FisheryPointsResult ReferencePoints(
        this Fishery fishery,
        double? steepness = null,
        double? r0 = null,
        Recruitment? recruitment = null,
        ReferencePointOptions? options = null) =>
        new(fishery, Productivity.FromSteepness(recruitment ?? Recruitment.BevertonHolt, steepness, r0), options ?? new());

    /// <summary>The table as a fishery of one fleet, whose fish can be put under other fleets.</summary>
    public static Fishery ToFishery(this AtAgeTable table)
    {
        var cohort = table.Cohort;
        Schedule Of(AgeClass[] ages, Func<AgeClass, double> value) => Schedule.ByAge(ages.Select(value));
        Schedule OfBoth(Func<AgeClass, double> value) => Schedule.ByGroup(Of(cohort.Females, value), Of(cohort.MalesOrFemales, value));
        FishGroup Sex(string name, double share, AgeClass[] ages, Schedule spawning) =>
            new(name, share, Of(ages, age => age.M), Of(ages, age => age.Weight), spawning);

        var females = Sex("females", cohort.FemaleShare, cohort.Females, Of(cohort.Females, age => age.Spawning)) with
        {
            FBeforeSpawning = Of(cohort.Females, age => age.FBeforeSpawning ?? cohort.SpawnFraction),
            MBeforeSpawning = Of(cohort.Females, age => age.MBeforeSpawning ?? cohort.SpawnFraction),
        };
        var males = Sex("males", 1 - cohort.FemaleShare, cohort.MalesOrFemales, spawning: 0);
        var fleet = new Fleet("fishery", OfBoth(age => age.TotalSelectivity))
        {
            CatchWeight = OfBoth(age => age.CatchWeight),
            Retention = OfBoth(age => age.TotalSelectivity > 0 ? age.Selectivity / age.TotalSelectivity : 1),
        };
        var layout = new FisheryLayout(table.FirstAge, table.LastAge) { PlusGroup = cohort.PlusGroup };
        return new Fishery(layout, [females, males], [fleet], table.Name);
    }
}
