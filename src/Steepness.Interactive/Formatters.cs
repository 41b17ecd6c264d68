using Deedle;
using Microsoft.DotNet.Interactive.Formatting;
using Plotly.NET;
using Steepness.Scripting;
using Figure = Steepness.Scripting.Figure;
using Html = Steepness.Scripting.Html;

namespace Steepness.Interactive;

/// <summary>An output that is ready in both its forms.</summary>
internal sealed record Rendered(string Markup, string Text)
{
    public static Rendered Of(Table table) => new(Html.Fragment(Html.Of(table)), TextReport.Of(table));

    /// <summary>Text as it is, cut where it would swamp the page.</summary>
    public static Rendered Verbatim(string text)
    {
        const int longest = 100_000;
        var shown = text.Length > longest ? $"{text[..longest]}\n… Use --out FILE for the rest." : text;
        return new(Html.Fragment(Html.Element("pre", shown)), shown);
    }
}

/// <summary>Gives each of our types, and charts and frames, an HTML form and a plain-text one.</summary>
internal static class Formatters
{
    public static void Register()
    {
        Add<Rendered>(output => output.Markup, output => output.Text);
        Add<IResult>(Markup, result => result.ToText());
        Add<KeyResult>(key => key.ToHtml(), key => key.ToString());
        Add<SweepPlan>(plan => Html.Text(plan.ToString()), plan => plan.ToString());
        Add<Figure>(figure => Html.Fragment(ChartHtml.Of(figure)), figure => figure.ToString());
        Add<Plot>(plot => Html.Fragment(ChartHtml.Of(new Figure("", plot))), plot => plot.ToString());
        Add<GenericChart>(
            chart => Html.Fragment(ChartHtml.Of(chart)),
            chart => $"Chart with {GenericChart.countTrace(chart)} traces");
        AddTable(typeof(IFrame), frame => FramePreview.Of((IFrame)frame));
        AddTable(typeof(Series<,>), FramePreview.OfSeries);

        // The default formatter would walk their properties, and an outcome with no value throws from one.
        Type[] shownAsText =
        [
            typeof(Outcome<>), typeof(Estimate), typeof(Sample), typeof(BetaFit), typeof(Recruitment), typeof(StockRecruitCurve),
            typeof(Fishery), typeof(AssessmentModel),
        ];
        foreach (var type in shownAsText)
        {
            Add(type, value => Html.Text($"{value}"), value => $"{value}");
        }
    }

    private static string Markup(IResult result)
    {
        var library = result is Overview ? ChartHtml.Library : "";
        return library + Html.Fragment(HtmlReport.Content(new Report(result), standalone: false));
    }

    private static void AddTable(Type type, Func<object, Table> preview) =>
        Add(type, value => Rendered.Of(preview(value)).Markup, value => TextReport.Of(preview(value)));

    private static void Add<T>(Func<T, string> markup, Func<T, string> text) =>
        Add(typeof(T), value => markup((T)value), value => text((T)value));

    private static void Add(Type type, Func<object, string> markup, Func<object, string> text)
    {
        Formatter.Register(type, (value, writer) => writer.Write(markup(value)), HtmlFormatter.MimeType);
        Formatter.Register(type, (value, writer) => writer.Write(text(value)), PlainTextFormatter.MimeType);
        Formatter.SetPreferredMimeTypesFor(type, HtmlFormatter.MimeType, PlainTextFormatter.MimeType);
    }
}
