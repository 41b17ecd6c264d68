namespace Steepness.Scripting;

/// <summary>A sweep's panels: the first axis along x, a line for each value of the second, and a slider over the third.</summary>
internal sealed class SweepCharts
{
    private const int MostLines = 100, MostFrames = 200, LongestTitle = 36;

    // On a linear axis, half of the values would then lie in its lowest twentieth.
    private const double LogAboveRatio = 20;

    private static readonly string[] OfSteepness = ["steepness", "median", "q10", "q90", "mean"];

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
        lineAxis = display.IsOverlay ? null : result.Axes.ElementAtOrDefault(1);
        frameAxis = result.Axes.ElementAtOrDefault(display.IsOverlay ? 1 : 2);
        alongX = [.. Enumerable.Range(0, x.Count).OrderBy(position => x.Values[position])];
        lines = Spacing.Evenly(lineAxis?.Count ?? 1, MostLines);
        frames = Spacing.Evenly(frameAxis?.Count ?? 1, MostFrames);
    }

    public IEnumerable<Figure> Figures()
    {
        int[] shown = [.. display.Keys.Select(data.IndexOf)];
        var groups = display.IsOverlay ? [shown] : shown.Chunk(1);
        Content[] contents = [.. groups.Select(ContentOf).Where(content => content.Sorted.Length > 0)];
        if (contents.Length == 0)
        {
            return [];
        }

        if (display.HasPanels)
        {
            return contents.Select(content => new Figure(Caption([content]), frames.Select(frame => OneFrame(content, frame))));
        }

        var against = contents.Length == 1 ? $" against {x.Input.Phrase}" : "";
        return [new Figure(Caption(contents), contents.Select(content => Panel(content, content.Title + against, frames)))];
    }

    private Content ContentOf(int[] indexes)
    {
        var values = data.Cells.SelectMany(cell => indexes.Select(index => cell.Values[index]));
        double[] sorted = [.. values.Where(value => value.HasValue).Select(value => value.Value).Order()];
        var title = display.IsOverlay ? display.OverlayTitle ?? SharedTitle(indexes) : data.Quantities[indexes[0]].Title;
        var implausible = data.Cells.Where(cell => indexes.Any(index => data.IsReferenceF(index) && cell.IsImplausible(index)));
        return new Content(indexes, title, sorted, IsLog(sorted), implausible.Min(cell => cell.ImplausibleF));
    }

    private bool IsSteepness(int[] indexes) => indexes.All(index => OfSteepness.Contains(data.Quantities[index].Key));

    /// <summary>A name for several quantities that fits an axis. The legend has their own.</summary>
    private string SharedTitle(int[] indexes)
    {
        if (IsSteepness(indexes))
        {
            return "Steepness";
        }

        if (indexes.All(data.IsReferenceF))
        {
            return "F";
        }

        var titles = Words.List(indexes.Select(index => data.Quantities[index].Title));
        return titles.Length <= LongestTitle ? titles : "Value";
    }

    private bool IsLog(double[] sorted) => display.Scale == SweepScale.Auto
        ? sorted.Length > 0 && sorted[0] > 0 && sorted[^1] > LogAboveRatio * sorted[(sorted.Length - 1) / 2]
        : display.Scale == SweepScale.Log;

    private Plot OneFrame(Content content, int frame)
    {
        var title = $"{frameAxis!.Input.AxisTitle}: {frameAxis.Labels[frame]}";
        return Panel(content, title, [frame]).YCovers(content.Sorted);
    }

    private Plot Panel(Content content, string title, int[] shownFrames)
    {
        var quantity = data.Quantities[content.Indexes[0]] with { Title = content.Title };
        var plot = new Plot(title, x.Input.AxisTitle, quantity.AxisTitle).Legend(lineAxis?.Input.AxisTitle ?? "");
        plot = content.IsLog ? plot.LogY() : plot.FromZero();
        if (x.IsLog)
        {
            plot = plot.LogX();
        }

        if (content.ImplausibleF is { } limit)
        {
            plot = plot.AtY(limit);
        }

        double[] xs = [.. alongX.Select(position => x.Values[position])];
        var names = lineAxis is null
            ? content.Indexes.Select(index => data.Quantities[index].Title)
            : lines.Select(line => lineAxis.Labels[line]);
        PlotFrame[] plotFrames = [.. shownFrames.Select(frame => Frame(content, frame))];
        plot = plot.XCovers(xs).Family(xs, [.. names], plotFrames, frameAxis?.Input.AxisTitle ?? "");

        return IsSteepness(content.Indexes) && data.Subject.LifeHistoryForm(data.WholeGrid) is { } form
            ? RealStocksView.WithBand(plot, form, xs[0], xs[^1])
            : plot;
    }

    private PlotFrame Frame(Content content, int frame)
    {
        var values = new List<double[]>();
        foreach (var index in content.Indexes)
        {
            foreach (var line in lines)
            {
                var first = x.Count * (line + (frame * (lineAxis?.Count ?? 1)));
                values.Add([.. alongX.Select(position => Plot.OrGap(data.Cells[first + position].Values[index]))]);
            }
        }

        return new PlotFrame(frameAxis?.Labels[frame] ?? "", values);
    }

    private string Caption(Content[] contents)
    {
        var sentences = new List<string>();
        Content[] onLog = [.. contents.Where(content => content.IsLog)];
        if (onLog.Length > 0)
        {
            sentences.Add($"The scale of {Words.List(onLog.Select(content => content.Title))} is logarithmic.");
        }

        if (onLog.Any(content => content.Sorted[0] <= 0))
        {
            sentences.Add("It cannot show the values of 0 or less.");
        }

        if (contents.Any(content => content.ImplausibleF is not null))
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

    /// <summary>What one y axis shows.</summary>
    /// <param name="Indexes">Its quantities; several only in an overlay.</param>
    /// <param name="Title">Their name.</param>
    /// <param name="Sorted">All their values, ascending.</param>
    /// <param name="IsLog">Whether the axis is logarithmic.</param>
    /// <param name="ImplausibleF">The F that takes nearly every selected fish in a year, if they pass it.</param>
    private sealed record Content(int[] Indexes, string Title, double[] Sorted, bool IsLog, double? ImplausibleF);
}
