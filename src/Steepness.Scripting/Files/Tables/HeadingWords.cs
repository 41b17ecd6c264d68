using System.Text.RegularExpressions;

namespace Steepness.Scripting;

/// <summary>The words of a heading, whether it is in camelCase, snake_case or R's dotted form.</summary>
internal static partial class HeadingWords
{
    private const int MostCharacters = 200;

    /// <summary>In lower case, with a space between the humps of "lowerCI" and "SSBLow".</summary>
    public static string Spaced(string heading) => heading.Length > MostCharacters ? "" : Heading.Plain(Hump().Replace(heading, " "));

    /// <summary>The words and numbers, in lower case.</summary>
    public static string[] Of(string heading) => [.. Word().Matches(Spaced(heading)).Select(word => word.Value)];

    /// <summary>A set from words with spaces between them.</summary>
    public static HashSet<string> Set(string words) => [.. words.Split(' ')];

    [GeneratedRegex(@"(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})")]
    private static partial Regex Hump();

    [GeneratedRegex(@"\p{L}+|[0-9]+")]
    private static partial Regex Word();
}
