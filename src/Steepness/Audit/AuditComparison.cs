namespace Steepness;

/// <summary>
/// Several assessments beside what steepness alone predicts of them, as in Figure 1 of Mangel et al. (2013).
/// </summary>
public sealed class AuditComparison : IResult
{
    internal AuditComparison(IReadOnlyList<AuditResult> audits) => Audits = audits;

    /// <summary>The audit of each.</summary>
    public IReadOnlyList<AuditResult> Audits { get; }

    /// <inheritdoc/>
    public IReadOnlyList<string> Warnings =>
    [
        .. Audits.SelectMany(audit => audit.Assessment.Warnings.Select(warning => $"{Label(audit)}: {warning}")),
        .. Audits[0].Prior.Warnings,
    ];

    /// <inheritdoc/>
    public Provenance Provenance => new(
        null,
        ("reports", Audits.Select(audit => audit.Assessment.Record.Source).ToArray()),
        ("source", Audits[0].Prior.Source));

    /// <summary>
    /// The production model at an assessment's steepness, which knows nothing else of it; none if that model lacks its
    /// curve.
    /// </summary>
    internal static Outcome<ProductionModel> Predicted(Assessment assessment) =>
        assessment.Model.Curve.StandardForm is { } form && form.SteepnessBounds.Contains(assessment.Steepness)
            ? new ProductionModel(assessment.Steepness, recruitment: form)
            : Outcome.None<ProductionModel>($"the production model has no {assessment.Curve} curve");

    /// <summary>An assessment's name, or its whole path where another has the same name.</summary>
    internal string Label(AuditResult audit) =>
        Audits.Count(other => other.Assessment.Name == audit.Assessment.Name) > 1
            ? audit.Assessment.Record.Source
            : audit.Assessment.Name;
}
