using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Steepness;

/// <summary>
/// Equilibrium yield against F, and its global maximum. A ladder of F, evaluated a vector at a time, brackets every
/// peak by the sign of the exact slope; the peaks that could be the highest are then solved. Nothing is allocated.
/// </summary>
internal readonly struct YieldCurve(Cohort cohort, Recruitment form, double replacement)
{
    /// <summary>Fishing mortalities of the most exposed fish, in steps of √2 from 0.0055 to a million a year.</summary>
    public static readonly double[] Ladder = [.. Enumerable.Range(-15, 56).Select(step => Math.Pow(2, step / 2.0))];

    // The solver converges faster than linearly, so the error left after a step this small is near rounding.
    private const double LastStep = 1e-9;

    // A peak must stand above the far end of the curve by more than rounding error.
    private const double Prominence = 1e-9;

    private readonly double unfished = cohort.At<Scalar>(0).Spawning.Value;

    /// <summary>The F of greatest yield; null when yield only rises towards a limit.</summary>
    public double? Maximum() => Vector512.IsHardwareAccelerated ? Maximum<WideLanes>() : Maximum<NativeLanes>();

    /// <summary>A number that is below zero where yield falls with F by more than rounding error.</summary>
    public double Rise(double f) => (f > 0 ? At(f).Slope : 1) + Prominence;

    /// <summary>The spawning potential ratio at an F.</summary>
    public double Spr(double f) => cohort.At<Scalar>(f).Spawning.Value / unfished;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double? Maximum<T>()
        where T : unmanaged, ILanes<T>
    {
        Span<Point> points = stackalloc Point[Ladder.Length + 1];
        points = points[..Climb<T>(points)];
        var highest = 0.0;
        foreach (var point in points)
        {
            highest = Math.Max(highest, point.Yield);
        }

        Point best = default;
        for (var i = 1; i < points.Length; i++)
        {
            if (points[i - 1].Slope > 0 && points[i].Slope <= 0 && (i == 1 || points[i - 1].Ceiling >= highest || points[i].Yield >= highest))
            {
                var peak = Peak(points[i - 1], points[i]);
                best = peak.Yield > best.Yield ? peak : best;
            }
        }

        return best.Yield > points[^1].Yield * (1 + Prominence) ? best.F : null;
    }

    /// <summary>Evaluates F = 0 and the ladder, up to the first rung at which the stock has crashed, and returns how many points that makes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Climb<T>(Span<Point> points)
        where T : unmanaged, ILanes<T>
    {
        var (count, scale) = (1, 1 / cohort.PeakSelectivity);
        points[0] = new(0, 0, form.Compensation(replacement), form.Compensation(replacement));
        foreach (var rungs in MemoryMarshal.Cast<double, T>(Ladder))
        {
            var f = rungs * scale;
            var (spawning, spawningSlope, yield, yieldSlope, _) = cohort.At(f);
            for (var lane = 0; lane < T.Count; lane++)
            {
                var point = points[count++] = Combine(
                    LaneMath.Lane(f, lane), LaneMath.Lane(spawning, lane), LaneMath.Lane(spawningSlope, lane), LaneMath.Lane(yield, lane),
                        LaneMath.Lane(yieldSlope, lane));
                if (point.Yield == 0)
                {
                    return count;
                }
            }
        }

        return count;
    }

    /// <summary>The zero of the slope between a rising and a falling point, by Anderson and Björck's false position.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Point Peak(Point rising, Point falling)
    {
        const int patience = 20;
        var (kept, keptSlope, last) = (rising.F, rising.Slope, falling);
        for (var step = 0; ; step++)
        {
            var f = step < patience ? last.F - (last.Slope * (last.F - kept) / (last.Slope - keptSlope)) : (last.F + kept) / 2;
            if (step > 0 && Math.Abs(f - last.F) <= LastStep * f)
            {
                return last with { F = f };
            }

            var next = At(f);
            var shrink = 1 - (next.Slope / last.Slope);
            (kept, keptSlope) = next.Slope > 0 != last.Slope > 0 ? (last.F, last.Slope) : (kept, keptSlope * (shrink > 0 ? shrink : 0.5));
            last = next;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Point At(double f)
    {
        var (spawning, spawningSlope, yield, yieldSlope, _) = cohort.At<Scalar>(f);
        return Combine(f, spawning.Value, spawningSlope.Value, yield.Value, yieldSlope.Value);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Point Combine(double f, double spawning, double spawningSlope, double yield, double yieldSlope)
    {
        var spr = Math.Max(spawning / unfished, LaneMath.Tiny);
        var sprElasticity = spawning > 0 ? f * spawningSlope / spawning : -1;
        if (replacement * spr <= 1 || yield <= 0 || (spawning <= 0 && double.IsFinite(replacement)))
        {
            return new(f, 0, sprElasticity < 0 ? sprElasticity : -1, 0);
        }

        var compensation = form.Compensation(replacement * spr);
        var slope = (compensation * f * yieldSlope / yield) + ((1 - compensation) * sprElasticity);
        return new(f, yield * form.DepletionAt(replacement, spr) / spr, slope, compensation);
    }

    /// <param name="F">Fishing mortality.</param>
    /// <param name="Yield">Yield per unfished recruit.</param>
    /// <param name="Slope">d ln Y/d ln F times the compensation, which keeps it finite where the stock crashes.</param>
    /// <param name="Compensation">See <see cref="Recruitment.Compensation"/>.</param>
    private readonly record struct Point(double F, double Yield, double Slope, double Compensation)
    {
        /// <summary>More than yield reaches before the next rung: its tangent carried three rungs on, and 1% to spare.</summary>
        public double Ceiling => Yield * Math.Exp(0.01 + (Slope / Compensation));
    }
}
