namespace Steepness;

/// <summary>A species' replacement as its life history predicts it, and as its stocks' series estimate it.</summary>
/// <remarks>
/// Predictions are this library's, without noise, from traits that anyone can look up: FishLife's growth, maturity and
/// mortality (Thorson),
/// and eggs and fecundity from Barneche et al. (2018), Beukhof et al. (2019) and FishBase. Only species with pelagic eggs
/// are here,
/// since the early mortality rates are for those; which species have them is model-labelled.
/// </remarks>
/// <param name="Name">The scientific name.</param>
/// <param name="Predicted">The replacement from its life history. At 1 or less, the species could not exist.</param>
/// <param name="Estimated">The replacement from spawners and recruits.</param>
public sealed record RealSpecies(string Name, double Predicted, double Estimated)
{
    /// <summary>
    /// The species in Table 1 of Myers, Bowen and Barrowman (1999). The estimate is that of their median stock.
    /// </summary>
    public static IReadOnlyList<RealSpecies> InMyers => StoredSpecies.InMyers;

    /// <summary>
    /// The species among <see cref="BuiltInPriors.EmpiricalStocks"/>. The estimate is the geometric mean of their stocks'
    /// own medians.
    /// </summary>
    public static IReadOnlyList<RealSpecies> InIces => StoredSpecies.InIces;
}
