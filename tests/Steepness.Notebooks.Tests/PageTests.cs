using System.Net;
using System.Text.RegularExpressions;

namespace Steepness.Notebooks.Tests;

/// <summary>The pages' contents, colours, switch and index. No kernel is needed.</summary>
public class PageTests
{
    private static readonly Notebook Sample = new(
        "csharp",
        [
            Prose("# A <b> & B\n\nThis follows Kell et al. In *short*, by \"eye\". It has more.\n\n## Ledger"),
            Code("var x = 1;", "<p class=\"key-result\">An earlier one</p>"),
            Prose("## Ledger\n\n## With [a link](x.ipynb) and `code`"),
            Code("x", "<p class=\"key-result\">h &lt; 0.87 &amp; &quot;more&quot;</p>"),
        ]);

    [Theory]
    [InlineData("csharp", "var s = \"</pre><script>alert(1)</script>\"; // <img src=x> &amp;\nif (a < b && c) { }", "var")]
    [InlineData("csharp", "new Plot($\"{(p > 1 ? \"<i>\" : \"\")}\", @\"<b>\", '<') /* <u> */", "new")]
    [InlineData("fsharp", "let s = \"<b>\" |> id<string> (* <script> *)", "let")]
    [InlineData("csharp", "#!fsharp\nmatch x with | _ -> 1", "match")]
    [InlineData("csharp", "#!point <b>.toml --name x\nvar y = x;", "var")]
    [InlineData("csharp", "#!stock --name new\nname = \"<b>new</b>\"", "")]
    public void Code_is_coloured_and_keeps_its_text(string language, string source, string keyword)
    {
        var html = CodeColours.Of(source, language);
        var text = Regex.Replace(html.Replace("</pre>", "\n", StringComparison.Ordinal), "</?(div|pre|span)( class=\"\\w+\")?>", "");
        Assert.DoesNotContain("<", text, StringComparison.Ordinal);
        Assert.Equal(source, Regex.Replace(WebUtility.HtmlDecode(text), "[\r\n]+", "\n").Trim());
        Assert.Equal(keyword, Regex.Match(html, "class=\"keyword\">(\\w+)").Groups[1].Value);
    }

    [Fact]
    public void The_contents_lead_to_every_section_once()
    {
        var page = Pages.Of(Sample);
        string[] targets = [.. Regex.Matches(page, "<li><a href=\"#([^\"]*)\"").Select(link => link.Groups[1].Value)];
        Assert.Equal(["section-ledger", "section-ledger-2", "section-with-a-link-and-code"], targets);
        Assert.Equal(targets, Regex.Matches(page, "<h2 id=\"([^\"]*)\"").Select(heading => heading.Groups[1].Value));
    }

    [Fact]
    public void The_index_has_each_pages_first_sentence_and_last_key_result()
    {
        using var folder = new Scratch();
        var page = folder.Write("a b.html", Pages.Of(Sample));
        Assert.Equal(
            new IndexEntry("A <b> & B", "This follows Kell et al. In short, by \"eye\".", "h < 0.87 & \"more\""),
            IndexEntry.OfPage(File.ReadAllText(page)));
        Assert.Matches("href=\"a%20b.html\">A &lt;b&gt; &amp; B</a><p>This follows.*h &lt; 0.87", Pages.Index([page]));
    }

    [Fact]
    public async Task The_switch_hides_the_code_and_leaves_its_output()
    {
        const string script = """
            const heights = () => ['.code', '.key-result'].map(name => document.querySelector(name).offsetHeight > 0);
            const before = heights();
            document.querySelector('.bar label').click();
            return [before, heights()];
            """;
        var shown = await new Browser().EvaluateAsync(Pages.Of(Sample), script);
        Assert.Equal("[[true,true],[false,true]]", shown.ToJsonString());
    }

    private static Cell Prose(string source) => new(IsCode: false, source, []);

    private static Cell Code(string source, string html) => new(IsCode: true, source, [new Output(html, "", IsFault: false)]);
}
