using System.Runtime.CompilerServices;
using static Steepness.MaturityParameters;

namespace Steepness;

internal static class MaturityParameters
{
    private const string UnitOfMidpoint = "years with a50 or cm with l50";

    public static readonly Parameter A50 = new("maturity.a50", "years", "age at which half are mature", Bounds.Positive)
    {
        Variation = Variation.WithCommonCv,
    };

    public static readonly Parameter L50 = new("maturity.l50", "cm", "length at which half are mature", Bounds.Positive)
    {
        Variation = Variation.WithCommonCv,
    };

    public static readonly Parameter Spread = new(
        "maturity.spread", UnitOfMidpoint, "scale of the logistic curve", Bounds.Positive)
    {
        Variation = Variation.WithCommonCv,
    };

    public static readonly Parameter To95 = new(
        "maturity.to95", UnitOfMidpoint, "distance from 50% to 95% mature", Bounds.Positive)
    {
        Variation = Variation.WithCommonCv,
    };

    public static readonly Parameter Asymptote = new(
        "maturity.asymptote", "", "share of the oldest fish that are mature", Bounds.PositiveShare)
    {
        Default = _ => 1,
    };

    public static Parameter[] All => [A50, L50, Spread, To95, Asymptote];
}

/// <summary>The share that is mature: logistic in age or in length.</summary>
internal sealed class Maturity<T>
    where T : unmanaged, ILanes<T>
{
    private readonly LifeHistory<T> life;
    private readonly Parameter midpoint, width;
    private readonly double logitPerWidth;

    public Maturity(LifeHistory<T> life)
    {
        this.life = life;
        midpoint = life.Stock.OneOf(A50, L50);
        width = life.Stock.OneOf(Spread, To95);
        logitPerWidth = width == To95 ? Math.Log(19) : 1;
        life.Require(midpoint, width, Asymptote);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T At(T age, T length) =>
        life[Asymptote] / (1 + T.Exp((life[midpoint] - (midpoint == A50 ? age : length)) * logitPerWidth / life[width]));
}
