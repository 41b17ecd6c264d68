namespace Steepness;

/// <summary>What fishing at an assessment's target does in the production model.</summary>
/// <param name="Spr">The spawning potential ratio at the target.</param>
/// <param name="F">The F that reaches it, per year.</param>
/// <param name="Depletion">Biomass over unfished biomass there; 0 if the stock crashes.</param>
/// <param name="FOverFmsy">That F over FMSY.</param>
/// <param name="YieldOverMsy">The yield there over MSY.</param>
/// <param name="Steepness">The steepness at which this target would give MSY.</param>
public sealed record TargetCheck(double Spr, double F, double Depletion, Outcome<double> FOverFmsy, Outcome<double> YieldOverMsy, Outcome<double> Steepness)
{
    internal const double Tolerance = 0.1;

    /// <summary>Whether the target's F is within 10% of FMSY.</summary>
    public bool Agrees => FOverFmsy.HasValue && Math.Abs(FOverFmsy.Value - 1) <= Tolerance;
}

/// <summary>The cross-check of Mangel et al. (2013): at low biomass, replacement is about exp(T·M)/M for a mean age T in the catch.</summary>
/// <param name="MeanAge">T, in years.</param>
/// <param name="Replacement">exp(T·M)/M.</param>
/// <param name="Steepness">The steepness at that replacement.</param>
public sealed record MeanAgeCheck(double MeanAge, double Replacement, Outcome<double> Steepness);

/// <summary>An assessment's steepness against a stock's life history.</summary>
/// <param name="Point">The life history's steepness without noise, with its early survival.</param>
/// <param name="ImpliedEarlySurvival">The early survival that would give the assessment's steepness.</param>
/// <param name="Prior">The life history's prior; none if the stock states no uncertainty.</param>
/// <param name="ShareBelow">The share of the prior's viable draws at or below the assessment's steepness.</param>
public sealed record LifeHistoryCheck(PointResult Point, Outcome<double> ImpliedEarlySurvival, Outcome<PriorResult> Prior, Outcome<double> ShareBelow);

/// <summary>An assessment's steepness against a prior from outside the stock's life history.</summary>
/// <param name="Prior">The prior, after any cut at the stock's fecundity.</param>
/// <param name="ShareBelow">The share of it at or below the assessment's steepness.</param>
public sealed record PriorCheck(SteepnessPrior Prior, double ShareBelow);

/// <summary>What an assessment's fixed steepness and M already decide, and whether its other choices agree with them.</summary>
public sealed class AssessmentCheck : IResult
{
    private const double Tail = 0.025;

    // Beyond this not one fish in 1e13 would live to the mean age.
    private const double LargestHazard = 30;

    internal AssessmentCheck(
        ProductionModel model, double? spr, double? depletion, double? meanAge, Stock? stock, DrawPlan plan, ISteepnessSource? source = null)
    {
        Model = model;
        if (source is not null)
        {
            var prior = AppliedPrior.Require(source, model.Recruitment, stock);
            AgainstPrior = new PriorCheck(prior, prior.ShareUpTo(model.Steepness));
        }

        SprTarget = spr is { } ratio ? Target(model.FAtSpr(ratio), ProductionModel.SteepnessFromFmsy(model.FAtSpr(ratio), model.M, model.Recruitment)) : null;
        DepletionTarget = depletion is { } share ? Target(model.FAtDepletion(share), SteepnessWithBmsyAt(share)) : null;
        if (meanAge is { } age)
        {
            Bounds.Above(0).AtMost(Math.Min(Parameters.OldestAge, Math.Ceiling(LargestHazard / model.M))).Check("The mean age", age, "years, at this M");
            var replacement = Math.Exp(age * model.M) / model.M;
            MeanAge = new(age, replacement, model.Recruitment.SteepnessAt(replacement));
        }

        LifeHistory = stock is not null && StockTables.Point(stock, model.Recruitment) is { } point ? Against(point, plan) : null;
        Provenance = new(
            stock,
            [
                .. model.Settings, ("spr", spr), ("depletion", depletion), ("mean_age", meanAge), ("source", AgainstPrior?.Prior.Source),
                .. LifeHistory is { Prior.HasValue: true } ? plan.Settings : [],
            ]);
    }

    /// <summary>The production model at the assessment's steepness and M.</summary>
    public ProductionModel Model { get; }

    /// <summary>The SPR target, if one was given.</summary>
    public TargetCheck? SprTarget { get; }

