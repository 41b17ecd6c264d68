using MathNet.Numerics.Distributions;

namespace Steepness;

/// <summary>
/// A distribution of steepness, whatever its source. Every analysis that takes a prior takes one.
/// It describes a stock that can replace itself, so steepness is above 0.2.
/// </summary>
public sealed class SteepnessPrior : IResult, ISteepnessSource
{
    private const double Lowest = Recruitment.Depletion, Range = 1 - Lowest;
    private const int FinePoints = 2001;

    // Beyond this sum of its shapes a beta is a spike, and the incomplete beta function no longer converges.
    private const double LargestPrecision = 1e7;

    private readonly Lazy<ScoreLaw> fine;
    private readonly Lazy<(double Mean, double Sd)> moments;

    /// <param name="origin">Where it came from.</param>
    /// <param name="law">The distribution of the log surplus.</param>
    /// <param name="recruitment">The form whose steepness it describes; by default Beverton-Holt.</param>
    /// <param name="known">The mean and standard deviation of steepness, where they need no integral.</param>
    internal SteepnessPrior(PriorOrigin origin, ISurplusLaw law, Recruitment? recruitment = null, (double Mean, double Sd)? known = null)
    {
        Origin = origin;
        Law = law;
        Recruitment = recruitment ?? Recruitment.BevertonHolt;
        fine = new(() => ScoreLaw.Of(law, FinePoints));
        moments = new(() => known ?? Moments(logSurplus => LogSurplus.ToSteepness(logSurplus, Recruitment)));
    }

    /// <summary>Its kind: life-history, empirical, myers, rockfish, meta, posterior, beta or logit-normal.</summary>
    public string Source => Origin.Source;

    /// <summary>The form of density dependence whose steepness it describes.</summary>
    public Recruitment Recruitment { get; }

    /// <summary>The median steepness.</summary>
    public double Median => Quantile(0.5);

    /// <summary>The 10% quantile.</summary>
    public double Q10 => Quantile(0.1);

    /// <summary>The 90% quantile.</summary>
    public double Q90 => Quantile(0.9);

    /// <summary>The mean steepness.</summary>
    public double Mean => moments.Value.Mean;

    /// <summary>The standard deviation of steepness.</summary>
    public double Sd => moments.Value.Sd;

    /// <summary>Where it applies, and whose data it rests on.</summary>
    public IReadOnlyList<string> Notes => Origin.Notes;

    /// <inheritdoc/>
    public IReadOnlyList<string> Warnings => Origin.Warnings;

    /// <inheritdoc/>
    public Provenance Provenance => Origin.Provenance;

    Outcome<SteepnessPrior> ISteepnessSource.Distribution => this;

    internal PriorOrigin Origin { get; }

    internal ISurplusLaw Law { get; }

    /// <summary>A beta distribution of Beverton-Holt steepness between 0.2 and 1, as Stock Synthesis states one.</summary>
    /// <param name="mean">The mean of steepness.</param>
    /// <param name="sd">The standard deviation of steepness.</param>
    /// <exception cref="InputException">No beta on that range has these moments.</exception>
    public static SteepnessPrior Beta(double mean, double sd)
    {
        Bounds.Above(Lowest).Below(1).Check("The beta's mean", mean);
        var widest = Math.Sqrt((mean - Lowest) * (1 - mean));
        var narrowest = widest / Math.Sqrt(LargestPrecision);
        if (!(sd > narrowest && sd < widest))
        {
            throw new InputException(
                $"The beta's standard deviation is {Words.Exact(sd)}; at a mean of {Words.Exact(mean)} " +
                $"it must be above {Words.Number(narrowest, 2)} and below {Words.Number(widest)}.");
        }

        var precision = Math.Pow(widest / sd, 2) - 1;
        var share = (mean - Lowest) / Range;
        var origin = new PriorOrigin("beta", $"a beta with mean {Words.Exact(mean)} and standard deviation {Words.Exact(sd)}")
        {
            Provenance = new(null, ("mean", mean), ("sd", sd)),
        };
        return new SteepnessPrior(origin, new BetaLaw(precision * share, precision * (1 - share)), known: (mean, sd));
    }

    /// <summary>Beverton-Holt steepness for which logit((h − 0.2)/0.8) is normal.</summary>
    /// <param name="mean">The mean of that logit.</param>
    /// <param name="sd">Its standard deviation.</param>
    /// <exception cref="InputException">The mean is outside −20 to 20, or the standard deviation outside 0.0001 to 20.</exception>
    public static SteepnessPrior LogitNormal(double mean, double sd)
    {
        Bounds.Between(-20, 20).Check("The logit's mean", mean);
        Bounds.Between(1e-4, 20).Check("The logit's standard deviation", sd);
        var origin = new PriorOrigin("logit-normal", $"a logit-normal with mean {Words.Exact(mean)} and standard deviation {Words.Exact(sd)}")
        {
            Provenance = new(null, ("logit_mean", mean), ("logit_sd", sd)),
        };
        return new SteepnessPrior(origin, new NormalLaw(mean + LogSurplus.AtMiddle, sd));
    }

