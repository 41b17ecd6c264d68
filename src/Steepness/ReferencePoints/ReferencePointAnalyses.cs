namespace Steepness;

/// <summary>What steepness does to management (Mangel et al. 2013; Kell et al.).</summary>
public static class ReferencePointAnalyses
{
    /// <summary>The stock's mortality, mass, spawning output and selectivity by age. Without a selectivity of its own, it takes maturity.</summary>
    public static AtAgeTable ToAtAgeTable(this Stock stock) => StockTables.Of(stock);

    /// <summary>The age-structured reference points of a stock.</summary>
    /// <param name="stock">The stock.</param>
    /// <param name="steepness">Steepness; by default the stock's, or else that of its life history.</param>
    /// <param name="r0">Unfished recruitment; by default the stock's, or else 1.</param>
    /// <param name="recruitment">The density dependence; by default the stock's, or Beverton-Holt.</param>
    /// <param name="options">The targets, and what F means.</param>
    public static ReferencePointsResult ReferencePoints(
        this Stock stock, double? steepness = null, double? r0 = null, Recruitment? recruitment = null, ReferencePointOptions? options = null) =>
        new(StockTables.Of(stock), Productivity.Of(stock, steepness, r0, recruitment), options);

    /// <summary>The reference points of an at-age table.</summary>
    /// <param name="table">The table.</param>
    /// <param name="steepness">Steepness. Without it there are only per-recruit points.</param>
    /// <param name="r0">Unfished recruitment; by default 1.</param>
    /// <param name="recruitment">The density dependence; by default Beverton-Holt.</param>
    /// <param name="options">The targets, and what F means.</param>
    public static ReferencePointsResult ReferencePoints(
        this AtAgeTable table, double? steepness = null, double? r0 = null, Recruitment? recruitment = null, ReferencePointOptions? options = null) =>
        new(table, Productivity.FromSteepness(recruitment ?? Recruitment.BevertonHolt, steepness, r0), options);

    /// <summary>The reference points of an at-age table under a curve given by its α and β, in the table's units.</summary>
    public static ReferencePointsResult ReferencePoints(this AtAgeTable table, StockRecruitCurve curve, ReferencePointOptions? options = null) =>
        new(table, Productivity.FromCurve(curve, table.Cohort.At<Scalar>(0).Spawning.Value), options);
}
