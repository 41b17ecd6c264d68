namespace Steepness;

/// <summary>One source's share of the variance, each with its Monte Carlo standard error.</summary>
/// <param name="Name">The parameter, or the group "mortality", "daily noise" or "fish drawn".</param>
/// <param name="FirstOrder">The share of the variance that would go, on average, if this source alone were known exactly.</param>
/// <param name="Total">The share that would stay if every other source were known: the first order and all interactions.</param>
public readonly record struct SobolIndex(string Name, Estimate FirstOrder, Estimate Total);

/// <summary>
/// Sobol' indices from two independent samples A and B, and from A with one source taken from B: first order by Saltelli
/// et al. (2010), total by Jansen (1999). Standard errors come from leaving out one batch at a time.
/// </summary>
internal sealed class SobolEstimator(IReadOnlyList<string> sources)
{
    // A batch's sums: the count, the values and their squares, then three for each source.
    private const int Count = 0, Values = 1, Squares = 2, Shared = 3;

    private readonly List<double[]> batches = [];
    private double? origin;

    /// <summary>The numbers in a row: the value at A, the value at B, and one for each source.</summary>
    public int RowLength => sources.Count + 2;

    public int RowsLeftOut { get; private set; }

    public double Variance => VarianceOf(Total(leftOut: -1));

    /// <summary>Adds whole rows. One that holds a NaN is left out and counted.</summary>
    public void AddBatch(ReadOnlySpan<double> rows)
    {
        var sums = new double[Shared + (3 * sources.Count)];
        for (; !rows.IsEmpty; rows = rows[RowLength..])
        {
            if (rows[..RowLength].Contains(double.NaN))
            {
                RowsLeftOut++;
                continue;
            }

            // Measuring from one of the values keeps the squares small.
            origin ??= rows[0];
            double a = rows[0] - origin.Value, b = rows[1] - origin.Value;
            sums[Count] += 1;
            sums[Values] = sums[Values] + a + b;
            sums[Squares] = sums[Squares] + (a * a) + (b * b);
            for (int source = 0, at = Shared; source < sources.Count; source++, at += 3)
            {
                var shift = rows[2 + source] - rows[0];
                sums[at] += shift;
                sums[at + 1] += b * shift;
                sums[at + 2] += shift * shift;
            }
        }

        batches.Add(sums);
    }

    public IEnumerable<SobolIndex> Indices()
    {
        double[][] totals = [.. Enumerable.Range(-1, batches.Count + 1).Select(Total)];
        Estimate Jackknife(Func<double[], double> partialVariance)
        {
            double[] shares = [.. totals.Select(sums => partialVariance(sums) / sums[Count] / VarianceOf(sums))];
            var mean = shares[1..].Average();
            var spread = shares[1..].Average(share => Math.Pow(share - mean, 2));
            return new Estimate(shares[0], Math.Sqrt(spread * (batches.Count - 1)));
        }

        return sources.Select((name, source) => (name, at: Shared + (3 * source))).Select(source => new SobolIndex(
            source.name,
            Jackknife(sums => sums[source.at + 1] - (MeanOf(sums) * sums[source.at])),
            Jackknife(sums => sums[source.at + 2] / 2)));
    }

    private static double MeanOf(double[] sums) => sums[Values] / (2 * sums[Count]);

    private static double VarianceOf(double[] sums) => (sums[Squares] / (2 * sums[Count])) - Math.Pow(MeanOf(sums), 2);

    private double[] Total(int leftOut)
    {
        var kept = batches.Where((_, batch) => batch != leftOut);
        return [.. batches[0].Select((_, i) => kept.Sum(sums => sums[i]))];
    }
}
