namespace Steepness.Scripting;

/// <summary>
/// One stock's profile as its table has it, before it is known what the values are. NaN marks a missing one.
/// </summary>
internal sealed record RawProfile(string Name, string? Species, double[] Steepness, double[] Values)
{
    public ProfileEvidence As(ProfileScale scale) =>
        new(Name, Steepness, [.. Values.Select(value => scale.ToNll(value))], Species);
}

/// <summary>
/// A table of likelihood profiles: a row for each stock and steepness, a column for each stock, or a row for each stock.
/// </summary>
internal sealed class ProfileTable(Sheet sheet)
{
    private readonly List<(string Name, Outcome<RawProfile> Profile)> stocks = [];

    /// <summary>The columns whose headings are values of steepness, such as "0.3", or "X0.3" as R writes it.</summary>
    public static List<(SheetColumn Column, double Steepness)> SteepnessHeadings(Sheet sheet)
    {
        var found = new List<(SheetColumn Column, double Steepness)>();
        foreach (var column in sheet.Columns)
        {
            var number = TypedNumber.Read(column.Heading.TrimStart('X', 'h', '=', '_', ' '));

            // Of the two readings of "0.250" or "1,000", only the smaller can be a steepness.
            var steepness = Math.Min(number.WithPoint ?? double.MaxValue, number.WithComma ?? double.MaxValue);
            if (steepness is > 0 and <= 1)
            {
                found.Add((column, steepness));
            }
        }

        return found;
    }

    public StockCollection Read(ProfileScale? given)
    {
        var (heading, columnsRead) = ReadProfiles();
        RawProfile[] readable = [.. stocks.Where(stock => stock.Profile.HasValue).Select(stock => stock.Profile.Value)];
        var settled = given ?? ProfileScales.Settle(heading, readable);
        if (!settled.HasValue)
        {
            throw sheet.Refuse(
                $"{settled.Reason}. Say what its values are, with {ProfileScales.Option} {ProfileScales.Choices}.");
        }

        var scale = settled.Value;
        return new StockCollection(sheet.Name, stocks.Select(stock => Evidence(stock.Name, stock.Profile, scale)))
        {
            ColumnsRead = $"{columnsRead}, read as {scale.Title()}",
            Warnings = [.. sheet.Notes, .. given is null && heading is null ? SignWarning(readable) : []],
        };
    }

    private static StockEvidence Evidence(string name, Outcome<RawProfile> profile, ProfileScale scale)
    {
        if (!profile.HasValue)
        {
            return StockEvidence.Unusable(name, profile.Reason!);
        }

        return scale == ProfileScale.Likelihood && profile.Value.Values.Any(value => value < 0)
            ? StockEvidence.Unusable(name, "it has a value below 0, which no likelihood can be")
            : profile.Value.As(scale);
    }

    private static double ValueIn(SheetRow row, SheetColumn column) => row[column].OptionalNumber() ?? double.NaN;

    /// <summary>
    /// Reads whichever layout the table has, and gives the heading of the values, if they have one, and the columns'
    /// roles.
    /// </summary>
    private (string? Heading, string ColumnsRead) ReadProfiles()
    {
        if (sheet.Find(MetaColumns.Steepness) is not { } steepness)
        {
            return (null, ReadRowForEachStock());
        }

        if (sheet.Candidates(MetaColumns.Stock).Count == 0)
        {
            return (null, ReadColumnForEachStock(steepness));
        }

        var rows = new StockRows(sheet);
        var values = sheet.Require(MetaColumns.Objective);
        foreach (var group in rows.Groups)
        {
            Add(group.Key, () => Profile(group.Key, rows.SpeciesOf(group), group, steepness, values));
        }

        return (values.Heading, sheet.ColumnsRead);
    }

    private string ReadColumnForEachStock(SheetColumn steepness)
    {
        // An empty column is a stock too, so that it is listed as left out.
        var empty = sheet.Columns.Where(column => sheet.Rows.All(row => row.Label(column) is null));
        SheetColumn[] columns = [.. sheet.Unused.Union(empty).Where(column => column.Heading.Length > 0)];
        if (sheet.Candidates(MetaColumns.Objective).Intersect(columns).FirstOrDefault() is { } objective)
        {
            throw sheet.Refuse(
                $"column {Words.Quote(objective.Heading)} holds a likelihood, and no column names the stocks. " +
                $"Add a column stock, choose one with {ChosenColumns.Option} stock=HEADING, " +
                "or head each stock's column with its name.");
        }

        // A bad steepness is no one stock's fault, so it refuses the table.
        foreach (var row in sheet.Rows)
        {
            row[steepness].Number();
        }

        var columnsRead = $"{sheet.ColumnsRead}; each of {Words.Count(columns.Length)} other columns is a stock";
        foreach (var column in columns)
        {
            sheet.Use(MetaColumns.Objective.Name, column);
            Add(column.Heading, () => Profile(column.Heading, null, sheet.Rows, steepness, column));
        }

        return columnsRead;
    }

    private string ReadRowForEachStock()
    {
        var rows = new StockRows(sheet, otherwise: sheet.RowNames);
        var points = SteepnessHeadings(sheet);
        var columnsRead = $"{sheet.ColumnsRead}; each of {Words.Count(points.Count)} other columns is a steepness";
        foreach (var (column, _) in points)
        {
            sheet.Use(MetaColumns.Objective.Name, column);
        }

        foreach (var group in rows.Groups)
        {
            var cells = group.SelectMany(_ => points, (row, point) => (Row: row, point.Column, point.Steepness)).ToList();
            Add(group.Key, () => new RawProfile(
                group.Key,
                rows.SpeciesOf(group),
                [.. cells.Select(cell => cell.Steepness)],
                [.. cells.Select(cell => ValueIn(cell.Row, cell.Column))]));
        }

        return columnsRead;
    }

    private static RawProfile Profile(
        string name, string? species, IEnumerable<SheetRow> rows, SheetColumn steepness, SheetColumn values)
    {
        SheetRow[] filled = [.. rows.Where(row => row[values].Text is not null)];
        double[] points = [.. filled.Select(row => row[steepness].Number())];
        return new RawProfile(name, species, points, [.. filled.Select(row => ValueIn(row, values))]);
    }

    private void Add(string name, Func<RawProfile> read) => stocks.Add((name, StockRows.Try(sheet, read)));

    /// <summary>A profile that only rises or falls cannot show by its shape that it alone has the other sign.</summary>
    private string[] SignWarning(RawProfile[] profiles)
    {
        bool IsDoubtful(RawProfile profile) =>
            profile.As(ProfileScale.Nll).Depth <= 0 && profile.Values.Any(value => value < 0);
        string[] doubtful = [.. profiles.Where(IsDoubtful).Select(profile => profile.Name)];
        if (doubtful.Length == 0)
        {
            return [];
        }

        return
        [
            $"{sheet.Name}: {QuotedList.Of(doubtful, 5)} had values below 0, and were read as negative log likelihoods " +
            $"like the rest. Check their sign; {ProfileScales.Option} nll confirms it.",
        ];
    }
}
