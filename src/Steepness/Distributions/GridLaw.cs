namespace Steepness;

/// <summary>A density that is straight between the points of a grid, and zero outside it.</summary>
internal sealed class GridLaw : ISurplusLaw
{
    private readonly double[] points;
    private readonly double[] densities;
    private readonly double[] shares;

    /// <param name="logSurplus">The grid, ascending.</param>
    /// <param name="heights">The density at each point, up to a constant factor.</param>
    public GridLaw(IReadOnlyList<double> logSurplus, IReadOnlyList<double> heights)
    {
        points = [.. logSurplus];
        var areas = new double[points.Length];
        for (var i = 1; i < points.Length; i++)
        {
            areas[i] = areas[i - 1] + ((points[i] - points[i - 1]) * (heights[i] + heights[i - 1]) / 2);
        }

        densities = [.. heights.Select(height => height / areas[^1])];
        shares = [.. areas.Select(area => area / areas[^1])];
    }

    public double Quantile(double probability)
    {
        var cell = Ascending.Cell(shares, probability);
        var rest = probability - shares[cell];

        // The root of density·step + slope·step²/2 = rest, in the form that holds when the slope is zero.
        var densityThere = Math.Sqrt(Math.Max((densities[cell] * densities[cell]) + (2 * Slope(cell) * rest), 0));
        var step = rest > 0 ? 2 * rest / (densities[cell] + densityThere) : 0;
        return Math.Min(points[cell] + step, points[cell + 1]);
    }

    public double ShareUpTo(double logSurplus)
    {
        var inside = Math.Clamp(logSurplus, points[0], points[^1]);
        var cell = Ascending.Cell(points, inside);
        var step = inside - points[cell];
        return Math.Min(shares[cell] + (step * (densities[cell] + (Slope(cell) * step / 2))), 1);
    }

    public double Density(double logSurplus)
    {
        if (logSurplus < points[0] || logSurplus > points[^1])
        {
            return 0;
        }

        var cell = Ascending.Cell(points, logSurplus);
        return densities[cell] + (Slope(cell) * (logSurplus - points[cell]));
    }

    private double Slope(int cell) => (densities[cell + 1] - densities[cell]) / (points[cell + 1] - points[cell]);
}
