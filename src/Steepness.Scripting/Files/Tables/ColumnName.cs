using System.Text;
using System.Text.RegularExpressions;

namespace Steepness.Scripting;

/// <summary>A column that a kind of table may have. Case, spaces, punctuation and a unit after the name do not matter.</summary>
internal sealed class ColumnName(string name, params string[] synonyms)
{
    private readonly HashSet<string> keys = [.. synonyms.Prepend(name).Select(Heading.KeyOf)];

    public string Name => name;

    public IReadOnlyList<string> Synonyms => synonyms;

    /// <summary>Finds, among a table's first rows, a header that has no names to match, such as a row of ages or years.</summary>
    public Func<IReadOnlyList<RawRow>, int?>? FindHeader { get; init; }

    /// <summary>Whether it helps to find the header and the worksheet only where the other names leave them open.</summary>
    public bool IsFallback { get; init; }

    /// <summary>A test of a heading that takes the place of the names when the header is looked for.</summary>
    public Func<Heading, bool>? Recognises { get; init; }

    public bool IsIn(Heading heading) => Recognises?.Invoke(heading) ?? UnitIn(heading) is not null;

    /// <summary>The unit that follows this name in a heading: empty if there is none, and null if the heading names something else.</summary>
    public string? UnitIn(Heading heading) => heading.Readings.FirstOrDefault(reading => keys.Contains(reading.Key)).Unit;
}

/// <summary>The text of a header cell, with every way to split it into a name and a unit.</summary>
internal sealed partial class Heading(string text)
{
    private const int MostCharacters = 100;

    public string Text => text;

    /// <summary>The longest name comes first: "SSB_kg" is "ssbkg" with no unit, or "ssb" in "kg".</summary>
    public IReadOnlyList<(string Key, string Unit)> Readings { get; } = text.Length > MostCharacters ? [] : [.. Split(Plain(text))];

    /// <summary>All that could be its unit, whatever its name is.</summary>
    public string Unit => Readings.Count > 0 ? Readings[^1].Unit : "";

    public static string KeyOf(string name) => string.Concat(Plain(name).Where(char.IsLetterOrDigit));

    /// <summary>Whether a cell holds only a unit, such as "kg" or "(thousands)".</summary>
    public static bool IsUnit(string text)
    {
        if (text.Length > MostCharacters || !text.Any(c => char.IsLetter(c) || c == '%'))
        {
            return false;
        }

        var opensWithBracket = Bracketed().Match(text) is { Success: true, Index: 0 };
        return opensWithBracket || Word().Matches(Plain(text)).All(word => Steepness.Unit.IsWord(word.Value));
    }

    public static string BareUnit(string text) => Plain(text).Trim(' ', '(', ')', '[', ']', '.', '_', ',');

    /// <summary>In lower case, with full-width letters and the like made plain.</summary>
    public static string Plain(string text) => string.Concat(text.EnumerateRunes())
        .Replace("∞", "inf", StringComparison.Ordinal)
        .Replace('\uFFFE', ' ')
        .Normalize(NormalizationForm.FormKC)
        .ToLowerInvariant();

    private static IEnumerable<(string Key, string Unit)> Split(string text)
    {
        yield return (KeyOf(text), text.Contains('%') ? "%" : "");
        var end = Bracketed().Match(text) is { Success: true } bracketed ? bracketed.Index : text.Length;

        // A sex in the brackets belongs to the name, and only females may go without one.
        var sexes = SexWord().Matches(text[end..]);
        var unit = BareUnit(sexes.Count == 1 ? SexWord().Replace(text[end..], "") : text[end..]);
        if (sexes is [var sex])
        {
            yield return (KeyOf(text[..end]) + sex.Groups["sex"].Value, unit);
            if (sex.Groups["sex"].Value == "male")
            {
                yield break;
            }
        }

        yield return (KeyOf(text[..end]), unit);

        // The 1 of "M 1/yr" starts a unit, and that of "a_1" does not.
        var units = Word().Matches(text[..end]).Skip(1).Reverse().TakeWhile(word => Steepness.Unit.IsWord(word.Value));
        foreach (var word in units.Where(word => text[word.Index..end].Trim() != "1"))
        {
            yield return (KeyOf(text[..word.Index]), BareUnit(text[word.Index..]));
        }
    }

    [GeneratedRegex(@"[(\[].*[)\]]\W*$")]
    private static partial Regex Bracketed();

    [GeneratedRegex(@"\b(?<sex>(fe)?male)s?\b")]
    private static partial Regex SexWord();

    [GeneratedRegex(@"[\p{L}\p{N}]+")]
    private static partial Regex Word();
}
