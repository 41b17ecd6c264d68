using System.Collections.Concurrent;
using MathNet.Numerics;
using MathNet.Numerics.Statistics;

namespace Steepness;

/// <summary>Where the likelihood is greatest, if that is at a limit of the curve's parameters.</summary>
internal enum FitLimit
{
    None,
    NoDensityDependence,
    UnlimitedAlpha,
    Shape,
}

/// <summary>
/// The sum of squares of ln R about one form of curve. At a given density, the log of β·S^(1/n) at typical spawners, the best ln α is a mean,
/// so every search is in one dimension.
/// </summary>
internal sealed class FormLikelihood
{
    /// <summary>Sums of squares that differ by a smaller share than this are the same.</summary>
    public const double Tie = 1e-9;

    /// <summary>Added to the variance, so that points exactly on a curve still have a finite likelihood.</summary>
    public const double LeastVariance = 1e-14;

    // This far beyond the data, the curve is within 2e-9 of its limit.
    private const double Margin = 20;

    private readonly LogSeries series;
    private readonly double power;
    private readonly double[] scaledSpawners, grid;
    private readonly ConcurrentDictionary<double, (double LogAlpha, double Squares)> known = [];

    public FormLikelihood(LogSeries series, Recruitment form)
    {
        (this.series, Form, IsRicker, power) = (series, form, form == Recruitment.Ricker, 1 / (form.Shape ?? 1));
        scaledSpawners = [.. series.Spawners.Select(log => Math.Exp(power * log))];
        grid = DensityGrid();

        var density = GridSearch.Least(x => At(x).Squares, grid);
        bool IsAsGood(double end) => At(end).Squares <= At(density).Squares * (1 + Tie);
        (Density, Limit) = IsAsGood(grid[0]) ? (grid[0], FitLimit.NoDensityDependence)
            : IsAsGood(grid[^1]) ? (grid[^1], FitLimit.UnlimitedAlpha)
            : (density, FitLimit.None);
        (LogAlpha, Squares) = At(Density);
    }

    public Recruitment Form { get; }

    public FitLimit Limit { get; }

    public double Density { get; }

    public double LogAlpha { get; }

    public double Squares { get; }

    private bool IsRicker { get; }

    public double LogBeta(double density) => density - (power * series.LogTypicalSpawners);

    /// <summary>ln(R/S) on the best curve, which exists even where its parameters are at a limit.</summary>
    public double LogRecruitsPerSpawner(double spawners) => LogAlpha - LogLoss(Math.Exp(LogBeta(Density) + (power * Math.Log(spawners))));

    /// <summary>The log-likelihood of ln α, less its greatest, with β at its best for that α.</summary>
    public double LogProfile(double logAlpha)
    {
        // Past the end of the grid, a saturating curve no longer changes over the data.
        var fixedAt = IsRicker ? logAlpha : Math.Min(logAlpha, At(grid[^1]).LogAlpha);
        double Total(double density) => At(density) is var (mean, squares) ? squares + (series.Count * Math.Pow(fixedAt - mean, 2)) : default;

        // Integrating out σ gives the power N/2 of the sum of squares, and integrating out β takes a half from it.
        return (series.Count - 1) / 2.0 * Math.Log(Squares / Total(GridSearch.Least(Total, grid)));
    }

    /// <summary>The densities of the curves whose sum of squares is at most a level, which must be at least <see cref="Squares"/>.</summary>
    public Stretch Densities(double level) => GridSearch.Under(level, density => At(density).Squares, grid, Density);

    /// <summary>The least (direction −1) or greatest (+1) ln α of the curves whose sum of squares is at most a level.</summary>
    public End FarthestLogAlpha(double level, int direction)
    {
        var densities = Densities(level);
        double Reach(double density) => At(density) is var (mean, squares) && squares <= level * (1 + Tie)
            ? (direction * mean) + Math.Sqrt(Math.Max(level - squares, 0) / series.Count)
            : double.NegativeInfinity;
        return direction > 0 && densities.Upper.IsOpen
            ? new End(double.PositiveInfinity, IsOpen: true)
            : new End(direction * Reach(GridSearch.Least(density => -Reach(density), densities.Grid(Density))));
    }

    /// <summary>−ln f, without the underflow of Ricker's f at the far end of the grid.</summary>
    private double LogLoss(double crowding) => IsRicker ? crowding : Math.Log(1 + crowding);

    private (double LogAlpha, double Squares) At(double density) => known.GetOrAdd(density, Compute);

    private (double LogAlpha, double Squares) Compute(double density)
    {
        // Sums about the first residual keep their digits however large the mean is.
        double scale = Math.Exp(density), first = series.RecruitsPerSpawner[0] + LogLoss(scale * scaledSpawners[0]), sum = 0, squares = 0;
        for (var i = 1; i < scaledSpawners.Length; i++)
        {
            var residual = series.RecruitsPerSpawner[i] + LogLoss(scale * scaledSpawners[i]) - first;
            (sum, squares) = (sum + residual, squares + (residual * residual));
        }

        return (first + (sum / series.Count), squares - (sum * sum / series.Count) + (LeastVariance * series.Count));
    }

    /// <summary>Fine where the curve bends within the data, and coarse out to its limits.</summary>
    private double[] DensityGrid()
    {
        double[] tail = [4, 5, 6, 8, 11, 15, Margin];
        var from = -power * series.Spawners.Max();

        // Ricker's fit is a regression, and no slope this steep is within any interval.
        var to = IsRicker ? Math.Log(10 * (1 + series.RecruitsPerSpawner.StandardDeviation()) / scaledSpawners.StandardDeviation()) : -power * series.Spawners.Min();
        var core = Generate.LinearSpaced(Math.Min((int)(2 * (to - from + 6)) + 2, 200), from - 3, to + 3);
        return [.. tail.Reverse().Select(step => from - step), .. core, .. IsRicker ? [] : tail.Select(step => to + step)];
    }
}
