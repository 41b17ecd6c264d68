using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Steepness;

/// <summary>The number of the draw in each lane, as 64-bit integers.</summary>
internal readonly record struct DrawNumbers<T>(T Bits)
    where T : unmanaged, ILanes<T>
{
    /// <summary>Consecutive draws.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DrawNumbers<T> From(long first) => new(T.AddBits(T.FromBits((ulong)first), Of([0, 1, 2, 3, 4, 5, 6, 7]).Bits));

    /// <summary>The first of these draws, as many as there are lanes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DrawNumbers<T> Of(ReadOnlySpan<long> draws) => new(MemoryMarshal.Cast<long, T>(draws)[0]);
}
