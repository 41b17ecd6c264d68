using System.Text.RegularExpressions;

namespace Steepness.Scripting;

/// <summary>The decimal marks that some numbers show beyond doubt.</summary>
[Flags]
internal enum DecimalMarks
{
    None = 0,
    Point = 1,
    Comma = 2,
}

/// <summary>What a cell's text is worth if the decimal mark is a point, and if it is a comma. For "1,234" both exist, and differ.</summary>
internal readonly partial record struct CellNumber(double? WithPoint, double? WithComma)
{
    private const int MostCharacters = 100;

    public bool IsNumber => (WithPoint ?? WithComma) is not null;

    public bool IsAmbiguous => WithPoint is { } point && WithComma is { } comma && point != comma;

    public DecimalMarks Shows => (WithPoint, WithComma) switch
    {
        (not null, null) => DecimalMarks.Point,
        (null, not null) => DecimalMarks.Comma,
        _ => DecimalMarks.None,
    };

    public static CellNumber Read(string text)
    {
        if (text.Length is 0 or > MostCharacters)
        {
            return default;
        }

        // East Asian keyboards type full-width digits.
        var plain = string.Concat(text.Select(c => c is >= '\uFF01' and <= '\uFF5E' ? (char)(c - 0xFEE0) : c));
        return new(Parse(plain), Parse(string.Concat(plain.Select(c => c switch { '.' => ',', ',' => '.', _ => c }))));
    }

    private static double? Parse(string text) => PointNumber().Match(text) is { Success: true } match
        && Words.TryParse(Grouping().Replace(match.Groups["number"].Value, ""), out var value) ? match.Groups["percent"].Success ? value / 100 : value : null;

    [GeneratedRegex(@"^(?<number>[-+−]?([0-9]*|[1-9][0-9]{0,2}(?<mark>[,'’\p{Zs}])[0-9]{3}(\k<mark>[0-9]{3})*(?![0-9]*[eE]))(\.[0-9]*)?([eE][-+−]?[0-9]+)?)(?<percent>\p{Zs}?%)?$")]
    private static partial Regex PointNumber();

    [GeneratedRegex(@"[,'’\p{Zs}]")]
    private static partial Regex Grouping();
}
