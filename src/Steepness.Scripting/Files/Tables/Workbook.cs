using System.Globalization;
using System.Text;
using ExcelDataReader;

namespace Steepness.Scripting;

/// <summary>Reads the worksheet of an Excel file that holds a table.</summary>
internal static class Workbook
{
    // Blank cells included: the library visits each of them.
    private const long MostArea = 50_000_000;

    private static readonly RawCell Uncomputed = new("=", Fault: "its formula was saved with no value; open the file in a spreadsheet and save it again");

    // ExcelDataReader asks for Windows-1252 even where it has no use for it.
    static Workbook() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static bool Holds(byte[] bytes) => IsZip(bytes) || bytes is [0xD0, 0xCF, 0x11, 0xE0, ..];

    /// <summary>Reads the named worksheet, or else the only visible one that has the expected columns.</summary>
    public static Grid Read(byte[] bytes, IReadOnlyCollection<ColumnName> expected, string? worksheet)
    {
        var sheets = ReadSheets(bytes, worksheet);
        if (worksheet is not null)
        {
            return sheets.FirstOrDefault(sheet => sheet.IsWanted)?.Grid
                ?? throw new InputException($"there is no worksheet {Words.Quote(worksheet)}; it has {Names(sheets)}.");
        }

        var scored = sheets.Where(sheet => sheet.IsWanted && sheet.Grid.Rows.Count > 0)
            .Select(sheet => (Sheet: sheet, Grid.FindHeader(sheet.Grid.Rows, expected).Matches)).ToArray();
        if (scored.Length == 0)
        {
            return new Grid([], null, []);
        }

        var (best, mostMatches) = scored.MaxBy(sheet => sheet.Matches);
        Worksheet[] tables = [.. scored.Where(sheet => sheet.Matches >= Math.Clamp(mostMatches, 1, 2)).Select(sheet => sheet.Sheet)];
        return tables.Length > 1 ? throw new InputException($"the worksheets {Names(tables)} could each be the table. Name one with --sheet.")
            : scored.Length == 1 ? best.Grid
            : best.Grid with { Notes = [$"Of the worksheets {Names(scored.Select(sheet => sheet.Sheet))}, only {Words.Quote(best.Name)} was read.", .. best.Grid.Notes] };
    }

    private static bool IsZip(byte[] bytes) => bytes is [(byte)'P', (byte)'K', 3, 4, ..];

    private static string Names(IEnumerable<Worksheet> sheets) => Words.List(sheets.Take(20).Select(sheet => Words.Quote(sheet.Name)));

    private static List<Worksheet> ReadSheets(byte[] bytes, string? worksheet)
    {
        try
        {
            var uncomputed = (IsZip(bytes) ? WorkbookPackage.FormulasWithoutValues(bytes) : []).ToLookup(cell => (cell.Worksheet, cell.Row), cell => cell.Column);
            using var reader = ExcelReaderFactory.CreateReader(new MemoryStream(bytes));
            var sheets = new List<Worksheet>();
            do
            {
                var isWanted = worksheet is null ? reader.VisibleState == "visible" : worksheet.Trim().Equals(reader.Name.Trim(), StringComparison.OrdinalIgnoreCase);
                sheets.Add(new Worksheet(reader.Name, isWanted, new Grid(isWanted ? Grid.Gather(Rows(reader, uncomputed)) : [], null, [])));
            }
            while (reader.NextResult());
            return sheets;
        }
        catch (Exception error) when (error is not SteepnessException)
        {
            // The library throws exceptions of every kind at a damaged file.
            throw new InputException("this is not an Excel workbook that can be read: it is damaged, has a password or is of another kind. " +
                "Save it as xlsx or CSV.", error);
        }
    }

    private static IEnumerable<RawRow> Rows(IExcelDataReader reader, ILookup<(string Worksheet, int Row), int> uncomputed)
    {
        if ((long)reader.RowCount * reader.FieldCount > MostArea)
        {
            throw new InputException(
                $"worksheet {Words.Quote(reader.Name)} reaches row {reader.RowCount} and column {reader.FieldCount}, which is past the limit. " +
                "Save the table alone as CSV.");
        }

        var merges = (reader.MergeCells ?? []).Where(range => range.FromColumn == range.ToColumn).ToLookup(range => range.FromRow + 1);
        var merged = new Dictionary<int, (int LastRow, RawCell Cell)>();
        for (var number = 1; reader.Read(); number++)
        {
            RawCell[] cells = [.. Enumerable.Range(0, reader.FieldCount).Select(column =>
                merged.TryGetValue(column, out var above) && number <= above.LastRow ? above.Cell : Cell(reader, column))];
            foreach (var column in uncomputed[(reader.Name, number)].Where(column => column < Grid.MostColumns))
            {
                cells = [.. cells, .. Enumerable.Repeat(RawCell.Empty, Math.Max(0, column + 1 - cells.Length))];
                cells[column] = Uncomputed;
            }

            // A number that is merged over several rows holds for each of them.
            foreach (var range in merges[number].Where(range => range.FromColumn < cells.Length && cells[range.FromColumn].LooksNumeric))
            {
                merged[range.FromColumn] = (range.ToRow + 1, cells[range.FromColumn]);
            }

            yield return new RawRow(number, cells[..(Array.FindLastIndex(cells, cell => !cell.IsEmpty) + 1)]);
        }
    }

    private static RawCell Cell(IExcelDataReader reader, int column) => (reader.GetCellError(column), reader.GetValue(column)) switch
    {
        (CellError.NA, _) => new RawCell("#N/A"),
        ({ } error, _) => new RawCell($"#{error}", Fault: $"its formula gives the error #{error}"),
        (_, double number) when double.IsFinite(number) => new RawCell(Words.Exact(number), number),
        (_, int number) => new RawCell(Words.Exact(number), number),
        (_, DateTime date) => new RawCell(date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
            Fault: "the spreadsheet holds it as a date; format it as a number and type it again"),
        (_, null) => RawCell.Empty,
        (_, var other) => new RawCell(TextGrid.Tidy(Convert.ToString(other, CultureInfo.InvariantCulture) ?? "")),
    };

    private sealed record Worksheet(string Name, bool IsWanted, Grid Grid);
}
