using System.Net;
using System.Text.RegularExpressions;
using Markdig;

namespace Steepness.Notebooks;

/// <summary>Executed notebooks as self-contained HTML pages.</summary>
internal static partial class Pages
{
    // The switch needs no script: the style sheet hides the code while it is checked.
    private const string Bar =
        "<div class=\"bar\"><a href=\"index.html\">All notebooks</a>" +
        "<label><input type=\"checkbox\" role=\"switch\" id=\"hide-code\"> Hide the code</label></div>";

    private static readonly string Style = ReadStyle();
    private static readonly MarkdownPipeline Markdown = new MarkdownPipelineBuilder().UsePipeTables().UseMathematics().Build();

    public static string FileName(string notebookPath) => Path.GetFileNameWithoutExtension(notebookPath) + ".html";

    public static string Of(Notebook notebook)
    {
        var contents = new Contents();
        string Markup(Cell cell) => cell.IsCode ? Code(cell, notebook.Language) : contents.Anchor(Prose(cell.Source));
        var cells = notebook.Cells.Select(Markup).ToList();

        // The contents go under the title, or first where there is none.
        var title = cells.Count > 0 && !notebook.Cells[0].IsCode ? TitleEnd().Match(cells[0]) : Match.Empty;
        var body = string.Concat(cells).Insert(title.Index + title.Length, contents.ToHtml());
        return Page(IndexEntry.Of(notebook).ToHead(), Bar + body);
    }

    /// <summary>The index of pages that have been written.</summary>
    public static string Index(IEnumerable<string> pagePaths)
    {
        var items = pagePaths.Select(path => IndexEntry.OfPage(File.ReadAllText(path)).ToListItem(Path.GetFileName(path)));
        var body = $"<h1>Steepness notebooks</h1><ul class=\"notebooks\">{string.Concat(items)}</ul>";
        return Page("<title>Steepness notebooks</title>", body);
    }

    private static string ReadStyle()
    {
        using var reader = new StreamReader(typeof(Pages).Assembly.GetManifestResourceStream("page.css")!);
        return reader.ReadToEnd();
    }

    private static string Page(string head, string body) =>
        "<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\"><meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">"
        + $"{head}<style>{Style}</style></head><body>{body}</body></html>\n";

    private static string Prose(string markdown)
    {
        var html = Formula().Replace(Markdig.Markdown.ToHtml(markdown, Markdown), match =>
            MathML.From(WebUtility.HtmlDecode(match.Groups["tex"].Value), block: match.Groups["tag"].Value == "div"));
        return $"<div class=\"prose\">{NotebookLink().Replace(html, "href=\"$1.html\"")}</div>\n";
    }

    // The runner's kernel keeps every update of a progress bar, and of the notice about installing packages, as an output of its own.
    private static string Code(Cell cell, string language) =>
        CodeColours.Of(cell.Source, language) + "\n" + string.Concat(cell.Outputs
            .Where(output => !Transient().IsMatch(output.Html ?? output.Text))
            .Select(output => output.Html ?? $"<pre>{WebUtility.HtmlEncode(output.Text)}</pre>"));

    [GeneratedRegex("""<(?<tag>span|div) class="math">\s*\\[(\[](?<tex>.*?)\\[)\]]\s*</\k<tag>>""", RegexOptions.Singleline)]
    private static partial Regex Formula();

    [GeneratedRegex("</h1>")]
    private static partial Regex TitleEnd();

    [GeneratedRegex("""href="([\w-]+)\.ipynb["]""")]
    private static partial Regex NotebookLink();

    [GeneratedRegex("""^(<div class="steepness-progress"|.{0,200}Install(ing|ed) Packages|.{0,200}Loading extension)""", RegexOptions.Singleline)]
    private static partial Regex Transient();
}