    /// <summary>The steepness below which a share of the distribution lies.</summary>
    /// <exception cref="InputException">The probability is not between 0 and 1.</exception>
    public double Quantile(double probability) => LogSurplus.ToSteepness(SurplusQuantile(probability), Recruitment);

    /// <summary>The same quantile of replacement, the spawners that a spawner leaves at low density.</summary>
    /// <exception cref="InputException">The probability is not between 0 and 1.</exception>
    public double ReplacementQuantile(double probability) => LogSurplus.ToReplacement(SurplusQuantile(probability));

    /// <summary>The share of the distribution at or below a steepness.</summary>
    /// <exception cref="InputException">The steepness is not a finite number.</exception>
    public double ShareUpTo(double steepness) => SurplusAt(steepness) switch
    {
        double.NegativeInfinity => 0,
        double.PositiveInfinity => 1,
        var logSurplus => Law.ShareUpTo(logSurplus),
    };

    /// <summary>The probability density at a steepness; 0 at the ends of its range and beyond them.</summary>
    /// <exception cref="InputException">The steepness is not a finite number.</exception>
    public double Density(double steepness)
    {
        const double step = 1e-3;
        var logSurplus = SurplusAt(steepness);
        if (!double.IsFinite(logSurplus))
        {
            return 0;
        }

        var rise = LogSurplus.ToSteepness(logSurplus + step, Recruitment) - LogSurplus.ToSteepness(logSurplus - step, Recruitment);
        return rise > 0 ? Law.Density(logSurplus) * 2 * step / rise : 0;
    }

    /// <summary>Independent draws of steepness.</summary>
    /// <param name="count">How many.</param>
    /// <param name="seed">The seed. It alone fixes the numbers.</param>
    /// <exception cref="InputException">The count is outside 1 to 20 million.</exception>
    public IReadOnlyList<double> Draw(int count, long seed = 1)
    {
        Bounds.Between(1, 20_000_000).Check("count", count);
        MemoryBudget.Require((long)sizeof(double) * count, $"Keeping {Words.Count(count)} draws", "Use fewer draws.");
        var draws = new double[count];
        var key = DrawKey(seed);
        for (var draw = 0; draw < count; draw++)
        {
            draws[draw] = LogSurplus.ToSteepness(DrawSurplus(key, draw), Recruitment);
        }

        return draws;
    }

    /// <summary>The source, the median, and the 10% and 90% quantiles.</summary>
    public override string ToString() =>
        $"Steepness from {Origin.Title}: {Words.Number(Median, 3)} ({Words.Number(Q10, 3)}, {Words.Number(Q90, 3)})";

    /// <exception cref="InputException">The source has no distribution.</exception>
    internal static SteepnessPrior Of(ISteepnessSource source) => source.Distribution.HasValue
        ? source.Distribution.Value
        : throw new InputException($"There is no prior: {source.Distribution.Reason}.");

    /// <summary>The same distribution, with other things said of it.</summary>
    internal SteepnessPrior With(PriorOrigin origin) => new(origin, Law, Recruitment, (Mean, Sd));

    internal static ulong DrawKey(long seed) => StreamKey.For(seed, "steepness prior");

    /// <summary>The log surplus of one draw, by its number, so that any thread may make it.</summary>
    internal double DrawSurplus(ulong key, long draw) => fine.Value.AtScore(new RandomStream<Scalar>(key, draw).Normal().Value);

    /// <summary>The mean and standard deviation of any function of the log surplus.</summary>
    internal (double Mean, double Sd) Moments(Func<double, double> quantity)
    {
        var step = 2 * ScoreLaw.FarthestScore / (FinePoints - 1);
        double[] weights = [.. Enumerable.Range(0, FinePoints).Select(point => Normal.PDF(0, 1, (point * step) - ScoreLaw.FarthestScore))];
        double[] values = [.. fine.Value.Quantiles.Select(quantity)];
        var total = weights.Sum();
        var mean = values.Zip(weights, (value, weight) => value * weight).Sum() / total;
        var variance = values.Zip(weights, (value, weight) => Math.Pow(value - mean, 2) * weight).Sum() / total;
        return (mean, Math.Sqrt(variance));
    }

    private double SurplusQuantile(double probability) => Law.Quantile(Bounds.OpenShare.Check("probability", probability));

    private double SurplusAt(double steepness) => LogSurplus.OfSteepness(Bounds.Any.Check("steepness", steepness), Recruitment);
}
