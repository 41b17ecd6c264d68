using System.Text.Json.Nodes;

namespace Steepness.Notebooks;

/// <summary>Registers the pinned kernel with Jupyter, and starts Jupyter.</summary>
internal static class Jupyter
{
    private const string HowToInstall = """
        Jupyter was not found. Install Python 3, then run

            python -m pip install jupyterlab

        (or `conda install jupyterlab`, or `apt install jupyter-notebook`) and try again.
        Without Jupyter, `dotnet run notebooks/run.cs` writes every notebook as a page.
        """;

    private static readonly string[][] Launchers =
        [["jupyter"], ["python3", "-m", "jupyter"], ["python", "-m", "jupyter"], ["py", "-m", "jupyter"]];

    /// <summary>Where Jupyter looks for a user's kernels. Jupyter itself is asked, as its version and settings decide that.</summary>
    /// <param name="frontEnd">The command that will open Jupyter, if it is known.</param>
    /// <param name="environment">Variables to set for the question.</param>
    public static async Task<string> FindDataFolderAsync(string[]? frontEnd = null, IReadOnlyDictionary<string, string>? environment = null)
    {
        string[][] launchers = frontEnd is null ? Launchers : [frontEnd[..^1]];
        foreach (var launcher in launchers)
        {
            var answer = await Shell.RunAsync(Path.GetTempPath(), [.. launcher, "--data-dir"], environment);
            var folder = answer.Output.Trim().Split('\n')[^1];
            if (answer.ExitCode == 0 && folder.Length > 0)
            {
                return Path.GetFullPath(folder);
            }
        }

        return UsualDataFolder(Environment.GetEnvironmentVariable);
    }

    /// <summary>Where a Jupyter that is not on the PATH will look. As in Jupyter, an empty variable counts as unset.</summary>
    public static string UsualDataFolder(Func<string, string?> environment)
    {
        string? Variable(string name) => environment(name) is { Length: > 0 } value ? value : null;
        if (Variable("JUPYTER_DATA_DIR") is { } chosen)
        {
            return chosen;
        }

        var home = Environment.GetFolderPath(Environment.SpecialFolder.UserProfile);
        var platformSwitch = Variable("JUPYTER_PLATFORM_DIRS")?.ToUpperInvariant();
        var usesPlatformFolders = platformSwitch is not (null or "NO" or "N" or "FALSE" or "OFF" or "0" or "0.0");
        if (OperatingSystem.IsWindows())
        {
            var folder = usesPlatformFolders ? Environment.SpecialFolder.LocalApplicationData : Environment.SpecialFolder.ApplicationData;
            return Path.Combine(Environment.GetFolderPath(folder), "jupyter");
        }

        if (OperatingSystem.IsMacOS())
        {
            return Path.Combine(home, "Library", usesPlatformFolders ? "Application Support" : "", "Jupyter");
        }

        return Path.Combine(Variable("XDG_DATA_HOME") ?? Path.Combine(home, ".local", "share"), "jupyter");
    }

    /// <summary>The command that opens JupyterLab or, failing that, the classic Notebook.</summary>
    public static async Task<string[]> FindFrontEndAsync()
    {
        string[] frontEnds = ["lab", "notebook"];
        var commands =
            from frontEnd in frontEnds
            from launcher in Launchers
            select (string[])[.. launcher, frontEnd];
        foreach (var command in commands)
        {
            if ((await Shell.RunAsync(Path.GetTempPath(), [.. command, "--version"])).ExitCode == 0)
            {
                return command;
            }
        }

        throw new RunnerException(HowToInstall);
    }

    /// <summary>
    /// Writes kernels for C# and F#. They name the kernel by its full path, so they work from any folder, and listen on
    /// loopback only, where the stock ones listen on every interface.
    /// </summary>
    public static string Register(Repository repository, string dataFolder)
    {
        const string package = "microsoft.dotnet-interactive";
        var manifest = File.ReadAllText(Path.Combine(repository.Root, ".config", "dotnet-tools.json"));
        var version = (string)JsonNode.Parse(manifest)!["tools"]![package]!["version"]!;
        var installed = Path.Combine(repository.GlobalPackages, package, version);
        var kernel = Directory.GetFiles(installed, "Microsoft.DotNet.Interactive.App.dll", SearchOption.AllDirectories)[0];
        foreach (var (name, language) in new[] { ("csharp", "C#"), ("fsharp", "F#") })
        {
            var specification = new JsonObject
            {
                ["argv"] = new JsonArray(
                    "dotnet", kernel, "jupyter", "--default-kernel", name, "{connection_file}",
                    "--http-port-range", "2048-3000", "--http-local-only"),
                ["display_name"] = $".NET ({language})",
                ["language"] = language,

                // By default Jupyter interrupts with a signal, which ends this kernel.
                ["interrupt_mode"] = "message",
            };
            var folder = Directory.CreateDirectory(Path.Combine(dataFolder, "kernels", $".net-{name}"));
            File.WriteAllText(Path.Combine(folder.FullName, "kernel.json"), specification.ToJsonString());
        }

        return Path.Combine(dataFolder, "kernels");
    }

    public static Task<int> OpenAsync(string[] frontEnd, Repository repository, string[] options) =>
        Shell.HandOverAsync(repository.NotebooksFolder, [.. frontEnd, .. options]);
}
