using System.Net;
using System.Text.RegularExpressions;
using Markdig;

namespace Steepness.Notebooks;

/// <summary>Executed notebooks as self-contained HTML pages.</summary>
internal static partial class Pages
{
    private const string Style = """
        body { font: 16px/1.55 system-ui, "Segoe UI", Helvetica, Arial, sans-serif; color: #222; max-width: 1040px; margin: 2em auto; padding: 0 1em; }
        h1 { line-height: 1.2; } h2 { margin-top: 1.8em; } a { color: #0072B2; }
        .prose p, .prose li { max-width: 46em; }
        .prose table { border-collapse: collapse; } .prose td, .prose th { text-align: left; padding: 3px 10px; border-bottom: 1px solid #ddd; }
        .prose pre, pre.code { background: #f6f6f4; border-left: 3px solid #ccc; padding: 8px 12px; font-size: 13px; line-height: 1.4; white-space: pre-wrap; }
        math { font-family: "Cambria Math", "STIX Two Math", "Latin Modern Math", "DejaVu Math TeX Gyre", math; font-size: 1.05em; } math[display="block"] { max-width: 43em; margin: .8em 0; }
        """;

    private static readonly MarkdownPipeline Markdown = new MarkdownPipelineBuilder().UsePipeTables().UseMathematics().Build();

    public static string FileName(string notebookPath) => Path.GetFileNameWithoutExtension(notebookPath) + ".html";

    public static string Of(Notebook notebook) =>
        Page(notebook.Title, "<p><a href=\"index.html\">All notebooks</a></p>" + string.Concat(notebook.Cells.Select(cell => cell.IsCode ? Code(cell) : Prose(cell.Source))));

    public static string Index(IEnumerable<string> notebookPaths) => Page(
        "Steepness notebooks",
        "<h1>Steepness notebooks</h1><ul>"
        + string.Concat(notebookPaths.Select(path => $"<li><a href=\"{Uri.EscapeDataString(FileName(path))}\">{WebUtility.HtmlEncode(Notebook.Read(path).Title)}</a></li>"))
        + "</ul>");

    private static string Page(string title, string body) =>
        $"<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\"><meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">"
        + $"<title>{WebUtility.HtmlEncode(title)}</title><style>{Style}</style></head><body>{body}</body></html>\n";

    private static string Prose(string markdown)
    {
        var html = Formula().Replace(Markdig.Markdown.ToHtml(markdown, Markdown), match =>
            MathML.From(WebUtility.HtmlDecode(match.Groups["tex"].Value), block: match.Groups["tag"].Value == "div"));
        return $"<div class=\"prose\">{NotebookLink().Replace(html, "href=\"$1.html\"")}</div>\n";
    }

    // The runner's kernel keeps every update of a progress bar, and of the notice about installing packages, as an output of its own.
    private static string Code(Cell cell) =>
        $"<pre class=\"code\">{WebUtility.HtmlEncode(cell.Source)}</pre>\n" + string.Concat(cell.Outputs
            .Where(output => !Transient().IsMatch(output.Html ?? output.Text))
            .Select(output => output.Html ?? $"<pre>{WebUtility.HtmlEncode(output.Text)}</pre>"));

    [GeneratedRegex("""<(?<tag>span|div) class="math">\s*\\[(\[](?<tex>.*?)\\[)\]]\s*</\k<tag>>""", RegexOptions.Singleline)]
    private static partial Regex Formula();

    [GeneratedRegex("""href="([\w-]+)\.ipynb["]""")]
    private static partial Regex NotebookLink();

    [GeneratedRegex("""^(<div class="steepness-progress"|.{0,200}Install(ing|ed) Packages|.{0,200}Loading extension)""", RegexOptions.Singleline)]
    private static partial Regex Transient();
}
