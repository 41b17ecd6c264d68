using Plotly.NET;

namespace Steepness.Scripting;

/// <summary>Charts as HTML that draws with no network.</summary>
internal static class ChartHtml
{
    public const string NotDrawn =
        "This chart needs JavaScript and plotly.js. In a notebook, run a cell with #!steepness to bring it back. " +
        "If that does not help, the notebook is not trusted: run all its cells again, or choose Trust Notebook " +
        "(in the File menu or the command palette), or run jupyter trust on its file and reopen it.";

    private static readonly string Drawer = OnOneLine(Resources.Text("draw-chart.js"));

    /// <summary>The plotly.js inside Plotly.NET, 3.6 MB, hidden from the RequireJS of classic notebooks. A page needs it once.</summary>
    public static string Library =>
        "<script>if (!window.steepnessPlotly) { (function (define, module, exports) {\n"
        + Resources.Text("Plotly.NET.plotly-2.28.0.min.js", typeof(GenericChart))
        + "\n}).call(window); window.steepnessPlotly = window.Plotly; }</script>";

    public static string Of(GenericChart chart)
    {
        var id = $"chart-{Guid.NewGuid():N}";

        // In a script, only the text "</script" or "<!--" can break out, and JSON can spell "<" another way.
        var figure = GenericChart.toJson(chart).Replace("<", "\\u003c", StringComparison.Ordinal);
        var placeholder = $"<div class=\"steepness-chart\" id=\"{id}\" style=\"min-width:0\">{NotDrawn}</div>";
        return $"{placeholder}<script>{Drawer}(\"{id}\", {figure});</script>";
    }

    public static string Of(Figure figure)
    {
        var columns = figure.Panels.Count switch { 1 => 1, 2 or 4 => 2, _ => 3 };
        var caption = figure.Caption.Length > 0 ? $"<figcaption>{Html.Text(figure.Caption)}</figcaption>" : "";
        var panels = string.Concat(figure.Panels.Select(panel => Of(panel.ToChart())));
        return $"<figure><div class=\"panels across-{columns}\">{panels}</div>{caption}</figure>";
    }

    private static string OnOneLine(string script)
    {
        var lines = script.Split('\n').Select(line => line.Trim());
        return string.Join(' ', lines.Where(line => !line.StartsWith("//", StringComparison.Ordinal)));
    }
}
