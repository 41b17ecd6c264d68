using System.Runtime.CompilerServices;

namespace Steepness;

/// <summary>Steepness from a stock-recruit series: the way forward of Mangel et al. (2013).</summary>
public static class FitAnalyses
{
    /// <summary>Fits stock-recruit curves by lognormal likelihood.</summary>
    /// <param name="series">The series.</param>
    /// <param name="recruitment">The one form to fit; by default Beverton-Holt, Ricker, and Shepherd with n estimated.</param>
    /// <param name="lag">The years from spawning to recruitment; 0 where each row is already a pair.</param>
    /// <param name="spr0">Unfished spawners per recruit, in the series' units. Steepness needs it. By default the stock's, in kg per recruit, with a warning.</param>
    /// <param name="prior">A life-history prior to update.</param>
    /// <param name="stock">The stock whose ages give the reference points; by default the prior's. Without one they are the production model's.</param>
    /// <param name="m">Natural mortality, per year. It chooses the production model, and gives its FMSY and MSY.</param>
    /// <exception cref="InputException">
    /// The series has too few pairs, or an argument is out of range or at odds with another.
    /// </exception>
    /// <exception cref="TimeLimitException">The time limit of a <see cref="Work"/> is reached.</exception>
    public static FitResult Fit(
        this StockRecruitSeries series,
        Recruitment? recruitment = null,
        int lag = 0,
        double? spr0 = null,
        PriorResult? prior = null,
        Stock? stock = null,
        double? m = null) =>
        series.Fit(new FitOptions { Recruitment = recruitment, Lag = lag, Spr0 = spr0, Prior = prior, Stock = stock, M = m });

    /// <summary>Fits stock-recruit curves by lognormal likelihood, with any of the options, such as correlated errors or a prior from real stocks.</summary>
    /// <exception cref="InputException">The series has too few pairs, or an option is out of range or at odds with another.</exception>
    /// <exception cref="TimeLimitException">The time limit of a <see cref="Work"/> is reached.</exception>
    [OverloadResolutionPriority(-1)]
    public static FitResult Fit(this StockRecruitSeries series, FitOptions options) => new(series, options);
}
