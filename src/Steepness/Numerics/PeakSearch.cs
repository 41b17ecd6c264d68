namespace Steepness;

/// <summary>A place, and the value of a function there.</summary>
internal readonly record struct Probe(double At, double Height);

/// <summary>
/// The one search for a peak: golden sections (Kiefer 1953) about the best point so far, which a flat stretch on either
/// side cannot mislead. Unlike Math.NET's minimisers, it never leaves its range and accepts infinite values.
/// </summary>
internal static class PeakSearch
{
    private const double GoldenShare = 0.3819660112501051;

    /// <summary>The top of a function with one hump in a range. It is never lower than the start.</summary>
    /// <param name="function">The function.</param>
    /// <param name="start">The best point known, which may be an end of the range.</param>
    /// <param name="lower">The lower end of the range.</param>
    /// <param name="upper">The upper end.</param>
    /// <param name="tolerance">The width to which the range is narrowed.</param>
    /// <param name="firstStep">How far the first probe may go. The limit doubles, so a vast range is tried near the start first.</param>
    public static Probe Climb(
        Func<double, double> function, Probe start, double lower, double upper, double tolerance,
        double firstStep = double.PositiveInfinity)
    {
        var best = start;
        for (var step = firstStep; upper - lower > tolerance; step *= 2)
        {
            var fartherEnd = upper - best.At > best.At - lower ? upper : lower;
            var at = best.At + Math.Clamp(GoldenShare * (fartherEnd - best.At), -step, step);
            var probe = new Probe(at, function(at));
            var worse = probe;
            if (probe.Height > best.Height)
            {
                worse = best;
                best = probe;
            }

            if (worse.At < best.At)
            {
                lower = worse.At;
            }
            else
            {
                upper = worse.At;
            }
        }

        return best;
    }
}
