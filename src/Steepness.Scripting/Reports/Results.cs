using Deedle;
using Plotly.NET;

namespace Steepness.Scripting;

/// <summary>Any result as charts, frames, text or a file.</summary>
public static class Results
{
    /// <summary>The result's main chart.</summary>
    /// <exception cref="InputException">The result has no chart.</exception>
    /// <exception cref="TimeLimitException">
    /// Showing it takes more work than a <see cref="Work"/> has time for.
    /// </exception>
    public static GenericChart ToChart(this IResult result) => result.ToPlot().ToChart();

    /// <summary>The result's main panel, or the first whose title starts with the given text, to add layers to or to put in a figure.</summary>
    /// <exception cref="InputException">The result has no chart, or none with such a title.</exception>
    /// <exception cref="TimeLimitException">
    /// Showing it takes more work than a <see cref="Work"/> has time for.
    /// </exception>
    public static Plot ToPlot(this IResult result, string title = "")
    {
        var plots = result.ToPlots();
        var found = plots.FirstOrDefault(plot => plot.Title.StartsWith(title, StringComparison.OrdinalIgnoreCase));
        var titles = plots.Select(plot => Words.Quote(plot.Title));
        return found ?? throw new InputException(plots.Count == 0
            ? "This result has no chart."
            : $"This result has no chart {Words.Quote(title)}. It has {Words.List(titles)}.");
    }

    /// <summary>Every panel of the result.</summary>
    /// <exception cref="InputException">The result is of a type that this library did not make.</exception>
    /// <exception cref="TimeLimitException">
    /// Showing it takes more work than a <see cref="Work"/> has time for.
    /// </exception>
    public static IReadOnlyList<Plot> ToPlots(this IResult result)
    {
        var view = Views.Of(result);
        var figures = view.Figures().Concat(view.Sections.SelectMany(section => section.Figures()));
        return [.. figures.SelectMany(figure => figure.Panels)];
    }

    /// <summary>The result's main table, or the first whose title starts with the given text. A prior's main table is its draws.</summary>
    /// <exception cref="InputException">The result has no such table, or the frame would not fit in memory.</exception>
    /// <exception cref="TimeLimitException">
    /// Showing it takes more work than a <see cref="Work"/> has time for.
    /// </exception>
    public static Frame<int, string> ToFrame(this IResult result, string title = "") => Frames.Of(new Report(result).Data(title));

    /// <summary>The result as the terminal shows it.</summary>
    /// <exception cref="InputException">The result is of a type that this library did not make.</exception>
    /// <exception cref="TimeLimitException">
    /// Showing it takes more work than a <see cref="Work"/> has time for.
    /// </exception>
    public static string ToText(this IResult result) => new Report(result).ToString(ReportFormat.Table);

    /// <summary>The result as JSON, with its warnings and provenance.</summary>
    /// <exception cref="InputException">The text would not fit in memory.</exception>
    /// <exception cref="TimeLimitException">
    /// Showing it takes more work than a <see cref="Work"/> has time for.
    /// </exception>
    public static string ToJson(this IResult result) => new Report(result).ToString(ReportFormat.Json);

    /// <summary>The result's main table as CSV.</summary>
    /// <exception cref="InputException">The result has no table, or the text would not fit in memory.</exception>
    /// <exception cref="TimeLimitException">
    /// Showing it takes more work than a <see cref="Work"/> has time for.
    /// </exception>
    public static string ToCsv(this IResult result) => new Report(result).ToString(ReportFormat.Csv);

    /// <summary>The result as a self-contained page.</summary>
    /// <exception cref="InputException">The result is of a type that this library did not make.</exception>
    /// <exception cref="TimeLimitException">
    /// Showing it takes more work than a <see cref="Work"/> has time for.
    /// </exception>
    public static string ToHtml(this IResult result) => new Report(result).ToString(ReportFormat.Html);

    /// <summary>Writes the result as .html, .json or .csv, and as text for any other ending. A failure leaves an existing file as it was.</summary>
    /// <exception cref="InputException">
    /// The file cannot be written, its ending names a form such as .xlsx, or it is .csv and the result has no table.
    /// </exception>
    /// <exception cref="TimeLimitException">
    /// Showing it takes more work than a <see cref="Work"/> has time for.
    /// </exception>
    public static void Save(this IResult result, string path) =>
        OutputFile.Write(path, writer => new Report(result).Write(Report.FormatFor(path), writer));

    /// <summary>Writes a figure as a self-contained page.</summary>
    /// <exception cref="InputException">The file cannot be written.</exception>
    public static void Save(this Figure figure, string path) =>
        OutputFile.Write(path, writer => writer.Write(Html.Page(figure.Caption, ChartHtml.Of(figure))));
}
