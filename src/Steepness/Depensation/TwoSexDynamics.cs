namespace Steepness;

/// <summary>
/// The age-structured model of two sexes (Eqs. 60 to 74). Biomass is that of spawning females, which also sets the crowding.
/// Unfished, total biomass is a fixed multiple of it, so steepness is the same as with the total biomass of Eq. 64.
/// </summary>
internal sealed class TwoSexDynamics(AlleeBaseline baseline, TwoSexFishery fishery, Fertilization fertilization)
    : AlleeDynamics(baseline.B0)
{
    private const double LeastF = 1e-16;

    public override double Productivity(double biomass) => Replacement(biomass);

    public override double Replacement(double biomass) => Replacement(biomass, fishery.Unfished);

    /// <summary>The rate at which the stock would come to grow if recruits per spawner stayed as they are at this biomass (Euler and Lotka).</summary>
    public override Outcome<double> Growth(double biomass)
    {
        var replacement = Replacement(biomass);
        double Discounted(double factor) =>
            replacement * fishery.DiscountedFemales(Math.Log(factor)) / fishery.Unfished.Females;

        var factor = replacement switch
        {
            > 1 => LogSearch.Crossing(Discounted, 1, LogSearch.Reach),
            > 0 => LogSearch.Crossing(tried => 1 / Discounted(tried), 1, 1 / LogSearch.Reach),
            _ => null,
        };
        return factor is { } found ? Math.Log(found) : Outcome.None<double>("there are no recruits at that biomass");
    }

    public override Outcome<double> CollapseF(AlleeEquilibria unfished)
    {
        double BestReplacement(double f) => LogSearch.Peak(ReplacementAt(fishery.PerRecruit(f)), Typical).Height;
        return LogSearch.Crossing(BestReplacement, LeastF, fishery.Ladder[^1])
            ?? Outcome.None<double>("enough fish spawn before they are caught for the stock to survive any F");
    }

    public override double CollapseCatch(AlleeEquilibria unfished, double collapseF)
    {
        // A stock that barely persists collapses below the usual ladder's first rung.
        var scale = Math.Min(collapseF, fishery.Ladder[0] / YieldSearch.Ladder[0]);
        return EquilibriumCatch(new SampledYield(EquilibriumCatch, scale).Maximum() ?? collapseF);
    }

    public override IEnumerable<(double Biomass, double Catch)> Project(double start, double? f, double fixedCatch)
    {
        var numbers = fishery.UnfishedNumbers(start / fishery.Unfished.Females);
        while (true)
        {
            var rate = f ?? FThatTakes(fixedCatch, numbers);
            var year = Year(numbers, rate);
            numbers.Females.LiveThroughYear(rate);
            numbers.Males.LiveThroughYear(rate);
            yield return (year.Females, year.Catch);
        }
    }

    private double FThatTakes(double wanted, (NumbersAtAge Females, NumbersAtAge Males) numbers)
    {
        if (wanted == 0)
        {
            return 0;
        }

        var mostF = fishery.Ladder[^1];
        return LogSearch.Crossing(tried => wanted / Year(numbers, tried).Catch, LeastF, mostF) ?? mostF;
    }

    private double Replacement(double females, TwoSexTotals perRecruit)
    {
        if (perRecruit.Females is not > 0)
        {
            return 0;
        }

        var males = females * (perRecruit.Males / perRecruit.Females);
        var spr = perRecruit.Females / fishery.Unfished.Females;
        return baseline.ReplacementAt(females) * fertilization.Among(males, females) * spr;
    }

    private Func<double, double> ReplacementAt(TwoSexTotals perRecruit) => females => Replacement(females, perRecruit);

    private double EquilibriumCatch(double f)
    {
        var perRecruit = fishery.PerRecruit(f);
        var fished = AlleeEquilibria.Find(ReplacementAt(perRecruit), Typical);
        return fished is { Stable: var females } ? females / perRecruit.Females * perRecruit.Catch : 0;
    }

    /// <summary>Sets age 0 to the year's recruits, which the year's catch may include, and returns the year's totals.</summary>
    private TwoSexTotals Year((NumbersAtAge Females, NumbersAtAge Males) numbers, double f)
    {
        var females = numbers.Females.Spawning(f);
        var males = numbers.Males.Spawning(f);
        var fertilized = fertilization.Among(males, females);
        var recruits = females * baseline.ReplacementAt(females) * fertilized / fishery.Unfished.Females;
        numbers.Females.Recruit(recruits);
        numbers.Males.Recruit(recruits);
        return new(females, males, numbers.Females.Landings(f) + numbers.Males.Landings(f));
    }
}
