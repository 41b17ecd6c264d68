namespace Steepness;

/// <summary>One simulated population at MSY. Values are null where it cannot replace itself, or where its yield has no maximum.</summary>
/// <param name="Steepness">Its steepness.</param>
/// <param name="Fmsy">FMSY, per year.</param>
/// <param name="BmsyOverB0">SSB at MSY over unfished SSB.</param>
/// <param name="SprAtMsy">The spawning potential ratio at MSY.</param>
public readonly record struct ReferencePointDraw(double? Steepness, double? Fmsy, double? BmsyOverB0, double? SprAtMsy);

/// <summary>Draws the populations of the age-structured prior, and solves each viable one for MSY.</summary>
/// <param name="stock">The stock.</param>
/// <param name="form">The density dependence.</param>
/// <param name="fRows">The rows over which F is a mean, if it is one.</param>
internal sealed class ReferencePointSimulation(Stock stock, Recruitment form, Range? fRows) : ISimulation<ReferencePointDraw[]>
{
    public ReferencePointDraw[] Run<T>(DrawPlan plan)
        where T : unmanaged, ILanes<T>
    {
        var draws = new ReferencePointDraw[plan.Draws];
        plan.Prepare<T>("reference points", () =>
        {
            var population = new Population<T>(stock, PopulationModel.Age);
            var noise = new DrawNoise<T>(population, plan.Seed);
            var cohorts = new StockCohorts<T>(population.Life);
            return (firstDraw, lanes) =>
            {
                noise.Restart(firstDraw);
                population.Vary(noise);
                var logReplacements = population.LogPotential(noise.Fish) - population.EarlyLife.TotalMortality(noise.Daily);
                cohorts.Update(population.Rates[cohorts.FirstAge..]);
                if (cohorts.SexRatioShifts)
                {
                    cohorts.SplitSexes(population.Rates[..cohorts.FirstAge]);
                }

                for (var lane = 0; lane < lanes; lane++)
                {
                    draws[firstDraw + lane] = AtMsy<T>(cohorts.Lanes[lane], LaneMath.Lane(logReplacements, lane));
                }
            };
        })(..);
        return draws;
    }

    private ReferencePointDraw AtMsy<T>(Cohort cohort, double logReplacement)
        where T : unmanaged, ILanes<T>
    {
        if (!LogReplacement.IsViable(logReplacement))
        {
            return default;
        }

        var (replacement, steepness) = (LogReplacement.ToReplacement(logReplacement), LogReplacement.ToSteepness(logReplacement, form));
        var curve = new YieldCurve(cohort, form, replacement);
        if (curve.Maximum<T>() is not { } f)
        {
            return new(steepness, null, null, null);
        }

        var spr = curve.Spr(f);
        return new(steepness, fRows is { } rows ? f * cohort.MeanSelectivity(rows) : f, Equilibrium.Depletion(form, replacement, spr), spr);
    }
}