    /// <summary>The biomass target, if one was given.</summary>
    public TargetCheck? DepletionTarget { get; }

    /// <summary>The mean-age cross-check, if a mean age was given.</summary>
    public MeanAgeCheck? MeanAge { get; }

    /// <summary>The comparison with the life history, if a stock that describes its early life was given.</summary>
    public LifeHistoryCheck? LifeHistory { get; }

    /// <summary>The comparison with a prior from elsewhere, if one was given.</summary>
    public PriorCheck? AgainstPrior { get; }

    /// <inheritdoc/>
    public IReadOnlyList<string> Warnings =>
        [.. Model.Warnings.Union([.. Provenance.Stock?.Warnings ?? [], .. OwnWarnings(), .. LifeHistoryWarnings()])];

    /// <inheritdoc/>
    public Provenance Provenance { get; }

    /// <summary>Whether a check of this stock draws a prior.</summary>
    internal static bool HasPrior(Stock stock) => stock.HasSection(EarlyLifeParameters.Survival.Section) && stock.HasSection(UncertaintyParameters.Section);

    private TargetCheck Target(double f, Outcome<double> steepness) => new(
        Model.M / (Model.M + f), f, Model.DepletionAt(f), Model.Fmsy.Select(fmsy => f / fmsy), Model.MsyOverB0.Select(msy => f * Model.DepletionAt(f) / msy), steepness);

    /// <summary>BMSY/B0 falls as replacement grows, from its value for a stock that only just persists.</summary>
    private Outcome<double> SteepnessWithBmsyAt(double depletion)
    {
        const double lowest = 1 + 1e-6, highest = 1e9;
        double Excess(double log) => Model.Recruitment.DepletionAt(Math.Exp(log), 1 / (1 + ProductionModel.FmsyOverMAt(Model.Recruitment, Math.Exp(log)))) - depletion;
        return Math.Sign(Excess(Math.Log(lowest))) != Math.Sign(Excess(Math.Log(highest)))
            ? Model.Recruitment.SteepnessAt(Math.Exp(Solve.Root(Excess, Math.Log(lowest), Math.Log(highest))))
            : Outcome.None<double>($"no steepness puts BMSY at {Words.Percent(depletion)} of B0 under {Model.Recruitment} recruitment");
    }

    private LifeHistoryCheck Against(PointResult point, DrawPlan plan)
    {
        var prior = HasPrior(point.Stock)
            ? new PriorResult(point.Stock, PopulationModel.Age, Model.Recruitment, meanMortality: false, plan)
            : Outcome.None<PriorResult>("the stock has no [uncertainty] section to draw a prior from");
        var implied = Model.Replacement.Then(x => point.BreakEvenSurvival.Then(breakEven => x * breakEven <= 1
            ? x * breakEven
            : Outcome.None<double>("the stock would not reach that steepness even if every egg survived")));
        return new(point, implied, prior, prior.Then(drawn => drawn.Steepness).Select(sample => sample.ShareUpTo(Model.Steepness)));
    }

    private IEnumerable<string> OwnWarnings()
    {
        if (SprTarget is { Depletion: 0 })
        {
            yield return $"At this steepness the stock needs an SPR above {Words.Percent(1 / Model.Replacement.Value)} to persist, " +
                "so fishing at the SPR target would crash it.";
        }

        if (AgainstPrior is { } against)
        {
            foreach (var warning in TailWarning(against.ShareBelow, $"the prior from {against.Prior.Origin.Title}").Concat(against.Prior.Warnings))
            {
                yield return warning;
            }
        }
        else if (Provenance.Stock is not null && LifeHistory is null)
        {
            yield return "The stock has no [early_life] section, so its life history says nothing about steepness.";
        }
    }

    private IEnumerable<string> LifeHistoryWarnings()
    {
        if (LifeHistory is not { } life)
        {
            return [];
        }

        var tail = life.ShareBelow.HasValue ? TailWarning(life.ShareBelow.Value, "the life history's prior") : [];
        return [.. tail, .. RealityCheck.Of(life.Point), .. life.Prior.HasValue ? life.Prior.Value.DrawWarnings() : []];
    }

    private IEnumerable<string> TailWarning(double shareBelow, string prior)
    {
        if (shareBelow is < Tail or > 1 - Tail)
        {
            yield return $"A steepness of {Words.Number(Model.Steepness)} lies {(shareBelow < Tail ? "below" : "above")} the central 95% of {prior}.";
        }
    }
}
