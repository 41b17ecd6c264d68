using System.Net;
using System.Text.RegularExpressions;

namespace Steepness.Notebooks;

/// <summary>A page's table of contents, gathered from the second-level headings of its prose.</summary>
internal sealed partial class Contents
{
    private readonly List<(string Id, string Html)> sections = [];

    /// <summary>The prose with an anchor on each heading.</summary>
    public string Anchor(string prose) => Heading().Replace(prose, heading =>
    {
        var inner = heading.Groups["inner"].Value;
        var id = UnusedId(inner);
        sections.Add((id, LinkTag().Replace(inner, "")));
        return $"<h2 id=\"{id}\">{inner}</h2>";
    });

    public string ToHtml()
    {
        var items = sections.Select(section => $"<li><a href=\"#{section.Id}\">{section.Html}</a></li>");
        return sections.Count == 0
            ? ""
            : $"<nav class=\"contents\" aria-label=\"Contents\"><b>Contents</b><ol>{string.Concat(items)}</ol></nav>";
    }

    [GeneratedRegex("<h2>(?<inner>.*?)</h2>", RegexOptions.Singleline)]
    private static partial Regex Heading();

    [GeneratedRegex(@"</?a\b[^>]*>")]
    private static partial Regex LinkTag();

    [GeneratedRegex("<[^>]*>")]
    private static partial Regex Tag();

    [GeneratedRegex(@"[\p{L}\p{N}]+")]
    private static partial Regex Word();

    private string UnusedId(string heading)
    {
        var text = WebUtility.HtmlDecode(Tag().Replace(heading, "")).ToLowerInvariant();
        var stem = string.Join('-', Word().Matches(text).Select(word => word.Value).Prepend("section"));
        var id = stem;
        for (var repeat = 2; sections.Exists(section => section.Id == id); repeat++)
        {
            id = $"{stem}-{repeat}";
        }

        return id;
    }
}
