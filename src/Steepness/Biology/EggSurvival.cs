using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace Steepness;

/// <summary>Early survival when each egg meets its own luck, where a prior gives all of a population's eggs the same.</summary>
public static class EggSurvival
{
    // The normal density is below 1e-31 beyond this many standard deviations.
    private const double Reach = 12;
    private const int QuadratureOrder = 256;

    /// <summary>
    /// The mean survival of eggs whose mortality is multiplied, for each egg on each day, by its own lognormal factor of mean 1.
    /// Lucky eggs count for more than unlucky ones, so it is above the survival without noise.
    /// Give it to a stock as <c>early_life.survival</c>.
    /// </summary>
    /// <param name="stock">A stock with daily rates of early mortality.</param>
    /// <param name="larvalSigma">The standard deviation of the log of the factor, for eggs and larvae.</param>
    /// <param name="juvenileSigma">The same for juveniles.</param>
    /// <exception cref="InputException">The stock has no daily rates, or a σ is not from 0 to 3.</exception>
    public static double MeanEggSurvival(this Stock stock, double larvalSigma, double juvenileSigma)
    {
        UncertaintyParameters.DailySigma.Bounds.Check(nameof(larvalSigma), larvalSigma);
        UncertaintyParameters.DailySigma.Bounds.Check(nameof(juvenileSigma), juvenileSigma);
        var days = stock.EarlyLifeDays();
        var duration = stock.Number(EarlyLifeParameters.Days);
        var juvenileGrams = stock.Number(EarlyLifeParameters.JuvenileGrams);

        // Days are independent, so the mean of the product is the product of the means.
        var survival = 1.0;
        foreach (var day in days)
        {
            var shareOfDay = Math.Min(duration - day.Day, 1);
            var sigma = day.WetGrams < juvenileGrams ? larvalSigma : juvenileSigma;
            survival *= MeanSurvival(day.Mortality * shareOfDay, sigma);
        }

        return survival;
    }

    private static double MeanSurvival(double mortality, double sigma)
    {
        double Weighted(double z)
        {
            var factor = Math.Exp((sigma * z) - (sigma * sigma / 2));
            return Math.Exp(-mortality * factor) * Normal.PDF(0, 1, z);
        }

        return Integrate.GaussLegendre(Weighted, -Reach, Reach, QuadratureOrder);
    }
}
