using System.Collections.Concurrent;

namespace Steepness;

/// <summary>Recruitment at equilibrium, for any stock-recruit curve.</summary>
/// <param name="Recruits">Recruits at a spawning output per recruit; 0 where the stock has crashed.</param>
/// <param name="UnfishedSsb">The spawning output that depletion is relative to.</param>
internal sealed record RecruitRule(Func<double, double> Recruits, double UnfishedSsb)
{
    /// <param name="form">The density dependence.</param>
    /// <param name="replacement">Infinite for constant recruitment.</param>
    /// <param name="r0">Unfished recruitment.</param>
    /// <param name="spr0">Unfished spawning output per recruit.</param>
    public static RecruitRule Of(Recruitment form, double replacement, double r0, double spr0)
    {
        double Recruits(double spawning)
        {
            var spr = Math.Max(spawning / spr0, LaneMath.Tiny);
            return r0 * (Equilibrium.Depletion(form, replacement, spr) / spr);
        }

        return new RecruitRule(Recruits, r0 * spr0);
    }
}

/// <summary>A <see cref="Steepness.Fishery"/> at equilibrium. A copy with another rule shares the work that does not depend on the curve.</summary>
/// <param name="Fishery">The fishery.</param>
/// <param name="Rule">None, with the reason, where there is no curve.</param>
internal sealed record FisheryEquilibrium(Fishery Fishery, Outcome<RecruitRule> Rule) : EquilibriumModel
{
    private const int MostRemembered = 2000;
    private const string CrashedAlready = "the stock cannot replace itself even at an F of 0";

    // Every solve starts from the same ladder of F.
    private readonly ConcurrentDictionary<double, (double Spawning, double Yield)> known = [];

    public override double PeakSelectivity => Fishery.PeakSelectivity;

    public override EquilibriumPoint Unfished() => Point(0, Fishery.Unfished, Recruits(Fishery.Unfished.Spawning));

    public override EquilibriumPoint At(double f)
    {
        var state = Fishery.PerRecruit(f);
        return Point(f, state, Recruits(state.Spawning));
    }

    /// <summary>The catch of each fleet at a point.</summary>
    public Outcome<IReadOnlyList<FleetCatch>> Catches(EquilibriumPoint point)
    {
        var state = point is { F: 0, Spr: 1 } ? Fishery.Unfished : Fishery.PerRecruit(point.F);
        return point.Recruits.Select<IReadOnlyList<FleetCatch>>(recruits => [.. state.Catches.Select(fleet => fleet.Times(recruits))]);
    }

    public override Outcome<EquilibriumPoint> Msy() => Living().Then(rule => Maximum("yield", rule.Recruits));

    public override Outcome<EquilibriumPoint> Fmax() => Maximum("yield per recruit", _ => 1);

    public override Outcome<EquilibriumPoint> Crash() => Living().Then(rule =>
    {
        if (RootOnLadder(f => rule.Recruits(Totals(f).Spawning) > 0 ? 1 : -1) is { } root)
        {
            return Point(root, Fishery.PerRecruit(root), 0);
        }

        var isConstant = rule.Recruits(LaneMath.Tiny) > 0;
        return Outcome.None<EquilibriumPoint>(
            isConstant ? NeverCrashes : "enough fish spawn before they are caught for the stock to survive any F");
    });

    public override Outcome<EquilibriumPoint> AtDepletion(double depletion)
    {
        CheckShare("depletion", depletion);
        return Rule.Then(rule =>
        {
            double Excess(double f)
            {
                var spawning = Totals(f).Spawning;
                return (rule.Recruits(spawning) * spawning / rule.UnfishedSsb) - depletion;
            }

            if (Excess(0) < 0)
            {
                return Outcome.None<EquilibriumPoint>($"SSB is below {Words.Percent(depletion)} of its unfished value even at an F of 0");
            }

            return RootOnLadder(Excess) is { } root
                ? At(root)
                : Outcome.None<EquilibriumPoint>($"fish spawn before they are caught, so no F takes SSB down to {Words.Percent(depletion)}");
        });
    }

    protected override double Spr(double f) => Totals(f).Spawning / Fishery.Unfished.Spawning;

    /// <summary>A forward difference of the second order, which also serves at F = 0.</summary>
    protected override double YieldSlope(double f)
    {
        var step = 1e-5 * Math.Max(f, 0.1 / PeakSelectivity);
        return ((4 * Totals(f + step).Yield) - (3 * Totals(f).Yield) - Totals(f + (2 * step)).Yield) / (2 * step);
    }

    private Outcome<RecruitRule> Living() =>
        Rule.Then(rule => rule.Recruits(Totals(0).Spawning) > 0 ? rule : Outcome.None<RecruitRule>(CrashedAlready));

    private Outcome<double> Recruits(double spawning) => Rule.Select(rule => rule.Recruits(spawning));

    private Outcome<EquilibriumPoint> Maximum(string quantity, Func<double, double> recruits)
    {
        double Yield(double f)
        {
            var (spawning, yield) = Totals(f);
            return recruits(spawning) * yield;
        }

        var curve = new SampledYield(Yield, 1 / PeakSelectivity);
        return curve.Maximum() is { } f ? At(f) : NoMaximum(quantity, curve.Rise);
    }

    private (double Spawning, double Yield) Totals(double f)
    {
        if (known.TryGetValue(f, out var totals))
        {
            return totals;
        }

        var state = Fishery.PerRecruit(f);
        if (known.Count < MostRemembered)
        {
            known[f] = (state.Spawning, state.Yield);
        }

        return (state.Spawning, state.Yield);
    }

    private EquilibriumPoint Point(double f, FisheryState state, Outcome<double> recruits) => new(
        f,
        state.Spawning / Fishery.Unfished.Spawning,
        state.Yield,
        recruits,
        recruits.Select(count => count * state.Yield),
        recruits.Select(count => count * state.Spawning),
        recruits.Select(count => count * state.Biomass),
        recruits.Select(count => count * state.Spawning / Rule.Value.UnfishedSsb));
}
