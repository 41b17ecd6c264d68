using System.Numerics;
using System.Runtime.CompilerServices;

namespace Steepness;

/// <summary>
/// A series' weighted sum of squares under one autocorrelation, for every Beverton-Holt curve. At each of a row of values
/// of β,
/// it is a parabola in ln x, so its least value and the place of that say all.
/// </summary>
internal sealed class ResidualTable
{
    /// <summary>Curves whose log likelihood is this far below the best one's add nothing to an integral.</summary>
    public const double NegligibleLog = 20;

    private readonly int count;

    /// <summary>For each pair, the correlation of its error with the last one's.</summary>
    private readonly double[] carried;

    /// <summary>For each pair, 1 over the variance of the part of its error that the last one does not predict.</summary>
    private readonly double[] precisions;

    private readonly double curvature;
    private readonly double[] leastSquares;
    private readonly double[] bestLogReplacements;

    /// <param name="years">The year of each pair, ascending.</param>
    /// <param name="rho">The correlation of errors a year apart.</param>
    /// <param name="betaCount">How many values of β there will be.</param>
    public ResidualTable(int[] years, double rho, int betaCount)
    {
        count = years.Length;
        carried = new double[count];
        precisions = new double[count];
        for (var i = 0; i < count; i++)
        {
            carried[i] = i == 0 ? 0 : Math.Pow(rho, years[i] - years[i - 1]);
            precisions[i] = 1 / (1 - (carried[i] * carried[i]));
            curvature += precisions[i] * (1 - carried[i]) * (1 - carried[i]);
            LogScale += Math.Log(precisions[i]) / 2;
        }

        leastSquares = new double[betaCount];
        bestLogReplacements = new double[betaCount];
    }

    /// <summary>The part of the log likelihood that comes from the determinant of the correlations.</summary>
    private double LogScale { get; }

    /// <summary>The standard deviation of the errors about the best curve.</summary>
    public double Scatter => Math.Sqrt(leastSquares.Min() / count);

    /// <summary>Records one β, from the ln x that would put its curve through each pair.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(int beta, double[] logReplacements)
    {
        // Sums about the first value keep their digits however large the mean is.
        var origin = logReplacements[0];
        var sum = 0.0;
        var squares = 0.0;
        for (var i = 1; i < count; i++)
        {
            var fresh = logReplacements[i] - origin - (carried[i] * (logReplacements[i - 1] - origin));
            sum += precisions[i] * (1 - carried[i]) * fresh;
            squares += precisions[i] * fresh * fresh;
        }

        bestLogReplacements[beta] = origin + (sum / curvature);
        leastSquares[beta] = Math.Max(squares - (sum * sum / curvature), 0);
    }

    /// <summary>
    /// The step between values of ln β, in standard deviations of the narrowest peak that the likelihood has along them.
    /// </summary>
    public double Coarseness()
    {
        var worst = 0.0;
        for (var beta = 1; beta < leastSquares.Length - 1; beta++)
        {
            var centre = bestLogReplacements[beta];
            var rise = ((Squares(beta - 1, centre) + Squares(beta + 1, centre)) / 2) - leastSquares[beta];
            worst = Math.Max(worst, count * rise / leastSquares[beta]);
        }

        return Math.Sqrt(worst);
    }

    /// <summary>
    /// The greatest log likelihood of one ln x, over some values of β. Integrating out σ leaves a power of the sum of
    /// squares.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Peak(double logReplacement, int firstBeta, int betaCount)
    {
        var least = Vector.Create(double.MaxValue);
        var beta = firstBeta;
        for (; beta + Vector<double>.Count <= firstBeta + betaCount; beta += Vector<double>.Count)
        {
            least = Vector.MinNative(least, SquaresFrom(beta, logReplacement));
        }

        var smallest = double.MaxValue;
        for (var lane = 0; lane < Vector<double>.Count; lane++)
        {
            smallest = Math.Min(smallest, least[lane]);
        }

        for (; beta < firstBeta + betaCount; beta++)
        {
            smallest = Math.Min(smallest, Squares(beta, logReplacement));
        }

        return LogScale - (count / 2.0 * Math.Log(smallest));
    }

    /// <summary>The sum of the likelihood of one ln x over values of β, each of which counts by its share.</summary>
    /// <param name="logReplacement">ln x.</param>
    /// <param name="firstBeta">The first value of β.</param>
    /// <param name="shares">The shares, filled out with zeros to whole vectors.</param>
    /// <param name="logUnit">The log of the likelihood that counts as 1.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Sum(double logReplacement, int firstBeta, double[] shares, double logUnit)
    {
        var power = count / 2.0;
        var offset = Vector.Create(LogScale - logUnit);
        var largestSquares = Vector.Create(Math.Exp((LogScale - logUnit + NegligibleLog) / power));
        var total = Vector<double>.Zero;
        for (var i = 0; i < shares.Length; i += Vector<double>.Count)
        {
            var squares = SquaresFrom(firstBeta + i, logReplacement);
            var share = new Vector<double>(shares, i);
            var isInRange = Vector.GreaterThan<double>(share, Vector<double>.Zero);
            var counts = isInRange & Vector.LessThan<double>(squares, largestSquares);
            if (Vector.AnyWhereAllBitsSet(counts))
            {
                var logSquares = Vector.Log(Vector.ConditionalSelect(counts, squares, largestSquares));
                var likelihood = Vector.Exp(offset - (power * logSquares));
                total += counts & (share * likelihood);
            }
        }

        return Vector.Sum(total);
    }

    private double Squares(int beta, double logReplacement)
    {
        var miss = logReplacement - bestLogReplacements[beta];
        return leastSquares[beta] + (curvature * miss * miss);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector<double> SquaresFrom(int beta, double logReplacement)
    {
        var miss = Vector.Create(logReplacement) - new Vector<double>(bestLogReplacements, beta);
        return new Vector<double>(leastSquares, beta) + (curvature * miss * miss);
    }
}
