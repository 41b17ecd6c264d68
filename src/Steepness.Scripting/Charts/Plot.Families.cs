namespace Steepness.Scripting;

/// <summary>What a family of lines shows at one position of its slider.</summary>
/// <param name="Label">The position's name.</param>
/// <param name="Lines">The y values of each line. One that is not finite leaves a gap.</param>
internal sealed record PlotFrame(string Label, IReadOnlyList<double[]> Lines);

public sealed partial record Plot
{
    private const int SliderHeight = 76, MostMarkedPoints = 15, MostNamedLines = 12;

    private FrameSlider? Slider { get; init; }

    /// <summary>Lines in order over the same x values. With several frames, a slider chooses one, and needs no kernel.</summary>
    /// <param name="x">The x values.</param>
    /// <param name="names">The name of each line.</param>
    /// <param name="frames">The frames; the first is shown first.</param>
    /// <param name="sliderTitle">What the frames' labels are values of.</param>
    internal Plot Family(double[] x, IReadOnlyList<string> names, IReadOnlyList<PlotFrame> frames, string sliderTitle)
    {
        var plot = this;
        var named = Spacing.Evenly(names.Count, MostNamedLines);
        for (var line = 0; line < names.Count; line++)
        {
            var y = frames[0].Lines[line];
            var colour = Theme.OrderedColour(line, names.Count);
            var legendName = named.Contains(line) ? names[line] : "";
            var hover = $"%{{x}}, %{{y:.4~g}}<extra>{Theme.Label(names[line])}</extra>";
            plot = plot.AddPairs("scatter", legendName, x, y, null, _ => new()
            {
                ["mode"] = "lines+markers",
                ["line"] = new { color = colour, width = 2 },
                ["marker"] = new { color = colour, size = MarkerSizes(y), opacity = 1, line = new { width = 0 } },
                ["hovertemplate"] = hover,
            });
        }

        if (frames.Count == 1)
        {
            return plot;
        }

        // The axes hold still, so that only the lines move.
        var everyY = frames.SelectMany(frame => frame.Lines).SelectMany(line => line);
        return plot.XCovers(x).YCovers(everyY) with { Slider = new FrameSlider(sliderTitle, frames, Layers.Count) };
    }

    /// <summary>Points are marked where they are few, and where one stands alone between gaps, which no line would show.</summary>
    private static int[] MarkerSizes(double[] y)
    {
        var sizes = new int[y.Length];
        for (var i = 0; i < y.Length; i++)
        {
            var joinsLeft = i > 0 && double.IsFinite(y[i - 1]);
            var joinsRight = i < y.Length - 1 && double.IsFinite(y[i + 1]);
            sizes[i] = y.Length <= MostMarkedPoints || !(joinsLeft || joinsRight) ? 6 : 0;
        }

        return sizes;
    }

    private sealed record FrameSlider(string Title, IReadOnlyList<PlotFrame> Frames, int FirstLayer)
    {
        public object Settings() => new
        {
            name = string.Join(' ', Frames.Select(frame => frame.Label).Prepend(Title)),
            active = 0,
            y = 1,
            yanchor = "bottom",
            pad = new { t = 0, b = 26 },
            currentvalue = new { prefix = Theme.Label(Title) + ": ", offset = 4, font = new { size = 12 } },
            font = new { size = 11 },
            ticklen = 4,
            minorticklen = 2,
            tickcolor = Theme.Grey,
            bordercolor = Theme.Grey,
            transition = new { duration = 0 },
            steps = Frames.Select(Step).ToArray(),
        };

        private object Step(PlotFrame frame)
        {
            var changes = new Dictionary<string, object>
            {
                ["y"] = frame.Lines.Select(line => Values(line)).ToArray(),
                ["marker.size"] = frame.Lines.Select(MarkerSizes).ToArray(),
            };
            int[] layers = [.. Enumerable.Range(FirstLayer, frame.Lines.Count)];
            return new { label = Theme.Label(frame.Label), method = "restyle", args = new object[] { changes, layers } };
        }
    }
}
