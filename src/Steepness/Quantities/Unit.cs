using System.Text;
using System.Text.RegularExpressions;

namespace Steepness;

/// <summary>One word of a unit.</summary>
/// <param name="Dimension">What it measures.</param>
/// <param name="Name">Its usual spelling.</param>
/// <param name="IsPer">Whether it divides, as the year does in "1/yr".</param>
internal readonly record struct Measure(Dimension Dimension, string Name, bool IsPer)
{
    /// <summary>Whether a number in another unit of this dimension would be a different number.</summary>
    public bool IsPhysical => Dimension is Dimension.Length or Dimension.Mass or Dimension.Time or Dimension.Temperature;
}

/// <summary>What stands after a number or a column's name: a unit, and any words that change the meaning. Nothing is ever converted.</summary>
internal sealed partial class Unit
{
    private readonly List<Measure> measures = [];

    private Unit(string text)
    {
        var plain = string.Concat(text.EnumerateRunes())
            .Replace('\uFFFE', ' ')
            .Normalize(NormalizationForm.FormKC)
            .ToLowerInvariant()
            .Trim();
        if (plain == "in")
        {
            plain = "inches";
        }

        plain = ShareRange().Replace(plain, "share");
        Meaning = PerSpawner().IsMatch(plain) ? Meaning.Ratio : Meaning.None;
        foreach (Match word in Word().Matches(plain))
        {
            Add(word.Value, before: plain[..word.Index], after: plain[(word.Index + word.Length)..]);
        }
    }

    public IReadOnlyList<Measure> Measures => measures;

    /// <summary>What its words make of the quantity. "Per year" is a unit, and a bare "year" may also mean a date.</summary>
    public Meaning Meaning { get; private set; }

    /// <summary>Whether every word is a known one.</summary>
    public bool IsUnderstood { get; private set; } = true;

    public bool IsPercent => Has(Dimension.Percent);

    public static Unit Read(string text) => new(text);

    /// <summary>Whether a word may be part of a unit, and so follow a column's name.</summary>
    public static bool IsWord(string word) => Vocabulary.IsFiller(word) || Vocabulary.MeasureOf(word) is not null;

    /// <summary>"in cm" or "per year".</summary>
    public static string InWords(string unit) => unit.StartsWith("per ", StringComparison.Ordinal) ? unit : $"in {unit}";

    public bool Has(Dimension dimension) => measures.Any(measure => measure.Dimension == dimension);

    /// <summary>Whether a column with these words can hold a quantity in the needed unit, which is empty for a pure number or an amount.</summary>
    public bool Suits(string needed)
    {
        var wanted = Read(needed);
        var harmless = wanted.Has(Dimension.Time) ? Meaning.Year | Meaning.Age : Meaning.None;
        if ((Meaning & ~harmless) != Meaning.None || IsPercent)
        {
            return false;
        }

        if (needed.Length == 0)
        {
            return true;
        }

        // Centimetres and years may stand beside the needed unit, as in the "kg/cm³" of a weight coefficient.
        bool IsWanted(Measure measure) => wanted.measures.Any(other => other.Name == measure.Name);
        bool IsCompanion(Measure measure) => measure.Name is "cm" or "years" && !wanted.Has(measure.Dimension) && measures.Any(IsWanted);
        return measures.Where(measure => measure.IsPhysical).All(measure => IsWanted(measure) || IsCompanion(measure));
    }

    /// <summary>Whether this is the needed unit, however it is spelt, or no unit at all.</summary>
    public bool IsExactly(string needed) =>
        (measures.Count == 0 || measures.SequenceEqual(Read(needed).measures)) && Suits(needed);

    private void Add(string word, string before, string after)
    {
        var isPer = Divides().IsMatch(before) || Inverse().IsMatch(after);
        var measure = Vocabulary.MeasureOf(word);
        var meaning = Vocabulary.MeaningOf(word);
        if (measure is var (dimension, name))
        {
            measures.Add(new Measure(dimension, name, isPer));
        }

        // "Per year", "1 year olds", "at age" and "age 1" describe an amount. They do not make it a year or an age.
        var describes = meaning switch
        {
            Meaning.Year => isPer || EndsInNumber().IsMatch(before),
            Meaning.Age => AtAge().IsMatch(before) || StartsWithNumber().IsMatch(after),
            _ => false,
        };
        Meaning |= describes ? Meaning.None : meaning;
        IsUnderstood &= measure is not null || meaning != Meaning.None || Vocabulary.IsFiller(word) || word == "at";
    }

    [GeneratedRegex(@"%|log10|x?1?000s?(?![0-9])|\p{L}+|[0-9]+")]
    private static partial Regex Word();

    [GeneratedRegex(@"^0 ?(-|–|to) ?1$")]
    private static partial Regex ShareRange();

    [GeneratedRegex(@"(per[ _.]|/ ?)(spawner|ssb|s\b|recruit|r\b)")]
    private static partial Regex PerSpawner();

    [GeneratedRegex(@"((?<!\p{L})per[ _.]+|/ ?)$")]
    private static partial Regex Divides();

    [GeneratedRegex(@"^ ?\^?\(?[-−]1")]
    private static partial Regex Inverse();

    [GeneratedRegex(@"[0-9][ _-]?$")]
    private static partial Regex EndsInNumber();

    [GeneratedRegex(@"^[ _.=:-]*[0-9]")]
    private static partial Regex StartsWithNumber();

    [GeneratedRegex(@"(?<!\p{L})(at|by)[ _.-]$")]
    private static partial Regex AtAge();
}
