namespace Steepness.Notebooks;

/// <summary>The commands of notebooks/run.cs.</summary>
public static class Runner
{
    private const string Usage = """
        dotnet run notebooks/run.cs                   Run every notebook and write it to artifacts/notebooks/.
        dotnet run notebooks/run.cs -- 02 05          Only the notebooks whose names start so.
        dotnet run notebooks/run.cs -- --jupyter      Register the kernel and open Jupyter. Further words go to Jupyter.
        dotnet run notebooks/run.cs -- --register     Register the kernel, for a Jupyter that you start yourself.
        dotnet run notebooks/run.cs -- --pack         Only build the packages, into packages/.
        """;

    /// <summary>Runs the command that the words name, and returns its exit code.</summary>
    public static async Task<int> RunAsync(string notebooksFolder, string[] words)
    {
        var repository = new Repository(Path.GetFullPath(Path.Combine(notebooksFolder, "..")));
        try
        {
            switch (words)
            {
                case ["--help" or "-h"]:
                    Console.WriteLine(Usage);
                    return 0;
                case ["--pack"]:
                    await repository.PrepareAsync();
                    return 0;
                case ["--register"]:
                    await RegisterAsync(repository);
                    return 0;
                case ["--jupyter", .. var rest]:
                    var frontEnd = await Jupyter.FindFrontEndAsync();
                    await RegisterAsync(repository);
                    return await Jupyter.OpenAsync(frontEnd, repository, rest);
                default:
                    return await WritePagesAsync(repository, Select(repository, words));
            }
        }
        catch (RunnerException failure)
        {
            await Console.Error.WriteLineAsync(failure.Message);
            return 1;
        }
    }

    private static async Task RegisterAsync(Repository repository)
    {
        await repository.PrepareAsync();
        Console.WriteLine($"Registered the kernels in {Jupyter.Register(repository, Jupyter.DataFolder)}");
    }

    private static string[] Select(Repository repository, string[] prefixes) => prefixes.Length == 0
        ? repository.NotebookPaths
        : [.. prefixes.SelectMany(prefix => repository.NotebookPaths.Where(path => Path.GetFileName(path).StartsWith(prefix, StringComparison.Ordinal)).ToArray() is { Length: > 0 } found
            ? found
            : throw new RunnerException($"\"{prefix}\" is neither an option nor the start of a notebook's name.\n{Usage}"))];

    private static async Task<int> WritePagesAsync(Repository repository, string[] paths)
    {
        await repository.PrepareAsync();
        Directory.CreateDirectory(repository.PagesFolder);
        var failed = false;
        foreach (var path in paths)
        {
            Console.WriteLine($"Running {Path.GetFileName(path)}");
            var page = Path.Combine(repository.PagesFolder, Pages.FileName(path));

            // A page from an earlier run must not pass for this one's.
            File.Delete(page);
            var (notebook, faults) = await Execution.RunAsync(path, repository.NotebooksFolder);
            if (faults.Count == 0)
            {
                await File.WriteAllTextAsync(page, Pages.Of(notebook));
                continue;
            }

            // Later faults mostly follow from the first.
            failed = true;
            await Console.Error.WriteLineAsync($"{Path.GetFileName(path)}: {faults[0]}{(faults.Count > 1 ? $"\n(and {faults.Count - 1} more)" : "")}");
        }

        var index = Path.Combine(repository.PagesFolder, "index.html");
        var pages = repository.NotebookPaths.Select(path => Path.Combine(repository.PagesFolder, Pages.FileName(path)));
        await File.WriteAllTextAsync(index, Pages.Index(pages.Where(File.Exists)));
        Console.WriteLine(failed ? "Some notebooks failed." : $"Open {index}");
        return failed ? 1 : 0;
    }
}

/// <summary>A step that failed, with all that the user needs in its message.</summary>
internal sealed class RunnerException(string message) : Exception(message);
