using System.Net;
using System.Text;
using ColorCode;

namespace Steepness.Notebooks;

/// <summary>A cell's source as coloured HTML.</summary>
internal static class CodeColours
{
    private const string MagicMark = "#!";

    /// <param name="source">The cell.</param>
    /// <param name="language">The notebook's language, which a line such as <c>#!fsharp</c> changes.</param>
    public static string Of(string source, string language)
    {
        var html = new StringBuilder();
        var code = new List<string>();
        var grammar = GrammarOf(language);
        foreach (var line in source.ReplaceLineEndings("\n").Split('\n'))
        {
            if (!line.StartsWith(MagicMark, StringComparison.Ordinal))
            {
                code.Add(line);
                continue;
            }

            html.Append(Block(code, grammar));
            code.Clear();

            var magic = line.Split(' ')[0];
            html.Append("<pre><span class=\"magic\">").Append(WebUtility.HtmlEncode(magic)).Append("</span>");
            html.Append(WebUtility.HtmlEncode(line[magic.Length..])).Append("</pre>");

            // What follows #!stock is a stock file.
            var name = magic[MagicMark.Length..];
            grammar = name == "stock" ? null : GrammarOf(name) ?? grammar;
        }

        return $"<div class=\"code\">{html}{Block(code, grammar)}</div>";
    }

    private static ILanguage? GrammarOf(string language) => language.ToLowerInvariant() switch
    {
        "csharp" or "c#" => Languages.CSharp,
        "fsharp" or "f#" => Languages.FSharp,
        _ => null,
    };

    private static string Block(List<string> lines, ILanguage? grammar)
    {
        if (lines.Count == 0)
        {
            return "";
        }

        var text = string.Join('\n', lines);
        return grammar is null ? $"<pre>{WebUtility.HtmlEncode(text)}</pre>" : new HtmlClassFormatter().GetHtmlString(text, grammar);
    }
}
