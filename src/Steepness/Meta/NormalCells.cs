using MathNet.Numerics.Distributions;

namespace Steepness;

/// <summary>
/// The share of each cell of y under a normal distribution of one standard deviation, centred on any point of the grid.
/// </summary>
internal sealed class NormalCells
{
    /// <summary>The shares of the cells from <see cref="reach"/> below the centre to as many above.</summary>
    private readonly double[] shares;

    /// <summary>The share that lies more than so many cells to one side of the centre.</summary>
    private readonly double[] beyond;

    private readonly int reach;
    private readonly int last;

    public NormalCells(MetaGrid grid, double spread)
    {
        last = grid.Y.Length - 1;
        beyond = new double[last + 1];
        for (var cells = 0; cells <= last; cells++)
        {
            var share = Normal.CDF(0, spread, -(cells + 0.5) * grid.Step);
            beyond[cells] = share < GridSums.Negligible ? 0 : share;
        }

        reach = Math.Min(beyond.Count(share => share > 0), last);
        shares = new double[(2 * reach) + 1];
        shares[reach] = 1 - (2 * beyond[0]);
        for (var cells = 1; cells <= reach; cells++)
        {
            shares[reach + cells] = beyond[cells - 1] - beyond[cells];
            shares[reach - cells] = shares[reach + cells];
        }
    }

    /// <summary>The mean of a function of y. Beyond the grid, the function keeps its value at the end.</summary>
    public double Average(double[] values, int centre)
    {
        var cells = SharesOnGrid(centre, out var first);
        var tails = (beyond[centre] * values[0]) + (beyond[last - centre] * values[last]);
        return GridSums.Dot(cells, values.AsSpan(first, cells.Length)) + tails;
    }

    /// <summary>Adds the distribution to a mixture.</summary>
    public void AddTo(double[] mixture, int centre, double weight)
    {
        var cells = SharesOnGrid(centre, out var first);
        GridSums.AddScaled(mixture.AsSpan(first, cells.Length), cells, weight);
        mixture[0] += weight * beyond[centre];
        mixture[last] += weight * beyond[last - centre];
    }

    private ReadOnlySpan<double> SharesOnGrid(int centre, out int first)
    {
        first = Math.Max(centre - reach, 0);
        var end = Math.Min(centre + reach, last) + 1;
        return shares.AsSpan(first - centre + reach, end - first);
    }
}
