namespace Steepness;

/// <summary>
/// A prior from outside a stock's life history, as it holds for that stock: cut at the replacement that the stock
/// would have if every egg survived. Without a stock it is the prior as it stands.
/// </summary>
public sealed class AppliedPrior : IResult, ISteepnessSource
{
    private const double NotableCut = 0.01;

    private readonly DrawPlan plan;
    private readonly Lazy<Outcome<PointResult>> point;

    /// <param name="source">The prior.</param>
    /// <param name="form">The form of recruitment that it must describe; null for any.</param>
    /// <param name="stock">The stock, if there is one.</param>
    /// <param name="plan">The draws of its table.</param>
    internal AppliedPrior(ISteepnessSource source, Recruitment? form, Stock? stock, DrawPlan plan)
    {
        Whole = SteepnessPrior.Of(source);
        Stock = stock;
        this.plan = plan;
        if (form is not null)
        {
            CheckForm(form);
        }

        LargestReplacement = stock is null ? Outcome.None<double>("no stock was given") : FecundityLimit.Of(stock);
        Prior = stock is null ? Whole : Cut(stock);
        point = new(LifeHistoryPoint);
        Provenance = new(stock, [("source", Whole.Source), .. Whole.Recruitment.Settings, .. plan.Settings]);
    }

    /// <summary>The stock, if there is one.</summary>
    public Stock? Stock { get; }

    /// <summary>The prior before the cut.</summary>
    public SteepnessPrior Whole { get; }

    /// <summary>The prior after the cut.</summary>
    public SteepnessPrior Prior { get; }

    /// <summary>The replacement if every egg survived; none if the stock gives no fecundity.</summary>
    public Outcome<double> LargestReplacement { get; }

    /// <summary>The share of the whole prior that lies above that replacement.</summary>
    public Outcome<double> ShareCut => LargestReplacement.Select(limit => FecundityLimit.ShareAbove(Whole, limit));

    /// <summary>The steepness of the stock's own life history without noise; none if it does not describe early life.</summary>
    public Outcome<PointResult> Point => point.Value;

    /// <inheritdoc/>
    public IReadOnlyList<string> Warnings => [.. PriorWarnings.Union(Point.HasValue ? RealityCheck.Of(Point.Value) : [])];

    /// <inheritdoc/>
    public Provenance Provenance { get; }

    Outcome<SteepnessPrior> ISteepnessSource.Distribution => Prior;

    internal int DrawCount => plan.Draws;

    /// <summary>The warnings without those about the life history that is shown beside the prior.</summary>
    internal IEnumerable<string> PriorWarnings => (Stock?.Warnings ?? []).Union(Prior.Warnings);

    /// <summary>A quantile of the share of eggs that must survive early life for the stock to have this prior.</summary>
    /// <exception cref="InputException">The probability is not between 0 and 1.</exception>
    public Outcome<double> ImpliedEarlySurvival(double probability) => EarlySurvivalAt(Prior.ReplacementQuantile(probability));

    /// <summary>The prior as an analysis of this form of recruitment, and of this stock if there is one, may use it.</summary>
    /// <exception cref="InputException">It is of another form, or the stock's fecundity rules out most of it.</exception>
    internal static SteepnessPrior Require(ISteepnessSource source, Recruitment form, Stock? stock) =>
        new AppliedPrior(source, form, stock, DrawPlan.Default).Prior;

    /// <summary>The form of recruitment that a stock's file names; null if it names none.</summary>
    internal static Recruitment? FormNamedBy(Stock? stock) =>
        stock is not null && stock.Has(RecruitmentParameters.Curve) ? Recruitment.Of(stock) : null;

    internal Outcome<double> EarlySurvivalAt(double replacement) => LargestReplacement.Select(limit => replacement / limit);

    /// <summary>The replacement of each draw, made as it is asked for.</summary>
    internal IEnumerable<double> DrawReplacements()
    {
        var key = SteepnessPrior.DrawKey(plan.Seed);
        for (var draw = 0; draw < plan.Draws; draw++)
        {
            yield return LogSurplus.ToReplacement(Prior.DrawSurplus(key, draw));
        }
    }

    private void CheckForm(Recruitment form)
    {
        var own = Whole.Recruitment;
        if (own.Name == form.Name && own.Shape == form.Shape)
        {
            return;
        }

        throw new InputException(
            $"The prior from {Whole.Origin.Title} is for {own} steepness, and this analysis uses {form} recruitment. " +
            $"One form's steepness does not carry over to another, so use {own} recruitment or a prior made for {form}.");
    }

    private SteepnessPrior Cut(Stock stock)
    {
        if (!LargestReplacement.HasValue)
        {
            var untested = $"The prior was not checked against the stock's fecundity, because {LargestReplacement.Reason}.";
            return Whole.With(Saying(untested, isWarning: FecundityLimit.IsStated(stock)));
        }

        var limit = LargestReplacement.Value;
        var share = ShareCut.Value;
        var spawners = limit is >= 1000 and < 1e15 ? Words.Count((long)limit) : Words.Number(limit, 3);
        var reach = $"Even if every egg or pup survived, a spawner would leave {spawners} spawners";
        if (share < FecundityLimit.NegligibleCut)
        {
            // A saved prior may have been cut for this very stock, and then it already says so.
            var isSaid = Whole.Notes.Concat(Whole.Warnings).Any(remark => remark.StartsWith(reach, StringComparison.Ordinal));
            return isSaid ? Whole : Whole.With(Saying($"{reach}, so the stock's fecundity cuts nothing from the prior.", isWarning: false));
        }

        var steepness = Whole.Recruitment.SteepnessAt(limit);
        reach += steepness.HasValue ? $", which is a steepness of {Words.Number(steepness.Value, 3)}" : ", too few to replace itself";
        if (share > FecundityLimit.LargestCut)
        {
            throw new InputException(
                $"The prior from {Whole.Origin.Title} does not suit {stock.Name}: its fecundity rules out {Words.Percent(share)} of it. " +
                $"{reach}. With so few young, as in sharks and rays, take the prior from the life history, " +
                $"with {EarlyLifeParameters.Survival}; otherwise check [spawning].");
        }

        var origin = Saying($"{reach}. The prior is cut at that fecundity, which removes {Words.Percent(share)} of it.", share > NotableCut);
        return FecundityLimit.Cut(Whole, limit, origin);
    }

    private PriorOrigin Saying(string remark, bool isWarning) => isWarning
        ? Whole.Origin with { Warnings = [.. Whole.Warnings.Union([remark])] }
        : Whole.Origin with { Notes = [.. Whole.Notes.Union([remark])] };

    private Outcome<PointResult> LifeHistoryPoint()
    {
        if (Stock is null || !LargestReplacement.HasValue)
        {
            return Outcome.None<PointResult>(LargestReplacement.Reason!);
        }

        if (!Stock.HasSection(EarlyLifeParameters.Survival.Section))
        {
            return Outcome.None<PointResult>("the stock has no [early_life] section");
        }

        try
        {
            return Stock.Point(PopulationModel.Age, Whole.Recruitment);
        }
        catch (InputException refusal)
        {
            // The life history is only shown beside this prior, so a gap in it must not cost the user the prior.
            return Outcome.None<PointResult>(refusal.Message.TrimEnd('.'));
        }
    }
}
