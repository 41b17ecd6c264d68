namespace Steepness;

/// <summary>An estimate with its 95% profile interval. An end that the data do not fix has no value.</summary>
/// <param name="Estimate">The value of greatest likelihood.</param>
/// <param name="Lower">The lower end of the interval.</param>
/// <param name="Upper">The upper end of the interval.</param>
public sealed record FittedValue(Outcome<double> Estimate, Outcome<double> Lower, Outcome<double> Upper)
{
    /// <summary>"0.71 (0.55 to 0.93)".</summary>
    public override string ToString() => $"{Text(Estimate, "none")} ({Text(Lower, "open")} to {Text(Upper, "open")})";

    internal static FittedValue None(string reason) => new(Outcome.None<double>(reason), Outcome.None<double>(reason), Outcome.None<double>(reason));

    private static string Text(Outcome<double> value, string otherwise) => value.HasValue ? Words.Number(value.Value) : otherwise;
}

/// <summary>One curve, fitted to a series with lognormal errors. It describes median recruitment.</summary>
public sealed class CurveFit
{
    internal const string NoUpperLimit = "the data set no upper limit";

    private const string NoLowerLimit = "the data set no lower limit";
    private const string NeedsSpr0 = "steepness needs spr0, the unfished spawners per recruit in the series' units";

    internal CurveFit(LogSeries series, Recruitment? form, double? spr0)
    {
        Likelihood = new CurveLikelihood(series, form);
        var best = Likelihood.Best;
        (Name, Title) = (best.Form.Name, form?.Title ?? "Shepherd");

        var (count, parameters) = (series.Count, Likelihood.CurveParameters + 1);
        Sigma = Math.Sqrt(best.Squares / count);
        LogLikelihood = -count / 2.0 * (Math.Log(2 * Math.PI * Sigma * Sigma) + 1);
        Aicc = (2.0 * parameters * count / (count - parameters - 1)) - (2 * LogLikelihood);

        var logAlphas = Likelihood.Interval((_, logAlpha) => logAlpha);
        Alpha = Exponential(Likelihood.Limit == FitLimit.NoDensityDependence ? best.LogAlpha : Inside(best.LogAlpha), logAlphas);
        Beta = FitBeta();
        Shape = Likelihood.LogShapes is { } shapes ? Exponential(Inside(Math.Log(best.Form.Shape!.Value)), shapes) : null;
        Curve = Beta.Estimate.Then(beta => Alpha.Estimate.Select(alpha => new StockRecruitCurve(best.Form, alpha, beta)));
        Steepness = spr0 is { } known ? FitSteepness(known) : FittedValue.None(NeedsSpr0);
    }

    /// <summary>The form's name: beverton-holt, ricker or shepherd.</summary>
    public string Name { get; }

    /// <summary>The fitted curve; none where the likelihood is greatest at a limit of its parameters.</summary>
    public Outcome<StockRecruitCurve> Curve { get; }

    /// <summary>Recruits per spawner at low density.</summary>
    public FittedValue Alpha { get; }

    /// <summary>The strength of density dependence.</summary>
    public FittedValue Beta { get; }

    /// <summary>Shepherd's n where it was estimated, and otherwise null.</summary>
    public FittedValue? Shape { get; }

    /// <summary>Steepness, where unfished spawners per recruit are known.</summary>
    public FittedValue Steepness { get; }

    /// <summary>The standard deviation of ln recruits about the curve, by maximum likelihood.</summary>
    public double Sigma { get; }

    /// <summary>The greatest log-likelihood of ln recruits.</summary>
    public double LogLikelihood { get; }

    /// <summary>Akaike's criterion for small samples, with sigma counted as a parameter.</summary>
    public double Aicc { get; }

    /// <summary>Its Akaike weight among the curves that were fitted together.</summary>
    public double Weight { get; internal set; }

    /// <summary>Whether the likelihood is greatest at a limit of the parameters.</summary>
    public bool IsOnBound => Likelihood.Limit != FitLimit.None;

    internal string Title { get; }

    internal CurveLikelihood Likelihood { get; }

    /// <summary>Why there is no estimate, where the fit is on a bound.</summary>
    internal string BoundReason => Likelihood.Limit switch
    {
        FitLimit.NoDensityDependence => "the data show no density dependence, so the best beta is 0",
        FitLimit.UnlimitedAlpha => Likelihood.Best.Form == Recruitment.BevertonHolt
            ? "recruits do not fall with spawners in these data, so the likelihood keeps rising as alpha grows and steepness nears 1"
            : "the likelihood keeps rising as alpha grows without limit",
        _ => $"the likelihood keeps rising towards n = {Words.Number(Likelihood.Best.Form.Shape!.Value, 2)}, the end of its range",
    };

    /// <summary>Median recruits on the best curve, which exists even where its parameters are on a bound.</summary>
    public double Recruits(double spawners) => Bounds.NonNegative.Check("spawners", spawners) * Math.Exp(Likelihood.Best.LogRecruitsPerSpawner(spawners));

    /// <summary>The form and its estimates.</summary>
    public override string ToString() => $"{Title}: alpha {Alpha}, beta {Beta}, steepness {Steepness}";

    private static Outcome<double> Exp(double log) => Math.Abs(log) < 700 ? Math.Exp(log) : Outcome.None<double>("it is beyond the range of a number");

    private static FittedValue Exponential(Outcome<double> log, Stretch logs) => new(
        log.Then(Exp),
        logs.Lower.IsOpen ? Outcome.None<double>(NoLowerLimit) : Exp(logs.Lower.Value),
        logs.Upper.IsOpen ? Outcome.None<double>(NoUpperLimit) : Exp(logs.Upper.Value));

    private Outcome<double> Inside(double estimate) => IsOnBound ? Outcome.None<double>(BoundReason) : estimate;

    private FittedValue FitBeta()
    {
        var best = Likelihood.Best;
        var log = Inside(best.LogBeta(best.Density));
        if (Likelihood.LogShapes is not null)
        {
            return FittedValue.None("the unit of Shepherd's beta changes with n, so it has no interval") with { Estimate = log.Then(Exp) };
        }

        var (lower, upper) = best.Densities(Likelihood.Level);
        return Exponential(log, new(lower with { Value = best.LogBeta(lower.Value) }, upper with { Value = best.LogBeta(upper.Value) }));
    }

    private FittedValue FitSteepness(double spr0)
    {
        // The search needs a value that keeps falling where the stock cannot replace itself.
        static double Continued(Recruitment form, double log) =>
            LogReplacement.IsViable(log) ? LogReplacement.ToSteepness(log, form) : Recruitment.Depletion * Math.Exp(log);
        var (lower, upper) = Likelihood.Interval((form, logAlpha) => Continued(form, logAlpha + Math.Log(spr0)));
        Outcome<double> Viable(End end, string otherwise) => end.Value > Recruitment.Depletion ? end.Value : Outcome.None<double>(otherwise);
        return new FittedValue(
            Curve.Then(curve => Likelihood.Best.Form.SteepnessAt(LogReplacement.ToReplacement(Math.Log(curve.Alpha) + Math.Log(spr0)))),
            Viable(lower, "the data do not rule out a stock that cannot replace itself"),
            upper.IsOpen ? Outcome.None<double>(NoUpperLimit) : Viable(upper, "at this spr0 the data rule out a stock that can replace itself"));
    }
}
