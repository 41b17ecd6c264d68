using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static Steepness.EarlyLifeParameters;

namespace Steepness;

/// <summary>Mass at the end of early life: given, or the growth curve's at age 0.</summary>
internal sealed class RecruitMass<T>
    where T : unmanaged, ILanes<T>
{
    private readonly LifeHistory<T> life;
    private readonly Growth<T>? growth;

    public RecruitMass(LifeHistory<T> life)
    {
        this.life = life;
        if (life.Stock.Has(EndGrams))
        {
            life.Require(EndGrams);
            return;
        }

        growth = new Growth<T>(life);
        if (life.Stock.Number(GrowthParameters.T0) >= 0)
        {
            throw new InputException(
                $"{life.Stock.Stated(GrowthParameters.T0)}, so the growth curve gives no mass at age 0. It must be below 0 years, " +
                $"or else give the mass at the end of early life as {EndGrams}.");
        }
    }

    [MethodImpl(AggressiveOptimization)]
    public T Grams() => growth is null ? life[EndGrams] : growth.Grams(growth.Length(0));
}

/// <summary>
/// Mortality summed over early life (Mangel et al. 2010, Eqs. 34 to 38). Wet mass grows exponentially, each day uses the
/// mass at its start, and a last part-day counts in proportion.
/// </summary>
internal sealed class EarlyLife<T>
    where T : unmanaged, ILanes<T>
{
    private readonly LifeHistory<T> life;
    private readonly RecruitMass<T>? recruit;

    public EarlyLife(LifeHistory<T> life)
    {
        this.life = life;
        if (life.Stock.OneOf(Survival, EggGrams) == Survival)
        {
            life.Require(Survival);
            return;
        }

        life.Require(IsMetabolic(life.Stock) && !life.Stock.Has(JuvenileIntercept) ? [Parameters.Temperature] : []);
        life.Require([.. OfDailyRates.Where(p => p != JuvenileRates)]);
        recruit = new RecruitMass<T>(life);
        var endGrams = LaneMath.Lane(recruit.Grams(), 0);
        if (life.Stock.Number(EggGrams) >= endGrams)
        {
            throw new InputException(
                $"{life.Stock.Stated(EggGrams)}; it must be below the mass at the end of early life, {Words.Number(endGrams)} grams.");
        }
    }

    public bool HasDailyRates => recruit is not null;

    /// <summary>Minus the log of the share of eggs that survive.</summary>
    [MethodImpl(AggressiveOptimization)]
    public T TotalMortality(DailyNoise<T> noise)
    {
        if (recruit is null)
        {
            return -T.Log(T.Min(life[Survival], 1));
        }

        var course = Course();
        var days = DayCount();
        noise.Extend(days);
        return Sum(course, life[Days], noise.LogRateFactors[..days], noise.SlopeFactors[..days]);
    }

    /// <summary>Wet mass and the mortality rate, without noise, on each day.</summary>
    public IEnumerable<(T WetGrams, T Rate)> DayByDay()
    {
        var course = Course();
        return Enumerable.Range(0, DayCount()).Select(day => (T.Exp(course.LogWet(day)), course.Rate(day, 0, 1)));
    }

    [MethodImpl(AggressiveOptimization | NoInlining)]
    private static T Sum(in DailyCourse course, T length, ReadOnlySpan<T> logRateFactors, ReadOnlySpan<T> slopeFactors)
    {
        T total = 0, day = 0;
        for (var i = 0; i < logRateFactors.Length; i++, day += 1)
        {
            var share = T.Min(T.Max(length - day, 0), 1);
            total = T.MultiplyAdd(course.Rate(day, logRateFactors[i], slopeFactors[i]), share, total);
        }

        return total;
    }

    [MethodImpl(AggressiveOptimization)]
    private int DayCount()
    {
        var longest = 0.0;
        for (var lane = 0; lane < T.Count; lane++)
        {
            longest = Math.Max(longest, LaneMath.Lane(life[Days], lane));
        }

        return (int)Math.Ceiling(longest);
    }

    [MethodImpl(AggressiveOptimization)]
    private DailyCourse Course()
    {
        var logEgg = LogOf(life[EggGrams]);
        return new DailyCourse(
            logEgg,
            (LogOf(recruit!.Grams()) - logEgg) / life[Days],
            LogOf(life[JuvenileGrams]),
            new Stage(LogOf(life[DryFraction]), LogOf(life[LarvalIntercept]), life[LarvalSlope]),
            new Stage(LogOf(life[JuvenileDryFraction]), LogOf(life[JuvenileIntercept]), life[JuvenileSlope]));
    }

    [MethodImpl(AggressiveOptimization | NoInlining)]
    private static T LogOf(T value) => T.Log(T.Max(value, LaneMath.Tiny));

    private readonly record struct Stage(T LogDryFraction, T LogIntercept, T Slope);

    private readonly record struct DailyCourse(T LogEgg, T GrowthRate, T LogJuvenile, Stage Larva, Stage Juvenile)
    {
        [MethodImpl(AggressiveInlining)]
        public T LogWet(T day) => T.MultiplyAdd(GrowthRate, day, LogEgg);

        [MethodImpl(AggressiveInlining)]
        public T Rate(T day, T logRateFactor, T slopeFactor)
        {
            var logWet = LogWet(day);
            var isLarva = logWet < LogJuvenile;
            var logDry = logWet + T.Select(isLarva, Larva.LogDryFraction, Juvenile.LogDryFraction);
            var slope = T.Select(isLarva, Larva.Slope, Juvenile.Slope) * slopeFactor;
            var logIntercept = T.Select(isLarva, Larva.LogIntercept, Juvenile.LogIntercept) + logRateFactor;
            return T.Exp(T.MultiplyAdd(slope, logDry, logIntercept));
        }
    }
}
