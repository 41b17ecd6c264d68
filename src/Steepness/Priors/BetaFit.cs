using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace Steepness;

/// <summary>A beta density on y = 1.25h − 0.25, which maps Beverton-Holt steepness onto the interval from 0 to 1.</summary>
public sealed class BetaFit
{
    internal const string NeedsBevertonHolt = "a beta density suits only Beverton-Holt steepness, which lies between 0.2 and 1";

    private const double Lower = Recruitment.Depletion, Width = 1 - Lower;

    // Beyond this the density is a spike, and the incomplete beta function no longer converges.
    private const double LargestPrecision = 1e7;

    private BetaFit(double a, double b, Func<double, double> quantile)
    {
        A = a;
        B = b;

        // The gap between the two distribution functions, at enough quantiles to be right to 0.1%.
        for (var i = 1; i < 1000; i++)
        {
            var share = i / 1000.0;
            var unit = Math.Clamp(Unit(quantile(share)), 0, 1);
            Distance = Math.Max(Distance, Math.Abs(share - Beta.CDF(a, b, unit)));
        }
    }

    /// <summary>The first shape.</summary>
    public double A { get; }

    /// <summary>The second shape.</summary>
    public double B { get; }

    /// <summary>The largest gap between the beta's distribution function and that of the draws (Kolmogorov's distance).</summary>
    public double Distance { get; }

    /// <summary>The density on the scale of steepness.</summary>
    public double Density(double steepness) => Unit(steepness) is > 0 and < 1 and var y ? Math.Exp(Beta.PDFLn(A, B, y)) / Width : 0;

    /// <summary>The two shapes.</summary>
    public override string ToString() => $"beta({Words.Number(A)}, {Words.Number(B)})";

    internal static Outcome<BetaFit> ByMoments(Sample steepness) =>
        ByMoments(steepness.Mean, steepness.StandardDeviation, share => steepness.Quantile(share).Value);

    internal static Outcome<BetaFit> ByMoments(SteepnessPrior prior) =>
        prior.Recruitment == Recruitment.BevertonHolt
            ? ByMoments(prior.Mean, prior.Sd, prior.Quantile)
            : Outcome.None<BetaFit>(NeedsBevertonHolt);

    internal static Outcome<BetaFit> ByMaximumLikelihood(Sample steepness, (double LogY, double LogRest) means) =>
        ByMaximumLikelihood(means, share => steepness.Quantile(share).Value);

    internal static Outcome<BetaFit> ByMaximumLikelihood(SteepnessPrior prior)
    {
        if (prior.Recruitment != Recruitment.BevertonHolt)
        {
            return Outcome.None<BetaFit>(NeedsBevertonHolt);
        }

        var logY = prior.Moments(surplus => Math.Log(SpecialFunctions.Logistic(surplus - LogSurplus.AtMiddle))).Mean;
        var logRest = prior.Moments(surplus => Math.Log(SpecialFunctions.Logistic(LogSurplus.AtMiddle - surplus))).Mean;
        return ByMaximumLikelihood((logY, logRest), prior.Quantile);
    }

    /// <summary>The means of ln y and ln(1 − y) over the viable draws, which are all that the likelihood needs.</summary>
    internal static (double LogY, double LogRest) MeanLogs(ReadOnlySpan<double> logReplacements)
    {
        // From x, y = (x − 1)/(x + 4) and 1 − y = 5/(x + 4); h itself rounds to 1 long before x overflows.
        double logY = 0, logRest = 0, count = 0;
        foreach (var log in logReplacements)
        {
            if (LogReplacement.IsViable(log))
            {
                var x = LogReplacement.ToReplacement(log);
                (logY, logRest, count) = (logY + Math.Log(Math.Max(x - 1, log) / (x + 4)), logRest + Math.Log(5 / (x + 4)), count + 1);
            }
        }

        return (logY / count, logRest / count);
    }

    /// <summary>Mangel et al. (2010), Eqs. 42 to 45.</summary>
    private static Outcome<BetaFit> ByMoments(double meanSteepness, double sd, Func<double, double> quantile)
    {
        var mean = Unit(meanSteepness);
        var precision = (mean * (1 - mean) / Math.Pow(sd / Width, 2)) - 1;
        if (precision is > 0 and < LargestPrecision)
        {
            return new BetaFit(precision * mean, precision * (1 - mean), quantile);
        }

        var isTooWide = precision <= 0 && mean < 1;
        return Outcome.None<BetaFit>(isTooWide ? "the draws vary more than any beta density does" : "the draws hardly vary");
    }

    /// <summary>Solves ψ(a) − ψ(a + b) = mean ln y and ψ(b) − ψ(a + b) = mean ln(1 − y) along a + b.</summary>
    private static Outcome<BetaFit> ByMaximumLikelihood((double LogY, double LogRest) means, Func<double, double> quantile)
    {
        var (logY, logRest) = means;
        double Shape(double meanLog, double sum) => SpecialFunctions.DiGammaInv(SpecialFunctions.DiGamma(sum) + meanLog);
        double Excess(double logSum) => Math.Log(Shape(logY, Math.Exp(logSum)) + Shape(logRest, Math.Exp(logSum))) - logSum;
        double lowest = Math.Log(1e-4), highest = Math.Log(LargestPrecision);
        if (!(Excess(lowest) > 0 && Excess(highest) < 0))
        {
            return Outcome.None<BetaFit>("the draws hardly vary");
        }

        var precision = Math.Exp(Solve.Root(Excess, lowest, highest));
        return new BetaFit(Shape(logY, precision), Shape(logRest, precision), quantile);
    }

    private static double Unit(double steepness) => (steepness - Lower) / Width;
}
