namespace Steepness.Scripting;

/// <summary>What to compute for each stock of a table.</summary>
public enum BatchAnalysis
{
    /// <summary>Age-structured reference points.</summary>
    Refpts,

    /// <summary>Steepness from the life history, without noise.</summary>
    Point,

    /// <summary>A Monte Carlo prior for steepness.</summary>
    Prior,
}

/// <summary>One analysis of every stock in a table.</summary>
public sealed class BatchResult : IResult
{
    private const int MostRowWarnings = 20;

    internal BatchResult(LifeHistoryTable table, BatchSettings settings)
    {
        (Table, Settings) = (table, settings);
        Rows =
        [
            .. table.Rows.Select((row, i) =>
            {
                Work.Checkpoint("batch", (double)i / table.Rows.Count);
                return new BatchRow(table, row, settings);
            }),
        ];
    }

    /// <summary>The analysis.</summary>
    public BatchAnalysis Analysis => Settings.Analysis;

    /// <summary>A result or an error for each row, in the table's order.</summary>
    public IReadOnlyList<BatchRow> Rows { get; }

    /// <inheritdoc/>
    public IReadOnlyList<string> Warnings
    {
        get
        {
            var errors = Rows.Select(row => row.Error).OfType<string>();
            var remarks = Rows.SelectMany(row => row.Warnings, (row, warning) => (row.Number, Warning: warning)).GroupBy(row => row.Warning, row => row.Number)
                .Select(group => $"{Table.Name}: {Words.RowNumbers([.. group])}: {group.Key}");
            string[] all = [.. errors, .. remarks];
            string[] rest = all.Length > MostRowWarnings ? [$"{all.Length - MostRowWarnings} more errors and warnings are beside their rows in JSON and CSV."] : [];
            return [.. Table.Reader.Notes, .. Table.Reader.Overlooked(WasFilled), .. all.Take(MostRowWarnings), .. rest];
        }
    }

    /// <inheritdoc/>
    public Provenance Provenance => new(
        Settings.Base,
        [
            ("table", Table.Name), ("columns", Table.Sheet.ColumnsRead), ("analysis", Analysis), .. Settings.Recruitment?.Settings ?? [],
            ("model", Analysis == BatchAnalysis.Refpts ? null : Settings.Model), .. Analysis == BatchAnalysis.Prior ? Settings.Plan.Settings : [],
        ]);

    internal LifeHistoryTable Table { get; }

    internal BatchSettings Settings { get; }

    private bool WasFilled(Parameter parameter) =>
        Rows.Any(row => row.Filled.Any(filled => filled.Name == parameter.Name && filled.Source != RowStock.FromSet));
}

internal sealed record BatchSettings(
    BatchAnalysis Analysis, Stock? Base, IReadOnlyList<(string Name, object Value)> Changes, Recruitment? Recruitment, PopulationModel Model, DrawPlan Plan)
{
    public PopulationModel Model { get; } = Analysis == BatchAnalysis.Refpts && Model != PopulationModel.Age
        ? throw new InputException("A batch's reference points are age-structured; the model applies to a point or a prior.")
        : Model;
}
