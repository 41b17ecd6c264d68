using System.Runtime.CompilerServices;
using MathNet.Numerics.Integration;

namespace Steepness;

/// <summary>The ages of a population's fish: cumulative mortality equals −ln U, linear within a year and capped at the oldest age.</summary>
internal interface IFishAges<T>
{
    /// <param name="rates">Mortality by age, from 0 to the oldest.</param>
    /// <param name="weights">How much each age counts.</param>
    ReadOnlySpan<T> Ages(ReadOnlySpan<T> rates, out ReadOnlySpan<T> weights);
}

/// <summary>A random sample of fish for one pack of draws.</summary>
internal sealed class SampledFish<T>(int count) : IFishAges<T>
    where T : unmanaged, ILanes<T>
{
    private readonly T[] lifetimes = new T[count], ages = new T[count], ones = [.. Enumerable.Repeat((T)1.0, count)];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Restart(ulong key, DrawNumbers<T> draws)
    {
        var stream = new RandomStream<T>(key, draws);
        foreach (ref var hazard in lifetimes.AsSpan())
        {
            hazard = -T.Log(stream.Uniform());
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<T> Ages(ReadOnlySpan<T> rates, out ReadOnlySpan<T> weights)
    {
        Span<T> lived = ages, fatal = lifetimes;
        lived.Clear();
        T hazard = 0;

        // Adding the share of each year that a fish lives needs no search, so every lane does the same work.
        foreach (var rate in rates[..^1])
        {
            var years = 1 / T.Max(rate, LaneMath.Tiny);
            for (var fish = 0; fish < lived.Length; fish++)
            {
                lived[fish] += T.Min(T.Max((fatal[fish] - hazard) * years, 0), 1);
            }

            hazard += rate;
        }

        weights = ones;
        return lived;
    }
}

/// <summary>The limit of a very large sample, by Gauss-Legendre quadrature over age.</summary>
internal sealed class ExpectedFish : IFishAges<Scalar>
{
    // Short panels, because fecundity has a corner where it leaves zero and maturity can be nearly a step.
    private const int PanelsPerYear = 32;
    private static readonly GaussLegendreRule Rule = new(0, 1.0 / PanelsPerYear, 5);

    public ReadOnlySpan<Scalar> Ages(ReadOnlySpan<Scalar> rates, out ReadOnlySpan<Scalar> weights)
    {
        List<Scalar> ages = [], shares = [];
        var hazard = 0.0;
        for (var year = 0; year < rates.Length - 1; year++)
        {
            var rate = rates[year].Value;
            for (var node = 0; node < PanelsPerYear * Rule.Order; node++)
            {
                var time = ((double)(node / Rule.Order) / PanelsPerYear) + Rule.GetAbscissa(node % Rule.Order);
                ages.Add(year + time);
                shares.Add(rate * Math.Exp(-hazard - (rate * time)) * Rule.GetWeight(node % Rule.Order));
            }

            hazard += rate;
        }

        weights = shares.Append(Math.Exp(-hazard)).ToArray();
        return ages.Append(rates.Length - 1).ToArray();
    }
}
