namespace Steepness;

/// <summary>
/// The cohort model: groups of fish, in seasons and areas, under any number of fleets. Its F multiplies the F of every fleet that is not fixed.
/// </summary>
public sealed class Fishery
{
    // Shares are often typed to three digits.
    private const double MostRecruits = 1.001;

    private readonly GroupLife[] lives;

    /// <summary>Reads and checks every schedule.</summary>
    /// <param name="layout">The ages, seasons and areas.</param>
    /// <param name="fish">The groups of fish, whose shares of the recruits add up to at most 1.</param>
    /// <param name="fleets">The fleets.</param>
    /// <param name="name">What results call it.</param>
    /// <exception cref="InputException">A value is out of range, a schedule has the wrong length, or no fish ever spawns or is caught.</exception>
    public Fishery(FisheryLayout layout, IEnumerable<FishGroup> fish, IEnumerable<Fleet> fleets, string name = "Fishery")
        : this(layout, fish, fleets, name, MostRecruits)
    {
    }

    /// <param name="layout">The ages, seasons and areas.</param>
    /// <param name="fish">The groups of fish.</param>
    /// <param name="fleets">The fleets.</param>
    /// <param name="name">What results call it.</param>
    /// <param name="mostRecruits">The largest sum of the groups' shares, which an assessment may raise by the mortality that late settlers miss.</param>
    internal Fishery(FisheryLayout layout, IEnumerable<FishGroup> fish, IEnumerable<Fleet> fleets, string name, double mostRecruits)
    {
        Layout = layout with { Seasons = [.. layout.Seasons] };
        Layout.Validate();
        Name = name;
        Fish = [.. fish];
        Fleets = [.. fleets];
        var areas = Bounds.Between(0, Layout.Areas - 1);
        foreach (var fleet in Fleets)
        {
            areas.Check($"The area of {Words.Quote(fleet.Name)}, counted from 0,", fleet.Area ?? 0);
        }

        lives = [.. Fish.Select(LifeOf)];
        var shares = lives.Sum(life => life.Share);
        if (shares <= 0 || shares > mostRecruits)
        {
            throw new InputException(
                $"The shares of the recruits add up to {Words.Number(shares)} over all groups and areas; " +
                "they must be above 0 and at most 1.");
        }

        PeakSelectivity = lives.Max(life => life.PeakSelectivity);
        Unfished = State(0, fixedF: 0);
        if (Unfished.Spawning <= 0)
        {
            throw new InputException("No fish ever spawns: spawning output is 0 at every age that fish reach.");
        }

        if (PeakSelectivity <= 0 || PerRecruit(YieldSearch.Ladder[0] / PeakSelectivity).Yield <= 0)
        {
            throw new InputException("There is no yield at any F: selectivity, relative F, retention or weight is 0 wherever there are fish.");
        }
    }

    /// <summary>What results call it.</summary>
    public string Name { get; }

    /// <summary>The ages, seasons and areas.</summary>
    public FisheryLayout Layout { get; }

    /// <summary>The groups of fish.</summary>
    public IReadOnlyList<FishGroup> Fish { get; }

    /// <summary>The fleets.</summary>
    public IReadOnlyList<Fleet> Fleets { get; }

    /// <summary>The life of a recruit with no fishing at all, not even by the fixed fleets.</summary>
    public FisheryState Unfished { get; }

    /// <summary>The fishing mortality of the most exposed fish at F = 1.</summary>
    internal double PeakSelectivity { get; }

    /// <summary>The life of a recruit at a constant F.</summary>
    /// <exception cref="InputException">F is negative or not a number.</exception>
    public FisheryState PerRecruit(double f) => State(Cohort.CheckF(f), fixedF: 1);

    /// <summary>The name and the size of the model.</summary>
    public override string ToString()
    {
        var plus = Layout.PlusGroup ? "+" : "";
        return $"{Name}: ages {Layout.FirstAge} to {Layout.LastAge}{plus}; groups of fish: {Fish.Count}; " +
            $"seasons: {Layout.Seasons.Count}; areas: {Layout.Areas}; fleets: {Fleets.Count}";
    }

    private GroupLife LifeOf(FishGroup group, int index) =>
        new(Layout, group, Fleets, new ScheduleReader(Layout, index, Fish.Count));

    private FisheryState State(double f, double fixedF) => new(this, [.. lives.Select(life => life.At(f, fixedF))]);
}
