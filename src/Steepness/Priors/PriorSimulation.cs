using System.Runtime.CompilerServices;

namespace Steepness;

/// <summary>Draws populations and keeps each one's log replacement and early mortality.</summary>
internal sealed class PriorSimulation(Stock stock, PopulationModel model, bool meanMortality = false)
    : ISimulation<(double[] LogReplacements, float[] EarlyMortalities)>
{
    public (double[] LogReplacements, float[] EarlyMortalities) Run<T>(DrawPlan plan)
        where T : unmanaged, ILanes<T>
    {
        var logReplacements = new double[plan.Draws];
        var earlyMortalities = new float[plan.Draws];
        plan.Prepare<T>("prior", () =>
        {
            var population = new Population<T>(stock, model, meanMortality);
            var noise = new DrawNoise<T>(population, plan.Seed);
            var block = new long[DrawPlan.BlockSize];
            return (place, lanes) =>
            {
                var offset = place % block.Length;
                if (offset == 0)
                {
                    OrderByDays(block, place, Math.Min(block.Length, plan.Draws - place), noise);
                }

                var draws = block.AsSpan(offset);
                noise.Restart(DrawNumbers<T>.Of(draws));
                population.Vary(noise);
                var early = population.EarlyLife.TotalMortality(noise.Daily);
                var potential = population.LogPotential(noise.Fish);
                for (var lane = 0; lane < lanes; lane++)
                {
                    var mortality = LaneMath.Lane(early, lane);
                    logReplacements[draws[lane]] = LaneMath.Lane(potential, lane) - mortality;
                    earlyMortalities[draws[lane]] = (float)mortality;
                }
            };
        })(..);
        return (logReplacements, earlyMortalities);
    }

    /// <summary>
    /// A pack works until its longest early life ends, so it should hold draws of like length. The order changes no draw's numbers.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void OrderByDays<T>(long[] block, int first, int count, DrawNoise<T> noise)
        where T : unmanaged, ILanes<T>
    {
        for (var i = 0; i < block.Length; i++)
        {
            block[i] = first + i;
        }

        var source = Array.IndexOf(noise.Varied, EarlyLifeParameters.Days);
        if (source < 0)
        {
            return;
        }

        Span<double> factors = stackalloc double[block.Length];
        for (var i = 0; i < count; i += T.Count)
        {
            LaneMath.Store(noise.DrawFactor(source, DrawNumbers<T>.From(first + i)), factors.Slice(i, T.Count));
        }

        factors[..count].Sort(block.AsSpan(0, count));
    }
}
