namespace Steepness.Scripting;

/// <summary>
/// Loads a command's tables, of which there may be several. Each <c>--where</c>, <c>--column</c> and <c>--sheet</c> applies
/// to the tables that it can, and is refused if that is none.
/// </summary>
internal sealed class AtAgeSheets(TableReading reading)
{
    private readonly HashSet<(string, string)> usedConditions = [];
    private readonly HashSet<(string, string)> usedColumns = [];
    private readonly Dictionary<string, string> seasons = [];
    private bool isWorksheetUsed;

    /// <summary>The one season that was kept of each file that has several.</summary>
    public IReadOnlyDictionary<string, string> Seasons => seasons;

    /// <summary>The rows that were kept, for the line that says what served as what; empty if all were.</summary>
    public string Rows
    {
        get
        {
            var chosen = reading.Conditions.Where(condition => condition.Value != RowFilter.Any);
            var byColumn = chosen.GroupBy(condition => condition.Column, condition => Words.Quote(condition.Value));
            var conditions = Words.List(byColumn.Select(values => $"{values.Key} is {Words.List(values, "or")}"));
            return conditions.Length > 0 ? $", in the rows where {conditions}" : "";
        }
    }

    /// <param name="file">The table.</param>
    /// <param name="worksheet">Its worksheet, if its name gave one.</param>
    /// <param name="isAlone">Whether it is the only table, so that every choice must fit it.</param>
    public AtAgeSheet Load(InputFile file, string? worksheet, bool isAlone)
    {
        if (worksheet is null && (isAlone || Workbook.Holds(file.Bytes)))
        {
            worksheet = reading.Worksheet;
            isWorksheetUsed = true;
        }

        var own = new TableReading { Worksheet = worksheet, Encoding = reading.Encoding };
        var sought = reading.Sought(AtAgeHeader.Columns);

        // A large file is sifted as it is read, by those of the conditions that name its columns.
        var sifting = reading.Conditions.Aggregate(own, (all, condition) => all.Where(condition.Column, condition.Value));
        var grid = file.Naming(() => AtAgeBlocks.Join(Grid.Read(file.Bytes, sought, sifting)));
        var headerRow = grid.Rows.ElementAtOrDefault(Grid.FindHeader(grid.Rows, sought).Index) ?? new RawRow(1, []);
        foreach (var (column, value) in reading.Conditions.Where(condition => isAlone || Heads(headerRow, condition.Column)))
        {
            own = own.Where(column, value);
            usedConditions.Add((column, value));
        }

        if (AtAgeSeasons.Chosen(grid, headerRow, own) is { } season)
        {
            seasons[file.Name] = season;
        }

        var labels = new Dictionary<AtAgeQuantity, string?>();
        foreach (var (name, heading) in reading.Columns)
        {
            var meant = ChosenColumns.Meant(name, AtAgeHeader.Columns);
            var quantity = AtAgeQuantity.All.FirstOrDefault(quantity => quantity.Column == meant);
            var isNone = heading.Trim() == ChosenColumns.None;
            var isLabel = quantity is not null && !isNone && !Heads(headerRow, heading) && HasCell(grid, heading);
            if (quantity is not null && (isLabel || isNone))
            {
                labels[quantity] = isNone ? null : heading.Trim();
            }

            // The sheet refuses a name or a heading that is wrong.
            var isColumn = !isLabel && (isAlone || isNone || meant is null || Heads(headerRow, heading));
            if (isColumn)
            {
                own = own.Column(name, heading);
            }

            if (isColumn || isLabel)
            {
                usedColumns.Add((name, heading));
            }
        }

        return new AtAgeSheet(file.Naming(() => Sheet.Of(file.Name, grid, AtAgeHeader.Columns, own)), new AtAgeLabels(labels));
    }

    /// <exception cref="InputException">A choice fitted none of the tables.</exception>
    public void RefuseUnusedChoices()
    {
        static InputException Idle(string option, string because) =>
            new($"{option} would have no effect here, because {because}. Leave it out.");
        if (reading.Conditions.Except(usedConditions).ToArray() is [var (column, value), ..])
        {
            var option = QuotedList.Option(RowFilter.Option, column, value);
            throw Idle(option, $"no table that is read has a column {Words.Quote(column)}");
        }

        if (reading.Columns.Except(usedColumns).ToArray() is [var (name, heading), ..])
        {
            var option = QuotedList.Option(ChosenColumns.Option, name, heading);
            throw Idle(option, $"no table that is read has {Words.Quote(heading)}");
        }

        if (reading.Worksheet is not null && !isWorksheetUsed)
        {
            throw Idle("--sheet", "no Excel file needs it");
        }
    }

    /// <summary>A column that is named by its place, as #3, is in every table.</summary>
    private static bool Heads(RawRow header, string typed)
    {
        var name = new ColumnName(typed.Trim());
        return typed.StartsWith('#') || header.Filled.Any(cell => name.UnitIn(new Heading(cell.Text)) is not null);
    }

    private static bool HasCell(Grid grid, string text) =>
        grid.Rows.Any(row => row.Cells.Any(cell => cell.Text.Equals(text.Trim(), StringComparison.OrdinalIgnoreCase)));
}
