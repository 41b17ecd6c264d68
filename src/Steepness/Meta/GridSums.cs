using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Steepness;

/// <summary>Arithmetic on arrays of probabilities and likelihoods.</summary>
internal static class GridSums
{
    /// <summary>
    /// Smaller weights count as zero, so that no product of two is subnormal, which processors are slow at.
    /// </summary>
    public const double Negligible = 1e-150;

    /// <summary>The exponentials of logarithms, scaled so that the greatest is 1.</summary>
    public static double[] FromLogs(double[] logs)
    {
        var greatest = logs.Max();
        var weights = new double[logs.Length];
        for (var i = 0; i < logs.Length; i++)
        {
            var weight = Math.Exp(logs[i] - greatest);
            weights[i] = weight < Negligible ? 0 : weight;
        }

        return weights;
    }

    /// <summary>Scales weights, in place, to sum to 1.</summary>
    public static double[] Normalized(double[] weights)
    {
        var total = weights.Sum();
        for (var i = 0; i < weights.Length; i++)
        {
            weights[i] /= total;
        }

        return weights;
    }

    /// <summary>The normalized product of a prior and a likelihood.</summary>
    public static double[] Updated(double[] prior, double[] likelihood) =>
        Normalized([.. prior.Zip(likelihood, (share, support) => share * support)]);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Dot(ReadOnlySpan<double> left, ReadOnlySpan<double> right)
    {
        var lefts = MemoryMarshal.Cast<double, Vector<double>>(left);
        var rights = MemoryMarshal.Cast<double, Vector<double>>(right)[..lefts.Length];

        // Two sums, so that one addition need not wait for the last.
        var first = Vector<double>.Zero;
        var second = Vector<double>.Zero;
        for (var pack = 1; pack < lefts.Length; pack += 2)
        {
            first += lefts[pack - 1] * rights[pack - 1];
            second += lefts[pack] * rights[pack];
        }

        var sum = Vector.Sum(first + second);
        for (var i = lefts.Length / 2 * 2 * Vector<double>.Count; i < left.Length; i++)
        {
            sum += left[i] * right[i];
        }

        return sum;
    }

    /// <summary>Adds a multiple of some values to a running total of each.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddScaled(Span<double> totals, ReadOnlySpan<double> values, double factor)
    {
        var totalPacks = MemoryMarshal.Cast<double, Vector<double>>(totals);
        var valuePacks = MemoryMarshal.Cast<double, Vector<double>>(values)[..totalPacks.Length];
        for (var pack = 0; pack < totalPacks.Length; pack++)
        {
            totalPacks[pack] += valuePacks[pack] * factor;
        }

        for (var i = totalPacks.Length * Vector<double>.Count; i < totals.Length; i++)
        {
            totals[i] += values[i] * factor;
        }
    }
}
