namespace Steepness;

/// <summary>Mortality, mass, spawning output and selectivity by age: all that per-recruit reference points need.</summary>
public sealed class AtAgeTable : IResult
{
    internal AtAgeTable(string name, int firstAge, Cohort cohort, bool countsEggs, IEnumerable<string> warnings, Stock? stock = null)
    {
        Name = name;
        FirstAge = firstAge;
        Cohort = cohort;
        CountsEggs = countsEggs;
        Warnings = [.. warnings];
        Stock = stock;
        if (cohort.PlusGroup && (Females[^1].M == 0 || Males is [.., { M: 0 }]))
        {
            throw new InputException(
                $"M is 0 at age {LastAge}, which is a plus group, so those fish would never die. " +
                "M must be above 0 there, or else have no plus group.");
        }

        var unfished = cohort.At<Scalar>(0);
        Require(unfished.Spawning.Value, "No fish ever spawns: maturity, weight or fecundity is 0 at every age that fish reach.");
        Require(unfished.YieldSlope.Value, "No fish is ever landed: selectivity or the weight of the catch is 0 at every age that fish reach.");
    }

    /// <summary>The name of the stock or of the file.</summary>
    public string Name { get; }

    /// <summary>The age of a recruit.</summary>
    public int FirstAge { get; }

    /// <summary>The oldest age.</summary>
    public int LastAge => FirstAge + Females.Count - 1;

    /// <summary>Females, or both sexes where they do not differ, from <see cref="FirstAge"/>.</summary>
    public IReadOnlyList<AgeClass> Females => Cohort.Females.AsReadOnly();

    /// <summary>Males; empty where they do not differ from females.</summary>
    public IReadOnlyList<AgeClass> Males => Cohort.Males.AsReadOnly();

    /// <inheritdoc/>
    public IReadOnlyList<string> Warnings { get; }

    /// <inheritdoc/>
    public Provenance Provenance => new(Stock, Settings);

    internal Cohort Cohort { get; }

    /// <summary>Unfished spawning output per recruit.</summary>
    internal double Spr0 => Cohort.At<Scalar>(0).Spawning.Value;

    /// <summary>Whether spawning output is fecundity, and not mature mass.</summary>
    internal bool CountsEggs { get; }

    internal Stock? Stock { get; }

    /// <summary>Which column or file served as what, and which years were averaged; null for a stock's table.</summary>
    internal string? Origin { get; init; }

    /// <summary>Whether selectivity is an assessment's F at age, so that an F of 1 is that fishing.</summary>
    internal bool SelectivityIsF { get; init; }

    /// <summary>The table with the old ages that the user left out, if there are any.</summary>
    internal AtAgeTable? Uncut { get; init; }

    /// <summary>Whether the shares of F and M before spawning are given by age.</summary>
    internal bool TimesSpawningByAge => Females.Any(age => (age.FBeforeSpawning ?? age.MBeforeSpawning) is not null);

    internal IEnumerable<(string Name, object? Value)> Settings =>
    [
        ("table", Stock is null ? Name : null),
        ("columns", Origin),
        ("plus_group", Cohort.PlusGroup),
        ("spawn_fraction", TimesSpawningByAge ? null : Cohort.SpawnFraction),
        ("female_share", Cohort.FemaleShare),
    ];

    /// <summary>The name and the ages.</summary>
    public override string ToString() => $"{Name}, ages {FirstAge} to {LastAge}{(Cohort.PlusGroup ? "+" : "")}";

    /// <summary>Whether F is, to the digits shown, the fishing mortality of the most exposed fish.</summary>
    internal static bool PeaksAtOne(Cohort cohort) => Math.Abs(cohort.PeakSelectivity - 1) < 5e-4;

    internal static double CheckSpawnFraction(double share) =>
        SpawningParameters.YearFraction.Bounds.Check("The spawn fraction", share, "as a share of the year");

    /// <summary>The rows of some ages, which must lie in the table and be fished.</summary>
    internal Range Rows((int From, int To) ages)
    {
        var stated = $"The ages for mean F are {ages.From} to {ages.To}";
        if (ages.From < FirstAge || ages.To > LastAge || ages.From > ages.To)
        {
            throw new InputException($"{stated}; they must run upwards, within {FirstAge} to {LastAge}.");
        }

        var rows = (ages.From - FirstAge)..(ages.To - FirstAge + 1);
        return Cohort.MeanSelectivity(rows) > 0
            ? rows
            : throw new InputException($"{stated}, and selectivity is 0 at all of them.");
    }

    /// <summary>The cohort with selectivity scaled so that F is the mean fishing mortality over some ages; as given without them.</summary>
    internal Cohort CohortFor((int From, int To)? fAges)
    {
        if (fAges is not { } ages)
        {
            return Cohort;
        }

        var mean = Cohort.MeanSelectivity(Rows(ages));
        AgeClass Scaled(AgeClass age) => age with
        {
            Selectivity = age.Selectivity / mean,
            DiscardSelectivity = age.DiscardSelectivity / mean,
        };
        return Cohort with { Females = [.. Females.Select(Scaled)], Males = [.. Males.Select(Scaled)] };
    }

    private static void Require(double perRecruit, string refusal)
    {
        if (perRecruit is not (> 1e-100 and < 1e100))
        {
            throw new InputException(perRecruit < 1
                ? refusal
                : "The weights, fecundities or selectivities are too large to compute with. Give them in a larger unit.");
        }
    }
}
