namespace Steepness;

/// <summary>One simulated population at MSY. Values are null where it cannot replace itself, or where its yield has no maximum.</summary>
/// <param name="Steepness">Its steepness.</param>
/// <param name="Fmsy">FMSY, per year.</param>
/// <param name="BmsyOverB0">SSB at MSY over unfished SSB.</param>
/// <param name="SprAtMsy">The spawning potential ratio at MSY.</param>
public readonly record struct ReferencePointDraw(double? Steepness, double? Fmsy, double? BmsyOverB0, double? SprAtMsy);

/// <summary>A draw at MSY, with the log of the replacement that gave it.</summary>
internal readonly record struct MsyDraw(double LogReplacement, ReferencePointDraw Values);

/// <summary>Solves one block of draws for MSY.</summary>
/// <param name="form">The density dependence.</param>
/// <param name="fRows">The rows over which F is a mean, if it is one.</param>
internal abstract class ReferencePointSimulation(Recruitment form, Range? fRows)
{
    /// <summary>Fills a block with the draws from <paramref name="first"/> on. A draw depends only on its number and the seed.</summary>
    public void Fill(DrawPlan plan, int first, Memory<MsyDraw> block) => plan.Run(new BlockRun(this, first, block));

    /// <summary>One thread's state, and its action, which hands each draw with its number to <paramref name="keep"/>.</summary>
    protected abstract PackAction CreateWorker<T>(long seed, Action<int, MsyDraw> keep)
        where T : unmanaged, ILanes<T>;

    protected MsyDraw AtMsy<T>(Cohort cohort, double logReplacement)
        where T : unmanaged, ILanes<T>
    {
        if (!LogReplacement.IsViable(logReplacement))
        {
            return new(logReplacement, default);
        }

        var replacement = LogReplacement.ToReplacement(logReplacement);
        var steepness = LogReplacement.ToSteepness(logReplacement, form);
        var curve = new YieldCurve(cohort, form, replacement);
        if (curve.Maximum<T>() is not { } f)
        {
            return new(logReplacement, new(steepness, null, null, null));
        }

        var spr = curve.Spr(f);
        var fmsy = fRows is { } rows ? f * cohort.MeanSelectivity(rows) : f;
        return new(logReplacement, new(steepness, fmsy, Equilibrium.Depletion(form, replacement, spr), spr));
    }

    private sealed class BlockRun(ReferencePointSimulation simulation, int first, Memory<MsyDraw> block) : ISimulation<Memory<MsyDraw>>
    {
        public Memory<MsyDraw> Run<T>(DrawPlan plan)
            where T : unmanaged, ILanes<T>
        {
            void Keep(int draw, MsyDraw solved) => block.Span[draw - first] = solved;
            var run = plan.Prepare<T>("reference points", () => simulation.CreateWorker<T>(plan.Seed, Keep));
            run(first..(first + block.Length));
            return block;
        }
    }
}

/// <summary>The populations of the age-structured prior, each with its own steepness, mortality, growth and maturity.</summary>
internal sealed class LifeHistoryMsySimulation(Stock stock, Recruitment form, Range? fRows) : ReferencePointSimulation(form, fRows)
{
    protected override PackAction CreateWorker<T>(long seed, Action<int, MsyDraw> keep)
    {
        var population = new Population<T>(stock, PopulationModel.Age);
        var noise = new DrawNoise<T>(population, seed);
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
                keep(firstDraw + lane, AtMsy<T>(cohorts.Lanes[lane], LaneMath.Lane(logReplacements, lane)));
            }
        };
    }
}

/// <summary>One cohort under the draws of a prior for steepness.</summary>
internal sealed class SteepnessMsySimulation(Cohort cohort, SteepnessPrior prior) : ReferencePointSimulation(prior.Recruitment, fRows: null)
{
    protected override PackAction CreateWorker<T>(long seed, Action<int, MsyDraw> keep)
    {
        var key = SteepnessPrior.DrawKey(seed);
        return (firstDraw, lanes) =>
        {
            for (var draw = firstDraw; draw < firstDraw + lanes; draw++)
            {
                keep(draw, AtMsy<T>(cohort, Math.Log(LogSurplus.ToReplacement(prior.DrawSurplus(key, draw)))));
            }
        };
    }
}
