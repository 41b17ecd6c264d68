using MathNet.Numerics.Distributions;

namespace Steepness;

/// <summary>Where a year's lognormal factor acts.</summary>
public enum ProcessErrorForm
{
    /// <summary>On recruitment, which then has no upper limit (Mangel et al. 2010, Eq. 56).</summary>
    OnRecruits,

    /// <summary>On spawning output, before density dependence, which keeps the limit (Eq. 57).</summary>
    OnSpawners,
}

/// <summary>Random variation about a stock-recruit curve (Mangel et al. 2010, Appendix 2).</summary>
public static class ProcessError
{
    /// <summary>Recruitment at each spawning biomass in turn, each with its own lognormal factor of mean 1.</summary>
    /// <param name="curve">The curve.</param>
    /// <param name="spawners">The spawning biomasses.</param>
    /// <param name="sigma">The standard deviation of the factor's logarithm.</param>
    /// <param name="form">Where the factor acts.</param>
    /// <param name="seed">The seed of the random numbers.</param>
    /// <exception cref="InputException">Sigma is not from 0 to 10, or a biomass is negative or not finite.</exception>
    public static IReadOnlyList<double> SimulateRecruits(
        this StockRecruitCurve curve,
        IEnumerable<double> spawners,
        double sigma,
        ProcessErrorForm form = ProcessErrorForm.OnRecruits,
        long seed = 1)
    {
        var error = new Lognormal(Bounds.Between(0, 10).Check("sigma", sigma));
        var stream = new RandomStream<Scalar>(StreamKey.For(seed, "process error"), 0);
        double Draw(double biomass)
        {
            var factor = error.Factor(stream.Normal()).Value;
            return form == ProcessErrorForm.OnRecruits ? curve.Recruits(biomass) * factor : curve.Recruits(biomass * factor);
        }

        return [.. spawners.Select(Draw)];
    }

    /// <summary>The chance that one year's recruitment at 20% of B0 reaches R0, so that steepness looks like 1 or more (Eq. 58).</summary>
    /// <exception cref="InputException">Steepness is below 0.2, sigma is negative, or either is not finite.</exception>
    public static double ChanceSteepnessLooksLikeOne(double steepness, double sigma)
    {
        Bounds.AtLeast(Recruitment.Depletion).Check("steepness", steepness);
        Bounds.NonNegative.Check("sigma", sigma);
        if (sigma == 0)
        {
            return steepness >= 1 ? 1 : 0;
        }

        return Normal.CDF(0, sigma, Math.Log(steepness) + new Lognormal(sigma).LogMean);
    }
}
