using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace Steepness;

/// <summary>A normal log surplus, which makes Beverton-Holt steepness logit-normal.</summary>
internal sealed class NormalLaw(double mean, double sd) : ISurplusLaw
{
    public double Quantile(double probability) => Normal.InvCDF(mean, sd, probability);

    public double ShareUpTo(double logSurplus) => Normal.CDF(mean, sd, logSurplus);

    public double Density(double logSurplus) => Normal.PDF(mean, sd, logSurplus);
}

/// <summary>A beta distribution of (h − 0.2)/0.8 under Beverton-Holt.</summary>
internal sealed class BetaLaw(double a, double b) : ISurplusLaw
{
    public double Quantile(double probability)
    {
        double Excess(double logSurplus) => ShareUpTo(logSurplus) - probability;
        if (Excess(-LogSurplus.Largest) >= 0)
        {
            return -LogSurplus.Largest;
        }

        return Excess(LogSurplus.Largest) <= 0 ? LogSurplus.Largest : Solve.Root(Excess, -LogSurplus.Largest, LogSurplus.Largest);
    }

    /// <summary>Each half is found from its own tail, where the digits are.</summary>
    public double ShareUpTo(double logSurplus)
    {
        var logit = logSurplus - LogSurplus.AtMiddle;
        return logit < 0
            ? SpecialFunctions.BetaRegularized(a, b, SpecialFunctions.Logistic(logit))
            : 1 - SpecialFunctions.BetaRegularized(b, a, SpecialFunctions.Logistic(-logit));
    }

    public double Density(double logSurplus)
    {
        var logit = logSurplus - LogSurplus.AtMiddle;
        var logShare = Math.Log(SpecialFunctions.Logistic(logit));
        var logRest = Math.Log(SpecialFunctions.Logistic(-logit));
        return Math.Exp((a * logShare) + (b * logRest) - SpecialFunctions.BetaLn(a, b));
    }
}

/// <summary>Another law, given that the log surplus is below a limit.</summary>
internal sealed class CutLaw(ISurplusLaw whole, double limit) : ISurplusLaw
{
    private readonly double kept = whole.ShareUpTo(limit);

    public double Quantile(double probability) => Math.Min(whole.Quantile(probability * kept), limit);

    public double ShareUpTo(double logSurplus) => logSurplus >= limit ? 1 : whole.ShareUpTo(logSurplus) / kept;

    public double Density(double logSurplus) => logSurplus > limit ? 0 : whole.Density(logSurplus) / kept;
}
