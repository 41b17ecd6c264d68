using System.Net;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Steepness.Notebooks.Tests;

/// <summary>Headless Chromium with no network.</summary>
internal sealed partial class Browser
{
    private readonly string program = Installation.Find("STEEPNESS_CHROMIUM", "chromium", "chromium-browser", "google-chrome");

    /// <summary>A page's elements after its scripts have run, without the scripts.</summary>
    private async Task<string> OpenAsync(string page)
    {
        using var profile = new Scratch();
        var document = await Installation.RunAsync(
            profile.Folder,
            [
                program, "--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-component-update",
                "--disable-sync", "--host-resolver-rules=MAP * ~NOTFOUND", $"--user-data-dir={profile.Folder}", "--virtual-time-budget=30000", "--window-size=1200,900",
                "--allow-file-access-from-files",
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

    /// <summary>The same as <see cref="OpenAsync"/> for each page, by its path, with one start of the browser.</summary>
    public async Task<Dictionary<string, string>> OpenAllAsync(params string[] pages)
    {
        const string script = """
            await new Promise(done => addEventListener('load', done));
            await new Promise(done => setTimeout(done, 2000));
            return [...document.querySelectorAll('iframe')].map(frame => {
              const page = frame.contentDocument.documentElement.cloneNode(true);
              page.querySelectorAll('script').forEach(script => script.remove());
              return page.outerHTML;
            });
            """;
        var frames = pages.Select(page => $"<iframe width=\"1200\" height=\"900\" src=\"{WebUtility.HtmlEncode(new Uri(page).AbsoluteUri)}\"></iframe>");
        var documents = await EvaluateAsync($"<!DOCTYPE html><html><body>{string.Concat(frames)}</body></html>", script);
        return pages.Zip(documents.AsArray().Select(document => (string)document)).ToDictionary();
    }

    /// <param name="page">The path of a page.</param>
    /// <param name="opened">What <see cref="OpenAllAsync"/> gave.</param>
    public static void AssertEveryChartIsDrawn(string page, Dictionary<string, string> opened)
    {
        var expected = Chart().Count(File.ReadAllText(page));
        var charts = Chart().Split(opened[page])[1..];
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
