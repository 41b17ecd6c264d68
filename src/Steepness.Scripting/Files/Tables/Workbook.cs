using System.Text;
using ExcelDataReader;

namespace Steepness.Scripting;

/// <summary>Reads the worksheet of an Excel file that holds a table.</summary>
internal static class Workbook
{
    // The library reads each worksheet twice to learn its size and its merged cells, which a large one cannot afford.
    private const int MostMegabytesReadTwice = 100;

    // ExcelDataReader asks for Windows-1252 even where it has no use for it.
    static Workbook() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static bool Holds(byte[] bytes) => IsZip(bytes) || bytes is [0xD0, 0xCF, 0x11, 0xE0, ..];

    /// <summary>Reads the named worksheet, or else the only visible one that has the expected columns.</summary>
    /// <param name="bytes">The file.</param>
    /// <param name="expected">The columns that the table may have.</param>
    /// <param name="worksheet">The worksheet that the user named, if any.</param>
    /// <param name="keep">Gathers the rows.</param>
    public static Grid Read(
        byte[] bytes, IReadOnlyCollection<ColumnName> expected, string? worksheet, Func<IEnumerable<RawRow>, List<RawRow>> keep)
    {
        try
        {
            var isLarge = IsZip(bytes) && WorkbookPackage.UnpackedMegabytes(bytes) > MostMegabytesReadTwice;
            using var reader = ExcelReaderFactory.CreateReader(new MemoryStream(bytes), new() { SinglePassMode = isLarge });
            var sheets = Survey(reader, isLarge, worksheet);
            Worksheet[] filled = [.. sheets.Where(sheet => sheet.Top.Length > 0)];
            if ((worksheet is null ? Choose(filled, expected) : Named(sheets, worksheet)) is not { } chosen)
            {
                return new Grid([], null, []);
            }

            reader.Reset();
            for (var passed = 0; passed < chosen.Place; passed++)
            {
                reader.NextResult();
            }

            var uncomputed = IsZip(bytes) ? WorkbookPackage.FormulasWithoutValues(bytes, chosen.Name) : [];
            var rows = keep(new WorksheetRows(reader, isLarge, uncomputed).All());
            return new Grid(rows, null, filled.Length > 1
                ? [$"Of the worksheets {Names(filled)}, only {Words.Quote(chosen.Name)} was read."]
                : []);
        }
        catch (Exception error) when (error is not (SteepnessException or OutOfMemoryException))
        {
            // The library throws exceptions of every kind at a damaged file.
            throw new InputException("this is not an Excel workbook that can be read: it is damaged, has a password or is of another kind. " +
                "Save it as xlsx or CSV.", error);
        }
    }

    private static bool IsZip(byte[] bytes) => bytes is [(byte)'P', (byte)'K', 3, 4, ..];

    private static string Names(IEnumerable<Worksheet> sheets) => QuotedList.Of(sheets.Select(sheet => sheet.Name), 20);

    /// <summary>Every worksheet, with the first rows of the visible ones unless the user has named one.</summary>
    private static List<Worksheet> Survey(IExcelDataReader reader, bool isLarge, string? worksheet)
    {
        var sheets = new List<Worksheet>();
        do
        {
            var isCandidate = worksheet is null && reader.VisibleState == "visible";
            var rows = isCandidate ? new WorksheetRows(reader, isLarge, []).All() : [];
            var top = rows.Where(row => !row.IsEmpty).Take(Grid.MostRowsAboveHeader);
            sheets.Add(new Worksheet(sheets.Count, reader.Name, [.. top]));
        }
        while (reader.NextResult());
        return sheets;
    }

    private static Worksheet Named(List<Worksheet> sheets, string name)
    {
        if (sheets.Find(sheet => name.Trim().Equals(sheet.Name.Trim(), StringComparison.OrdinalIgnoreCase)) is { } named)
        {
            return named;
        }

        var nearest = QuotedList.Nearest(name, sheets.Select(sheet => sheet.Name));
        throw new InputException($"there is no worksheet {Words.Quote(name)}; it has {Names(sheets)}.{nearest}");
    }

    private static Worksheet? Choose(Worksheet[] sheets, IReadOnlyCollection<ColumnName> expected)
    {
        if (sheets.Length < 2)
        {
            return sheets.FirstOrDefault();
        }

        Worksheet[] Having(int matches, IReadOnlyCollection<ColumnName> names) =>
            Array.FindAll(sheets, sheet => Grid.FindHeader(sheet.Top, names).Matches >= matches);
        ColumnName[] usual = [.. expected.Where(name => !name.IsFallback)];
        Worksheet[][] tiers = [Having(Grid.SureMatches, usual), Having(Grid.SureMatches, expected), Having(1, usual), [sheets[0]]];
        var tables = tiers.First(tier => tier.Length > 0);
        return tables.Length == 1
            ? tables[0]
            : throw new InputException($"the worksheets {Names(tables)} could each be the table. Name one with --sheet.");
    }

    private sealed record Worksheet(int Place, string Name, RawRow[] Top);
}
