namespace Steepness;

/// <summary>What an assessment's steepness decides, and what it costs if it is wrong.</summary>
public sealed class AuditResult : IResult
{
    internal const string NothingRefitted =
        "Nothing is refitted: R0, selectivity and M stay as they are. A refit at another steepness would move R0, " +
        "and with it MSY and the stock's present status.";

    private const int MostSteepnesses = 1000;

    private readonly SteepnessTrial trial;
    private IReadOnlyList<SteepnessCase>? chartCases;

    internal AuditResult(Assessment assessment, SteepnessPrior prior, IReadOnlyList<double>? steepness)
    {
        Assessment = assessment;
        Prior = prior;
        var curve = assessment.Model.Curve;
        Bounds.Between(0, MostSteepnesses).Check("The number of steepnesses", steepness?.Count ?? 0);
        trial = new SteepnessTrial(assessment);
        Tried = [.. steepness ?? Grid(curve, steps: 16)];
        BySteepness = Cases(Tried);
        UnderPrior = AuditPrior.Of(assessment, prior, trial);
        Series = AssessedSeries.Of(assessment);
    }

    /// <summary>The assessment.</summary>
    public Assessment Assessment { get; }

    /// <summary>The prior that it is set against.</summary>
    public SteepnessPrior Prior { get; }

    /// <summary>Our reference points beside its own.</summary>
    public Agreement Agreement => Assessment.Agreement;

    /// <summary>The stock across steepness, its own among them, under its own curve.</summary>
    public IReadOnlyList<SteepnessCase> BySteepness { get; }

    /// <summary>The stock under the prior; none if the prior does not suit it.</summary>
    public Outcome<AuditPrior> UnderPrior { get; }

    /// <summary>The share of the prior below its steepness; none if the prior is for another curve.</summary>
    public Outcome<double> ShareBelow => AuditPrior.IsFor(Prior, Assessment.Model.Curve)
        ? Prior.ShareUpTo(Assessment.Steepness)
        : Outcome.None<double>(
            $"the prior is for {Prior.Recruitment} steepness, which is not that of the {Assessment.Curve} curve");

    /// <summary>The steepness of the Beverton-Holt curve that has its curve's slope at the origin.</summary>
    public double BevertonHoltSteepness
    {
        get
        {
            var replacement = Assessment.Model.Curve.Replacement;
            return double.IsFinite(replacement) ? Recruitment.BevertonHolt.ViableSteepness(replacement) : 1;
        }
    }

    /// <summary>What its own series says of steepness; none if it says nothing.</summary>
    public Outcome<AssessedSeries> Series { get; }

    /// <inheritdoc/>
    public IReadOnlyList<string> Warnings =>
    [
        .. Assessment.Warnings,
        .. CurveWarnings(),
        .. Prior.Warnings,
    ];

    /// <inheritdoc/>
    public Provenance Provenance =>
        new(null, [.. Assessment.Settings, ("source", Prior.Source), ("prior", Prior.Origin.Title)]);

    /// <summary>The steepnesses that were asked for, or the usual ones.</summary>
    internal IReadOnlyList<double> Tried { get; }

    /// <summary>Enough steepnesses for a smooth line over the curve's range.</summary>
    internal IReadOnlyList<SteepnessCase> ChartCases() => chartCases ??= Cases(Grid(Assessment.Model.Curve, steps: 80));

    /// <summary>
    /// Equal steps over the curve's range, and one near its top: in 16 steps under Beverton-Holt, 0.25 to 0.95 and
    /// 0.99.
    /// </summary>
    private static IEnumerable<double> Grid(AssessedCurve curve, int steps)
    {
        const double low = Recruitment.Depletion;
        const double usualTop = 1.8;
        const double nearTop = 0.9875;
        var top = Math.Min(curve.SteepnessBounds.Upper, Math.Max(usualTop, 1.5 * curve.Steepness));
        var digits = top - low > 0.79 ? 2 : 3;
        var shares = Enumerable.Range(1, steps - 1).Select(step => (double)step / steps).Append(nearTop);
        return shares.Select(share => Math.Round(low + (share * (top - low)), digits))
            .Where(curve.SteepnessBounds.Contains);
    }

    private IEnumerable<string> CurveWarnings()
    {
        if (!double.IsFinite(Assessment.Model.Curve.Replacement))
        {
            yield return Equilibrium.InfiniteProductivity;
        }

        var own = BySteepness.First(found => found.Steepness == Assessment.Steepness);
        if (own.AtSprTarget is { HasValue: true, Value.Point.Ssb: 0 })
        {
            yield return $"Under its own curve, fishing at its SPR target of {Words.Percent(Assessment.SprTarget.Value)} " +
                "would collapse the stock.";
        }
    }

    private IReadOnlyList<SteepnessCase> Cases(IEnumerable<double> steepness) =>
        trial.Under(
            Assessment.Model.Curve, [.. steepness.Append(Assessment.Steepness).Distinct().Order()], "reference points");
}
