namespace Steepness.Scripting;

/// <summary>A sweep's panels: the first axis along x, a line for each value of the second, and a slider over the third.</summary>
internal sealed class SweepCharts
{
    private const int MostLines = 100, MostFrames = 200;

    // On a linear axis, half of the values would then lie in its lowest twentieth.
    private const double LogAboveRatio = 20;

    private readonly SweepData data;
    private readonly SweepDisplay display;
    private readonly SweepAxis x;
    private readonly SweepAxis? lineAxis, frameAxis;
    private readonly int[] alongX, lines, frames;

    public SweepCharts(SweepResult result)
    {
        data = result.Data;
        display = result.Display;
        x = result.Axes[0];
        lineAxis = result.Axes.ElementAtOrDefault(1);
        frameAxis = result.Axes.ElementAtOrDefault(2);
        alongX = [.. Enumerable.Range(0, x.Count).OrderBy(position => x.Values[position])];
        lines = Spacing.Evenly(lineAxis?.Count ?? 1, MostLines);
        frames = Spacing.Evenly(frameAxis?.Count ?? 1, MostFrames);
    }

    public IEnumerable<Figure> Figures()
    {
        int[] drawn = [.. display.Keys.Select(data.IndexOf).Where(index => Values(index).Length > 0)];
        if (drawn.Length == 0)
        {
            return [];
        }

        if (!display.HasPanels)
        {
            return [new Figure(Caption(drawn), drawn.Select(index => Panel(index, Title(index), frames)))];
        }

        return drawn.Select(index => new Figure(Caption([index]), frames.Select(frame => OneFrame(index, frame))));
    }

    private double[] Values(int index) =>
        [.. data.Cells.Select(cell => cell.Values[index]).Where(value => value.HasValue).Select(value => value.Value)];

    private string Title(int index)
    {
        var title = data.Quantities[index].Title;
        var isAlone = display.Keys.Count == 1;
        return isAlone ? $"{title} against {x.Input.Phrase}" : title;
    }

    private bool IsLog(int index)
    {
        if (display.Scale != SweepScale.Auto)
        {
            return display.Scale == SweepScale.Log;
        }

        double[] sorted = [.. Values(index).Order()];
        return sorted[0] > 0 && sorted[^1] > LogAboveRatio * sorted[(sorted.Length - 1) / 2];
    }

    /// <summary>The F that takes nearly every selected fish in a year, if this quantity is an F that passes it.</summary>
    private double? ImplausibleF(int index) =>
        data.IsReferenceF(index) ? data.Cells.Where(cell => cell.IsImplausible(index)).Min(cell => cell.ImplausibleF) : null;

    private Plot OneFrame(int index, int frame)
    {
        var input = frameAxis!.Input;
        var title = $"{input.Title}: {frameAxis.Labels[frame]} {input.Unit}".TrimEnd();
        return Panel(index, title, [frame]).YCovers(Values(index));
    }

    private Plot Panel(int index, string title, int[] shownFrames)
    {
        var plot = new Plot(title, x.Input.AxisTitle, data.Quantities[index].AxisTitle).Legend(lineAxis?.Input.AxisTitle ?? "");
        plot = IsLog(index) ? plot.LogY() : plot.FromZero();
        if (x.IsLog)
        {
            plot = plot.LogX();
        }

        if (ImplausibleF(index) is { } limit)
        {
            plot = plot.AtY(limit);
        }

        double[] xs = [.. alongX.Select(position => x.Values[position])];
        string[] names = [.. lines.Select(line => lineAxis?.Labels[line] ?? data.Quantities[index].Title)];
        PlotFrame[] plotFrames = [.. shownFrames.Select(frame => Frame(index, frame))];
        return plot.XCovers(xs).Family(xs, names, plotFrames, frameAxis?.Input.AxisTitle ?? "");
    }

    private PlotFrame Frame(int index, int frame)
    {
        var values = new List<double[]>();
        foreach (var line in lines)
        {
            var first = x.Count * (line + (frame * (lineAxis?.Count ?? 1)));
            values.Add([.. alongX.Select(position => Plot.OrGap(data.Cells[first + position].Values[index]))]);
        }

        return new PlotFrame(frameAxis?.Labels[frame] ?? "", values);
    }

    private string Caption(int[] drawn)
    {
        var sentences = new List<string>();
        string[] onLog = [.. drawn.Where(IsLog).Select(index => data.Quantities[index].Title)];
        if (onLog.Length > 0)
        {
            sentences.Add($"{Words.List(onLog)} {(onLog.Length > 1 ? "are" : "is")} on a logarithmic scale.");
        }

        if (drawn.Any(index => IsLog(index) && Values(index).Min() <= 0))
        {
            sentences.Add("It cannot show the values of 0 or less.");
        }

        if (drawn.Any(index => ImplausibleF(index) is not null))
        {
            sentences.Add("An F above the dashed line takes nearly every fully selected fish each year.");
        }

        if (lines.Length < lineAxis?.Count)
        {
            sentences.Add($"Of the {Words.Count(lineAxis.Count)} lines, {lines.Length} are drawn.");
        }

        if (frames.Length < frameAxis?.Count)
        {
            sentences.Add($"Of the {Words.Count(frameAxis.Count)} values of {frameAxis.Name}, the slider has {frames.Length}.");
        }

        return string.Join(' ', sentences);
    }
}
