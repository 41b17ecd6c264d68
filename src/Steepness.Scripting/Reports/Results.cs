using Deedle;
using Plotly.NET;

namespace Steepness.Scripting;

/// <summary>Any result as charts, frames, text or a file.</summary>
public static class Results
{
    /// <summary>The result's main chart.</summary>
    public static GenericChart ToChart(this IResult result) => result.ToPlot().ToChart();

    /// <summary>The result's main panel, or the first whose title starts with the given text, to add layers to or to put in a figure.</summary>
    public static Plot ToPlot(this IResult result, string title = "")
    {
        var plots = result.ToPlots();
        return plots.FirstOrDefault(plot => plot.Title.StartsWith(title, StringComparison.OrdinalIgnoreCase))
            ?? throw new InputException(plots.Count == 0
                ? "This result has no chart."
                : $"This result has no chart {Words.Quote(title)}. It has {Words.List(plots.Select(plot => Words.Quote(plot.Title)))}.");
    }

    /// <summary>Every panel of the result.</summary>
    public static IReadOnlyList<Plot> ToPlots(this IResult result)
    {
        var view = Views.Of(result);
        var figures = view.Figures().Concat(view.Sections.SelectMany(section => section.Figures()));
        return [.. figures.SelectMany(figure => figure.Panels)];
    }

    /// <summary>The result's main table, or the first whose title starts with the given text. A prior's main table is its draws.</summary>
    public static Frame<int, string> ToFrame(this IResult result, string title = "") => Frames.Of(new Report(result).Data(title));

    /// <summary>The result as the terminal shows it.</summary>
    public static string ToText(this IResult result) => new Report(result).ToString(ReportFormat.Table);

    /// <summary>The result as JSON, with its warnings and provenance.</summary>
    public static string ToJson(this IResult result) => new Report(result).ToString(ReportFormat.Json);

    /// <summary>The result's main table as CSV.</summary>
    public static string ToCsv(this IResult result) => new Report(result).ToString(ReportFormat.Csv);

    /// <summary>The result as a self-contained page.</summary>
    public static string ToHtml(this IResult result) => new Report(result).ToString(ReportFormat.Html);

    /// <summary>Writes the result as .html, .json or .csv, and as text for any other ending. A failure leaves an existing file as it was.</summary>
    public static void Save(this IResult result, string path) => OutputFile.Write(path, writer => new Report(result).Write(Report.FormatFor(path), writer));

    /// <summary>Writes a figure as a self-contained page.</summary>
    public static void Save(this Figure figure, string path) => OutputFile.Write(path, writer => writer.Write(Html.Page(figure.Caption, ChartHtml.Of(figure))));
}
