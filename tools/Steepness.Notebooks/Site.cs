using System.Collections.Concurrent;

namespace Steepness.Notebooks;

/// <summary>A folder with a page for each notebook, and their index.</summary>
internal sealed class Site(Repository repository, string folder)
{
    // A kernel takes up to 0.8 GB, and spends most of its time compiling on one core.
    private static readonly ParallelOptions TwoAtATime = new() { MaxDegreeOfParallelism = Math.Min(2, Environment.ProcessorCount) };

    public string IndexPath => Path.Combine(folder, "index.html");

    public string PageOf(string notebook) => Path.Combine(folder, Pages.FileName(notebook));

    /// <summary>Runs the notebooks, writes their pages and the index, and returns a message for each that failed.</summary>
    public async Task<string[]> WriteAsync(string[] notebooks)
    {
        Directory.CreateDirectory(folder);
        var failures = new ConcurrentBag<string>();
        await Parallel.ForEachAsync(notebooks, TwoAtATime, async (notebook, _) =>
        {
            if (await WritePageAsync(notebook) is { } failure)
            {
                failures.Add($"{Path.GetFileName(notebook)}: {failure}");
            }
        });

        var pages = repository.NotebookPaths.Select(PageOf).Where(File.Exists);
        await File.WriteAllTextAsync(IndexPath, Pages.Index(pages));
        return [.. failures.Order(StringComparer.Ordinal)];
    }

    private async Task<string?> WritePageAsync(string path)
    {
        Console.WriteLine($"Running {Path.GetFileName(path)}");

        // A page from an earlier run must not pass for this one's.
        File.Delete(PageOf(path));
        var (notebook, faults) = await Execution.RunAsync(path, repository.NotebooksFolder);
        if (faults.Count > 0)
        {
            // Later faults mostly follow from the first.
            return faults.Count == 1 ? faults[0] : $"{faults[0]}\n(and {faults.Count - 1} more)";
        }

        await File.WriteAllTextAsync(PageOf(path), Pages.Of(notebook));
        return null;
    }
}
