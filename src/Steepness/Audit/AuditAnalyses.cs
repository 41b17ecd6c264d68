namespace Steepness;

/// <summary>The cost of an assessment's steepness.</summary>
public static class AuditAnalyses
{
    /// <summary>Recomputes an assessment's reference points, and follows them across steepness and under a prior.</summary>
    /// <param name="assessment">The assessment.</param>
    /// <param name="prior">The prior for steepness; by default <see cref="BuiltInPriors.Empirical"/>.</param>
    /// <param name="steepness">The steepnesses to try beside its own; by default 16 across its curve's range.</param>
    /// <exception cref="InputException">
    /// Its curve cannot have one of them, or the prior is for neither that curve nor Beverton-Holt's.
    /// </exception>
    /// <exception cref="TimeLimitException">The time limit of a <see cref="Work"/> is reached.</exception>
    public static AuditResult Audit(
        this Assessment assessment, ISteepnessSource? prior = null, IEnumerable<double>? steepness = null) =>
        new(assessment, SteepnessPrior.Of(prior ?? BuiltInPriors.Empirical), steepness?.ToArray());

    /// <summary>Audits several assessments, and sets them beside what steepness alone predicts.</summary>
    /// <param name="assessments">The assessments.</param>
    /// <param name="prior">The prior for steepness; by default <see cref="BuiltInPriors.Empirical"/>.</param>
    /// <exception cref="InputException">There are none, or the prior does not fit the curve of one.</exception>
    /// <exception cref="TimeLimitException">The time limit of a <see cref="Work"/> is reached.</exception>
    public static AuditComparison Compare(this IEnumerable<Assessment> assessments, ISteepnessSource? prior = null)
    {
        AuditResult[] audits = [.. assessments.Select(assessment => assessment.Audit(prior))];
        return audits.Length > 0
            ? new AuditComparison(audits)
            : throw new InputException("There are no assessments to compare.");
    }
}
