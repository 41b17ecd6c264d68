using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Steepness.Scripting;

/// <summary>An age as a heading or a row's label has it: 3, age_3, X3, A3, 10+, R's X10. or M3.</summary>
/// <param name="Age">The age.</param>
/// <param name="IsPlusGroup">Whether it holds all older fish.</param>
/// <param name="Quantity">The quantity that is named before the age, as in wt3; empty if none is.</param>
/// <param name="Unit">A unit in brackets after it; empty if there is none.</param>
internal sealed record AgeLabel(int Age, bool IsPlusGroup, string Quantity = "", string Unit = "");

/// <summary>Reads the ages and years that label rows and columns.</summary>
internal static partial class AxisLabel
{
    private const int MostCharacters = 60;
    private const RegexOptions Options =
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.IgnorePatternWhitespace;

    /// <summary>The age in a label, or null.</summary>
    /// <param name="text">The label.</param>
    /// <param name="previous">The age before it, which a label such as "+gp" follows.</param>
    public static AgeLabel? Age(string text, AgeLabel? previous = null)
    {
        var plain = Plain(text);
        if (previous is not null && BarePlusGroup().IsMatch(plain))
        {
            return previous with { Age = previous.Age + 1, IsPlusGroup = true };
        }

        var match = AgeText().Match(plain);
        if (!match.Success)
        {
            return null;
        }

        var age = int.Parse(match.Groups["age"].Value, CultureInfo.InvariantCulture);
        var prefix = match.Groups["prefix"].Value;
        var quantity = AgeWord().Replace(prefix, "").Trim('_', '.', ' ', '-');
        var isKnown = quantity.Length == 0 || AtAgeQuantity.Headed(new Heading(quantity)) is not null;
        if (age > Parameters.OldestAge || !isKnown)
        {
            return null;
        }

        // R turns the heading 10+ into X10. with a point.
        var isPlusGroup = match.Groups["plus"].Success || (prefix.Length > 0 && match.Groups["point"].Success);
        return new AgeLabel(age, isPlusGroup, quantity, match.Groups["unit"].Value.ToLowerInvariant());
    }

    /// <summary>The calendar year in a label such as 2010, X2010, 2010* or 2010/11, or null.</summary>
    public static int? Year(string text)
    {
        var match = YearText().Match(Plain(text));
        if (!match.Success)
        {
            return null;
        }

        // A fishing year runs into the next, and 1963-80 is no year.
        var year = int.Parse(match.Groups["year"].Value, CultureInfo.InvariantCulture);
        var next = match.Groups["next"];
        return !next.Success || Words.Exact(year + 1).EndsWith(next.Value, StringComparison.Ordinal) ? year : null;
    }

    /// <summary>The ages of some labels in turn, with null for each that is none.</summary>
    public static AgeLabel?[] Ages(IEnumerable<string> texts)
    {
        var ages = new List<AgeLabel?>();
        foreach (var text in texts)
        {
            ages.Add(Age(text, ages.LastOrDefault()));
        }

        return [.. ages];
    }

    private static string Plain(string text)
    {
        if (text.Length > MostCharacters)
        {
            return "";
        }

        // NumPy writes every number with an exponent, even a year.
        if (text.AsSpan().ContainsAny('e', 'E') && Words.TryParse(text, out var number))
        {
            return Words.Exact(number);
        }

        return string.Concat(text.EnumerateRunes()).Replace('\uFFFE', ' ').Normalize(NormalizationForm.FormKC).Trim();
    }

    [GeneratedRegex(
        """
        ^(?<prefix>[a-z][a-z_.\ -]*?)? \ ? (?<plus>\+|≥|>=)? \ ?
        (?<age>[0-9]{1,3}) ([.,]0+)?
        (\ ?(years?|yrs?|y|wr|[歳才]魚?))?
        ([\ _.]?(?<plus>\+|plus|p|以上)(\ ?(gp|group))? | (?<point>\.))?
        (\ ?[(\[](?<unit>[^)\]]*)[)\]])?$
        """,
        Options)]
    private static partial Regex AgeText();

    [GeneratedRegex(@"^[xa][_.\ ]*$ | ([_.\ -]?at)?[_.\ -]?ages?([_.\ -]?(class|group))?[_.\ -]*$", Options)]
    private static partial Regex AgeWord();

    [GeneratedRegex(@"^(\+ | (\+|plus|X\.)[\ _.-]?(gp|grp|group) | plus | pg)$", Options)]
    private static partial Regex BarePlusGroup();

    [GeneratedRegex(
        @"^(x|y|yr|year)?[_.\ ]? (?<year>(18|19|20|21)[0-9]{2}) ([.,]0+ | [/–-](?<next>[0-9]{2}|[0-9]{4}) | 年度?)? \ ?\**$",
        Options)]
    private static partial Regex YearText();
}
