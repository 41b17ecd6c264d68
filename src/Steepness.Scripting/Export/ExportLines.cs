namespace Steepness.Scripting;

/// <summary>One program's part of an export.</summary>
/// <param name="Lines">The lines to paste.</param>
/// <param name="Applied">What those lines amount to; the one in force comes first.</param>
internal sealed record ExportLines(IReadOnlyList<string> Lines, IReadOnlyList<Approximation> Applied)
{
    public IReadOnlyList<string> Remarks { get; init; } = [];

    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>Steepness to a number of digits, and to more where it is so near a bound that they would hide its distance from it.</summary>
    public static string Steepness(double steepness, int digits)
    {
        const double smallestGap = 1e-10;
        var gap = Math.Min(Math.Abs(1 - steepness), steepness - Recruitment.Depletion);
        return Words.Number(steepness, digits + (int)Math.Max(0, -Math.Log10(Math.Max(gap, smallestGap))));
    }

    /// <summary>A number as the other program will read it.</summary>
    public static double ReadBack(string number) => double.Parse(number, System.Globalization.CultureInfo.InvariantCulture);

    /// <summary>The beta with the prior's mean and standard deviation.</summary>
    /// <exception cref="InputException">There is none.</exception>
    public static BetaFit MatchingBeta(SteepnessPrior prior)
    {
        var beta = BetaFit.ByMoments(prior);
        return beta.HasValue
            ? beta.Value
            : throw new InputException($"There is no density to export, because {beta.Reason}. Export a grid, or take the draws as CSV.");
    }
}
