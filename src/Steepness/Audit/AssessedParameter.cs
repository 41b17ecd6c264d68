namespace Steepness;

/// <summary>A parameter as an assessment treats it.</summary>
/// <param name="Label">Its name in the assessment.</param>
/// <param name="Value">Its fixed or estimated value.</param>
/// <param name="IsFixed">Whether the run held it at that value.</param>
public sealed record AssessedParameter(string Label, double Value, bool IsFixed)
{
    /// <summary>
    /// Whether it may be an estimate, held only in this run. Stock Synthesis's -stopph 0 holds every parameter.
    /// </summary>
    public bool MayBeEstimate { get; init; }

    /// <summary>Its lower bound.</summary>
    public double? Lower { get; init; }

    /// <summary>Its upper bound.</summary>
    public double? Upper { get; init; }

    /// <summary>The standard error of its estimate, where the run computed one.</summary>
    public double? StandardError { get; init; }

    /// <summary>The kind of its prior, such as Full_Beta; null if it has none.</summary>
    public string? Prior { get; init; }

    /// <summary>The prior's first setting, which for most kinds is its mean.</summary>
    public double? PriorMean { get; init; }

    /// <summary>The prior's second setting, which for most kinds is its standard deviation.</summary>
    public double? PriorSd { get; init; }
}
