using Deedle;

namespace Steepness.Scripting;

/// <summary>A column of a sheet.</summary>
/// <param name="Index">Its place, from 0.</param>
/// <param name="Heading">Its heading as the file has it.</param>
/// <param name="Unit">The unit in its heading or in a row of units, in lower case; empty if there is none. Values are never converted.</param>
internal sealed record SheetColumn(int Index, string Heading, string Unit);

/// <summary>
/// The one reader of users' tables: CSV, TSV, text lined up with spaces, Excel workbooks and Deedle frames.
/// Load it with the columns that its kind of table may have, which is how the header and the separator are found.
/// Then find columns, read <c>row[column]</c>, and last of all pass <see cref="Notes"/> on to the user.
/// </summary>
internal sealed class Sheet
{
    public const int MostMegabytes = 20;

    private readonly TableLayout layout;
    private readonly Heading[] headings;
    private readonly HashSet<int> used = [];

    private Sheet(string name, Grid grid, IReadOnlyCollection<ColumnName> expected)
    {
        Name = name;
        layout = new TableLayout(grid, expected);
        headings = [.. Enumerable.Range(0, layout.Rows.Append(layout.Header).Max(row => row.Cells.Length)).Select(column => new Heading(layout.Header[column].Text))];
        Numbers = new SheetNumbers(layout.Rows, grid.Separator);
        Rows = [.. layout.Rows.Select(row => new SheetRow(this, row, layout.Misalignment(row)))];
    }

    /// <summary>What messages call it: its path, or the name of a variable.</summary>
    public string Name { get; }

    /// <summary>The rows of data, in the file's order. There is at least one.</summary>
    public IReadOnlyList<SheetRow> Rows { get; }

    /// <summary>A first column with no heading, which holds R's row names or a frame's row keys.</summary>
    public SheetColumn? RowNames => headings[0].Text.Length == 0 && HasValues(0) ? new SheetColumn(0, "row names", "") : null;

    /// <summary>The columns that hold something and were never found, by their headings.</summary>
    public IReadOnlyList<string> UnusedColumns =>
    [
        .. Enumerable.Range(0, headings.Length).Where(column => !used.Contains(column) && column != RowNames?.Index && HasValues(column))
            .Select(column => headings[column].Text is { Length: > 0 } text ? Words.Quote(text) : $"column {column + 1}, which has no heading"),
    ];

    /// <summary>All that was skipped, guessed or not used so far, as sentences that start with the sheet's name.</summary>
    public IReadOnlyList<string> Notes =>
    [
        .. layout.Notes.Concat(Numbers.Notes).Concat(UnusedColumns is { Count: > 0 } unused ? [$"Columns not used: {Words.List(unused)}."] : [])
            .Select(note => $"{Name}: {note}"),
    ];

    public SheetNumbers Numbers { get; }

    public static Sheet Load(string path, IReadOnlyCollection<ColumnName> expected, string? worksheet = null) =>
        Load(InputFile.Read(path, MostMegabytes), expected, worksheet);

    public static Sheet Load(IFrame frame, IReadOnlyCollection<ColumnName> expected) => Load(new InputFile("the frame", FrameText.Of(frame)), expected);

    public static Sheet Load(InputFile file, IReadOnlyCollection<ColumnName> expected, string? worksheet = null) => file.Naming(() => new Sheet(
        file.Name,
        Workbook.Holds(file.Bytes) ? Workbook.Read(file.Bytes, expected, worksheet)
            : worksheet is null ? TextGrid.Read(file.Bytes, expected)
            : throw new InputException($"it is not an Excel file, so it has no worksheet {Words.Quote(worksheet)}."),
        expected));

    /// <summary>The column with this name or a synonym, or null. Two are refused, unless only one of them holds numbers.</summary>
    public SheetColumn? Find(ColumnName name)
    {
        var candidates = FindAll(name);
        if (candidates.Count > 1 && candidates.Where(column => layout.Rows.Any(row => row[column.Index].LooksNumeric)).ToArray() is [var numeric])
        {
            used.ExceptWith(candidates.Where(column => column != numeric).Select(column => column.Index));
            return numeric;
        }

        return candidates.Count < 2 ? candidates.SingleOrDefault() : throw Refuse(
            $"row {layout.Header.Number}: {Words.List(candidates.Take(5).Select(column => $"column {column.Index + 1} ({Words.Quote(column.Heading)})"))} " +
            $"could each be {name.Name}. Rename or remove all but one.");
    }

    /// <summary>Every column with this name or a synonym.</summary>
    public IReadOnlyList<SheetColumn> FindAll(ColumnName name)
    {
        SheetColumn[] found =
        [
            .. headings.Index().Select(heading => name.UnitIn(heading.Item) is not { } unit || heading.Item.Text.Length == 0 ? null
                : new SheetColumn(heading.Index, heading.Item.Text,
                    unit.Length == 0 && layout.Units?[heading.Index] is { IsMissing: false } below ? Heading.BareUnit(below.Text) : unit))
                .OfType<SheetColumn>(),
        ];
        used.UnionWith(found.Select(column => column.Index));
        return found;
    }

    public SheetColumn Require(ColumnName name) => Find(name) ?? throw Refuse(
        $"there is no column {name.Name}{(name.Synonyms.Count > 0 ? $" (or {Words.List(name.Synonyms.Take(4), "or")})" : "")}. " +
        $"The header, in row {layout.Header.Number}, has {Words.List(layout.Header.Filled.Take(20).Select(cell => Words.Quote(cell.Text)))}.");

    /// <summary>A refusal of the table as a whole, with its name in front.</summary>
    public InputException Refuse(string cause) => new($"{Name}: {cause}");

    private bool HasValues(int column) => layout.Rows.Any(row => !row[column].IsMissing);
}
