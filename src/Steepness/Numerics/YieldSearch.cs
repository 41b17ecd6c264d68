using System.Runtime.CompilerServices;

namespace Steepness;

/// <summary>A point on a curve of yield against fishing effort.</summary>
/// <param name="F">The effort.</param>
/// <param name="Yield">The yield; 0 once the stock has crashed.</param>
/// <param name="Slope">Any smooth measure with the sign of the slope. It is negative once the stock has crashed.</param>
/// <param name="Damping">That measure over d ln Y/d ln F, or 0 where that is not known.</param>
internal readonly record struct YieldPoint(double F, double Yield, double Slope, double Damping = 0)
{
    /// <summary>More than yield reaches before the next rung: its tangent carried three rungs on, and 1% to spare.</summary>
    public double Ceiling => Yield * Math.Exp(0.01 + (Slope / Damping));
}

/// <summary>Equilibrium yield against fishing effort, rising from none.</summary>
internal interface IYieldCurve
{
    YieldPoint At(double f);

    /// <summary>Evaluates no effort and then the ladder, up to the first rung with no yield, and returns how many points that makes.</summary>
    int Climb(Span<YieldPoint> points);
}

/// <summary>
/// The one search for maximum yield. A ladder of efforts brackets every peak by the sign of the slope,
/// and the peaks that could be the highest are then solved. It allocates nothing.
/// </summary>
internal static class YieldSearch
{
    /// <summary>A peak must stand above the far end of the curve by more than rounding error.</summary>
    public const double Prominence = 1e-9;

    /// <summary>Fishing mortalities of the most exposed fish, in steps of √2 from 0.0055 to a million a year.</summary>
    public static readonly double[] Ladder = [.. Enumerable.Range(-15, 56).Select(step => Math.Pow(2, step / 2.0))];

    // The solver converges faster than linearly, so the error left after a step this small is near rounding.
    private const double LastStep = 1e-9;
    private const int StepsBeforeHalving = 20, MostSteps = 200;

    /// <summary>The effort of greatest yield; null when yield only rises towards a limit, or there is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double? Maximum<TCurve>(in TCurve curve)
        where TCurve : struct, IYieldCurve
    {
        Span<YieldPoint> points = stackalloc YieldPoint[Ladder.Length + 1];
        points = points[..curve.Climb(points)];
        var highest = 0.0;
        foreach (var point in points)
        {
            highest = Math.Max(highest, point.Yield);
        }

        YieldPoint best = default;
        for (var i = 1; i < points.Length; i++)
        {
            var holdsPeak = points[i - 1].Slope > 0 && points[i].Slope <= 0;
            if (holdsPeak && (i == 1 || points[i - 1].Ceiling >= highest || points[i].Yield >= highest))
            {
                var peak = Peak(curve, points[i - 1], points[i]);
                best = peak.Yield > best.Yield ? peak : best;
            }
        }

        return best.Yield > points[^1].Yield * (1 + Prominence) ? best.F : null;
    }

    /// <summary>The zero of the slope between a rising and a falling point, by Anderson and Björck's false position.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static YieldPoint Peak<TCurve>(in TCurve curve, YieldPoint rising, YieldPoint falling)
        where TCurve : struct, IYieldCurve
    {
        var kept = rising.F;
        var keptSlope = rising.Slope;
        var last = falling;
        for (var step = 0; step < MostSteps; step++)
        {
            var f = step < StepsBeforeHalving
                ? last.F - (last.Slope * (last.F - kept) / (last.Slope - keptSlope))
                : (last.F + kept) / 2;
            if (step > 0 && Math.Abs(f - last.F) <= LastStep * f)
            {
                // Under a hockey stick, yield can rise right up to the F at which it falls to nothing.
                return last.Yield > 0 ? last with { F = f } : rising;
            }

            var next = curve.At(f);
            if (next.Slope > 0 != last.Slope > 0)
            {
                kept = last.F;
                keptSlope = last.Slope;
            }
            else
            {
                var shrink = 1 - (next.Slope / last.Slope);
                keptSlope *= shrink > 0 ? shrink : 0.5;
            }

            rising = next.Slope > 0 ? next : rising;
            last = next;
        }

        return last.Yield > 0 ? last : rising;
    }
}
