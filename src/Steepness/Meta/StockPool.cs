namespace Steepness;

/// <summary>The stocks of a collection that can be used, in their hierarchy, and those that cannot.</summary>
internal sealed class StockPool
{
    public const int FewestStocks = 2, MostStocks = 2000;

    /// <summary>Half the 95% quantile of chi-squared on one degree of freedom.</summary>
    private const double RejectingLogRatio = 1.920729;

    private readonly MetaGrid grid;
    private readonly int threads;
    private readonly double[] flatPrior;
    private readonly double[] weights;

    public StockPool(IReadOnlyList<StockEvidence> stocks, MetaSettings settings)
    {
        CheckNames(stocks);
        settings.CheckWeights([.. stocks.Select(stock => stock.Name)]);
        grid = settings.Grid;
        threads = Workers.Count(settings.Threads);
        flatPrior = grid.FlatShares(0, grid.Y.Length);

        var outcomes = EachOf.Compute(stocks.Count, threads, "stocks' likelihoods", index => stocks[index].Likelihood(grid));
        foreach (var (stock, likelihood) in stocks.Zip(outcomes))
        {
            if (likelihood.HasValue)
            {
                Members.Add(new Member(stock, likelihood.Value, settings.Weights.GetValueOrDefault(stock.Name, 1)));
            }
            else
            {
                Unused.Add(new UnusedStock(stock.Name, likelihood.Reason!));
            }
        }

        weights = [.. Members.Select(member => member.Weight)];
        CheckEnough();
        Hierarchy = new Hierarchy(
            grid, settings.Hyperprior, [.. Members.Select(member => member.Likelihood.Values)], weights, threads);
    }

    public List<Member> Members { get; } = [];

    public List<UnusedStock> Unused { get; } = [];

    public Hierarchy Hierarchy { get; }

    public PooledStock[] Estimates() => EachOf.Compute(Members.Count, threads, "shrunken estimates", Estimate);

    /// <summary>Why species cannot be held out, or null where they can.</summary>
    public string? SpeciesFault()
    {
        if (Members.Find(member => member.Evidence.Species is null) is { } nameless)
        {
            return $"{Words.Quote(nameless.Evidence.Name)} has no species";
        }

        var groups = Groups(HoldOut.Species).Count(group => group.Any(stock => weights[stock] > 0));
        return groups < 2 ? "the stocks are all of one species" : null;
    }

    public HeldOutScore Score(HoldOut holdOut)
    {
        var groups = Groups(holdOut);
        var logLikelihoods = EachOf.Compute(
            groups.Length, threads, "held-out score", group => Hierarchy.HeldOutLogLikelihoods(groups[group]));
        var scores = new double[Members.Count];
        foreach (var (stock, pooled) in groups.SelectMany(group => group).Zip(logLikelihoods.SelectMany(logs => logs)))
        {
            scores[stock] = pooled - Math.Log(GridSums.Dot(flatPrior, Members[stock].Likelihood.Values));
        }

        return HeldOutScore.Of(holdOut, groups, scores, weights);
    }

    private static void CheckNames(IReadOnlyList<StockEvidence> stocks)
    {
        Bounds.Between(0, MostStocks).Check("The number of stocks", stocks.Count);
        var seen = new HashSet<string>();
        foreach (var stock in stocks)
        {
            if (!seen.Add(stock.Name))
            {
                throw new InputException($"Two stocks are named {Words.Quote(stock.Name)}. Give each its own name.");
            }
        }
    }

    private void CheckEnough()
    {
        const int mostListed = 5;
        var counted = weights.Count(weight => weight > 0);
        if (counted >= FewestStocks)
        {
            return;
        }

        var reasons = Unused.Take(mostListed).Select(stock => $" {Words.Quote(stock.Name)} cannot be used: {stock.Reason}.");
        var others = Unused.Count > mostListed ? $" Nor can {Words.Count(Unused.Count - mostListed)} more." : "";
        throw new InputException(
            $"A meta-analysis needs at least {FewestStocks} stocks that can be used and have a weight above 0, and there " +
            $"{(counted == 1 ? "is 1" : "are none")}.{string.Concat(reasons)}{others}");
    }

    private int[][] Groups(HoldOut holdOut)
    {
        var stocks = Enumerable.Range(0, Members.Count);
        if (holdOut == HoldOut.Stock)
        {
            return [.. stocks.Chunk(1)];
        }

        var bySpecies = stocks.GroupBy(stock => Members[stock].Evidence.Species, StringComparer.OrdinalIgnoreCase);
        return [.. bySpecies.Select(species => species.ToArray())];
    }

    private PooledStock Estimate(int stock)
    {
        var (evidence, likelihood, weight) = Members[stock];
        var own = MedianAndRange.OfCells(grid.Y, GridSums.Updated(flatPrior, likelihood.Values));
        var shrunken = MedianAndRange.OfCells(grid.Y, Hierarchy.Shrunken(stock));
        var isBoundedAbove = likelihood.Values[^1] < Math.Exp(-RejectingLogRatio);
        return new PooledStock(evidence.Name, evidence.Species, own.ToSteepness(), shrunken.ToSteepness(), isBoundedAbove)
        {
            Points = likelihood.Points,
            Weight = weight,
        };
    }

    internal sealed record Member(StockEvidence Evidence, StockLikelihood Likelihood, double Weight);
}
