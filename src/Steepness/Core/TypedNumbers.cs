using System.Text.RegularExpressions;

namespace Steepness;

/// <summary>Numbers as people type them, with a decimal point or comma. Text that could be read two ways is not read at all.</summary>
internal static partial class TypedNumbers
{
    public const string AmbiguousCommas = "Its commas could be read in more than one way: write decimals with a point, no thousands separator, and a space after each comma of a list.";

    /// <summary>One number, or null. "0,34" is read, and "1,234" is not.</summary>
    public static double? One(string text) =>
        !Thousands().IsMatch(text.Trim()) && Words.TryParse(DecimalComma().IsMatch(text.Trim()) ? text.Replace(',', '.') : text, out var value) ? value : null;

    /// <summary>The items of a list such as [0.5, 0.4] or [0,5; 0,4]; null for one such as [0,5,0,4].</summary>
    public static string[]? Split(string text)
    {
        var groups = Separator().Split(text.Trim().TrimStart('[').TrimEnd(']').Trim().TrimEnd(','));
        var withBareCommas = groups.Where(group => group.Contains(',') && !group.Contains('.')).ToArray();
        if (withBareCommas.Length == 0)
        {
            return [.. groups.SelectMany(group => group.Split(','))];
        }

        var decimalCommas = groups.Length > 1 && !text.Contains('.') && withBareCommas.All(DecimalComma().IsMatch);
        return decimalCommas ? [.. groups.Select(group => group.Replace(',', '.'))] : null;
    }

    [GeneratedRegex(@"^[-+−]?[0-9]*,[0-9]+([eE][-+]?[0-9]+)?$")]
    private static partial Regex DecimalComma();

    [GeneratedRegex(@"^[-+−]?[1-9][0-9]{0,2},[0-9]{3}$")]
    private static partial Regex Thousands();

    [GeneratedRegex(@";\s*|,\s+")]
    private static partial Regex Separator();
}
