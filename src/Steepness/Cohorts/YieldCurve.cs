using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Steepness;

/// <summary>A one-fleet cohort's equilibrium yield against F, with its exact slope. Its ladder is evaluated a vector at a time.</summary>
internal readonly struct YieldCurve(Cohort cohort, Recruitment form, double replacement)
{
    private readonly Cohort cohort = cohort;
    private readonly double unfished = cohort.At<Scalar>(0).Spawning.Value;

    /// <summary>The F of greatest yield; null when yield only rises towards a limit.</summary>
    public double? Maximum() => Vector512.IsHardwareAccelerated ? Maximum<WideLanes>() : Maximum<NativeLanes>();

    public double? Maximum<T>()
        where T : unmanaged, ILanes<T> => YieldSearch.Maximum(new InLanes<T>(this));

    /// <summary>A number that is below zero where yield falls with F by more than rounding error.</summary>
    public double Rise(double f) => (f > 0 ? At(f).Slope : 1) + YieldSearch.Prominence;

    /// <summary>The spawning potential ratio at an F.</summary>
    public double Spr(double f) => cohort.At<Scalar>(f).Spawning.Value / unfished;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Climb<T>(Span<YieldPoint> points)
        where T : unmanaged, ILanes<T>
    {
        var count = 1;
        var scale = 1 / cohort.PeakSelectivity;
        points[0] = new(0, 0, form.Compensation(replacement), form.Compensation(replacement));
        foreach (var rungs in MemoryMarshal.Cast<double, T>(YieldSearch.Ladder))
        {
            var f = rungs * scale;
            var (spawning, spawningSlope, yield, yieldSlope, _) = cohort.At(f);
            for (var lane = 0; lane < T.Count; lane++)
            {
                var point = Combine(
                    LaneMath.Lane(f, lane),
                    LaneMath.Lane(spawning, lane),
                    LaneMath.Lane(spawningSlope, lane),
                    LaneMath.Lane(yield, lane),
                    LaneMath.Lane(yieldSlope, lane));
                points[count++] = point;
                if (point.Yield == 0)
                {
                    return count;
                }
            }
        }

        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private YieldPoint At(double f)
    {
        var (spawning, spawningSlope, yield, yieldSlope, _) = cohort.At<Scalar>(f);
        return Combine(f, spawning.Value, spawningSlope.Value, yield.Value, yieldSlope.Value);
    }

    /// <summary>Yield per unfished recruit. Its slope is d ln Y/d ln F times the compensation, which keeps it finite where the stock crashes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private YieldPoint Combine(double f, double spawning, double spawningSlope, double yield, double yieldSlope)
    {
        var spr = Math.Max(spawning / unfished, LaneMath.Tiny);
        var sprElasticity = spawning > 0 ? f * spawningSlope / spawning : -1;
        if (replacement * spr <= 1 || yield <= 0 || (spawning <= 0 && double.IsFinite(replacement)))
        {
            return new(f, 0, sprElasticity < 0 ? sprElasticity : -1);
        }

        var compensation = form.Compensation(replacement * spr);
        var slope = (compensation * f * yieldSlope / yield) + ((1 - compensation) * sprElasticity);
        return new(f, yield * form.DepletionAt(replacement, spr) / spr, slope, compensation);
    }

    private readonly struct InLanes<T>(YieldCurve curve) : IYieldCurve
        where T : unmanaged, ILanes<T>
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public YieldPoint At(double f) => curve.At(f);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public int Climb(Span<YieldPoint> points) => curve.Climb<T>(points);
    }
}
