using Steepness.Scripting;

namespace Steepness.Interactive;

/// <summary>The names that a sweep's options take, by the word after <c>--analysis</c>.</summary>
internal static class SweepWords
{
    private const string Allee = "allee";

    /// <summary>What <c>--vary</c> takes beside a stock's parameters.</summary>
    public static IEnumerable<string> Inputs(string? analysis) => analysis == Allee
        ? BiomassModelSubject.InputsWith(AlleeSweep.Default).Select(input => input.Name)
        : ["steepness"];

    /// <summary>What <c>--show</c> takes.</summary>
    public static IEnumerable<string> Keys(string? analysis)
    {
        IEnumerable<BatchQuantity> quantities = analysis switch
        {
            "point" => BatchQuantities.OfPoint,
            "prior" => BatchQuantities.OfPrior,
            Allee => AlleeSweep.Quantities,
            _ => BatchQuantities.OfRefpts,
        };
        return quantities.Select(quantity => quantity.Key);
    }
}
