using System.Net;

namespace Steepness.Scripting;

/// <summary>The pieces that all HTML here is made of. Every text passes through <see cref="Text"/>.</summary>
internal static class Html
{
    private static readonly string Style = $"<style>{Resources.Text("style.css").Replace('\n', ' ')}</style>";

    public static string Text(string text) => WebUtility.HtmlEncode(text);

    public static string Element(string tag, string text, string? cssClass = null) =>
        $"<{tag}{(cssClass is null ? "" : $" class=\"{cssClass}\"")}>{Text(text)}</{tag}>";

    /// <summary>Content with its styles, for a notebook's output. The extra classes stop MathJax from reading dollar signs.</summary>
    public static string Fragment(string content) => $"<div class=\"steepness tex2jax_ignore mathjax_ignore\">{Style}{content}</div>";

    /// <summary>A page that needs no other file and no network.</summary>
    public static string Page(string title, string content) =>
        $"""
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        {Element("title", title)}
        </head>
        <body style="max-width:1040px;margin:2em auto;padding:0 1em;color:#222;background:white">
        {(content.Contains("class=\"steepness-chart\"", StringComparison.Ordinal) ? ChartHtml.Library : "")}
        {Fragment(content)}
        </body>
        </html>

        """;

    public static string Of(Table table)
    {
        var shown = table.ForReading();
        string Row(string tag, IEnumerable<string> cells) =>
            $"<tr>{string.Concat(cells.Select((cell, i) => Element(tag, cell, shown.IsNumeric[i] ? "number" : null)))}</tr>";

        var caption = table.Title.Length > 0 ? Element("caption", table.Title) : "";
        var head = Row("th", shown.Headings);
        var body = string.Concat(shown.Rows.Select(row => Row("td", row)));
        var footnotes = string.Concat(shown.Footnotes.Select(note => Element("p", note, "note")));
        return $"<div class=\"scroll\"><table>{caption}<thead>{head}</thead><tbody>{body}</tbody></table></div>{footnotes}";
    }
}
