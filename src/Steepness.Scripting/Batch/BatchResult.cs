using System.Collections.Concurrent;
using System.Collections.Immutable;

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
    private const int RowsReadAtOnce = 100;

    /// <summary>What a row's stock, results and warnings hold, with room for its part of a report.</summary>
    private const int BytesPerRow = 7000;

    private readonly Lazy<string[]> warnings;

    internal BatchResult(LifeHistoryTable table, BatchSettings settings)
    {
        Table = table;
        Settings = settings;
        warnings = new(GatherWarnings);
        Rows = ComputeRows();
    }

    /// <summary>The analysis.</summary>
    public BatchAnalysis Analysis => Settings.Analysis;

    /// <summary>A result or an error for each row, in the table's order.</summary>
    public IReadOnlyList<BatchRow> Rows { get; }

    /// <inheritdoc/>
    public IReadOnlyList<string> Warnings => warnings.Value.AsReadOnly();

    /// <inheritdoc/>
    public Provenance Provenance => new(
        Settings.Base,
        [
            ("table", Table.Name),
            ("columns", Table.Sheet.ColumnsRead),
            ("analysis", Analysis),
            .. Settings.Recruitment?.Settings ?? [],
            ("model", Analysis == BatchAnalysis.Refpts ? null : Settings.Model),
            .. Analysis == BatchAnalysis.Prior ? Settings.Plan.Settings : [],
        ]);

    internal LifeHistoryTable Table { get; }

    internal BatchSettings Settings { get; }

    private ImmutableArray<BatchRow> ComputeRows()
    {
        var count = Table.Rows.Count;
        var plan = Settings.Plan;
        var draws = Analysis == BatchAnalysis.Prior ? plan.Draws : 0;

        // Few or large priors share their draws among the threads, and one at a time bounds the memory.
        var isOneAtATime = draws > DrawPlan.DefaultDraws || (draws > 0 && count < 4 * plan.Threads);
        var threads = isOneAtATime ? 1 : Workers.Busy(plan.Threads);
        var ofRow = isOneAtATime ? Settings : Settings with { Plan = new DrawPlan(plan.Draws, plan.Seed, threads: 1) };
        MemoryBudget.Require(
            ((long)count * BytesPerRow) + ((long)threads * draws * PriorResult.BytesPerDraw),
            $"A batch of {Words.Count(count)} stocks",
            draws > 0 ? "Split the table, or use fewer draws." : "Split the table.");

        BatchRow Compute((int Index, RowInput Input) row)
        {
            using var part = Work.Part("batch", (double)row.Index / count, (row.Index + 1.0) / count);
            return new BatchRow(row.Input, ofRow);
        }

        // Reading is in order, because a sheet notes the first number whose decimal mark it had to settle.
        var inputs = Table.Rows.Select(row => RowInput.Read(Table.Reader, row)).Index();
        var rows = new List<BatchRow>(count);
        var blocks = inputs.Chunk(draws > 0 ? 1 : RowsReadAtOnce);
        Pipeline.Run<(int, RowInput)[], BatchRow[]>(blocks, threads, () => block => Array.ConvertAll(block, Compute), rows.AddRange);
        return [.. rows];
    }

    private string[] GatherWarnings()
    {
        var errors = Rows.Select(row => row.Error).OfType<string>().ToList();
        var remarks = Rows.SelectMany(row => row.Warnings, (row, warning) => (row.Number, Warning: warning))
            .GroupBy(row => row.Warning, row => row.Number)
            .ToList();
        var warnings = remarks.Select(group => $"{Table.Name}: {Words.RowNumbers([.. group])}: {group.Key}");
        var shown = errors.Concat(warnings).Take(MostRowWarnings);
        var hidden = errors.Count + remarks.Count - MostRowWarnings;
        string[] rest = hidden > 0 ? [$"{hidden} more errors and warnings are beside their rows in JSON and CSV."] : [];
        return [.. Table.Reader.Notes, .. Table.Reader.Overlooked(WasFilled), .. shown, .. rest];
    }

    private bool WasFilled(Parameter parameter) =>
        Rows.Any(row => row.Filled.Any(filled => filled.Name == parameter.Name && filled.Source != RowStock.FromSet));
}

internal sealed record BatchSettings(
    BatchAnalysis Analysis,
    Stock? Base,
    IReadOnlyList<(string Name, object Value)> Changes,
    Recruitment? Recruitment,
    PopulationModel Model,
    DrawPlan Plan)
{
    /// <summary>The assumed values so far. Rows share them, because the collector's work grows with the number of objects kept.</summary>
    public ConcurrentDictionary<FilledValue, FilledValue> Assumptions { get; } = [];

    public PopulationModel Model { get; } = Analysis == BatchAnalysis.Refpts && Model != PopulationModel.Age
        ? throw new InputException("A batch's reference points are age-structured; the model applies to a point or a prior.")
        : Model;
}
