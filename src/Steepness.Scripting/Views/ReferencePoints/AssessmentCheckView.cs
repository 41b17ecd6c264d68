using Values = (string Key, string Label, object? Value)[];

namespace Steepness.Scripting;

internal sealed class AssessmentCheckView : ViewOf<AssessmentCheck>
{
    protected override View Show(AssessmentCheck result)
    {
        var decided = ProductionModelView.Values(result.Model);
        Part[] parts = [.. Parts(result)];
        var title = result.Provenance.Stock is { } stock ? $"Check of an assessment: {stock.Name}" : "Check of an assessment";
        var verdicts = parts.Select(part => part.Verdict).Prepend(ProductionModelView.Summary(result.Model));
        var partTables = parts.Select(part => Listed(part.Title, part.Values));
        var partColumns = parts.SelectMany(part => Keyed(part.Values, prefix: $"{part.Key}_"));
        var partObjects = parts.Select(part => (part.Key, (object?)Json.Object(Keyed(part.Values))));
        var source = result.AgainstPrior?.Prior.Source ?? (result.LifeHistory is null ? null : PriorOrigin.LifeHistory);
        return new View(title, string.Join(' ', verdicts))
        {
            Tables = [Listed("What steepness and M decide", decided), .. partTables],
            Data = [Table.OneRow("Check", [.. Keyed(decided), .. partColumns])],
            Notes = [.. Notes(result)],
            Figures = () => [new Figure("", Panels(result))],
            Json = Json.Object([.. Keyed(decided), .. partObjects, ("source", source)]),
        };
    }

    private static Table Listed(string title, Values values) =>
        Table.OfValues(title, values.Select(value => (value.Label, value.Value)));

    private static IEnumerable<(string Key, object? Value)> Keyed(Values values, string prefix = "") =>
        values.Select(value => (prefix + value.Key, value.Value));

    private static IEnumerable<Part> Parts(AssessmentCheck result)
    {
        if (result.SprTarget is { } spr)
        {
            yield return Target("spr_target", "SPR target", spr.Spr, spr);
        }

        if (result.DepletionTarget is { } biomass)
        {
            yield return Target("depletion_target", "biomass target", biomass.Depletion, biomass);
        }

        if (result.MeanAge is { } age)
        {
            var suggested = age.Steepness.HasValue
                ? $"a steepness of {Words.Number(age.Steepness.Value, 3)}"
                : "a stock that cannot replace itself";
            var verdict = $"A mean age of {Words.Number(age.MeanAge)} years in the catch suggests {suggested}.";
            yield return new("mean_age", "The mean-age cross-check", verdict,
            [
                ("years", "Mean age T (years)", age.MeanAge),
                ("replacement", "exp(TM)/M", age.Replacement),
                ("steepness", "Steepness that it suggests", age.Steepness),
            ]);
        }

        if (result.AgainstPrior is { } against)
        {
            yield return Prior(against);
        }

        if (result.LifeHistory is { } life)
        {
            yield return LifeHistory(life);
        }
    }

    private static Part Prior(PriorCheck check)
    {
        var prior = check.Prior;
        var below = Words.Percent(check.ShareBelow);
        var verdict = $"Of the prior from {prior.Origin.Title}, {below} lies below the assessment's steepness.";
        return new("prior", $"Against the prior from {prior.Origin.Title}", verdict,
        [
            ("median", "Median of the prior", prior.Median),
            ("q10", "10% quantile", prior.Q10),
            ("q90", "90% quantile", prior.Q90),
            ("share_below", "Share below the assessment's", check.ShareBelow),
        ]);
    }

    private static Part Target(string key, string name, double share, TargetCheck target)
    {
        var agreement = target.Agrees ? "agrees" : "does not agree";
        var comparison = target.FOverFmsy.HasValue
            ? $": its F is {Words.Number(target.FOverFmsy.Value, 3)} times FMSY"
            : "";
        var fit = target.Steepness.HasValue && !target.Agrees
            ? $", and it would suit a steepness of {Words.Number(target.Steepness.Value, 3)}"
            : "";
        var verdict = $"The {name} of {Words.Percent(share)} {agreement} with them{comparison}{fit}.";
        return new(key, $"The {name}", verdict,
        [
            ("spr", "SPR", target.Spr),
            ("depletion", "B/B0", target.Depletion),
            ("f", "F (per year)", target.F),
            ("f_over_fmsy", "F/FMSY", target.FOverFmsy),
            ("yield_over_msy", "Yield/MSY", target.YieldOverMsy),
            ("steepness", "Steepness at which it gives MSY", target.Steepness),
            ("agrees", $"F within {Words.Percent(TargetCheck.Tolerance)} of FMSY", target.Agrees),
        ]);
    }

