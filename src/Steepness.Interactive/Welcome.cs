using Microsoft.DotNet.Interactive;
using Steepness.Scripting;

namespace Steepness.Interactive;

/// <summary>The outputs that carry plotly.js to the page.</summary>
internal static class Welcome
{
    public static void Show(KernelInvocationContext context)
    {
        var text = $"Steepness {Provenance.Version} is ready, and #!steepness lists its commands. Keep this output: it draws the charts.";
        context.Display(new Rendered(ChartHtml.Library + Html.Fragment(Html.Element("p", text, "note")), text));
    }

    public static void ShowCommands(KernelInvocationContext context, TimeSpan timeLimit)
    {
        Table[] tables = [Help.Commands("#!"), Help.BuiltInStocks()];
        var note = "Add --help to a command for its options, and --name x to keep its result in a variable. A cell that starts with #!stock --name x may hold " +
            $"a stock file's text. A cell's work stops after {Words.Number(timeLimit.TotalSeconds)} s; #!steepness --time-limit SECONDS changes that.";
        context.Display(new Rendered(
            ChartHtml.Library + Html.Fragment(string.Concat(tables.Select(Html.Of)) + Html.Element("p", note, "note")),
            string.Join("\n\n", tables.Select(TextReport.Of).Append(note))));
    }
}
