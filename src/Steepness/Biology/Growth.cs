using System.Runtime.CompilerServices;
using static Steepness.GrowthParameters;

namespace Steepness;

internal enum Sex
{
    Female,
    Male,
}

internal static class GrowthParameters
{
    public static readonly Parameter Linf = new("growth.linf", "cm", "asymptotic length", Bounds.Above(0).AtMost(5000))
    {
        Variation = Variation.WithCommonCv,
    };

    public static readonly Parameter K = new("growth.k", "per year", "von Bertalanffy growth rate", Bounds.Positive)
    {
        Variation = Variation.WithCommonCv,
    };

    public static readonly Parameter T0 = new("growth.t0", "years", "age at length zero")
    {
        Variation = Variation.WithCommonCv,
    };

    public static readonly Parameter WeightA = new("weight.a", "kg", "coefficient in kg = a × cm^b", Bounds.Positive)
    {
        Variation = Variation.WithCommonCv,
    };

    public static readonly Parameter WeightB = new("weight.b", "", "exponent in kg = a × cm^b", Bounds.Above(0).AtMost(6))
    {
        Variation = Variation.WithCommonCv,
    };

    public static Parameter[] All => [Linf, K, T0, WeightA, WeightB];
}

/// <summary>Where males differ from females. Steepness depends on females alone; yield and fertilization count males too.</summary>
internal static class MaleParameters
{
    public static readonly Parameter Linf = new(
        "male.linf", "cm", "asymptotic length of males", GrowthParameters.Linf.Bounds);

    public static readonly Parameter K = new("male.k", "per year", "growth rate of males", Bounds.Positive);
    public static readonly Parameter T0 = new("male.t0", "years", "age of males at length zero");

    public static readonly Parameter MortalityRatio = new(
        "male.mortality_ratio", "", "males' M over females' M at the same age", Bounds.Positive)
    {
        Default = _ => 1,
    };

    public static Parameter[] All => [Linf, K, T0, MortalityRatio];
}

/// <summary>Von Bertalanffy length and allometric mass.</summary>
internal sealed class Growth<T>
    where T : unmanaged, ILanes<T>
{
    private readonly LifeHistory<T> life;
    private readonly Parameter linf, k, t0;

    public Growth(LifeHistory<T> life, Sex sex = Sex.Female)
    {
        Parameter Own(Parameter male, Parameter female) => sex == Sex.Male && life.Stock.Has(male) ? male : female;
        this.life = life;
        linf = Own(MaleParameters.Linf, Linf);
        k = Own(MaleParameters.K, K);
        t0 = Own(MaleParameters.T0, T0);
        life.Require(linf, k, t0, WeightA, WeightB);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Grams(LifeHistory<T> life, T length) => Grams(life[WeightA], life[WeightB], length);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Grams(T coefficient, T exponent, T length) => coefficient * 1000 * T.Exp(exponent * T.Log(length));

    /// <summary>Length in cm; all but zero before t0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Length(T age) => T.Max(life[linf] * (1 - T.Exp(life[k] * (life[t0] - age))), LaneMath.Tiny);

    public T Grams(T length) => Grams(life, length);
}
