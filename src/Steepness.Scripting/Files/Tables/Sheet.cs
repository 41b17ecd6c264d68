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
/// Then find columns, read <c>row[column]</c>, and last of all pass <see cref="Notes"/> and <see cref="ColumnsRead"/> on to the user.
/// </summary>
internal sealed class Sheet
{
    public const int MostMegabytes = 250;

    private readonly TableLayout layout;
    private readonly RowFilter filter;
    private readonly ChosenColumns chosen;
    private readonly List<RawRow> kept;
    private readonly List<(string Name, int Column)> roles = [];
    private readonly List<string> added = [];
    private readonly string encodingHint;

    private Sheet(
        string name, Grid grid, IReadOnlyCollection<ColumnName> expected, TableReading reading, IReadOnlyCollection<ColumnName> sought)
    {
        Name = name;
        encodingHint = grid.EncodingHint;
        layout = new TableLayout(grid, sought);
        Header = new Header(layout.Header, layout.Rows.Append(layout.Header).Max(row => row.Cells.Length));
        chosen = new ChosenColumns(Header, reading.Columns, expected);
        filter = new RowFilter(Header, reading.Conditions);
        kept = filter.Apply(layout.Rows, row => layout.Misalignment(row) is not null);
        Numbers = new SheetNumbers(layout.Rows, grid.Separator);
        Rows = [.. kept.Select(row => new SheetRow(this, row, layout.Misalignment(row)))];
    }

    /// <summary>What messages call it: its path, or the name of a variable.</summary>
    public string Name { get; }

    public Header Header { get; }

    /// <summary>The rows of data that <c>--where</c> keeps, in the file's order. There is at least one.</summary>
    public IReadOnlyList<SheetRow> Rows { get; }

    /// <summary>Every column, whether or not it is used.</summary>
    public IEnumerable<SheetColumn> Columns => Enumerable.Range(0, Header.Headings.Count).Select(ColumnAt);

    /// <summary>A first column with no heading, which holds R's row names or a frame's row keys.</summary>
    public SheetColumn? RowNames => Header.Headings[0].Text.Length == 0 && HasValues(0) ? new SheetColumn(0, "row names", "") : null;

    /// <summary>The columns that hold something and were never found, by their headings.</summary>
    public IReadOnlyList<string> UnusedColumns =>
    [
        .. from column in Unused
           where column.Index != RowNames?.Index
           select column.Heading.Length > 0 ? Words.Quote(column.Heading) : $"column {column.Index + 1}, which has no heading",
    ];

    /// <summary>The columns that hold something, serve as nothing so far, and are not named by <c>--where</c>.</summary>
    public IEnumerable<SheetColumn> Unused =>
        Columns.Where(column => !IsUsed(column) && !filter.Names(column.Index) && HasValues(column.Index));

    /// <summary>All that was skipped, guessed or not used so far, as sentences that start with the sheet's name.</summary>
    public IReadOnlyList<string> Notes => UnusedColumns is { Count: > 0 } unused
        ? [.. NotesOfReading, $"{Name}: Columns not used: {Words.List(unused)}."]
        : NotesOfReading;

    /// <summary>The <see cref="Notes"/> but for the unused columns.</summary>
    public IReadOnlyList<string> NotesOfReading =>
        [.. layout.Notes.Concat(filter.Notes).Concat(Numbers.Notes).Concat(added.Distinct()).Select(note => $"{Name}: {note}")];

    /// <summary>Which column has served as what, and which rows. A result shows it by having it as its setting "columns".</summary>
    public string ColumnsRead
    {
        get
        {
            var columns = roles.Where(role => HasValues(role.Column)).OrderBy(role => role.Column)
                .Select(role => $"{role.Name} = {Label(role.Column)}");
            return string.Join(", ", columns) + RowsRead;
        }
    }

    /// <summary>The end of <see cref="ColumnsRead"/>, which says what <c>--where</c> kept.</summary>
    public string RowsRead => filter.Descriptions.Any() ? $", in the rows where {Words.List(filter.Descriptions)}" : "";

