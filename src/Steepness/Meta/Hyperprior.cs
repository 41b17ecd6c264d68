namespace Steepness;

/// <summary>
/// What is believed of τ, the standard deviation of ln(replacement − 1) among stocks, before any are seen.
/// </summary>
public enum Hyperprior
{
    /// <summary>τ is uniform from 0 to 3.</summary>
    Uniform,

    /// <summary>
    /// τ has a density in proportion to τ^−12·exp(−2.5/τ²), which holds it near 0.7.
    /// With it, Thorson and Dorn's rockfish profiles give their published prior.
    /// </summary>
    ThorsonDorn,
}

/// <summary>The names and densities of the hyperpriors.</summary>
internal static class Hyperpriors
{
    public static IReadOnlyList<string> Names { get; } = ["uniform", "thorson-dorn"];

    public static string Name(this Hyperprior hyperprior) => Names[(int)hyperprior];

    /// <summary>The log density of τ, but for a constant.</summary>
    public static double LogDensity(this Hyperprior hyperprior, double spread) =>
        hyperprior == Hyperprior.Uniform ? 0 : (-12 * Math.Log(spread)) - (2.5 / (spread * spread));
}
