using MathNet.Numerics.LinearAlgebra;

namespace Steepness;

/// <summary>
/// Follows recruits through their seasons, ages and areas. Every analysis counts survivors here,
/// except the vector kernels of <see cref="Cohort"/> and the prior, which are tested against it.
/// </summary>
/// <param name="layout">The ages, seasons and areas.</param>
/// <param name="hazards">−ln of the share that lives through each step, by step and area.</param>
/// <param name="moves">The share that moves after each step, by step, source and destination; null where none does.</param>
internal sealed class Survivorship(FisheryLayout layout, double[,] hazards, double[,,]? moves = null)
{
    private readonly int seasons = layout.Seasons.Count;
    private readonly int areas = layout.Areas;
    private readonly double[,] numbers = new double[layout.Steps, layout.Areas];

    private int LastAgeStart => layout.Steps - seasons;

    /// <summary>The numbers at the start of each age, with one season and one area.</summary>
    /// <param name="recruits">The number at the first age.</param>
    /// <param name="mortality">Total mortality at each age.</param>
    /// <param name="plusGroup">Whether the last age holds all older fish.</param>
    public static double[] AtAge(double recruits, IReadOnlyList<double> mortality, bool plusGroup)
    {
        var hazards = new double[mortality.Count, 1];
        for (var age = 0; age < mortality.Count; age++)
        {
            hazards[age, 0] = mortality[age];
        }

        var layout = new FisheryLayout(0, mortality.Count - 1) { PlusGroup = plusGroup };
        var numbers = new Survivorship(layout, hazards).Follow([recruits], firstStep: 0);
        return [.. mortality.Select((_, age) => numbers[age, 0])];
    }

    /// <summary>The numbers at the start of each step, by area. Call it once.</summary>
    /// <param name="recruits">The recruits in each area.</param>
    /// <param name="firstStep">The step at whose start they arrive.</param>
    public double[,] Follow(double[] recruits, int firstStep)
    {
        var older = Live(recruits, firstStep, isCounted: true);
        if (layout.PlusGroup)
        {
            var pooled = layout.ClosesAtThreeLifetimes ? AfterThreeLifetimes(older) : Pooled(older);
            Live(pooled, LastAgeStart, isCounted: true);
        }

        return numbers;
    }

    private static double Dying(double hazard) => Math.Max(-double.ExpM1(-hazard), LaneMath.Tiny);

    /// <summary>Takes fish from a step to the end of the last age, and returns the survivors.</summary>
    private double[] Live(double[] start, int firstStep, bool isCounted)
    {
        double[] alive = [.. start];
        for (var step = firstStep; step < layout.Steps; step++)
        {
            for (var area = 0; area < areas; area++)
            {
                numbers[step, area] += isCounted ? alive[area] : 0;
                alive[area] *= Math.Exp(-hazards[step, area]);
            }

            alive = moves is null ? alive : Moved(alive, step);
        }

        return alive;
    }

    private double[] Moved(double[] alive, int step)
    {
        var arrived = new double[areas];
        for (var from = 0; from < areas; from++)
        {
            for (var to = 0; to < areas; to++)
            {
                arrived[to] += alive[from] * moves![step, from, to];
            }
        }

        return arrived;
    }

    /// <summary>All the fish that are older than the last age, from those that are one year older: the n of n = entering + year·n.</summary>
    private double[] Pooled(double[] entering)
    {
        if (moves is null)
        {
            return [.. entering.Select((count, area) => count / Dying(LastAgeHazard(area)))];
        }

        var identity = Matrix<double>.Build.DenseIdentity(areas);
        var fromEachArea = identity.ToColumnArrays().Select(one => Live(one, LastAgeStart, isCounted: false));
        var year = Matrix<double>.Build.DenseOfColumnArrays(fromEachArea);
        return (identity - year).Solve(Vector<double>.Build.Dense(entering)).ToArray();
    }

    /// <summary>Stock Synthesis counts the years up to three times the last age, and closes the sum with the last season's yearly rate.</summary>
    private double[] AfterThreeLifetimes(double[] entering)
    {
        var alive = entering;
        for (var age = layout.LastAge + 1; age < 3 * layout.LastAge; age++)
        {
            alive = Live(alive, LastAgeStart, isCounted: true);
        }

        return [.. alive.Select((count, area) => count / Dying(hazards[layout.Steps - 1, area] / layout.Seasons[^1]))];
    }

    private double LastAgeHazard(int area) => Enumerable.Range(LastAgeStart, seasons).Sum(step => hazards[step, area]);
}
