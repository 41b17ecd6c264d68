namespace Steepness;

/// <summary>Which measurement would narrow the prior most: Sobol' indices of log replacement, over viable and non-viable draws alike.</summary>
public sealed class SobolResult : IResult
{
    private const double RoughError = 0.05;

    internal SobolResult(PointResult point, DrawPlan plan)
    {
        Point = point;
        Provenance = new(point.Stock, [("model", point.Model), .. plan.Settings]);
        var estimator = plan.Run(new SobolSimulation(point.Stock, point.Model));
        Indices = [.. estimator.Indices().OrderByDescending(index => index.Total.Value)];
        if (!(estimator.Variance > 0) || Indices.Any(index => !double.IsFinite(index.Total.StandardError)))
        {
            throw new InputException(estimator.RowsLeftOut > 0
                ? "Almost no simulated population lays any eggs, so log replacement has no variance to share out. Check [spawning] and [maturity]."
                : "Nothing in this stock varies, so there is no variance to share out. Give uncertainty.cv a value above 0.");
        }

        StandardDeviation = Math.Sqrt(estimator.Variance);
        List<string> warnings = [.. point.InputWarnings];
        if (estimator.RowsLeftOut > 0)
        {
            var leftOut = Words.Percent((double)estimator.RowsLeftOut / plan.Draws);
            warnings.Add($"{leftOut} of the draws are left out, because none of their fish had eggs and zero has no logarithm.");
        }

        if (Indices.Any(index => Math.Max(index.FirstOrder.StandardError, index.Total.StandardError) > RoughError))
        {
            warnings.Add("Some intervals are wide, because a few extreme draws hold much of the variance. Use more draws before you trust the ranking.");
        }

        Warnings = warnings;
    }

    /// <summary>The stock without noise.</summary>
    public PointResult Point { get; }

    /// <summary>The sources of uncertainty, from the largest total index to the smallest.</summary>
    public IReadOnlyList<SobolIndex> Indices { get; }

    /// <summary>The standard deviation of log replacement.</summary>
    public double StandardDeviation { get; }

    /// <inheritdoc/>
    public IReadOnlyList<string> Warnings { get; }

    /// <inheritdoc/>
    public Provenance Provenance { get; }
}
