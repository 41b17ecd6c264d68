namespace Steepness;

/// <summary>
/// <see cref="Solve"/> and <see cref="PeakSearch"/> on a logarithmic scale, because an Allee threshold can lie hundreds
/// of orders of magnitude below the equilibrium.
/// </summary>
internal static class LogSearch
{
    /// <summary>How many times larger or smaller than its start a search may go.</summary>
    public const double Reach = 1e280;

    private const double FirstStep = 0.5;
    private const double PeakTolerance = 1e-10;

    /// <summary>Where a ratio falls to 1 on the way from one point to another; null if it stays above 1.</summary>
    public static double? Crossing(Func<double, double> ratio, double from, double to)
    {
        // Bounded, so that a ratio of zero or infinity does the root finder no harm.
        double Excess(double log) => Math.Tanh(Math.Log(ratio(from * Math.Exp(log))));
        if (Excess(0) <= 0)
        {
            return from;
        }

        var root = Solve.FirstRoot(Excess, 0, WideningSteps(Math.Log(to / from)));
        return root is null ? null : from * Math.Exp(root.Value);
    }

    /// <summary>The top of a function with one hump. Its height has the precision of a double, and its place half the digits.</summary>
    public static Probe Peak(Func<double, double> function, double start) =>
        Peak(function, start, start / Reach, start * Reach);

    /// <summary>The same, between two limits. The lower may be 0.</summary>
    public static Probe Peak(Func<double, double> function, double start, double lower, double upper)
    {
        double AtLog(double log) => function(start * Math.Exp(log));
        var logLower = Math.Log(Math.Max(lower / start, 1 / Reach));
        var logUpper = Math.Log(upper / start);
        var top = PeakSearch.Climb(AtLog, new Probe(0, function(start)), logLower, logUpper, PeakTolerance, FirstStep);
        return top with { At = start * Math.Exp(top.At) };
    }

    /// <summary>From 0 to an end on either side of it, each step twice as long as the last.</summary>
    private static IEnumerable<double> WideningSteps(double end)
    {
        var reached = 0.0;
        for (var step = FirstStep; reached != end; step *= 2)
        {
            reached = Math.Clamp(end, reached - step, reached + step);
            yield return reached;
        }
    }
}
