namespace Steepness;

/// <summary>A stock-recruit curve with depensation written into its shape, and no mechanism behind it.</summary>
public sealed class DepensatoryCurve
{
    internal const string MyersName = "myers", ThresholdShepherdName = "threshold-shepherd", SailaLordaName = "saila-lorda";

    // Below 1 the slope at the origin is infinite, which is the opposite of depensation.
    private static readonly Bounds Exponents = Bounds.Between(1, 10);

    private readonly string title;
    private readonly Func<double, double> recruits;
    private readonly double typical;
    private readonly AlleeContext context;

    private DepensatoryCurve(
        string title,
        StockRecruitCurve plain,
        double exponent,
        double? criticalBiomass,
        double typical,
        Func<double, double> recruits)
    {
        this.title = title;
        this.recruits = recruits;
        this.typical = AlleeBaseline.Biomasses.Check("The biomass at which beta bends the curve", typical);
        Bounds.Between(1e-100, 1e100).Check("alpha", plain.Alpha);
        context = new AlleeContext().With(
            ("model", PopulationModel.Production),
            ("curve", title),
            ("alpha", plain.Alpha),
            ("beta", plain.Beta),
            ("exponent", exponent),
            ("critical_biomass", criticalBiomass));
    }

    /// <summary>R = αS^δ/(1 + βS^δ) (Myers et al. 1995). An exponent δ of 1 is Beverton-Holt.</summary>
    /// <exception cref="InputException">α or β is out of range, or the exponent is not from 1 to 10.</exception>
    public static DepensatoryCurve Myers(double alpha, double beta, double exponent)
    {
        var plain = new StockRecruitCurve(Recruitment.BevertonHolt, alpha, beta);
        Exponents.Check("exponent", exponent);
        var typical = Math.Pow(beta, -1 / exponent);
        double RecruitsOf(double spawners) => plain.Recruits(Power(spawners, exponent));
        return new("Myers", plain, exponent, null, typical, RecruitsOf);
    }

    /// <summary>R = αS^δ·exp(−βS). An exponent δ of 1 is Ricker.</summary>
    /// <exception cref="InputException">α or β is out of range, or the exponent is not from 1 to 10.</exception>
    public static DepensatoryCurve SailaLorda(double alpha, double beta, double exponent)
    {
        var plain = new StockRecruitCurve(Recruitment.Ricker, alpha, beta);
        Exponents.Check("exponent", exponent);
        var typical = exponent / beta;
        double RecruitsOf(double spawners) => plain.Recruits(spawners) * Power(spawners, exponent - 1);
        return new("Saila-Lorda", plain, exponent, null, typical, RecruitsOf);
    }

    /// <summary>R = α(S − S_c)/(1 + β(S − S_c)^δ), and 0 below the critical biomass S_c (Morales-Bojórquez and Nevárez-Martínez 2005).</summary>
    /// <exception cref="InputException">
    /// α, β or the critical biomass is out of range, or the exponent is not from 0.1 to 10.
    /// </exception>
    public static DepensatoryCurve ThresholdShepherd(double alpha, double beta, double exponent, double criticalBiomass)
    {
        Bounds.Between(0.1, 10).Check("exponent", exponent);
        var plain = new StockRecruitCurve(Recruitment.Shepherd(1 / exponent), alpha, beta);
        Bounds.Between(0, AlleeBaseline.Biomasses.Upper / 10).Check("The critical biomass", criticalBiomass);
        var typical = Math.Pow(beta, -1 / exponent) + (2 * criticalBiomass);
        double RecruitsOf(double spawners) => plain.Recruits(Math.Max(0, spawners - criticalBiomass));
        return new("threshold-Shepherd", plain, exponent, criticalBiomass, typical, RecruitsOf);
    }

    /// <summary>Recruitment at a spawning biomass.</summary>
    /// <exception cref="InputException">The biomass is negative or not finite.</exception>
    public double Recruits(double spawners) => recruits(Bounds.NonNegative.Check("spawners", spawners));

    /// <summary>The production model dB/dt = R(B) − M·B.</summary>
    /// <param name="m">Natural mortality, per year. If R counts recruits and not their biomass, give 1/spr0: the equilibria and steepness then hold.</param>
    /// <exception cref="InputException">M is not from 1e-12 to 1e12.</exception>
    public AlleeResult Allee(double m)
    {
        Bounds.Between(1e-12, 1e12).Check("m", m, "per year");
        var dynamics = new AlleeProductionDynamics(biomass => recruits(biomass) / biomass, m, typical);
        return new AlleeResult($"the {title} curve", context.With(("m", m)), dynamics);
    }

    /// <summary>The curve's name.</summary>
    public override string ToString() => $"Depensatory {title} curve";

    // The cap lies far past where a curve has levelled off or died away, and keeps infinity out of the product.
    private static double Power(double spawners, double exponent) => Math.Min(Math.Pow(spawners, exponent), 1e200);
}
