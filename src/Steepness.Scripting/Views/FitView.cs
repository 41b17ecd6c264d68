namespace Steepness.Scripting;

internal sealed class FitView : ViewOf<FitResult>
{
    private static readonly SampleSummary[] Summaries = [SampleSummary.Median, SampleSummary.Q10, SampleSummary.Q90, SampleSummary.Mean, SampleSummary.Sd];

    protected override View Show(FitResult result)
    {
        var (main, curves) = (result.Main, Curves(result));
        var pairs = new Table(
            "Pairs",
            [Year(result), ("spawners", "Spawners"), ("recruits", "Recruits"), ("fitted", "Fitted"), ("residual", "Residual")],
            [.. result.Pairs.Zip(result.Residuals(main), (pair, residual) =>
                new object?[] { pair.Year, pair.Spawners, pair.Recruits, main.Recruits(pair.Spawners), residual })]);
        var leftOut = new Table("Left out", [Year(result), ("cause", "Cause")], [.. result.LeftOut.Select(year => new object?[] { year.Year, year.Cause })]);
        var points = Points(result, withReasons: true);
        return new View($"Stock-recruit fit: {result.Series.Name}", Summary(result))
        {
            Tables = [.. Posterior(result), Estimates(result), Comparison(result), .. result.Spr0 is null ? Array.Empty<Table>() : [Points(result, withReasons: false)]],
            Notes = [.. Notes(result)],
            Figures = () => FitCharts.Of(result),
            Data = [curves, pairs, leftOut, points],
            Json = Json.Object(
            [
                ("recruitment", main.Name), ("alpha", main.Alpha.Estimate), ("beta", main.Beta.Estimate), ("shape", Shape(main).Estimate),
                ("steepness", main.Steepness.Estimate),
                ("sigma", main.Sigma), ("on_bound", main.IsOnBound), ("best", result.Best.Name), ("spr0", result.Spr0), ("spr0_assumed", result.IsSpr0Assumed),
                ("lag", result.Settings.Lag), ("n", result.Pairs.Count), ("curves", curves), ("reference_points", points),
                .. result.Posterior is { } posterior ? PosteriorKeys(posterior) : [],
                ("left_out", leftOut), ("pairs", pairs),
            ]),
        };
    }

    private static Column Year(FitResult fit) => fit.Series.HasYears ? ("year", "Year") : ("row", "Row");

    private static string Summary(FitResult fit)
    {
        var (main, steepness) = (fit.Main, fit.Main.Steepness);
        string End(Outcome<double> end, string otherwise) => end.HasValue ? Words.Number(end.Value, 3) : otherwise;
        var estimate = main.IsOnBound ? $"the {main.Title} estimate sits on a bound"
            : steepness.Estimate.HasValue
                ? $"{main.Title} steepness is {Words.Number(steepness.Estimate.Value, 3)} (95% interval: " +
                    $"{End(steepness.Lower, "no lower limit")} to {End(steepness.Upper, "no upper limit")})"
                : $"the {main.Title} curve has alpha = {Table.CellText(main.Alpha.Estimate)} and beta = {Table.CellText(main.Beta.Estimate)}";
        var best = fit.Curves.Count > 1 ? $" {fit.Best.Title} has the most support, with an AICc weight of {Words.Number(fit.Best.Weight, 2)}." : "";
        var posterior = fit.Posterior?.Steepness switch
        {
            null => "",
            { HasValue: true, Value: var draws } =>
                $" With the prior, median steepness is {Words.Number(draws.Median, 3)}, and 80% of the posterior lies between " +
                $"{Words.Number(draws.Quantile(0.1).Value, 3)} and {Words.Number(draws.Quantile(0.9).Value, 3)}.",
            { Reason: var reason } => $" There is no posterior: {reason}.",
        };
        return $"From {Words.Count(fit.Pairs.Count)} pairs, {estimate}.{posterior}{(fit.IsSpr0Assumed ? " Steepness rests on an assumed spr0." : "")}{best}";
    }

    private static IEnumerable<string> Notes(FitResult fit)
    {
        var lag = fit.Settings.Lag == 0 ? "in the same row" : $"{fit.Settings.Lag} year{(fit.Settings.Lag > 1 ? "s" : "")} later, so earlier recruits are not used";
        yield return $"Spawners are {Words.Quote(fit.Series.Headings.Spawners)}, and their recruits are {Words.Quote(fit.Series.Headings.Recruits)} {lag}. " +
            "The curves give median recruitment, with no correction for lognormal bias.";
        if (fit.Spr0 is null)
        {
            yield return "Steepness and reference points need spr0, the unfished spawners per recruit in the series' own units.";
        }

        if (fit.Posterior is { } posterior)
        {
            yield return PointView.EarlySurvivalNote(posterior.Prior.Point);
        }
    }

    /// <summary>Beverton-Holt and Ricker have no n, and a fixed one has no interval.</summary>
    private static (object? Estimate, object? Lower, object? Upper) Shape(CurveFit curve) =>
        curve.Shape is { } shape ? (shape.Estimate, shape.Lower, shape.Upper) : (curve.Likelihood.Best.Form.Shape, null, null);

