namespace Steepness;

/// <summary>Reference points across a prior for steepness. The summaries describe the draws that have them; the others are counted.</summary>
public sealed class ReferencePointPriorResult : IResult
{
    private const double NotableShare = 0.05;

    /// <summary>Across the populations of the stock's life-history prior.</summary>
    internal ReferencePointPriorResult(Stock stock, Recruitment recruitment, ReferencePointOptions? options, DrawPlan plan)
        : this(AtLifeHistory(stock, recruitment, options), prior: null, plan)
    {
    }

    /// <summary>Across a prior from elsewhere, with the table's biology fixed.</summary>
    internal ReferencePointPriorResult(
        AtAgeTable table, ISteepnessSource source, Recruitment? form, double? r0, ReferencePointOptions? options, DrawPlan plan)
        : this(table, new AppliedPrior(source, form, table.Stock, plan).Prior, r0, options, plan)
    {
    }

    private ReferencePointPriorResult(AtAgeTable table, SteepnessPrior prior, double? r0, ReferencePointOptions? options, DrawPlan plan)
        : this(AtMedian(table, prior, r0, options), prior, plan)
    {
    }

    private ReferencePointPriorResult(ReferencePointsResult withoutNoise, SteepnessPrior? prior, DrawPlan plan)
    {
        WithoutNoise = withoutNoise;
        Prior = prior;
        var draws = new ReferencePointDraws(Simulation(), plan);
        Draws = draws;

        // Only the sorted values are kept.
        plan.RequireMemory(5 * sizeof(double));
        var steepness = new double[plan.Draws];
        var fmsy = new double[plan.Draws];
        var depletion = new double[plan.Draws];
        var spr = new double[plan.Draws];
        var withMsy = 0;
        foreach (var (logReplacement, draw) in draws.Solve())
        {
            if (draw.Steepness is { } viable)
            {
                steepness[Outside.Viable] = viable;
                Outside.Add(logReplacement);
            }

            if (draw.Fmsy is { } f)
            {
                fmsy[withMsy] = f;
                depletion[withMsy] = draw.BmsyOverB0!.Value;
                spr[withMsy] = draw.SprAtMsy!.Value;
                withMsy++;
            }
        }

        var able = $"of the {Words.Count(plan.Draws)} simulated populations can replace themselves";
        var tooFewWithMsy = $"{withMsy} {able} and have a maximum of yield";
        Steepness = Sample.Of(steepness, Outside.Viable, $"{Outside.Viable} {able}");
        Fmsy = Sample.Of(fmsy, withMsy, tooFewWithMsy);
        BmsyOverB0 = Sample.Of(depletion, withMsy, tooFewWithMsy);
        SprAtMsy = Sample.Of(spr, withMsy, tooFewWithMsy);
        NonViable = (double)(plan.Draws - Outside.Viable) / plan.Draws;
        NoFmsy = (double)(Outside.Viable - withMsy) / plan.Draws;
        var settings = WithoutNoise.Settings.Where(setting => setting.Name != "steepness");
        Provenance = new(WithoutNoise.Table.Stock, [.. settings, ("source", prior?.Source), .. plan.Settings]);
    }

    /// <summary>The life history's steepness without noise, with early survival and its break-even value.</summary>
    /// <exception cref="InputException">The prior came from elsewhere; see <see cref="Prior"/>.</exception>
    public PointResult Point => WithoutNoise.Productivity.Point ?? throw new InputException(
        $"These reference points use the prior from {Prior!.Origin.Title}, and no life history's steepness.");

    /// <summary>The prior, after any cut at the stock's fecundity; null where the draws are the stock's own simulated populations.</summary>
    public SteepnessPrior? Prior { get; }

    /// <summary>The reference points at the life history's steepness without noise, or else at the prior's median.</summary>
    public ReferencePointsResult WithoutNoise { get; }

    /// <summary>Every draw, in the order drawn.</summary>
    public IReadOnlyList<ReferencePointDraw> Draws { get; }

    /// <summary>The share of all draws that cannot replace themselves.</summary>
    public double NonViable { get; }

    /// <summary>The share of all draws that can replace themselves, but whose yield has no maximum.</summary>
    public double NoFmsy { get; }

    /// <summary>The steepness of the viable draws.</summary>
    public Outcome<Sample> Steepness { get; }

    /// <summary>FMSY, per year.</summary>
    public Outcome<Sample> Fmsy { get; }

    /// <summary>SSB at MSY over unfished SSB.</summary>
    public Outcome<Sample> BmsyOverB0 { get; }

    /// <summary>The spawning potential ratio at MSY.</summary>
    public Outcome<Sample> SprAtMsy { get; }

    /// <inheritdoc/>
    public IReadOnlyList<string> Warnings
    {
        get
        {
            var ofDraws = PriorResult.DrawWarnings(NonViable, Outside.Viable);
            return [.. WithoutNoise.TableWarnings.Union([.. PriorWarnings(), .. ofDraws, .. OwnWarnings()])];
        }
    }

    /// <inheritdoc/>
    public Provenance Provenance { get; }

    internal OutsideTally Outside { get; } = new();

    private static ReferencePointsResult AtLifeHistory(Stock stock, Recruitment recruitment, ReferencePointOptions? options)
    {
        var table = StockTables.Of(stock);
        var point = stock.Point(PopulationModel.Age, recruitment);
        return new(table, Productivity.FromLifeHistory(point, StockTables.R0(stock)), options);
    }

    private static ReferencePointsResult AtMedian(AtAgeTable table, SteepnessPrior prior, double? r0, ReferencePointOptions? options)
    {
        r0 ??= table.Stock is null ? null : StockTables.R0(table.Stock);
        return new(table, Productivity.FromReplacement(prior.Recruitment, prior.ReplacementQuantile(0.5), r0), options);
    }

    private ReferencePointSimulation Simulation()
    {
        if (Prior is not null)
        {
            return new SteepnessMsySimulation(WithoutNoise.Equilibrium.Cohort, Prior);
        }

        Range? fRows = WithoutNoise.Options.FAges is { } ages ? WithoutNoise.Table.Rows(ages) : null;
        return new LifeHistoryMsySimulation(Point.Stock, Point.Recruitment, fRows);
    }

    private IEnumerable<string> PriorWarnings() => Prior?.Warnings ?? [.. RealityCheck.Of(Point), .. RealityCheck.OfDraws(Point, Outside)];

    private IEnumerable<string> OwnWarnings()
    {
        if (WithoutNoise.Table.Stock?.Entry(RecruitmentParameters.Steepness) is { } unused)
        {
            var origin = Prior is null ? "the steepness of its own life history" : "a steepness from the prior";
            yield return $"{unused.Statement}, which is not used: each draw has {origin}.";
        }

        if (NoFmsy > 0)
        {
            yield return $"In {Words.Percent(NoFmsy)} of the simulated populations yield has no maximum. " +
                "The summaries of MSY leave them out, so they understate FMSY.";
        }

        var limit = WithoutNoise.Equilibrium.Cohort.ImplausibleF;
        if (Fmsy.HasValue && 1 - Fmsy.Value.ShareUpTo(limit) is > NotableShare and var share)
        {
            yield return $"In {Words.Percent(share)} of the draws that have one, FMSY is above {Words.Number(limit, 3)} per year, " +
                "which no fishery reaches. Prefer the median to the mean.";
        }
    }
}
