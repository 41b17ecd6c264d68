using System.Runtime.CompilerServices;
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
    public RandomStream(ulong key, long firstDraw)
        : this(key, DrawNumbers<T>.From(firstDraw))
    {
    }

    [MethodImpl(AggressiveOptimization)]
    public RandomStream(ulong key, DrawNumbers<T> draws)
    {
        var start = StreamKey.Mix(T.FromBits(key), draws.Bits);
        s0 = StreamKey.Mix(start, T.FromBits(0));
        s1 = StreamKey.Mix(start, T.FromBits(1));
        s2 = StreamKey.Mix(start, T.FromBits(2));
        s3 = StreamKey.Mix(start, T.FromBits(3));
    }

    /// <summary>Uniform on the open interval from 0 to 1.</summary>
    [MethodImpl(AggressiveInlining)]
    public T Uniform() => ((NextBits() >>> 12) | 1.0) - (1 - (1.0 / (1L << 53)));

    [MethodImpl(AggressiveOptimization)]
    public T Normal()
    {
        T normal = default, spare = default;
        FillNormals(new Span<T>(ref normal), new Span<T>(ref spare));
        return normal;
    }

    /// <summary>
    /// Fills two spans of one length with independent standard normals, by Box and Muller's method. One 64-bit word makes a
    /// pair: 40 bits for the radius, which reaches 7.5 standard deviations, and 24 for the angle.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    public void FillNormals(Span<T> first, Span<T> second)
    {
        // Two short loops keep their values in registers, where one long one would not.
        FillRadii(first, second);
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
    private static T RotateLeft(T bits, int count) => (bits << count) | (bits >>> (64 - count));

    // The low 22 bits give an angle within one quadrant, and the next two choose the quadrant.
    [MethodImpl(AggressiveOptimization | NoInlining)]
    private static void Rotate(Span<T> radii, Span<T> words)
    {
        for (var i = 0; i < radii.Length; i++)
        {
            T radius = radii[i], word = words[i];
            var angle = T.MultiplyAdd(((word << 42) >>> 12) | 1.0, Math.PI / 2, Math.PI / 2 * ((1.0 / (1 << 23)) - 1.5));
            var sine = LaneMath.SmallSine(angle) * radius;
            var cosine = (LaneMath.SmallCosine(angle) * radius) ^ ((word << 41) & -0.0);
            var swap = (((word << 40) & -0.0) | 1.0) < 0;
            radii[i] = T.Select(swap, sine, cosine);
            words[i] = T.Select(swap, cosine, sine);
        }
    }

    // The generator's steps wait on one another and the radii wait on the divider, so together they take little longer than either.
    [MethodImpl(AggressiveOptimization | NoInlining)]
    private void FillRadii(Span<T> radii, Span<T> words)
    {
        var stream = this;
        for (var i = 0; i < words.Length; i++)
        {
            var word = stream.NextBits();
            var uniform = (((word >>> 24) << 12) | 1.0) - (1 - (1.0 / (1L << 41)));
            words[i] = word;
            radii[i] = T.Sqrt(T.Log(uniform) * -2);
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
