namespace Steepness;

/// <summary>What a fleet does to the fish of one cell at a fishing mortality of 1.</summary>
/// <param name="Deaths">The mortality that it causes.</param>
/// <param name="DeadMass">That mortality times the mass of a fish that dies of it.</param>
/// <param name="LandedMass">The part of that which is landed.</param>
internal readonly record struct Removal(double Deaths, double DeadMass, double LandedMass);

/// <summary>A fleet. Its fishing mortality is the fishery's F times <see cref="RelativeF"/> times its selectivity, which is never rescaled.</summary>
/// <param name="Name">What results call it.</param>
/// <param name="Selectivity">The fish that it catches, whether it keeps them or not.</param>
public sealed record Fleet(string Name, Schedule Selectivity)
{
    /// <summary>Its F when the fishery's is 1, which may differ by season; by default 1.</summary>
    public Schedule RelativeF { get; init; } = 1;

    /// <summary>The mass of a fish in its catch; by default the group's <see cref="FishGroup.Weight"/>.</summary>
    public Schedule? CatchWeight { get; init; }

    /// <summary>The share of its catch that it lands; by default all.</summary>
    public Schedule Retention { get; init; } = 1;

    /// <summary>The share of its discards that die; by default all.</summary>
    public Schedule DiscardMortality { get; init; } = 1;

    /// <summary>The area that it fishes, counted from 0; by default every area.</summary>
    public int? Area { get; init; }

    /// <summary>Whether its F stays at <see cref="RelativeF"/> whatever the fishery's is, as a bycatch fleet's may.</summary>
    public bool IsFixed { get; init; }

    /// <summary>Whether its catch is part of the yield that MSY maximises; by default it is.</summary>
    public bool CountsInYield { get; init; } = true;

    /// <summary>Takes the place of selectivity, retention and weights, where discards by length give the dead and the landed different masses.</summary>
    internal Func<FishCell, Removal>? Removals { get; init; }

    /// <summary>What it does to a cell when the fishery's F is 1.</summary>
    internal Removal RemovalAt(FishCell cell, double stockWeight, ScheduleReader reader)
    {
        var relativeF = reader.Read(RelativeF, "The relative F", Name, cell);
        var unit = Removals?.Invoke(cell) ?? FromSchedules(cell, stockWeight, reader);
        var least = Math.Min(unit.Deaths, Math.Min(unit.DeadMass, unit.LandedMass));
        if (!ScheduleReader.Amounts.Contains(least))
        {
            throw new InputException($"The catch of {Words.Quote(Name)} at age {cell.Age} is negative, or not a number.");
        }

        return new Removal(relativeF * unit.Deaths, relativeF * unit.DeadMass, relativeF * unit.LandedMass);
    }

    private Removal FromSchedules(FishCell cell, double stockWeight, ScheduleReader reader)
    {
        var caught = reader.Read(Selectivity, "The selectivity", Name, cell);
        var kept = reader.Read(Retention, "The retention", Name, cell, Bounds.Share);
        var dying = reader.Read(DiscardMortality, "The discard mortality", Name, cell, Bounds.Share);
        var mass = CatchWeight is null ? stockWeight : reader.Read(CatchWeight, "The catch weight", Name, cell);
        var deaths = caught * (kept + ((1 - kept) * dying));
        return new Removal(deaths, deaths * mass, caught * kept * mass);
    }
}
