namespace Steepness.Scripting;

/// <summary>A cell as the file holds it.</summary>
/// <param name="Text">Its text, trimmed.</param>
/// <param name="Number">Its value, where a spreadsheet stores it as a number.</param>
/// <param name="Fault">Why it can be no number, where the spreadsheet says so.</param>
/// <param name="IsQuoted">Whether it stood in quotes.</param>
internal readonly record struct RawCell(string Text, double? Number = null, string? Fault = null, bool IsQuoted = false)
{
    private static readonly HashSet<string> MissingMarks = new(
        ["", "NA", "N/A", "#N/A", "<NA>", "n.a.", "n.d.", "NaN", "null", "none", "missing", "-", "--", "–", "—", "_", "."],
        StringComparer.OrdinalIgnoreCase);

    public static RawCell Empty { get; } = new("");

    public bool IsEmpty => Text.Length == 0 && Fault is null;

    public bool IsMissing => Fault is null && MissingMarks.Contains(Text);

    public bool LooksNumeric => Glance is not null;

    /// <summary>Its likeliest value, for judging what a column holds. A number that is used comes from <see cref="SheetCell"/>.</summary>
    public double? Glance
    {
        get
        {
            var typed = Number is null ? TypedNumber.Read(Text) : default;
            return Number ?? typed.WithPoint ?? typed.WithComma;
        }
    }
}

/// <summary>A row that is not empty, with its number as an editor or a spreadsheet shows it.</summary>
internal sealed record RawRow(int Number, RawCell[] Cells)
{
    public RawCell this[int column] => column < Cells.Length ? Cells[column] : RawCell.Empty;

    /// <summary>The column of the file that its value came from, from 1, where the table was rearranged.</summary>
    public int? SourceColumn { get; init; }

    public bool IsEmpty => Array.TrueForAll(Cells, cell => cell.IsEmpty);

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
    public const int MostRows = 100_000, MostColumns = 1000, MostCells = 6_000_000, MostRowsAboveHeader = 200;

    /// <summary>The count of matches for a header that <see cref="ColumnName.FindHeader"/> found.</summary>
    public const int FoundByShape = 100;

    /// <summary>A row that names this many columns is no accident.</summary>
    public const int SureMatches = 2;

    /// <summary>What to add to a refusal, where a wrong guess at the encoding may be its cause.</summary>
    public string EncodingHint => Notes.Contains(TextDecoder.GuessNote) ? " " + TextDecoder.GuessNote : "";

    /// <summary>The cells of a text file, or of the worksheet that has the sought columns.</summary>
    public static Grid Read(byte[] bytes, IReadOnlyCollection<ColumnName> sought, TableReading reading)
    {
        if (GridExtract.Holds(bytes))
        {
            return GridExtract.Read(bytes);
        }

        MemoryBudget.Require(
            BytesToRead(bytes, reading),
            "reading it",
            $"Use a smaller file; with {RowFilter.Option} COLUMN=VALUE, only the rows that match are kept.");
        List<RawRow> Keep(IEnumerable<RawRow> rows, char? separator) =>
            Gather(IsSifted(bytes, reading) ? RowSieve.Sift(rows, separator, sought, reading) : rows, sought);
        if (Workbook.Holds(bytes))
        {
            return Workbook.Read(bytes, sought, reading.Worksheet, rows => Keep(rows, null));
        }

        return reading.Worksheet is null
            ? TextGrid.Read(bytes, sought, reading.Encoding, Keep)
            : throw new InputException($"it is not an Excel file, so it has no worksheet {Words.Quote(reading.Worksheet)}.");
    }

    /// <summary>Whether a file is so large that rows are dropped as it is read.</summary>
    public static bool IsSifted(byte[] bytes, TableReading reading) =>
        bytes.Length > InputFile.Megabyte && reading.Conditions.Any(condition => condition.Value != RowFilter.Any);

