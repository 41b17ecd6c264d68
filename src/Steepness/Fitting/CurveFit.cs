namespace Steepness;

/// <summary>One curve, fitted to a series with lognormal errors. It describes median recruitment.</summary>
public sealed class CurveFit
{
    internal const string NoUpperLimit = "the data set no upper limit";

    private const string NoLowerLimit = "the data set no lower limit";
    private const string NeedsSpr0 = "steepness needs spr0, the unfished spawners per recruit in the series' units";

    internal CurveFit(LogSeries series, Recruitment? form, double? spr0, FitErrors errors = FitErrors.Independent)
    {
        var correlated = errors == FitErrors.Ar1 ? Ar1Errors.Full(series) : null;
        Likelihood = new CurveLikelihood(series, form, correlated ?? (ErrorModel)new IndependentErrors());
        var best = Likelihood.Best;
        Name = best.Form.Name;
        Title = form?.Title ?? "Shepherd";

        var count = series.Count;
        var variance = best.Squares / count;
        var parameters = Likelihood.CurveParameters + (correlated is null ? 1 : 2);
        LogLikelihood = -count / 2.0 * (Math.Log(2 * Math.PI * variance) + 1);
        Aicc = (2.0 * parameters * count / (count - parameters - 1)) - (2 * LogLikelihood);

        if (correlated is null)
        {
            Sigma = Math.Sqrt(variance);
            Region = new ConfidenceRegion(Likelihood);
        }
        else
        {
            var logAlphas = best.LogAlphas(best.Density);
            var z = correlated.Sum(logAlphas).BestZ;
            var restricted = Ar1Errors.Restricted(series, Likelihood.CurveParameters, Math.Tanh(z));
            var atEstimate = restricted.Sum(logAlphas).At(best.LogAlpha, z);
            Sigma = Math.Sqrt(variance / correlated.Scale(z));
            Region = new ConfidenceRegion(new CurveLikelihood(series, form, restricted), mustHold: atEstimate);
            Rho = FitRho(z, correlated, Region.Correlations(restricted));
            RhoLimit = restricted.Limit;
        }

        LogAlphas = Region.Interval((_, logAlpha) => logAlpha);
        Alpha = FitAlpha();
        Beta = FitBeta();
        Shape = Region.LogShapes is { } shapes ? Exponential(Inside(Math.Log(Form.Shape!.Value)), shapes) : null;
        Breakpoint = Form == Recruitment.HockeyStick ? FitBreakpoint() : null;
        Curve = Beta.Estimate.Then(beta => Alpha.Estimate.Select(alpha => new StockRecruitCurve(Form, alpha, beta)));
        Steepness = spr0 is { } known ? FitSteepness(known) : FittedValue.None(NeedsSpr0);
    }

    /// <summary>The form's name: beverton-holt, ricker, shepherd or hockey-stick.</summary>
    public string Name { get; }

    /// <summary>The fitted curve; none where the likelihood is greatest at a limit of its parameters.</summary>
    public Outcome<StockRecruitCurve> Curve { get; }

    /// <summary>Recruits per spawner at low density.</summary>
    public FittedValue Alpha { get; }

    /// <summary>The strength of density dependence. For the hockey stick it is 1 over the breakpoint.</summary>
    public FittedValue Beta { get; }

    /// <summary>Shepherd's n where it was estimated, and otherwise null.</summary>
    public FittedValue? Shape { get; }

    /// <summary>The spawners at which the hockey stick turns flat; null for other curves.</summary>
    public FittedValue? Breakpoint { get; }

    /// <summary>The correlation of successive years' residuals; null where the errors are independent.</summary>
    public FittedValue? Rho { get; }

    /// <summary>Steepness, where unfished spawners per recruit are known.</summary>
    public FittedValue Steepness { get; }

    /// <summary>The standard deviation of ln recruits about the curve, by maximum likelihood.</summary>
    public double Sigma { get; }

    /// <summary>The greatest log-likelihood of ln recruits.</summary>
    public double LogLikelihood { get; }

    /// <summary>Akaike's criterion for small samples, with sigma and any rho counted as parameters.</summary>
    public double Aicc { get; }

    /// <summary>Its Akaike weight among the curves that were fitted together.</summary>
    public double Weight { get; internal set; }

    /// <summary>Whether the likelihood is greatest at a limit of the parameters.</summary>
    public bool IsOnBound => Likelihood.Limit != FitLimit.None;

    internal string Title { get; }

    internal Recruitment Form => Likelihood.Best.Form;

    internal CurveLikelihood Likelihood { get; }

    /// <summary>The interval of ln α.</summary>
    internal Stretch LogAlphas { get; }

    /// <summary>The greatest correlation that the intervals allow for; null where the errors are independent.</summary>
    internal double? RhoLimit { get; }

