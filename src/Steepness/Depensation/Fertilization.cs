namespace Steepness;

/// <summary>How the share of eggs that is fertilized depends on the males (Mangel, Brodziak and DiNardo, September 2010).</summary>
public enum FertilizationForm
{
    /// <summary>B/(B_c + B), Eqs. 25 and 62.</summary>
    Algebraic,

    /// <summary>1 − exp(−γB), Eq. 26.</summary>
    Exponential,

    /// <summary>1 − exp(−γ·males/females), Eq. 63. It does not fall when both sexes fall together.</summary>
    SexRatio,
}

/// <summary>Where a share of fertilized eggs is stated.</summary>
public enum FertilizationAt
{
    /// <summary>At the B0 of the stock with no Allee effect, which the stock with one never reaches.</summary>
    B0,

    /// <summary>At the stock's own stable, unfished equilibrium (Eq. 77).</summary>
    Equilibrium,
}

/// <summary>The share of eggs that is fertilized, as a function of biomass: all of it in the production model, and that of mature males otherwise.</summary>
public sealed class Fertilization
{
    internal static readonly Bounds Coefficients = Bounds.Between(1e-100, 1e100);

    /// <summary>B_c, or 1/γ. Every egg is fertilized when it is 0.</summary>
    private readonly double scale;

    internal Fertilization(FertilizationForm form, double scale) => (Form, this.scale) = (form, scale);

    /// <summary>The form.</summary>
    public FertilizationForm Form { get; }

    /// <summary>B_c for the algebraic form, and γ for the others.</summary>
    public Outcome<double> Coefficient => Form switch
    {
        FertilizationForm.Algebraic => scale,
        _ when scale > 0 => 1 / scale,
        _ => Outcome.None<double>("every egg is fertilized, so gamma is infinite"),
    };

    /// <summary>B/(B_c + B).</summary>
    /// <param name="halfBiomass">B_c, the biomass at which half of the eggs are fertilized.</param>
    /// <exception cref="InputException">The biomass is not from 0 to 1e100.</exception>
    public static Fertilization Algebraic(double halfBiomass) =>
        new(FertilizationForm.Algebraic, Bounds.Between(0, Coefficients.Upper).Check("halfBiomass", halfBiomass));

    /// <summary>1 − exp(−γB).</summary>
    /// <param name="rate">γ, per unit of biomass.</param>
    /// <exception cref="InputException">The rate is not from 1e-100 to 1e100.</exception>
    public static Fertilization Exponential(double rate) =>
        new(FertilizationForm.Exponential, 1 / Coefficients.Check("rate", rate));

    /// <summary>1 − exp(−γ·males/females), by mature biomass.</summary>
    /// <param name="rate">γ.</param>
    /// <exception cref="InputException">The rate is not from 1e-100 to 1e100.</exception>
    public static Fertilization SexRatio(double rate) => new(FertilizationForm.SexRatio, 1 / Coefficients.Check("rate", rate));

    /// <summary>Estimates B_c or γ from observed shares of fertilized eggs.</summary>
    /// <param name="biomass">The biomass at each observation or, for the sex-ratio form, males over females.</param>
    /// <param name="fertilization">The share of eggs that was fertilized, above 0 and at most 1.</param>
    /// <param name="form">The form to fit.</param>
    /// <param name="level">The confidence level of the intervals.</param>
    /// <exception cref="InputException">
    /// The lists differ in length or have fewer than 3 values, or a biomass, a share or the level is out of range.
    /// </exception>
    public static FertilizationFit Fit(
        IEnumerable<double> biomass,
        IEnumerable<double> fertilization,
        FertilizationForm form = FertilizationForm.Algebraic,
        double level = 0.95) =>
        new(new FertilizationData([.. biomass], [.. fertilization]), form, level);

    /// <summary>The share that is fertilized at a biomass or, for the sex-ratio form, at a ratio of males to females.</summary>
    /// <exception cref="InputException">The biomass is negative or not finite.</exception>
    public double At(double biomass) => Share(Bounds.NonNegative.Check("biomass", biomass));

    /// <summary>The form and its coefficient.</summary>
    public override string ToString()
    {
        var coefficient = Coefficient.Select(value => Words.Number(value, 6));
        return $"{NameOf(Form)} fertilization with {CoefficientName(Form)} = {coefficient}";
    }

    /// <summary>The curve of a form with its B_c or γ.</summary>
    internal static Fertilization Of(FertilizationForm form, double coefficient) => form switch
    {
        FertilizationForm.Algebraic => Algebraic(coefficient),
        FertilizationForm.Exponential => Exponential(coefficient),
        _ => SexRatio(coefficient),
    };

    /// <summary>Refuses a coefficient that is in a unit of biomass, for a model that was given no B0.</summary>
    /// <param name="coefficientName">What the user calls the coefficient.</param>
    /// <param name="b0Name">What the user calls B0.</param>
    /// <param name="hasB0">Whether the user gave B0.</param>
    internal void RequireScale(string coefficientName, string b0Name, bool hasB0)
    {
        if (!hasB0 && Form != FertilizationForm.SexRatio)
        {
            throw new InputException($"{coefficientName} is in a unit of biomass, so it needs {b0Name} in that same unit.");
        }
    }

    internal static string NameOf(FertilizationForm form) => form switch
    {
        FertilizationForm.Algebraic => "algebraic",
        FertilizationForm.Exponential => "exponential",
        _ => "sex-ratio",
    };

    internal static string CoefficientName(FertilizationForm form) => form == FertilizationForm.Algebraic ? "B_c" : "gamma";

    internal static double CheckShare(string name, double share) =>
        Bounds.PositiveShare.Check(name, share, "as a share of the eggs");

    /// <summary>The scale of the curve that passes through a point.</summary>
    internal static double ScaleThrough(FertilizationForm form, double share, double biomass) =>
        form == FertilizationForm.Algebraic ? biomass * (1 - share) / share : biomass / Encounters(share);

    /// <summary>What a form depends on: the males, or their ratio to the females.</summary>
    internal static double Driver(FertilizationForm form, double males, double females) =>
        form == FertilizationForm.SexRatio && males > 0 ? males / females : males;

    internal double Among(double males, double females) => Share(Driver(Form, males, females));

    // 1 − exp(−y) and its inverse, with all their digits near 0. Math.NET's Expm1 cuts its series short, and .NET's subtracts 1.
    private static double Saturation(double encounters) => 2 / (1 + (1 / Math.Tanh(encounters / 2)));

    private static double Encounters(double share) => 2 * Math.Atanh(share / (2 - share));

    private double Share(double driver)
    {
        if (driver == 0)
        {
            return 0;
        }

        return Form == FertilizationForm.Algebraic ? driver / (scale + driver) : Saturation(driver / scale);
    }
}
