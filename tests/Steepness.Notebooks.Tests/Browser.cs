using System.Net;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Steepness.Notebooks.Tests;

/// <summary>Headless Chromium with no network.</summary>
internal sealed partial class Browser
{
    private readonly string program = Installation.Find("STEEPNESS_CHROMIUM", "chromium", "chromium-browser", "google-chrome");

    /// <summary>A page's elements after its scripts have run, without the scripts.</summary>
    public async Task<string> OpenAsync(string page)
    {
        using var profile = new Scratch();
        var document = await Installation.RunAsync(
            profile.Folder,
            [
                program, "--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-component-update",
                "--disable-sync", "--host-resolver-rules=MAP * ~NOTFOUND", $"--user-data-dir={profile.Folder}", "--virtual-time-budget=30000", "--window-size=1200,900",
                .. Environment.IsPrivilegedProcess ? ["--no-sandbox"] : Array.Empty<string>(), "--dump-dom", new Uri(page).AbsoluteUri,
            ]);
        return Script().Replace(document, "");
    }

    /// <summary>Runs the body of an async function at the end of a page, and returns what it returns.</summary>
    public async Task<JsonNode> EvaluateAsync(string html, string script)
    {
        using var folder = new Scratch();
        var probe = $$"""
            <script>
            (async () => { {{script}} })()
              .then(JSON.stringify, error => JSON.stringify(String(error)))
              .then(answer => document.body.appendChild(document.createElement('output')).textContent = answer);
            </script>
            """;
        var document = await OpenAsync(folder.Write("page.html", html.Insert(html.LastIndexOf("</body>", StringComparison.Ordinal), probe)));
        var answer = Answer().Match(document);
        Assert.True(answer.Success, "The script did not finish.");
        return JsonNode.Parse(WebUtility.HtmlDecode(answer.Groups[1].Value));
    }

    public async Task AssertEveryChartIsDrawnAsync(string page)
    {
        var expected = Chart().Count(await File.ReadAllTextAsync(page));
        var charts = Chart().Split(await OpenAsync(page))[1..];
        Assert.True(expected > 0 && charts.Length == expected, $"{page} holds {expected} charts, and the browser has {charts.Length}.");
        Assert.All(charts, chart => Assert.Matches(Mark(), chart));
    }

    [GeneratedRegex("<output>(.*)</output>")]
    private static partial Regex Answer();

    [GeneratedRegex("<script.*?</script>", RegexOptions.Singleline)]
    private static partial Regex Script();

    [GeneratedRegex("class=\"steepness-chart")]
    private static partial Regex Chart();

    // A line, marker, bar, box or contour with a path of its own; empty axes do not count.
    [GeneratedRegex("""<path class="(js-line|point|box)" [^>]*d="M|<g class="(point|contourlevel)"><path [^>]*d="M""")]
    private static partial Regex Mark();
}
