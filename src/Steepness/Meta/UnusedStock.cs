namespace Steepness;

/// <summary>A stock that a meta-analysis could not use.</summary>
/// <param name="Name">The stock's name.</param>
/// <param name="Reason">Why.</param>
public readonly record struct UnusedStock(string Name, string Reason);
