using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace Steepness;

/// <summary>
/// A prior times a likelihood, integrated over cells of the log surplus. A cell's prior share is exact, so a prior may have
/// spikes, cuts and long tails. Cells are halved until none holds much of the posterior, or of the tail that it lies in.
/// </summary>
internal sealed class PosteriorLaw : ISurplusLaw
{
    private const double LargestShare = 0.002, LargestShareOfTail = 0.15, NegligibleShare = 1e-8, NarrowestCell = 1e-7;

    // A smaller difference of two cumulative shares has lost its digits, and the density serves better.
    private const double LeastDifference = 1e-9;

    private readonly ISurplusLaw prior;
    private readonly Func<double, double> logLikelihood;
    private readonly List<Edge> edges;
    private double[] points = [];
    private double[] shares = [];
    private double logTotal;

    /// <param name="prior">The prior.</param>
    /// <param name="logLikelihood">The log-likelihood of a log surplus.</param>
    /// <param name="landmarks">Log surpluses around the likelihood's peak, which may be too narrow for the first cells to find.</param>
    public PosteriorLaw(ISurplusLaw prior, Func<double, double> logLikelihood, IEnumerable<double> landmarks)
    {
        this.prior = prior;
        this.logLikelihood = logLikelihood;
        var quantiles = Generate.LinearRange(-6, 0.1, 6).Select(score => prior.Quantile(Normal.CDF(0, 1, score)));
        var inner = quantiles.Concat(landmarks).Concat(Generate.LinearRange(-10, 0.25, 15));
        var inRange = inner.Where(point => Math.Abs(point) < LogSurplus.Largest).Distinct().Order();

        // The outermost edges take in whatever the prior puts beyond them.
        var first = At(-LogSurplus.Largest) with { PriorShare = 0 };
        var last = At(LogSurplus.Largest) with { PriorShare = 1 };
        edges = [first, .. inRange.Select(At), last];
        do
        {
            Integrate();
        }
        while (SplitCoarseCells());
    }

    public double Quantile(double probability)
    {
        var cell = Ascending.Cell(shares, probability);
        var share = shares[cell + 1] - shares[cell];
        return share > 0 ? double.Lerp(points[cell], points[cell + 1], (probability - shares[cell]) / share) : points[cell];
    }

    public double ShareUpTo(double logSurplus)
    {
        var cell = Ascending.Cell(points, logSurplus);
        var part = (logSurplus - points[cell]) / (points[cell + 1] - points[cell]);
        return double.Lerp(shares[cell], shares[cell + 1], Math.Clamp(part, 0, 1));
    }

    public double Density(double logSurplus) =>
        Math.Exp(Math.Log(prior.Density(logSurplus)) + logLikelihood(logSurplus) - logTotal);

    private static double LogMass(Edge from, Edge to)
    {
        var priorShare = to.PriorShare - from.PriorShare;
        if (priorShare < LeastDifference && from.PriorShare > 0.5)
        {
            var byDensity = Math.Sqrt(from.PriorDensity) * Math.Sqrt(to.PriorDensity) * (to.Point - from.Point);
            priorShare = Math.Min(byDensity, LeastDifference);
        }

        var higher = Math.Max(from.LogLikelihood, to.LogLikelihood);
        var lower = Math.Min(from.LogLikelihood, to.LogLikelihood);
        return Math.Log(Math.Max(priorShare, 0)) + higher + Math.Log((1 + Math.Exp(lower - higher)) / 2);
    }

    private Edge At(double point) => new(point, prior.ShareUpTo(point), prior.Density(point), logLikelihood(point));

    private void Integrate()
    {
        double[] logMasses = [.. edges.Zip(edges.Skip(1), LogMass)];
        var greatest = logMasses.Max();
        var cumulative = new double[edges.Count];
        for (var cell = 0; cell < logMasses.Length; cell++)
        {
            cumulative[cell + 1] = cumulative[cell] + Math.Exp(logMasses[cell] - greatest);
        }

        points = [.. edges.Select(edge => edge.Point)];
        shares = [.. cumulative.Select(mass => mass / cumulative[^1])];
        logTotal = greatest + Math.Log(cumulative[^1]);
    }

    private bool SplitCoarseCells()
    {
        Work.Checkpoint("posterior", edges.Count / (edges.Count + 500.0));

        // Going backwards keeps the places of the cells that are still to come.
        for (var cell = points.Length - 2; cell >= 0; cell--)
        {
            var tail = Math.Min(shares[cell + 1], 1 - shares[cell]);
            var allowed = Math.Clamp(LargestShareOfTail * tail, NegligibleShare, LargestShare);
            if (shares[cell + 1] - shares[cell] > allowed && points[cell + 1] - points[cell] > NarrowestCell)
            {
                edges.Insert(cell + 1, At((points[cell] + points[cell + 1]) / 2));
            }
        }

        return edges.Count > points.Length;
    }

    private readonly record struct Edge(double Point, double PriorShare, double PriorDensity, double LogLikelihood);
}
