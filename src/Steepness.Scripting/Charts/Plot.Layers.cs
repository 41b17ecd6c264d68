using MathNet.Numerics;

namespace Steepness.Scripting;

public sealed partial record Plot
{
    private const int CurvePoints = 301;

    private static readonly object WhiteEdge = new { color = "white", width = 0.5 };

    private int NextSeries { get; init; }

    /// <summary>A line through points. A layer with a name appears in the legend.</summary>
    /// <param name="name">Its name, or an empty string.</param>
    /// <param name="x">The x values.</param>
    /// <param name="y">The y values.</param>
    /// <param name="dashed">Whether the line is dashed.</param>
    /// <param name="colour">The number of a palette colour, to match another layer; by default the next one.</param>
    /// <exception cref="InputException">
    /// There are not as many x values as y values, or the colour is negative.
    /// </exception>
    public Plot Line(string name, IEnumerable<double> x, IEnumerable<double> y, bool dashed = false, int? colour = null) =>
        AddPairs("scatter", name, x, y, colour, series => new()
        {
            ["mode"] = "lines",
            ["line"] = new { color = Theme.Colour(series), width = 2, dash = dashed ? "dash" : Theme.Dash(series) },
        });

    /// <summary>The graph of a function between two values of x.</summary>
    /// <exception cref="InputException">The colour is negative.</exception>
    public Plot Curve(string name, Func<double, double> function, double from, double to, bool dashed = false, int? colour = null)
    {
        var x = XAxis.IsLog
            ? Generate.LogSpaced(CurvePoints, Math.Log10(from), Math.Log10(to))
            : Generate.LinearSpaced(CurvePoints, from, to);
        (x[0], x[^1]) = (from, to);
        return Line(name, x, x.Select(function), dashed, colour);
    }

    /// <summary>The graph of a function that may have no value, which leaves a gap.</summary>
    /// <exception cref="InputException">The colour is negative.</exception>
    public Plot Curve(
        string name, Func<double, Outcome<double>> function, double from, double to, bool dashed = false, int? colour = null) =>
        Curve(name, x => OrGap(function(x)), from, to, dashed, colour);

    /// <summary>Many thin lines in one colour, such as simulated paths. Without x values, each starts at 0 and steps by 1.</summary>
    /// <exception cref="InputException">The colour is negative.</exception>
    public Plot Paths(string name, IEnumerable<IEnumerable<double>> paths, IEnumerable<double>? x = null, int? colour = null)
    {
        List<(double X, double Y)> points = [];
        foreach (var path in paths)
        {
            var steps = x ?? path.Select((_, i) => (double)i);
            points.AddRange(steps.Zip(path));

            // A gap parts each path from the next.
            points.Add((double.NaN, double.NaN));
        }

        return AddPairs("scatter", name, points.Select(p => p.X), points.Select(p => p.Y), colour, series => new()
        {
            ["mode"] = "lines",
            ["opacity"] = 0.55,
            ["line"] = new { color = Theme.Colour(series), width = 1 },
        });
    }

    /// <summary>Markers, with error bars of the given half-lengths if there are any.</summary>
    /// <exception cref="InputException">
    /// There are not as many x values as y values, or the colour is negative.
    /// </exception>
    public Plot Points(
        string name, IEnumerable<double> x, IEnumerable<double> y, IEnumerable<double>? errors = null, int? colour = null) =>
        AddPairs("scatter", name, x, y, colour, series => new()
        {
            ["mode"] = "markers",
            ["cliponaxis"] = XAxis.Range is not null || YAxis.Range is not null,
            ["marker"] = new { color = Theme.Colour(series), size = 8, symbol = series % 6, line = WhiteEdge },
            ["error_y"] = ErrorBars(errors, Theme.Colour(series)),
        });

    /// <summary>A shaded band between two lines.</summary>
    /// <exception cref="InputException">
    /// The edges do not have two values for each x, or the colour is negative.
    /// </exception>
    public Plot Band(string name, IEnumerable<double> x, IEnumerable<double> lower, IEnumerable<double> upper, int? colour = null) =>
        AddPairs("scatter", name, x.Concat(x.Reverse()), lower.Concat(upper.Reverse()), colour, series => new()
        {
            ["mode"] = "none",
            ["fill"] = "toself",
            ["fillcolor"] = Theme.Colour(series) + "33",
            ["hoverinfo"] = "skip",
        });

    /// <summary>A histogram, as probability density.</summary>
    /// <exception cref="InputException">The colour is negative.</exception>
    public Plot Histogram(string name, IReadOnlyList<HistogramBin> bins, int? colour = null) =>
        AddPairs("bar", name, bins.Select(bin => bin.Middle), bins.Select(bin => bin.Density), colour, series => new()
        {
            ["width"] = Values(bins.Select(bin => bin.Upper - bin.Lower)),
            ["marker"] = new { color = Theme.Colour(series), opacity = 0.55, line = WhiteEdge },
        });

