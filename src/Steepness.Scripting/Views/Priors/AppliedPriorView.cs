namespace Steepness.Scripting;

/// <summary>A prior that is not a life history's draws. It has the same JSON keys, so that a script can read either.</summary>
internal sealed class AppliedPriorView : ViewOf<AppliedPrior>
{
    private const int Bins = 80;

    /// <summary>A life history's distribution is of its viable draws alone, so it cannot say how many failed.</summary>
    public static double? NonViable(SteepnessPrior prior) => prior.Source == PriorOrigin.LifeHistory ? null : 0;

    protected override View Show(AppliedPrior result)
    {
        var prior = result.Prior;
        var quantiles = Quantiles(result);
        var beta = BetaFit.ByMoments(prior);
        var overview = Table.OfValues(
            "",
            ("Mean", prior.Mean),
            ("Standard deviation", prior.Sd),
            ("Beta on 1.25h − 0.25, by moments", beta),
            ("Steepness of the life history, without noise", result.Point.HasValue ? result.Point.Value.Steepness : null));
        var json = Json.Object(
        [
            .. SteepnessPriorView.Keys(prior).Where(member => member.Key != "quantiles"),
            ("non_viable", NonViable(prior)),
            ("draws", result.DrawCount),
            ("beta", beta.Select(PriorView.ToJson)),
            ("beta_ml", BetaFit.ByMaximumLikelihood(prior).Select(PriorView.ToJson)),
            ("quantiles", WithoutError(quantiles)),
            ("histogram", PriorView.Histogram(Histogram(prior))),
            .. StockKeys(result),
        ]);

        var subject = result.Stock is null ? "" : $": {result.Stock.Name}";
        return new View($"Steepness prior from {prior.Origin.Title}{subject}", Summary(result))
        {
            Tables = [quantiles, overview],
            Notes = result.Point.HasValue ? [.. prior.Notes, PointView.EarlySurvivalNote(result.Point.Value)] : prior.Notes,
            Data = [Draws(result), PriorView.Histogram(Histogram(prior))],
            Figures = () => [new Figure("", Panel(result))],
            Json = json,
        };
    }

    private static string Summary(AppliedPrior result)
    {
        var prior = result.Prior;
        var summary = $"Median steepness is {Words.Number(prior.Median, 3)}, and 80% of the prior lies between " +
            $"{Words.Number(prior.Q10, 3)} and {Words.Number(prior.Q90, 3)} ({prior.Recruitment}).";
        if (!result.LargestReplacement.HasValue)
        {
            return summary;
        }

        string Survival(double share) => Words.Number(result.ImpliedEarlySurvival(share).Value, 3);
        return $"{summary} For this stock that implies an early survival of {Survival(0.5)} ({Survival(0.1)} to {Survival(0.9)}).";
    }

    private static IEnumerable<(string Key, object? Value)> StockKeys(AppliedPrior result) =>
    [
        ("median_early_survival", result.ImpliedEarlySurvival(0.5)),
        ("early_survival", result.Point.Select(point => point.EarlySurvival)),
        ("break_even_survival", result.EarlySurvivalAt(replacement: 1)),
        ("largest_replacement", result.LargestReplacement),
        ("share_cut", result.ShareCut),
    ];

    private static Table Quantiles(AppliedPrior result)
    {
        var table = SteepnessPriorView.Quantiles(result.Prior);
        if (!result.LargestReplacement.HasValue)
        {
            return table;
        }

        var survival = SteepnessPriorView.Probabilities.Select(result.ImpliedEarlySurvival);
        return table with
        {
            Columns = [.. table.Columns, ("early_survival", "Implied early survival")],
            Rows = [.. table.Rows.Zip(survival, (row, implied) => (object?[])[.. row, implied])],
        };
    }

    /// <summary>These quantiles are computed and not simulated, so their Monte Carlo error is 0.</summary>
    private static Table WithoutError(Table quantiles) => quantiles with
    {
        Columns = [.. quantiles.Columns, ("se", "Monte Carlo SE")],
        Rows = quantiles.Rows.Select(row => (object?[])[.. row, 0.0]),
    };

    private static IEnumerable<HistogramBin> Histogram(SteepnessPrior prior)
    {
        var top = prior.Recruitment == Recruitment.BevertonHolt ? 1 : Math.Max(1, prior.Quantile(0.999));
        var edges = MathNet.Numerics.Generate.LinearSpaced(Bins + 1, Recruitment.Depletion, top);
        HistogramBin Bin(double lower, double upper) => new(lower, upper, prior.ShareUpTo(upper) - prior.ShareUpTo(lower));
        return edges.Zip(edges.Skip(1), Bin);
    }

    private static Table Draws(AppliedPrior result)
    {
        object?[] Row(double replacement, int draw)
        {
            var steepness = replacement > 1 ? result.Prior.Recruitment.ViableSteepness(replacement) : Recruitment.Depletion;
            double? survival = result.LargestReplacement.HasValue ? result.EarlySurvivalAt(replacement).Value : null;
            return [draw + 1, steepness, true, replacement, survival];
        }

        return Table.OfDraws(PriorView.DrawColumns, result.DrawCount, result.DrawReplacements().Select(Row));
    }

    private static Plot Panel(AppliedPrior result)
    {
        var prior = result.Prior;
        var plot = new Plot($"Prior from {prior.Origin.Title}", "Steepness", "Probability density").FromZero().AtX(prior.Median, "median");
        if (prior.Recruitment == Recruitment.BevertonHolt)
        {
            plot = plot.XRange(Recruitment.Depletion, 1);
        }

        plot = SteepnessPriorView.WithDensity(plot, "Prior", prior);
        if (result.ShareCut is { HasValue: true, Value: > 0.001 })
        {
            plot = SteepnessPriorView.WithDensity(plot, "Before the cut at the stock's fecundity", result.Whole, dashed: true);
        }

        if (prior.Source == PriorOrigin.LifeHistory)
        {
            plot = RealStocksView.WithDensity(plot, prior.Recruitment);
        }

        var own = result.Point.Then(point => point.Steepness);
        return own.HasValue ? plot.Points("The life history, without noise", [own.Value], [0]) : plot;
    }
}
