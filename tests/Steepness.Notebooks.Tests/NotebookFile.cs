using System.Text.Json;

namespace Steepness.Notebooks.Tests;

/// <summary>Notebooks that tests write.</summary>
internal static class NotebookFile
{
    public static string FirstCell => $"#r \"nuget:Steepness.Interactive, {Repository.Version}\"";

    /// <summary>Writes a notebook of code cells, after one that loads the package.</summary>
    public static string Write(Scratch folder, string language, params string[] cells) => folder.Write("test.ipynb", JsonSerializer.Serialize(new
    {
        nbformat = 4,
        nbformat_minor = 4,
        metadata = new
        {
            kernelspec = new { name = $".net-{language}", display_name = language, language },
            language_info = new { name = "polyglot-notebook" },
            polyglot_notebook = new { kernelInfo = new { defaultKernelName = language, items = new[] { new { name = language } } } },
        },
        cells = cells.Prepend(FirstCell)
            .Select(source => new { cell_type = "code", source, metadata = new { }, outputs = Array.Empty<object>(), execution_count = (int?)null }),
    }));
}
