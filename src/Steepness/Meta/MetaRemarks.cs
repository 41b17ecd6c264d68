namespace Steepness;

/// <summary>What a meta-analysis tells its user beside the numbers.</summary>
internal sealed class MetaRemarks(MetaResult result, StockPool pool)
{
    private const int FewStocks = 10, MostStockWarnings = 20;

    /// <summary>
    /// Where τ's 90% quantile is above this and its 10% quantile above 2, its limit of 3 shapes the prior.
    /// </summary>
    private const double PressingSpread = 2.9;

    public IEnumerable<string> OfStocks()
    {
        var unused = result.Unused.Select(stock => $"{Words.Quote(stock.Name)} was left out: {stock.Reason}.");
        var doubts = pool.Members.SelectMany(
            member => member.Likelihood.Doubts,
            (member, doubt) => $"{Words.Quote(member.Evidence.Name)}: {doubt}.");
        return
        [
            .. Shortened(unused, "more stocks were left out; the result lists them all"),
            .. Shortened(doubts, "more remarks on single stocks are not shown"),
        ];
    }

    public IEnumerable<string> OfPrior()
    {
        var counted = result.Stocks.Count(stock => stock.Weight > 0);
        if (counted < FewStocks)
        {
            yield return $"Only {counted} stocks are pooled, so the prior's width owes much to the hyperprior, " +
                "and its score is rough.";
        }

        if (result.Spread is { Q10: > 2, Q90: > PressingSpread })
        {
            yield return "The stocks may differ more than the model allows, " +
                $"which is a standard deviation of {MetaGrid.LargestSpread} " +
                "in ln(replacement − 1), so the prior may be too narrow. Look for stocks with wrong units, " +
                "or pool fewer kinds.";
        }

        if (!result.Stocks.Any(stock => stock.IsBoundedAbove && stock.Weight > 0))
        {
            yield return "No stock's data rule out a steepness of 1, " +
                "so the upper end of the prior comes from the hyperprior.";
        }

        if (result.Score is { IsClear: true, Mean: < 0 })
        {
            yield return "A flat prior predicts held-out stocks better than this one does " +
                $"(log score {result.Score} a stock).";
        }

        if (result.Stocks.FirstOrDefault(stock => stock.Weight > 1) is { } heavy)
        {
            yield return $"A weight above 1, as {Words.Quote(heavy.Name)} has, counts a stock's data more than once.";
        }
    }

    public IEnumerable<string> Notes()
    {
        var bounded = result.Stocks.Count(stock => stock.IsBoundedAbove);
        yield return "The prior is for the Beverton-Holt steepness of a stock that is like these and is not among them. " +
            $"The data rule out a steepness of 1 for {Words.Count(bounded)} of the {Words.Count(result.Stocks.Count)}.";
        if (pool.Members.Exists(member => member.Evidence is SeriesEvidence))
        {
            yield return BuiltInPriors.SeriesBias;
        }

        if (pool.Members.Exists(member => member.Evidence is ProfileEvidence))
        {
            yield return "A profile is taken at its word: it must hold no prior on steepness, " +
                "and the pooled prior inherits any bias of the assessments.";
        }
    }

    /// <summary>The weights that are not 1, or null.</summary>
    public string? WeightList()
    {
        var weighted = result.Stocks.Where(stock => stock.Weight != 1);
        string[] weights = [.. weighted.Select(stock => $"{stock.Name}={Words.Exact(stock.Weight)}")];
        return weights.Length == 0 ? null : string.Join(", ", weights);
    }

    private static string[] Shortened(IEnumerable<string> remarks, string whatIsLeft)
    {
        string[] all = [.. remarks];
        var excess = all.Length - MostStockWarnings;
        return excess <= 0 ? all : [.. all.Take(MostStockWarnings), $"{Words.Count(excess)} {whatIsLeft}."];
    }
}
