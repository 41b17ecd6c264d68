using MathNet.Numerics.RootFinding;

namespace Steepness;

/// <summary>Roots in one dimension, to the precision of a double. For peaks, see <see cref="LogSearch"/> and <see cref="GridSearch"/>.</summary>
internal static class Solve
{
    /// <summary>The root between two points where the function's signs differ, by Brent's method.</summary>
    public static double Root(Func<double, double> function, double lower, double upper)
    {
        double atLower = function(lower), atUpper = function(upper);
        if (atLower == 0 || atUpper == 0)
        {
            return atLower == 0 ? lower : upper;
        }

        // Math.NET's accuracy is absolute, in both x and f(x), so ask for more than a double holds and take its last bracket.
        var (best, smallest) = (lower, double.PositiveInfinity);
        double Watched(double x)
        {
            var value = function(x);
            (best, smallest) = Math.Abs(value) <= smallest ? (x, Math.Abs(value)) : (best, smallest);
            return value;
        }

        if (Math.Sign(atLower) == Math.Sign(atUpper))
        {
            throw new InvalidOperationException("The interval does not bracket a root.");
        }

        return Brent.TryFindRoot(Watched, lower, upper, LaneMath.Tiny, 300, out var root) ? root : best;
    }

    /// <summary>The root of a function that is positive at <paramref name="start"/>, found by doubling; null if it stays positive.</summary>
    public static double? RootAbove(Func<double, double> function, double start)
    {
        for (double lower = start, upper = Math.Max(1, 2 * start); upper < 1e200; lower = upper, upper *= 2)
        {
            if (function(upper) <= 0)
            {
                return Root(function, lower, upper);
            }
        }

        return null;
    }
}
