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

/// <summary>The definitions of the reference points, which hold for one fleet and for many.</summary>
internal abstract record EquilibriumModel
{
    public const string NeverCrashes = "at a steepness of 1 recruitment never falls, so no F crashes the stock";

    // A target closer than this to 0 or 1 is lost in rounding.
    private const double SmallestShare = 1e-12;

    /// <summary>The fishing mortality of the most exposed fish at F = 1, which scales every search.</summary>
    public abstract double PeakSelectivity { get; }

    /// <summary>Whether more fishing can never raise the spawning potential ratio.</summary>
    protected virtual bool SprOnlyFalls => false;

    public static double CheckShare(string name, double share)
    {
        const string example = "such as 0.4 for 40%";
        Bounds.OpenShare.Check(name, share, example);
        return Bounds.Between(SmallestShare, 1 - SmallestShare).Check(name, share, example);
    }

    public abstract EquilibriumPoint Unfished();

    public abstract EquilibriumPoint At(double f);

    public abstract Outcome<EquilibriumPoint> Msy();

    public abstract Outcome<EquilibriumPoint> Fmax();

    public abstract Outcome<EquilibriumPoint> Crash();

    public abstract Outcome<EquilibriumPoint> AtDepletion(double depletion);

    public Outcome<EquilibriumPoint> F01()
    {
        var atOrigin = YieldSlope(0);
        return RootOnLadder(f => (YieldSlope(f) / atOrigin) - 0.1) is { } root
            ? At(root)
            : Outcome.None<EquilibriumPoint>("the slope of yield per recruit never falls to a tenth of that at the origin");
    }

    public Outcome<EquilibriumPoint> AtSpr(double spr) => Reach(CheckShare("spr", spr), () => $"the target is {Words.Percent(spr)}");

    /// <summary>The targets that the options ask for, by name, such as spr30 and b40.</summary>
    public IEnumerable<(string Name, Outcome<EquilibriumPoint> Point)> Targets(ReferencePointOptions options) =>
    [
        .. options.Spr.Distinct().Select(spr => ($"spr{Words.Number(100 * spr, 10)}", AtSpr(spr))),
        .. options.Depletion.Distinct().Select(depletion => ($"b{Words.Number(100 * depletion, 10)}", AtDepletion(depletion))),
    ];

    /// <summary>The spawning potential ratio.</summary>
    protected abstract double Spr(double f);

    /// <summary>The derivative of yield per recruit with respect to F.</summary>
    protected abstract double YieldSlope(double f);

    /// <param name="quantity">What has no maximum.</param>
    /// <param name="rise">A function of F that is negative where it falls.</param>
    protected Outcome<EquilibriumPoint> NoMaximum(string quantity, Func<double, double> rise)
    {
        // A tool that searches a short range of F would report this peak.
        var peak = RootOnLadder(rise);
        var local = peak is null
            ? ""
            : $"it has a local peak at F = {Words.Number(peak.Value)}, but far heavier fishing gives more, and ";
        return Outcome.None<EquilibriumPoint>(
            $"{quantity} has no maximum: {local}it is still rising when fishing mortality reaches a million a year");
    }

    /// <param name="spr">The spawning potential ratio to reach.</param>
    /// <param name="need">Why it is wanted, for the reason that it cannot be reached.</param>
    protected Outcome<EquilibriumPoint> Reach(double spr, Func<string> need)
    {
        if (Spr(0) < spr)
        {
            return Outcome.None<EquilibriumPoint>($"the fleets whose F is fixed already leave an SPR of {Words.Percent(Spr(0))}, and {need()}");
        }

        var logTarget = Math.Log(spr);
        double Excess(double f) => Math.Log(Math.Max(Spr(f), double.Epsilon)) - logTarget;
        var reached = SprOnlyFalls ? Solve.OnlyRoot(Excess, 0, Rungs()) : RootOnLadder(Excess);
        if (reached is { } root)
        {
            return At(root);
        }

        var least = Spr(YieldSearch.Ladder[^1] / PeakSelectivity);
        return Outcome.None<EquilibriumPoint>(
            $"fish spawn before they are caught, so the heaviest fishing leaves an SPR of {Words.Percent(least)}, and {need()}");
    }

    /// <summary>The lowest F at which a function that is positive at F = 0 reaches zero.</summary>
    protected double? RootOnLadder(Func<double, double> function) => Solve.FirstRoot(function, 0, Rungs());

    private double[] Rungs()
    {
        var scale = 1 / PeakSelectivity;
        return Array.ConvertAll(YieldSearch.Ladder, rung => rung * scale);
    }
}
