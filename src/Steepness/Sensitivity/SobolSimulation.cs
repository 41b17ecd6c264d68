namespace Steepness;

/// <summary>Feeds a <see cref="SobolEstimator"/> with log replacements. Sample A is the prior's own draws.</summary>
internal sealed class SobolSimulation(Stock stock, PopulationModel model) : ISimulation<SobolEstimator>
{
    private const int Batches = 50;

    // Sample B is the draws that far along the same streams.
    private const long SecondSample = 1L << 40;

    public SobolEstimator Run<T>(DrawPlan plan)
        where T : unmanaged, ILanes<T>
    {
        var sources = new DrawNoise<T>(new Population<T>(stock, model), plan.Seed).Sources;
        static bool IsOfEarlyLife(string source) => source == DrawNoise<T>.DailySource
            || (Parameters.TryFind(source) is { } parameter && EarlyLifeParameters.DependsOn(parameter));

        bool[] changesEarlyLife = [.. sources.Select(IsOfEarlyLife)];
        var estimator = new SobolEstimator(sources);
        plan.RequireMemory((sizeof(double) * estimator.RowLength / Batches) + 1);
        var rows = new double[((plan.Draws / Batches) + 1) * estimator.RowLength];
        var batchStart = 0;
        var simulate = plan.Prepare<T>("Sobol analysis", () =>
        {
            var population = new Population<T>(stock, model);
            DrawNoise<T> a = new(population, plan.Seed), b = new(population, plan.Seed);
            return (firstDraw, lanes) =>
            {
                T Evaluate(int column, DrawNoise<T> noise, T? knownEarly)
                {
                    population.Vary(noise);
                    var early = knownEarly ?? population.EarlyLife.TotalMortality(noise.Daily);
                    var potential = population.LogPotential(noise.Fish);
                    for (var lane = 0; lane < lanes; lane++)
                    {
                        var log = LaneMath.Lane(potential, lane);
                        var rowStart = (firstDraw - batchStart + lane) * estimator.RowLength;
                        rows[rowStart + column] = LogReplacement.IsZero(log) ? double.NaN : log - LaneMath.Lane(early, lane);
                    }

                    return early;
                }

                a.Restart(firstDraw);
                b.Restart(firstDraw + SecondSample);
                var earlyInA = Evaluate(0, a, null);
                Evaluate(1, b, null);
                for (var source = 0; source < sources.Length; source++)
                {
                    a.Exchange(source, b);
                    Evaluate(2 + source, a, changesEarlyLife[source] ? null : earlyInA);
                    a.Exchange(source, b);
                }
            };
        });

        for (var batch = 0; batch < Batches; batch++)
        {
            var draws = plan.Batch(batch, Batches);
            (batchStart, var count) = draws.GetOffsetAndLength(plan.Draws);
            simulate(draws);
            estimator.AddBatch(rows.AsSpan(0, count * estimator.RowLength));
        }

        return estimator;
    }
}
