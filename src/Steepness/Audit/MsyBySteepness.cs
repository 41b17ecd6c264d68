namespace Steepness;

/// <summary>
/// An assessment's MSY at each of many steepnesses. A solve takes milliseconds, so it is solved at some of them, and
/// read off a straight line between two wherever the solve at their middle lies on that line.
/// </summary>
internal sealed class MsyBySteepness
{
    private const int Stretches = 32;
    private const double Tolerance = 1e-4;

    private readonly Func<double, AssessmentModel> modelAt;
    private readonly double[] sorted;
    private readonly ReferencePointDraw[] solved;
    private readonly double[] solvedSteepness;

    /// <param name="modelAt">The equilibrium at a steepness.</param>
    /// <param name="sorted">The steepnesses that will be asked for, in rising order.</param>
    /// <param name="threads">The number of threads.</param>
    public MsyBySteepness(Func<double, AssessmentModel> modelAt, double[] sorted, int threads)
    {
        this.modelAt = modelAt;
        this.sorted = sorted;
        var stretches = new List<ReferencePointDraw>[Stretches];
        Workers.Run(Stretches, threads, _ => stretch => stretches[stretch] = SolveStretch(stretch));
        solved = [.. stretches.SelectMany(points => points).DistinctBy(point => point.Steepness)];
        solvedSteepness = [.. solved.Select(point => point.Steepness!.Value)];
    }

    /// <summary>MSY at one of the steepnesses.</summary>
    public ReferencePointDraw At(double steepness)
    {
        var index = Array.BinarySearch(solvedSteepness, steepness);
        return index >= 0 ? solved[index] : Between(solved[~index - 1], solved[~index], steepness);
    }

    private static ReferencePointDraw Between(ReferencePointDraw low, ReferencePointDraw high, double steepness)
    {
        var share = (steepness - low.Steepness) / (high.Steepness - low.Steepness);
        double? Along(double? from, double? to) => from + (share * (to - from));
        return new ReferencePointDraw(
            steepness, Along(low.Fmsy, high.Fmsy), Along(low.BmsyOverB0, high.BmsyOverB0), Along(low.SprAtMsy, high.SprAtMsy));
    }

    private static bool IsStraight(ReferencePointDraw low, ReferencePointDraw middle, ReferencePointDraw high)
    {
        if (low.Fmsy is null && middle.Fmsy is null && high.Fmsy is null)
        {
            return true;
        }

        static bool IsNear(double? guess, double? exact) => guess is { } value && Agreement.IsClose(value, exact, Tolerance);
        var line = Between(low, high, middle.Steepness!.Value);
        return IsNear(line.Fmsy, middle.Fmsy)
            && IsNear(line.BmsyOverB0, middle.BmsyOverB0)
            && IsNear(line.SprAtMsy, middle.SprAtMsy);
    }

    private List<ReferencePointDraw> SolveStretch(int stretch)
    {
        Work.Checkpoint("reference points", (double)stretch / Stretches);
        var first = (int)((sorted.Length - 1L) * stretch / Stretches);
        var last = (int)((sorted.Length - 1L) * (stretch + 1) / Stretches);
        var low = Solve(sorted[first]);
        var high = Solve(sorted[last]);
        return [low, .. Inside(low, high), high];
    }

    /// <summary>The solves that are needed between two, in order.</summary>
    private List<ReferencePointDraw> Inside(ReferencePointDraw low, ReferencePointDraw high)
    {
        var from = low.Steepness!.Value;
        var to = high.Steepness!.Value;
        var halfway = (from + to) / 2;
        var holdsNone = Ascending.CountUpTo(sorted, Math.BitDecrement(to)) <= Ascending.CountUpTo(sorted, from);
        if (holdsNone)
        {
            return [];
        }

        var middle = Solve(halfway);
        return IsStraight(low, middle, high) ? [middle] : [.. Inside(low, middle), middle, .. Inside(middle, high)];
    }

    private ReferencePointDraw Solve(double steepness)
    {
        var msy = modelAt(steepness).Msy;
        return msy is { HasValue: true, Value.F.HasValue: true }
            ? new ReferencePointDraw(steepness, msy.Value.F.Value, msy.Value.Depletion, msy.Value.Spr)
            : new ReferencePointDraw(steepness, null, null, null);
    }
}
