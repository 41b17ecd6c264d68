using MathNet.Numerics.Statistics;

namespace Steepness;

/// <summary>A simulated quantity with its Monte Carlo standard error.</summary>
/// <param name="Value">The estimate.</param>
/// <param name="StandardError">How much it would vary from one seed to the next.</param>
public readonly record struct Estimate(double Value, double StandardError)
{
    /// <summary>"0.912 ± 0.001".</summary>
    public override string ToString() => $"{Words.Number(Value)} ± {Words.Number(StandardError, 2)}";
}

/// <summary>One bar of a histogram.</summary>
/// <param name="Lower">Its lower edge.</param>
/// <param name="Upper">Its upper edge.</param>
/// <param name="Share">The share of the values in it.</param>
public readonly record struct HistogramBin(double Lower, double Upper, double Share)
{
    /// <summary>Its middle.</summary>
    public double Middle => (Lower + Upper) / 2;

    /// <summary>Its probability density.</summary>
    public double Density => Share / (Upper - Lower);
}

/// <summary>Independent draws of one quantity, and their summaries.</summary>
public sealed class Sample
{
    private readonly ArraySegment<double> sorted;

    private Sample(double[] values, int count)
    {
        Ascending.Sort(values.AsSpan(0, count));
        sorted = new(values, 0, count);
        (Mean, StandardDeviation) = count == values.Length
            ? ArrayStatistics.MeanStandardDeviation(values)
            : (StreamingStatistics.Mean(sorted), StreamingStatistics.StandardDeviation(sorted));
    }

    /// <summary>The number of draws.</summary>
    public int Count => sorted.Count;

    /// <summary>The mean.</summary>
    public double Mean { get; }

    /// <summary>The standard deviation.</summary>
    public double StandardDeviation { get; }

    /// <summary>The median.</summary>
    public double Median => Quantile(0.5).Value;

    internal ReadOnlySpan<double> Sorted => sorted;

    /// <summary>A quantile, as R's default computes it, with a standard error from the order statistics around it.</summary>
    /// <exception cref="InputException">The probability is not from 0 to 1.</exception>
    public Estimate Quantile(double probability)
    {
        Bounds.Share.Check("probability", probability);
        var step = Math.Sqrt(probability * (1 - probability) / Count);
        double below = Math.Max(probability - (2 * step), 0), above = Math.Min(probability + (2 * step), 1);
        return new(At(probability), step == 0 ? 0 : (At(above) - At(below)) / (above - below) * step);
    }

    /// <summary>The share of the draws at or below a value.</summary>
    public double ShareUpTo(double value) => (double)Ascending.CountUpTo(sorted, value) / Count;

    /// <summary>Equal bins between two values. Shares are of all the draws, so those outside the range are missing from their sum.</summary>
    /// <exception cref="InputException">
    /// The ends are not finite and in order, or the number of bins is not from 1 to 10,000.
    /// </exception>
    public IReadOnlyList<HistogramBin> Histogram(double from, double to, int bins = 80)
    {
        Bounds.Above(Bounds.Any.Check("from", from)).Check("to", to);
        double Edge(int i) => i == bins ? to : from + ((to - from) * i / bins);
        return [.. Enumerable.Range(0, Bounds.Between(1, 10_000).Check("bins", bins)).Select(i =>
            new HistogramBin(Edge(i), Edge(i + 1), ShareUpTo(Edge(i + 1)) - ShareUpTo(i == 0 ? Math.BitDecrement(from) : Edge(i))))];
    }

    /// <summary>The median and the 10% and 90% quantiles.</summary>
    public override string ToString() => $"{Words.Number(Median, 3)} ({Words.Number(At(0.1), 3)}, {Words.Number(At(0.9), 3)})";

    /// <summary>Takes over and sorts an array; none, with the reason, when it has fewer than two values.</summary>
    internal static Outcome<Sample> Of(double[] values, string reasonIfTooFew) => Of(values, values.Length, reasonIfTooFew);

    /// <summary>The same for the first values of an array, which saves a copy.</summary>
    internal static Outcome<Sample> Of(double[] values, int count, string reasonIfTooFew) =>
        count < 2 ? Outcome.None<Sample>(reasonIfTooFew) : new Sample(values, count);

    /// <summary>Hyndman and Fan's seventh definition. Math.NET's takes only a whole array.</summary>
    private double At(double probability)
    {
        var place = ((Count - 1) * probability) + 1;
        var rank = (int)place;
        var lower = sorted[rank - 1];
        var upper = sorted[Math.Min(rank, Count - 1)];
        return place == rank ? lower : lower + ((place - rank) * (upper - lower));
    }
}
