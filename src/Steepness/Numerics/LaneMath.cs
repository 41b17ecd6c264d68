using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Steepness;

/// <summary>
/// Elementary functions on lanes, by Taylor series after range reduction, good to about 1e-14. The runtime's own
/// vector versions also handle infinities, NaN and huge arguments, which the simulation never has and would pay for.
/// </summary>
internal static class LaneMath
{
    /// <summary>Stands in for zero where a logarithm or a division follows.</summary>
    public const double Tiny = 1e-250;

    private const double Ln2High = 0.693147180369123816490;
    private const double Ln2Low = 1.90821492927058770002e-10;

    // Adding this leaves the nearest integer in a double's low bits.
    private const double RoundingShift = 6755399441055744.0;

    // Leaves room to sum and multiply results without overflow.
    private const double LargestExponent = 600;

    public static double Lane<T>(in T lanes, int lane)
        where T : unmanaged, ILanes<T> => MemoryMarshal.Cast<T, double>(new ReadOnlySpan<T>(in lanes))[lane];

    /// <summary>Copies as many lanes as fit.</summary>
    public static void Store<T>(in T lanes, Span<double> destination)
        where T : unmanaged, ILanes<T> => MemoryMarshal.Cast<T, double>(new ReadOnlySpan<T>(in lanes))[..destination.Length].CopyTo(destination);

    [MethodImpl(AggressiveInlining)]
    public static T Exp<T>(T x)
        where T : unmanaged, ILanes<T>
    {
        x = T.Min(T.Max(x, -LargestExponent), LargestExponent);
        var shifted = T.MultiplyAdd(x, 1 / (Ln2High + Ln2Low), RoundingShift);
        var twos = shifted - RoundingShift;
        var r = T.MultiplyAdd(twos, -Ln2Low, T.MultiplyAdd(twos, -Ln2High, x));
        var r2 = r * r;

        // Two short chains of multiplications overlap in the processor, where one long one would wait.
        var even = Polynomial(r2, 1, 1.0 / 2, 1.0 / 24, 1.0 / 720, 1.0 / 40320, 1.0 / 3628800);
        var odd = Polynomial(r2, 1, 1.0 / 6, 1.0 / 120, 1.0 / 5040, 1.0 / 362880, 1.0 / 39916800);
        return T.AddBits(T.MultiplyAdd(odd, r, even), shifted << 52);
    }

    [MethodImpl(AggressiveInlining)]
    public static T Log<T>(T x)
        where T : unmanaged, ILanes<T>
    {
        // x = 2^twos · m with m from √½ to √2, and ln m = 2 atanh((m − 1)/(m + 1)).
        const ulong one = 0x3FF0000000000000, rootHalf = 0x3FE6A09E667F3BCD, fraction = 0x000FFFFFFFFFFFFF;
        var centred = T.AddBits(x, T.FromBits(one - rootHalf));
        var twos = ((centred >>> 52) | RoundingShift) - (RoundingShift + 1023);
        var m = T.AddBits(centred & T.FromBits(fraction), T.FromBits(rootHalf));
        var s = (m - 1) / (m + 1);
        var s2 = s * s;
        var tail = T.MultiplyAdd(T.MultiplyAdd(T.MultiplyAdd(s2, 2.0 / 17, 2.0 / 15), s2, 2.0 / 13), s2, 2.0 / 11);
        var series = Polynomial(s2, 2, 2.0 / 3, 2.0 / 5, 2.0 / 7, 2.0 / 9, tail);
        return T.MultiplyAdd(twos, Ln2High + Ln2Low, s * series);
    }

    /// <summary>The sine of an angle within π/4 of zero.</summary>
    [MethodImpl(AggressiveInlining)]
    public static T SmallSine<T>(T angle)
        where T : unmanaged, ILanes<T>
    {
        var square = angle * angle;
        var tail = T.MultiplyAdd(square, 1.0 / 6227020800, -1.0 / 39916800);
        return angle * Polynomial(square, 1, -1.0 / 6, 1.0 / 120, -1.0 / 5040, 1.0 / 362880, tail);
    }

    /// <summary>The cosine of an angle within π/4 of zero.</summary>
    [MethodImpl(AggressiveInlining)]
    public static T SmallCosine<T>(T angle)
        where T : unmanaged, ILanes<T>
    {
        var square = angle * angle;
        var tail = T.MultiplyAdd(T.MultiplyAdd(square, -1.0 / 87178291200, 1.0 / 479001600), square, -1.0 / 3628800);
        return Polynomial(square, 1, -1.0 / 2, 1.0 / 24, -1.0 / 720, 1.0 / 40320, tail);
    }

    [MethodImpl(AggressiveInlining)]
    private static T Polynomial<T>(T x, T c0, T c1, T c2, T c3, T c4, T c5)
        where T : unmanaged, ILanes<T> =>
        T.MultiplyAdd(T.MultiplyAdd(T.MultiplyAdd(T.MultiplyAdd(T.MultiplyAdd(c5, x, c4), x, c3), x, c2), x, c1), x, c0);
}
