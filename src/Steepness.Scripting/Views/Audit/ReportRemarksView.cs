namespace Steepness.Scripting;

/// <summary>What refpts, fit and check all say of the report that they were given.</summary>
internal static class ReportRemarksView
{
    /// <summary>A summary, after any disagreement with the report's own points.</summary>
    public static string Summary(Assessment assessment, string summary) =>
        assessment.Agreement.Agrees ? summary : $"{AssessmentView.Verdict(assessment.Agreement)} {summary}";

    public static IEnumerable<(string Key, object? Value)> Keys(Assessment assessment) =>
        AssessmentView.Keys(assessment).Where(key => key.Key is "agrees" or "causes" or "f_basis");

    public static IEnumerable<string> Notes(Assessment assessment)
    {
        var units = $"The report's F is {assessment.FDefinition}. Its MSY is the greatest dead catch, discards included, " +
            "its SSB is spawning output, and amounts are in its own units.";
        return [units, .. assessment.Record.Notes];
    }
}
