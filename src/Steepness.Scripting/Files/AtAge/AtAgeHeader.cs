namespace Steepness.Scripting;

/// <summary>The columns of at-age tables, and how to know a header that is made of ages or years.</summary>
internal static class AtAgeHeader
{
    public static readonly ColumnName Age = new("age", "ages", "age class", "age group", "年齢") { FindHeader = FindAcross };
    public static readonly ColumnName Year = new("year", "years", "yr", "fishing year", "年");

    /// <summary>The column of a long table that holds the numbers. R calls a lone vector x, and a melted table's values Freq.</summary>
    public static readonly ColumnName Value = new("value", "data", "values", "val", "x", "freq");

    private const int FewestAfterNames = 3;

    public static IReadOnlyCollection<ColumnName> Columns { get; } =
        [Age, .. AtAgeQuantity.All.Select(quantity => quantity.Column), Year, Value];

    /// <summary>Whether a row is made of ages or of years.</summary>
    public static bool IsAcross(RawRow row) => CountAges(row) > 1 || CountYears(row) > 1;

    /// <summary>The first row of ages or of years, unless the table has ages down its rows.</summary>
    private static int? FindAcross(IReadOnlyList<RawRow> rows)
    {
        var hasNamedHeader = false;
        for (var index = 0; index + 1 < rows.Count; index++)
        {
            var row = rows[index];
            var count = Math.Max(CountAges(row), CountYears(row));

            // "Weight at age" may be a title or a header, so what follows must be a header beyond doubt.
            var next = rows[index + 1];
            var standsOverRowNames = next.Cells.Length == row.Cells.Length + 1;
            var mayBeData = hasNamedHeader && (count < FewestAfterNames || (row[0].LooksNumeric && !standsOverRowNames));
            var hasValuesBelow = rows.Skip(index + 1).Take(3).Any(below => below.HasNumber && below.Cells.Length >= count);
            if (count > 1 && !mayBeData && hasValuesBelow)
            {
                return index;
            }

            if (hasNamedHeader && 2 * row.Cells.Count(cell => cell.LooksNumeric) > row.Filled.Count())
            {
                return null;
            }

            hasNamedHeader |= NamesAgeAndMore(row);
        }

        return null;
    }

    private static bool NamesAgeAndMore(RawRow row)
    {
        Heading[] headings = [.. row.Filled.Where(cell => !cell.LooksNumeric).Select(cell => new Heading(cell.Text))];
        return headings.Any(heading => Age.UnitIn(heading) is not null)
            && headings.Any(heading => Value.UnitIn(heading) is not null || AtAgeQuantity.Headed(heading) is not null);
    }

    /// <summary>How many ages head a row; 0 if it holds any other number, or its bare numbers do not count up.</summary>
    private static int CountAges(RawRow row)
    {
        RawCell[] cells = [.. row.Filled];
        var labels = AxisLabel.Ages(cells.Select(cell => cell.Text));
        var count = 0;
        int? lastBare = null;
        foreach (var (cell, label) in cells.Zip(labels))
        {
            if (cell.LooksNumeric)
            {
                if (label is null || label.Age <= lastBare)
                {
                    return 0;
                }

                lastBare = label.Age;
            }

            count += label is null ? 0 : 1;
        }

        // Beside a column of ages, M1 and M2 are two kinds of mortality.
        var areAllNamed = labels.OfType<AgeLabel>().All(label => label.Quantity.Length > 0);
        if (areAllNamed && cells.Any(cell => Age.UnitIn(new Heading(cell.Text)) is not null))
        {
            return 0;
        }

        var countsUp = labels.Zip(labels.Skip(1)).Count(pair => pair.First is not null && pair.Second?.Age == pair.First.Age + 1);
        return lastBare is null || 2 * countsUp > count - 1 ? count : 0;
    }

    private static int CountYears(RawRow row)
    {
        var years = new HashSet<int>();
        foreach (var cell in row.Filled)
        {
            if (AxisLabel.Year(cell.Text) is { } year)
            {
                years.Add(year);
            }
            else if (cell.LooksNumeric)
            {
                return 0;
            }
        }

        // Two years far apart are a title's first and last.
        return years.Count == 2 && years.Max() - years.Min() > 1 ? 0 : years.Count;
    }
}
