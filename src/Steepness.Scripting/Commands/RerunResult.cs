namespace Steepness.Scripting;

/// <summary>A saved result, run again.</summary>
public sealed class RerunResult : IResult
{
    internal RerunResult(string command, string savedVersion, IResult result, JsonComparison comparison)
    {
        if (comparison.Compared == 0)
        {
            throw new InputException("It holds no numbers to compare.");
        }

        Command = command;
        SavedVersion = savedVersion;
        Result = result;
        Comparison = comparison;
    }

    /// <summary>Whether every saved number came out the same, to one part in a million.</summary>
    public bool Agrees => Comparison.Differences.Count == 0;

    /// <summary>The fresh result.</summary>
    public IResult Result { get; }

    /// <inheritdoc/>
    public IReadOnlyList<string> Warnings => [];

    /// <inheritdoc/>
    public Provenance Provenance => Result.Provenance;

    internal string Command { get; }

    internal string SavedVersion { get; }

    internal JsonComparison Comparison { get; }
}
