using MathNet.Numerics.RootFinding;

namespace Steepness;

/// <summary>Roots in one dimension, to the precision of a double. For peaks, see <see cref="PeakSearch"/>.</summary>
internal static class Solve
{
    private const int MostSteps = 300;
    private const double LargestDoubling = 1e200;

    /// <summary>The root between two points where the function's signs differ, by Brent's method.</summary>
    public static double Root(Func<double, double> function, double lower, double upper) =>
        Root(function, (lower, function(lower)), (upper, function(upper)));

    /// <summary>
    /// The one way to bracket a root: walk until the function is no longer positive, and solve within that last step.
    /// </summary>
    /// <param name="function">A function that is positive at the start.</param>
    /// <param name="start">Where the walk starts.</param>
    /// <param name="steps">The points to try, ever farther from the start on either side of it.</param>
    /// <returns>Null if the function is positive at every step.</returns>
    public static double? FirstRoot(Func<double, double> function, double start, IEnumerable<double> steps)
    {
        (double X, double Value)? last = null;
        foreach (var step in steps)
        {
            var far = (X: step, Value: function(step));
            if (far.Value <= 0)
            {
                var near = last ?? (start, function(start));
                return near.X < far.X ? Root(function, near, far) : Root(function, far, near);
            }

            last = far;
        }

        return null;
    }

    /// <summary>What <see cref="FirstRoot"/> finds on ascending steps, for a function that only falls, in fewer tries.</summary>
    public static double? OnlyRoot(Func<double, double> function, double start, ReadOnlySpan<double> steps)
    {
        var low = 0;
        var high = steps.Length;
        (double X, double Value)? near = null, far = null;
        while (low < high)
        {
            var middle = (low + high) / 2;
            var tried = (X: steps[middle], Value: function(steps[middle]));
            if (tried.Value <= 0)
            {
                high = middle;
                far = tried;
            }
            else
            {
                low = middle + 1;
                near = tried;
            }
        }

        return far is null ? null : Root(function, near ?? (start, function(start)), far.Value);
    }

    /// <summary>Steps for a root that may lie any distance above the start.</summary>
    public static IEnumerable<double> Doublings(double start)
    {
        for (var step = Math.Max(1, 2 * start); step < LargestDoubling; step *= 2)
        {
            yield return step;
        }
    }

    /// <summary>The root between two points at which the function is known already.</summary>
    private static double Root(Func<double, double> function, (double X, double Value) below, (double X, double Value) above)
    {
        var (lower, atLower) = below;
        var (upper, atUpper) = above;
        if (atLower == 0 || atUpper == 0)
        {
            return atLower == 0 ? lower : upper;
        }

        if (Math.Sign(atLower) == Math.Sign(atUpper))
        {
            throw new InvalidOperationException("The interval does not bracket a root.");
        }

        // Math.NET's accuracy is absolute, in both x and f(x), so ask for more than a double holds and keep the best try.
        var best = lower;
        var smallest = double.PositiveInfinity;
        double Watched(double x)
        {
            var atEnd = x == lower ? atLower : atUpper;
            var value = x == lower || x == upper ? atEnd : function(x);
            if (Math.Abs(value) <= smallest)
            {
                best = x;
                smallest = Math.Abs(value);
            }

            return value;
        }

        return Brent.TryFindRoot(Watched, lower, upper, LaneMath.Tiny, MostSteps, out var root) ? root : best;
    }
}
