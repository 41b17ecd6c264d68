namespace Steepness;

/// <summary>The state that an assessed stock settles in under constant fishing, in the assessment's units.</summary>
public sealed record AssessmentPoint
{
    internal AssessmentPoint()
    {
    }

    /// <summary>Fishing mortality on the assessment's own basis; see <see cref="Assessment.FDefinition"/>.</summary>
    public Outcome<double> F { get; internal init; }

    /// <summary>What multiplies the relative F of each fleet that is not fixed.</summary>
    public double Multiplier { get; internal init; }

    /// <summary>The spawning potential ratio.</summary>
    public double Spr { get; internal init; }

    /// <summary>Spawning output, which may be biomass, eggs or pups.</summary>
    public double Ssb { get; internal init; }

    /// <summary>Spawning output over its unfished value.</summary>
    public double Depletion { get; internal init; }

    /// <summary>Recruits.</summary>
    public double Recruits { get; internal init; }

    /// <summary>The mass of all fish at the start of the year.</summary>
    public double Biomass { get; internal init; }

    /// <summary>
    /// What MSY is the greatest of: the dead catch, without any bycatch that the assessment leaves out of it.
    /// </summary>
    public double CountedCatch { get; internal init; }

    /// <summary>The catch of each fleet.</summary>
    public IReadOnlyList<FleetCatch> Fleets { get; internal init; } = [];

    /// <summary>Landings and dead discards, of all fleets.</summary>
    public double DeadCatch => Fleets.Sum(fleet => fleet.DeadCatch);

    /// <summary>Landings, of all fleets.</summary>
    public double Landings => Fleets.Sum(fleet => fleet.Landings);

    /// <summary>F, dead catch, spawning output and SPR.</summary>
    public override string ToString() =>
        $"F {F.Select(f => Words.Number(f))}, dead catch {Words.Number(DeadCatch)}, SSB {Words.Number(Ssb)}, " +
        $"SPR {Words.Number(Spr)}";
}
