using System.Runtime.InteropServices;

namespace Steepness.Scripting;

internal sealed class BatchView : ViewOf<BatchResult>
{
    private const int MostShown = 200, MostBars = 50;

    private const string UnitsNote =
        "F is per year. MSY scales with each stock's recruitment.b0 or recruitment.r0, " +
        "and is per unfished recruit where it has neither. CSV and JSON hold more points.";

    protected override View Show(BatchResult result)
    {
        var columns = BatchQuantities.Columns(result.Analysis);
        var failed = result.Rows.Count(row => row.Error is not null);
        var anyComputed = failed < result.Rows.Count;
        Column[] headed = [.. columns.Where(column => column.Heading.Length > 0)];
        return new View($"Batch: {result.Table.Name}", Summary(result, failed))
        {
            Tables = anyComputed ? [Overview(result, headed), .. FilledIn(result)] : [],
            Notes = anyComputed && result.Analysis == BatchAnalysis.Refpts ? [UnitsNote] : [],
            Figures = () => Chart(result),
            Data = [Flat(result, columns)],
            Json = Json.Object(("analysis", result.Analysis), ("failed", failed)),
            JsonRows = new(result.Rows.Select(row => ToJson(row, columns)), result.Settings.Plan.Threads),
        };
    }

    private static string Summary(BatchResult batch, int failed)
    {
        var what = batch.Analysis switch
        {
            BatchAnalysis.Refpts => "Reference points",
            BatchAnalysis.Point => "Steepness without noise",
            _ => "Priors for steepness",
        };
        var count = batch.Rows.Count;
        var ownError = failed == 1 ? "has its own error" : "each has its own error";
        var errors = failed == 0 ? "" : $" {Words.Count(failed)} could not be computed, and {ownError}.";
        var baseStock = batch.Settings.Base is { } stock ? $"{Words.Quote(stock.Name)}, and then " : "";
        return $"{what} for {Words.Count(count - failed)} of {Words.Count(count)} stocks.{errors} " +
            $"Blanks were filled from {baseStock}life-history relationships.";
    }

    private static string Label(BatchRow row)
    {
        if (row.Name is null)
        {
            return $"Row {row.Number}";
        }

        // A code alone, such as FishBase's 79, tells a reader nothing.
        var name = row.Id == row.Name ? row.Stock?.Text(Parameters.Species) ?? row.Name : row.Name;
        return row.Id is null || row.Id == name ? name : $"{name} ({row.Id})";
    }

    private static IEnumerable<object?> Cells(BatchRow row, Column[] columns) =>
        columns.Select(column => row.Error is null ? row.Values[column.Key] : (object?)null);

    private static Table Overview(BatchResult batch, Column[] columns)
    {
        object?[] Shown(BatchRow row)
        {
            var cells = row.Error is null ? Cells(row, columns) : columns.Select(_ => "error");
            return [Label(row), .. cells];
        }

        var isCut = batch.Rows.Count > MostShown;
        return new Table("", [("name", "Stock"), .. columns], [.. batch.Rows.Take(MostShown).Select(Shown)])
        {
            Note = isCut ? $"These are the first {MostShown} rows. CSV and JSON hold them all." : null,
        };
    }

    /// <summary>One line for each value and source, with the rows that it holds for.</summary>
    private static IEnumerable<Table> FilledIn(BatchResult batch)
    {
        BatchRow[] computed = [.. batch.Rows.Where(row => row.Error is null)];
        var tallies = new Dictionary<(string Name, string Source), FilledTally>();
        foreach (var row in computed)
        {
            foreach (var filled in row.Filled)
            {
                var key = (filled.Name, filled.Source);
                ref var tally = ref CollectionsMarshal.GetValueRefOrAddDefault(tallies, key, out _);
                tally ??= new FilledTally(filled);
                tally.Add(row.Number, filled.Value);
            }
        }

        object?[][] rows =
        [
            .. tallies.Values
                .OrderBy(tally => tally.First.Source, StringComparer.Ordinal)
                .ThenBy(tally => Parameters.All.IndexOf(Parameters.Find(tally.First.Name)))
                .Select(tally => tally.Cells(computed.Length)),
        ];
        Column[] columns = [("parameter", "Parameter"), ("source", "Source"), ("value", "Value"), ("rows", "Rows of the file")];
        return rows.Length == 0 ? [] : [new Table("Filled values", columns, rows)];
    }

