using System.Globalization;
using System.Text.RegularExpressions;
using ExcelDataReader;

namespace Steepness.Scripting;

/// <summary>The cells of the worksheet that a reader is on.</summary>
/// <param name="reader">The reader.</param>
/// <param name="isSinglePass">Whether the reader has yet to learn the worksheet's size, and never learns its merged cells.</param>
/// <param name="uncomputed">The formulas that have no value: the row from 1, and the column from 0.</param>
internal sealed partial class WorksheetRows(IExcelDataReader reader, bool isSinglePass, List<(int Row, int Column)> uncomputed)
{
    // Blank cells included: the library visits each of them.
    private const long MostArea = 50_000_000;
    private const int MostRowsOfHeader = 3;

    private static readonly RawCell Uncomputed =
        new("=", Fault: "its formula was saved with no value; open the file in a spreadsheet and save it again");

    public IEnumerable<RawRow> All()
    {
        CheckArea(isSinglePass ? 0 : reader.RowCount);
        var formulas = uncomputed
            .Where(cell => cell.Column is >= 0 and < Grid.MostColumns)
            .ToLookup(cell => cell.Row, cell => cell.Column);
        var ranges = isSinglePass ? [] : reader.MergeCells ?? [];
        var merges = ranges.Where(range => range.FromColumn == range.ToColumn).ToLookup(range => range.FromRow + 1);
        var merged = new Dictionary<int, (int LastRow, RawCell Cell)>();
        for (var number = 1; reader.Read(); number++)
        {
            CheckArea(number);
            var cells = new RawCell[reader.FieldCount];
            for (var column = 0; column < cells.Length; column++)
            {
                cells[column] = merged.TryGetValue(column, out var above) && number <= above.LastRow ? above.Cell : Cell(column);
            }

            foreach (var column in formulas[number])
            {
                cells = [.. cells, .. Enumerable.Repeat(RawCell.Empty, Math.Max(0, column + 1 - cells.Length))];
                cells[column] = Uncomputed;
            }

            foreach (var range in merges[number])
            {
                if (range.FromColumn < cells.Length && HoldsForEachRow(range, cells[range.FromColumn]))
                {
                    merged[range.FromColumn] = (range.ToRow + 1, cells[range.FromColumn]);
                }
            }

            yield return new RawRow(number, cells[..(Array.FindLastIndex(cells, cell => !cell.IsEmpty) + 1)]);
        }
    }

    /// <summary>A merged number holds for each of its rows. So does a label, if it covers more rows than a header would.</summary>
    private static bool HoldsForEachRow(CellRange range, RawCell cell) => cell.LooksNumeric || range.ToRow - range.FromRow >= MostRowsOfHeader;

    private void CheckArea(int rows)
    {
        if ((long)rows * reader.FieldCount > MostArea)
        {
            throw new InputException(
                $"worksheet {Words.Quote(reader.Name)} reaches row {rows} and column {reader.FieldCount}, which is past the limit. " +
                "Save the table alone as CSV.");
        }
    }

    private RawCell Cell(int column) => (reader.GetCellError(column), reader.GetValue(column)) switch
    {
        (CellError.NA, _) => new RawCell("#N/A"),
        ({ } error, _) => new RawCell($"#{error}", Fault: $"its formula gives the error #{error}"),
        (_, double number) when double.IsFinite(number) => Shown(number, column),
        (_, int number) => Shown(number, column),
        (_, DateTime date) => new RawCell(date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
            Fault: "the spreadsheet holds it as a date; format it as a number and type it again"),
        (_, null) => RawCell.Empty,
        (_, var other) => new RawCell(TextGrid.Tidy(Convert.ToString(other, CultureInfo.InvariantCulture) ?? "")),
    };

    /// <summary>A cell that shows 50% is the text "50%", as in a CSV file, so that a heading's "(%)" does not divide it again.</summary>
    private RawCell Shown(double number, int column)
    {
        var format = reader.GetNumberFormatString(column, CultureInfo.InvariantCulture) ?? "";
        if (!format.Contains('%'))
        {
            return new RawCell(Words.Exact(number), number);
        }

        // A sign in quotes or after a backslash is only printed: 50 shows as 50%.
        var share = Literal().Replace(format, "").Contains('%') ? number : number / 100;
        return new RawCell((100 * share).ToString("G15", CultureInfo.InvariantCulture) + "%", share);
    }

    [GeneratedRegex("""("[^"]*")|\\.""")]
    private static partial Regex Literal();
}
