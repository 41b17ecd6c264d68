namespace Steepness;

/// <summary>The share of the fish in a cell that is in another area, or still in their own, when the season ends.</summary>
/// <param name="from">The fish.</param>
/// <param name="toArea">The area, counted from 0.</param>
public delegate double Movement(FishCell from, int toArea);

/// <summary>Fish that live alike: one sex of one growth pattern.</summary>
/// <param name="Name">What messages call them.</param>
/// <param name="Share">Their share of the recruits. With several areas it is the share that settles in each; see <see cref="Schedule.ByArea"/>.</param>
/// <param name="M">Natural mortality, per year.</param>
/// <param name="Weight">Mass at the start of the season.</param>
/// <param name="Spawning">The spawning output of one fish, mature or not: mass times maturity, or eggs. It is 0 for males.</param>
public sealed record FishGroup(string Name, Schedule Share, Schedule M, Schedule Weight, Schedule Spawning)
{
    /// <summary>The age at which their recruits arrive; by default the fishery's first.</summary>
    public int? SettlementAge { get; init; }

    /// <summary>The season at whose start they arrive; by default the first.</summary>
    public int SettlementSeason { get; init; }

    /// <summary>How they move after each season; by default they stay.</summary>
    public Movement? Movement { get; init; }

    /// <summary>The years of fishing mortality before spawning, in place of the layout's <see cref="FisheryLayout.SpawningTime"/>.</summary>
    public Schedule? FBeforeSpawning { get; init; }

    /// <summary>The years of natural mortality before spawning, in place of the layout's <see cref="FisheryLayout.SpawningTime"/>.</summary>
    public Schedule? MBeforeSpawning { get; init; }
}
