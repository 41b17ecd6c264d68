namespace Steepness;

/// <summary>A prior for steepness from a collection of real stocks, after Dorn (2002).</summary>
public static class MetaAnalyses
{
    /// <summary>Pools stocks in a hierarchy, and gives the prior for a stock that is not among them.</summary>
    /// <param name="stocks">
    /// Each stock's series or likelihood profile. One that cannot be used is listed, and the rest run.
    /// </param>
    /// <param name="hyperprior">The prior on how much stocks differ.</param>
    /// <param name="weights">By a stock's name, the power on its likelihood, from 0 to 100; by default 1.</param>
    /// <param name="holdOut">
    /// What to hold out for the score; by default each species, or each stock where species are not known.
    /// </param>
    /// <param name="threads">How many threads may work; by default all. It does not change the numbers.</param>
    /// <exception cref="InputException">
    /// Fewer than two stocks can be used, two have one name, a weight names no stock, or species are to be held out and
    /// are not known.
    /// </exception>
    /// <exception cref="TimeLimitException">The time limit of a <see cref="Work"/> is reached.</exception>
    public static MetaResult Meta(
        this IEnumerable<StockEvidence> stocks,
        Hyperprior hyperprior = Hyperprior.Uniform,
        IReadOnlyDictionary<string, double>? weights = null,
        HoldOut? holdOut = null,
        int? threads = null)
    {
        var settings = new MetaSettings
        {
            Hyperprior = hyperprior,
            Weights = weights is null ? [] : new Dictionary<string, double>(weights),
            HoldOut = holdOut,
            Threads = threads,
        };
        return new MetaResult(stocks, settings);
    }
}
