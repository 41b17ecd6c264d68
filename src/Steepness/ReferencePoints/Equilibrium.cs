namespace Steepness;

/// <summary>A stock under one fleet at equilibrium, on the fast path of the cohort model.</summary>
/// <param name="Cohort">The life of a recruit.</param>
/// <param name="Form">The density dependence.</param>
/// <param name="Replacement">Infinite for constant recruitment; none, with the reason, where there is no curve.</param>
/// <param name="R0">Unfished recruitment.</param>
internal sealed record Equilibrium(Cohort Cohort, Recruitment Form, Outcome<double> Replacement, Outcome<double> R0) : EquilibriumModel
{
    public const string InfiniteProductivity =
        "A steepness of 1 makes recruitment the same however few fish spawn. That needs infinite productivity, so it is not biologically possible, " +
        "and it makes heavy fishing look safe.";

    private readonly PerRecruit<Scalar> unfished = Cohort.At<Scalar>(0);

    /// <summary>Unfished spawning output per recruit.</summary>
    public double Spr0 => unfished.Spawning.Value;

    public override double PeakSelectivity { get; } = Cohort.PeakSelectivity;

    protected override bool SprOnlyFalls => true;

    public static double CheckF(double f) => Cohort.CheckF(f);

    /// <summary>SSB over its unfished value at a spawning potential ratio; 0 where the stock has crashed.</summary>
    public static double Depletion(Recruitment form, double replacement, double spr) =>
        replacement * spr > 1 ? form.DepletionAt(replacement, spr) : 0;

    public static double SprAtDepletion(Recruitment form, double replacement, double depletion)
    {
        CheckShare("depletion", depletion);
        double Excess(double logSpr) => Depletion(form, replacement, Math.Exp(logSpr)) - depletion;
        return Math.Exp(Solve.Root(Excess, Math.Log(LaneMath.Tiny), 0));
    }

    public override EquilibriumPoint Unfished() => At(0);

    public override EquilibriumPoint At(double f)
    {
        var (spawning, _, yield, _, biomass) = Cohort.At<Scalar>(CheckF(f));
        var spr = Math.Max(spawning.Value / Spr0, LaneMath.Tiny);
        var recruits = f == 0 ? R0 : Replacement.Then(x => R0.Select(r0 => r0 * (Depletion(Form, x, spr) / spr)));
        return Point(f, spawning.Value, yield.Value, biomass.Value, recruits);
    }

    public override Outcome<EquilibriumPoint> Msy() => Replacement.Then(x => Maximum(Form, x, "yield"));

    public override Outcome<EquilibriumPoint> Fmax() => Maximum(Recruitment.BevertonHolt, double.PositiveInfinity, "yield per recruit");

    public override Outcome<EquilibriumPoint> Crash() => Replacement.Then(replacement =>
    {
        if (!double.IsFinite(replacement))
        {
            return Outcome.None<EquilibriumPoint>(NeverCrashes);
        }

        var leastSpr = 1 / replacement;
        var reached = Reach(leastSpr, () => $"the stock needs only {Words.Percent(leastSpr)}");
        return reached.Select(point => Point(point.F, point.Spr * Spr0, point.YieldPerRecruit, 0, 0));
    });

    public override Outcome<EquilibriumPoint> AtDepletion(double depletion)
    {
        CheckShare("depletion", depletion);
        var needed = Replacement.Select(replacement => SprAtDepletion(Form, replacement, depletion));
        return needed.Then(spr => Reach(spr, () => $"that depletion needs {Words.Percent(spr)}"));
    }

    protected override double Spr(double f) => f == 0 ? 1 : Cohort.At<Scalar>(f).Spawning.Value / Spr0;

    protected override double YieldSlope(double f) => (f == 0 ? unfished : Cohort.At<Scalar>(f)).YieldSlope.Value;

    private EquilibriumPoint Point(double f, double spawning, double yield, double biomass, Outcome<double> recruits) => new(
        f,
        spawning / Spr0,
        yield,
        recruits,
        recruits.Select(r => r * yield),
        recruits.Select(r => r * spawning),
        recruits.Select(r => r * biomass),
        recruits.Select(r => r / R0.Value * spawning / Spr0));

    private Outcome<EquilibriumPoint> Maximum(Recruitment form, double replacement, string quantity)
    {
        var curve = new YieldCurve(Cohort, form, replacement);
        return curve.Maximum() is { } f ? At(f) : NoMaximum(quantity, curve.Rise);
    }
}
