using System.Text.Json.Nodes;

namespace Steepness.Scripting;

internal sealed class PriorView : ViewOf<PriorResult>
{
    public static readonly Column[] DrawColumns =
    [
        ("draw", "Draw"), ("steepness", "Steepness"), ("viable", "Viable"),
        ("replacement", "Replacement"), ("early_survival", "Early survival"),
    ];

    /// <summary>The histogram of the viable draws, with the beta density where there is one, and the prior from real stocks.</summary>
    public static Plot Density(PriorResult prior)
    {
        var sample = prior.Steepness.Value;
        var (from, to) = Extent(prior);
        var bins = IsNarrow(prior)
            ? sample.Histogram(from, to, 50)
            : sample.Histogram(Recruitment.Depletion, Math.Max(1, to));
        var cut = sample.ShareUpTo(bins[^1].Upper) < 0.99 ? "; the top 5% are off the scale" : "";
        var title = $"Prior from {Words.Count(sample.Count)} viable draws{cut}";
        var plot = new Plot(title, "Steepness", "Probability density")
            .Histogram("Simulated populations", bins)
            .XRange(bins[0].Lower, bins[^1].Upper)
            .AtX(sample.Median, "median");
        if (prior.Beta.HasValue)
        {
            var beta = prior.Beta.Value;
            var name = $"Beta ({Words.Number(beta.A, 3)}, {Words.Number(beta.B, 3)})";
            plot = plot.Curve(name, beta.Density, bins[0].Middle, bins[^1].Middle);
        }

        return RealStocksView.WithDensity(plot, prior.Point.Recruitment, bins[0].Middle, bins[^1].Middle);
    }

    public static JsonObject ToJson(BetaFit beta) => Json.Object(("a", beta.A), ("b", beta.B), ("distance", beta.Distance));

    public static Table Histogram(IEnumerable<HistogramBin> bins) => new(
        "Histogram",
        [("lower", "From"), ("upper", "To"), ("share", "Share")],
        bins.Select(bin => new object?[] { bin.Lower, bin.Upper, bin.Share }));

    protected override View Show(PriorResult result)
    {
        var quantiles = new Table(
            "Quantiles of steepness",
            [("probability", "Probability"), ("steepness", "Steepness"), new("se", "Monte Carlo SE", 2)],
            [.. SteepnessPriorView.Probabilities.Select(probability => QuantileRow(result, probability))]);
        return new View($"Steepness prior: {result.Point.Stock.Name}", Summary(result))
        {
            Tables = result.Steepness.HasValue ? [Overview(result)] : [],
            Notes = [PointView.EarlySurvivalNote(result.Point), .. RealStocksView.Note(result.Outside)],
            Figures = () => result.Steepness.HasValue ? [new Figure("", Panels(result))] : [],
            Data = [Draws(result), quantiles, Histogram(result.Histogram())],
            Json = Json.Object(
            [
                ("median", result.Median), ("q10", result.Q10), ("q90", result.Q90),
                ("mean", result.Mean), ("sd", result.Sd),
                ("non_viable", result.NonViable), ("draws", result.DrawCount),
                ("beta", result.Beta.Select(ToJson)), ("beta_ml", result.BetaByLikelihood.Select(ToJson)),
                ("quantiles", quantiles), ("histogram", Histogram(result.Histogram())),
                ("median_early_survival", result.MedianEarlySurvival), .. PointView.EarlySurvivalKeys(result.Point),
                RealStocksView.Key(result.Outside),
                ("source", PriorOrigin.LifeHistory),
                (DistributionJson.Key, result.Distribution.Select(DistributionJson.Write)),
            ]),
        };
    }

    private static object?[] QuantileRow(PriorResult prior, double probability)
    {
        var quantile = prior.Quantile(probability);
        return [probability, quantile.Select(q => q.Value), quantile.Select(q => q.StandardError)];
    }

    private static (double From, double To) Extent(PriorResult prior) =>
        (prior.Quantile(0.001).Value.Value, prior.Quantile(prior.Beta.HasValue ? 1 : 0.95).Value.Value);

    /// <summary>The whole range is the honest frame, unless the draws would fill only a few of its bars.</summary>
    private static bool IsNarrow(PriorResult prior)
    {
        var (from, to) = Extent(prior);
        return to - from is <= 0.1 and >= 1e-9;
    }

    /// <summary>Steepness crowds high replacements against 1, so a prior that lies there is also drawn on the scale of replacement.</summary>
    private static IEnumerable<Plot> Panels(PriorResult prior)
    {
        yield return Density(prior);
        if (IsNarrow(prior) || RealityCheck.IsOutside(prior.Point))
        {
            yield return RealStocksView.Replacements(prior.Distribution.Value);
        }
    }

    private static string Summary(PriorResult prior) => prior.Steepness.HasValue
        ? $"Median steepness is {Words.Number(prior.Median.Value, 3)}, " +
          $"and 80% of viable draws lie between {Words.Number(prior.Q10.Value, 3)} and {Words.Number(prior.Q90.Value, 3)} " +
          $"({PointView.Setting(prior.Point)})."
        : $"There is no prior: {prior.Steepness.Reason}.";

    private static Table Overview(PriorResult prior) => Table.OfValues(
        "",
        ("Median ± Monte Carlo SE", prior.Quantile(0.5)),
        ("10% quantile", prior.Quantile(0.1)),
        ("90% quantile", prior.Quantile(0.9)),
        ("Mean", prior.Mean),
        ("Standard deviation", prior.Sd),
        ("Non-viable draws", Words.Percent(prior.NonViable)),
        ("Beta on 1.25h − 0.25, by moments", prior.Beta),
        ("Beta by maximum likelihood", prior.BetaByLikelihood),
        ("Median early survival", prior.MedianEarlySurvival));

    private static Table Draws(PriorResult prior) => Table.OfDraws(
        DrawColumns,
        prior.DrawCount,
        prior.Draws.Select((draw, i) =>
            new object?[] { i + 1, draw.Steepness, draw.Steepness.HasValue, draw.Replacement, draw.EarlySurvival }));
}
