namespace Steepness;

/// <summary>A prior for steepness, updated by a series. Like the prior, it is conditional on a stock that can replace itself.</summary>
public sealed class SteepnessPosterior : ISteepnessSource
{
    private const int FewestEffectiveDraws = 20, FewEffectiveDraws = 500, IntegratedDraws = 20_000;
    private const double ConflictShare = 0.05;

    private readonly ISteepnessSource prior;
    private readonly FitResult fit;
    private readonly double logSpr0;
    private readonly Lazy<Outcome<SteepnessPrior>> distribution;

    internal SteepnessPosterior(ISteepnessSource prior, FitResult fit)
    {
        this.prior = prior;
        this.fit = fit;
        logSpr0 = Math.Log(fit.Spr0!.Value);
        if (prior is PriorResult drawn)
        {
            var weighted = new WeightedDraws(drawn, LogLikelihood);
            EffectiveDraws = weighted.Effective;
            var logs = EffectiveDraws < FewestEffectiveDraws ? [] : weighted.Resample();
            var tooFew = $"the data favour values so rare under the prior that its draws are worth only {EffectiveDraws}; " +
                "use more draws, and check spr0";
            var resampled = logs.Select(log => LogReplacement.ToSteepness(log, Form));
            Steepness = drawn.Steepness.Then(_ => Sample.Of([.. resampled], tooFew));
            distribution = new(() => Steepness.Select(sample => OfDraws(logs, sample)));
        }
        else
        {
            var law = new PosteriorLaw(PriorDistribution.Value.Law, LogLikelihoodOfSurplus, Landmarks());
            EffectiveDraws = IntegratedDraws;
            var evenQuantiles = Enumerable.Range(0, IntegratedDraws).Select(i => law.Quantile((i + 0.5) / IntegratedDraws));
            var atQuantiles = evenQuantiles.Select(surplus => LogSurplus.ToSteepness(surplus, Form));
            Steepness = Sample.Of([.. atQuantiles], "there are no draws");
            distribution = new(() => new SteepnessPrior(Origin(), law, Form));
        }

        Beta = Form == Recruitment.BevertonHolt
            ? Steepness.Then(BetaFit.ByMoments)
            : Outcome.None<BetaFit>("a beta density suits only Beverton-Holt steepness");
    }

    /// <summary>The life-history prior, with its share of draws that are not viable.</summary>
    /// <exception cref="InputException">The prior is of another kind; <see cref="PriorDistribution"/> gives any.</exception>
    public PriorResult Prior => DrawnPrior ?? throw new InputException(
        $"The prior is from {PriorDistribution.Value.Origin.Title}, and has no simulated populations. Use {nameof(PriorDistribution)}.");

    /// <summary>The prior, of any kind; none if it is a life history with no viable draws.</summary>
    public Outcome<SteepnessPrior> PriorDistribution => prior.Distribution;

    /// <summary>The posterior, to export or to use as a prior.</summary>
    public Outcome<SteepnessPrior> Distribution => distribution.Value;

    /// <summary>Draws of steepness from the posterior, as many as <see cref="EffectiveDraws"/>.</summary>
    public Outcome<Sample> Steepness { get; }

    /// <summary>The beta density with the posterior's mean and variance.</summary>
    public Outcome<BetaFit> Beta { get; }

    /// <summary>
    /// The number of equally weighted draws that a life-history prior's draws are worth, once the likelihood has weighted them.
    /// Any other prior is integrated, and its draws are 20,000 evenly spaced quantiles of the posterior.
    /// </summary>
    public int EffectiveDraws { get; }

    internal Recruitment Form => fit.Main.Form;

    internal PriorResult? DrawnPrior => prior as PriorResult;

    /// <summary>The prior's kind, as JSON names it.</summary>
    internal string PriorSource => DrawnPrior is null ? PriorDistribution.Value.Source : PriorOrigin.LifeHistory;

