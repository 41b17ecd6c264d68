namespace Steepness;

/// <summary>The state that a stock settles in under a constant F. What needs a stock-recruit curve is none without one.</summary>
/// <param name="F">Fishing mortality, per year.</param>
/// <param name="Spr">The spawning potential ratio: spawning output per recruit over its unfished value.</param>
/// <param name="YieldPerRecruit">Landings per recruit.</param>
/// <param name="Recruits">Recruits of both sexes.</param>
/// <param name="Yield">Landings a year.</param>
/// <param name="Ssb">Spawning biomass, or spawning output where fecundity is given.</param>
/// <param name="Biomass">The mass of all fish at the start of the year.</param>
/// <param name="Depletion">SSB over its unfished value.</param>
public sealed record EquilibriumPoint(
    double F, double Spr, double YieldPerRecruit,
    Outcome<double> Recruits, Outcome<double> Yield, Outcome<double> Ssb, Outcome<double> Biomass, Outcome<double> Depletion);

/// <summary>An age-structured stock at equilibrium, and the searches for its reference points.</summary>
/// <param name="Cohort">The life of a recruit.</param>
/// <param name="Form">The density dependence.</param>
/// <param name="Replacement">Infinite for constant recruitment; none, with the reason, where there is no curve.</param>
/// <param name="R0">Unfished recruitment.</param>
internal sealed record Equilibrium(Cohort Cohort, Recruitment Form, Outcome<double> Replacement, Outcome<double> R0)
{
    public const string InfiniteProductivity =
        "A steepness of 1 makes recruitment the same however few fish spawn. That needs infinite productivity, so it is not biologically possible, " +
        "and it makes heavy fishing look safe.";

    public const string NeverCrashes = "at a steepness of 1 recruitment never falls, so no F crashes the stock";

    private readonly PerRecruit<Scalar> unfished = Cohort.At<Scalar>(0);

    /// <summary>Unfished spawning output per recruit.</summary>
    public double Spr0 => unfished.Spawning.Value;

    public static double CheckF(double f) => Bounds.NonNegative.Below(1e150).Check("F", Bounds.NonNegative.Check("F", f, "per year"));

    public static double CheckShare(string name, double share) => Bounds.OpenShare.Check(name, share, "such as 0.4 for 40%");

    /// <summary>SSB over its unfished value at a spawning potential ratio; 0 where the stock has crashed.</summary>
    public static double Depletion(Recruitment form, double replacement, double spr) => replacement * spr > 1 ? form.DepletionAt(replacement, spr) : 0;

    public static double SprAtDepletion(Recruitment form, double replacement, double depletion)
    {
        CheckShare("depletion", depletion);
        return Math.Exp(Solve.Root(log => Depletion(form, replacement, Math.Exp(log)) - depletion, Math.Log(LaneMath.Tiny), 0));
    }

    public EquilibriumPoint At(double f)
    {
        var (spawning, _, yield, _, biomass) = Cohort.At<Scalar>(CheckF(f));
        var spr = Math.Max(spawning.Value / Spr0, LaneMath.Tiny);
        var recruits = f == 0 ? R0 : Replacement.Then(x => R0.Select(r0 => r0 * (Depletion(Form, x, spr) / spr)));
        return Point(f, spawning.Value, yield.Value, biomass.Value, recruits);
    }

    public Outcome<EquilibriumPoint> Msy() => Replacement.Then(x => Maximum(Form, x, "yield"));

    public Outcome<EquilibriumPoint> Fmax() => Maximum(Recruitment.BevertonHolt, double.PositiveInfinity, "yield per recruit");

    public Outcome<EquilibriumPoint> F01() => FirstRoot(f => (Cohort.At<Scalar>(f).YieldSlope.Value / unfished.YieldSlope.Value) - 0.1) is { } root
        ? At(root)
        : Outcome.None<EquilibriumPoint>("the slope of yield per recruit never falls to a tenth of that at the origin");

    public Outcome<EquilibriumPoint> Crash() => Replacement.Then(x => double.IsFinite(x)
        ? Reach(1 / x, $"the stock needs only {Words.Percent(1 / x)}").Select(point => Point(point.F, point.Spr * Spr0, point.YieldPerRecruit, 0, 0))
        : Outcome.None<EquilibriumPoint>(NeverCrashes));

    public Outcome<EquilibriumPoint> AtSpr(double spr) => Reach(CheckShare("spr", spr), $"the target is {Words.Percent(spr)}");

    public Outcome<EquilibriumPoint> AtDepletion(double depletion)
    {
        CheckShare("depletion", depletion);
        return Replacement.Select(x => SprAtDepletion(Form, x, depletion)).Then(spr => Reach(spr, $"that depletion needs {Words.Percent(spr)}"));
    }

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
        if (curve.Maximum() is { } f)
        {
            return At(f);
        }

        // A tool that searches a short range of F would report this peak.
        var local = FirstRoot(curve.Rise) is { } peak ? $"it has a local peak at F = {Words.Number(peak)}, but far heavier fishing gives more, and " : "";
        return Outcome.None<EquilibriumPoint>($"{quantity} has no maximum: {local}it is still rising when fishing mortality reaches a million a year");
    }

    private Outcome<EquilibriumPoint> Reach(double spr, string need)
    {
        double Spr(double f) => Math.Max(Cohort.At<Scalar>(f).Spawning.Value / Spr0, double.Epsilon);
        return FirstRoot(f => Math.Log(Spr(f)) - Math.Log(spr)) is { } root ? At(root) : Outcome.None<EquilibriumPoint>(
            "fish spawn before they are caught, " +
            $"so the heaviest fishing leaves an SPR of {Words.Percent(Spr(YieldCurve.Ladder[^1] / Cohort.PeakSelectivity))}, and {need}");
    }

    /// <summary>The lowest F at which a function that is positive at F = 0 reaches zero.</summary>
    private double? FirstRoot(Func<double, double> function)
    {
        var (lower, scale) = (0.0, 1 / Cohort.PeakSelectivity);
        foreach (var rung in YieldCurve.Ladder)
        {
            if (function(rung * scale) < 0)
            {
                return Solve.Root(function, lower, rung * scale);
            }

            lower = rung * scale;
        }

        return null;
    }
}
