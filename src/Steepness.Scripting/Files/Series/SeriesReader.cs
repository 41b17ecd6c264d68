namespace Steepness.Scripting;

/// <summary>Reads the series of one stock from a file in any of its layouts.</summary>
internal sealed class SeriesReader
{
    private const int MostRowsSearched = 20_000;

    private static readonly ColumnName FirstRow = new("first row") { FindHeader = _ => 0 };

    private readonly SeriesRequest request;
    private readonly TableReading reading;
    private readonly ColumnName[] expected;

    public SeriesReader(SeriesRequest request, TableReading reading)
    {
        (this.request, this.reading) = request.Absorb(reading);
        expected = [.. SeriesColumns.Expected, LongTable.Quantity, LongTable.Value];
        var otherNames = SeriesRequest.Roles.SelectMany(OtherNames);
        Sought = this.reading.Sought([.. expected, .. otherNames, YearsAcross.Shape, StockSmart.Shape]);
    }

    /// <summary>All by which the separator, the worksheet and the header are known.</summary>
    public IReadOnlyCollection<ColumnName> Sought { get; }

    public StockRecruitSeries Read(InputFile file)
    {
        var grid = file.Naming(() => Grid.Read(file.Bytes, Sought, reading));
        var melted = file.Naming(() => Melt(grid));
        var sheet = file.Naming(() => melted is null
            ? Sheet.Of(file.Name, CheckHeader(grid), expected, reading, Sought)
            : Sheet.Of(file.Name, melted, expected, reading, [FirstRow]));
        var columns = new SeriesColumns(sheet, request);
        var series = columns.Read(sheet.Name, sheet.Rows);
        var columnsRead = melted is null
            ? string.Join(", ", new[] { columns.QuantitiesRead, sheet.ColumnsRead }.OfType<string>())
            : columns.QuantitiesRead + sheet.RowsRead;
        return series.From(melted is null ? sheet.Notes : sheet.NotesOfReading, columnsRead);
    }

    private IEnumerable<ColumnName> OtherNames(SeriesRole role)
    {
        if (request.HeadingOf(role) is { } named && !role.Name.IsIn(new Heading(named)))
        {
            yield return new ColumnName(named);
        }

        yield return new ColumnName(role.Noun)
        {
            IsFallback = true,
            Recognises = heading => !role.Name.IsIn(heading) && role.IsWorded(heading.Text),
        };
    }

    private Grid? Melt(Grid grid)
    {
        if (StockSmart.FindHeader(grid.Rows) is { } start)
        {
            return StockSmart.Melt(grid, start);
        }

        var hasUsualHeader = grid.Rows.Take(Grid.MostRowsAboveHeader).Any(NamesBothRoles);
        return !hasUsualHeader && YearsAcross.FindHeader(grid.Rows) is { } header ? YearsAcross.Melt(grid, header) : null;
    }

    private bool NamesBothRoles(RawRow row) =>
        !row.HasNumber && SeriesRequest.Roles.All(role => row.Filled.Any(cell => Names(role, cell.Text)));

    private bool Names(SeriesRole role, string text) =>
        text == request.HeadingOf(role) || role.Name.IsIn(new Heading(text)) || role.IsWorded(text);

    /// <summary>A word such as "R" or "stock" in a line of prose does not make it a header: numbers must follow.</summary>
    private Grid CheckHeader(Grid grid)
    {
        const int rowsToNumbers = 5;
        var (index, matches) = Grid.FindHeader(grid.Rows, Sought);
        var underHeader = grid.Rows.Skip(index + 1).Take(rowsToNumbers);
        var isOverNumbers = underHeader.Any(row => row.Filled.Count(cell => cell.LooksNumeric) > 1);
        if (grid.Rows.Count == 0 || (matches > 0 && isOverNumbers) || (matches >= Grid.SureMatches && grid.Separator != ' '))
        {
            return grid;
        }

        var laterRows = grid.Rows.Take(MostRowsSearched).Skip(Grid.MostRowsAboveHeader);
        var late = laterRows.FirstOrDefault(row => NamesBothRoles(Resplit(row)));
        if (late is not null)
        {
            throw new InputException(
                $"no header was found in the first {Grid.MostRowsAboveHeader} rows. Row {late.Number} ({late.Quoted}) looks like one: " +
                "save that row and the numbers under it as a file of their own.");
        }

        return matches >= Grid.SureMatches ? grid : throw new InputException(
            $"no row names the columns, such as year, ssb and recruits, with numbers under it. The first row is {grid.Rows[0].Quoted}. " +
            $"Give the table a header, or name the headings that it has with --spawners and --recruits.{grid.EncodingHint}");
    }

    /// <summary>The separator was chosen by the first rows, which may be no part of the table.</summary>
    private static RawRow Resplit(RawRow row)
    {
        var words = row.Cells.SelectMany(cell => cell.Text.Split([' ', '\t', ',', ';']));
        return row with { Cells = [.. words.Select(word => new RawCell(word))] };
    }
}
