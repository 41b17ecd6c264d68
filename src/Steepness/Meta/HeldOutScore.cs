using MathNet.Numerics.Distributions;

namespace Steepness;

/// <summary>What is held out together when a pooled prior is scored.</summary>
public enum HoldOut
{
    /// <summary>One stock at a time, which tests the prior on another stock of these species.</summary>
    Stock,

    /// <summary>All the stocks of a species, which tests the prior on another species.</summary>
    Species,
}

/// <summary>How much better than a flat prior on steepness the pooled prior predicts stocks that it has not seen.</summary>
/// <param name="HeldOut">What was held out together.</param>
/// <param name="Groups">How many stocks or species were held out in turn.</param>
/// <param name="Mean">
/// The mean log of the ratio of a stock's likelihood under the two priors. Above 0 favours the pooled prior.
/// </param>
/// <param name="StandardError">Its standard error, with what was held out together counted as one observation.</param>
public sealed record HeldOutScore(HoldOut HeldOut, int Groups, double Mean, double StandardError)
{
    /// <summary>Whether its 95% interval, by Student's t, leaves out 0.</summary>
    internal bool IsClear => Math.Abs(Mean) > StudentT.InvCDF(0, 1, Groups - 1, 0.975) * StandardError;

    /// <summary>"0.16 ± 0.11".</summary>
    public override string ToString() => $"{Words.Number(Mean, 2)} ± {Words.Number(StandardError, 2)}";

    /// <summary>The weighted mean of the stocks' scores, with the cluster-robust standard error of a ratio.</summary>
    /// <param name="heldOut">What the groups are.</param>
    /// <param name="groups">The stocks of each group.</param>
    /// <param name="scores">Each stock's score.</param>
    /// <param name="weights">Each stock's weight.</param>
    internal static HeldOutScore Of(HoldOut heldOut, int[][] groups, double[] scores, double[] weights)
    {
        var totalWeight = weights.Sum();
        var mean = GridSums.Dot(scores, weights) / totalWeight;
        var counted = 0;
        var squares = 0.0;
        foreach (var group in groups.Where(group => group.Any(stock => weights[stock] > 0)))
        {
            var deviation = group.Sum(stock => weights[stock] * (scores[stock] - mean));
            squares += deviation * deviation;
            counted++;
        }

        return new HeldOutScore(heldOut, counted, mean, Math.Sqrt(squares * counted / (counted - 1)) / totalWeight);
    }
}
