namespace Steepness;

/// <summary>Reference points, a fit and a check, from an assessment's report.</summary>
public static class ReportAnalyses
{
    /// <summary>The reference points of its own fishery and curve, with F on its own basis.</summary>
    /// <param name="assessment">The assessment.</param>
    /// <param name="steepness">Another steepness than its own. Nothing is refitted.</param>
    /// <param name="options">The SPR and depletion targets.</param>
    /// <exception cref="InputException">Its curve cannot have that steepness, or the options ask for F over other ages.</exception>
    public static ReportPointsResult ReferencePoints(
        this Assessment assessment, double? steepness = null, ReferencePointOptions? options = null) =>
        new(assessment, assessment.Model.WithSteepness(steepness ?? assessment.Steepness), options);

    /// <summary>Carries a prior through to FMSY, BMSY/B0 and SPR at MSY in its own fishery.</summary>
    /// <param name="assessment">The assessment.</param>
    /// <param name="source">The prior; by default <see cref="BuiltInPriors.Empirical"/>.</param>
    /// <param name="draws">The number of draws, at most 20 million.</param>
    /// <param name="seed">The seed. It alone fixes the numbers.</param>
    /// <param name="options">The targets of the points at the prior's median.</param>
    /// <param name="threads">The number of threads; by default one a core.</param>
    /// <exception cref="InputException">
    /// The prior is for neither its curve nor Beverton-Holt's, or its count of young rules out most of the prior.
    /// </exception>
    /// <exception cref="TimeLimitException">The time limit of a <see cref="Work"/> is reached.</exception>
    public static ReportPriorResult ReferencePointPrior(
        this Assessment assessment,
        ISteepnessSource? source = null,
        int draws = DrawPlan.DefaultDraws,
        long seed = 1,
        ReferencePointOptions? options = null,
        int? threads = null) =>
        new(assessment, SteepnessPrior.Of(source ?? BuiltInPriors.Empirical), options, new DrawPlan(draws, seed, threads));

    /// <summary>Fits curves to its own series, with its spr0 and no lag. Its own fishery gives their reference points.</summary>
    /// <param name="assessment">The assessment.</param>
    /// <param name="options">The curve, the errors and a prior.</param>
    /// <param name="period">The years of spawning to fit; by default all of its main recruitment deviations.</param>
    /// <exception cref="InputException">
    /// It has no series or too short a one, its count of young rules out most of the prior,
    /// or the options give a lag, spr0, M, a stock, a table or ages for F.
    /// </exception>
    /// <exception cref="TimeLimitException">The time limit of a <see cref="Work"/> is reached.</exception>
    public static FitResult Fit(this Assessment assessment, FitOptions? options = null, (int From, int To)? period = null)
    {
        options ??= new FitOptions();
        if (options is not { Lag: 0, Spr0: null, M: null, Stock: null, Table: null, FAges: null })
        {
            throw new InputException(
                "An assessment gives its own lag, spr0, fishery and F, so its fit takes only Recruitment, Errors and Prior. " +
                "To choose the others, fit its Series.");
        }

        if (!assessment.Series.HasValue)
        {
            throw new InputException($"{assessment.Name} has no series to fit: {assessment.Series.Reason}.");
        }

        var series = assessment.Series.Value;
        if (period is { } years)
        {
            series = series.During(years.From, years.To);
        }

        return series.Fit(options with
        {
            Spr0 = assessment.Spr0,
            SeriesModel = new ReportSeriesModel(assessment),
            Prior = WithinFecundity(options.Prior, assessment.Model.Curve),
        });
    }

    /// <summary>What its steepness and M decide in the production model, and whether its targets agree.</summary>
    /// <param name="assessment">The assessment.</param>
    /// <param name="options">A prior, and any values to use in place of its own.</param>
    /// <exception cref="InputException">
    /// The production model lacks its curve and no other is named, or the prior is for another curve.
    /// </exception>
    /// <exception cref="TimeLimitException">The time limit of a <see cref="Work"/> is reached.</exception>
    public static ReportCheck Check(this Assessment assessment, ReportCheckOptions? options = null) =>
        new(assessment, options ?? new ReportCheckOptions());

    private static ISteepnessSource? WithinFecundity(ISteepnessSource? source, AssessedCurve curve)
    {
        // A life history's draws already hold its own count of young.
        if (curve.Form != AssessedForm.Survival || source is null or PriorResult || !source.Distribution.HasValue)
        {
            return source;
        }

        var cut = AuditPrior.CutAtFecundity(source.Distribution.Value, curve.Spr0);
        return cut.HasValue ? cut.Value : throw new InputException($"There is no posterior, because {cut.Reason}.");
    }
}
