using MathNet.Numerics;
using MathNet.Numerics.Interpolation;
using MathNet.Numerics.LinearAlgebra;

namespace Steepness;

/// <summary>
/// Errors whose correlation across g years is ρ^g. The generalised sum of squares is scaled by a factor that holds the
/// likelihood's determinants, so that the best ρ is the one with the least sum. Searches are over Fisher's z = atanh ρ.
/// </summary>
internal sealed class Ar1Errors : ErrorModel
{
    /// <summary>The intervals allow for a correlation up to this, or further where the estimate is near it.</summary>
    public const double UsualLimit = 0.95;

    private const double EstimateLimit = 0.999, GridStep = 0.25;
    private const int SplineKnots = 161;

    private readonly LogSeries series;
    private readonly Gap[] gaps;
    private readonly Func<double, double> scale;

    private Ar1Errors(LogSeries series, double limit, int? restrictedFor)
    {
        this.series = series;
        Limit = limit;
        gaps = [.. Enumerable.Range(1, series.Count - 1).GroupBy(YearsBefore).Select(rows => new Gap(rows.Key, [.. rows]))];

        // Where every gap is even, ρ and −ρ are the same model.
        var highest = Math.Atanh(limit);
        var lowest = gaps.All(gap => gap.Years % 2 == 0) ? 0 : -highest;
        Grid = Generate.LinearSpaced((int)((highest - lowest) / GridStep) + 2, lowest, highest);
        scale = restrictedFor is { } parameters ? RestrictedScale(parameters) : FullScale;
    }

    /// <summary>The greatest correlation, of either sign, that is searched.</summary>
    public double Limit { get; }

    /// <summary>Values of z over the range of ρ.</summary>
    public double[] Grid { get; }

    /// <summary>The exact likelihood, for estimates and AICc.</summary>
    public static Ar1Errors Full(LogSeries series) => new(series, EstimateLimit, restrictedFor: null);

    /// <summary>
    /// The restricted likelihood (Patterson and Thompson's REML), for intervals. A fitted curve soaks up slow swings
    /// in the residuals, so the full likelihood puts ρ too low, and its intervals are too narrow.
    /// </summary>
    public static Ar1Errors Restricted(LogSeries series, int curveParameters, double estimate)
    {
        // At ρ = 1 the residuals are a random walk, which can hide any α, so the range must stop short of it.
        var limit = Math.Max(UsualLimit, (1 + Math.Abs(estimate)) / 2);
        return new Ar1Errors(series, limit, curveParameters);
    }

    public override Ar1Squares Sum(ReadOnlySpan<double> logAlphas)
    {
        // Sums about the first value keep their digits however large the mean is.
        var first = logAlphas[0];
        var sums = new GapSums[gaps.Length];
        for (var i = 0; i < gaps.Length; i++)
        {
            foreach (var row in gaps[i].Rows)
            {
                sums[i].Add(logAlphas[row] - first, logAlphas[row - 1] - first);
            }
        }

        return new Ar1Squares(Grid, z => Scaled(first, sums, z));
    }

    /// <summary>The factor by which the generalised sum of squares is scaled at a z.</summary>
    public double Scale(double z) => scale(z);

    private int YearsBefore(int row) => series.Years[row] - series.Years[row - 1];

    /// <summary>Each residual, less φ = ρ^g times the one before it, is independent, with variance σ²(1 − φ²).</summary>
    private Parabola Scaled(double first, GapSums[] sums, double z)
    {
        var rho = Math.Tanh(z);
        var squares = 0.0;
        var sum = 0.0;
        var weight = 1.0;
        for (var i = 0; i < gaps.Length; i++)
        {
            var phi = gaps[i].Correlation(rho);
            ref readonly var gap = ref sums[i];
            squares += (gap.LaterSquares - (2 * phi * gap.Products) + (phi * phi * gap.EarlierSquares)) / (1 - (phi * phi));
            sum += (gap.Later - (phi * gap.Earlier)) / (1 + phi);
            weight += gaps[i].Rows.Length * (1 - phi) / (1 + phi);
        }

        var least = Math.Max(squares - (sum * sum / weight), 0);
        var factor = scale(z);
        return new Parabola(first + (sum / weight), (factor * least) + (LeastVariance * series.Count), factor * weight);
    }

    private double FullScale(double z) => Math.Exp(LogDeterminant(Math.Tanh(z)) / series.Count);

    /// <summary>ln |C|, where C is the matrix of correlations.</summary>
    private double LogDeterminant(double rho)
    {
        var sum = 0.0;
        foreach (var gap in gaps)
        {
            var phi = gap.Correlation(rho);
            sum += gap.Rows.Length * Math.Log(1 - (phi * phi));
        }

        return sum;
    }

    /// <summary>(|C|·|X′C⁻¹X|)^(1/(N − p)), which is smooth, and so is computed once and interpolated.</summary>
    private Func<double, double> RestrictedScale(int curveParameters)
    {
        var design = Design(curveParameters);
        double LogScale(double z)
        {
            var rho = Math.Tanh(z);
            var whitened = Whiten(design, rho);
            var information = whitened.TransposeThisAndMultiply(whitened).Determinant();
            return (LogDeterminant(rho) + Math.Log(information)) / (series.Count - curveParameters);
        }

        var knots = Generate.LinearSpaced(SplineKnots, Grid[0] - GridStep, Grid[^1] + GridStep);
        var spline = CubicSpline.InterpolateNaturalSorted(knots, Generate.Map(knots, LogScale));
        return z => Math.Exp(spline.Interpolate(z));
    }

    /// <summary>
    /// X, an orthonormal basis of the powers of ln S. They stand in for the curve's derivatives,
    /// which vanish where a fit is on a bound.
    /// </summary>
    private Matrix<double> Design(int curveParameters)
    {
        var columns = Math.Min(curveParameters, series.Spawners.Distinct().Count());
        var powers = Matrix<double>.Build.Dense(series.Count, columns, (row, power) => Math.Pow(series.Spawners[row], power));
        return powers.QR().Q;
    }

    private Matrix<double> Whiten(Matrix<double> columns, double rho) => columns.MapIndexed(
        (row, column, value) =>
        {
            if (row == 0)
            {
                return value;
            }

            var phi = Math.Pow(rho, YearsBefore(row));
            return (value - (phi * columns[row - 1, column])) / Math.Sqrt(1 - (phi * phi));
        },
        Zeros.Include);

    /// <summary>The rows that come a given number of years after the row before them.</summary>
    private sealed record Gap(int Years, int[] Rows)
    {
        public double Correlation(double rho) => Years == 1 ? rho : Math.Pow(rho, Years);
    }

    private struct GapSums
    {
        public double Later, Earlier, LaterSquares, EarlierSquares, Products;

        public void Add(double later, double earlier)
        {
            Later += later;
            Earlier += earlier;
            LaterSquares += later * later;
            EarlierSquares += earlier * earlier;
            Products += later * earlier;
        }
    }
}
