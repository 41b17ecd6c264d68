using System.Runtime.InteropServices;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace Steepness.Tests;

/// <summary>Each bound is 4.5 standard errors, or Kolmogorov's 0.01% point, so a sound generator passes at any seed.</summary>
public class RandomStreamTests
{
    private const double Sigmas = 4.5, Kolmogorov = 2.23;

    [Fact]
    public void The_mixer_gives_the_published_first_outputs_of_SplitMix64()
    {
        Assert.Equal(0xE220A8397B1DCDAFUL, StreamKey.Mix(0, 0));
        Assert.Equal(0x6E789E6AA1B965F4UL, StreamKey.Mix(0, 1));
    }

    [Fact]
    public void Uniforms_are_uniform()
    {
        var stream = new RandomStream<Scalar>(StreamKey.For(1, "test"), 0);
        Follows([.. Enumerable.Range(0, 200_000).Select(_ => stream.Uniform().Value)], u => u);
    }

    [Fact]
    public void Both_normals_of_a_pair_are_normal_and_independent()
    {
        var (first, second) = Normals("test", 0, 40_000);
        Follows(first, z => Normal.CDF(0, 1, z));
        Follows(second, z => Normal.CDF(0, 1, z));
        AreIndependent(first, second);
    }

    [Fact]
    public void Normal_tails_hold_their_share_out_to_five_standard_deviations()
    {
        double[] cuts = [2, 3, 4, 4.5, 5];
        var (above, below, count) = (new int[cuts.Length], new int[cuts.Length], 0);
        for (var block = 0; block < 250; block++)
        {
            var (first, second) = Normals("tails", 8 * block, 10_000);
            count += 2 * first.Length;
            foreach (var z in first.Concat(second).Where(z => Math.Abs(z) > cuts[0]))
            {
                for (var i = 0; i < cuts.Length && Math.Abs(z) > cuts[i]; i++)
                {
                    (z > 0 ? above : below)[i]++;
                }
            }
        }

        Assert.All(cuts.Index(), cut => Assert.All([above[cut.Index], below[cut.Index]], seen => IsAbout(count * Normal.CDF(0, 1, -cut.Item), seen)));
        Assert.True(above[^1] > 0 && below[^1] > 0);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(9.7)]
    [InlineData(100)]
    [InlineData(1e4)]
    public void Gammas_follow_their_distribution_into_both_tails(double shape)
    {
        var packs = Enumerable.Range(0, 50_000).Select(pack => new RandomStream<WideLanes>(StreamKey.For(1, "gamma"), 8 * pack).UnitGamma(shape)).ToArray();
        var draws = MemoryMarshal.Cast<WideLanes, double>(packs).ToArray();
        Follows(draws[..50_000], x => Gamma.CDF(shape, shape, x));
        foreach (var tail in new[] { 1e-3, 1e-4 })
        {
            double low = Gamma.InvCDF(shape, shape, tail), high = Gamma.InvCDF(shape, shape, 1 - tail);
            IsAbout(draws.Length * tail, draws.Count(x => x < low));
            IsAbout(draws.Length * tail, draws.Count(x => x > high));
        }
    }

    [Fact]
    public void Streams_are_independent_across_draws_seeds_purposes_and_time()
    {
        static double[] FirstNormals(long seed, string purpose, int offset = 0) =>
            Enumerable.Range(offset, 100_000).Select(draw => new RandomStream<Scalar>(StreamKey.For(seed, purpose), draw).Normal().Value).ToArray();
        var reference = FirstNormals(1, "weight.a");
        Follows(reference, z => Normal.CDF(0, 1, z));
        AreIndependent(reference, FirstNormals(1, "weight.a", offset: 1));
        AreIndependent(reference, FirstNormals(2, "weight.a"));
        AreIndependent(reference, FirstNormals(2, "weight.a", offset: 1));
        AreIndependent(reference, FirstNormals(1, "weight.b"));

        var (series, _) = Normals("time", 0, 20_000);
        AreIndependent(series[..^8], series[8..]);
    }

    private static (double[] First, double[] Second) Normals(string purpose, int firstDraw, int packs)
    {
        var (first, second) = (new WideLanes[packs], new WideLanes[packs]);
        new RandomStream<WideLanes>(StreamKey.For(1, purpose), firstDraw).FillNormals(first, second);
        return (MemoryMarshal.Cast<WideLanes, double>(first).ToArray(), MemoryMarshal.Cast<WideLanes, double>(second).ToArray());
    }

    private static void IsAbout(double expected, int seen) => Assert.Equal(expected, seen, Sigmas * Math.Sqrt(expected));

    private static void Follows(double[] draws, Func<double, double> distribution) =>
        Assert.InRange(draws.Order().Select((x, i) => Math.Abs(distribution(x) - ((i + 0.5) / draws.Length))).Max(), 0, Kolmogorov / Math.Sqrt(draws.Length));

    // Squares too, because the two of a Box-Muller pair share a radius.
    private static void AreIndependent(double[] x, double[] y)
    {
        Assert.Equal(0, Correlation.Pearson(x, y), Sigmas / Math.Sqrt(x.Length));
        Assert.Equal(0, Correlation.Pearson(x.Select(v => v * v), y.Select(v => v * v)), Sigmas / Math.Sqrt(x.Length));
    }
}
