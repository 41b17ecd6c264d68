using System.Text.RegularExpressions;

namespace Steepness.Scripting;

/// <summary>Spawners or recruits, with the headings that name them.</summary>
internal sealed partial class SeriesRole
{
    private static readonly HashSet<string> Harmless = HeadingWords.Set(
        "in of est estimate estimated median mean mle best obs observed total female females n no num abundance larvae value");

    private readonly HashSet<string> stems;

    private SeriesRole(ColumnName name, string noun, params string[] moreStems)
    {
        Name = name;
        Noun = noun;

        // "Total stock" and "stock numbers" are not spawners.
        var plain = name.Synonyms.Prepend(name.Name).Except(["stock", "stock size", "s"]);
        stems = [.. plain.Concat(moreStems).Select(Heading.KeyOf)];
    }

    public static SeriesRole Spawners { get; } = new(
        new ColumnName(
            "ssb", "spawners", "stock", "spawning biomass", "spawning stock biomass", "spawning stock", "spawning output", "spawn bio",
            "stock size", "spawner", "adults", "escapement", "sb", "s"),
        "spawners",
        "spawning stock size", "spawn biomass", "spawner biomass", "mature biomass", "mature female biomass", "spawn output", "sp bio", "親魚量");

    public static SeriesRole Recruits { get; } = new(
        new ColumnName("recruits", "rec", "recruitment", "recruit", "recr", "returns", "r"),
        "recruits",
        "recruit 0", "recruits 0", "pred recr", "recs", "return", "加入量", "加入尾数");

    /// <summary>Its usual headings, which win over any that is only <see cref="IsWorded"/> like one.</summary>
    public ColumnName Name { get; }

    public string Noun { get; }

    public string Option => "--" + Noun;

    /// <summary>The age that a heading such as "R(age 1)", "rec.age.2" or "1 year olds" states, or null.</summary>
    public static int? AgeIn(string heading)
    {
        var stated = StatedAge().Match(HeadingWords.Spaced(heading));
        return stated.Success && Words.TryParse(stated.Groups["age"].Value, out var age) ? (int)age : null;
    }

    /// <summary>Whether a heading is one of its names with only harmless words around it, as in "Median_SSB", "R.age.1." or "R-E00".</summary>
    public bool IsWorded(string heading)
    {
        var bare = Remark().Replace(HeadingWords.Spaced(heading), " ");
        bare = StatedAge().Replace(bare, " ");
        bare = Multiplier().Replace(bare, " ");
        return WordsBesideName(bare).Any(rest => rest.All(IsHarmless));
    }

    /// <summary>Whether one of its names is among a heading's words, whatever the others are.</summary>
    public bool IsMentioned(string heading) => WordsBesideName(heading).Any();

    private static bool IsHarmless(string word) =>
        Harmless.Contains(word) || Vocabulary.MeasureOf(word)?.Dimension is Dimension.Mass or Dimension.Count or Dimension.Scale;

    private IEnumerable<string[]> WordsBesideName(string heading)
    {
        const int mostWordsInName = 3;
        var words = HeadingWords.Of(heading);
        for (var start = 0; start < words.Length; start++)
        {
            for (var end = start + 1; end <= Math.Min(words.Length, start + mostWordsInName); end++)
            {
                if (stems.Contains(string.Concat(words[start..end])))
                {
                    yield return [.. words[..start], .. words[end..]];
                }
            }
        }
    }

    /// <summary>What stands in brackets is judged by <see cref="AmountDoubt"/>, unless it names males.</summary>
    [GeneratedRegex(@"[(\[](?![^)\]]*\bmale)[^)\]]*[)\]]")]
    private static partial Regex Remark();

    [GeneratedRegex(@"(?<!\p{L})(at[ _.-]?)?age[ _.=:-]*(?<age>[0-9]{1,2})(?![0-9])|(?<![0-9])(?<age>[0-9]{1,2})[ _.-]?(year|yr)[ _.-]?olds?")]
    private static partial Regex StatedAge();

    [GeneratedRegex(@"(?<![\p{L}0-9])(e[01][0-9]|x?1?000s?|10\^[0-9]|1e[0-9])(?![0-9])")]
    private static partial Regex Multiplier();
}
