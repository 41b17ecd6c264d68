using System.Text.Json.Nodes;

namespace Steepness.Scripting;

internal sealed class PriorView : ViewOf<PriorResult>
{
    public static readonly Column[] DrawColumns =
        [("draw", "Draw"), ("steepness", "Steepness"), ("viable", "Viable"), ("replacement", "Replacement"), ("early_survival", "Early survival")];

    /// <summary>The histogram of the viable draws, with the beta density where there is one.</summary>
    public static Plot Density(PriorResult prior)
    {
        var sample = prior.Steepness.Value;
        var (from, to) = (sample.Quantile(0.001).Value, sample.Quantile(prior.Beta.HasValue ? 1 : 0.95).Value);

        // The whole range is the honest frame, unless the draws would fill only a few of its bars.
        var fillsRange = to - from > 0.1 || to - from < 1e-9;
        var bins = fillsRange ? sample.Histogram(Recruitment.Depletion, Math.Max(1, to)) : sample.Histogram(from, to, 50);
        var cut = sample.ShareUpTo(bins[^1].Upper) < 0.99 ? "; the top 5% are off the scale" : "";
        var plot = new Plot($"Prior from {Words.Count(sample.Count)} viable draws{cut}", "Steepness", "Probability density")
            .Histogram("Simulated populations", bins).XRange(bins[0].Lower, bins[^1].Upper).AtX(sample.Median, "median");
        return prior.Beta.HasValue
            ? plot.Curve($"Beta ({Words.Number(prior.Beta.Value.A, 3)}, {Words.Number(prior.Beta.Value.B, 3)})", prior.Beta.Value.Density, bins[0].Middle, bins[^1].Middle)
            : plot;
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
            [.. SteepnessPriorView.Probabilities.Select(p => new object?[] { p, result.Quantile(p).Select(q => q.Value), result.Quantile(p).Select(q => q.StandardError) })]);
        return new View($"Steepness prior: {result.Point.Stock.Name}", Summary(result))
        {
            Tables = result.Steepness.HasValue ? [Overview(result)] : [],
            Notes = [PointView.EarlySurvivalNote(result.Point)],
            Figures = () => result.Steepness.HasValue ? [new Figure("", Density(result))] : [],
            Data = [Draws(result), quantiles, Histogram(result.Histogram())],
            Json = Json.Object(
            [
                ("median", result.Median), ("q10", result.Q10), ("q90", result.Q90), ("mean", result.Mean), ("sd", result.Sd),
                ("non_viable", result.NonViable), ("draws", result.DrawCount),
                ("beta", result.Beta.Select(ToJson)), ("beta_ml", result.BetaByLikelihood.Select(ToJson)),
                ("quantiles", quantiles), ("histogram", Histogram(result.Histogram())),
                ("median_early_survival", result.MedianEarlySurvival), .. PointView.EarlySurvivalKeys(result.Point),
                ("source", PriorOrigin.LifeHistory), (DistributionJson.Key, result.Distribution.Select(DistributionJson.Write)),
            ]),
        };
    }

    private static string Summary(PriorResult prior) => prior.Steepness.HasValue
        ? $"Median steepness is {Words.Number(prior.Median.Value, 3)}, and 80% of viable draws lie between {Words.Number(prior.Q10.Value, 3)} and " +
          $"{Words.Number(prior.Q90.Value, 3)} ({PointView.Setting(prior.Point)})."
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

    private static Table Draws(PriorResult prior) => new(
        "Draws",
        DrawColumns,
        prior.Draws.Select((draw, i) => new object?[] { i + 1, draw.Steepness, draw.Steepness.HasValue, draw.Replacement, draw.EarlySurvival }));
}
