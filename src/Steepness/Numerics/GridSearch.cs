namespace Steepness;

/// <summary>Searches in one dimension that start from a grid, because a likelihood may have several peaks or none inside its range.</summary>
internal static class GridSearch
{
    private const double Tolerance = 1e-5, Step = 1e-4;
    private static readonly double Golden = (Math.Sqrt(5) - 1) / 2;

    /// <summary>Where a function is least: the best point of an ascending grid, refined by golden sections between its neighbours and then one Newton step.</summary>
    /// <remarks>Unlike Math.NET's minimisers, this never leaves the grid's range and accepts infinite values.</remarks>
    public static double Least(Func<double, double> function, IReadOnlyList<double> grid)
    {
        var (index, least) = grid.Select((x, i) => (Index: i, Value: function(x))).MinBy(point => point.Value);
        double lower = grid[Math.Max(index - 1, 0)], upper = grid[Math.Min(index + 1, grid.Count - 1)];
        double left = upper - (Golden * (upper - lower)), right = lower + (Golden * (upper - lower));
        double atLeft = function(left), atRight = function(right);
        while (upper - lower > Tolerance)
        {
            if (atLeft < atRight || (atLeft == atRight && grid[index] <= right))
            {
                (upper, right, atRight) = (right, left, atLeft);
                left = upper - (Golden * (upper - lower));
                atLeft = function(left);
            }
            else
            {
                (lower, left, atLeft) = (left, right, atRight);
                right = lower + (Golden * (upper - lower));
                atRight = function(right);
            }
        }

        // Comparing values finds a minimum to only half the digits of a double; the slope finds the rest.
        var (best, atBest) = atLeft < least ? (left, atLeft) : (grid[index], least);
        if (best - Step < grid[0] || best + Step > grid[^1])
        {
            return best;
        }

        double below = function(best - Step), above = function(best + Step), curvature = below + above - (2 * atBest);
        return double.IsFinite(curvature) && Math.Abs(above - below) < curvature ? best - (Step * (above - below) / (2 * curvature)) : best;
    }

    /// <summary>The least and greatest x at which a function is at most a level. It must be so at <paramref name="inside"/>.</summary>
    public static Stretch Under(double level, Func<double, double> function, IReadOnlyList<double> grid, double inside)
    {
        double[] points = [.. grid.Append(inside).Distinct().Order()];
        int first = Array.FindIndex(points, x => function(x) <= level), last = Array.FindLastIndex(points, x => function(x) <= level);
        double Crossing(int index) => Solve.Root(x => function(x) - level, points[index], points[index + 1]);
        return new Stretch(
            first == 0 ? new End(points[0], IsOpen: true) : new End(Crossing(first - 1)),
            last == points.Length - 1 ? new End(points[^1], IsOpen: true) : new End(Crossing(last)));
    }
}

/// <summary>An end of a range. An open one is only where the search stopped, and is never reported as a value.</summary>
internal readonly record struct End(double Value, bool IsOpen = false);

internal readonly record struct Stretch(End Lower, End Upper)
{
    /// <summary>Evenly spaced points from end to end, and one more that is known to be inside.</summary>
    public double[] Grid(double inside) => [.. MathNet.Numerics.Generate.LinearSpaced(13, Lower.Value, Upper.Value).Append(inside).Order()];
}
