namespace Steepness.Notebooks.Tests;

/// <summary>
/// The notebooks' pages. Running them all is the job of notebooks/run.cs, and a variable names the pages that it wrote.
/// Without that variable, only the first notebook is run here.
/// </summary>
public class NotebookTests
{
    private const string First = "00-your-own-stock.ipynb";

    private static readonly string WrittenPages = Environment.GetEnvironmentVariable("STEEPNESS_PAGES") ?? "";
    private static readonly Repository Repository = new(Checkout.Root);
    private static readonly Lazy<Task<(Site Site, string[] Failures)>> Run = new(RunAsync);
    private static readonly Lazy<Task<Dictionary<string, string>>> Opened = new(async () => await OpenAsync(new Browser(), (await Run.Value).Site));
    private static readonly Lazy<Task<Dictionary<string, string>>> OpenedFromJupyter = new(() => OpenAsync(new Browser(), FromJupyter()));

    public static TheoryData<string> Names => [.. Repository.NotebookPaths.Select(Path.GetFileName)];

    [Theory]
    [MemberData(nameof(Names))]
    public void It_is_committed_without_outputs(string name) =>
        Assert.All(Notebook.Read(Path.Combine(Repository.NotebooksFolder, name)).Cells, cell => Assert.Empty(cell.Outputs));

    [Theory]
    [MemberData(nameof(Names))]
    public async Task It_becomes_a_page_in_the_index(string name)
    {
        var site = await SiteWithAsync(name);
        var page = await ReadAsync(site.PageOf(name));
        Assert.Contains("steepnessPlotly = window.Plotly", page, StringComparison.Ordinal);
        Assert.DoesNotMatch("<(script|link|img)[^>]* (src|href)=\"|class=\"math\"|steepness-progress", page);
        Assert.Contains("class=\"contents\"", page, StringComparison.Ordinal);

        var entry = IndexEntry.OfPage(page);
        Assert.NotEmpty(entry.Line);
        Assert.NotEmpty(entry.KeyResult);
        Assert.Contains(entry.ToListItem(Pages.FileName(name)), await ReadAsync(site.IndexPath), StringComparison.Ordinal);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public async Task Its_page_draws_every_chart_with_no_network(string name)
    {
        var site = await SiteWithAsync(name);
        Browser.AssertEveryChartIsDrawn(site.PageOf(name), await Opened.Value);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public async Task Its_run_in_jupyter_draws_every_chart_with_no_network(string name) =>
        Browser.AssertEveryChartIsDrawn(FromJupyter().PageOf(name), await OpenedFromJupyter.Value);

    private static Task<string> ReadAsync(string path) => File.ReadAllTextAsync(path, TestContext.Current.CancellationToken);

    private static Task<Dictionary<string, string>> OpenAsync(Browser browser, Site site) =>
        browser.OpenAllAsync([.. Repository.NotebookPaths.Select(site.PageOf).Where(File.Exists)]);

    private static async Task<(Site, string[])> RunAsync()
    {
        if (WrittenPages.Length > 0)
        {
            return (new Site(Repository, Checkout.PathOf(WrittenPages)), []);
        }

        var site = new Site(await Installation.RepositoryAsync(), Installation.SharedFolder().Folder);
        return (site, await site.WriteAsync([Path.Combine(Repository.NotebooksFolder, First)]));
    }

    private static async Task<Site> SiteWithAsync(string name)
    {
        Assert.SkipWhen(
            name != First && WrittenPages.Length == 0,
            "To check every notebook, run `dotnet run notebooks/run.cs` and set STEEPNESS_PAGES to artifacts/notebooks, as .ci/run does.");
        var (site, failures) = await Run.Value;
        var failure = failures.FirstOrDefault(message => message.StartsWith(name, StringComparison.Ordinal));
        Assert.True(failure is null, failure);
        return site;
    }

    private static Site FromJupyter()
    {
        var folder = Environment.GetEnvironmentVariable("STEEPNESS_JUPYTER_PAGES");
        Assert.SkipWhen(string.IsNullOrEmpty(folder), "Set STEEPNESS_JUPYTER_PAGES to the folder that `bash .ci/binder FOLDER` filled, as .ci/run does.");
        return new Site(Repository, folder);
    }
}