    public SheetNumbers Numbers { get; }

    public static Sheet Load(string path, IReadOnlyCollection<ColumnName> expected, string? worksheet = null) =>
        Load(path, expected, new TableReading { Worksheet = worksheet });

    public static Sheet Load(string path, IReadOnlyCollection<ColumnName> expected, TableReading reading) =>
        Load(InputFile.Read(path, MostMegabytes), expected, reading);

    public static Sheet Load(IFrame frame, IReadOnlyCollection<ColumnName> expected, TableReading? reading = null) =>
        Load(FileOf(frame), expected, reading ?? new TableReading());

    public static Sheet Load(InputFile file, IReadOnlyCollection<ColumnName> expected, string? worksheet = null) =>
        Load(file, expected, new TableReading { Worksheet = worksheet });

    public static Sheet Load(InputFile file, IReadOnlyCollection<ColumnName> expected, TableReading reading) =>
        file.Naming(() => Of(file.Name, Grid.Read(file.Bytes, reading.Sought(expected), reading), expected, reading));

    public static InputFile FileOf(IFrame frame) => new("the frame", FrameText.Of(frame));

    /// <summary>A sheet from cells that were read with <see cref="Grid.Read"/> and then rearranged. Refusals do not name the file.</summary>
    public static Sheet Of(
        string name,
        Grid grid,
        IReadOnlyCollection<ColumnName> expected,
        TableReading reading,
        IReadOnlyCollection<ColumnName>? sought = null)
    {
        try
        {
            return new Sheet(name, grid, expected, reading, sought ?? reading.Sought(expected));
        }
        catch (InputException refusal) when (grid.EncodingHint.Length > 0)
        {
            throw new InputException(refusal.Message + grid.EncodingHint, refusal);
        }
    }

    /// <summary>The column with this name or a synonym, or null. Two are refused, unless only one of them holds numbers.</summary>
    public SheetColumn? Find(ColumnName name)
    {
        var candidates = Candidates(name);
        SheetColumn[] numeric = [.. candidates.Where(column => kept.Exists(row => row[column.Index].LooksNumeric))];
        if (candidates.Count > 1 && numeric.Length != 1)
        {
            throw RefuseRivals(name, candidates);
        }

        var found = candidates.Count > 1 ? numeric[0] : candidates.SingleOrDefault();
        return found is null ? null : Use(name.Name, found);
    }

    /// <summary>Every column with this name or a synonym.</summary>
    public IReadOnlyList<SheetColumn> FindAll(ColumnName name) => [.. Candidates(name).Select(column => Use(name.Name, column))];

    public SheetColumn Require(ColumnName name)
    {
        if (Find(name) is { } column)
        {
            return column;
        }

        var synonyms = name.Synonyms.Count > 0 ? $" (or {Words.List(name.Synonyms.Take(4), "or")})" : "";
        throw Refuse(
            $"there is no column {name.Name}{synonyms}. " +
            $"{Header.Listing} {ChosenColumns.Option} {name.Name}=HEADING chooses one.");
    }

    /// <summary>The column that <c>--column</c> gives to this name, or else those that have it or a synonym. None is marked as used.</summary>
    public IReadOnlyList<SheetColumn> Candidates(ColumnName name)
    {
        if (chosen.TryGet(name, out var place))
        {
            return place is { } index ? [ColumnAt(index, name.UnitIn(Header.Headings[index]) ?? Header.Headings[index].Unit)] : [];
        }

        var found = new List<SheetColumn>();
        foreach (var (index, heading) in Header.Headings.Index())
        {
            if (heading.Text.Length > 0 && !chosen.Holds(index) && name.UnitIn(heading) is { } unit)
            {
                found.Add(ColumnAt(index, unit));
            }
        }

        return found;
    }

    /// <summary>Whether the user has said which column holds this quantity, or that none does.</summary>
    public bool IsChosen(ColumnName name) => chosen.TryGet(name, out _);

