namespace Steepness.Scripting;

/// <summary>A few fixed values for an ensemble: the median of each fifth of the prior. No five values are nearer to it.</summary>
internal static class GridLines
{
    public const int Count = 5;

    /// <summary>The grid's distance from any prior, and so the most that a density may have and still be the better choice.</summary>
    public const double Distance = 0.5 / Count;

    /// <summary>The values as they are printed. Those that round to the same number are joined.</summary>
    public static Table Values(SteepnessPrior prior)
    {
        var counts = Rounded(prior).CountBy(steepness => steepness);
        var rows = counts.Select(count => new object?[] { count.Key, (double)count.Value / Count });
        return new Table("Grid", [new("steepness", "Steepness", 15), ("weight", "Weight")], [.. rows]);
    }

    public static ExportLines Of(Percentiles ours)
    {
        var values = Rounded(ours.Prior);
        double ShareUpTo(double logSurplus) =>
            (double)Ascending.CountUpTo(values, LogSurplus.ToSteepness(logSurplus, ours.Prior.Recruitment)) / Count;
        double Quantile(double share) => values[(int)Math.Ceiling(share * Count) - 1];

        var rows = Values(ours.Prior).Rows.Select(row => $"{Table.CellText(row[0], digits: 15)},{Table.CellText(row[1])}");
        return new ExportLines(["steepness,weight", .. rows], [new Approximation("grid", ours, ShareUpTo, Quantile)])
        {
            Remarks =
            [
                $"Run the assessment with {ours.Prior.Recruitment} steepness fixed at each value, and combine the runs with these weights. " +
                "Each value is the median of a fifth of the prior, so the grid leaves out the lowest and the highest tenth.",
            ],
        };
    }

    private static double[] Rounded(SteepnessPrior prior)
    {
        var values = new double[Count];
        for (var part = 0; part < Count; part++)
        {
            values[part] = ExportLines.ReadBack(ExportLines.Steepness(prior.Quantile((part + 0.5) / Count), digits: 3));
        }

        return values;
    }
}
