using System.Collections.Concurrent;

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
/// The sum of squares of ln R about one form of curve. At a given density, the log of β·S^(1/n) at typical spawners,
/// the errors give the best ln α, so every search here is in one dimension.
/// </summary>
internal sealed class FormLikelihood
{
    /// <summary>Sums of squares that differ by a smaller share than this are the same.</summary>
    public const double Tie = 1e-9;

    private readonly LogSeries series;
    private readonly ErrorModel errors;
    private readonly double power;
    private readonly double[] scaledSpawners;
    private readonly DensitySearch search;
    private readonly ConcurrentDictionary<double, ISquares> known = [];

    public FormLikelihood(LogSeries series, Recruitment form, ErrorModel errors)
    {
        this.series = series;
        this.errors = errors;
        Form = form;
        power = 1 / (form.Shape ?? 1);
        scaledSpawners = [.. series.Spawners.Select(log => Math.Exp(power * log))];
        search = form == Recruitment.HockeyStick ? new KinkedSearch(series, LeastAt) : new SmoothSearch(series, form);

        Density = search.Least(LeastAt);
        var asGood = LeastAt(Density) * (1 + Tie);
        if (LeastAt(search.Grid[0]) <= asGood)
        {
            Density = search.Grid[0];
            Limit = FitLimit.NoDensityDependence;
        }
        else if (LeastAt(search.Grid[^1]) <= asGood)
        {
            Density = search.Grid[^1];
            Limit = FitLimit.UnlimitedAlpha;
        }
    }

    public Recruitment Form { get; }

    public FitLimit Limit { get; }

    public double Density { get; }

    public double LogAlpha => At(Density).BestLogAlpha;

    public double Squares => LeastAt(Density);

    public double LogBeta(double density) => density - (power * series.LogTypicalSpawners);

    /// <summary>ln(R/S) on the best curve, which exists even where its parameters are at a limit.</summary>
    public double LogRecruitsPerSpawner(double spawners) =>
        LogAlpha - LogLoss(Math.Exp(LogBeta(Density) + (power * Math.Log(spawners))));

    /// <summary>The log-likelihood of ln α, less its greatest, with β at its best for that α.</summary>
    public double LogProfile(double logAlpha)
    {
        // Past the end of the grid, a saturating curve no longer changes over the data.
        var fixedAt = Form == Recruitment.Ricker ? logAlpha : Math.Min(logAlpha, At(search.Grid[^1]).BestLogAlpha);
        double Total(double density) => At(density).At(fixedAt);
        return LogRelative(Total(search.Least(Total)));
    }

    /// <summary>The log-likelihood of ln β, less its greatest, with α at its best for that β.</summary>
    public double LogProfileOfBeta(double logBeta) => LogRelative(LeastAt(logBeta + (power * series.LogTypicalSpawners)));

    /// <summary>The densities of the curves whose sum of squares is at most a level, which must be at least <see cref="Squares"/>.</summary>
    public Stretch Densities(double level) => GridSearch.Under(level, LeastAt, search.Grid, Density);

    /// <summary>The least (direction −1) or greatest (+1) ln α of the curves whose sum of squares is at most a level.</summary>
    public End FarthestLogAlpha(double level, int direction) => direction > 0 && Densities(level).Upper.IsOpen
        ? new End(double.PositiveInfinity, IsOpen: true)
        : new End(Farthest(level, direction, squares => squares.FarthestLogAlpha(level, direction)));

    /// <summary>The least or greatest of a quantity, which <paramref name="reach"/> gives at each density, over the same curves.</summary>
    public double Farthest(double level, int direction, Func<ISquares, double> reach)
    {
        double Shortfall(double density) =>
            LeastAt(density) <= level * (1 + Tie) ? -direction * reach(At(density)) : double.PositiveInfinity;
        return -direction * Shortfall(search.LeastWithin(Shortfall, Densities(level), Density));
    }

    /// <summary>The ln α that would put each pair on the curve of a density.</summary>
    public double[] LogAlphas(double density)
    {
        var scale = Math.Exp(density);
        var logAlphas = new double[series.Count];
        for (var i = 0; i < logAlphas.Length; i++)
        {
            logAlphas[i] = series.RecruitsPerSpawner[i] + LogLoss(scale * scaledSpawners[i]);
        }

        return logAlphas;
    }

    /// <summary>Integrating out σ gives the power N/2 of the sum of squares, and integrating out the other parameter takes a half from it.</summary>
    private double LogRelative(double squares) => (series.Count - 1) / 2.0 * Math.Log(Squares / squares);

    /// <summary>−ln f, without the underflow of Ricker's f at the far end of the grid.</summary>
    private double LogLoss(double crowding)
    {
        if (Form == Recruitment.Ricker)
        {
            return crowding;
        }

        return Math.Log(Form == Recruitment.HockeyStick ? Math.Max(crowding, 1) : 1 + crowding);
    }

    private double LeastAt(double density) => At(density).Least;

    private ISquares At(double density) => known.GetOrAdd(density, Compute);

    private ISquares Compute(double density) => errors.Sum(LogAlphas(density));
}
