namespace Steepness.Scripting;

/// <summary>The look that every chart shares.</summary>
internal static class Theme
{
    public const string Ink = "#333333", Grey = "#8a8a8a";

    // Okabe and Ito's palette for colour-blind readers, without the yellow that fades on white.
    private static readonly string[] Palette = ["#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#000000"];
    private static readonly int[][] Ramp = [[68, 1, 84], [59, 82, 139], [33, 145, 140], [94, 201, 98], [200, 200, 30]];
    private static readonly string[] Dashes = ["solid", "dash", "dot", "dashdot"];

    public static object ColourScale { get; } = new object[][] { [0, "#f7fbff"], [1, "#3d9bd1"] };

    public static object Buttons { get; } = new string[][] { ["toImage", "resetScale2d"] };

    public static string Colour(int series) => Palette[series % Palette.Length];

    /// <summary>The colour of one of several lines that are in order: the palette's while it lasts, or else a shade of viridis.</summary>
    public static string OrderedColour(int line, int lines)
    {
        if (lines <= Palette.Length)
        {
            return Palette[line];
        }

        var position = (double)line / (lines - 1) * (Ramp.Length - 1);
        var lower = Math.Min((int)position, Ramp.Length - 2);
        var share = position - lower;
        var channels = Ramp[lower].Zip(Ramp[lower + 1], (from, to) => (byte)Math.Round(from + (share * (to - from))));
        return "#" + Convert.ToHexString([.. channels]);
    }

    /// <summary>When the colours run out, the dashes change.</summary>
    public static string Dash(int series) => Dashes[series / Palette.Length % Dashes.Length];

    /// <summary>plotly.js reads tags and entities in labels.</summary>
    public static string Label(string text) => text
        .Replace("&", "&amp;", StringComparison.Ordinal)
        .Replace("<", "&lt;", StringComparison.Ordinal)
        .Replace(">", "&gt;", StringComparison.Ordinal);

    /// <summary>Whole labels for a logarithmic axis, where plotly.js would print a bare 2 or 5 between the powers of ten.</summary>
    public static (double[] Values, string[] Labels) LogTicks(double smallest, double largest)
    {
        var first = (int)Math.Floor(Math.Log10(smallest));
        var last = (int)Math.Ceiling(Math.Log10(largest));
        var decades = Math.Log10(largest / smallest);
        int[] multiples = decades switch
        {
            > 2.2 => [1],
            > 0.8 => [1, 2, 5],
            _ => [1, 2, 3, 4, 5, 6, 8],
        };
        var step = 1 + ((last - first) / 9);
        var powers = Enumerable.Range(first, last - first + 1).Where(power => power % step == 0);
        var isWrittenOut = first >= -4 && last <= 5;
        List<double> values = [];
        List<string> labels = [];
        foreach (var power in powers)
        {
            foreach (var multiple in multiples)
            {
                var value = multiple * Math.Pow(10, power);
                values.Add(value);
                labels.Add(isWrittenOut ? Words.Number(value) : PowerLabel(multiple, power));
            }
        }

        return ([.. values], [.. labels]);
    }

    /// <param name="title">The panel's title.</param>
    /// <param name="height">Its height, in pixels.</param>
    /// <param name="headroom">Further pixels between the title and the data.</param>
    public static Dictionary<string, object> Layout(string title, int height, int headroom) => new()
    {
        ["title"] = new
        {
            text = Label(title),
            x = 0,
            xref = "container",
            xanchor = "left",
            y = 1,
            yref = "container",
            yanchor = "top",
            pad = new { l = 8, t = 13 },
            font = new { size = 14 },
        },
        ["font"] = new { family = "system-ui, 'Segoe UI', Helvetica, Arial, sans-serif", size = 12, color = Ink },
        ["height"] = height + headroom,
        ["margin"] = new { l = 56, r = 28, t = (title.Length > 0 ? 48 : 24) + headroom, b = 48 },
        ["paper_bgcolor"] = "white",
        ["plot_bgcolor"] = "white",
        ["hovermode"] = "closest",
        ["modebar"] = new { bgcolor = "rgba(0,0,0,0)", color = "#cccccc", orientation = "v" },
    };

    /// <summary>Under the axis title, in a margin that grows to hold it, so that it never covers data.</summary>
    public static object Legend(string title) => new
    {
        title = new { text = Label(title), side = "top" },
        orientation = "h",
        x = 0,
        xanchor = "left",
        y = 0,
        yanchor = "bottom",
        yref = "container",
        traceorder = "normal",
    };

    public static Dictionary<string, object> Axis(string title) => new()
    {
        ["title"] = new { text = Label(title), standoff = 8 },
        ["automargin"] = true,
        ["gridcolor"] = "#eeeeee",
        ["linecolor"] = Grey,
        ["showline"] = true,
        ["zeroline"] = false,
        ["ticks"] = "outside",
        ["tickcolor"] = Grey,
    };

    private static string PowerLabel(int multiple, int power)
    {
        var factor = multiple > 1 ? $"{multiple}×" : "";
        return FormattableString.Invariant($"{factor}10<sup>{power}</sup>").Replace('-', '−');
    }
}
