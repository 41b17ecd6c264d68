namespace Steepness.Notebooks.Tests;

/// <summary>The notebooks. They run once for all these tests, or not at all where a variable names the pages of an earlier run.</summary>
public class NotebookTests
{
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
        var opened = await Opened.Value;
        Browser.AssertEveryChartIsDrawn((await SiteWithAsync(name)).PageOf(name), opened);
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
        if (Environment.GetEnvironmentVariable("STEEPNESS_PAGES") is { Length: > 0 } written)
        {
            return (new Site(Repository, written), []);
        }

        var site = new Site(await Installation.RepositoryAsync(), Installation.SharedFolder().Folder);
        return (site, await site.WriteAsync(Repository.NotebookPaths));
    }

    private static async Task<Site> SiteWithAsync(string name)
    {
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
