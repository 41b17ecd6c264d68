namespace Steepness;

/// <summary>
/// Stocks whose y are draws from Normal(μ, τ), after Dorn (2002). The posterior of μ and τ is summed on a grid, so
/// nothing is sampled.
/// </summary>
internal sealed class Hierarchy
{
    /// <summary>Pairs of μ and τ with less posterior weight than this add nothing to a mixture.</summary>
    private const double LeastPosterior = 1e-14;

    /// <summary>Keeps the logarithm finite where a pair cannot have given a stock's data.</summary>
    private const double LeastMarginal = 1e-290;

    private readonly MetaGrid grid;
    private readonly NormalCells[] normals;
    private readonly IReadOnlyList<double[]> likelihoods;
    private readonly IReadOnlyList<double> weights;

    /// <summary>For each stock, the log likelihood of each pair of μ and τ, with the stock's own y integrated out.</summary>
    private readonly double[][] logMarginals;

    private readonly double[] logPosterior;

    /// <param name="grid">The grid.</param>
    /// <param name="hyperprior">The prior of τ. The steepness at μ is uniform.</param>
    /// <param name="likelihoods">Each stock's likelihood at each y.</param>
    /// <param name="weights">The power on each stock's marginal likelihood.</param>
    /// <param name="threads">How many threads may work.</param>
    public Hierarchy(
        MetaGrid grid, Hyperprior hyperprior, IReadOnlyList<double[]> likelihoods, IReadOnlyList<double> weights, int threads)
    {
        this.grid = grid;
        this.likelihoods = likelihoods;
        this.weights = weights;
        normals = [.. grid.Spreads.Select(spread => new NormalCells(grid, spread))];
        logMarginals =
            EachOf.Compute(likelihoods.Count, threads, "pooling of stocks", stock => LogMarginal(likelihoods[stock]));

        logPosterior = LogPrior(hyperprior);
        for (var stock = 0; stock < likelihoods.Count; stock++)
        {
            GridSums.AddScaled(logPosterior, logMarginals[stock], weights[stock]);
        }

        Posterior = GridSums.Normalized(GridSums.FromLogs(logPosterior));
    }

    /// <summary>The posterior share of each pair of μ and τ.</summary>
    private double[] Posterior { get; }

    /// <summary>The share of each cell of y for a stock that is not among these.</summary>
    public double[] Predictive() => Mixture(Posterior);

    /// <summary>The posterior share of each cell of y for one of the stocks, given them all.</summary>
    public double[] Shrunken(int stock)
    {
        // Given μ and τ, the stock's posterior is the normal times its likelihood, over its marginal likelihood.
        var factors = new double[Posterior.Length];
        for (var pair = 0; pair < factors.Length; pair++)
        {
            factors[pair] = Posterior[pair] < LeastPosterior ? 0 : Posterior[pair] * Math.Exp(-logMarginals[stock][pair]);
        }

        return GridSums.Updated(Mixture(factors), likelihoods[stock]);
    }

    /// <summary>The log probability of each of some stocks' data, under the prior that all the other stocks give.</summary>
    public double[] HeldOutLogLikelihoods(int[] heldOut)
    {
        double[] logOthers = [.. logPosterior];
        foreach (var stock in heldOut)
        {
            GridSums.AddScaled(logOthers, logMarginals[stock], -weights[stock]);
        }

        var predictive = Mixture(GridSums.Normalized(GridSums.FromLogs(logOthers)));
        return [.. heldOut.Select(stock => Math.Log(Math.Max(GridSums.Dot(predictive, likelihoods[stock]), LeastMarginal)))];
    }

    /// <summary>The posterior share of each μ.</summary>
    public double[] MeanShares()
    {
        var shares = new double[grid.MeanCount];
        for (var spread = 0; spread < normals.Length; spread++)
        {
            GridSums.AddScaled(shares, Posterior.AsSpan(spread * grid.MeanCount, grid.MeanCount), 1);
        }

        return shares;
    }

    /// <summary>The posterior share of each τ.</summary>
    public double[] SpreadShares() => [.. Posterior.Chunk(grid.MeanCount).Select(means => means.Sum())];

    private double[] LogPrior(Hyperprior hyperprior)
    {
        var meanShares = grid.FlatShares(grid.FirstMean, grid.MeanCount);
        var logs = new double[grid.PairCount];
        for (var pair = 0; pair < logs.Length; pair++)
        {
            var (spread, mean) = Math.DivRem(pair, grid.MeanCount);
            logs[pair] = Math.Log(meanShares[mean]) + hyperprior.LogDensity(grid.Spreads[spread]);
        }

        return logs;
    }

    private double[] LogMarginal(double[] likelihood)
    {
        var logs = new double[grid.PairCount];
        for (var pair = 0; pair < logs.Length; pair++)
        {
            var (spread, mean) = Math.DivRem(pair, grid.MeanCount);
            var marginal = normals[spread].Average(likelihood, grid.FirstMean + mean);
            logs[pair] = Math.Log(Math.Max(marginal, LeastMarginal));
        }

        return logs;
    }

    /// <summary>The sum of each pair's normal distribution, times a factor.</summary>
    private double[] Mixture(double[] factors)
    {
        var mixture = new double[grid.Y.Length];
        for (var pair = 0; pair < factors.Length; pair++)
        {
            if (factors[pair] >= LeastPosterior)
            {
                var (spread, mean) = Math.DivRem(pair, grid.MeanCount);
                normals[spread].AddTo(mixture, grid.FirstMean + mean, factors[pair]);
            }
        }

        return mixture;
    }
}
