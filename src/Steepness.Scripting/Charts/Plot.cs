using System.Collections.Immutable;
using Microsoft.FSharp.Collections;
using Plotly.NET;

namespace Steepness.Scripting;

/// <summary>
/// One panel in the project's theme. Each method returns a new plot with one more layer, and all labels stay plain text.
/// A value that is not finite leaves a gap.
/// </summary>
public sealed partial record Plot
{
    private static readonly string[] BoxEnds = ["lowerfence", "upperfence"];

    /// <summary>An empty panel with its title and the titles of its axes, units included.</summary>
    public Plot(string title, string x, string y) => (Title, XAxis, YAxis) = (title, new(x), new(y));

    /// <summary>The title.</summary>
    public string Title { get; init; }

    internal int Height { get; init; } = 360;

    private Axis XAxis { get; init; }

    private Axis YAxis { get; init; }

    private ImmutableList<Layer> Layers { get; init; } = [];

    private ImmutableList<Guide> Guides { get; init; } = [];

    private ImmutableList<object> Regions { get; init; } = [];

    private string LegendTitle { get; init; } = "";

    /// <summary>The same panel under another title.</summary>
    public Plot Titled(string title) => this with { Title = title };

    /// <summary>Puts a heading before the names in the legend, such as the quantity that they are values of.</summary>
    public Plot Legend(string title) => this with { LegendTitle = title };

    /// <summary>A dashed vertical line with a label above the panel.</summary>
    public Plot AtX(double x, string label = "") => this with { Guides = Guides.Add(new(true, x, label)) };

    /// <summary>A dashed horizontal line with a label at its right end.</summary>
    public Plot AtY(double y, string label = "") => this with { Guides = Guides.Add(new(false, y, label)) };

    /// <summary>A logarithmic x axis.</summary>
    public Plot LogX() => this with { XAxis = XAxis with { IsLog = true } };

    /// <summary>A logarithmic y axis.</summary>
    public Plot LogY() => this with { YAxis = YAxis with { IsLog = true } };

    /// <summary>Fixes the ends of the x axis.</summary>
    public Plot XRange(double from, double to) => this with { XAxis = XAxis with { Range = (from, to) } };

    /// <summary>Fixes the ends of the y axis.</summary>
    public Plot YRange(double from, double to) => this with { YAxis = YAxis with { Range = (from, to) } };

    /// <summary>Makes the y axis include zero.</summary>
    public Plot FromZero() => this with { YAxis = YAxis with { FromZero = true } };

    /// <summary>The panel as a Plotly.NET chart, to style further or to save.</summary>
    public GenericChart ToChart()
    {
        var named = Layers.Count(layer => layer.Name.Length > 0);
        var legendRows = named > 1 ? (named + 3) / 4 : 0;
        var layout = Theme.Layout(Title, Height + (24 * legendRows), headroom: Slider is null ? 0 : SliderHeight);
        layout["showlegend"] = legendRows > 0;
        layout["legend"] = Theme.Legend(LegendTitle);
        layout["xaxis"] = XAxis.Settings(Data("x"));
        layout["yaxis"] = YAxis.Settings(Data("y"));
        if (Slider is not null)
        {
            layout["sliders"] = new[] { Slider.Settings() };
        }

        layout["shapes"] = Regions.Concat(Guides.Select(guide => guide.Shape())).ToArray();
        layout["annotations"] = Guides
            .Where(guide => guide.Label.Length > 0)
            .Select(guide => guide.Annotation(guide.IsVertical ? XAxis : YAxis))
            .ToArray();
        var config = new Dictionary<string, object>
        {
            ["responsive"] = true,
            ["displaylogo"] = false,
            ["typesetMath"] = false,
            ["toImageButtonOptions"] = new { format = "svg" },
            ["modeBarButtons"] = Theme.Buttons,
        };
        var traces = Layers.Select(layer => Fill<Trace>(new Trace2D(layer.Type), layer.Settings));
        return GenericChart.NewMultiChart(
            ListModule.OfSeq(traces), Fill(new Layout(), layout), Fill(new Config(), config), Defaults.DefaultDisplayOptions);
    }

    /// <summary>The title.</summary>
    public override string ToString() => $"Chart: {(Title.Length > 0 ? Title : $"{YAxis.Title} against {XAxis.Title}")}";

    internal Plot XTicks(params double[] values) => this with { XAxis = XAxis with { Ticks = values } };

    /// <summary>Fixes the x axis wide enough for these values, and for whatever is drawn.</summary>
    internal Plot XCovers(IEnumerable<double> values) => this with { XAxis = XAxis with { Covered = [.. values] } };

    /// <summary>Fixes the y axis wide enough for these values, and for whatever is drawn.</summary>
    internal Plot YCovers(IEnumerable<double> values) => this with { YAxis = YAxis with { Covered = [.. values] } };

    /// <summary>A tinted rectangle behind the data.</summary>
    internal Plot Region(double x0, double x1, double y0, double y1, string colour)
    {
        var line = new { width = 0 };
        var region = new { type = "rect", x0, x1, y0, y1, fillcolor = colour, opacity = 0.15, layer = "below", line };
        return this with { Regions = Regions.Add(region) };
    }

    private static T Fill<T>(T target, IReadOnlyDictionary<string, object> settings)
        where T : DynamicObj.DynamicObj
    {
        foreach (var (name, value) in settings)
        {
            target.SetProperty(name, value);
        }

        return target;
    }

    private IEnumerable<double> Data(string axis)
    {
        var points = Layers.SelectMany(layer => layer.Numbers(axis));
        var whiskers = Layers.SelectMany(layer => BoxEnds.SelectMany(layer.Numbers));
        return axis == "y" ? points.Concat(whiskers) : points;
    }

    private sealed record Layer(string Type, string Name, IReadOnlyDictionary<string, object> Settings)
    {
        public IEnumerable<double> Numbers(string setting) =>
            Settings.GetValueOrDefault(setting) is double?[] values ? values.OfType<double>() : [];
    }
}
