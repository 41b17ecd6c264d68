using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace Steepness;

/// <summary>A beta density on y = 1.25h − 0.25, which maps Beverton-Holt steepness onto the interval from 0 to 1.</summary>
public sealed class BetaFit
{
    private const double Lower = Recruitment.Depletion, Width = 1 - Lower;

    // Beyond this the density is a spike, and the incomplete beta function no longer converges.
    private const double LargestPrecision = 1e7;

    private BetaFit(double a, double b, Sample steepness)
    {
        (A, B) = (a, b);

        // The gap between the two distribution functions, at enough quantiles to be right to 0.1%.
        Distance = Enumerable.Range(1, 999).Max(i => Math.Abs((i / 1000.0) - Beta.CDF(a, b, Math.Clamp(Unit(steepness.Quantile(i / 1000.0).Value), 0, 1))));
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

    /// <summary>Mangel et al. (2010), Eqs. 42 to 45.</summary>
    internal static Outcome<BetaFit> ByMoments(Sample steepness)
    {
        var mean = Unit(steepness.Mean);
        var precision = (mean * (1 - mean) / Math.Pow(steepness.StandardDeviation / Width, 2)) - 1;
        return precision is > 0 and < LargestPrecision
            ? new BetaFit(precision * mean, precision * (1 - mean), steepness)
            : Outcome.None<BetaFit>(precision <= 0 ? "the draws vary more than any beta density does" : "the draws hardly vary");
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

    /// <summary>Solves ψ(a) − ψ(a + b) = mean ln y and ψ(b) − ψ(a + b) = mean ln(1 − y) along a + b.</summary>
    internal static Outcome<BetaFit> ByMaximumLikelihood(Sample steepness, (double LogY, double LogRest) means)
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
        return new BetaFit(Shape(logY, precision), Shape(logRest, precision), steepness);
    }

    private static double Unit(double steepness) => (steepness - Lower) / Width;
}
