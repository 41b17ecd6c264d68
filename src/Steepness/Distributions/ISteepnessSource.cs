namespace Steepness;

/// <summary>A result that can serve as a prior for steepness: a life history's draws, a meta-analysis, a posterior or a stated prior.</summary>
public interface ISteepnessSource
{
    /// <summary>Its distribution of steepness; none, with the reason, if it has none, as when no draw is viable.</summary>
    Outcome<SteepnessPrior> Distribution { get; }
}

/// <summary>Where a distribution of steepness came from, and what must travel with it.</summary>
/// <param name="Source">Its kind, as JSON names it.</param>
/// <param name="Title">What it is, to follow "the prior from", such as "the life history of Striped marlin".</param>
internal sealed record PriorOrigin(string Source, string Title)
{
    public const string LifeHistory = "life-history";
    public const string Posterior = "posterior";

    /// <summary>Where it applies, and whose data it rests on.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    public IReadOnlyList<string> Warnings { get; init; } = [];

    public Provenance Provenance { get; init; } = new(null);

    /// <summary>Whether typed text is the word for a source, such as life-history.</summary>
    public static bool IsWord(string typed, string word) =>
        word.Equals(typed.Trim().Replace('_', '-'), StringComparison.OrdinalIgnoreCase);
}
