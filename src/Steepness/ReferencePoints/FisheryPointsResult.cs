namespace Steepness;

/// <summary>The reference points of a <see cref="Steepness.Fishery"/>. Their yield is the catch that its layout names.</summary>
public sealed class FisheryPointsResult : IResult
{
    private readonly FisheryEquilibrium equilibrium;

    internal FisheryPointsResult(Fishery fishery, Productivity productivity, ReferencePointOptions options)
    {
        if (options.FAges is not null)
        {
            throw new InputException("A fishery's F multiplies the relative F of its fleets, so it cannot be a mean over ages.");
        }

        Productivity = productivity;
        var rule = productivity.Replacement.Select(replacement =>
            RecruitRule.Of(productivity.Form, replacement, productivity.R0.Value, fishery.Unfished.Spawning));
        equilibrium = new FisheryEquilibrium(fishery, rule);
        Unfished = equilibrium.Unfished();
        Msy = equilibrium.Msy();
        Points =
        [
            ("unfished", Unfished),
            ("msy", Msy),
            ("f0.1", equilibrium.F01()),
            ("fmax", equilibrium.Fmax()),
            ("crash", equilibrium.Crash()),
            .. equilibrium.Targets(options),
        ];
    }

    /// <summary>The fishery.</summary>
    public Fishery Fishery => equilibrium.Fishery;

    /// <summary>The stock with no fishing at all.</summary>
    public EquilibriumPoint Unfished { get; }

    /// <summary>The greatest equilibrium yield.</summary>
    public Outcome<EquilibriumPoint> Msy { get; }

    /// <summary>Every point by name: unfished, msy, f0.1, fmax, crash, and targets such as spr30 and b40.</summary>
    public IReadOnlyList<(string Name, Outcome<EquilibriumPoint> Point)> Points { get; }

    /// <inheritdoc/>
    public IReadOnlyList<string> Warnings => [.. Productivity.Warnings, .. ReferencePointsResult.PointWarnings(Points, Fishery.PeakSelectivity)];

    /// <inheritdoc/>
    public Provenance Provenance => new(null, [("fishery", Fishery.ToString()), .. Productivity.Settings]);

    internal Productivity Productivity { get; }

    /// <summary>The equilibrium at any F.</summary>
    /// <exception cref="InputException">F is negative or not a number.</exception>
    public EquilibriumPoint At(double f) => equilibrium.At(f);

    /// <summary>The equilibrium at a spawning potential ratio, such as 0.4; none if no F reaches it.</summary>
    /// <exception cref="InputException">The ratio is not between 0 and 1.</exception>
    public Outcome<EquilibriumPoint> AtSpr(double spr) => equilibrium.AtSpr(spr);

    /// <summary>The equilibrium at a share of unfished spawning biomass, such as 0.4; none if no F reaches it.</summary>
    /// <exception cref="InputException">The share is not between 0 and 1.</exception>
    public Outcome<EquilibriumPoint> AtDepletion(double depletion) => equilibrium.AtDepletion(depletion);

    /// <summary>The catch of each fleet at one of these equilibria; none without a steepness.</summary>
    /// <exception cref="InputException">The point's F is negative or too large to compute with.</exception>
    public Outcome<IReadOnlyList<FleetCatch>> Catches(EquilibriumPoint point) => equilibrium.Catches(point);
}
