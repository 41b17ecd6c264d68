using System.Buffers;
using System.Text;
using System.Text.RegularExpressions;

namespace Steepness.Scripting;

/// <summary>
/// A table as CSV, with every digit, an empty cell for no value, and text that no spreadsheet will run.
/// CSV libraries quote only their own separator, and a spreadsheet in another locale splits at semicolons or tabs.
/// </summary>
internal static partial class CsvWriter
{
    private const int RowsInBlock = 100;
    private const string FormulaStart = @"\s*[-=+@＝＋－＠]";

    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\t\"\r\n");

    public static void Write(Table table, TextWriter output)
    {
        var rows = table.Rows.Prepend([.. table.Columns.Select(column => column.Key)]);
        var threads = table.Length > RowsInBlock ? Workers.Count(null) : 1;
        Pipeline.Run<object?[][], StringBuilder>(rows.Chunk(RowsInBlock), threads, NewWriter, output.Write);
    }

    /// <summary>Writes each block of rows into the same builder.</summary>
    private static Func<object?[][], StringBuilder> NewWriter()
    {
        var text = new StringBuilder();
        return block =>
        {
            text.Clear();
            foreach (var cells in block)
            {
                for (var column = 0; column < cells.Length; column++)
                {
                    text.Append(column > 0 ? "," : "").Append(Cell(cells[column], isFirst: column == 0));
                }

                text.Append('\n');
            }

            return text;
        };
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
