namespace Steepness.Scripting;

/// <summary>A marker that names itself under the pointer.</summary>
/// <param name="X">Its x value.</param>
/// <param name="Y">Its y value.</param>
/// <param name="Label">What it stands for.</param>
internal readonly record struct LabelledPoint(double X, double Y, string Label);

public sealed partial record Plot
{
    internal Plot LabelledPoints(string name, IReadOnlyList<LabelledPoint> points, int colour)
    {
        var drawn = Points(name, points.Select(point => point.X), points.Select(point => point.Y), colour: colour);
        var layer = drawn.Layers[^1];
        var settings = new Dictionary<string, object>(layer.Settings)
        {
            ["hovertext"] = points.Select(point => Theme.Label(point.Label)).ToArray(),
            ["hoverinfo"] = "text",
        };
        return drawn with { Layers = drawn.Layers.SetItem(drawn.Layers.Count - 1, layer with { Settings = settings }) };
    }

    /// <summary>Marks both axes with labels of their own, for values that were transformed before they were drawn.</summary>
    internal Plot LabelledTicks(double[] positions, string[] labels) => this with
    {
        XAxis = XAxis with { Ticks = positions, TickLabels = labels },
        YAxis = YAxis with { Ticks = positions, TickLabels = labels },
    };
}
