namespace Steepness;

/// <summary>Observed shares of fertilized eggs.</summary>
/// <param name="Biomass">The biomass at each observation or, for the sex-ratio form, males over females.</param>
/// <param name="Shares">The share of eggs that was fertilized.</param>
internal sealed record FertilizationData(double[] Biomass, double[] Shares)
{
    /// <summary>What the reader of their table skipped or guessed.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>Where they came from.</summary>
    public IReadOnlyList<(string Name, object? Value)> Settings { get; init; } = [];
}
