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

    private static readonly string[][] Launchers = [["jupyter"], ["python3", "-m", "jupyter"], ["python", "-m", "jupyter"], ["py", "-m", "jupyter"]];

    /// <summary>Where Jupyter looks for a user's kernels.</summary>
    public static string DataFolder
    {
        get
        {
            var home = Environment.GetFolderPath(Environment.SpecialFolder.UserProfile);
            return Environment.GetEnvironmentVariable("JUPYTER_DATA_DIR")
                ?? (OperatingSystem.IsWindows() ? Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.ApplicationData), "jupyter")
                : OperatingSystem.IsMacOS() ? Path.Combine(home, "Library", "Jupyter")
                : Path.Combine(Environment.GetEnvironmentVariable("XDG_DATA_HOME") ?? Path.Combine(home, ".local", "share"), "jupyter"));
        }
    }

    /// <summary>The command that opens JupyterLab or, failing that, the classic Notebook.</summary>
    public static async Task<string[]> FindFrontEndAsync()
    {
        string[] frontEnds = ["lab", "notebook"];
        foreach (string[] command in frontEnds.SelectMany(frontEnd => Launchers.Select(launcher => (string[])[.. launcher, frontEnd])))
        {
            if ((await Shell.RunAsync(".", [.. command, "--version"])).ExitCode == 0)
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
        var version = (string)JsonNode.Parse(File.ReadAllText(Path.Combine(repository.Root, ".config", "dotnet-tools.json")))!["tools"]![package]!["version"]!;
        var kernel = Directory.GetFiles(Path.Combine(repository.GlobalPackages, package, version), "Microsoft.DotNet.Interactive.App.dll", SearchOption.AllDirectories)[0];
        foreach (var (name, language) in new[] { ("csharp", "C#"), ("fsharp", "F#") })
        {
            var specification = new JsonObject
            {
                ["argv"] = new JsonArray("dotnet", kernel, "jupyter", "--default-kernel", name, "{connection_file}", "--http-port-range", "2048-3000", "--http-local-only"),
                ["display_name"] = $".NET ({language})",
                ["language"] = language,
            };
            var folder = Directory.CreateDirectory(Path.Combine(dataFolder, "kernels", $".net-{name}"));
            File.WriteAllText(Path.Combine(folder.FullName, "kernel.json"), specification.ToJsonString());
        }

        return Path.Combine(dataFolder, "kernels");
    }

    public static Task<int> OpenAsync(string[] frontEnd, Repository repository, string[] options) => Shell.HandOverAsync(repository.NotebooksFolder, [.. frontEnd, .. options]);
}
