// Nearly every test waits on a kernel, a compiler or a browser, each of which is heavy.
[assembly: CollectionBehavior(MaxParallelThreads = 2)]

namespace Steepness.Notebooks.Tests;

/// <summary>The checkout with its kernel restored and its packages packed, once for all tests, and the programs that tests run.</summary>
internal static class Installation
{
    private static readonly Lazy<Task<Repository>> Prepared = new(async () =>
    {
        var repository = new Repository(Checkout.Root);
        await repository.PrepareAsync();
        return repository;
    });

    private static readonly Lazy<Task<string>> InstalledTool = new(async () =>
    {
        var folder = SharedFolder().Folder;
        await RunAsync(folder, "dotnet", "tool", "install", "Steepness.Cli", "--tool-path", folder, "--source", (await RepositoryAsync()).PackagesFolder);
        return Path.Combine(folder, "steepness");
    });

    public static Task<Repository> RepositoryAsync() => Prepared.Value;

    /// <summary>The tool, installed from its package outside the checkout.</summary>
    public static Task<string> ToolAsync() => InstalledTool.Value;

    /// <summary>A temporary folder that lasts until all tests have run.</summary>
    public static Scratch SharedFolder()
    {
        var folder = new Scratch();
        AppDomain.CurrentDomain.ProcessExit += (_, _) => folder.Dispose();
        return folder;
    }

    /// <summary>Runs the tool in this process, which spares starting and compiling it for each command.</summary>
    public static ShellResult RunTool(params string[] words)
    {
        using var output = new StringWriter();
        using var errors = new StringWriter();
        var exitCode = new Cli.Tool(output, errors).Run(words);
        return new ShellResult(exitCode, output.ToString(), errors.ToString());
    }

    /// <summary>An empty folder outside the checkout, with the nuget.config that the manual describes.</summary>
    public static async Task<Scratch> OwnFolderAsync()
    {
        var folder = new Scratch();
        var packages = System.Security.SecurityElement.Escape((await RepositoryAsync()).PackagesFolder);
        folder.Write("nuget.config", $"<configuration><packageSources><add key=\"steepness\" value=\"{packages}\" /></packageSources></configuration>");
        return folder;
    }

    public static async Task<string> RunAsync(string folder, params string[] command) =>
        (await Shell.RunAsync(folder, command)).OrThrow(string.Join(' ', command)).Output;

    /// <summary>The program that a variable names, or else the first of its usual names on the PATH. The test is skipped where there is none.</summary>
    public static string Find(string variable, params string[] names)
    {
        var folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        var candidates = Environment.GetEnvironmentVariable(variable) is { } chosen
            ? [chosen]
            : names.SelectMany(name => folders.Select(folder => Path.Combine(folder, name + (OperatingSystem.IsWindows() ? ".exe" : ""))));
        var found = candidates.FirstOrDefault(File.Exists);
        Assert.SkipWhen(found is null, $"{names[0]} is not installed. Put it on the PATH, or set {variable} to its path.");
        return found;
    }
}
