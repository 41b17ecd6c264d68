namespace Steepness;

/// <summary>The catch of one fleet in a year.</summary>
/// <param name="Fleet">Its name.</param>
/// <param name="Landings">The mass that it lands.</param>
/// <param name="DeadCatch">The mass that it kills, discards included.</param>
/// <param name="DeadNumbers">The number of fish that it kills.</param>
public readonly record struct FleetCatch(string Fleet, double Landings, double DeadCatch, double DeadNumbers)
{
    internal FleetCatch Times(double factor) => new(Fleet, factor * Landings, factor * DeadCatch, factor * DeadNumbers);
}

/// <summary>What one recruit gives over its life at a constant F, which is also a year of the equilibrium for each recruit.</summary>
public sealed class FisheryState
{
    private readonly FisheryLayout layout;
    private readonly GroupState[] groups;

    internal FisheryState(Fishery fishery, GroupState[] groups)
    {
        layout = fishery.Layout;
        this.groups = groups;
        Spawning = groups.Sum(group => group.Spawning);
        Biomass = groups.Sum(group => group.Biomass);
        Catches = [.. fishery.Fleets.Select((fleet, index) => Total(fleet.Name, index))];
        var counted = Catches.Where((_, index) => fishery.Fleets[index].CountsInYield);
        Yield = counted.Sum(fleet => layout.Yield == YieldBasis.Landings ? fleet.Landings : fleet.DeadCatch);
    }

    /// <summary>Spawning output.</summary>
    public double Spawning { get; }

    /// <summary>The mass of all fish at the start of the year.</summary>
    public double Biomass { get; }

    /// <summary>The catch that MSY maximises.</summary>
    public double Yield { get; }

    /// <summary>The catch of each fleet, in the fishery's order.</summary>
    public IReadOnlyList<FleetCatch> Catches { get; }

    /// <summary>The fish in a cell at the start of its season. The plus group is pooled.</summary>
    /// <exception cref="InputException">The fishery has no such cell.</exception>
    public double Numbers(FishCell cell) => GroupOf(cell).Numbers[layout.StepOf(cell.Age, cell.Season), cell.Area];

    /// <summary>Their total mortality during that season, per year.</summary>
    /// <exception cref="InputException">The fishery has no such cell.</exception>
    public double Mortality(FishCell cell)
    {
        var hazard = GroupOf(cell).Hazards[layout.StepOf(cell.Age, cell.Season), cell.Area];
        return hazard / layout.Seasons[cell.Season];
    }

    private FleetCatch Total(string name, int fleet) => new(
        name,
        groups.Sum(group => group.Taken[fleet].LandedMass),
        groups.Sum(group => group.Taken[fleet].DeadMass),
        groups.Sum(group => group.Taken[fleet].Deaths));

    private GroupState GroupOf(FishCell cell)
    {
        Bounds.Between(layout.FirstAge, layout.LastAge).Check("The age", cell.Age);
        Bounds.Between(0, layout.Seasons.Count - 1).Check("The season", cell.Season);
        Bounds.Between(0, layout.Areas - 1).Check("The area", cell.Area);
        return groups[Bounds.Between(0, groups.Length - 1).Check("The group", cell.Group)];
    }
}

/// <summary>One group's part of a <see cref="FisheryState"/>. Numbers and hazards go by step and area, and what is taken by fleet.</summary>
internal sealed record GroupState(double[,] Numbers, double[,] Hazards, double Spawning, double Biomass, Removal[] Taken);
