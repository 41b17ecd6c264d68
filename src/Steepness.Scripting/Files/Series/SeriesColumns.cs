namespace Steepness.Scripting;

/// <summary>The years, spawners and recruits of a sheet. A column that already serves as something else is left alone.</summary>
internal sealed class SeriesColumns
{
    private readonly Sheet sheet;
    private readonly SeriesRequest request;
    private readonly List<string> notes = [];
    private readonly HashSet<SheetRow> data;
    private readonly LongTable? longTable;
    private readonly SeriesTrack spawners, recruits;
    private readonly SheetColumn? years;
    private readonly SeriesRemarks remarks;

    /// <summary>Finds the columns of a table that may hold a series for each of several stocks.</summary>
    public SeriesColumns(Sheet sheet)
        : this(sheet, new SeriesRequest { HasOwnOptions = false }, isOneStock: false)
    {
    }

    public SeriesColumns(Sheet sheet, SeriesRequest request, bool isOneStock = true)
    {
        this.sheet = sheet;
        this.request = request;
        years = SeriesYears.Named(sheet);
        var rows = ForecastRows.Without(sheet, notes);
        data = [.. rows];
        var isWide = SeriesRequest.Roles.Any(HasColumnOf) && !LongTable.IsAskedFor(sheet);
        longTable = isWide ? null : LongTable.Of(sheet, rows, request);
        if (longTable is not null)
        {
            years ??= SeriesYears.ByValues(sheet, rows) ?? sheet.Require(Year);

            // Quantities and their descriptions differ from stock to stock, so the stock comes first.
            if (isOneStock)
            {
                RequireOneStock(rows, groups => groups.ByStockHeading);
            }
        }

        (spawners, recruits) = Choose(new TrackChooser(sheet, rows, request, longTable, notes));
        years ??= request.IsFirstRelease ? null : SeriesYears.ByValues(sheet, rows);
        remarks = new SeriesRemarks(sheet, spawners, recruits);
        sheet.AddNotes(notes);
    }

    public static ColumnName Year => SeriesYears.Name;

    public static ColumnName Spawners => SeriesRole.Spawners.Name;

    public static ColumnName Recruits => SeriesRole.Recruits.Name;

    public static ColumnName[] Expected => [Year, Spawners, Recruits];

    /// <summary>The quantities of a long table that serve as spawners and recruits; null for any other table.</summary>
    public string? QuantitiesRead =>
        longTable is null ? null : $"{Spawners.Name} = {spawners.Described}, {Recruits.Name} = {recruits.Described}";

    /// <summary>The series in some of the sheet's rows. What the user should know of it joins the sheet's notes.</summary>
    public StockRecruitSeries Read(string name, IEnumerable<SheetRow> rows)
    {
        var own = rows.Where(data.Contains).ToList();
        var spawnerRows = spawners.RowsAmong(own);
        var recruitRows = recruits.RowsAmong(own);
        RequireOneRowAYear(spawnerRows);
        RequireOneRowAYear(recruitRows);
        List<SheetRow> eitherRows = [.. spawnerRows.Union(recruitRows)];
        RequireOneStock(eitherRows, groups => groups.ByHeading ?? (longTable is null ? groups.ByBlocks : null));

        var found = new List<string>(remarks.Warnings(own));
        found.AddRange(StarredYears(eitherRows));
        var byYear = new Dictionary<int, StockRecruitSeries.Observation>();
        foreach (var (row, amount) in spawnerRows.Zip(SeriesAmounts.Read(spawners, spawnerRows, found)))
        {
            byYear[YearOf(row)] = new(row.Number, YearOf(row), amount, default);
        }

        foreach (var (row, amount) in recruitRows.Zip(SeriesAmounts.Read(recruits, recruitRows, found)))
        {
            var year = YearOf(row);
            byYear[year] = new(row.Number, year, byYear.GetValueOrDefault(year)?.Spawners ?? default, amount);
        }

        sheet.AddNotes(found);
        if (byYear.Count == 0)
        {
            throw sheet.Refuse("it has no spawners or recruits but forecasts and equilibria.");
        }

        return new StockRecruitSeries(name, byYear.Values, years is not null, [])
        {
            Headings = (spawners.Name, recruits.Name),
            RecruitAge = remarks.RecruitAge(recruitRows),
            YearClassHeading = YearClassHeading(),
            SignOfRuns = longTable is null ? remarks.SignOfRuns(own, years) : null,
        };
    }

    private bool HasColumnOf(SeriesRole role) => request.HeadingOf(role) is { } heading
        ? sheet.Header.TryLocate(heading) is not null
        : sheet.Columns.Any(column => role.IsWorded(column.Heading));

    private (SeriesTrack Spawners, SeriesTrack Recruits) Choose(TrackChooser chooser)
    {
        var namedSpawners = chooser.Named(SeriesRole.Spawners);
        var namedRecruits = chooser.Named(SeriesRole.Recruits);
        SeriesTrack Settle(SeriesRole role, SeriesTrack? named, SeriesTrack? taken) =>
            named is null ? chooser.Find(role, taken) : chooser.Confirm(role, named);

        var first = Settle(SeriesRole.Spawners, namedSpawners, taken: namedRecruits);
        var second = Settle(SeriesRole.Recruits, namedRecruits, taken: first);
        if (first.Name == second.Name && first.Column.Index == second.Column.Index)
        {
            throw sheet.Refuse($"{first.Label} cannot be both the spawners and the recruits.");
        }

        if (longTable is null)
        {
            sheet.Use(Spawners.Name, first.Column);
            sheet.Use(Recruits.Name, second.Column);
        }

        return (first, second);
    }

    private string? YearClassHeading()
    {
        if (years is not null && SeriesYears.IsYearClass(years.Heading))
        {
            return years.Heading;
        }

        string[] marks = ["yearclass", "cohort", "brood"];
        return marks.Any(Heading.KeyOf(recruits.Name).Contains) ? recruits.Name : null;
    }

    private IEnumerable<string> StarredYears(List<SheetRow> rows)
    {
        var labels = years is null ? [] : rows.Select(row => row.Cells[years.Index].Text);
        string[] starred = [.. labels.Where(SeriesYears.IsStarred).Distinct()];
        if (starred.Length > 0)
        {
            yield return $"Years with a star were read like the others: {QuotedList.Of(starred)}. " +
                "If their values are assumed or forecast, leave them out, as with --period.";
        }
    }

    private int YearOf(SheetRow row) => years is null ? row.Number : SeriesYears.Read(row[years]);

    private void RequireOneRowAYear(List<SheetRow> rows)
    {
        if (years is not null)
        {
            sheet.RequireOneRowEach(rows, row => Words.Exact(YearOf(row)), "year", "A series is of one stock, with one row a year.");
        }
    }

    private void RequireOneStock(IReadOnlyList<SheetRow> rows, Func<RowGroups, int?> find)
    {
        bool IsDetail(SheetColumn column) => longTable is not null && longTable.Details.Any(detail => detail.Index == column.Index);
        var groups = sheet.GroupsOf(rows, sheet.Unused.Where(column => !IsDetail(column)));
        if (find(groups) is not { } place)
        {
            return;
        }

        var all = QuotedList.Option(RowFilter.Option, sheet.Header.Typed(place), RowFilter.Any);
        var advice = $"{groups.Advice(place)} If the rows are all of one stock, {all} keeps them.";
        if (!request.IsTrusted)
        {
            throw sheet.Refuse($"a series is of one stock, and {advice}");
        }

        sheet.AddNotes([$"The rows were pooled, though {advice}"]);
    }
}
