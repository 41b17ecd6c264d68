using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Steepness;

/// <summary>
/// Random numbers by xoshiro256++ (Blackman and Vigna 2021). Each lane's stream is fixed by the seed, a purpose and the
/// number of its draw, so a draw's numbers depend on neither the thread, the vector width nor what else is drawn.
/// </summary>
internal struct RandomStream<T>
    where T : unmanaged, ILanes<T>
{
    private T s0, s1, s2, s3;

    /// <param name="key">From <see cref="StreamKey.For"/>.</param>
    /// <param name="firstDraw">The number of the draw in the first lane.</param>
    [MethodImpl(AggressiveOptimization)]
    public RandomStream(ulong key, long firstDraw)
    {
        Span<ulong> words = stackalloc ulong[4 * T.Count];
        for (var lane = 0; lane < T.Count; lane++)
        {
            var start = StreamKey.Mix(key, (ulong)(firstDraw + lane));
            for (var word = 0; word < 4; word++)
            {
                words[(word * T.Count) + lane] = StreamKey.Mix(start, (ulong)word);
            }
        }

        var state = MemoryMarshal.Cast<ulong, T>(words);
        (s0, s1, s2, s3) = (state[0], state[1], state[2], state[3]);
    }

    /// <summary>Uniform on the open interval from 0 to 1.</summary>
    [MethodImpl(AggressiveInlining)]
    public T Uniform() => ToUniform(NextBits());

    [MethodImpl(AggressiveOptimization)]
    public T Normal()
    {
        T normal = default, spare = default;
        FillNormals(new Span<T>(ref normal), new Span<T>(ref spare));
        return normal;
    }

    /// <summary>Fills two spans of one length with independent standard normals, by Box and Muller's method.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void FillNormals(Span<T> first, Span<T> second)
    {
        // Three short loops keep their values in registers, where one long one would not.
        FillBits(first, second);
        ToRadius(first);
        Rotate(first, second);
    }

    /// <summary>Gamma with mean 1 and a shape of at least 1 (Marsaglia and Tsang 2000).</summary>
    /// <remarks>Lanes that are done go on drawing until all are, so a vector stream is good for one call only.</remarks>
    [MethodImpl(AggressiveOptimization)]
    public T UnitGamma(double shape)
    {
        var d = shape - (1.0 / 3);
        T result = default, waiting = T.FromBits(ulong.MaxValue);
        while (T.Any(waiting))
        {
            var z = Normal();
            var root = T.MultiplyAdd(z, 1 / Math.Sqrt(9 * d), 1);
            var cube = T.Max(root * root * root, LaneMath.Tiny);
            var accepted = waiting & (root > 0) & (T.Log(Uniform()) < (z * z * 0.5) + (d * (1 - cube + T.Log(cube))));
            result = T.Select(accepted, cube * (d / shape), result);
            waiting ^= accepted;
        }

        return result;
    }

    [MethodImpl(AggressiveInlining)]
    private static T ToUniform(T bits) => ((bits >>> 12) | 1.0) - (1 - (1.0 / (1L << 53)));

    [MethodImpl(AggressiveInlining)]
    private static T RotateLeft(T bits, int count) => (bits << count) | (bits >>> (64 - count));

    [MethodImpl(AggressiveOptimization | NoInlining)]
    private static void ToRadius(Span<T> bits)
    {
        foreach (ref var value in bits)
        {
            value = T.Sqrt(T.Log(ToUniform(value)) * -2);
        }
    }

    // The high bits give an angle within one quadrant, and the two lowest choose the quadrant.
    [MethodImpl(AggressiveOptimization | NoInlining)]
    private static void Rotate(Span<T> radii, Span<T> angles)
    {
        for (var i = 0; i < radii.Length; i++)
        {
            T radius = radii[i], bits = angles[i];
            var sine = LaneMath.SmallSine(T.MultiplyAdd(ToUniform(bits), Math.PI / 2, -Math.PI / 4));
            var cosine = T.Sqrt(T.MultiplyAdd(sine, -sine, 1)) ^ (bits << 63);
            var swap = (((bits >>> 1) << 63) | 1.0) < 0;
            radii[i] = radius * T.Select(swap, sine, cosine);
            angles[i] = radius * T.Select(swap, cosine, sine);
        }
    }

    [MethodImpl(AggressiveOptimization | NoInlining)]
    private void FillBits(Span<T> first, Span<T> second)
    {
        var stream = this;
        for (var i = 0; i < first.Length; i++)
        {
            first[i] = stream.NextBits();
            second[i] = stream.NextBits();
        }

        this = stream;
    }

    [MethodImpl(AggressiveInlining)]
    private T NextBits()
    {
        var result = T.AddBits(RotateLeft(T.AddBits(s0, s3), 23), s0);
        var shifted = s1 << 17;
        s2 ^= s0;
        s3 ^= s1;
        s1 ^= s2;
        s0 ^= s3;
        s2 ^= shifted;
        s3 = RotateLeft(s3, 45);
        return result;
    }
}
