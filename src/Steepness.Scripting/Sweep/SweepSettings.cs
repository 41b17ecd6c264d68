namespace Steepness.Scripting;

/// <summary>What to compute in each cell of a sweep.</summary>
public enum SweepAnalysis
{
    /// <summary>Age-structured reference points.</summary>
    Refpts,

    /// <summary>Steepness from the life history, without noise.</summary>
    Point,

    /// <summary>A Monte Carlo prior for steepness, from the same seed in every cell.</summary>
    Prior,

    /// <summary>Steepness, equilibria and the harvest that collapses the stock, under an Allee effect.</summary>
    Allee,
}

/// <summary>How each cell's stock is analysed.</summary>
internal sealed record SweepSettings(SweepAnalysis Analysis)
{
    /// <summary>Null for each cell's own, which lets Shepherd's n vary.</summary>
    public Recruitment? Recruitment { get; init; }

    public PopulationModel Model { get; init; }

    public DrawPlan Plan { get; init; } = DrawPlan.Default;

    public (int From, int To)? FAges { get; init; }

    public AlleeSweep Allee { get; init; } = AlleeSweep.Default;

    /// <summary>The B0 of an Allee model; null for the stock's.</summary>
    public double? B0 { get; init; }

    public IEnumerable<(string Name, object? Value)> Recorded => Analysis switch
    {
        SweepAnalysis.Refpts => [.. Curve, AgesSetting(FAges)],
        SweepAnalysis.Point => [.. Curve, ("model", Model)],
        SweepAnalysis.Prior => [.. Curve, ("model", Model), .. Plan.Settings],
        _ => [.. Curve, ("model", Model), ("b0", B0), .. Allee.Settings],
    };

    private IEnumerable<(string Name, object? Value)> Curve => Recruitment?.Settings ?? [];

    public static (string Name, object? Value) AgesSetting((int From, int To)? fAges) =>
        ("f_ages", fAges is { } ages ? $"{ages.From}-{ages.To}" : null);
}
