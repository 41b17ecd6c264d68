using System.Runtime.CompilerServices;
using static Steepness.SpawningParameters;

namespace Steepness;

internal static class SpawningParameters
{
    public static readonly Parameter EggsPerGram = new(
        "spawning.eggs_per_gram", "eggs per gram", "batch fecundity in proportion to mass", Bounds.Positive)
    {
        Variation = Variation.WithCommonCv,
    };

    public static readonly Parameter EggsPerCm = new(
        "spawning.eggs_per_cm", "eggs per cm", "slope of batch fecundity on length", Bounds.Positive)
    {
        Variation = Variation.WithCommonCv,
    };

    public static readonly Parameter EggsIntercept = new(
        "spawning.eggs_intercept", "eggs", "intercept of batch fecundity on length")
    {
        Variation = Variation.WithCommonCv,
    };

    public static readonly Parameter EggsA = new(
        "spawning.eggs_a", "eggs", "coefficient in eggs a batch = a × cm^b", Bounds.Positive)
    {
        Variation = Variation.WithCommonCv,
    };

    public static readonly Parameter EggsB = new(
        "spawning.eggs_b", "", "exponent in eggs a batch = a × cm^b", Bounds.Between(0, 10))
    {
        Variation = Variation.WithCommonCv,
    };

    public static readonly Parameter IntervalDays = new(
        "spawning.interval_days", "days", "time between batches", Bounds.Positive)
    {
        Variation = Variation.WithCommonCv,
    };

    public static readonly Parameter SeasonDays = new(
        "spawning.season_days", "days", "length of the spawning season", Bounds.Above(0).AtMost(366))
    {
        Variation = Variation.WithCommonCv,
    };

    public static readonly Parameter YearFraction = new(
        "spawning.year_fraction", "", "share of a year's mortality that comes before spawning", Bounds.Share)
    {
        Default = _ => 0,
    };

    public static Parameter[] Linear => [EggsPerCm, EggsIntercept];

    public static Parameter[] Power => [EggsA, EggsB];

    public static Parameter[] All => [EggsPerGram, .. Linear, .. Power, IntervalDays, SeasonDays, YearFraction];
}

/// <summary>Eggs in one batch of a mature female: per gram, linear in length or a power of length.</summary>
internal sealed class Fecundity<T>
    where T : unmanaged, ILanes<T>
{
    private readonly LifeHistory<T> life;
    private readonly Parameter form;

    public Fecundity(LifeHistory<T> life)
    {
        this.life = life;
        form = life.Stock.OneOf(EggsPerGram, EggsPerCm, EggsA);
        Parameter[] ofLength = form == EggsPerCm ? Linear : Power;
        life.Require(form == EggsPerGram ? [EggsPerGram] : ofLength);
    }

    public bool IsProportionalToMass => form == EggsPerGram;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public T Batch(T length, T grams)
    {
        if (form == EggsPerGram)
        {
            return life[EggsPerGram] * grams;
        }

        return form == EggsPerCm
            ? T.Max(T.MultiplyAdd(life[EggsPerCm], length, life[EggsIntercept]), 0)
            : life[EggsA] * T.Exp(life[EggsB] * T.Log(length));
    }
}
