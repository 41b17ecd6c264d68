using System.Runtime.CompilerServices;
using Deedle;

namespace Steepness.Scripting;

/// <summary>A table with one row a stock, and columns named as our parameters or as FLife, FishBase or FishLife names them.</summary>
public sealed class LifeHistoryTable
{
    internal LifeHistoryTable(Sheet sheet)
    {
        Sheet = sheet;
        Reader = new LifeHistoryReader(sheet);
    }

    /// <summary>What results call the table.</summary>
    public string Name => Sheet.Name;

    internal Sheet Sheet { get; }

    internal LifeHistoryReader Reader { get; }

    internal IReadOnlyList<SheetRow> Rows => Sheet.Rows;

    /// <summary>Loads a CSV, text or Excel file.</summary>
    /// <param name="path">The file.</param>
    /// <param name="worksheet">The worksheet, where an Excel file has several tables.</param>
    /// <exception cref="InputException">The file cannot be read, or is not a table of life histories.</exception>
    public static LifeHistoryTable Load(string path, string? worksheet = null) => new(Sheet.Load(path, LifeHistoryColumns.All, worksheet));

    /// <summary>Loads some rows or columns of a file, or one in an old encoding.</summary>
    /// <exception cref="InputException">The file cannot be read, or has no such rows or columns.</exception>
    [OverloadResolutionPriority(-1)] // So that Load(path, null) still means no worksheet.
    public static LifeHistoryTable Load(string path, TableReading reading) => new(Sheet.Load(path, LifeHistoryColumns.All, reading));

    /// <summary>Reads some rows or columns of a frame.</summary>
    /// <exception cref="InputException">The frame has no such rows or columns.</exception>
    public static LifeHistoryTable From(IFrame frame, TableReading reading) => new(Sheet.Load(frame, LifeHistoryColumns.All, reading));

    /// <summary>Reads a frame.</summary>
    /// <exception cref="InputException">The frame is not a table of life histories.</exception>
    public static LifeHistoryTable From(IFrame frame) => new(Sheet.Load(frame, LifeHistoryColumns.All));

    /// <summary>Runs one analysis on every row. A row that cannot be computed gets its own error, and no row depends on another.</summary>
    /// <param name="analysis">The analysis.</param>
    /// <param name="baseStock">The stock that fills a row's blanks. What it lacks comes from life-history relationships.</param>
    /// <param name="recruitment">The density dependence; by default each stock's, or Beverton-Holt.</param>
    /// <param name="model">The population model of a point or a prior.</param>
    /// <param name="draws">The number of populations in each prior.</param>
    /// <param name="seed">The seed of each prior.</param>
    /// <param name="threads">The number of threads; by default one a core.</param>
    /// <exception cref="InputException">
    /// The number of draws or threads is out of range, or the results would not fit in memory.
    /// </exception>
    /// <exception cref="TimeLimitException">The time limit of a <see cref="Work"/> is reached.</exception>
    public BatchResult Batch(
        BatchAnalysis analysis = BatchAnalysis.Refpts,
        Stock? baseStock = null,
        Recruitment? recruitment = null,
        PopulationModel model = PopulationModel.Age,
        int draws = DrawPlan.DefaultDraws,
        long seed = 1,
        int? threads = null)
    {
        var plan = new DrawPlan(draws, seed, threads);
        return new(this, new BatchSettings(analysis, baseStock, [], recruitment, model, plan));
    }

    /// <summary>The name and the number of rows.</summary>
    public override string ToString() => $"{Name}: {Words.Count(Rows.Count)} stocks";
}
