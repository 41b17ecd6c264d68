using System.Runtime.CompilerServices;
using MathNet.Numerics.Statistics;

namespace Steepness;

/// <summary>
/// The log replacements of one scenario, counted in bins so that a study's memory does not grow with its runs times its
/// draws. A bin is under 2e-5 wide in Beverton-Holt steepness, far inside the Monte Carlo error.
/// </summary>
internal sealed class ScenarioTally(int batchCapacity)
{
    private const int Bins = 1 << 16;

    // Bins are even in log x / (log x + Scale), which takes every viable value into the interval from 0 to 1.
    private const double Scale = 4;

    private readonly int[] counts = new int[Bins];
    private readonly List<double?> batchMedians = [];
    private double smallest = double.PositiveInfinity, largest;
    private int draws;

    /// <summary>Where the simulation writes the batch in hand.</summary>
    public double[] Batch { get; } = new double[batchCapacity];

    public int Viable { get; private set; }

    public double NonViable => (double)(draws - Viable) / draws;

    /// <summary>The median of each batch's viable draws; null for a batch with none.</summary>
    public IReadOnlyList<double?> BatchMedians => batchMedians;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void CloseBatch(int count)
    {
        var viable = 0;
        foreach (var log in Batch.AsSpan(0, count))
        {
            if (LogReplacement.IsViable(log))
            {
                viable++;
                counts[(int)(log / (log + Scale) * Bins)]++;
                (smallest, largest) = (Math.Min(smallest, log), Math.Max(largest, log));
            }
        }

        Batch.AsSpan(count).Fill(double.NegativeInfinity);
        batchMedians.Add(viable == 0 ? null : ArrayStatistics.OrderStatisticInplace(Batch, Batch.Length - (viable / 2)));
        (draws, Viable) = (draws + count, Viable + viable);
    }

    /// <summary>Quantiles of the viable draws, for probabilities in rising order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] Quantiles(params double[] probabilities)
    {
        var quantiles = new double[probabilities.Length];
        for (int i = 0, bin = 0, below = 0; i < quantiles.Length; i++)
        {
            var rank = probabilities[i] * Viable;
            for (; below + counts[bin] < rank; bin++)
            {
                below += counts[bin];
            }

            var position = (bin + ((rank - below) / counts[bin])) / Bins;
            quantiles[i] = Math.Clamp(Scale * position / (1 - position), smallest, largest);
        }

        return quantiles;
    }
}
