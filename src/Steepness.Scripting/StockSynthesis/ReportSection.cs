namespace Steepness.Scripting;

/// <summary>The kept lines of one section.</summary>
internal sealed class ReportSection(SectionName name, ReportRow title)
{
    public SectionName Name => name;

    public ReportRow Title => title;

    public List<ReportRow> Rows { get; } = [];

    /// <summary>The first row that starts with one of some labels, with or without a colon.</summary>
    public ReportRow? Labelled(params string[] labels) =>
        Rows.Find(row => labels.Contains(row[0].TrimEnd(':'), StringComparer.OrdinalIgnoreCase));

    public ReportRow Require(string label) => Labelled(label) ?? throw Lacks($"line {label}");

    /// <summary>The rows below the first line that has one of some headings, if there is such a line.</summary>
    public ReportTable? FindTable(params string[] headings)
    {
        var index = Rows.FindIndex(row => row[0][0] != '#' && row.IndexOf(headings) >= 0);
        return index < 0 ? null : new ReportTable(this, Rows[index], Rows[(index + 1)..]);
    }

    public ReportTable Table(params string[] headings) => FindTable(headings) ?? throw Lacks($"heading {headings[0]}");

    public InputException Lacks(string what) => new(
        $"{name} (line {Words.Count(title.Line)}) has no {what}. If the report has not been edited: " +
        $"{SectionName.HowToWrite([name])}");
}