    private static Part LifeHistory(LifeHistoryCheck life)
    {
        var rank = life.ShareBelow.HasValue
            ? $"Of the viable draws of the life history's prior, {Words.Percent(life.ShareBelow.Value)} have a lower steepness. "
            : "";
        var survival = life.ImpliedEarlySurvival.HasValue
            ? $"That steepness implies an early survival of {Words.Number(life.ImpliedEarlySurvival.Value, 3)}, " +
              $"where the life history gives {Words.Number(life.Point.EarlySurvival, 3)}."
            : $"No early survival gives that steepness: {life.ImpliedEarlySurvival.Reason}.";
        return new("life_history", "Against the life history", rank + survival,
        [
            ("steepness", "Steepness without noise", life.Point.Steepness),
            ("median", "Median of the prior", life.Prior.Then(prior => prior.Median)),
            ("q10", "10% quantile", life.Prior.Then(prior => prior.Q10)),
            ("q90", "90% quantile", life.Prior.Then(prior => prior.Q90)),
            ("share_below", "Share of viable draws below the assessment's", life.ShareBelow),
            ("non_viable", "Non-viable share", life.Prior.Select(prior => prior.NonViable)),
            ("implied_early_survival", "Early survival that the assessment implies", life.ImpliedEarlySurvival),
            ("early_survival", "Early survival of the life history", life.Point.EarlySurvival),
            ("break_even_survival", "Break-even early survival", life.Point.BreakEvenSurvival),
        ]);
    }

    private static IEnumerable<string> Notes(AssessmentCheck result)
    {
        yield return "An age-structured model gives much the same SPR at MSY, but its FMSY also depends on selectivity; refpts computes that.";
        if (result.MeanAge is not null)
        {
            yield return "The mean-age cross-check is rough, and holds only after a long, steady spell at low biomass.";
        }

        if (result.Provenance.Stock is { } stock && ProductionMortality.IsAveraged(stock))
        {
            yield return "Unless M is given, it is the stock's M at age, averaged over unfished mature biomass.";
        }

        if (result.LifeHistory is { } life)
        {
            yield return "The life history is age-structured and keeps the stock's own mortality. " +
                PointView.EarlySurvivalNote(life.Point);
        }

        foreach (var note in result.AgainstPrior is { } against ? SteepnessPriorView.Notes(against.Prior) : [])
        {
            yield return note;
        }
    }

    private static IEnumerable<Plot> Panels(AssessmentCheck result)
    {
        var curve = ProductionModelView.YieldCurve(result.Model);
        curve = WithTarget(curve, "SPR target", result.SprTarget);
        curve = WithTarget(curve, "Biomass target", result.DepletionTarget);
        yield return curve;
        if (result.AgainstPrior is not null || result.LifeHistory is { ShareBelow.HasValue: true })
        {
            yield return Priors(result);
        }
    }

    private static Plot WithTarget(Plot plot, string name, TargetCheck? target) =>
        target is null ? plot : plot.Points(name, [target.Spr], [target.F * target.Depletion]);

    private static Plot Priors(AssessmentCheck result)
    {
        var steepness = result.Model.Steepness;
        var prior = result.AgainstPrior?.Prior;
        var draws = result.LifeHistory is { ShareBelow.HasValue: true } life ? life.Prior.Value.Steepness.Value : null;
        double[] reaches =
        [
            steepness > 1 ? 1.05 * steepness : 1,
            draws?.Quantile(0.95).Value ?? 1,
            prior?.Quantile(0.95) ?? 1,
        ];
        var top = reaches.Max();
        var plot = new Plot(prior is null ? "The life history's prior" : "The prior", "Steepness", "Probability density")
            .XRange(Recruitment.Depletion, top)
            .FromZero()
            .AtX(steepness, "assessment");
        if (draws is not null)
        {
            plot = plot.Histogram("The life history", draws.Histogram(Recruitment.Depletion, top));
        }

        if (prior is not null)
        {
            plot = SteepnessPriorView.WithDensity(plot, $"From {prior.Origin.Title}", prior);
        }

        var showsLifeHistory = draws is not null || prior?.Source == PriorOrigin.LifeHistory;
        var showsRealStocks = prior?.Source == BuiltInPriors.EmpiricalName;
        return showsLifeHistory && !showsRealStocks ? RealStocksView.WithDensity(plot, result.Model.Recruitment) : plot;
    }

    /// <summary>One of the checks: its JSON key, the title of its table, its sentence in the summary, and its numbers.</summary>
    private sealed record Part(string Key, string Title, string Verdict, Values Values);
}
