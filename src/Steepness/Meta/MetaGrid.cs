namespace Steepness;

/// <summary>
/// The points at which a meta-analysis is computed. It works on the log surplus, y = ln(x − 1), where x is the replacement.
/// Each point of y is the middle of a cell, and the two end cells hold the tails beyond.
/// </summary>
internal sealed class MetaGrid
{
    /// <summary>The largest standard deviation of y among stocks that is allowed for.</summary>
    public const double LargestSpread = 3;

    /// <param name="step">The distance between points of y, of its mean among stocks, and of its standard deviation.</param>
    /// <param name="reach">How far y runs on each side of h = 0.6. Its mean runs two thirds as far.</param>
    /// <param name="fineness">A factor on the number of points of B0 and of the autocorrelation.</param>
    public MetaGrid(double step, double reach = 15, int fineness = 1)
    {
        Step = step;
        Fineness = fineness;
        var side = (int)Math.Round(reach / step);
        Y = [.. Enumerable.Range(-side, (2 * side) + 1).Select(i => LogSurplus.AtMiddle + (i * step))];
        FirstMean = side / 3;
        MeanCount = Y.Length - (2 * FirstMean);

        var spreadCount = (int)Math.Round(LargestSpread / step);
        Spreads = [.. Enumerable.Range(0, spreadCount).Select(i => (i + 0.5) * LargestSpread / spreadCount)];
    }

    public static MetaGrid Standard { get; } = new(0.05);

    public double Step { get; }

    public int Fineness { get; }

    public double[] Y { get; }

    /// <summary>The means are <see cref="MeanCount"/> of the points of y, from this one on.</summary>
    public int FirstMean { get; }

    public int MeanCount { get; }

    public double[] Spreads { get; }

    /// <summary>
    /// The number of pairs of a spread and a mean. Arrays over them run through the means for each spread in turn.
    /// </summary>
    public int PairCount => Spreads.Length * MeanCount;

    public static double SteepnessAt(double y) => LogSurplus.ToSteepness(y, Recruitment.BevertonHolt);

    /// <summary>The distribution that gives each cell a share.</summary>
    public ISurplusLaw LawOf(double[] shares)
    {
        // The law stops at the middle of each end cell, so it needs twice the height there to hold the cell's share.
        double[] heights = [.. shares];
        heights[0] *= 2;
        heights[^1] *= 2;
        return new GridLaw(Y, heights);
    }

    /// <summary>
    /// The share of each cell, among <paramref name="count"/> from <paramref name="first"/> on, when steepness is
    /// uniform.
    /// </summary>
    public double[] FlatShares(int first, int count)
    {
        var shares = new double[count];
        var below = 0.0;
        for (var i = 0; i < count; i++)
        {
            var upTo = i == count - 1 ? 1 : FlatShareBelow(Y[first + i] + (Step / 2));
            shares[i] = upTo - below;
            below = upTo;
        }

        return shares;
    }

    private static double FlatShareBelow(double y) => 1 / (1 + Math.Exp(LogSurplus.AtMiddle - y));
}
