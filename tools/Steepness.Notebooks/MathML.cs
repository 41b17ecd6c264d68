using System.Net;
using System.Text.RegularExpressions;

namespace Steepness.Notebooks;

/// <summary>
/// The little TeX that the notebooks use, as MathML, which browsers draw with no script and no network.
/// Anything else is refused, so that a page never shows a wrong formula.
/// </summary>
internal sealed partial class MathML(string tex)
{
    private static readonly Dictionary<string, string> Symbols = new[]
    {
        Named("mi", "alpha α beta β gamma γ delta δ lambda λ mu μ nu ν rho ρ sigma σ tau τ theta θ phi φ infty ∞ partial ∂"),
        Named("mo", "sum ∑ prod ∏ int ∫ cdot ⋅ times × le ≤ ge ≥ ne ≠ approx ≈ to → pm ± sim ∼ propto ∝ % % { { } }"),
        "ln log exp max min".Split(' ').Select(name => (name, $"<mi>{name}</mi><mspace width=\"0.15em\"/>")),
        [(",", "<mspace width=\"0.17em\"/>"), ("quad", "<mspace width=\"1em\"/>"), ("qquad", "<mspace width=\"2em\"/>")],
    }.SelectMany(group => group).ToDictionary(symbol => "\\" + symbol.Item1, symbol => symbol.Item2);

    private readonly Queue<string> tokens = new(Token().Matches(tex).Select(match => match.Value));

    public static string From(string tex, bool block)
    {
        var display = block ? " display=\"block\"" : "";
        return $"<math{display}>{new MathML(tex).Row(until: null)}</math>";
    }

    private static IEnumerable<(string, string)> Named(string tag, string pairs) =>
        pairs.Split(' ').Chunk(2).Select(pair => (pair[0], $"<{tag}>{pair[1]}</{tag}>"));

    private static string TextInBraces(string token)
    {
        var text = token[(token.IndexOf('{') + 1)..^1];
        return $"<mtext>{WebUtility.HtmlEncode(text).Replace(' ', '\u00A0')}</mtext>";
    }

    [GeneratedRegex(@"\\(text|mathrm)\{[^}]*\}|\\[a-zA-Z]+|\\.|[0-9]+(\.[0-9]+)?|\S")]
    private static partial Regex Token();

    private string Next() => tokens.TryDequeue(out var token) ? token : throw new RunnerException($"The formula {tex} ends too soon.");

    private bool Take(string token) => tokens.TryPeek(out var next) && next == token && tokens.TryDequeue(out _);

    private string Row(string? until)
    {
        var row = "";
        while (until is null ? tokens.Count > 0 : !Take(until))
        {
            row += Scripted();
        }

        return $"<mrow>{row}</mrow>";
    }

    private string Scripted()
    {
        var atom = Atom();
        var below = Take("_") ? Atom() : null;
        var above = Take("^") ? Atom() : null;
        below ??= Take("_") ? Atom() : null;
        var isSum = atom is "<mo>∑</mo>" or "<mo>∏</mo>";
        var tag = (below, above) switch
        {
            (null, null) => null,
            (_, null) => isSum ? "munder" : "msub",
            (null, _) => "msup",
            _ => isSum ? "munderover" : "msubsup",
        };
        var nucleus = isSum ? atom : $"<mrow>{atom}</mrow>";
        return tag is null ? atom : $"<{tag}>{nucleus}{below}{above}</{tag}>";
    }

    private string Atom() => Next() switch
    {
        "{" => Row(until: "}"),
        "\\frac" => $"<mfrac>{Atom()}{Atom()}</mfrac>",
        "\\sqrt" => $"<msqrt>{Atom()}</msqrt>",
        "\\bar" => $"<mover accent=\"true\">{Atom()}<mo>¯</mo></mover>",
        "\\left" => $"<mrow><mo>{Next()}</mo>{Row(until: "\\right")}<mo>{Next()}</mo></mrow>",
        ['\\', .., '}'] text when text.Length > 2 => TextInBraces(text),
        ['\\', ..] command => Symbols.GetValueOrDefault(command)
            ?? throw new RunnerException($"The formula {tex} uses {command}, which the pages cannot draw."),
        var number when char.IsDigit(number[0]) => $"<mn>{number}</mn>",
        var letter when char.IsLetter(letter[0]) => $"<mi>{letter}</mi>",
        "-" => "<mo>−</mo>",
        "/" => "<mo lspace=\"0\" rspace=\"0\" stretchy=\"false\">/</mo>",
        var sign => $"<mo stretchy=\"false\">{WebUtility.HtmlEncode(sign)}</mo>",
    };
}
