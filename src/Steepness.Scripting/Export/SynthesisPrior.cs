namespace Steepness.Scripting;

/// <summary>The PRIOR and PR_SD of a Stock Synthesis line with bounds of 0.2 and 1, as printed, and the densities that it makes of them.</summary>
internal sealed record SynthesisPrior(string Mean, string Sd)
{
    /// <summary>Far enough above 1 that the line's rounding cannot bring a shape down to it.</summary>
    public const double SmallestShape = 1.01;

    private const double LargestShape = 1e6;
    private const double Lower = Recruitment.Depletion, Width = 1 - Lower;

    // Stock Synthesis adds this to the distance from each bound, inside the beta's logarithms.
    private const double Offset = 0.0001;

    /// <summary>The shapes that Stock Synthesis finds from the line.</summary>
    public (double A, double B) Shapes
    {
        get
        {
            var mean = ExportLines.ReadBack(Mean);
            var precision = ((mean - Lower) * (1 - mean) / Math.Pow(ExportLines.ReadBack(Sd), 2)) - 1;
            return (precision * (mean - Lower) / Width, precision * (1 - mean) / Width);
        }
    }

    /// <summary>Whether Stock Synthesis takes it as a beta without warning.</summary>
    public bool IsGoodBeta => Math.Min(Shapes.A, Shapes.B) > 1 + 1e-9;

    public static SynthesisPrior OfMoments(double mean, double sd) => new(ExportLines.Steepness(mean, digits: 5), Words.Number(sd, 5));

    /// <summary>Of the betas with both shapes above 1, the one that Stock Synthesis applies at the least Kolmogorov distance from ours.</summary>
    public static SynthesisPrior NearestBeta(Percentiles ours)
    {
        // Against a bound many betas act alike; a slight penalty picks the broadest of them.
        const double penalty = 1e-4;
        double Distance(double logB)
        {
            var second = Math.Exp(logB);
            var first = BestFirstShape(ours, second);
            return Beta(ours, first, second).Distance + (penalty * logB);
        }

        var grid = MathNet.Numerics.Generate.LinearSpaced(12, Math.Log(SmallestShape), Math.Log(LargestShape));
        var b = Math.Exp(GridSearch.Least(Distance, grid));
        var a = BestFirstShape(ours, b);

        var share = a / (a + b);
        return OfMoments(Lower + (Width * share), Width * Math.Sqrt(share * (1 - share) / (a + b + 1)));
    }

    public Approximation AsBeta(Percentiles ours) => Beta(ours, Shapes.A, Shapes.B);

    public Approximation AsNormal(Percentiles ours)
    {
        var mean = ExportLines.ReadBack(Mean);
        var sd = ExportLines.ReadBack(Sd);
        return Approximation.WithinBounds("normal", ours, steepness => -Math.Pow((steepness - mean) / sd, 2) / 2, mean);
    }

    /// <summary>A larger first shape moves the beta up, so the distance is least where the gaps above and below ours are equal.</summary>
    private static double BestFirstShape(Percentiles ours, double b)
    {
        double Imbalance(double logA)
        {
            var beta = Beta(ours, Math.Exp(logA), b);
            return beta.Above - beta.Below;
        }

        var lowest = Math.Log(SmallestShape);
        var highest = Math.Log(LargestShape);
        if (Imbalance(lowest) <= 0)
        {
            return SmallestShape;
        }

        return Math.Exp(Solve.FirstRoot(Imbalance, lowest, [highest]) ?? highest);
    }

    private static Approximation Beta(Percentiles ours, double a, double b)
    {
        double LogDensity(double steepness)
        {
            var aboveLower = Offset + steepness - Lower;
            var belowUpper = Offset + 1 - steepness;
            return ((a - 1) * Math.Log(aboveLower)) + ((b - 1) * Math.Log(belowUpper));
        }

        var peak = Lower - Offset + ((Width + (2 * Offset)) * (a - 1) / (a + b - 2));
        return Approximation.WithinBounds("beta", ours, LogDensity, peak);
    }
}
