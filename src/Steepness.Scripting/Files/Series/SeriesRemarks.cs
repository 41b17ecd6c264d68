namespace Steepness.Scripting;

/// <summary>What a table's other columns say about its spawners and recruits.</summary>
internal sealed class SeriesRemarks
{
    private static readonly ColumnName AgeName = new(
        "rec age", "recruit age", "recruits age", "recruitment age", "recr age", "r age", "age rec", "age r", "age at recruitment",
        "age of recruitment", "age of recruits", "age at rec", "age");

    private static readonly ColumnName StockSizeName = new("stock size description");
    private static readonly ColumnName WeightName = new("weight");

    private readonly Sheet sheet;
    private readonly SeriesTrack spawners, recruits;
    private readonly SheetColumn? ages;

    public SeriesRemarks(Sheet sheet, SeriesTrack spawners, SeriesTrack recruits)
    {
        this.sheet = sheet;
        this.spawners = spawners;
        this.recruits = recruits;
        ages = Column(AgeName);
    }

    /// <summary>The age of the recruits with where it is stated, or null.</summary>
    public (int Age, string Source)? RecruitAge(IReadOnlyList<SheetRow> rows)
    {
        if ((SeriesRole.AgeIn(recruits.Name) ?? SeriesRole.AgeIn(recruits.Detail)) is { } stated)
        {
            return (stated, recruits.Label);
        }

        if (Heading.KeyOf(recruits.Name) is "recruit0" or "recruits0")
        {
            return (0, recruits.Label);
        }

        double[] values = ages is null ? [] : [.. rows.Select(row => row.Cells[ages.Index].Glance).OfType<double>().Distinct()];
        if (values is not [>= 0 and <= 100] || !double.IsInteger(values[0]))
        {
            return null;
        }

        sheet.Use("age of recruits", ages!);
        return ((int)values[0], $"column {Words.Quote(ages!.Heading)}");
    }

    /// <summary>What shows that the recruits are each year's run of salmon, of which its spawners are a part; or null.</summary>
    public string? SignOfRuns(IReadOnlyList<SheetRow> rows, SheetColumn? years)
    {
        if (sheet.Unused.FirstOrDefault(column => MakesUpTheRun(rows, column)) is { } caught)
        {
            return $"{recruits.Label} is {spawners.Label} plus column {Words.Quote(caught.Heading)} in every row";
        }

        var isByReturn = years is not null && NamesRun(years.Heading) && NamesRun(recruits.Name);
        return isByReturn ? $"the rows are by {Words.Quote(years!.Heading)}" : null;
    }

    public IEnumerable<string> Warnings(IReadOnlyList<SheetRow> rows)
    {
        // ICES puts total biomass, an index or a ratio under the heading of stock size, and says so beside it.
        if (Column(StockSizeName) is { } described
            && rows.Select(row => row.Label(described)).OfType<string>().FirstOrDefault(IsNotSpawners) is { } description)
        {
            yield return $"Column {Words.Quote(described.Heading)} says that {spawners.Label} is {Words.Quote(description)}, " +
                "which may not be an amount of spawners.";
        }

        // frasyr marks the years that it fits with a weight of 1.
        if (Column(WeightName) is { } weights && rows.Select(row => row.Cells[weights.Index].Glance).ToHashSet().SetEquals([0, 1]))
        {
            yield return "Rows with a weight of 0 were fitted like the others. " +
                $"{QuotedList.Option(RowFilter.Option, sheet.Header.Typed(weights.Index), "1")} leaves them out.";
        }
    }

    private static bool IsNotSpawners(string description) => !LongTable.IsOfSpawners(description) || description.Contains('/');

    private static bool NamesRun(string heading) => HeadingWords.Of(heading).Any(word => word is "return" or "returns" or "run");

    /// <summary>Whether a column is the catch that the spawners escaped.</summary>
    private bool MakesUpTheRun(IReadOnlyList<SheetRow> rows, SheetColumn column)
    {
        const int fewestRows = 5;
        const double rounding = 0.005;
        if (!HeadingWords.Of(column.Heading).Any(word => word is "catch" or "harvest" or "landings"))
        {
            return false;
        }

        var misfits = new List<double>();
        foreach (var row in rows)
        {
            var run = row.Cells[recruits.Column.Index].Glance;
            var parts = row.Cells[spawners.Column.Index].Glance + row.Cells[column.Index].Glance;
            if (run > 0 && parts is not null)
            {
                misfits.Add(Math.Abs((parts.Value / run.Value) - 1));
            }
        }

        return misfits.Count >= fewestRows && misfits.Max() < rounding;
    }

    private SheetColumn? Column(ColumnName name) => sheet.Candidates(name).FirstOrDefault(column => !sheet.IsUsed(column));
}
