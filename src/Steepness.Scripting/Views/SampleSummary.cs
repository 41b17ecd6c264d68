using System.Text.Json.Nodes;

namespace Steepness.Scripting;

/// <summary>One number that describes draws, with the key and heading that it has in every view.</summary>
internal sealed record SampleSummary(Column Column, Func<Sample, double> Of)
{
    public static readonly SampleSummary Median = new(("median", "Median"), sample => sample.Median);
    public static readonly SampleSummary MedianError =
        new(new Column("median_se", "± SE", 2), sample => sample.Quantile(0.5).StandardError);
    public static readonly SampleSummary Q10 = new(("q10", "10%"), sample => sample.Quantile(0.1).Value);
    public static readonly SampleSummary Q90 = new(("q90", "90%"), sample => sample.Quantile(0.9).Value);
    public static readonly SampleSummary Mean = new(("mean", "Mean"), sample => sample.Mean);
    public static readonly SampleSummary Sd = new(("sd", "SD"), sample => sample.StandardDeviation);

    /// <summary>A row for each named sample, and a column for each summary.</summary>
    public static Table ToTable(
        string title, Column names, IEnumerable<SampleSummary> summaries, IEnumerable<(string Name, Outcome<Sample> Draws)> rows)
    {
        var columns = summaries.Select(summary => summary.Column);
        var cells =
            from row in rows
            let values = Keys(summaries, row.Draws).Select(cell => cell.Value)
            select (object?[])[row.Name, .. values];
        return new Table(title, [names, .. columns], cells);
    }

    public static IEnumerable<(string Key, object? Value)> Keys(IEnumerable<SampleSummary> summaries, Outcome<Sample> draws) =>
        summaries.Select(summary => (summary.Column.Key, (object?)draws.Select(summary.Of)));

    public static JsonObject ToJson(IEnumerable<SampleSummary> summaries, Outcome<Sample> draws) =>
        Json.Object(Keys(summaries, draws));

    public SampleSummary WithDigits(int digits) => this with { Column = Column with { Digits = digits } };
}
