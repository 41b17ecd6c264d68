namespace Steepness.Tests;

/// <summary>Files that tests read: the checkout's own, and other people's reference data, which is kept outside it.</summary>
internal static class Checkout
{
    public static string Root { get; } = FindRoot(AppContext.BaseDirectory);

    public static string PathOf(string relativePath) => Path.Combine(Root, relativePath);

    /// <summary>A file of the reference data. The test is skipped where that is missing.</summary>
    public static string Reference(string relativePath)
    {
        var folder = Environment.GetEnvironmentVariable("STEEPNESS_REFERENCE_DATA");
        Assert.SkipWhen(string.IsNullOrEmpty(folder), "Set STEEPNESS_REFERENCE_DATA to the folder of published results, which is not part of the repository.");
        return Path.Combine(folder, relativePath);
    }

    private static string FindRoot(string folder) => File.Exists(Path.Combine(folder, "Steepness.Interactive.sln")) ? folder : FindRoot(Path.GetDirectoryName(folder));
}
