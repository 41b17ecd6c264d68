namespace Steepness.Scripting;

/// <summary>
/// Names the rows of matrices by age and year that stand under one another, as in frasyr's results. Each matrix has a row
/// for age 0, so only its title tells them apart.
/// </summary>
internal sealed class MatrixTitles(IReadOnlyList<RawRow> rows)
{
    private static readonly ColumnName Numbers = new("numbers at age", "stock numbers at age", "stock numbers", "n at age", "naa");

    private readonly bool hasOwnRecruits = rows.Any(row => row.HasNumber && SeriesRole.Recruits.IsWorded(row[0].Text));
    private readonly Dictionary<string, int> labelCounts = rows.CountBy(row => row[0].Text).ToDictionary();
    private string? title;
    private int? youngest;

    /// <summary>Starts the matrix that has this row of years.</summary>
    public void Start(int header)
    {
        var isTitled = header > 0 && !rows[header - 1].HasNumber && rows[header - 1].Filled.Count() == 1;
        title = isTitled ? rows[header - 1].Filled.First().Text.Trim('#', ' ') : null;

        var below = rows.Skip(header + 1).TakeWhile(row => row.HasNumber);
        youngest = below.Select(AgeOf).TakeWhile(age => age is not null).Min();
    }

    /// <summary>The row with its matrix's title before an age that other rows have too. The youngest of the numbers at age are the recruits.</summary>
    public RawRow Labelled(RawRow row)
    {
        if (title is null || labelCounts[row[0].Text] == 1 || AgeOf(row) is not { } age)
        {
            return row;
        }

        var isRecruits = age == youngest && !hasOwnRecruits && Numbers.IsIn(new Heading(title));
        var label = isRecruits ? $"recruits (numbers at age {Words.Exact(age)})" : $"{title} {row[0].Text}";
        return row with { Cells = [new RawCell(label), .. row.Cells[1..]] };
    }

    private static int? AgeOf(RawRow row) => AxisLabel.Age(row[0].Text) is { Quantity: "" } label ? label.Age : null;
}
