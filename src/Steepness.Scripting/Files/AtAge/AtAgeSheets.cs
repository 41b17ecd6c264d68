namespace Steepness.Scripting;

/// <summary>
/// Loads a command's tables, of which there may be several. Each <c>--where</c>, <c>--column</c> and <c>--sheet</c> applies
/// to the tables that it can, and is refused if that is none.
/// </summary>
internal sealed class AtAgeSheets(TableReading reading)
{
    private readonly HashSet<(string, string)> usedConditions = [];
    private readonly HashSet<(string, string)> usedColumns = [];
    private bool isWorksheetUsed;

    /// <summary>The rows that were kept, for the line that says what served as what; empty if all were.</summary>
    public string Rows
    {
        get
        {
            var conditions = reading.Conditions.Where(condition => condition.Value != RowFilter.Any).GroupBy(condition => condition.Column);
            var each = conditions.Select(column => $"{column.Key} is {Words.List(column.Select(condition => Words.Quote(condition.Value)), "or")}");
            return conditions.Any() ? $", in the rows where {Words.List(each)}" : "";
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
        var grid = file.Naming(() => AtAgeBlocks.Join(Grid.Read(file.Bytes, sought, own)));
        var headerRow = grid.Rows.ElementAtOrDefault(Grid.FindHeader(grid.Rows, sought).Index) ?? new RawRow(1, []);
        foreach (var (column, value) in reading.Conditions.Where(condition => isAlone || Heads(headerRow, condition.Column)))
        {
            own = own.Where(column, value);
            usedConditions.Add((column, value));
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

            if (!isLabel && (isAlone || isNone || meant is null || Heads(headerRow, heading)))
            {
                own = own.Column(name, heading);
            }
            else if (!isLabel)
            {
                continue;
            }

            usedColumns.Add((name, heading));
        }

        return new AtAgeSheet(file.Naming(() => Sheet.Of(file.Name, grid, AtAgeHeader.Columns, own)), new AtAgeLabels(labels));
    }

    /// <exception cref="InputException">A choice fitted none of the tables.</exception>
    public void RefuseUnusedChoices()
    {
        static InputException Idle(string option, string because) => new($"{option} would have no effect here, because {because}. Leave it out.");
        if (reading.Conditions.Except(usedConditions).ToArray() is [var (column, value), ..])
        {
            throw Idle(QuotedList.Option(RowFilter.Option, column, value), $"no table that is read has a column {Words.Quote(column)}");
        }

        if (reading.Columns.Except(usedColumns).ToArray() is [var (name, heading), ..])
        {
            throw Idle(QuotedList.Option(ChosenColumns.Option, name, heading), $"no table that is read has {Words.Quote(heading)}");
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
