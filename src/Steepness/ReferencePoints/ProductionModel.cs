namespace Steepness;

/// <summary>
/// The reference points of dB/dt = R(B) − (M + F)·B, all of which follow from steepness and M (Mangel et al. 2013, Eqs. 13 to 22 and Appendix A).
/// </summary>
public sealed class ProductionModel : IResult
{
    private readonly double replacement;

    /// <summary>The model at a steepness.</summary>
    /// <param name="steepness">Steepness.</param>
    /// <param name="m">Natural mortality, per year. The ratios do not depend on it.</param>
    /// <param name="recruitment">The density dependence; by default Beverton-Holt.</param>
    /// <exception cref="InputException">Steepness is outside the form's range, or M is out of range.</exception>
    public ProductionModel(double steepness, double m = 1, Recruitment? recruitment = null)
    {
        Recruitment = recruitment ?? Recruitment.BevertonHolt;
        Steepness = steepness;
        M = CheckM(m);
        replacement = Recruitment.GivenReplacement(steepness);
        FmsyOverM = double.IsFinite(replacement)
            ? FmsyOverMAt(Recruitment, replacement)
            : Outcome.None<double>("yield has no maximum: with constant recruitment it rises with F for ever");
    }

    /// <summary>The form of density dependence.</summary>
    public Recruitment Recruitment { get; }

    /// <summary>Steepness.</summary>
    public double Steepness { get; }

    /// <summary>Natural mortality, per year.</summary>
    public double M { get; }

    /// <summary>The spawners that a spawner leaves at low density, α/M.</summary>
    public Outcome<double> Replacement => Recruitment.ReplacementAt(Steepness);

    /// <summary>FMSY over M (Eqs. 15, 22 and A.7).</summary>
    public Outcome<double> FmsyOverM { get; }

    /// <summary>FMSY, per year.</summary>
    public Outcome<double> Fmsy => FmsyOverM.Select(ratio => ratio * M);

    /// <summary>The spawning potential ratio at MSY (Eq. 17).</summary>
    public Outcome<double> SprAtMsy => FmsyOverM.Select(ratio => 1 / (1 + ratio));

    /// <summary>The spawning potential ratio at maximum excess recruitment (Eq. 3). Yield here is excess recruitment, so it equals that at MSY.</summary>
    public Outcome<double> SprAtMaximumExcessRecruitment => SprAtMsy;

    /// <summary>Biomass at MSY over unfished biomass (Eq. 16).</summary>
    public Outcome<double> BmsyOverB0 => SprAtMsy.Select(spr => Recruitment.DepletionAt(replacement, spr));

    /// <summary>MSY over unfished biomass, per year.</summary>
    public Outcome<double> MsyOverB0 => Fmsy.Select(f => f * BmsyOverB0.Value);

    /// <summary>The share of all deaths that fishing causes at MSY.</summary>
    public Outcome<double> FishingShare => SprAtMsy.Select(spr => 1 - spr);

    /// <summary>The lowest F that drives the stock to extinction, per year.</summary>
    public Outcome<double> Fcrash => double.IsFinite(replacement) ? M * (replacement - 1) : Outcome.None<double>(Equilibrium.NeverCrashes);

    /// <inheritdoc/>
    public IReadOnlyList<string> Warnings => double.IsFinite(replacement) ? [] : [Equilibrium.InfiniteProductivity];

    /// <inheritdoc/>
    public Provenance Provenance => new(null, Settings);

    internal IEnumerable<(string Name, object? Value)> Settings => [("steepness", Steepness), ("m", M), .. Recruitment.Settings];

    /// <summary>The steepness that gives an FMSY; none where the form cannot reach it.</summary>
    /// <param name="fmsy">FMSY, per year.</param>
    /// <param name="m">Natural mortality, per year.</param>
    /// <param name="recruitment">The density dependence; by default Beverton-Holt.</param>
    /// <exception cref="InputException">FMSY is not above 0, or M is out of range.</exception>
    public static Outcome<double> SteepnessFromFmsy(double fmsy, double m, Recruitment? recruitment = null)
    {
        var form = recruitment ?? Recruitment.BevertonHolt;
        var spr = CheckM(m) / (m + Bounds.Positive.Check("fmsy", fmsy, "per year"));
        var root = Solve.FirstRoot(fished => 1 - spr - form.Compensation(fished), 1, Solve.Doublings(1));

        // Where compensation has levelled off, a root is rounding alone.
        if (root is { } atMsy && form.Compensation(2 * atMsy) > form.Compensation(atMsy))
        {
            var steepness = form.SteepnessAt(atMsy / spr);
            if (steepness.HasValue && steepness.Value < form.SteepnessBounds.Upper)
            {
                return steepness;
            }
        }

        return Outcome.None<double>($"no steepness gives an FMSY of {Words.Number(fmsy / m)} times M under {form} recruitment");
    }

    /// <summary>Equilibrium biomass over unfished biomass at an F (Eq. 13); 0 from Fcrash on.</summary>
    /// <exception cref="InputException">F is negative or too large to compute with.</exception>
    public double DepletionAt(double f) => Equilibrium.Depletion(Recruitment, replacement, M / (M + Equilibrium.CheckF(f)));

    /// <summary>The F, per year, that holds biomass at a share of its unfished value (Eq. 19).</summary>
    /// <exception cref="InputException">The depletion is not between 0 and 1.</exception>
    public double FAtDepletion(double depletion) => FAtSpr(Equilibrium.SprAtDepletion(Recruitment, replacement, depletion));

    /// <summary>The F, per year, that leaves a spawning potential ratio.</summary>
    /// <exception cref="InputException">The ratio is not between 0 and 1.</exception>
    public double FAtSpr(double spr) => M * ((1 / Equilibrium.CheckShare("spr", spr)) - 1);

    /// <summary>The effort is ln(1 + F/M). The slope of yield is zero where compensation equals the fishing share of mortality.</summary>
    internal static double FmsyOverMAt(Recruitment form, double replacement)
    {
        double Yield(double effort) => double.ExpM1(effort) * Equilibrium.Depletion(form, replacement, Math.Exp(-effort));
        double Slope(double effort) => form.Compensation(Math.Max(1, replacement * Math.Exp(-effort))) + double.ExpM1(-effort);

        // So close to a replacement of 1 that yield rounds to nothing, the curve is a parabola.
        var crash = Math.Log(replacement);
        return double.ExpM1(new SampledYield(Yield, crash, Slope).Maximum() ?? crash / 2);
    }

    private static double CheckM(double m) => MortalityParameters.Production.Bounds.Check("m", m, "per year");
}
