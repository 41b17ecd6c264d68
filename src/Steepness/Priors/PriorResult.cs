using MathNet.Numerics.Statistics;

namespace Steepness;

/// <summary>One simulated population.</summary>
/// <param name="Steepness">Its steepness, or null if it cannot replace itself.</param>
/// <param name="Replacement">The spawners that a spawner leaves at low density.</param>
/// <param name="EarlySurvival">The share of its eggs that survive early life, to about six digits.</param>
public readonly record struct PriorDraw(double? Steepness, double Replacement, double EarlySurvival);

/// <summary>A Monte Carlo prior for steepness. Its summaries describe the viable draws; the others are counted.</summary>
public sealed class PriorResult : IResult, ISteepnessSource
{
    internal const int FewViable = 1000;

    /// <summary>Log replacement, steepness, and early mortality with the copy that gives its median.</summary>
    internal const int BytesPerDraw = 24;

    private const double NonViableLimit = 0.05, BetaDistanceLimit = 0.05;

    private readonly double[] logReplacements;
    private readonly float[] earlyMortalities;
    private readonly Lazy<Outcome<SteepnessPrior>> distribution;

    internal PriorResult(Stock stock, PopulationModel model, Recruitment recruitment, bool meanMortality, DrawPlan plan)
    {
        if (meanMortality && model != PopulationModel.Production)
        {
            throw new InputException("The mean M can stand in for the drawn one only in the production model.");
        }

        Point = new PointResult(stock, model, recruitment);
        Provenance = new(stock, [("model", model), .. recruitment.Settings, ("mean_m", meanMortality ? true : null), .. plan.Settings]);
        plan.RequireMemory(BytesPerDraw);
        (logReplacements, earlyMortalities) = plan.Run(new PriorSimulation(stock, model, meanMortality));

        var viable = logReplacements.Count(LogReplacement.IsViable);
        NonViable = (double)(plan.Draws - viable) / plan.Draws;

        // Sorting takes as long as the other summaries together, so they run beside it.
        Outcome<Sample> steepness = default;
        (double, double) meanLogs = default;
        var earlyMortality = 0.0;
        var howMany = $"{viable} of the {Words.Count(plan.Draws)} simulated populations can replace themselves";
        Action[] summaries =
        [
            () => steepness = Sample.Of(ViableSteepness(viable), howMany),
            () => meanLogs = BetaFit.MeanLogs(logReplacements),
            () => Array.ForEach(logReplacements, Outside.Add),
            () => earlyMortality = ArrayStatistics.MedianInplace([.. earlyMortalities]),
        ];
        Workers.Run(summaries.Length, plan.Threads, _ => i => summaries[i]());
        (Steepness, MedianEarlySurvival) = (steepness, Math.Exp(-earlyMortality));

        var bounded = recruitment == Recruitment.BevertonHolt ? Steepness : Outcome.None<Sample>(BetaFit.NeedsBevertonHolt);
        Beta = bounded.Then(BetaFit.ByMoments);
        BetaByLikelihood = bounded.Then(sample => BetaFit.ByMaximumLikelihood(sample, meanLogs));
        distribution = new(() => Steepness.Select(ToDistribution));
    }

    /// <summary>The same stock and model without noise, with early survival and its break-even value.</summary>
    public PointResult Point { get; }

    /// <summary>The number of populations drawn.</summary>
    public int DrawCount => logReplacements.Length;

    /// <summary>The share of the draws that cannot replace themselves, and so have no steepness.</summary>
    public double NonViable { get; }

    /// <summary>The steepness of the viable draws; none if fewer than two are viable.</summary>
    public Outcome<Sample> Steepness { get; }

    /// <inheritdoc/>
    public Outcome<SteepnessPrior> Distribution => distribution.Value;

    /// <summary>The median steepness.</summary>
    public Outcome<double> Median => Steepness.Select(s => s.Median);

    /// <summary>The 10% quantile of steepness.</summary>
    public Outcome<double> Q10 => Quantile(0.1).Select(q => q.Value);

    /// <summary>The 90% quantile of steepness.</summary>
    public Outcome<double> Q90 => Quantile(0.9).Select(q => q.Value);

    /// <summary>The mean steepness.</summary>
    public Outcome<double> Mean => Steepness.Select(s => s.Mean);

    /// <summary>The standard deviation of steepness.</summary>
    public Outcome<double> Sd => Steepness.Select(s => s.StandardDeviation);

    /// <summary>The beta density with the draws' mean and variance.</summary>
    public Outcome<BetaFit> Beta { get; }

    /// <summary>The beta density of greatest likelihood.</summary>
    public Outcome<BetaFit> BetaByLikelihood { get; }

    /// <summary>The median, over all draws, of the share of eggs that survive early life.</summary>
    public double MedianEarlySurvival { get; }

