using System.Text.RegularExpressions;
using Fastenshtein;

namespace Steepness.Scripting;

/// <summary>Finds the parameter that an unknown heading may mean, so that no default takes a column's place without a word.</summary>
internal static partial class Lookalikes
{
    // A shorter name is one slip from too many words, and inside too many others.
    private const int ShortestFuzzy = 4, ShortestInside = 3;

    private static readonly (Parameter Parameter, string Key)[] Keys =
    [
        .. from column in LifeHistoryColumns.OfParameters
           where column.Parameter.Kind != ParameterKind.Text && column.Parameter.Section != UncertaintyParameters.Section
           from name in column.Name.Synonyms.Prepend(column.Name.Name)
           select (column.Parameter, Heading.KeyOf(name)),
        (GrowthParameters.WeightA, "a"),
        (GrowthParameters.WeightA, "lwa"),
        (GrowthParameters.WeightB, "lwb"),
        (GrowthParameters.Linf, "lmax"),
        (MaturityParameters.L50, "lengthmat"),
        (MortalityParameters.Constant, "mort"),
    ];

    /// <summary>The parameter whose name is a word of the heading, is inside it, or is one slip from it; null if there is none.</summary>
    public static Parameter? Of(string heading)
    {
        string[] words = [.. Word().Matches(heading).Select(word => Heading.KeyOf(word.Value))];

        // A parameter's standard error or limit is not the parameter.
        if ((Unit.Read(string.Join(' ', words)).Meaning & (Meaning.Uncertainty | Meaning.Bound | Meaning.Label)) != Meaning.None)
        {
            return null;
        }

        var whole = Heading.KeyOf(heading);
        bool Matches(string key) => words.Contains(key)
            || (key.Length >= ShortestInside && (whole.StartsWith(key, StringComparison.Ordinal) || whole.EndsWith(key, StringComparison.Ordinal)))
            || (key.Length >= ShortestFuzzy && Levenshtein.Distance(key, whole) <= 1);
        return Keys.Where(known => Matches(known.Key)).OrderByDescending(known => known.Key.Length).FirstOrDefault().Parameter;
    }

    [GeneratedRegex(@"\p{Lu}+(?!\p{Ll})[0-9]*|\p{L}\p{Ll}*[0-9]*")]
    private static partial Regex Word();
}
