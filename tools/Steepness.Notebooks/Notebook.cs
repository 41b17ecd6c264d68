using System.Text.Json.Nodes;

namespace Steepness.Notebooks;

/// <summary>One output of a cell.</summary>
/// <param name="Html">Its HTML form, if it has one.</param>
/// <param name="Text">Its plain-text form.</param>
/// <param name="IsFault">Whether it is an error or went to standard error.</param>
internal sealed record Output(string? Html, string Text, bool IsFault);

internal sealed record Cell(bool IsCode, string Source, IReadOnlyList<Output> Outputs);

/// <summary>The parts of an .ipynb file that a page needs.</summary>
internal sealed record Notebook(string Language, IReadOnlyList<Cell> Cells)
{
    public string Title => Cells.FirstOrDefault(cell => !cell.IsCode)?.Source.Split('\n')[0].TrimStart('#', ' ') ?? "Notebook";

    public IEnumerable<string> Faults =>
        from cell in Cells.Index()
        from output in cell.Item.Outputs
        where output.IsFault
        select $"cell {cell.Index + 1}: {output.Text.Trim()}";

    public static Notebook Read(string path)
    {
        var json = JsonNode.Parse(File.ReadAllText(path))!;
        var language = (string?)json["metadata"]?["polyglot_notebook"]?["kernelInfo"]?["defaultKernelName"] ?? "csharp";
        return new Notebook(language, [.. json["cells"]!.AsArray().Select(ReadCell)]);
    }

    /// <summary>These cells with the outputs of a run, which must have reached every one of them unless one failed.</summary>
    public Notebook WithOutputsOf(Notebook executed)
    {
        if (executed.Cells.Count != Cells.Count && !executed.Faults.Any())
        {
            throw new RunnerException($"The kernel returned {executed.Cells.Count} of the notebook's {Cells.Count} cells.");
        }

        static Cell Filled(Cell cell, Cell run) => cell.IsCode ? cell with { Outputs = run.Outputs } : cell;
        return this with { Cells = [.. Cells.Zip(executed.Cells, Filled)] };
    }

    public static Output ReadOutput(JsonNode? output)
    {
        if ((string?)output!["output_type"] == "error")
        {
            return new Output(null, Joined(output["evalue"]) ?? "error", IsFault: true);
        }

        var html = Joined(output["data"]?["text/html"]);
        var text = Joined(output["data"]?["text/plain"] ?? output["text"]) ?? "";
        return new Output(html, text, IsFault: (string?)output["name"] == "stderr");
    }

    private static Cell ReadCell(JsonNode? cell)
    {
        var isCode = (string?)cell!["cell_type"] == "code";
        var outputs = cell["outputs"]?.AsArray() ?? [];
        return new Cell(isCode, Joined(cell["source"]) ?? "", [.. outputs.Select(ReadOutput)]);
    }

    private static string? Joined(JsonNode? text) =>
        text is JsonArray lines ? string.Concat(lines.Select(line => (string?)line)) : (string?)text;
}
