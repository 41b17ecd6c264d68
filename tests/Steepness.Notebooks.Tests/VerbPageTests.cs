namespace Steepness.Notebooks.Tests;

/// <summary>The pages that the tool writes, all in one start of the browser.</summary>
public class VerbPageTests
{
    private static readonly string[] AllLines =
    [
        "point striped-marlin",
        "prior striped-marlin --draws 2000 --recruitment ricker",
        "sensitivity striped-marlin --draws 2000 --method sobol",
        "refpts mangel-2013 --steepness 0.7",
        "refpts striped-marlin --prior --draws 2000",
        "elasticity kell-generic",
        "check striped-marlin --steepness 0.8 --m 0.4",
        "allee bigeye-tuna --fertilization 0.9",
    ];

    private static readonly Scratch Folder = Installation.SharedFolder();

    private static readonly Lazy<Task<Dictionary<string, string>>> Opened = new(async () =>
    {
        var browser = new Browser();
        foreach (var line in AllLines)
        {
            Installation.RunTool([.. line.Split(' '), "--out", PageOf(line)]).OrThrow(line);
        }

        return await browser.OpenAllAsync([.. AllLines.Select(PageOf)]);
    });

    public static TheoryData<string> Lines => [.. AllLines];

    [Theory]
    [MemberData(nameof(Lines))]
    public async Task It_draws_every_chart_with_no_network(string line) => Browser.AssertEveryChartIsDrawn(PageOf(line), await Opened.Value);

    private static string PageOf(string line) => Folder.PathOf($"{line}.html");
}
