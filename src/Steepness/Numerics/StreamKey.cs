using System.Runtime.CompilerServices;

namespace Steepness;

/// <summary>Names a family of random streams. Keys come from text, so a new parameter never shifts another's numbers.</summary>
internal static class StreamKey
{
    public static ulong For(long seed, string purpose) => purpose.Aggregate(Mix(0, (ulong)seed), (key, letter) => Mix(key, letter));

    public static ulong Mix(ulong key, ulong index) => BitConverter.DoubleToUInt64Bits(Mix(Scalar.FromBits(key), Scalar.FromBits(index)).Value);

    /// <summary>Output number <paramref name="index"/> of SplitMix64 (Steele, Lea and Flood 2014) started at <paramref name="key"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Mix<T>(T key, T index)
        where T : unmanaged, ILanes<T>
    {
        var bits = T.AddBits(key, T.MultiplyBits(T.AddBits(index, T.FromBits(1)), 0x9E3779B97F4A7C15));
        bits = T.MultiplyBits(bits ^ (bits >>> 30), 0xBF58476D1CE4E5B9);
        bits = T.MultiplyBits(bits ^ (bits >>> 27), 0x94D049BB133111EB);
        return bits ^ (bits >>> 31);
    }
}