    /// <summary>The row that names the most of the expected columns, and how many it names. Fallback names only decide what the others leave open.</summary>
    public static (int Index, int Matches) FindHeader(IEnumerable<RawRow> rows, IReadOnlyCollection<ColumnName> expected)
    {
        RawRow[] top = [.. rows.Take(MostRowsAboveHeader)];
        var found = BestRow(top, [.. expected.Where(name => !name.IsFallback)]);
        if (found.Matches >= SureMatches || !expected.Any(name => name.IsFallback))
        {
            return found;
        }

        var (index, matches) = BestRow(top, expected);
        return (index, Math.Min(matches, SureMatches));
    }

    /// <summary>Gathers the rows that are not empty, and stops at the first that passes a limit.</summary>
    public static List<RawRow> Gather(IEnumerable<RawRow> rows, IReadOnlyCollection<ColumnName> sought)
    {
        var kept = new List<RawRow>();
        var cells = 0;
        foreach (var row in rows.Where(row => !row.IsEmpty))
        {
            kept.Add(row);
            cells += row.Cells.Length;
            if (row.Cells.Length > MostColumns)
            {
                throw new InputException($"row {row.Number} takes the table past the limit of {Words.Count(MostColumns)} columns.");
            }

            // The header, and any titles above it, do not count.
            var isTooLong = kept.Count > MostRows + MostRowsAboveHeader;
            if (isTooLong || cells > MostCells)
            {
                var limit = isTooLong ? $"{Words.Count(MostRows)} rows" : $"{Words.Count(MostCells)} cells";
                throw new InputException($"row {row.Number} takes the table past the limit of {limit}. {HowToKeepFewer(kept, sought)}");
            }
        }

        return kept;
    }

    /// <summary>The decoded text, and unless rows are dropped, the cells, their text and the copy in a saved result.</summary>
    private static long BytesToRead(byte[] bytes, TableReading reading)
    {
        const int BytesPerCell = 80, CharactersPerCell = 4;
        var text = (long)sizeof(char) * bytes.Length;
        var decoded = Workbook.Holds(bytes) ? 0 : text;

        // Changing the ends of lines copies the text.
        var decoding = bytes.Contains((byte)'\r') ? 2 * decoded : decoded;
        if (IsSifted(bytes, reading))
        {
            return decoding;
        }

        var cells = Math.Min(MostCells, bytes.Length / CharactersPerCell);
        return decoded + ((long)cells * BytesPerCell) + (2 * text);
    }

    /// <summary>A title that names as many columns as the header is farther from the numbers.</summary>
    private static (int Index, int Matches) BestRow(RawRow[] top, IReadOnlyCollection<ColumnName> expected)
    {
        if (expected.Select(name => name.FindHeader?.Invoke(top)).FirstOrDefault(index => index is not null) is { } found)
        {
            return (found, FoundByShape);
        }

        int Matches(RawRow row)
        {
            var texts = row.Filled.Select(cell => cell.Text).Distinct().Where(text => text.Any(char.IsLetter));
            Heading[] headings = [.. texts.Select(text => new Heading(text))];
            return expected.Count(name => headings.Any(name.IsIn));
        }

        var firstNumbers = Array.FindIndex(top, row => row.HasNumber);
        return top.Select((row, index) => (Index: index, Matches: Matches(row)))
            .DefaultIfEmpty()
            .MaxBy(row => (row.Matches, row.Index == firstNumbers - 1));
    }

    private static string HowToKeepFewer(List<RawRow> rows, IReadOnlyCollection<ColumnName> sought)
    {
        var index = FindHeader(rows, sought).Index;
        var width = rows[index].Cells.Length;
        var groups = new RowGroups(new Header(rows[index], width), rows[(index + 1)..], Enumerable.Range(0, width));
        return groups.ByHeading is { } place
            ? $"Its {groups.Advice(place)}"
            : $"{RowFilter.Option} COLUMN=VALUE keeps some rows of a larger one.";
    }
}
