using MathNet.Numerics;
using MathNet.Numerics.Statistics;

namespace Steepness;

/// <summary>A global search over the density of <see cref="FormLikelihood"/>, from a grid that reaches the curve's limits.</summary>
internal abstract class DensitySearch
{
    /// <summary>This far beyond the data, a curve is within 2e-9 of its limit.</summary>
    protected const double Margin = 20;

    public abstract double[] Grid { get; }

    public abstract double Least(Func<double, double> function);

    /// <summary>Where a function is least over a stretch. It may be infinite anywhere but at <paramref name="inside"/>.</summary>
    public abstract double LeastWithin(Func<double, double> function, Stretch stretch, double inside);
}

/// <summary>For smooth curves. The grid is fine where the curve bends within the data, and coarse out to its limits.</summary>
internal sealed class SmoothSearch : DensitySearch
{
    private static readonly double[] Tail = [4, 5, 6, 8, 11, 15, Margin];

    public SmoothSearch(LogSeries series, Recruitment form)
    {
        var power = 1 / (form.Shape ?? 1);
        var isRicker = form == Recruitment.Ricker;
        var from = -power * series.Spawners.Max();
        var to = isRicker ? SteepestRicker(series) : -power * series.Spawners.Min();
        var core = Generate.LinearSpaced(Math.Min((int)(2 * (to - from + 6)) + 2, 200), from - 3, to + 3);
        var below = Tail.Reverse().Select(step => from - step);
        var above = isRicker ? [] : Tail.Select(step => to + step);
        Grid = [.. below, .. core, .. above];
    }

    public override double[] Grid { get; }

    public override double Least(Func<double, double> function) => GridSearch.Least(function, Grid);

    public override double LeastWithin(Func<double, double> function, Stretch stretch, double inside) =>
        GridSearch.Least(function, stretch.Grid(inside));

    /// <summary>Ricker's fit is a regression, and no slope this steep is within any interval.</summary>
    private static double SteepestRicker(LogSeries series)
    {
        var spread = series.Spawners.Select(Math.Exp).StandardDeviation();
        return Math.Log(10 * (1 + series.RecruitsPerSpawner.StandardDeviation()) / spread);
    }
}

/// <summary>
/// For the hockey stick. Its sum of squares has a kink wherever the breakpoint passes a pair's spawners, and may have a
/// minimum between any two kinks. The grid holds every kink and every such minimum, so it holds the global one.
/// </summary>
internal sealed class KinkedSearch : DensitySearch
{
    // Other functions of the density, such as the reach of α, are refined in this many of the grid's steps.
    private const int StepsRefined = 24;

    public KinkedSearch(LogSeries series, Func<double, double> squares)
    {
        double[] kinks = [.. series.Spawners.Select(log => -log).Distinct().Order()];
        var points = new SortedSet<double>(kinks) { kinks[0] - Margin, kinks[^1] + Margin };
        for (var i = 1; i < kinks.Length; i++)
        {
            Work.Checkpoint("fit of the hockey stick", (double)i / kinks.Length);
            points.Add(GridSearch.Least(squares, [kinks[i - 1], kinks[i]]));
        }

        Grid = [.. points];
    }

    public override double[] Grid { get; }

    public override double Least(Func<double, double> function) => Least(function, Grid);

    public override double LeastWithin(Func<double, double> function, Stretch stretch, double inside)
    {
        var within = Grid.Where(point => point > stretch.Lower.Value && point < stretch.Upper.Value);
        var points = new SortedSet<double>(within) { stretch.Lower.Value, inside, stretch.Upper.Value };
        return points.Count == 1 ? inside : Least(function, [.. points]);
    }

    private static double Least(Func<double, double> function, double[] points)
    {
        var values = Generate.Map(points, function);
        var lowestSteps = Enumerable.Range(1, points.Length - 1)
            .OrderBy(end => Math.Min(values[end - 1], values[end]))
            .Take(StepsRefined);
        return lowestSteps.Select(end => GridSearch.Least(function, [points[end - 1], points[end]])).MinBy(function);
    }
}