    /// <summary>A row a stock: results, then what was filled, then every value that was used.</summary>
    private static Table Flat(BatchResult batch, Column[] columns)
    {
        var given = new HashSet<Parameter>();
        foreach (var row in batch.Rows)
        {
            foreach (var entry in row.Stock?.Entries ?? [])
            {
                given.Add(entry.Parameter);
            }
        }

        Parameter[] used = [.. Parameters.All.Where(parameter => RowStock.IsValue(parameter) && given.Contains(parameter))];
        Column[] headings =
        [
            ("name", "Name"), ("id", "Id"), .. columns,
            ("error", "Error"), ("warnings", "Warnings"), ("filled", "Filled"),
            .. used.Select(parameter => new Column(parameter.Name, parameter.Name)),
        ];

        static object? AsCell(object? value) =>
            value is IEnumerable<double> list ? $"[{string.Join(", ", list.Select(Words.Exact))}]" : value;

        object?[] Row(BatchRow row)
        {
            var warnings = string.Join(' ', row.Warnings);
            var filled = string.Join("; ", row.Filled.Select(value => $"{value.Name} ({value.Source})"));
            var parameters = used.Select(parameter => AsCell(row.Stock?.Entry(parameter)?.Value));
            return [row.Name, row.Id, .. Cells(row, columns), row.Error, warnings, filled, .. parameters];
        }

        return new Table("Stocks", headings, batch.Rows.Select(Row)) { Length = batch.Rows.Count };
    }

    private static JsonMembers ToJson(BatchRow row, Column[] columns)
    {
        List<(string Key, object? Value)> members = [("name", row.Name), ("id", row.Id), ("error", row.Error)];
        members.AddRange(columns.Select(column => column.Key).Zip(Cells(row, columns)));
        if (row.Points is { } points)
        {
            members.Add(("points", points.Select(ToJson)));
        }

        members.Add(("filled", row.Filled.Select(ToJson)));
        members.Add(("parameters", row.Stock is { } stock ? ProvenanceView.Members(stock) : null));
        members.Add(("warnings", row.Warnings));
        return new JsonMembers([.. members]);
    }

    private static JsonMembers ToJson(FilledValue filled) =>
        new(("name", filled.Name), ("value", filled.Value), ("source", filled.Source));

    private static JsonMembers ToJson(BatchPoint point) => new(
        ("name", point.Name),
        ("f", point.F),
        ("yield", point.Yield),
        ("ssb", point.Ssb),
        ("recruits", point.Recruits),
        ("spr", point.Spr));

    private static IEnumerable<Figure> Chart(BatchResult batch)
    {
        var (key, axis) = batch.Analysis switch
        {
            BatchAnalysis.Refpts => ("fmsy", "FMSY (per year)"),
            BatchAnalysis.Point => ("steepness", "Steepness"),
            _ => ("median", "Median steepness"),
        };
        BatchRow[] rows = [.. batch.Rows.Where(row => row.Values.GetValueOrDefault(key).HasValue)];
        if (rows.Length == 0)
        {
            return [];
        }

        BatchRow[] shown = [.. rows.Take(MostBars).OrderByDescending(row => row.Values[key].Value)];

        // Bars with one label would be drawn on top of each other.
        bool SharesLabel(BatchRow row) => shown.Count(other => Label(other) == Label(row)) > 1;
        var labels = shown.Select(row => SharesLabel(row) ? $"{Label(row)}, row {row.Number}" : Label(row));
        var bars = new Plot("", axis, "").Bars("", labels, shown.Select(row => row.Values[key].Value));
        var caption = rows.Length > MostBars ? $"The first {MostBars} stocks that have a value." : "";
        return [new Figure(caption, bars)];
    }

    /// <summary>The rows in which one parameter was filled from one source.</summary>
    private sealed class FilledTally(FilledValue first)
    {
        private readonly string firstText = Table.CellText(first.Value);
        private readonly List<int> rowNumbers = [];
        private bool varies;

        public FilledValue First { get; } = first;

        public void Add(int rowNumber, object value)
        {
            rowNumbers.Add(rowNumber);
            varies = varies || (!value.Equals(First.Value) && Table.CellText(value) != firstText);
        }

        public object?[] Cells(int allRows)
        {
            var value = varies ? "by row" : firstText;
            var rows = rowNumbers.Count == allRows ? "all" : Words.Runs(rowNumbers);
            return [First.Name, First.Source, value, rows];
        }
    }
}
