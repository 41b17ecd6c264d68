namespace Steepness;

/// <summary>Draws populations and keeps each one's log replacement and early mortality.</summary>
internal sealed class PriorSimulation(Stock stock, PopulationModel model, bool meanMortality = false)
    : ISimulation<(double[] LogReplacements, float[] EarlyMortalities)>
{
    public (double[] LogReplacements, float[] EarlyMortalities) Run<T>(DrawPlan plan)
        where T : unmanaged, ILanes<T>
    {
        var (logReplacements, earlyMortalities) = (new double[plan.Draws], new float[plan.Draws]);
        plan.Prepare<T>("prior", () =>
        {
            var population = new Population<T>(stock, model, meanMortality);
            var noise = new DrawNoise<T>(population, plan.Seed);
            return (firstDraw, lanes) =>
            {
                noise.Restart(firstDraw);
                population.Vary(noise);
                T early = population.EarlyLife.TotalMortality(noise.Daily), potential = population.LogPotential(noise.Fish);
                for (var lane = 0; lane < lanes; lane++)
                {
                    var mortality = LaneMath.Lane(early, lane);
                    logReplacements[firstDraw + lane] = LaneMath.Lane(potential, lane) - mortality;
                    earlyMortalities[firstDraw + lane] = (float)mortality;
                }
            };
        })(..);
        return (logReplacements, earlyMortalities);
    }
}
