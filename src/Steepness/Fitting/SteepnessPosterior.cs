namespace Steepness;

/// <summary>A life-history prior for steepness, updated by a series. Like the prior, it is conditional on a stock that can replace itself.</summary>
public sealed class SteepnessPosterior
{
    private const int FewestEffectiveDraws = 20, FewEffectiveDraws = 500;
    private const double ConflictShare = 0.05, InterpolationError = 1e-3, WidestInterpolation = 0.25;

    private readonly FormLikelihood likelihood;
    private readonly double logSpr0;

    internal SteepnessPosterior(PriorResult prior, CurveFit curve, double spr0)
    {
        (Prior, likelihood, logSpr0) = (prior, curve.Likelihood.Best, Math.Log(spr0));
        double[] logs = [.. prior.Draws.Where(draw => draw.Steepness is not null).Select(draw => Math.Log(draw.Replacement)).Order()];
        var logWeights = LogLikelihoods(logs);
        var greatest = logWeights.DefaultIfEmpty().Max();
        double[] weights = [.. logWeights.Select(log => Math.Exp(log - greatest))];

        EffectiveDraws = logs.Length == 0 ? 0 : (int)Math.Round(Math.Pow(weights.Sum(), 2) / weights.Sum(weight => weight * weight));
        var (lower, upper) = curve.Region.Interval((_, logAlpha) => logAlpha + logSpr0);
        TailShare = (double)Math.Min(logs.Count(log => log >= lower.Value), logs.Count(log => log <= upper.Value)) / Math.Max(logs.Length, 1);
        Steepness = prior.Steepness.Then(_ => Sample.Of(
            EffectiveDraws < FewestEffectiveDraws ? [] : Resample(logs, weights),
            $"the data favour values so rare under the prior that its draws are worth only {EffectiveDraws}; use more draws, and check spr0"));
        Beta = Form == Recruitment.BevertonHolt ? Steepness.Then(BetaFit.ByMoments) : Outcome.None<BetaFit>("a beta density suits only Beverton-Holt steepness");
    }

    /// <summary>The prior, with its share of draws that are not viable.</summary>
    public PriorResult Prior { get; }

    /// <summary>Draws of steepness from the posterior, as many as <see cref="EffectiveDraws"/>.</summary>
    public Outcome<Sample> Steepness { get; }

    /// <summary>The beta density with the posterior's mean and variance.</summary>
    public Outcome<BetaFit> Beta { get; }

    /// <summary>The number of equally weighted draws that the prior's draws are worth, once the likelihood has weighted them.</summary>
    public int EffectiveDraws { get; }

    internal Recruitment Form => likelihood.Form;

    /// <summary>The share of the viable prior that lies within the data's interval or beyond it, on the side where that is less.</summary>
    private double TailShare { get; }

    /// <summary>The profile likelihood of a steepness, as a share of its greatest value.</summary>
    public double Likelihood(double steepness) => Math.Exp(LogLikelihood(Math.Log(Form.ReplacementOrInfinity(steepness))));

    /// <summary>The median and the 10% and 90% quantiles.</summary>
    public override string ToString() => $"Posterior steepness: {Steepness}";

    internal IEnumerable<string> Warnings()
    {
        if (Prior.Steepness.HasValue && TailShare < ConflictShare)
        {
            yield return $"The prior and the data conflict: only {Words.Percent(TailShare)} of the viable prior reaches as far as the data's 95% interval. " +
                "Check that spr0 is in the series' units, and the stock's early survival, before using the posterior.";
        }

        if (Steepness.HasValue && EffectiveDraws < Math.Min(FewEffectiveDraws, Prior.Steepness.Value.Count))
        {
            yield return $"The posterior rests on the equivalent of {EffectiveDraws} draws, so it is rough. Use more draws.";
        }
    }

    private double LogLikelihood(double logReplacement) => likelihood.LogProfile(logReplacement - logSpr0);

    /// <summary>The log-likelihood of each of the ascending draws, interpolated wherever a straight line is seen to be close enough.</summary>
    private double[] LogLikelihoods(double[] logs)
    {
        var values = new double[logs.Length];
        void Fill(int first, int last)
        {
            if (last - first < 2)
            {
                return;
            }

            Work.Checkpoint("posterior", (double)first / logs.Length);
            double width = logs[last] - logs[first], centre = logs[first] + (width / 2);
            if (width > WidestInterpolation * Math.Max(1, logs[first] / 10)
                || Math.Abs(LogLikelihood(centre) - ((values[first] + values[last]) / 2)) > InterpolationError)
            {
                var middle = (first + last) / 2;
                values[middle] = LogLikelihood(logs[middle]);
                Fill(first, middle);
                Fill(middle, last);
                return;
            }

            for (var i = first + 1; i < last; i++)
            {
                values[i] = values[first] + (width == 0 ? 0 : (values[last] - values[first]) * (logs[i] - logs[first]) / width);
            }
        }

        if (logs.Length > 0)
        {
            (values[0], values[^1]) = (LogLikelihood(logs[0]), LogLikelihood(logs[^1]));
            Fill(0, logs.Length - 1);
        }

        return values;
    }

    /// <summary>The draws at even steps of cumulative weight, which adds no noise of its own.</summary>
    private double[] Resample(double[] logs, double[] weights)
    {
        var (draws, step, taken, cumulative) = (new double[EffectiveDraws], weights.Sum() / EffectiveDraws, 0, weights[0]);
        for (var i = 0; i < draws.Length; i++)
        {
            while (cumulative < (i + 0.5) * step && taken < logs.Length - 1)
            {
                cumulative += weights[++taken];
            }

            draws[i] = LogReplacement.ToSteepness(logs[taken], Form);
        }

        return draws;
    }
}
