namespace Steepness;

/// <summary>The median and the 10% and 90% quantiles of a distribution.</summary>
/// <param name="Median">The median.</param>
/// <param name="Q10">The 10% quantile.</param>
/// <param name="Q90">The 90% quantile.</param>
public readonly record struct MedianAndRange(double Median, double Q10, double Q90)
{
    /// <summary>"0.831 (0.465, 0.974)".</summary>
    public override string ToString() => $"{Words.Number(Median, 3)} ({Words.Number(Q10, 3)}, {Words.Number(Q90, 3)})";

    /// <summary>From the shares of equal cells, each spread evenly over its cell.</summary>
    internal static MedianAndRange OfCells(ReadOnlySpan<double> middles, double[] shares) =>
        new(Quantile(middles, shares, 0.5), Quantile(middles, shares, 0.1), Quantile(middles, shares, 0.9));

    /// <summary>Takes quantiles of y to those of steepness.</summary>
    internal MedianAndRange ToSteepness()
    {
        static double Steepness(double y) => LogSurplus.ToSteepness(y, Recruitment.BevertonHolt);
        return new MedianAndRange(Steepness(Median), Steepness(Q10), Steepness(Q90));
    }

    private static double Quantile(ReadOnlySpan<double> middles, double[] shares, double probability)
    {
        var cell = 0;
        var below = 0.0;
        while (below + shares[cell] < probability)
        {
            below += shares[cell];
            cell++;
        }

        var width = middles[1] - middles[0];
        return middles[cell] + (width * (((probability - below) / shares[cell]) - 0.5));
    }
}
