using nietras.SeparatedValues;

namespace Steepness.Scripting;

/// <summary>A table as CSV, with every digit, an empty cell for no value, and text that no spreadsheet will run.</summary>
internal static class CsvWriter
{
    public static void Write(Table table, TextWriter output)
    {
        using var writer = Sep.New(',').Writer(options => options with { Escape = true, WriteHeader = false }).To(output, leaveOpen: true);
        foreach (var cells in table.Rows.Prepend([.. table.Columns.Select(column => column.Key)]))
        {
            using var row = writer.NewRow();
            for (var i = 0; i < cells.Length; i++)
            {
                row[i].Set(Cell(cells[i]));
            }
        }
    }

    private static string Cell(object? cell) => Table.Unwrap(cell) switch
    {
        double number => Words.Exact(number),
        Estimate estimate => Words.Exact(estimate.Value),
        bool flag => flag ? "TRUE" : "FALSE",
        string text when text.TrimStart() is ['=' or '+' or '-' or '@', ..] && !Words.TryParse(text, out _) => "'" + text,
        var other => Table.CellText(other, digits: 15),
    };
}
