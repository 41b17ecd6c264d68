namespace Steepness.Scripting;

/// <summary>The columns that a collection of stocks may have, beside those of a series.</summary>
internal static class MetaColumns
{
    public static readonly ColumnName Stock = new(
        "stock", "stock id", "stock name", "stock code", "stock key label", "fish stock", "assess id", "assessment",
        "population", "name", "id");

    public static readonly ColumnName Species =
        new("species", "scientific name", "species name", "latin name", "taxon", "spp", "sp");

    public static readonly ColumnName Spr0 =
        new("spr0", "phi0", "φ0", "sprf0", "sbpr0", "ssbpr0", "ssb0/r0", "b0/r0", "unfished spawners per recruit");

    // The age of the recruits is no synonym, because some tables that give it are already lagged.
    public static readonly ColumnName Lag = new("lag");

    public static readonly ColumnName Steepness = new("steepness", "h", "steep", "SR_BH_steep");

    /// <summary>
    /// Headings match without their signs, so <see cref="ProfileScales"/> reads the heading again for what it says of the
    /// values.
    /// </summary>
    public static readonly ColumnName Objective = new(
        "nll", "loglik", "likelihood", "deviance", "objective", "objective function", "obj", "obj fun", "like", "lik",
        "total", "total likelihood", "total nll", "value", "negative log likelihood", "neg log likelihood",
        "neg log lik", "neg log like", "neg ll", "neg log l", "nloglik", "delta nll", "log likelihood", "log like",
        "log l", "ln l", "ll", "x log l", "x log lik", "x log likelihood", "x ln l", "2 log l", "2 ln l", "2 ll",
        "2 log lik", "2 log likelihood", "x 2 log l", "x 2 log lik", "relative likelihood", "aic");

    public static ColumnName[] Expected => [Stock, .. SeriesColumns.Expected, Spr0, Steepness, Objective, Species, Lag];
}
