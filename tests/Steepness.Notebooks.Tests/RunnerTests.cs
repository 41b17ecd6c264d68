using System.Text.Json.Nodes;

namespace Steepness.Notebooks.Tests;

/// <summary>The parts of notebooks/run.cs that the notebooks themselves do not try.</summary>
public class RunnerTests
{
    [Theory]
    [InlineData("csharp", "Console.Error.Write(\"a complaint\");", "#!point nothing", "no variable, built-in stock or file")]
    [InlineData("fsharp", "eprintf \"a complaint\"", "Stocks.Load(\"nothing\")", "no built-in stock")]
    public async Task A_cell_that_fails_or_writes_to_standard_error_fails_the_run(string language, string complains, string fails, string message)
    {
        using var folder = new Scratch();
        var notebook = NotebookFile.Write(folder, language, complains, fails, "1 + 1");
        var (_, faults) = await Execution.RunAsync(notebook, (await Installation.RepositoryAsync()).NotebooksFolder);
        Assert.Contains("cell 2: on standard error: a complaint", faults);
        Assert.Contains(faults, fault => fault.StartsWith("cell 3: ", StringComparison.Ordinal) && fault.Contains(message, StringComparison.Ordinal));
    }

    [Fact]
    public async Task The_registered_kernels_listen_on_loopback_only()
    {
        using var folder = new Scratch();
        var kernels = Directory.GetFiles(Jupyter.Register(await Installation.RepositoryAsync(), folder.Folder), "kernel.json", SearchOption.AllDirectories);
        Assert.Equal(2, kernels.Length);
        Assert.All(kernels, kernel => Assert.Contains("--http-local-only", JsonNode.Parse(File.ReadAllText(kernel))["argv"].AsArray().Select(word => (string)word)));
    }

    [Theory]
    [InlineData("", "", "")]
    [InlineData("", "", "1")]
    [InlineData("", "shared data", "")]
    [InlineData("chosen", "shared data", "1")]
    public async Task Without_jupyter_we_take_the_folder_that_it_would(string dataFolder, string sharedData, string platformFolders)
    {
        Installation.Find("STEEPNESS_NBCONVERT", "jupyter-nbconvert");
        using var folder = new Scratch();
        var environment = new Dictionary<string, string>
        {
            ["JUPYTER_DATA_DIR"] = dataFolder.Length > 0 ? folder.PathOf(dataFolder) : "",
            ["XDG_DATA_HOME"] = sharedData.Length > 0 ? folder.PathOf(sharedData) : "",
            ["JUPYTER_PLATFORM_DIRS"] = platformFolders,
        };
        Assert.Equal(await Jupyter.FindDataFolderAsync(environment: environment), Jupyter.UsualDataFolder(environment.GetValueOrDefault));
    }

    [Fact]
    public void A_formula_becomes_mathml_and_an_unknown_command_is_refused()
    {
        Assert.Equal(
            "<math><mrow><mfrac><mrow><msub><mrow><mi>B</mi></mrow><mn>0</mn></msub></mrow><mi>α</mi></mfrac><mo stretchy=\"false\">&lt;</mo><mn>0.2</mn></mrow></math>",
            MathML.From(@"\frac{B_0}\alpha < 0.2", block: false));
        Assert.Contains(@"\oint", Assert.Throws<RunnerException>(() => MathML.From(@"\oint x", block: true)).Message, StringComparison.Ordinal);
    }
}
