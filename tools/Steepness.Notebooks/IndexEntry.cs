using System.Net;
using System.Text.RegularExpressions;
using Markdig;
using Markdig.Syntax;

namespace Steepness.Notebooks;

/// <summary>What the index says of a notebook. Each page carries its own, so that the index outlives a run of only some notebooks.</summary>
/// <param name="Title">Its title.</param>
/// <param name="Line">The first sentence of its prose.</param>
/// <param name="KeyResult">The last key result that its run displayed; empty if there was none.</param>
internal sealed partial record IndexEntry(string Title, string Line, string KeyResult)
{
    public static IndexEntry Of(Notebook executed)
    {
        var outputs = executed.Cells.SelectMany(cell => cell.Outputs);
        var key = outputs.Select(output => KeyOutput().Match(output.Html ?? "")).LastOrDefault(match => match.Success);
        return new(executed.Title, FirstSentence(executed), WebUtility.HtmlDecode(key?.Groups["text"].Value ?? ""));
    }

    /// <summary>Reads back what <see cref="ToHead"/> wrote.</summary>
    public static IndexEntry OfPage(string page)
    {
        var head = Head().Match(page);
        string Part(string name) => WebUtility.HtmlDecode(head.Groups[name].Value);
        return new(Part("title"), Part("line"), Part("key"));
    }

    public string ToHead() =>
        $"<title>{WebUtility.HtmlEncode(Title)}</title>" +
        $"<meta name=\"description\" content=\"{WebUtility.HtmlEncode(Line)}\">" +
        $"<meta name=\"key-result\" content=\"{WebUtility.HtmlEncode(KeyResult)}\">";

    public string ToListItem(string fileName)
    {
        var link = $"<a href=\"{Uri.EscapeDataString(fileName)}\">{WebUtility.HtmlEncode(Title)}</a>";
        var key = KeyResult.Length > 0 ? $"<p class=\"key\">{WebUtility.HtmlEncode(KeyResult)}</p>" : "";
        return $"<li>{link}<p>{WebUtility.HtmlEncode(Line)}</p>{key}</li>";
    }

    private static string FirstSentence(Notebook notebook)
    {
        foreach (var source in notebook.Cells.Where(cell => !cell.IsCode).Select(cell => cell.Source))
        {
            if (Markdown.Parse(source).OfType<ParagraphBlock>().FirstOrDefault() is { } paragraph)
            {
                var text = Markdown.ToPlainText(source.Substring(paragraph.Span.Start, paragraph.Span.Length));
                return SentenceEnd().Split(text.ReplaceLineEndings(" ").Trim())[0];
            }
        }

        return "";
    }

    [GeneratedRegex("""<p class="key-result">(?<text>[^<]*)</p>""")]
    private static partial Regex KeyOutput();

    [GeneratedRegex("""<title>(?<title>[^<]*)</title>(<meta name="description" content="(?<line>[^"]*)"><meta name="key-result" content="(?<key>[^"]*)">)?""")]
    private static partial Regex Head();

    // Neither "et al." nor an initial ends a sentence.
    [GeneratedRegex(@"(?<=[.?!])(?<!\b(al|\p{Lu})\.)\s+(?=\p{Lu})")]
    private static partial Regex SentenceEnd();
}
