namespace Steepness.Notebooks;

/// <summary>A checkout: its packages, its pinned kernel and its notebooks.</summary>
internal sealed class Repository(string root)
{
    private static readonly string[] Projects = ["Steepness", "Steepness.Scripting", "Steepness.Interactive", "Steepness.Cli"];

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
        (await Shell.RunAsync(root, ["dotnet", "pack", Path.Combine("src", "Packages.slnf"), "--output", PackagesFolder])).OrThrow("Building the packages");

        // NuGet would go on loading its copy of an earlier build with the same version number.
        var listing = (await Shell.RunAsync(root, ["dotnet", "nuget", "locals", "global-packages", "--list", "--force-english-output"])).OrThrow("Finding NuGet's packages");
        GlobalPackages = listing.Output.Split("global-packages:")[^1].Trim();
        var version = typeof(Repository).Assembly.GetName().Version!.ToString(3);
        foreach (var stale in Projects.Select(name => Path.Combine(GlobalPackages, name.ToLowerInvariant(), version)).Where(Directory.Exists))
        {
            try
            {
                Directory.Delete(stale, recursive: true);
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                throw new RunnerException($"Cannot replace {stale}. Shut down any notebook that has it loaded, and try again. {error.Message}");
            }
        }
    }

    /// <summary>Runs a notebook in the real kernel, with the SDK alone, and lists each cell that failed or wrote to standard error.</summary>
    public async Task<(Notebook Executed, IReadOnlyList<string> Faults)> ExecuteAsync(string path)
    {
        var source = Notebook.Read(path);
        var scratch = Directory.CreateTempSubdirectory("steepness-");
        try
        {
            var output = Path.Combine(scratch.FullName, "executed.ipynb");
            var run = await Shell.RunAsync(NotebooksFolder, ["dotnet", "repl", "--run", path, "--output-path", output, "--exit-after-run", "--default-kernel", source.Language]);
            if (!File.Exists(output))
            {
                return (source, [$"the kernel did not finish:\n{run.Output}\n{run.Errors}"]);
            }

            var executed = source.WithOutputsOf(Notebook.Read(output));
            string[] faults = [.. executed.Faults];
            return (executed, faults.Length == 0 && run.ExitCode != 0 ? [$"the kernel failed:\n{run.Output}\n{run.Errors}"] : faults);
        }
        finally
        {
            scratch.Delete(recursive: true);
        }
    }
}
