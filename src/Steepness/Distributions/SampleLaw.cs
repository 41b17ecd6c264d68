namespace Steepness;

/// <summary>The law of some draws, which it reads where they already are. Its density is smoothed between their quantiles.</summary>
internal sealed class SampleLaw : ISurplusLaw
{
    private const int SmoothingPoints = 81;

    private readonly int count;
    private readonly Func<int, double> atRank;
    private readonly ScoreLaw smooth;

    public SampleLaw(Sample logSurplus)
        : this(logSurplus.Count, rank => logSurplus.Sorted[rank])
    {
    }

    /// <param name="count">The number of draws; at least two.</param>
    /// <param name="atRank">The log surplus of a draw, by its place in ascending order.</param>
    public SampleLaw(int count, Func<int, double> atRank)
    {
        this.count = count;
        this.atRank = atRank;
        smooth = ScoreLaw.Of(this, SmoothingPoints);
    }

    /// <summary>As R's default computes it.</summary>
    public double Quantile(double probability)
    {
        var place = probability * (count - 1);
        var rank = Math.Min((int)place, count - 2);
        var lower = atRank(rank);
        return lower + ((place - rank) * (atRank(rank + 1) - lower));
    }

    public double ShareUpTo(double logSurplus)
    {
        // The count of draws up to the value, built from its highest bit down.
        var upTo = 0;
        for (var step = 1 << int.Log2(count); step > 0; step /= 2)
        {
            if (upTo + step <= count && atRank(upTo + step - 1) <= logSurplus)
            {
                upTo += step;
            }
        }

        return (double)upTo / count;
    }

    public double Density(double logSurplus) => smooth.Density(logSurplus);
}
