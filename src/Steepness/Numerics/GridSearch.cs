namespace Steepness;

/// <summary>
/// <see cref="Solve"/> and <see cref="PeakSearch"/> from an ascending grid, because a likelihood may have several peaks
/// or none inside its range.
/// </summary>
internal static class GridSearch
{
    private const double Tolerance = 1e-5;
    private const double Step = 1e-4;

    /// <summary>Where a function is least: the best point of the grid, refined between its neighbours.</summary>
    public static double Least(Func<double, double> function, IReadOnlyList<double> grid)
    {
        var (index, least) = grid.Select(function).Index().MinBy(point => point.Item);
        var lower = grid[Math.Max(index - 1, 0)];
        var upper = grid[Math.Min(index + 1, grid.Count - 1)];
        var best = PeakSearch.Climb(x => -function(x), new Probe(grid[index], -least), lower, upper, Tolerance);
        var isAtEnd = best.At - Step < grid[0] || best.At + Step > grid[^1];
        return isAtEnd ? best.At : NewtonStep(function, best.At, -best.Height);
    }

    /// <summary>The least and greatest x at which a function is at most a level. It must be so at <paramref name="inside"/>.</summary>
    public static Stretch Under(double level, Func<double, double> function, IReadOnlyList<double> grid, double inside)
    {
        double Excess(double x) => function(x) - level;
        End FirstUnder(double[] points)
        {
            if (Excess(points[0]) <= 0)
            {
                return new End(points[0], IsOpen: true);
            }

            return new End(Solve.FirstRoot(Excess, points[0], points.Skip(1))!.Value);
        }

        double[] ascending = [.. grid.Append(inside).Distinct().Order()];
        return new Stretch(FirstUnder(ascending), FirstUnder([.. ascending.Reverse()]));
    }

    /// <summary>Comparing values finds a minimum to only half the digits of a double; the slope finds the rest.</summary>
    private static double NewtonStep(Func<double, double> function, double x, double value)
    {
        var below = function(x - Step);
        var above = function(x + Step);
        var curvature = below + above - (2 * value);
        var isSmoothMinimum = double.IsFinite(curvature) && Math.Abs(above - below) < curvature;
        return isSmoothMinimum ? x - (Step * (above - below) / (2 * curvature)) : x;
    }
}

/// <summary>An end of a range. An open one is only where the search stopped, and is never reported as a value.</summary>
internal readonly record struct End(double Value, bool IsOpen = false);

internal readonly record struct Stretch(End Lower, End Upper)
{
    /// <summary>Evenly spaced points from end to end, and one more that is known to be inside.</summary>
    public double[] Grid(double inside) => [.. MathNet.Numerics.Generate.LinearSpaced(13, Lower.Value, Upper.Value).Append(inside).Order()];
}
