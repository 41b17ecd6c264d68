namespace Steepness.Scripting;

/// <summary>A view as plain text.</summary>
internal static class TextReport
{
    private const int LineWidth = 100;

    public static string Of(Report report, bool withWarnings)
    {
        var view = report.View;
        if (view.Listing is not null)
        {
            return view.Listing;
        }

        string[] blocks =
        [
            $"{Safe(view.Title)}\n{Wrap(view.Summary)}".TrimEnd(),
            .. (withWarnings ? report.Result.Warnings : []).Select(warning => Wrap("Warning: " + warning)),
            .. view.Tables.Select(Of),
            .. view.Sections.SelectMany(Blocks),
            .. view.Notes.Select(Wrap),
            Wrap(ProvenanceView.Line(report.Result.Provenance)),
        ];
        return string.Join("\n\n", blocks) + "\n";
    }

    public static string Of(Table table)
    {
        var shown = table.ForReading();
        string[][] rows = [.. shown.Rows.Prepend(shown.Headings).Select(row => row.Select(Safe).ToArray())];
        int[] widths = [.. shown.Headings.Select((_, i) => rows.Max(row => row[i].Length))];
        string Padded(string cell, int i) => shown.IsNumeric[i] ? cell.PadLeft(widths[i]) : cell.PadRight(widths[i]);
        var lines = rows.Select(row => string.Join("  ", row.Select(Padded)).TrimEnd());
        return string.Join('\n', lines.Prepend(Safe(table.Title)).Concat(shown.Footnotes.Select(Wrap))).TrimStart('\n');
    }

    /// <summary>A user's text must not move a terminal's cursor or start a new line.</summary>
    public static string Safe(string text) => string.Concat(text.Select(c => char.IsControl(c) || c is '\u2028' or '\u2029' ? ' ' : c));

    public static string Wrap(string text)
    {
        List<string> lines = [""];
        foreach (var word in Safe(text).Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            if (lines[^1].Length > 0 && lines[^1].Length + word.Length >= LineWidth)
            {
                lines.Add("");
            }

            lines[^1] += lines[^1].Length > 0 ? " " + word : word;
        }

        return string.Join('\n', lines);
    }

    private static IEnumerable<string> Blocks(Section section) =>
        [$"{Safe(section.Heading)}\n{Wrap(section.Text)}", .. section.Tables.Select(Of), .. section.Notes.Select(Wrap)];
}
