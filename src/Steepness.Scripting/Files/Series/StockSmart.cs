namespace Steepness.Scripting;

/// <summary>
/// Turns a time-series download of NOAA's Stock SMART into a long table. Each of its columns is one quantity of one assessment,
/// described by the top rows, which the first column names. The years are in the second column.
/// </summary>
internal static class StockSmart
{
    private const int FirstValues = 2;

    /// <summary>Lets the separator and the worksheet be found by its first column.</summary>
    public static ColumnName Shape { get; } = new("stock smart") { IsFallback = true, FindHeader = FindHeader };

    /// <summary>The place of the row "Stock Name", if the rows under it have "Parameter" and lead down to years; otherwise null.</summary>
    public static int? FindHeader(IReadOnlyList<RawRow> rows)
    {
        var start = rows.Take(Grid.MostRowsAboveHeader).TakeWhile(row => Heading.KeyOf(row[0].Text) != "stockname").Count();
        var descriptions = Descriptions(rows, start);
        var firstData = start + descriptions.Length;
        var hasYears = firstData < rows.Count && SeriesYears.YearIn(rows[firstData][1].Text) is not null;
        return hasYears && descriptions.Any(row => Heading.KeyOf(row[0].Text) == "parameter") ? start : null;
    }

    public static Grid Melt(Grid grid, int start)
    {
        var descriptions = Descriptions(grid.Rows, start);
        RawCell[] headings = [.. descriptions.Select(row => row[0]), new(SeriesYears.Name.Name), new(LongTable.Value.Name)];
        List<RawRow> rows = [new(grid.Rows[start].Number, headings)];
        for (var column = FirstValues; column < grid.Rows[start].Cells.Length; column++)
        {
            RawCell[] labels = [.. descriptions.Select(row => row[column])];
            foreach (var row in grid.Rows.Skip(start + descriptions.Length).Where(row => !row[column].IsMissing))
            {
                rows.Add(new RawRow(row.Number, [.. labels, row[1], row[column]]) { SourceColumn = column + 1 });
            }
        }

        return grid with { Rows = rows };
    }

    private static RawRow[] Descriptions(IReadOnlyList<RawRow> rows, int start)
    {
        const int mostDescriptions = 12;
        return [.. rows.Skip(start).Take(mostDescriptions).TakeWhile(row => !row[0].IsMissing && !row[1].LooksNumeric)];
    }
}
