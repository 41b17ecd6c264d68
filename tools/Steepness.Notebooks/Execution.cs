using System.Text.Json.Nodes;

namespace Steepness.Notebooks;

/// <summary>Runs a notebook in the real kernel with the SDK alone, through dotnet-repl.</summary>
internal static class Execution
{
    private const string LogVariable = "STEEPNESS_STANDARD_ERROR";

    // dotnet-repl files standard error under standard output, so a cell of ours runs first and logs it: the cell's code, then the text.
    private const string Watcher = $$"""
        class StandardErrorLog : IObserver<Microsoft.DotNet.Interactive.Events.KernelEvent>
        {
            public void OnCompleted() { }
            public void OnError(Exception error) { }
            public void OnNext(Microsoft.DotNet.Interactive.Events.KernelEvent happening)
            {
                if (happening is Microsoft.DotNet.Interactive.Events.StandardErrorValueProduced written)
                {
                    var cell = written.Command;
                    while (cell.Parent != null) cell = cell.Parent;
                    var code = (cell as Microsoft.DotNet.Interactive.Commands.SubmitCode)?.Code;
                    System.IO.File.AppendAllText(Environment.GetEnvironmentVariable("{{LogVariable}}"), $"{code}\0{written.FormattedValues.First().Value}\0");
                }
            }
        }
        Microsoft.DotNet.Interactive.Kernel.Root.KernelEvents.Subscribe(new StandardErrorLog());
        """;

    /// <summary>The notebook with its outputs, and a fault for each cell that failed or wrote to standard error.</summary>
    /// <param name="path">The notebook.</param>
    /// <param name="folder">Where to run it: a folder under the tool manifest, with a nuget.config that finds the packages.</param>
    public static async Task<(Notebook Executed, IReadOnlyList<string> Faults)> RunAsync(string path, string folder)
    {
        var source = Notebook.Read(path);
        var scratch = Directory.CreateTempSubdirectory("steepness-");
        try
        {
            var input = Path.Combine(scratch.FullName, "watched.ipynb");
            var output = Path.Combine(scratch.FullName, "executed.ipynb");
            var log = Path.Combine(scratch.FullName, "errors");
            await File.WriteAllTextAsync(input, WithWatcher(await File.ReadAllTextAsync(path)));
            await File.WriteAllTextAsync(log, "");
            string[] command =
            [
                "dotnet", "repl", "--run", input, "--working-dir", folder, "--output-path", output,
                "--exit-after-run", "--default-kernel", source.Language,
            ];
            var run = await Shell.RunAsync(folder, command, new Dictionary<string, string> { [LogVariable] = log });
            var watched = File.Exists(output) ? Notebook.Read(output) : null;
            if (watched is null || watched.Cells[0].Outputs.Any(result => result.IsFault))
            {
                return (source, [$"the kernel did not run it:\n{watched?.Faults.First()}{run.Output}\n{run.Errors}"]);
            }

            var executed = source.WithOutputsOf(watched with { Cells = [.. watched.Cells.Skip(1)] });
            var written = StandardErrorFaults(source, await File.ReadAllTextAsync(log));
            string[] faults = [.. executed.Faults, .. written];
            return (executed, faults.Length == 0 && run.ExitCode != 0 ? [$"the kernel failed:\n{run.Output}\n{run.Errors}"] : faults);
        }
        finally
        {
            scratch.Delete(recursive: true);
        }
    }

    // The log holds a cell's code and then what it wrote, each ended by a null character.
    private static IEnumerable<string> StandardErrorFaults(Notebook source, string log)
    {
        var cells = source.Cells.ToList();
        foreach (var entry in log.Split('\0')[..^1].Chunk(2))
        {
            var index = cells.FindIndex(cell => cell.Source.Trim() == entry[0].Trim());
            yield return $"cell {index + 1}: on standard error: {entry[1].Trim()}";
        }
    }

    private static string WithWatcher(string notebook)
    {
        var json = JsonNode.Parse(notebook)!;
        var inCSharp = new JsonObject { ["polyglot_notebook"] = new JsonObject { ["kernelName"] = "csharp" } };
        var watcher = new JsonObject
        {
            ["cell_type"] = "code",
            ["metadata"] = inCSharp,
            ["outputs"] = new JsonArray(),
            ["source"] = Watcher,
        };
        json["cells"]!.AsArray().Insert(0, watcher);
        return json.ToJsonString();
    }
}
