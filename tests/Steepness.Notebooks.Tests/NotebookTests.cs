using System.Text.Json.Nodes;

namespace Steepness.Notebooks.Tests;

public class NotebookTests
{
    private static readonly Lazy<Task<string>> FirstCommand = new(() => Installation.RunAsync(Checkout.Root, "dotnet", "run", Path.Combine("notebooks", "run.cs")));
    private static readonly Repository Repository = new(Checkout.Root);

    public static TheoryData<string> Names => [.. Repository.NotebookPaths.Select(Path.GetFileName)];

    [Theory]
    [MemberData(nameof(Names))]
    public void It_is_committed_without_outputs(string name) =>
        Assert.All(Notebook.Read(Path.Combine(Repository.NotebooksFolder, name)).Cells, cell => Assert.Empty(cell.Outputs));

    [Theory]
    [MemberData(nameof(Names))]
    public async Task The_first_command_writes_it_as_a_page_in_the_index(string name)
    {
        var page = await ReadAsync(await PageAsync(name));
        Assert.Contains("steepnessPlotly = window.Plotly", page, StringComparison.Ordinal);
        Assert.DoesNotMatch("<(script|link|img)[^>]* (src|href)=\"|class=\"math\"|steepness-progress", page);
        Assert.Contains("class=\"contents\"", page, StringComparison.Ordinal);

        var entry = IndexEntry.OfPage(page);
        Assert.NotEmpty(entry.Line);
        Assert.NotEmpty(entry.KeyResult);
        Assert.Contains(entry.ToListItem(Pages.FileName(name)), await ReadAsync(Path.Combine(Repository.PagesFolder, "index.html")), StringComparison.Ordinal);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public async Task Its_page_draws_every_chart_with_no_network(string name) => await new Browser().AssertEveryChartIsDrawnAsync(await PageAsync(name));

    [Theory]
    [MemberData(nameof(Names))]
    public async Task It_runs_in_jupyter_and_draws_every_chart_with_no_network(string name)
    {
        using var jupyter = new RealJupyter();
        var browser = new Browser();
        var executed = await jupyter.ExecuteAsync(Path.Combine(Repository.NotebooksFolder, name));
        Assert.Empty(Notebook.Read(executed).Faults);
        await browser.AssertEveryChartIsDrawnAsync(await jupyter.ToPageAsync(executed));
    }

    [Theory]
    [InlineData("csharp", "Stocks.Load(\"nothing\")", "no built-in stock")]
    [InlineData("csharp", "#!point nothing", "no variable, built-in stock or file")]
    [InlineData("csharp", "Console.Error.Write(\"a complaint\");", "a complaint")]
    [InlineData("fsharp", "eprintf \"a complaint\"", "a complaint")]
    public async Task A_cell_that_fails_or_writes_to_standard_error_fails_the_run(string language, string cell, string message)
    {
        using var folder = new Scratch();
        var (_, faults) = await Execution.RunAsync(RealJupyter.WriteNotebook(folder, language, cell, "1 + 1"), (await Installation.RepositoryAsync()).NotebooksFolder);
        Assert.Contains(faults, fault => fault.StartsWith("cell 2: ", StringComparison.Ordinal) && fault.Contains(message, StringComparison.Ordinal));
    }

    [Fact]
    public async Task The_registered_kernels_listen_on_loopback_only()
    {
        using var folder = new Scratch();
        var kernels = Directory.GetFiles(Jupyter.Register(await Installation.RepositoryAsync(), folder.Folder), "kernel.json", SearchOption.AllDirectories);
        Assert.Equal(2, kernels.Length);
        Assert.All(kernels, kernel => Assert.Contains("--http-local-only", JsonNode.Parse(File.ReadAllText(kernel))["argv"].AsArray().Select(word => (string)word)));
    }

    [Fact]
    public void A_formula_becomes_mathml_and_an_unknown_command_is_refused()
    {
        Assert.Equal(
            "<math><mrow><mfrac><mrow><msub><mrow><mi>B</mi></mrow><mn>0</mn></msub></mrow><mi>α</mi></mfrac><mo stretchy=\"false\">&lt;</mo><mn>0.2</mn></mrow></math>",
            MathML.From(@"\frac{B_0}\alpha < 0.2", block: false));
        Assert.Contains(@"\oint", Assert.Throws<RunnerException>(() => MathML.From(@"\oint x", block: true)).Message, StringComparison.Ordinal);
    }

    private static Task<string> ReadAsync(string path) => File.ReadAllTextAsync(path, TestContext.Current.CancellationToken);

    private static async Task<string> PageAsync(string name)
    {
        await FirstCommand.Value;
        return Path.Combine(Repository.PagesFolder, Pages.FileName(name));
    }
}
