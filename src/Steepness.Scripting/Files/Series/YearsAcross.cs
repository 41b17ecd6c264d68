namespace Steepness.Scripting;

/// <summary>Turns a table that has a row for each quantity and a column for each year into a long one.</summary>
internal static class YearsAcross
{
    /// <summary>The heading that a single column of labels is given.</summary>
    public const string LabelsHeading = "row label";

    private const int FewestYears = 4;

    /// <summary>Lets the separator and the worksheet be found by a row of years.</summary>
    public static ColumnName Shape { get; } = new("years across") { IsFallback = true, FindHeader = FindHeader };

    public static int? FindHeader(IReadOnlyList<RawRow> rows) => rows
        .Take(Grid.MostRowsAboveHeader)
        .Index()
        .Where(row => YearsIn(row.Item) is not null)
        .Select(row => (int?)row.Index)
        .FirstOrDefault();

    /// <summary>The labels, the year and the value, in a row for each cell. Each row of years holds for the rows under it.</summary>
    public static Grid Melt(Grid grid, int headerIndex)
    {
        var header = grid.Rows[headerIndex];
        var span = YearsIn(header)!.Value;
        var labelCount = grid.Separator == ' ' ? 1 : Math.Max(1, span.First);
        var headings = labelCount == 1 ? [new(LabelsHeading)] : header.Cells.Take(labelCount).Select(LabelHeading);
        List<RawRow> rows = [new(header.Number, [.. headings, new(SeriesYears.Name.Name), new(LongTable.Value.Name)])];
        var titles = new MatrixTitles(grid.Rows);
        titles.Start(headerIndex);
        foreach (var (index, row) in grid.Rows.Index().Skip(headerIndex + 1).Where(row => !row.Item[0].Text.StartsWith('#')))
        {
            if (YearsIn(row) is { } next)
            {
                header = row;
                span = next;
                titles.Start(index);
                continue;
            }

            var labelled = span.First == 1 ? titles.Labelled(row) : row;
            rows.AddRange(Cells(labelled, header, span, grid.Separator, labelCount));
            if (rows.Count > Grid.MostRows)
            {
                throw new InputException($"with its years across the columns, it is past the limit of {Words.Count(Grid.MostRows)} values.");
            }
        }

        return grid with { Rows = rows };
    }

    /// <summary>The heading over the labels is often "Year", for the years to its right.</summary>
    private static RawCell LabelHeading(RawCell cell, int column)
    {
        var text = cell.Text;
        var isUsable = text.Length > 0 && !SeriesYears.Name.IsIn(new Heading(text)) && !LongTable.Value.IsIn(new Heading(text));
        return new RawCell(isUsable ? text : $"label {column + 1}");
    }

    private static IEnumerable<RawRow> Cells(RawRow row, RawRow header, (int First, int Count) span, char? separator, int labelCount)
    {
        // Where spaces divide the cells, a label may be several, so the values are counted from the right.
        var after = header.Cells.Length - span.First - span.Count;
        var hasLabelLast = separator != ' ' && span.First == 0 && after > 0 && !row[span.Count].LooksNumeric;
        var earliest = hasLabelLast ? 0 : 1;
        var first = separator == ' ' ? row.Cells.Length - span.Count - after : Math.Max(earliest, span.First);
        if ((first < 1 && !hasLabelLast) || !row.HasNumber || row.Cells.Length == 1)
        {
            yield break;
        }

        RawCell[] labels = separator == ' '
            ? [new(string.Join(' ', row.Cells[..first].Select(cell => cell.Text)))]
            : [.. Enumerable.Range(0, labelCount).Select(column => row[hasLabelLast ? span.Count + column : column])];
        var hasExtra = separator is not null && row.Cells.Skip(first + span.Count + after).Any(cell => !cell.IsEmpty);
        for (var year = 0; year < span.Count; year++)
        {
            var cell = row[first + year];
            var value = hasExtra ? new RawCell(cell.Text, Fault: "its row has more cells than there are years") : cell;
            var text = header[span.First + year].Text;
            var heading = new RawCell(SeriesYears.IsStarred(text) ? text : Words.Exact(SeriesYears.YearIn(text)!.Value));
            yield return new RawRow(row.Number, [.. labels, heading, value]) { SourceColumn = first + year + 1 };
        }
    }

    /// <summary>Where a row's years are, if it is a run of them in order with no other number.</summary>
    private static (int First, int Count)? YearsIn(RawRow row)
    {
        var first = Array.FindIndex(row.Cells, cell => SeriesYears.YearIn(cell.Text) is not null);
        if (first < 0)
        {
            return null;
        }

        var read = row.Cells.Skip(first).Select(cell => SeriesYears.YearIn(cell.Text));
        double[] years = [.. read.TakeWhile(year => year is not null).Select(year => (double)year!)];
        var steps = years.Zip(years.Skip(1), (before, next) => Math.Sign(next - before)).Distinct();
        var otherCells = row.Cells.Take(first).Concat(row.Cells.Skip(first + years.Length));
        var hasOtherNumbers = otherCells.Any(cell => cell.LooksNumeric);
        var isRun = years.Length >= FewestYears && steps.ToArray() is [not 0] && SeriesYears.AreDense(years) && !hasOtherNumbers;
        return isRun ? (first, years.Length) : null;
    }
}
