using System.Text.Json;

namespace Steepness.Notebooks.Tests;

/// <summary>Jupyter's nbconvert, with our kernels registered in a folder of its own.</summary>
internal sealed class RealJupyter : IDisposable
{
    private readonly string program = Installation.Find("STEEPNESS_NBCONVERT", "jupyter-nbconvert");
    private readonly Scratch scratch = new();

    /// <summary>Writes a notebook of code cells, after one that loads the package.</summary>
    public static string WriteNotebook(Scratch folder, string language, params string[] cells) => folder.Write("test.ipynb", JsonSerializer.Serialize(new
    {
        nbformat = 4,
        nbformat_minor = 4,
        metadata = new
        {
            kernelspec = new { name = $".net-{language}", display_name = language, language },
            language_info = new { name = "polyglot-notebook" },
            polyglot_notebook = new { kernelInfo = new { defaultKernelName = language, items = new[] { new { name = language } } } },
        },
        cells = cells.Prepend($"#r \"nuget:Steepness.Interactive, {Repository.Version}\"")
            .Select(source => new { cell_type = "code", source, metadata = new { }, outputs = Array.Empty<object>(), execution_count = (int?)null }),
    }));

    public void Dispose() => scratch.Dispose();

    /// <summary>Runs every cell, whatever fails, and returns the path of the executed notebook.</summary>
    public async Task<string> ExecuteAsync(string notebook)
    {
        Jupyter.Register(await Installation.RepositoryAsync(), scratch.Folder);
        return await ConvertAsync(notebook, "executed.ipynb", "--to", "notebook", "--execute", "--allow-errors", "--ExecutePreprocessor.timeout=600");
    }

    public Task<string> ToPageAsync(string executed) => ConvertAsync(executed, "page.html", "--to", "html");

    private async Task<string> ConvertAsync(string notebook, string name, params string[] options)
    {
        var run = await Shell.RunAsync(
            Path.GetDirectoryName(notebook),
            [program, .. options, "--output-dir", scratch.Folder, "--output", name, notebook],
            new Dictionary<string, string> { ["JUPYTER_PATH"] = scratch.Folder });
        run.OrThrow("nbconvert");
        return scratch.PathOf(name);
    }
}
