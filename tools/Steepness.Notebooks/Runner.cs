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
                    await RegisterAsync(repository, frontEnd);
                    return await Jupyter.OpenAsync(frontEnd, repository, rest);
                default:
                    return await RunNotebooksAsync(repository, Select(repository, words));
            }
        }
        catch (RunnerException failure)
        {
            await Console.Error.WriteLineAsync(failure.Message);
            return 1;
        }
    }

    private static async Task RegisterAsync(Repository repository, string[]? frontEnd = null)
    {
        await repository.PrepareAsync();
        var kernels = Jupyter.Register(repository, await Jupyter.FindDataFolderAsync(frontEnd));
        Console.WriteLine($"Registered the kernels in {kernels}");
    }

    private static string[] Select(Repository repository, string[] prefixes)
    {
        if (prefixes.Length == 0)
        {
            return repository.NotebookPaths;
        }

        var selected = new List<string>();
        foreach (var prefix in prefixes)
        {
            var found = Array.FindAll(
                repository.NotebookPaths, path => Path.GetFileName(path).StartsWith(prefix, StringComparison.Ordinal));
            if (found.Length == 0)
            {
                throw new RunnerException($"\"{prefix}\" is neither an option nor the start of a notebook's name.\n{Usage}");
            }

            selected.AddRange(found);
        }

        return [.. selected];
    }

    private static async Task<int> RunNotebooksAsync(Repository repository, string[] paths)
    {
        await repository.PrepareAsync();
        var site = new Site(repository, repository.PagesFolder);
        var failures = await site.WriteAsync([.. paths.Distinct()]);
        foreach (var failure in failures)
        {
            await Console.Error.WriteLineAsync(failure);
        }

        Console.WriteLine(failures.Length > 0 ? "Some notebooks failed." : $"Open {site.IndexPath}");
        return failures.Length > 0 ? 1 : 0;
    }
}

/// <summary>A step that failed, with all that the user needs in its message.</summary>
internal sealed class RunnerException(string message) : Exception(message);