    /// <summary>The profile likelihood of a steepness, as a share of its greatest value.</summary>
    /// <exception cref="InputException">Steepness is outside the form's range.</exception>
    public double Likelihood(double steepness) => Math.Exp(LogLikelihood(Math.Log(Form.ReplacementOrInfinity(steepness))));

    /// <summary>The median and the 10% and 90% quantiles.</summary>
    public override string ToString() => $"Posterior steepness: {Steepness}";

    internal IEnumerable<string> Warnings()
    {
        var inherited = DrawnPrior is { } drawn ? drawn.Warnings.Except(drawn.BetaWarnings()) : PriorDistribution.Value.Warnings;
        foreach (var warning in inherited)
        {
            yield return warning;
        }

        if (PriorSource == PriorOrigin.Posterior)
        {
            yield return $"The prior is itself from {PriorDistribution.Value.Origin.Title}. " +
                "If that series and this one share any data, this posterior counts them twice, and is too narrow.";
        }

        if (TailShare() is { } share && share < ConflictShare)
        {
            var doubt = DrawnPrior is null ? "that the prior suits this stock" : "the stock's early survival";
            yield return $"The prior and the data conflict: only {Words.Percent(share)} of the viable prior reaches as far as " +
                $"the data's 95% interval. Check that spr0 is in the series' units, and {doubt}, before using the posterior.";
        }

        if (Steepness.HasValue && EffectiveDraws < FewEffectiveDraws && EffectiveDraws < DrawnPrior?.Steepness.Value.Count)
        {
            yield return $"The posterior rests on the equivalent of {EffectiveDraws} draws, so it is rough. Use more draws.";
        }
    }

    private static double Surplus(double logReplacement) =>
        LogReplacement.IsViable(logReplacement) ? LogSurplus.OfLogReplacement(logReplacement) : -LogSurplus.Largest;

    private double LogLikelihood(double logReplacement) => fit.Main.Likelihood.Best.LogProfile(logReplacement - logSpr0);

    private double LogLikelihoodOfSurplus(double logSurplus) => LogLikelihood(Math.Log(LogSurplus.ToReplacement(logSurplus)));

    /// <summary>The log surplus at the estimate and at the ends of its interval.</summary>
    private double[] Landmarks()
    {
        var (lower, upper) = fit.Main.LogAlphas;
        var best = fit.Main.Likelihood.Best.LogAlpha;
        return [Surplus(lower.Value + logSpr0), Surplus(best + logSpr0), Surplus(upper.Value + logSpr0)];
    }

    /// <summary>The share of the viable prior that lies within the data's interval or beyond it, on the side where that is less.</summary>
    private double? TailShare()
    {
        if (!PriorDistribution.HasValue)
        {
            return null;
        }

        var law = PriorDistribution.Value.Law;
        var (lower, upper) = fit.Main.LogAlphas;
        var fromLower = 1 - law.ShareUpTo(Surplus(lower.Value + logSpr0));
        var toUpper = upper.IsOpen ? 1 : law.ShareUpTo(Surplus(upper.Value + logSpr0));
        return Math.Min(fromLower, toUpper);
    }

    private SteepnessPrior OfDraws(double[] logReplacements, Sample steepness)
    {
        var surplus = Sample.Of([.. logReplacements.Select(Surplus)], "there are no draws").Value;
        return new SteepnessPrior(Origin(), new SampleLaw(surplus), Form, (steepness.Mean, steepness.StandardDeviation));
    }

    private PriorOrigin Origin()
    {
        var before = PriorDistribution.Value;
        return new PriorOrigin(PriorOrigin.Posterior, $"{before.Origin.Title}, updated with {fit.Series.Name}")
        {
            Notes = before.Notes,
            Warnings = [.. new FitWarnings(fit).OfPosterior().Distinct()],
            Provenance = fit.Provenance,
        };
    }
}