    /// <summary>Horizontal bars, the first at the top, with error bars of the given half-lengths if there are any. A row with no value shows its gap label.</summary>
    /// <exception cref="InputException">The colour is negative.</exception>
    public Plot Bars(
        string name,
        IEnumerable<string> labels,
        IEnumerable<double> values,
        IEnumerable<double>? errors = null,
        int? colour = null,
        IEnumerable<string>? gapLabels = null)
    {
        var lengths = Values(values.Reverse());
        string[] rows = [.. labels.Reverse().Select(Theme.Label)];
        var gaps = (gapLabels ?? []).Reverse();
        var gapTexts = gaps.Zip(lengths, (label, length) => length is null ? Theme.Label(label) : "");
        var height = Math.Max(220, 110 + (24 * rows.Length));
        var ranked = this with { YAxis = YAxis with { IsCategories = true }, Height = height };
        return ranked.Add("bar", name, colour, series => new()
        {
            ["orientation"] = "h",
            ["y"] = rows,
            ["x"] = gapLabels is null ? lengths : Values(lengths.Select(length => length ?? 0)),
            ["text"] = gapTexts.ToArray(),
            ["textposition"] = "outside",
            ["cliponaxis"] = false,
            ["marker"] = new { color = Theme.Colour(series), opacity = 0.8 },
            ["error_x"] = ErrorBars(errors?.Reverse(), Theme.Ink),
        });
    }

    /// <summary>Labelled contours of a function of x and y.</summary>
    public Plot Contours(string name, IEnumerable<double> x, IEnumerable<double> y, Func<double, double, double> function) =>
        Add("contour", "", null, _ => new()
        {
            ["x"] = Values(x),
            ["y"] = Values(y),
            ["z"] = y.Select(row => Values(x.Select(column => function(column, row)))).ToArray(),
            ["colorscale"] = Theme.ColourScale,
            ["contours"] = new { showlabels = true, labelfont = new { size = 11, color = "black" } },
            ["line"] = new { color = Theme.Ink, width = 0.5 },
            ["colorbar"] = new { title = new { text = Theme.Label(name), side = "right" }, thickness = 14, outlinewidth = 0 },
        });

    /// <summary>Boxes from quantiles that are already known: 10%, 25%, 50%, 75% and 90%.</summary>
    internal Plot Boxes(string name, IReadOnlyList<(double X, double[] Quantiles)> boxes) => Add("box", name, null, series => new()
    {
        ["x"] = Values(boxes.Select(box => box.X)),
        ["lowerfence"] = Values(boxes.Select(box => box.Quantiles[0])),
        ["q1"] = Values(boxes.Select(box => box.Quantiles[1])),
        ["median"] = Values(boxes.Select(box => box.Quantiles[2])),
        ["q3"] = Values(boxes.Select(box => box.Quantiles[3])),
        ["upperfence"] = Values(boxes.Select(box => box.Quantiles[4])),
        ["line"] = new { color = Theme.Colour(series), width = 1.5 },
        ["fillcolor"] = Theme.Colour(series) + "33",
    });

    internal static double OrGap(Outcome<double> value) => value.HasValue ? value.Value : double.NaN;

    private static double?[] Values(IEnumerable<double> values) =>
        [.. values.Select(value => double.IsFinite(value) ? value : (double?)null)];

    private static object ErrorBars(IEnumerable<double>? halfLengths, string colour) =>
        new { visible = halfLengths is not null, array = Values(halfLengths ?? []), color = colour, thickness = 1, width = 2 };

    private Plot AddPairs(
        string type,
        string name,
        IEnumerable<double> x,
        IEnumerable<double> y,
        int? colour,
        Func<int, Dictionary<string, object>> style)
    {
        var xs = Values(x);
        var ys = Values(y);
        if (xs.Length != ys.Length)
        {
            throw new InputException(
                $"The layer {Words.Quote(name)} has {xs.Length} x values and {ys.Length} y values; they must be as many.");
        }

        return Add(type, name, colour, series => new(style(series)) { ["x"] = xs, ["y"] = ys });
    }

    private Plot Add(string type, string name, int? colour, Func<int, Dictionary<string, object>> style)
    {
        var series = Bounds.NonNegative.Check("colour", colour ?? NextSeries);
        var settings = style(series);
        settings["name"] = Theme.Label(name);
        settings["showlegend"] = name.Length > 0;
        return this with
        {
            Layers = Layers.Add(new(type, name, settings)),
            NextSeries = colour is null ? NextSeries + 1 : NextSeries,
        };
    }
}
