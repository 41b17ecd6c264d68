using MathNet.Numerics.Integration;

namespace Steepness;

/// <summary>
/// The likelihood of y from a series: a Beverton-Holt curve with AR(1) lognormal errors, with ln B0, ρ and σ integrated out.
/// The curve's β is e^y/B0, so one table over ln β serves every y, and each y sums the stretch of it that B0's range allows.
/// </summary>
internal sealed class SeriesLikelihood
{
    /// <summary>The range of B0, as multiples of the largest spawning biomass. Its prior is flat in the logarithm.</summary>
    public const double LeastB0 = 0.1, MostB0 = 100;

    /// <summary>The prior of ρ is flat from 0 to this.</summary>
    public const double MostRho = 0.9;

    /// <summary>Recruits with a smaller standard deviation about a curve were computed from it.</summary>
    public const double LeastScatter = 0.02;

    /// <summary>The midpoint rule sums a normal peak to 1e-4 in steps of this many standard deviations.</summary>
    private const double MostCoarseness = 1.4;

    /// <summary>The lanes of the widest vector.</summary>
    private const int Padding = 8;

    private readonly MetaGrid grid;
    private readonly GaussLegendreRule rhos;
    private readonly ResidualTable[] tables;

    /// <summary>The steps of ln β in one step of y.</summary>
    private readonly int substeps;

    /// <summary>How much of each step of ln β is within B0's range: all, but for the last.</summary>
    private readonly double[] shares;

    private SeriesLikelihood(IReadOnlyList<StockRecruitPair> pairs, double spr0, MetaGrid grid, int substeps)
    {
        this.grid = grid;
        this.substeps = substeps;
        var step = grid.Step / substeps;
        var stepsInRange = Math.Log(MostB0 / LeastB0) / step;
        shares = new double[Padding * (int)Math.Ceiling(stepsInRange / Padding)];
        for (var i = 0; i < shares.Length; i++)
        {
            shares[i] = Math.Clamp(stepsInRange - i, 0, 1);
        }

        // The posterior of ρ narrows with the root of the series' length.
        var rhoCount = grid.Fineness * Math.Max(10, (int)Math.Ceiling(1.6 * Math.Sqrt(pairs.Count)));
        rhos = new GaussLegendreRule(0, MostRho, rhoCount);

        var betaCount = ((grid.Y.Length - 1) * substeps) + shares.Length;
        int[] years = [.. pairs.Select(pair => pair.Year)];
        tables = [.. rhos.Abscissas.Select(rho => new ResidualTable(years, rho, betaCount))];
        Fill(pairs, spr0, step, betaCount);
    }

    /// <summary>
    /// The log likelihood at each y of the grid, but for a constant; none where the recruits lie on a curve.
    /// </summary>
    public static Outcome<double[]> Logs(IReadOnlyList<StockRecruitPair> pairs, double spr0, MetaGrid grid)
    {
        var substeps = 1;
        while (true)
        {
            var likelihood = new SeriesLikelihood(pairs, spr0, grid, substeps);
            var scatter = likelihood.tables.Min(table => table.Scatter);
            if (scatter < LeastScatter)
            {
                return Outcome.None<double[]>(
                    $"its recruits lie within {Words.Percent(LeastScatter)} of a Beverton-Holt curve, " +
                    "so they show the curve that the assessment assumed, and are no evidence");
            }

            var excess = likelihood.tables.Max(table => table.Coarseness()) * grid.Fineness / MostCoarseness;
            if (excess <= 1)
            {
                return grid.Y.Select((_, index) => likelihood.LogAt(index)).ToArray();
            }

            substeps = (int)Math.Ceiling(substeps * excess);
        }
    }

    private void Fill(IReadOnlyList<StockRecruitPair> pairs, double spr0, double step, int betaCount)
    {
        var largest = pairs.Max(pair => pair.Spawners);
        double[] spawners = [.. pairs.Select(pair => pair.Spawners / largest)];
        double[] observed = [.. pairs.Select(pair => Math.Log(pair.Recruits) + Math.Log(spr0) - Math.Log(pair.Spawners))];
        var logReplacements = new double[pairs.Count];
        for (var index = 0; index < betaCount; index++)
        {
            var beta = Math.Exp(grid.Y[0] + ((index + 0.5) * step)) / MostB0;
            for (var i = 0; i < spawners.Length; i++)
            {
                logReplacements[i] = observed[i] + Math.Log(1 + (beta * spawners[i]));
            }

            foreach (var table in tables)
            {
                table.Add(index, logReplacements);
            }
        }
    }

    private double LogAt(int index)
    {
        var logReplacement = Math.Log(1 + Math.Exp(grid.Y[index]));
        var firstBeta = index * substeps;
        var betaCount = Array.FindLastIndex(shares, share => share > 0) + 1;
        double[] peaks = [.. tables.Select(table => table.Peak(logReplacement, firstBeta, betaCount))];
        var highest = peaks.Max();

        var total = 0.0;
        for (var rho = 0; rho < tables.Length; rho++)
        {
            if (peaks[rho] > highest - ResidualTable.NegligibleLog)
            {
                total += rhos.GetWeight(rho) * tables[rho].Sum(logReplacement, firstBeta, shares, highest);
            }
        }

        return highest + Math.Log(total);
    }
}
