namespace Steepness.Scripting;

/// <summary>A cell as the file holds it.</summary>
/// <param name="Text">Its text, trimmed.</param>
/// <param name="Number">Its value, where a spreadsheet stores it as a number.</param>
/// <param name="Fault">Why it can be no number, where the spreadsheet says so.</param>
/// <param name="IsQuoted">Whether it stood in quotes.</param>
internal readonly record struct RawCell(string Text, double? Number = null, string? Fault = null, bool IsQuoted = false)
{
    private static readonly HashSet<string> MissingMarks =
        new(["", "NA", "N/A", "#N/A", "<NA>", "n.a.", "NaN", "null", "none", "-", "–", "—", "."], StringComparer.OrdinalIgnoreCase);

    public static RawCell Empty { get; } = new("");

    public bool IsEmpty => Text.Length == 0 && Fault is null;

    public bool IsMissing => Fault is null && MissingMarks.Contains(Text);

    public bool LooksNumeric => Number is not null || TypedNumber.Read(Text).IsNumber;
}

/// <summary>A row that is not empty, with its number as an editor or a spreadsheet shows it.</summary>
internal sealed record RawRow(int Number, RawCell[] Cells)
{
    public RawCell this[int column] => column < Cells.Length ? Cells[column] : RawCell.Empty;

    public IEnumerable<RawCell> Filled => Cells.Where(cell => !cell.IsEmpty);

    public bool HasNumber => Cells.Any(cell => cell.LooksNumeric);

    public string Quoted => Words.Quote(string.Join(' ', Filled.Select(cell => cell.Text)));
}

/// <summary>The cells of a text file or of one worksheet, before a header is known.</summary>
/// <param name="Rows">The rows that are not empty.</param>
/// <param name="Separator">What divides the cells of a text file, where a space stands for any run of blanks; null for a worksheet.</param>
/// <param name="Notes">What the user should know about how it was read.</param>
internal sealed record Grid(IReadOnlyList<RawRow> Rows, char? Separator, IReadOnlyList<string> Notes)
{
    public const int MostRows = 100_000, MostColumns = 1000, MostCells = 3_000_000, MostRowsAboveHeader = 200;

    /// <summary>The count of matches for a header that <see cref="ColumnName.FindHeader"/> found.</summary>
    public const int FoundByShape = 100;

    /// <summary>The cells of a text file, or of the worksheet that has the sought columns.</summary>
    public static Grid Read(byte[] bytes, IReadOnlyCollection<ColumnName> sought, TableReading reading)
    {
        if (Workbook.Holds(bytes))
        {
            return Workbook.Read(bytes, sought, reading.Worksheet);
        }

        return reading.Worksheet is null
            ? TextGrid.Read(bytes, sought, reading.Encoding)
            : throw new InputException($"it is not an Excel file, so it has no worksheet {Words.Quote(reading.Worksheet)}.");
    }

    /// <summary>The row that names the most of the expected columns, and how many it names. A title that names as many is farther from the numbers.</summary>
    public static (int Index, int Matches) FindHeader(IEnumerable<RawRow> rows, IReadOnlyCollection<ColumnName> expected)
    {
        int Matches(RawRow row)
        {
            Heading[] headings = [.. row.Filled.Select(cell => cell.Text).Distinct().Where(text => text.Any(char.IsLetter)).Select(text => new Heading(text))];
            return expected.Count(name => headings.Any(heading => name.UnitIn(heading) is not null));
        }

        RawRow[] top = [.. rows.Take(MostRowsAboveHeader)];
        if (expected.Select(name => name.FindHeader?.Invoke(top)).FirstOrDefault(index => index is not null) is { } found)
        {
            return (found, FoundByShape);
        }

        var firstNumbers = Array.FindIndex(top, row => row.HasNumber);
        return top.Select((row, index) => (Index: index, Matches: Matches(row))).DefaultIfEmpty().MaxBy(row => (row.Matches, row.Index == firstNumbers - 1));
    }

    /// <summary>Gathers the rows that are not empty, and stops at the first that passes a limit.</summary>
    public static List<RawRow> Gather(IEnumerable<RawRow> rows)
    {
        var (kept, cells) = (new List<RawRow>(), 0);
        foreach (var row in rows.Where(row => row.Filled.Any()))
        {
            kept.Add(row);
            cells += row.Cells.Length;
            var passed = kept.Count > MostRows ? $"{Words.Count(MostRows)} rows"
                : row.Cells.Length > MostColumns ? $"{Words.Count(MostColumns)} columns"
                : cells > MostCells ? $"{Words.Count(MostCells)} cells"
                : null;
            if (passed is not null)
            {
                throw new InputException($"row {row.Number} takes the table past the limit of {passed}.");
            }
        }

        return kept;
    }
}