    /// <summary>Records that a column serves as a quantity, for one that was not reached through <see cref="Find"/>.</summary>
    public SheetColumn Use(string name, SheetColumn column)
    {
        if (!roles.Contains((name, column.Index)))
        {
            roles.Add((name, column.Index));
        }

        return column;
    }

    public bool IsUsed(SheetColumn column) => roles.Exists(role => role.Column == column.Index);

    /// <summary>The column that an option names, or a refusal with the nearest heading.</summary>
    public SheetColumn Locate(string heading, string option)
    {
        try
        {
            return ColumnAt(Header.Locate(heading, option));
        }
        catch (InputException refusal)
        {
            throw Refuse(refusal.Message);
        }
    }

    /// <summary>Adds a reader's own sentences to the <see cref="Notes"/>.</summary>
    public void AddNotes(IEnumerable<string> notes) => added.AddRange(notes);

    public RowGroups GroupsOf(IEnumerable<SheetRow> rows, IEnumerable<SheetColumn> columns) =>
        new(Header, [.. rows.Select(row => row.Cells)], columns.Select(column => column.Index));

    /// <summary>Refuses two rows with one key, and names the column that tells them apart if there is one.</summary>
    /// <param name="rows">The rows.</param>
    /// <param name="keyOf">A row's key.</param>
    /// <param name="noun">What a key is, such as "year".</param>
    /// <param name="rule">A sentence that says what is needed.</param>
    public void RequireOneRowEach(IReadOnlyList<SheetRow> rows, Func<SheetRow, string> keyOf, string noun, string rule)
    {
        string[] keys = [.. rows.Select(keyOf)];
        var repeated = keys.Zip(rows)
            .GroupBy(pair => pair.First, pair => pair.Second.Cells)
            .FirstOrDefault(same => same.Count() > 1);
        if (repeated?.ToArray() is not [var first, var second, ..])
        {
            return;
        }

        var places = first.Number == second.Number
            ? $"columns {first.SourceColumn} and {second.SourceColumn} of row {first.Number}"
            : $"rows {first.Number} and {second.Number}";
        var groups = GroupsOf(rows, Columns.Where(column => !IsUsed(column)));
        var advice = groups.Separating(keys) is { } place ? $" Here {groups.Advice(place)}" : "";
        throw Refuse($"{places} are both for the {noun} {repeated.Key}. {rule}{advice}");
    }

    /// <summary>A refusal of the table as a whole, with its name in front.</summary>
    public InputException Refuse(string cause) => new($"{Name}: {cause}{encodingHint}");

    /// <summary>A refusal of several columns that could each be one quantity.</summary>
    public InputException RefuseRivals(ColumnName name, IReadOnlyList<SheetColumn> rivals)
    {
        var shown = rivals.Take(5);
        var columns = Words.List(shown.Select(column => Header.Describe(column.Index)));
        var choices = Words.List(shown.Select(column => Choice(name, column)), "or");
        return Refuse($"row {Header.Number}: {columns} could each be {name.Name}. Choose with {choices}.");
    }

    /// <summary>The option that makes a column serve as a quantity.</summary>
    public string Choice(ColumnName name, SheetColumn column) =>
        QuotedList.Option(ChosenColumns.Option, name.Name, Header.Typed(column.Index));

    private SheetColumn ColumnAt(int index) => ColumnAt(index, Header.Headings[index].Unit);

    private SheetColumn ColumnAt(int index, string unit)
    {
        if (unit.Length == 0 && layout.Units?[index] is { IsMissing: false } below)
        {
            unit = Heading.BareUnit(below.Text);
        }

        return new SheetColumn(index, Header.Headings[index].Text, unit);
    }

    private string Label(int column) =>
        Header.Headings[column].Text is { Length: > 0 } text ? Words.Quote(text) : $"column {column + 1}";

    private bool HasValues(int column) => kept.Exists(row => !row[column].IsMissing);
}
