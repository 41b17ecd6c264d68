namespace Steepness;

/// <summary>The viable draws of a life-history prior, each weighted by its likelihood.</summary>
internal sealed class WeightedDraws
{
    private const double InterpolationError = 1e-3, WidestInterpolation = 0.25;

    private readonly double[] logs;
    private readonly double[] weights;

    /// <param name="prior">The prior.</param>
    /// <param name="logLikelihood">The log-likelihood of a log replacement.</param>
    public WeightedDraws(PriorResult prior, Func<double, double> logLikelihood)
    {
        // The draws, their weights as logs and plain, and the resample with its steepness.
        var viable = prior.Outside.Viable;
        MemoryBudget.Require(5L * sizeof(double) * viable, $"Weighing {Words.Count(viable)} draws", "Use fewer draws.");
        logs = new double[viable];
        foreach (var (index, draw) in prior.Draws.Where(draw => draw.Steepness is not null).Index())
        {
            logs[index] = Math.Log(draw.Replacement);
        }

        Ascending.Sort(logs);
        var logWeights = LogLikelihoods(logLikelihood);
        var greatest = logWeights.DefaultIfEmpty().Max();
        weights = [.. logWeights.Select(log => Math.Exp(log - greatest))];
        var sumOfSquares = weights.Sum(weight => weight * weight);
        Effective = logs.Length == 0 ? 0 : (int)Math.Round(Math.Pow(weights.Sum(), 2) / sumOfSquares);
    }

    /// <summary>The number of equally weighted draws that they are worth.</summary>
    public int Effective { get; }

    /// <summary>That many log replacements, at even steps of cumulative weight, which adds no noise of its own.</summary>
    public double[] Resample()
    {
        var draws = new double[Effective];
        var step = weights.Sum() / Effective;
        var taken = 0;
        var cumulative = weights[0];
        for (var i = 0; i < draws.Length; i++)
        {
            while (cumulative < (i + 0.5) * step && taken < logs.Length - 1)
            {
                cumulative += weights[++taken];
            }

            draws[i] = logs[taken];
        }

        return draws;
    }

    /// <summary>The log-likelihood of each of the ascending draws, interpolated wherever a straight line is seen to be close enough.</summary>
    private double[] LogLikelihoods(Func<double, double> logLikelihood)
    {
        var values = new double[logs.Length];
        void Fill(int first, int last)
        {
            if (last - first < 2)
            {
                return;
            }

            Work.Checkpoint("posterior", (double)first / logs.Length);
            var width = logs[last] - logs[first];
            var centre = logs[first] + (width / 2);
            if (width > WidestInterpolation * Math.Max(1, logs[first] / 10)
                || Math.Abs(logLikelihood(centre) - ((values[first] + values[last]) / 2)) > InterpolationError)
            {
                var middle = (first + last) / 2;
                values[middle] = logLikelihood(logs[middle]);
                Fill(first, middle);
                Fill(middle, last);
                return;
            }

            for (var i = first + 1; i < last; i++)
            {
                var rise = width == 0 ? 0 : (values[last] - values[first]) * (logs[i] - logs[first]) / width;
                values[i] = values[first] + rise;
            }
        }

        if (logs.Length > 0)
        {
            values[0] = logLikelihood(logs[0]);
            values[^1] = logLikelihood(logs[^1]);
            Fill(0, logs.Length - 1);
        }

        return values;
    }
}
