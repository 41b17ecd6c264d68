namespace Steepness.Benchmarks;

/// <summary>The benchmarks that hold a command to a multiple of the baseline, which <see cref="Option"/> runs alone.</summary>
internal static class Aims
{
    public const string Category = "aim";
    public const string Option = "--aims";
}
