namespace Steepness;

/// <summary>Searches on a logarithmic scale, because an Allee threshold can lie hundreds of orders of magnitude below the equilibrium.</summary>
internal static class LogSearch
{
    /// <summary>How many times larger or smaller than its start a search may go.</summary>
    public const double Reach = 1e280;

    private const double FirstStep = 0.5, GoldenShare = 0.3819660112501051, PeakTolerance = 1e-10;

    /// <summary>Where a ratio falls to 1 on the way from one point to another; null if it stays above 1.</summary>
    public static double? Crossing(Func<double, double> ratio, double from, double to)
    {
        // Bounded, so that a ratio of zero or infinity does the root finder no harm.
        double Excess(double log) => Math.Tanh(Math.Log(ratio(from * Math.Exp(log))));
        if (Excess(0) <= 0)
        {
            return from;
        }

        var end = Math.Log(to / from);
        for (double near = 0, step = FirstStep; near != end; step *= 2)
        {
            var far = Math.Clamp(end, near - step, near + step);
            if (Excess(far) <= 0)
            {
                return from * Math.Exp(Solve.Root(Excess, Math.Min(near, far), Math.Max(near, far)));
            }

            near = far;
        }

        return null;
    }

    /// <summary>The top of a function with one hump. Its height has the precision of a double, and its place half as many digits.</summary>
    public static (double At, double Height) Peak(Func<double, double> function, double start) => Peak(function, start, start / Reach, start * Reach);

    /// <summary>Golden-section search about the best point so far, which a stretch of zeros on either side cannot mislead.</summary>
    public static (double At, double Height) Peak(Func<double, double> function, double start, double lower, double upper)
    {
        double left = Math.Log(Math.Max(lower / start, 1 / Reach)), right = Math.Log(upper / start), best = 0, height = function(start);
        for (var step = FirstStep; right - left > PeakTolerance; step *= 2)
        {
            var room = right - best > best - left ? right - best : left - best;
            var probe = best + Math.Clamp(GoldenShare * room, -step, step);
            var value = function(start * Math.Exp(probe));
            if (value > height)
            {
                (left, right) = probe > best ? (best, right) : (left, best);
                (best, height) = (probe, value);
            }
            else
            {
                (left, right) = probe > best ? (left, probe) : (probe, right);
            }
        }

        return (start * Math.Exp(best), height);
    }
}
