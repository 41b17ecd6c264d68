using System.Buffers;
using System.Text.RegularExpressions;

namespace Steepness;

/// <summary>The decimal marks that some numbers show beyond doubt.</summary>
[Flags]
internal enum DecimalMarks
{
    None = 0,
    Point = 1,
    Comma = 2,
}

/// <summary>
/// What a typed number is worth if the decimal mark is a point, and if it is a comma. For "1,234" both exist, and differ.
/// Options, stock files and tables all read their numbers here. "40%" is 0.4.
/// </summary>
internal readonly partial record struct TypedNumber(double? WithPoint, double? WithComma, bool IsPercent = false)
{
    private const int MostCharacters = 100;

    private static readonly SearchValues<char> DigitsAndPoint = SearchValues.Create("0123456789.");

    public bool IsNumber => (WithPoint ?? WithComma) is not null;

    public bool IsAmbiguous => WithPoint is { } point && WithComma is { } comma && point != comma;

    public DecimalMarks Shows => (WithPoint, WithComma) switch
    {
        (not null, null) => DecimalMarks.Point,
        (null, not null) => DecimalMarks.Comma,
        _ => DecimalMarks.None,
    };

    public static TypedNumber Read(string text)
    {
        if (text.Length is 0 or > MostCharacters)
        {
            return default;
        }

        var digits = text.AsSpan(text[0] == '-' ? 1 : 0);
        if (!digits.ContainsAnyExcept(DigitsAndPoint))
        {
            return ReadPlain(text, digits);
        }

        var plain = string.Concat(text.Select(Narrow));
        var swapped = string.Concat(plain.Select(SwapMark));
        return new TypedNumber(Parse(plain), Parse(swapped), plain.EndsWith('%'));
    }

    /// <summary>The quick way for most cells of a table: digits and points, after any minus sign.</summary>
    private static TypedNumber ReadPlain(string text, ReadOnlySpan<char> digits)
    {
        double? withPoint = Words.TryParse(text, out var value) ? value : null;
        var point = digits.IndexOf('.');
        if (point < 0)
        {
            return new TypedNumber(withPoint, withPoint);
        }

        var mayBeGrouped = point is >= 1 and <= 3 && digits[0] != '0' && (digits.Length - point) % 4 == 0;
        if (!mayBeGrouped)
        {
            return new TypedNumber(withPoint, null);
        }

        var hasOneGroup = withPoint is not null && digits.Length - point == 4;
        return hasOneGroup && Words.TryParse(text.Replace(".", "", StringComparison.Ordinal), out var thousands)
            ? new TypedNumber(withPoint, thousands)
            : new TypedNumber(withPoint, Parse(text.Replace('.', ',')));
    }

    /// <summary>East Asian keyboards type full-width digits.</summary>
    private static char Narrow(char letter) => letter is >= '\uFF01' and <= '\uFF5E' ? (char)(letter - 0xFEE0) : letter;

    private static char SwapMark(char letter) => letter switch
    {
        '.' => ',',
        ',' => '.',
        _ => letter,
    };

    private static double? Parse(string text)
    {
        var match = PointNumber().Match(text);
        if (!match.Success || !Words.TryParse(Grouping().Replace(match.Groups["number"].Value, ""), out var value))
        {
            return null;
        }

        return match.Groups["percent"].Success ? value / 100 : value;
    }

    [GeneratedRegex(
        """
        ^(?<number>
            [-+−]?
            ([0-9]* | [1-9][0-9]{0,2} (?<mark>[,'’\p{Zs}]) [0-9]{3} (\k<mark>[0-9]{3})* (?![0-9]*[eE]))
            (\.[0-9]*)?
            ([eE][-+−]?[0-9]+)?
        )
        (?<percent>\p{Zs}?%)?$
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex PointNumber();

    [GeneratedRegex(@"[,'’\p{Zs}]")]
    private static partial Regex Grouping();
}
