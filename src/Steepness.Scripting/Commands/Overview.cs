namespace Steepness.Scripting;

/// <summary>The list of commands and built-in stocks.</summary>
/// <param name="Prefix">What comes before a command's name.</param>
/// <param name="Advice">How to use the commands in this host.</param>
internal sealed record Overview(string Prefix, string Advice) : IResult
{
    public IReadOnlyList<string> Warnings => [];

    public Provenance Provenance => new(null);
}
