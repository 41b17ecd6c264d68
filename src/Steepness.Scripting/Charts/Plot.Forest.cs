namespace Steepness.Scripting;

/// <summary>An estimate with its interval, on one row of a forest plot.</summary>
/// <param name="Row">Its place on the y axis.</param>
/// <param name="Estimate">The marker's x value, and the ends of its bar.</param>
/// <param name="Label">What it says under the pointer.</param>
internal readonly record struct RowInterval(double Row, MedianAndRange Estimate, string Label);

public sealed partial record Plot
{
    /// <summary>Markers with horizontal bars.</summary>
    internal Plot Intervals(string name, IReadOnlyList<RowInterval> rows, int colour, bool isOpen)
    {
        var ink = Theme.Colour(colour);
        return Add("scatter", name, colour, _ => new()
        {
            ["mode"] = "markers",
            ["x"] = Values(rows.Select(row => row.Estimate.Median)),
            ["y"] = Values(rows.Select(row => row.Row)),
            ["hovertext"] = rows.Select(row => Theme.Label(row.Label)).ToArray(),
            ["hoverinfo"] = "text",
            ["cliponaxis"] = false,
            ["marker"] = new { color = isOpen ? "white" : ink, size = 6, line = new { color = ink, width = 1.2 } },
            ["error_x"] = new
            {
                symmetric = false,
                array = Values(rows.Select(row => row.Estimate.Q90 - row.Estimate.Median)),
                arrayminus = Values(rows.Select(row => row.Estimate.Median - row.Estimate.Q10)),
                color = ink,
                thickness = isOpen ? 1 : 1.8,
                width = 0,
            },
        });
    }

    /// <summary>Repeats some values of x above a row, for a plot so tall that its axis is out of sight.</summary>
    internal Plot ScaleAbove(double row, params double[] values) => Add("scatter", "", 0, _ => new()
    {
        ["mode"] = "text",
        ["x"] = Values(values),
        ["y"] = Values(values.Select(_ => row)),
        ["text"] = values.Select(value => Words.Number(value)).ToArray(),
        ["textposition"] = "top center",
        ["hoverinfo"] = "skip",
    });

    /// <summary>Names some places on the y axis, in place of its numbers.</summary>
    internal Plot RowLabels(IEnumerable<(double Row, string Label)> rows) => this with
    {
        YAxis = YAxis with
        {
            Ticks = [.. rows.Select(row => row.Row)],
            TickLabels = [.. rows.Select(row => Theme.Label(row.Label))],
        },
    };
}
