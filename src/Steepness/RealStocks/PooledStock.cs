namespace Steepness;

/// <summary>One stock's estimates of steepness in a meta-analysis.</summary>
public sealed class PooledStock
{
    internal PooledStock(string name, string? species, MedianAndRange own, MedianAndRange shrunken, bool isBoundedAbove)
    {
        Name = name;
        Species = species;
        Own = own;
        Shrunken = shrunken;
        IsBoundedAbove = isBoundedAbove;
    }

    /// <summary>The stock's name.</summary>
    public string Name { get; }

    /// <summary>Its species, if that was given.</summary>
    public string? Species { get; }

    /// <summary>Steepness from its own data alone, under a flat prior from 0.2 to 1.</summary>
    public MedianAndRange Own { get; }

    /// <summary>Steepness from its own data and the other stocks'.</summary>
    public MedianAndRange Shrunken { get; }

    /// <summary>Whether its data rule out a steepness of 1, by a likelihood ratio at the 5% level.</summary>
    public bool IsBoundedAbove { get; }

    /// <summary>The pairs of its series, or the points of its profile.</summary>
    public int Points { get; internal init; }

    /// <summary>The power on its likelihood in the pooled prior.</summary>
    public double Weight { get; internal init; } = 1;

    /// <summary>Its name and estimates.</summary>
    public override string ToString() => $"{Name}: {Own} alone, {Shrunken} shrunken";
}
