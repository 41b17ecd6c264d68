namespace Steepness.Scripting;

/// <summary>A long table of series: a row for each stock and year.</summary>
internal sealed class SeriesTable
{
    private static readonly Bounds Lags = Bounds.Between(0, 100);

    private readonly Sheet sheet;
    private readonly StockRows stocks;
    private readonly SheetColumn spr0;
    private readonly SheetColumn? lags;
    private readonly SeriesColumns series;
    private readonly List<string> withChangingSpr0 = [];
    private readonly List<string> lagWarnings = [];

    public SeriesTable(Sheet sheet)
    {
        this.sheet = sheet;
        if (sheet.Candidates(SeriesColumns.Recruits).Count == 0 && sheet.Candidates(MetaColumns.Spr0).Count == 0)
        {
            throw sheet.Refuse(
                "it must hold series, with the columns stock, year, ssb, recruits and spr0, or likelihood profiles, " +
                "with a column steepness. " +
                $"{sheet.Header.Listing} {ChosenColumns.Option} NAME=HEADING chooses a column.");
        }

        stocks = new StockRows(sheet);
        spr0 = sheet.Require(MetaColumns.Spr0);
        lags = sheet.Find(MetaColumns.Lag);
        series = new SeriesColumns(sheet);
    }

    public StockCollection Read(int? lag)
    {
        if (lag is { } given)
        {
            Lags.Check("lag", given);
            if (lags is not null)
            {
                throw sheet.Refuse($"column {Words.Quote(lags.Heading)} gives each stock's lag. Leave out --lag, " +
                    $"or add {ChosenColumns.Option} lag=none.");
            }
        }

        var evidence = new List<StockEvidence>();
        foreach (var rows in stocks.Groups)
        {
            var stock = StockRows.Try(sheet, () => ReadStock(rows.Key, [.. rows], lag));
            evidence.Add(stock.HasValue ? stock.Value : StockEvidence.Unusable(rows.Key, stock.Reason!));
        }

        return new StockCollection(sheet.Name, evidence)
        {
            ColumnsRead = sheet.ColumnsRead,
            Lag = lags is null ? lag ?? 0 : null,
            Warnings = [.. sheet.Notes, .. lagWarnings.Distinct(), .. ChangingSpr0Warning()],
        };
    }

    private StockEvidence ReadStock(string name, List<SheetRow> rows, int? lag)
    {
        var values = Given(rows, spr0, Bounds.Positive);
        if (values.Max() > values.Min())
        {
            withChangingSpr0.Add(name);
        }

        var read = series.Read(name, rows);
        var years = lag ?? LagOf(rows);
        lagWarnings.AddRange(read.WarningsAt(years));
        return StockEvidence.FromSeries(read, values.Average(), stocks.SpeciesOf(rows), years);
    }

    private int LagOf(List<SheetRow> rows)
    {
        if (lags is null)
        {
            return 0;
        }

        var values = Given(rows, lags, Lags);
        return values.Min() == values.Max() && double.IsInteger(values[0])
            ? (int)values[0]
            : throw sheet.Refuse($"its column {Words.Quote(lags.Heading)} must hold one whole number of years.");
    }

    /// <summary>
    /// The values of something that belongs to a stock, which may stand on all of its rows or on only some.
    /// </summary>
    private double[] Given(List<SheetRow> rows, SheetColumn column, Bounds bounds)
    {
        double[] values = [.. rows.Select(row => row[column].OptionalNumber(bounds)).OfType<double>()];
        return values.Length > 0 ? values : throw sheet.Refuse($"it has no value in column {Words.Quote(column.Heading)}.");
    }

    private string[] ChangingSpr0Warning() => withChangingSpr0.Count == 0
        ? []
        : [$"{sheet.Name}: spr0 changes from year to year for {QuotedList.Of(withChangingSpr0, 5)}, so its mean was used."];
}
