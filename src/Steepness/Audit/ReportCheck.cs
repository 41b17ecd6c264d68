namespace Steepness;

/// <summary>What to check in place of an assessment's own values.</summary>
public sealed record ReportCheckOptions
{
    /// <summary>Steepness; by default the assessment's.</summary>
    public double? Steepness { get; init; }

    /// <summary>Natural mortality, per year; by default <see cref="Assessment.M"/>.</summary>
    public double? M { get; init; }

    /// <summary>The density dependence; by default the assessment's.</summary>
    public Recruitment? Recruitment { get; init; }

    /// <summary>The SPR target; by default the assessment's, if its report shows one.</summary>
    public double? Spr { get; init; }

    /// <summary>The biomass target, as a share of unfished biomass; by default the assessment's, if it has one.</summary>
    public double? Depletion { get; init; }

    /// <summary>The mean age of the catch, in years, during a long spell at low biomass.</summary>
    public double? MeanAge { get; init; }

    /// <summary>A prior to set the steepness against.</summary>
    public ISteepnessSource? Prior { get; init; }
}

/// <summary>What the steepness and M of a report decide in the production model, and whether its targets agree.</summary>
public sealed class ReportCheck : IResult
{
    internal ReportCheck(Assessment assessment, ReportCheckOptions options)
    {
        Assessment = assessment;
        var form = options.Recruitment ?? FormOf(assessment);
        var model = new ProductionModel(options.Steepness ?? assessment.Steepness, options.M ?? assessment.M, form);
        var spr = options.Spr ?? (assessment.SprTarget.HasValue ? assessment.SprTarget.Value : null);
        var depletion = options.Depletion ?? BiomassTarget(assessment);
        Check = new AssessmentCheck(model, spr, depletion, options.MeanAge, stock: null, DrawPlan.Default, options.Prior);
    }

    /// <summary>The assessment.</summary>
    public Assessment Assessment { get; }

    /// <summary>The production model, the targets and the prior.</summary>
    public AssessmentCheck Check { get; }

    /// <inheritdoc/>
    public IReadOnlyList<string> Warnings => [.. Assessment.Warnings, .. CurveWarnings(), .. Check.Warnings];

    /// <inheritdoc/>
    public Provenance Provenance => new(
        null, [.. Assessment.Settings, .. Check.Provenance.Settings.Select(setting => (setting.Key, (object?)setting.Value))]);

    /// <summary>The assessment's curve, where the production model has it.</summary>
    internal static Recruitment FormOf(Assessment assessment) => assessment.Model.Curve.StandardForm ?? throw new InputException(
        $"{assessment.Name} uses the {assessment.Curve} curve, which check's production model does not have. " +
        "audit and refpts use that curve. To check it under another, name one, as with --recruitment ricker.");

    private static double? BiomassTarget(Assessment assessment)
    {
        // It is a ratio of two six-digit numbers, so its last digits are noise.
        const int digits = 4;
        var ssb = assessment.Reported.BiomassTarget?.Ssb ?? 0;
        var share = Math.Round(ssb / assessment.Model.Curve.Ssb0, digits);
        return ReportedPoint.Shares.Contains(share) ? share : null;
    }

    private IEnumerable<string> CurveWarnings()
    {
        var form = Check.Model.Recruitment;
        var own = Assessment.Model.Curve.StandardForm;
        if (own?.Name != form.Name || own.Shape != form.Shape)
        {
            yield return $"The assessment uses the {Assessment.Curve} curve, and this check the {form} curve. " +
                "The same steepness gives other reference points under each.";
        }
    }
}
