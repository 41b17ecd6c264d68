namespace Steepness;

/// <summary>What fishing at an assessment's target does in the production model.</summary>
/// <param name="Spr">The spawning potential ratio at the target.</param>
/// <param name="F">The F that reaches it, per year.</param>
/// <param name="Depletion">Biomass over unfished biomass there; 0 if the stock crashes.</param>
/// <param name="FOverFmsy">That F over FMSY.</param>
/// <param name="YieldOverMsy">The yield there over MSY.</param>
/// <param name="Steepness">The steepness at which this target would give MSY.</param>
public sealed record TargetCheck(
    double Spr, double F, double Depletion, Outcome<double> FOverFmsy, Outcome<double> YieldOverMsy, Outcome<double> Steepness)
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
public sealed record LifeHistoryCheck(
    PointResult Point, Outcome<double> ImpliedEarlySurvival, Outcome<PriorResult> Prior, Outcome<double> ShareBelow);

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
        ProductionModel model,
        double? spr,
        double? depletion,
        double? meanAge,
        Stock? stock,
        DrawPlan plan,
        ISteepnessSource? source = null)
    {
        Model = model;
        if (source is not null)
        {
            var prior = AppliedPrior.Require(source, model.Recruitment, stock);
            AgainstPrior = new PriorCheck(prior, prior.ShareUpTo(model.Steepness));
        }

        if (spr is { } ratio)
        {
            var f = model.FAtSpr(ratio);
            SprTarget = Target(f, ProductionModel.SteepnessFromFmsy(f, model.M, model.Recruitment));
        }

        if (depletion is { } share)
        {
            DepletionTarget = Target(model.FAtDepletion(share), SteepnessWithBmsyAt(share));
        }

        if (meanAge is { } age)
        {
            var oldest = Math.Min(Parameters.OldestAge, Math.Ceiling(LargestHazard / model.M));
            Bounds.Above(0).AtMost(oldest).Check("The mean age", age, "years, at this M");
            var replacement = Math.Exp(age * model.M) / model.M;
            MeanAge = new(age, replacement, model.Recruitment.SteepnessAt(replacement));
        }

        if (stock is not null && StockTables.Point(stock, model.Recruitment) is { } point)
        {
            LifeHistory = Against(point, plan);
        }

        Provenance = new(
            stock,
            [
                .. model.Settings,
                ("spr", spr),
                ("depletion", depletion),
                ("mean_age", meanAge),
                ("source", AgainstPrior?.Prior.Source),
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
    internal static bool HasPrior(Stock stock) =>
        stock.HasSection(EarlyLifeParameters.Survival.Section) && stock.HasSection(UncertaintyParameters.Section);

    private TargetCheck Target(double f, Outcome<double> steepness)
    {
        var spr = Model.M / (Model.M + f);
        var depletion = Model.DepletionAt(f);
        var fOverFmsy = Model.Fmsy.Select(fmsy => f / fmsy);
        var yieldOverMsy = Model.MsyOverB0.Select(msy => f * depletion / msy);
        return new TargetCheck(spr, f, depletion, fOverFmsy, yieldOverMsy, steepness);
    }

    /// <summary>BMSY/B0 falls as replacement grows, from its value for a stock that only just persists.</summary>
    private Outcome<double> SteepnessWithBmsyAt(double depletion)
    {
        var form = Model.Recruitment;
        double Excess(double logReplacement)
        {
            var replacement = Math.Exp(logReplacement);
            var sprAtMsy = 1 / (1 + ProductionModel.FmsyOverMAt(form, replacement));
            return form.DepletionAt(replacement, sprAtMsy) - depletion;
        }

        var lowest = Math.Log(1 + 1e-6);
        var highest = Math.Log(1e9);
        if (Math.Sign(Excess(lowest)) == Math.Sign(Excess(highest)))
        {
            return Outcome.None<double>($"no steepness puts BMSY at {Words.Percent(depletion)} of B0 under {form} recruitment");
        }

        return form.SteepnessAt(Math.Exp(Solve.Root(Excess, lowest, highest)));
    }

    private LifeHistoryCheck Against(PointResult point, DrawPlan plan)
    {
        var prior = HasPrior(point.Stock)
            ? new PriorResult(point.Stock, PopulationModel.Age, Model.Recruitment, meanMortality: false, plan)
            : Outcome.None<PriorResult>("the stock has no [uncertainty] section to draw a prior from");
        var needed = Model.Replacement.Then(replacement => point.BreakEvenSurvival.Select(breakEven => replacement * breakEven));
        var implied = needed.Then(survival => survival <= 1
            ? survival
            : Outcome.None<double>("the stock would not reach that steepness even if every egg survived"));
        var shareBelow = prior.Then(drawn => drawn.Steepness).Select(sample => sample.ShareUpTo(Model.Steepness));
        return new(point, implied, prior, shareBelow);
    }

    private IEnumerable<string> OwnWarnings()
    {
        if (SprTarget is { Depletion: 0 })
        {
            var leastSpr = 1 / Model.Replacement.Value;
            yield return $"At this steepness the stock needs an SPR above {Words.Percent(leastSpr)} to persist, " +
                "so fishing at the SPR target would crash it.";
        }

        if (AgainstPrior is { } against)
        {
            var tail = TailWarning(against.ShareBelow, $"the prior from {against.Prior.Origin.Title}");
            foreach (var warning in tail.Concat(against.Prior.Warnings))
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
            var side = shareBelow < Tail ? "below" : "above";
            yield return $"A steepness of {Words.Number(Model.Steepness)} lies {side} the central 95% of {prior}.";
        }
    }
}
