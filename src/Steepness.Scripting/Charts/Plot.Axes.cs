namespace Steepness.Scripting;

public sealed partial record Plot
{
    private sealed record Axis(string Title)
    {
        public bool IsLog { get; init; }

        public bool IsCategories { get; init; }

        public bool FromZero { get; init; }

        public (double From, double To)? Range { get; init; }

        public double[]? Ticks { get; init; }

        public string[]? TickLabels { get; init; }

        public double[]? Covered { get; init; }

        private string Scale => IsLog ? "log" : "linear";

        /// <summary>plotly.js wants ranges and annotations on a logarithmic axis as powers of ten.</summary>
        public double Position(double value) => IsLog ? Math.Log10(value) : value;

        public Dictionary<string, object> Settings(IEnumerable<double> data)
        {
            var settings = Theme.Axis(Title);
            settings["type"] = IsCategories ? "category" : Scale;
            settings["rangemode"] = FromZero ? "tozero" : "normal";
            settings["showgrid"] = !IsCategories;
            if ((Range ?? RangeCovering(data)) is var (from, to))
            {
                settings["range"] = new[] { Position(from), Position(to) };
                data = [from, to];
            }

            // 20,000 reads better than 0.2×10⁵.
            var largest = data.Select(Math.Abs).DefaultIfEmpty(1).Max();
            settings["exponentformat"] = largest is > 1e-3 and < 1e7 ? "none" : "power";
            if (Ticks is not null)
            {
                settings["tickvals"] = Ticks;
                if (TickLabels is not null)
                {
                    settings["ticktext"] = TickLabels;
                }
            }
            else if (IsLog && data.Where(value => value > 0).ToArray() is { Length: > 0 } positive)
            {
                (settings["tickvals"], settings["ticktext"]) = Theme.LogTicks(positive.Min(), positive.Max());
            }

            return settings;
        }

        private (double From, double To)? RangeCovering(IEnumerable<double> data)
        {
            if (Covered is null)
            {
                return null;
            }

            double[] positions = [.. Covered.Concat(data).Select(Position).Where(double.IsFinite).DefaultIfEmpty(0)];
            var startsAtZero = FromZero && !IsLog && positions.Min() >= 0;
            var lowest = startsAtZero ? 0 : positions.Min();
            var highest = positions.Max();
            var margin = highest > lowest ? 0.03 * (highest - lowest) : 1;
            var from = startsAtZero ? 0 : lowest - margin;
            var to = highest + margin;
            return IsLog ? (Math.Pow(10, from), Math.Pow(10, to)) : (from, to);
        }
    }

    private sealed record Guide(bool IsVertical, double At, string Label)
    {
        private static readonly object Pen = new { color = Theme.Grey, width = 1, dash = "dash" };

        public object Shape() => IsVertical
            ? new { type = "line", x0 = At, x1 = At, yref = "paper", y0 = 0, y1 = 1, line = Pen, opacity = 1 }
            : new { type = "line", y0 = At, y1 = At, xref = "paper", x0 = 0, x1 = 1, line = Pen, opacity = 1 };

        public object Annotation(Axis axis)
        {
            var text = Theme.Label(Label);
            var at = axis.Position(At);
            var font = new { size = 11 };
            return IsVertical
                ? new { text, x = at, y = 1, yref = "paper", yanchor = "bottom", showarrow = false, font }
                : new { text, y = at, x = 1, xref = "paper", xanchor = "right", yanchor = "bottom", showarrow = false, font };
        }
    }
}
