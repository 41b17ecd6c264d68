using System.Text;

namespace Steepness.Scripting;

internal sealed partial class Sources
{
    /// <summary>
    /// Whether a name means a report of Stock Synthesis: its file, its folder, a variable, or a saved copy.
    /// </summary>
    public bool IsReport(string name)
    {
        // A stock file or a table may open with a comment such as "#V1.02", as a report does.
        if (Path.GetExtension(name).ToUpperInvariant() is ".TOML" or ".CSV" or ".TSV")
        {
            return false;
        }

        if (files.TryGetValue(name, out var saved))
        {
            return ReportFile.IsReport(saved.Bytes);
        }

        return !isSaved && findVariable?.Invoke(name) switch
        {
            Steepness.Assessment or AuditResult => true,
            string path => ReportFile.IsReport(path),
            null => Stocks.FindBuiltIn(name) is null && ReportFile.IsReport(name),
            _ => false,
        };
    }

    /// <summary>
    /// The assessment that a name means. Only the lines of its report that were read are kept for a rerun.
    /// </summary>
    public Assessment Assessment(string name)
    {
        if (files.TryGetValue(name, out var saved))
        {
            return Assessments.Read(name, saved.Bytes);
        }

        var assessment = findVariable?.Invoke(name) switch
        {
            null => Assessments.Load(name),
            string path => Assessments.Load(path),
            Assessment loaded => loaded,
            AuditResult audit => audit.Assessment,
            var other =>
                throw new InputException(
                    $"The variable {name} is of type {other.GetType().Name}; here it must be an assessment or a path."),
        };
        var bytes = Encoding.UTF8.GetBytes(assessment.Record.Condensed);
        files[name] = new InputFile(ReportFile.Find(assessment.Record.Source) ?? name, bytes);

        // A rerun knows the report only by the name that was typed.
        return assessment.Record.Source == name ? assessment : Assessments.Read(name, bytes);
    }
}
