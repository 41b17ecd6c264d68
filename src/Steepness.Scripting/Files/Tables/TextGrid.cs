using System.Text.RegularExpressions;

namespace Steepness.Scripting;

/// <summary>
/// Splits text into cells. A CSV library would take a stray quote, as in 5" mesh, for the start of a cell that swallows the rows below,
/// and would not read columns that are lined up with spaces.
/// </summary>
internal static partial class TextGrid
{
    private const char Blanks = ' ';
    private static readonly char[] Separators = ['\t', ';', ',', '|', Blanks];

    public static Grid Read(
        byte[] bytes, IReadOnlyCollection<ColumnName> expected, string? encoding, Func<IEnumerable<RawRow>, char?, List<RawRow>> keep)
    {
        var text = WithoutOutputMarks(TextDecoder.Decode(bytes, encoding));
        var separator = Separators.MaxBy(candidate => Merit(text, candidate, expected));
        var rows = keep(Rows(text, separator), separator);
        rows.RemoveAll(row => row.Number == 1 && ExcelSeparatorLine().IsMatch(text));

        List<string> notes = TextDecoder.Note(bytes, encoding) is { } note ? [note] : [];
        var ofSeveralLines = rows.Where(row => row.Cells.Any(cell => cell.Text.Contains('\n')));
        int[] broken = [.. ofSeveralLines.Select(row => row.Number)];
        if (broken.Length > 0)
        {
            notes.Add($"Text in quotes runs over several lines in {Words.RowNumbers(broken)}, and was read as one cell.");
        }

        return new Grid(rows, separator, notes);
    }

    /// <summary>R Markdown starts every line that R prints with ## or #>. Where all lines do, they are no comments.</summary>
    private static string WithoutOutputMarks(string text) => UnmarkedLine().IsMatch(text) ? text : OutputMark().Replace(text, "");

    /// <summary>The best separator shows numbers under a header, then the most of the expected columns, and then rows as wide as the header.</summary>
    private static (bool HasData, int Matches, bool IsRectangular) Merit(string text, char separator, IReadOnlyCollection<ColumnName> expected)
    {
        RawRow[] top = [.. Rows(text, separator).Where(row => row.Filled.Any()).Take(Grid.MostRowsAboveHeader + 1)];
        var (header, matches) = Grid.FindHeader(top, expected);
        RawRow[] data = [.. top.Skip(header + 1).Where(row => matches > 0 && row.HasNumber)];
        return (data.Length > 0, matches, data.Length > 0 && data.All(row => row.Cells.Length == top[header].Cells.Length));
    }

    private static IEnumerable<RawRow> Rows(string text, char separator)
    {
        var at = 0;
        var line = 1;
        var cells = new List<RawCell>();
        while (at < text.Length)
        {
            if (text[at] == '\n')
            {
                (at, line) = (at + 1, line + 1);
                continue;
            }

            var start = at;
            cells.Clear();
            do
            {
                cells.Add(NextCell(text, separator, ref at));
            }
            while (at < text.Length && text[at++] != '\n' && cells.Count <= Grid.MostColumns);

            yield return new RawRow(line, [.. cells]);
            line += text.AsSpan(start, at - start).Count('\n');
        }
    }

    /// <summary>Reads one cell, and stops on the separator or line end after it.</summary>
    private static RawCell NextCell(string text, char separator, ref int at)
    {
        int AfterPadding(int from)
        {
            while (from < text.Length && text[from] is ' ' or '\t' && (separator == Blanks || text[from] != separator))
            {
                from++;
            }

            return from;
        }

        bool IsSeparator(char c) => c == separator || (separator == Blanks && c == '\t');
        bool EndsCell(int index) => index == text.Length || text[index] == '\n' || IsSeparator(text[index]);

        var start = AfterPadding(at);
        RawCell cell;
        if (start < text.Length && text[start] == '"' && QuotedCell().Match(text, start) is { Success: true } quoted
            && (EndsCell(start + quoted.Length) || EndsCell(AfterPadding(start + quoted.Length))))
        {
            cell = new RawCell(Tidy(quoted.Groups[1].Value.Replace("\"\"", "\"", StringComparison.Ordinal)), IsQuoted: true);
            at = separator == Blanks ? start + quoted.Length : AfterPadding(start + quoted.Length);
        }
        else
        {
            for (at = start; !EndsCell(at); at++)
            {
            }

            cell = new RawCell(Tidy(text[start..at]));
        }

        // Blanks at the end of a line do not start another cell.
        if (separator == Blanks && AfterPadding(at) is var next && (next == text.Length || text[next] == '\n'))
        {
            at = next;
        }

        return cell;
    }

    /// <summary>Trims spaces, and undoes what comes with text pasted from a web page: invisible marks and no-break spaces.</summary>
    public static string Tidy(string text) =>
        text.Trim().Trim('\uFEFF', '\u200B', '\u200E', '\u200F').Trim().Replace('\u00A0', ' ');

    [GeneratedRegex("\\G\"((?>[^\"]+|\"\")*)\"")]
    private static partial Regex QuotedCell();

    [GeneratedRegex(@"^(?>[ \t]*)(?!#[#>])\S", RegexOptions.Multiline)]
    private static partial Regex UnmarkedLine();

    [GeneratedRegex(@"^[ \t]*#[#>]", RegexOptions.Multiline)]
    private static partial Regex OutputMark();

    [GeneratedRegex("^\"?sep=.\"?\n")]
    private static partial Regex ExcelSeparatorLine();
}
