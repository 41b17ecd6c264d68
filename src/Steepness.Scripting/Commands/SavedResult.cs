using System.Text.Json;
using System.Text.Json.Nodes;

namespace Steepness.Scripting;

/// <summary>A result that a command saved as JSON. Its "run" holds the command, its words and a copy of each input.</summary>
internal sealed record SavedResult(InputFile File, JsonElement Root, CommandLine Line, Sources Sources)
{
    public const int MostMegabytes = 1000;

    public JsonObject Saved { get; } = JsonObject.Create(Root)!;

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

            var run = saved?["run"]?.AsObject() ?? throw new InputException(
                "It has no \"run\", so it is not a result that a command saved. Save one with --out FILE.json, in a terminal or on a magic.");
            var command = Command.All.FirstOrDefault(c => c.Name == (string?)run["command"] && c is not RerunCommand)
                ?? throw new InputException($"Its command is {Words.Quote((string?)run["command"] ?? "")}, which cannot be run again.");
            var words = run["arguments"]?.AsArray().Select(word => (string?)word ?? "") ?? [];
            return new SavedResult(file, root, CommandLine.Parse(command, words), Sources.FromJson(run));
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException or FormatException or ArgumentException)
        {
            throw new InputException($"It is not a saved JSON result: {error.Message}", error);
        }
    });

    /// <summary>Runs the command on the saved copies alone. It reads and writes no file, whatever the saved words say.</summary>
    public RerunResult Rerun() => File.Naming(() =>
    {
        var result = Line.Command.Parse(new CommandInput(Line, Sources) { IsRerun = true }).Run();
        var version = (Saved["provenance"] as JsonObject)?["version"]?.ToString() ?? "unknown";
        return new RerunResult($"{Line.Command.Name} {string.Join(' ', Line.ToWords())}", version, result, new JsonComparison(Root, new Report(result)));
    });
}
