using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace Steepness;

/// <summary>
/// Any law, kept as its quantiles at evenly spaced normal scores, with straight lines between them.
/// That is exact for a normal law and follows the tails of others, so it serves for saving and for drawing.
/// </summary>
/// <param name="quantiles">The log surplus at scores from minus to plus <see cref="FarthestScore"/>; at least two, never falling.</param>
internal sealed class ScoreLaw(double[] quantiles) : ISurplusLaw
{
    /// <summary>Less than 3e-7 of a law lies beyond this score on either side.</summary>
    public const double FarthestScore = 5;

    private readonly double step = 2 * FarthestScore / (quantiles.Length - 1);

    public IReadOnlyList<double> Quantiles => quantiles;

    public static ScoreLaw Of(ISurplusLaw law, int points)
    {
        var scores = Generate.LinearSpaced(points, -FarthestScore, FarthestScore);
        return new ScoreLaw([.. scores.Select(score => law.Quantile(Normal.CDF(0, 1, score))).Order()]);
    }

    public double AtScore(double score)
    {
        var place = (Math.Clamp(score, -FarthestScore, FarthestScore) + FarthestScore) / step;
        var cell = Math.Min((int)place, quantiles.Length - 2);
        return double.Lerp(quantiles[cell], quantiles[cell + 1], place - cell);
    }

    public double Quantile(double probability) => AtScore(Normal.InvCDF(0, 1, probability));

    public double ShareUpTo(double logSurplus)
    {
        if (!Holds(logSurplus))
        {
            return logSurplus < quantiles[0] ? 0 : 1;
        }

        return Normal.CDF(0, 1, Place(logSurplus).Score);
    }

    public double Density(double logSurplus)
    {
        if (!Holds(logSurplus))
        {
            return 0;
        }

        var (score, slope) = Place(logSurplus);
        return Normal.PDF(0, 1, score) / slope;
    }

    private bool Holds(double logSurplus) => logSurplus >= quantiles[0] && logSurplus < quantiles[^1];

    private (double Score, double Slope) Place(double logSurplus)
    {
        var cell = Ascending.Cell(quantiles, logSurplus);
        var slope = (quantiles[cell + 1] - quantiles[cell]) / step;
        return ((cell * step) - FarthestScore + ((logSurplus - quantiles[cell]) / slope), slope);
    }
}
