namespace Steepness;

/// <summary>Runs every scenario on the same random numbers, which each pack of draws makes once. The first scenario is the unchanged stock.</summary>
internal sealed class StepSimulation(IReadOnlyList<Scenario> scenarios, PopulationModel model) : ISimulation<ScenarioTally[]>
{
    public ScenarioTally[] Run<T>(DrawPlan plan)
        where T : unmanaged, ILanes<T>
    {
        // Batches give the standard errors. Only one is held at a time, and there are enough to keep that under 24 bytes a draw.
        var batches = Math.Max(20, (scenarios.Count + 2) / 3);
        plan.RequireMemory((sizeof(double) * scenarios.Count / batches) + 1);
        ScenarioTally[] tallies = [.. scenarios.Select(_ => new ScenarioTally((plan.Draws / batches) + 1))];
        var batchStart = 0;
        var simulate = plan.Prepare<T>("sensitivity analysis", () =>
        {
            Population<T>[] populations =
                [.. scenarios.Select(s => new Population<T>(s.Stock, model) { MortalityScale = s.MortalityScale })];
            var noise = new DrawNoise<T>(populations[0], plan.Seed);
            return (firstDraw, lanes) =>
            {
                noise.Restart(firstDraw);
                T unchanged = default;
                for (var i = 0; i < populations.Length; i++)
                {
                    populations[i].Vary(noise);
                    var early = scenarios[i].ChangesEarlyLife ? populations[i].EarlyLife.TotalMortality(noise.Daily) : unchanged;
                    unchanged = i == 0 ? early : unchanged;
                    var logReplacement = populations[i].LogPotential(noise.Fish) - early;
                    LaneMath.Store(logReplacement, tallies[i].Batch.AsSpan(firstDraw - batchStart, lanes));
                }
            };
        });

        for (var batch = 0; batch < batches; batch++)
        {
            var draws = plan.Batch(batch, batches);
            (batchStart, var count) = draws.GetOffsetAndLength(plan.Draws);
            simulate(draws);
            Workers.Run(tallies.Length, plan.Threads, _ => i => tallies[i].CloseBatch(count));
        }

        return tallies;
    }
}
