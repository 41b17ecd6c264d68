namespace Steepness;

/// <summary>How fishing takes fish within a season.</summary>
public enum CatchEquation
{
    /// <summary>F is a rate per year that competes with natural mortality all season.</summary>
    Baranov,

    /// <summary>F is the share of the fish that is taken at once, in the middle of the season.</summary>
    Pope,
}

/// <summary>The catch that MSY is the greatest of.</summary>
public enum YieldBasis
{
    /// <summary>The mass that is landed.</summary>
    Landings,

    /// <summary>The mass that dies, discards included, as in Stock Synthesis.</summary>
    DeadCatch,
}

/// <summary>The ages, seasons and areas of a <see cref="Fishery"/>. Seasons and areas count from 0, and fish age at the end of the last season.</summary>
/// <param name="FirstAge">The youngest age.</param>
/// <param name="LastAge">The oldest age.</param>
public sealed record FisheryLayout(int FirstAge, int LastAge)
{
    /// <summary>Whether the last age holds all older fish; by default it does.</summary>
    public bool PlusGroup { get; init; } = true;

    /// <summary>The length of each season, in years; by default one of a year.</summary>
    public IReadOnlyList<double> Seasons { get; init; } = [1];

    /// <summary>The number of areas; by default one.</summary>
    public int Areas { get; init; } = 1;

    /// <summary>The season in which fish spawn; by default the first.</summary>
    public int SpawningSeason { get; init; }

    /// <summary>The years of that season's mortality that come before spawning; by default none.</summary>
    public double SpawningTime { get; init; }

    /// <summary>The catch equation; by default Baranov's.</summary>
    public CatchEquation CatchEquation { get; init; }

    /// <summary>What counts as yield; by default landings.</summary>
    public YieldBasis Yield { get; init; }

    /// <summary>Whether the plus group is summed as Stock Synthesis sums it, which is exact only with one season and one area.</summary>
    internal bool ClosesAtThreeLifetimes { get; init; }

    internal int Ages => LastAge - FirstAge + 1;

    /// <summary>The number of steps in a life: one for each season of each age.</summary>
    internal int Steps => Ages * Seasons.Count;

    internal int StepOf(int age, int season) => ((age - FirstAge) * Seasons.Count) + season;

    internal int AgeAt(int step) => FirstAge + (step / Seasons.Count);

    internal int SeasonAt(int step) => step % Seasons.Count;

    internal void Validate()
    {
        const int mostSeasons = 52, mostAreas = 50;
        Bounds.Between(0, Parameters.OldestAge).Check("The first age", FirstAge);
        Bounds.Between(FirstAge, Parameters.OldestAge).Check("The last age", LastAge);
        Bounds.Between(1, mostSeasons).Check("The number of seasons", Seasons.Count);
        Bounds.Between(1, mostAreas).Check("The number of areas", Areas);
        Bounds.Between(0, Seasons.Count - 1).Check("The spawning season, counted from 0,", SpawningSeason);
        Bounds.Share.Check("The spawning time", SpawningTime, "in years");
        foreach (var length in Seasons)
        {
            Bounds.PositiveShare.Check("The length of a season", length, "in years");
        }

        // Lengths are often typed to two or three digits.
        if (Seasons.Sum() > 1.01)
        {
            throw new InputException($"The seasons last {Words.Number(Seasons.Sum())} years in all; they must fit in one.");
        }
    }
}
