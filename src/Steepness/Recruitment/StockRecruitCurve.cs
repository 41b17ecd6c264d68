namespace Steepness;

/// <summary>
/// A stock-recruit curve with its scale. It converts among α and β, steepness, replacement, R0 and B0. <c>spr0</c> is
/// unfished spawning biomass per recruit, B0/R0; in the production model it is 1/M.
/// </summary>
public sealed class StockRecruitCurve
{
    /// <summary>A curve from its slope at the origin and its density dependence, as in R = αB/(1 + βB).</summary>
    /// <exception cref="InputException">α or β is not a finite number above 0.</exception>
    public StockRecruitCurve(Recruitment form, double alpha, double beta)
    {
        Form = form;
        Alpha = Bounds.Positive.Check("alpha", alpha);
        Beta = Bounds.Positive.Check("beta", beta);
    }

    /// <summary>The form of density dependence.</summary>
    public Recruitment Form { get; }

    /// <summary>Recruits per unit of spawning biomass at low density.</summary>
    public double Alpha { get; }

    /// <summary>The strength of density dependence.</summary>
    public double Beta { get; }

    /// <summary>The curve with a given steepness through the unfished point.</summary>
    /// <exception cref="InputException">
    /// Steepness is outside the form's range or needs infinite productivity, or R0 or B0 is not above 0.
    /// </exception>
    public static StockRecruitCurve FromSteepness(Recruitment form, double steepness, double r0, double b0) =>
        FromReplacement(form, form.ReplacementAt(steepness).Value, r0, b0);

    /// <summary>The curve with a given replacement through the unfished point.</summary>
    /// <exception cref="InputException">The replacement is not above 1, or R0 or B0 is not above 0.</exception>
    public static StockRecruitCurve FromReplacement(Recruitment form, double replacement, double r0, double b0) => new(
        form,
        Bounds.Above(1).Check("replacement", replacement) * Bounds.Positive.Check("r0", r0) / Bounds.Positive.Check("b0", b0),
        form.Beta(form.EquilibriumCrowding(replacement), b0));

    /// <summary>Recruitment at a spawning biomass.</summary>
    /// <exception cref="InputException">The biomass is negative or not finite.</exception>
    public double Recruits(double spawners)
    {
        Bounds.NonNegative.Check("spawners", spawners);
        return Alpha * spawners * Form.Survival(Form.Crowding(Beta, spawners));
    }

    /// <summary>The spawners that a spawner leaves at low density.</summary>
    /// <exception cref="InputException"><paramref name="spr0"/> is not a finite number above 0.</exception>
    public double Replacement(double spr0) => Alpha * Bounds.Positive.Check("spr0", spr0);

    /// <summary>Steepness; none if the stock cannot replace itself.</summary>
    /// <exception cref="InputException"><paramref name="spr0"/> is not a finite number above 0.</exception>
    public Outcome<double> Steepness(double spr0) => Form.SteepnessAt(Replacement(spr0));

    /// <summary>Unfished spawning biomass; none if the stock cannot replace itself.</summary>
    /// <exception cref="InputException"><paramref name="spr0"/> is not a finite number above 0.</exception>
    public Outcome<double> B0(double spr0) =>
        Steepness(spr0).Select(_ => Form.EquilibriumCrowding(Replacement(spr0)) / Form.Crowding(Beta, 1));

    /// <summary>Unfished recruitment; none if the stock cannot replace itself.</summary>
    /// <exception cref="InputException"><paramref name="spr0"/> is not a finite number above 0.</exception>
    public Outcome<double> R0(double spr0) => B0(spr0).Select(b0 => b0 / spr0);

    /// <summary>The form and its parameters.</summary>
    public override string ToString() => $"{Form} curve with alpha = {Words.Number(Alpha, 6)} and beta = {Words.Number(Beta, 6)}";
}
