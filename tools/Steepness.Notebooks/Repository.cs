namespace Steepness.Notebooks;

/// <summary>A checkout: its packages, its pinned kernel and its notebooks.</summary>
internal sealed class Repository(string root)
{
    private static readonly string[] Projects = ["Steepness", "Steepness.Scripting", "Steepness.Interactive", "Steepness.Cli"];

    /// <summary>The version that the packages are packed under.</summary>
    public static string Version { get; } = typeof(Repository).Assembly.GetName().Version!.ToString(3);

    public string Root => root;

    public string NotebooksFolder => Path.Combine(root, "notebooks");

    public string PackagesFolder => Path.Combine(root, "packages");

    public string PagesFolder => Path.Combine(root, "artifacts", "notebooks");

    public string[] NotebookPaths => [.. Directory.GetFiles(NotebooksFolder, "*.ipynb").Order(StringComparer.Ordinal)];

    /// <summary>NuGet's folder of unpacked packages; known after <see cref="PrepareAsync"/>.</summary>
    public string GlobalPackages { get; private set; } = "";

    /// <summary>Restores the kernel and packs the packages.</summary>
    public async Task PrepareAsync()
    {
        Console.WriteLine("Restoring the kernel");
        (await Shell.RunAsync(root, ["dotnet", "tool", "restore"])).OrThrow("Restoring the kernel");

        Console.WriteLine("Building the packages");
        string[] pack = ["dotnet", "pack", Path.Combine("src", "Packages.slnf"), "--output", PackagesFolder];

        // The analyzers change nothing in the packages, and every other build runs them.
        (await Shell.RunAsync(root, [.. pack, "-p:RunAnalyzers=false"])).OrThrow("Building the packages");

        string[] locate = ["dotnet", "nuget", "locals", "global-packages", "--list", "--force-english-output"];
        var listing = (await Shell.RunAsync(root, locate)).OrThrow("Finding NuGet's packages");
        GlobalPackages = listing.Output.Split("global-packages:")[^1].Trim();
        try
        {
            ForgetEarlierBuilds();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new RunnerException($"Cannot replace the earlier build. Shut down any notebook that has it loaded, and try again. {error.Message}");
        }
    }

    /// <summary>NuGet keeps its copy of a package with the same version number, and the kernel remembers where it last found that copy.</summary>
    private void ForgetEarlierBuilds()
    {
        var copies = Projects.Select(name => Path.Combine(GlobalPackages, name.ToLowerInvariant(), Version));
        foreach (var copy in copies.Where(Directory.Exists))
        {
            Directory.Delete(copy, recursive: true);
        }

        var home = Environment.GetFolderPath(Environment.SpecialFolder.UserProfile);
        var memory = Path.Combine(home, ".packagemanagement", "nuget", "Cache");
        foreach (var entry in Directory.Exists(memory) ? Directory.GetFiles(memory) : [])
        {
            if (File.ReadAllText(entry).Contains("Steepness.Interactive.dll", StringComparison.OrdinalIgnoreCase))
            {
                File.Delete(entry);
            }
        }
    }
}
