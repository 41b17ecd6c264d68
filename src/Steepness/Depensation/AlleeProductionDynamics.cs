namespace Steepness;

/// <summary>dB/dt = B·productivity(B) − M·(B + B₂): Eq. 27, and Eq. 78 with the factor B that it lacks.</summary>
/// <param name="productivity">New biomass per unit of biomass and year.</param>
/// <param name="m">Natural mortality when biomass is large.</param>
/// <param name="typical">A biomass at which recruitment is above zero.</param>
/// <param name="doublingBiomass">B₂, at which natural mortality is twice M.</param>
internal sealed class AlleeProductionDynamics(
    Func<double, double> productivity, double m, double typical, double doublingBiomass = 0) : AlleeDynamics(typical)
{
    private const int MostStepsPerYear = 10_000;
    private const double FastestYearlyRate = 0.5, LargestChangePerStep = 0.1;

    public double M => m;

    /// <summary>Cuts a year into so many steps that a rate moves biomass only a little in one.</summary>
    public static int StepsPerYear(double fastestRate)
    {
        var steps = Math.Ceiling(fastestRate / LargestChangePerStep);
        return steps <= MostStepsPerYear
            ? Math.Max(1, (int)steps)
            : throw new InputException(
                $"Biomass can change at {Words.Number(fastestRate)} a year here, which is too fast to follow in steps. " +
                "Check the replacement, M and F.");
    }

    public override double Productivity(double biomass) => productivity(biomass);

    public double Deaths(double biomass, double mortality) => mortality * (biomass + doublingBiomass);

    public override double Replacement(double biomass) => productivity(biomass) / Loss(biomass);

    public override Outcome<double> Growth(double biomass) => NetGrowth(biomass);

    public override Outcome<double> CollapseF(AlleeEquilibria unfished) =>
        Math.Max(0, LogSearch.Peak(NetGrowth, unfished.Best, unfished.Threshold, unfished.Stable).Height);

    /// <summary>The effort is how far fishing holds biomass below its unfished level, on a log scale, so that no equilibrium has to be solved.</summary>
    public override double CollapseCatch(AlleeEquilibria unfished, double collapseF)
    {
        double Surplus(double effort)
        {
            var biomass = unfished.Stable * Math.Exp(-effort);
            return biomass > unfished.Threshold ? Math.Max(0, biomass * NetGrowth(biomass)) : 0;
        }

        var scale = Math.Min(1, Math.Log(unfished.Stable / unfished.Threshold));
        return new SampledYield(Surplus, scale).Maximum() is { } best ? Surplus(best) : 0;
    }

    /// <summary>Eqs. 58 and 59 in the paper's yearly steps, or in shorter ones where a yearly step could overshoot and fake a collapse.</summary>
    public override IEnumerable<(double Biomass, double Catch)> Project(double start, double? f, double fixedCatch)
    {
        var restoring = productivity(start) * Math.Abs(ProductivityElasticity(start));
        var fastestRate = Math.Max(restoring, m + (f ?? 0));
        var steps = fastestRate > FastestYearlyRate ? StepsPerYear(fastestRate) : 1;
        var biomass = start;
        while (true)
        {
            var atStart = biomass;
            var caught = 0.0;
            for (var step = 0; step < steps && biomass > 0; step++)
            {
                var surplus = (biomass * productivity(biomass)) - Deaths(biomass, m);
                var available = Math.Max(0, biomass + (surplus / steps));
                var wanted = (f * biomass) ?? fixedCatch;
                var taken = Math.Min(available, wanted / steps);
                biomass = available - taken;
                caught += taken;
            }

            yield return (atStart, caught);
        }
    }

    private double Loss(double biomass) => m * (1 + (doublingBiomass / biomass));

    private double NetGrowth(double biomass) => productivity(biomass) - Loss(biomass);
}
