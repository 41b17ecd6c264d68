using Microsoft.DotNet.Interactive;
using Steepness.Scripting;

namespace Steepness.Interactive;

/// <summary>The first output, which carries plotly.js to the page.</summary>
internal static class Welcome
{
    public static void Show(KernelInvocationContext context)
    {
        var text = $"Steepness {Provenance.Version} is ready, and #!steepness lists its commands. Keep this output: it draws the charts.";
        context.Display(new Rendered(ChartHtml.Library + Html.Fragment(Html.Element("p", text, "note")), text));
    }
}
