using System.Text.Json;
using System.Text.Json.Nodes;

namespace Steepness.Scripting;

/// <summary>A result that a command saved as JSON. Its "run" holds the command, its words and a copy of each input.</summary>
internal sealed record SavedResult(InputFile File, JsonElement Root, CommandLine Line, Sources Sources)
{
    public const int MostMegabytes = 1000;

    public JsonObject Saved { get; } = JsonObject.Create(Root)!;

    /// <summary>Where the result has no "run", the command that stands in for it.</summary>
    private RebuiltCommand? Rebuilt { get; init; }

    public static SavedResult Read(InputFile file) => file.Naming(() =>
    {
        try
        {
            var root = Json.Parse(file.Bytes);
            var saved = JsonObject.Create(root);
            if ((int?)saved?["format"] is > Report.FormatVersion and var format)
            {
                throw new InputException($"Its format is {format}, but this release reads format {Report.FormatVersion}. Use a newer release.");
            }

            var rebuilt = saved?["run"] is null ? RebuiltCommand.Of(saved ?? []) : null;
            var run = rebuilt?.ToRun() ?? saved!["run"]!.AsObject();
            var command = Command.All.FirstOrDefault(c => c.Name == (string?)run["command"] && c is not RerunCommand)
                ?? throw new InputException($"Its command is {Words.Quote((string?)run["command"] ?? "")}, which cannot be run again.");
            var words = run["arguments"]?.AsArray().Select(word => (string?)word ?? "") ?? [];
            return new SavedResult(file, root, CommandLine.Parse(command, words), Sources.FromJson(run)) { Rebuilt = rebuilt };
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException or FormatException or ArgumentException)
        {
            throw new InputException($"It is not a saved JSON result: {error.Message}", error);
        }
    });

    /// <summary>Runs the command on the saved copies alone. It reads and writes no file, whatever the saved words say.</summary>
    public RerunResult Rerun() => File.Naming(() => Rebuilt is null ? RunAndCompare() : RunRebuilt(Rebuilt));

    /// <summary>A difference counts only where it cannot come from our reading of the provenance.</summary>
    private RerunResult RunRebuilt(RebuiltCommand rebuilt)
    {
        RerunResult rerun;
        try
        {
            rerun = RunAndCompare();
        }
        catch (InputException refusal)
        {
            throw rebuilt.Refuse($"the command that its provenance suggests is refused ({refusal.Message.TrimEnd('.')})");
        }

        return rerun.Agrees || rebuilt.IsCertain ? rerun : throw rebuilt.Refuse(
            $"the command that its provenance suggests gives another {rerun.Comparison.Differences[0].Path}. " +
            "That proves nothing, because the provenance of such a result does not hold every input");
    }

    private RerunResult RunAndCompare()
    {
        var result = Line.Command.Parse(new CommandInput(Line, Sources) { IsRerun = true }).Run();
        var version = (Saved["provenance"] as JsonObject)?["version"]?.ToString() ?? "unknown";
        var command = $"{Line.Command.Name} {string.Join(' ', Line.ToWords())}";
        return new RerunResult(command, version, result, new JsonComparison(Root, new Report(result)));
    }
}
