namespace Steepness;

/// <summary>One of an assessment's own reference points. What it does not print is null.</summary>
/// <param name="F">Fishing mortality, on the assessment's basis.</param>
/// <param name="Spr">The spawning potential ratio.</param>
/// <param name="Ssb">Spawning output.</param>
/// <param name="DeadCatch">Landings and dead discards.</param>
/// <param name="RetainedCatch">Landings.</param>
public sealed record ReportedPoint(double? F, double? Spr, double? Ssb, double? DeadCatch, double? RetainedCatch)
{
    /// <summary>The SPRs and depletions that can be searched for.</summary>
    internal static Bounds Shares => Bounds.Between(1e-9, 1 - 1e-9);

    internal bool IsWhole => F > 0 && Shares.Contains(Spr ?? 0) && Ssb > 0 && DeadCatch > 0;
}

/// <summary>An assessment's own reference points, as it printed them.</summary>
/// <param name="UnfishedSsb">Unfished spawning output.</param>
/// <param name="UnfishedRecruits">Unfished recruitment.</param>
public sealed record ReportedPoints(double UnfishedSsb, double UnfishedRecruits)
{
    /// <summary>What it calls MSY, which may be a proxy.</summary>
    public ReportedPoint? Msy { get; init; }

    /// <summary>The point at its SPR target.</summary>
    public ReportedPoint? SprTarget { get; init; }

    /// <summary>The point at its biomass target.</summary>
    public ReportedPoint? BiomassTarget { get; init; }

    /// <summary>The point at F0.1, which takes the place of the biomass target.</summary>
    public ReportedPoint? F01 { get; init; }

    /// <summary>Its own words for how it found MSY.</summary>
    public string? MsyBasis { get; init; }
}