    private static Table Curves(FitResult fit)
    {
        static object?[] Cells(FittedValue value) => [value.Estimate, value.Lower, value.Upper];
        string[] estimated = ["alpha", "beta", "shape", "steepness"];
        string[] keys = ["recruitment", .. estimated.SelectMany(key => new[] { key, key + "_lower", key + "_upper" }), "sigma", "log_likelihood", "aicc",
            "weight", "on_bound"];
        return new Table("Curves", [.. keys.Select(key => new Column(key, key))], [.. fit.Curves.Select(curve => (object?[])
        [
            curve.Name, .. Cells(curve.Alpha), .. Cells(curve.Beta), Shape(curve).Estimate, Shape(curve).Lower, Shape(curve).Upper, .. Cells(curve.Steepness),
            curve.Sigma, curve.LogLikelihood, curve.Aicc, curve.Weight, curve.IsOnBound,
        ])]);
    }

    private static Table Estimates(FitResult fit)
    {
        // The warnings give the reason for each missing value, once a curve.
        static object Cell(Outcome<double> value) => value.HasValue ? value.Value : "none";
        (string Name, FittedValue? Value)[] Quantities(CurveFit curve) =>
            [("steepness", fit.Spr0 is null ? null : curve.Steepness), ("alpha", curve.Alpha), ("beta", curve.Beta), ("n", curve.Shape)];
        var rows = fit.Curves.SelectMany(curve =>
            Quantities(curve).Where(row => row.Value is not null)
                .Select(row => new object?[] { curve.Title, row.Name, Cell(row.Value!.Estimate), Cell(row.Value.Lower), Cell(row.Value.Upper) }));
        return new Table("Estimates, with 95% profile intervals",
            [("curve", "Curve"), ("quantity", "Quantity"), ("estimate", "Estimate"), ("lower", "Lower"), ("upper", "Upper")], [.. rows])
        {
            Note = "An end is none where the data do not set it."
                + (fit.Curves.Any(curve => curve.Shape is not null) ? " Shepherd's beta has no interval, because its unit changes with n." : ""),
        };
    }

    private static Table Comparison(FitResult fit) => new(
        "Support",
        [("curve", "Curve"), new("sigma", "Sigma", 3), ("log_likelihood", "Log-likelihood"), ("aicc", "AICc"), new("weight", "Weight", 3)],
        [.. fit.Curves.Select(curve => new object?[] { curve.Title, curve.Sigma, curve.LogLikelihood, curve.Aicc, curve.Weight })]);

    private static Table Points(FitResult fit, bool withReasons)
    {
        // For reading, a curve with no steepness has its reason in the warnings, and not again under every point.
        object?[] Values(AveragedPoint point) =>
            [.. point.ByCurve.Select((value, i) => withReasons || fit.Curves[i].Steepness.Estimate.HasValue ? value : (object)"none")];
        var isAveraged = withReasons || fit.Curves.Count > 1;
        return new Table(
            $"Reference points ({(fit.IsAgeStructured ? "age-structured" : "production")} model)",
            [
                ("name", "Point"), .. fit.Curves.Select(curve => new Column(curve.Name.Replace('-', '_'), curve.Title)),
                .. isAveraged ? [("average", "Average")] : Array.Empty<Column>(), .. withReasons ? [("weight_covered", "Weight covered")] : Array.Empty<Column>(),
            ],
            [.. fit.ReferencePoints.Select(point => (object?[])
            [
                withReasons ? point.Name : point.Meaning, .. Values(point), .. isAveraged ? [point.Average] : Array.Empty<object>(),
                .. withReasons ? [point.WeightCovered] : Array.Empty<object>(),
            ])])
        {
            Note = $"Biomass and yield are in the unit of the spawners{(fit.IsAgeStructured ? ", which are taken to be the stock's mature females" : "")}.",
        };
    }

    private static IEnumerable<Table> Posterior(FitResult fit) => fit.Posterior is not { } posterior ? [] :
    [
        SampleSummary.ToTable(
            $"Prior and posterior of {fit.Main.Title} steepness",
            ("distribution", "Distribution"),
            Summaries,
            [("Prior", posterior.Prior.Steepness), ("Posterior", posterior.Steepness)]) with
        {
            Note = $"Both are conditional on a stock that can replace itself; {Words.Percent(posterior.Prior.NonViable)} of the prior's draws cannot. " +
                $"The posterior is worth {Words.Count(posterior.EffectiveDraws)} draws.",
        },
    ];

    private static (string Key, object? Value)[] PosteriorKeys(SteepnessPosterior posterior) =>
    [
        ("prior", Json.Object(
        [
            .. SampleSummary.Keys(Summaries, posterior.Prior.Steepness), ("non_viable", posterior.Prior.NonViable),
            .. PointView.EarlySurvivalKeys(posterior.Prior.Point),
        ])),
        ("posterior", Json.Object(
        [
            .. SampleSummary.Keys(Summaries, posterior.Steepness), ("beta", posterior.Beta.Select(PriorView.ToJson)),
            ("effective_draws", posterior.EffectiveDraws),
        ])),
    ];
}
