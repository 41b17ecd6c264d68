namespace Steepness;

/// <summary>
/// A distribution of the log surplus, y = ln(replacement − 1). It is the same under any form of density dependence,
/// and it keeps its digits where steepness rounds to 1. Under Beverton-Holt, y = logit((h − 0.2)/0.8) + ln 5.
/// </summary>
internal interface ISurplusLaw
{
    double Quantile(double probability);

    double ShareUpTo(double logSurplus);

    double Density(double logSurplus);
}

/// <summary>Converts to and from the log surplus.</summary>
internal static class LogSurplus
{
    /// <summary>No log surplus is larger in size, so that a replacement is always a finite number.</summary>
    public const double Largest = 600;

    /// <summary>The log surplus at the middle of Beverton-Holt's range, h = 0.6.</summary>
    public static readonly double AtMiddle = Math.Log(5);

    public static double ToReplacement(double logSurplus) => 1 + Math.Exp(Math.Min(logSurplus, Largest));

    public static double ToSteepness(double logSurplus, Recruitment form)
    {
        var replacement = ToReplacement(logSurplus);
        return replacement > 1 ? form.ViableSteepness(replacement) : Recruitment.Depletion;
    }

    /// <summary>Infinite at either end of the form's range, and beyond.</summary>
    public static double OfSteepness(double steepness, Recruitment form)
    {
        if (steepness <= Recruitment.Depletion)
        {
            return double.NegativeInfinity;
        }

        return steepness >= form.SteepnessBounds.Upper
            ? double.PositiveInfinity
            : Math.Log(Math.Max(form.ReplacementOrInfinity(steepness) - 1, 0));
    }

    /// <summary>From the log of a replacement above 1.</summary>
    public static double OfLogReplacement(double log) => Math.Clamp(log + Math.Log(-double.ExpM1(-log)), -Largest, Largest);
}
