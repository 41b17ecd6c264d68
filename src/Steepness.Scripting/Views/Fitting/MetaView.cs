namespace Steepness.Scripting;

internal sealed class MetaView : ViewOf<MetaResult>
{
    private const int MostShown = 200;

    protected override View Show(MetaResult result)
    {
        var stocks = Stocks(result.Stocks);
        var unused = new Table(
            "Left out",
            [("name", "Stock"), ("reason", "Reason")],
            [.. result.Unused.Select(stock => new object?[] { stock.Name, stock.Reason })]);
        return new View($"Meta-analysis: {result.Collection.Name}", Summary(result))
        {
            Tables = [Overview(result), ForReading(result.Stocks)],
            Notes = result.Notes,
            Figures = () => [ForestChart.Of(result.Prior, result.Stocks)],
            Data = [stocks, unused],
            Json = Json.Object(
            [
                .. SteepnessPriorView.Keys(result.Prior),
                ("hyperprior", result.Hyperprior.Name()),
                ("mu", Json.Object(Keys(result.Mean))),
                ("tau", Json.Object(Keys(result.Spread))),
                ("score", result.Score.Mean),
                ("score_se", result.Score.StandardError),
                ("held_out", result.Score.HeldOut),
                ("stocks", stocks),
                ("left_out", unused),
                ("notes", result.Notes),
            ]),
        };
    }

    private static string Summary(MetaResult result)
    {
        var prior = result.Prior;
        var leftOut = result.Unused.Count == 0 ? "" : $" ({Words.Count(result.Unused.Count)} more could not be used)";
        var heldOut = Table.CellText(result.Score.HeldOut);
        return $"From {Words.Count(result.Stocks.Count)} stocks{leftOut}, median steepness for another like them is " +
            $"{Words.Number(prior.Median, 3)}, and 80% of the prior lies between {Words.Number(prior.Q10, 3)} and " +
            $"{Words.Number(prior.Q90, 3)}. With each {heldOut} held out, {Verdict(result.Score)} " +
            $"(log score {result.Score} a stock).";
    }

    private static string Verdict(HeldOutScore score)
    {
        if (!score.IsClear)
        {
            return "it is not clearly better or worse than a flat prior";
        }

        return score.Mean > 0 ? "it predicts better than a flat prior" : "it predicts worse than a flat prior";
    }

    private static Table Overview(MetaResult result)
    {
        var prior = result.Prior;
        var replacement =
            $"{Words.Number(prior.ReplacementQuantile(0.025), 2)} to {Words.Number(prior.ReplacementQuantile(0.975), 2)}";
        return Table.OfValues(
            "",
            ("Mean steepness", Words.Number(prior.Mean, 3)),
            ("Standard deviation", Words.Number(prior.Sd, 3)),
            ("95% of replacement", replacement),
            ("Mean of ln(replacement − 1), μ", result.Mean.ToString()),
            ("Its SD among stocks, τ", result.Spread.ToString()),
            ("Hyperprior of τ", result.Hyperprior.Name()));
    }

    /// <summary>The plain keys are the shrunken estimate's.</summary>
    private static Table Stocks(IReadOnlyList<PooledStock> stocks)
    {
        string[] keys =
            ["name", "species", "median", "q10", "q90", "own_median", "own_q10", "own_q90", "bounded_above", "n", "weight"];
        var rows = stocks.Select(stock => new object?[]
        {
            stock.Name, stock.Species,
            stock.Shrunken.Median, stock.Shrunken.Q10, stock.Shrunken.Q90,
            stock.Own.Median, stock.Own.Q10, stock.Own.Q90,
            stock.IsBoundedAbove, stock.Points, stock.Weight,
        });
        return new Table("Stocks", [.. keys.Select(key => new Column(key, key))], rows);
    }

    private static Table ForReading(IReadOnlyList<PooledStock> stocks)
    {
        var rows = stocks.Take(MostShown).Select(stock => new object?[]
        {
            stock.Name, stock.Points, stock.Weight, stock.Own.ToString(), stock.Shrunken.ToString(), stock.IsBoundedAbove,
        });
        return new Table(
            "Each stock's steepness: median (10%, 90%)",
            [
                ("name", "Stock"), ("n", "Points"), ("weight", "Weight"),
                ("own", "Own data alone"), ("shrunken", "Shrunken"), ("bounded_above", "Rules out 1"),
            ],
            rows)
        {
            Note = stocks.Count > MostShown ? $"These are the first {MostShown} stocks. CSV and JSON hold them all." : null,
        };
    }

    private static (string Key, object? Value)[] Keys(MedianAndRange range) =>
        [("median", range.Median), ("q10", range.Q10), ("q90", range.Q90)];
}