    /// <summary>Why there is no estimate, where the fit is on a bound.</summary>
    internal string BoundReason => (Likelihood.Limit, Name) switch
    {
        (FitLimit.NoDensityDependence, Recruitment.HockeyStickName) =>
            "the data show no density dependence, so any breakpoint from the most spawners in the series upwards fits as well",
        (FitLimit.NoDensityDependence, _) => "the data show no density dependence, so the best beta is 0",
        (FitLimit.UnlimitedAlpha, Recruitment.HockeyStickName) =>
            "recruits do not fall with spawners in these data, so any breakpoint up to the fewest spawners in the series fits as well",
        (FitLimit.UnlimitedAlpha, Recruitment.BevertonHoltName) =>
            "recruits do not fall with spawners in these data, so the likelihood keeps rising as alpha grows and steepness nears 1",
        (FitLimit.UnlimitedAlpha, _) => "the likelihood keeps rising as alpha grows without limit",
        _ => $"the likelihood keeps rising towards n = {Words.Number(Form.Shape!.Value, 2)}, the end of its range",
    };

    private ConfidenceRegion Region { get; }

    /// <summary>Median recruits on the best curve, which exists even where its parameters are on a bound.</summary>
    /// <exception cref="InputException">The biomass is negative or not finite.</exception>
    public double Recruits(double spawners) =>
        Bounds.NonNegative.Check("spawners", spawners) * Math.Exp(Likelihood.Best.LogRecruitsPerSpawner(spawners));

    /// <summary>The form and its estimates.</summary>
    public override string ToString()
    {
        var second = Breakpoint is null ? $"beta {Beta}" : $"breakpoint {Breakpoint}";
        return $"{Title}: alpha {Alpha}, {second}, steepness {Steepness}{(Rho is null ? "" : $", rho {Rho}")}";
    }

    private static Outcome<double> Exp(double log) =>
        Math.Abs(log) < 700 ? Math.Exp(log) : Outcome.None<double>("it is beyond the range of a number");

    private static FittedValue Exponential(Outcome<double> log, Stretch logs) => Transformed(log, logs, Exp);

    private static FittedValue Transformed(Outcome<double> estimate, Stretch interval, Func<double, Outcome<double>> transform) => new(
        estimate.Then(transform),
        interval.Lower.IsOpen ? Outcome.None<double>(NoLowerLimit) : transform(interval.Lower.Value),
        interval.Upper.IsOpen ? Outcome.None<double>(NoUpperLimit) : transform(interval.Upper.Value));

    private static FittedValue FitRho(double z, Ar1Errors errors, Stretch interval)
    {
        var isAtLimit = Math.Abs(z) >= errors.Grid[^1];
        var limit = z < 0 ? "-1" : "1";
        var estimate = isAtLimit ? Outcome.None<double>($"the likelihood keeps rising as rho nears {limit}") : z;
        return Transformed(estimate, interval, value => Math.Tanh(value));
    }

    private Outcome<double> Inside(double estimate) => IsOnBound ? Outcome.None<double>(BoundReason) : estimate;

    private FittedValue FitAlpha()
    {
        // A straight line through the origin still has a slope.
        var best = Likelihood.Best.LogAlpha;
        var estimate = Likelihood.Limit == FitLimit.NoDensityDependence ? best : Inside(best);
        return Exponential(estimate, LogAlphas);
    }

    private Outcome<double> LogBeta() => Inside(Likelihood.Best.LogBeta(Likelihood.Best.Density));

    private FittedValue FitBeta()
    {
        if (Likelihood.LogShape is null)
        {
            return Exponential(LogBeta(), Region.LogBetas());
        }

        var noInterval = FittedValue.None("the unit of Shepherd's beta changes with n, so it has no interval");
        return noInterval with { Estimate = LogBeta().Then(Exp) };
    }

    private FittedValue FitBreakpoint()
    {
        var (lower, upper) = Region.LogBetas();
        return Transformed(LogBeta(), new Stretch(upper, lower), logBeta => Exp(-logBeta));
    }

    private FittedValue FitSteepness(double spr0)
    {
        // The search needs a value that keeps falling where the stock cannot replace itself.
        static double Continued(Recruitment form, double log) =>
            LogReplacement.IsViable(log) ? LogReplacement.ToSteepness(log, form) : Recruitment.Depletion * Math.Exp(log);
        static Outcome<double> Viable(End end, string otherwise) =>
            end.Value > Recruitment.Depletion ? end.Value : Outcome.None<double>(otherwise);

        var logSpr0 = Math.Log(spr0);
        var estimate = Curve.Then(curve => Form.SteepnessAt(LogReplacement.ToReplacement(Math.Log(curve.Alpha) + logSpr0)));
        var (lower, upper) = Region.Interval((form, logAlpha) => Continued(form, logAlpha + logSpr0));

        // An unlimited α takes steepness to the form's own ceiling. That is a limit all the same where the data set it,
        // through Shepherd's n, or where curves reach it, as hockey sticks do.
        var isOpen = upper.IsOpen && Shape is null && Breakpoint is null;
        var highest = Viable(upper, "at this spr0 the data rule out a stock that can replace itself");
        return new FittedValue(
            estimate,
            Viable(lower, "the data do not rule out a stock that cannot replace itself"),
            isOpen ? Outcome.None<double>(NoUpperLimit) : highest);
    }
}
