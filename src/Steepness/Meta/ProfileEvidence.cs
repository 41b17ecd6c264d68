namespace Steepness;

/// <summary>A stock's negative log likelihood at some values of steepness, with straight lines between them.</summary>
internal sealed class ProfileEvidence : StockEvidence
{
    public const int FewestPoints = 3;

    /// <summary>The share of a stock's own estimate that may lie beyond its profile without remark.</summary>
    private const double MostBeyond = 0.1;

    /// <summary>
    /// A step is a jump when it is over this many units, and this many times as steep as the steps on each side.
    /// </summary>
    private const double LeastJump = 2, JumpRatio = 10;

    /// <summary>A smaller rise in the middle of a profile could be rounding.</summary>
    private const double LeastHump = 0.5;

    private const double LargestObjective = 1e15;

    private static readonly Bounds Range = Bounds.Between(0.2 - 1e-9, 1 + 1e-9);

    private readonly double[] steepness;
    private readonly double[] objective;

    public ProfileEvidence(string name, double[] steepness, double[] objective, string? species)
        : base(name, species)
    {
        if (steepness.Length != objective.Length)
        {
            throw new InputException(
                $"{name}: the profile has {steepness.Length} values of steepness and {objective.Length} of the " +
                "likelihood; they must be as many.");
        }

        var points = steepness.Zip(objective).Where(point => !double.IsNaN(point.Second)).Distinct().Order().ToList();
        this.steepness = [.. points.Select(point => point.First)];
        this.objective = [.. points.Select(point => point.Second)];
    }

    /// <summary>
    /// How far the values dip below both ends, less how far they rise above both. A negative log likelihood with its best
    /// fit
    /// inside the range has a depth above 0, a log likelihood has one below 0, and a profile that only rises or falls has 0.
    /// </summary>
    public double Depth
    {
        get
        {
            if (objective.Length < FewestPoints)
            {
                return 0;
            }

            var dip = Math.Min(objective[0], objective[^1]) - objective.Min();
            var rise = objective.Max() - Math.Max(objective[0], objective[^1]);
            return dip - rise;
        }
    }

    internal override Outcome<StockLikelihood> Likelihood(MetaGrid grid)
    {
        if (Fault() is { } fault)
        {
            return Outcome.None<StockLikelihood>(fault);
        }

        var values = GridSums.FromLogs([.. grid.Y.Select(y => -ObjectiveAt(MetaGrid.SteepnessAt(y)))]);
        return new StockLikelihood(values, steepness.Length, [.. Doubts(grid, values)]);
    }

    private string? Fault()
    {
        if (steepness.Length < FewestPoints)
        {
            return $"its profile needs at least {FewestPoints} points, and has {steepness.Length}";
        }

        for (var i = 0; i < steepness.Length; i++)
        {
            if (!Range.Contains(steepness[i]))
            {
                return $"its profile has a steepness of {Words.Exact(steepness[i])}, " +
                    "and Beverton-Holt steepness is from 0.2 to 1";
            }

            if (Math.Abs(objective[i]) > LargestObjective)
            {
                return $"its profile has the value {Words.Number(objective[i])} at a steepness of " +
                    $"{Words.Exact(steepness[i])}; write a run that failed as a missing value";
            }

            if (i > 0 && steepness[i] == steepness[i - 1])
            {
                return $"its profile has two values at a steepness of {Words.Exact(steepness[i])}";
            }
        }

        if (Depth < -LeastHump)
        {
            return "its fit is worse in the middle of its profile than at both ends, " +
                "so either its values have the wrong sign or a run has not converged";
        }

        return objective.Min() == objective.Max()
            ? "its profile is the same at every steepness, so it is no evidence"
            : null;
    }

    /// <summary>
    /// Beyond an end, a fit that is worsening goes on worsening, and one that is improving is taken to improve no
    /// further.
    /// </summary>
    private double ObjectiveAt(double h)
    {
        var found = Array.BinarySearch(steepness, h);
        var right = Math.Clamp(found >= 0 ? found : ~found, 1, steepness.Length - 1);
        var onLine = objective[right] + (Slope(right) * (h - steepness[right]));
        if (h < steepness[0])
        {
            return Math.Max(onLine, objective[0]);
        }

        return h > steepness[^1] ? Math.Max(onLine, objective[^1]) : onLine;
    }

    /// <summary>The slope of the line that ends at a point.</summary>
    private double Slope(int right) => (objective[right] - objective[right - 1]) / (steepness[right] - steepness[right - 1]);

    private IEnumerable<string> Doubts(MetaGrid grid, double[] values)
    {
        var own = GridSums.Updated(grid.FlatShares(0, grid.Y.Length), values);
        var covered = Bounds.Between(steepness[0], steepness[^1]);
        var beyond = own.Where((_, i) => !covered.Contains(MetaGrid.SteepnessAt(grid.Y[i]))).Sum();
        if (beyond > MostBeyond)
        {
            yield return $"{Words.Percent(beyond)} of its own estimate lies beyond its profile, which runs only from " +
                $"{Words.Number(steepness[0])} to {Words.Number(steepness[^1])}; extend the profile";
        }

        for (var right = 2; right < steepness.Length - 1; right++)
        {
            var jump = Math.Abs(objective[right] - objective[right - 1]);
            var beside = Math.Max(Math.Abs(Slope(right - 1)), Math.Abs(Slope(right + 1)));
            if (jump > LeastJump && Math.Abs(Slope(right)) > JumpRatio * beside)
            {
                yield return $"its profile jumps by {Words.Number(jump, 3)} between {Words.Number(steepness[right - 1])} " +
                    $"and {Words.Number(steepness[right])}, as when a run has not converged";
            }
        }
    }
}
