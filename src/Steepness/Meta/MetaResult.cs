namespace Steepness;

/// <summary>
/// A prior for Beverton-Holt steepness from a collection of stocks, with each stock's estimates and a test of the prior.
/// </summary>
public sealed class MetaResult : IResult, ISteepnessSource
{
    internal MetaResult(IEnumerable<StockEvidence> stocks, MetaSettings settings)
    {
        Collection = stocks as StockCollection ?? new StockCollection("the collection", stocks);
        Hyperprior = settings.Hyperprior;
        var pool = new StockPool(Collection, settings);
        var speciesFault = pool.SpeciesFault();
        if (settings.HoldOut == HoldOut.Species && speciesFault is not null)
        {
            throw new InputException($"Species cannot be held out, because {speciesFault}. Hold out each stock instead.");
        }

        Stocks = pool.Estimates();
        Unused = pool.Unused;
        Score = pool.Score(settings.HoldOut ?? (speciesFault is null ? HoldOut.Species : HoldOut.Stock));

        var grid = settings.Grid;
        Mean = MedianAndRange.OfCells(grid.Y.AsSpan(grid.FirstMean), pool.Hierarchy.MeanShares());
        Spread = MedianAndRange.OfCells(grid.Spreads, pool.Hierarchy.SpreadShares());

        var remarks = new MetaRemarks(this, pool);
        Warnings = [.. Collection.Warnings, .. remarks.OfStocks(), .. remarks.OfPrior()];
        Notes = [.. remarks.Notes()];
        Provenance = new Provenance(
            null,
            ("table", Collection.Name),
            ("columns", Collection.ColumnsRead),
            ("lag", Collection.Lag),
            ("stocks", Stocks.Count),
            ("hyperprior", Hyperprior.Name()),
            ("weights", remarks.WeightList()),
            ("hold_out", Score.HeldOut));
        var origin = new PriorOrigin("meta", $"{Words.Count(Stocks.Count)} stocks of {Collection.Name}")
        {
            Notes = Notes,
            Warnings = [.. remarks.OfPrior()],
            Provenance = Provenance,
        };
        Prior = new SteepnessPrior(origin, grid.LawOf(pool.Hierarchy.Predictive()));
    }

    /// <summary>
    /// The prior for a stock that is like these and is not among them: the posterior predictive distribution.
    /// </summary>
    public SteepnessPrior Prior { get; }

    /// <summary>The stocks that were pooled, in the order given.</summary>
    public IReadOnlyList<PooledStock> Stocks { get; }

    /// <summary>The stocks that could not be, each with its reason.</summary>
    public IReadOnlyList<UnusedStock> Unused { get; }

    /// <summary>How well the pooled prior predicts stocks that are held out, against a flat prior.</summary>
    public HeldOutScore Score { get; }

    /// <summary>The posterior of μ, the mean of ln(replacement − 1) among stocks.</summary>
    public MedianAndRange Mean { get; }

    /// <summary>The posterior of τ, the standard deviation of ln(replacement − 1) among stocks.</summary>
    public MedianAndRange Spread { get; }

    /// <summary>The prior that τ had.</summary>
    public Hyperprior Hyperprior { get; }

    /// <summary>Where the prior applies, and the method's known bias.</summary>
    public IReadOnlyList<string> Notes { get; }

    /// <inheritdoc/>
    public IReadOnlyList<string> Warnings { get; }

    /// <inheritdoc/>
    public Provenance Provenance { get; }

    Outcome<SteepnessPrior> ISteepnessSource.Distribution => Prior;

    internal StockCollection Collection { get; }

    /// <summary>The pooled prior's median and its 10% and 90% quantiles.</summary>
    public override string ToString() => Prior.ToString();
}
