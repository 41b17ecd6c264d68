using System.Buffers;
using System.Text.RegularExpressions;

namespace Steepness.Scripting;

/// <summary>
/// A table as CSV, with every digit, an empty cell for no value, and text that no spreadsheet will run.
/// CSV libraries quote only their own separator, and a spreadsheet in another locale splits at semicolons or tabs.
/// </summary>
internal static partial class CsvWriter
{
    private const string FormulaStart = @"\s*[-=+@＝＋－＠]";

    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\t\"\r\n");

    public static void Write(Table table, TextWriter output)
    {
        foreach (var cells in table.Rows.Prepend([.. table.Columns.Select(column => column.Key)]))
        {
            for (var column = 0; column < cells.Length; column++)
            {
                output.Write(column > 0 ? "," : "");
                output.Write(Cell(cells[column], isFirst: column == 0));
            }

            output.Write('\n');
        }
    }

    private static string Cell(object? cell, bool isFirst) => Table.Unwrap(cell) switch
    {
        double number => Words.Exact(number),
        Estimate estimate => Words.Exact(estimate.Value),
        bool flag => flag ? "TRUE" : "FALSE",
        string text => Quoted(Defused(text, isFirst)),
        var other => Quoted(Table.CellText(other, digits: 15)),
    };

    private static string Defused(string text, bool isFirst)
    {
        var safe = Formula().IsMatch(text) && !Words.TryParse(text, out _) ? "'" + text : text;

        // A spreadsheet that splits at semicolons honours only the quotes of a line's first cell.
        return isFirst ? safe : FormulaAfterSplit().Replace(safe, "$0'");
    }

    private static string Quoted(string text) =>
        text.AsSpan().ContainsAny(NeedQuotes) ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : text;

    [GeneratedRegex("^" + FormulaStart)]
    private static partial Regex Formula();

    [GeneratedRegex(@"[;\t\r\n](?=" + FormulaStart + ")")]
    private static partial Regex FormulaAfterSplit();
}