    /// <summary>Every draw, viable or not, in the order drawn.</summary>
    public IEnumerable<PriorDraw> Draws => logReplacements.Select((log, i) => new PriorDraw(
        LogReplacement.IsViable(log) ? LogReplacement.ToSteepness(log, Point.Recruitment) : null,
        LogReplacement.ToReplacement(log),
        Math.Exp(-earlyMortalities[i])));

    /// <inheritdoc/>
    public IReadOnlyList<string> Warnings =>
    [
        .. Point.Steepness.HasValue ? Point.InputWarnings : WithoutNoise(),
        .. DrawWarnings(),
        .. BetaWarnings(),
    ];

    /// <inheritdoc/>
    public Provenance Provenance { get; }

    /// <summary>How the viable draws lie against the range of real stocks.</summary>
    internal OutsideTally Outside { get; } = new();

    /// <summary>A quantile of steepness with its Monte Carlo standard error.</summary>
    /// <exception cref="InputException">There are draws to summarise, and the probability is not from 0 to 1.</exception>
    public Outcome<Estimate> Quantile(double probability) => Steepness.Select(s => s.Quantile(probability));

    /// <summary>
    /// A histogram of steepness from 0.2 to 1 or, for a form with no such limit, to the largest draw. It is empty when no draw is viable.
    /// </summary>
    /// <exception cref="InputException">
    /// There are draws to summarise, and the number of bins is not from 1 to 10,000.
    /// </exception>
    public IReadOnlyList<HistogramBin> Histogram(int bins = 80) =>
        Steepness.HasValue ? Steepness.Value.Histogram(Recruitment.Depletion, Math.Max(1, Steepness.Value.Sorted[^1]), bins) : [];

    /// <summary>The warning that every analysis of the viable draws owes its reader.</summary>
    private static IEnumerable<string> NonViableWarning(double share)
    {
        if (share > NonViableLimit)
        {
            yield return $"{Words.Percent(share)} of the simulated populations cannot replace themselves. " +
                "They have no steepness, so the summaries describe only the rest; report this share with them.";
        }
    }

    internal static IEnumerable<string> DrawWarnings(double nonViable, int viable) => viable is > 0 and < FewViable
        ? [.. NonViableWarning(nonViable), $"Only {viable} draws are viable, so the summaries are rough. Use more draws."]
        : NonViableWarning(nonViable);

    internal IEnumerable<string> DrawWarnings() => [.. RealityCheck.OfDraws(Point, Outside), .. DrawWarnings(NonViable, Outside.Viable)];

    internal IEnumerable<string> BetaWarnings()
    {
        if (Beta is { HasValue: true, Value.Distance: > BetaDistanceLimit and var distance })
        {
            yield return $"The beta density fits badly: its cumulative probability is up to {Words.Number(distance, 2)} " +
                "from that of the draws. Prefer the quantiles or the draws.";
        }
    }

    private SteepnessPrior ToDistribution(Sample steepness)
    {
        var origin = new PriorOrigin(PriorOrigin.LifeHistory, $"the life history of {Point.Stock.Name}")
        {
            Warnings = [.. Warnings.Except(BetaWarnings())],
            Provenance = Provenance,
        };
        return new SteepnessPrior(origin, ToLaw(steepness), Point.Recruitment, (steepness.Mean, steepness.StandardDeviation));
    }

    /// <summary>
    /// Reads the log surplus back from the sorted steepness, which costs no memory. Only the draws whose steepness is too near its limit
    /// to tell are sorted again, or all of them under a user's own form, which may have no inverse.
    /// </summary>
    private SampleLaw ToLaw(Sample steepness)
    {
        var form = Point.Recruitment;
        var largestReadBack = form is CustomRecruitment ? 0 : Math.Log(1e8);
        var highest = new double[logReplacements.Count(log => log > largestReadBack)];
        var next = 0;
        foreach (var log in logReplacements)
        {
            if (log > largestReadBack)
            {
                highest[next++] = LogSurplus.OfLogReplacement(log);
            }
        }

        Array.Sort(highest);
        var readBack = steepness.Count - highest.Length;
        double AtRank(int rank) => rank < readBack
            ? Math.Clamp(LogSurplus.OfSteepness(steepness.Sorted[rank], form), -LogSurplus.Largest, largestReadBack)
            : highest[rank - readBack];
        return new SampleLaw(steepness.Count, AtRank);
    }

    private double[] ViableSteepness(int count)
    {
        var (steepness, next) = (new double[count], 0);
        foreach (var log in logReplacements)
        {
            if (LogReplacement.IsViable(log))
            {
                steepness[next++] = LogReplacement.ToSteepness(log, Point.Recruitment);
            }
        }

        return steepness;
    }

    private IEnumerable<string> WithoutNoise() => [.. Point.InputWarnings, $"Without noise: {Point.Warnings[^1]}"];
}
