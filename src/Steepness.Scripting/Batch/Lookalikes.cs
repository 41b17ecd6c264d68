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
        .. Named(GrowthParameters.WeightA, "a lwa wla alw wa walpha lwalpha"),
        .. Named(GrowthParameters.WeightB, "lwb wlb blw wb wbeta lwbeta"),
        .. Named(MaturityParameters.L50, "m50 mat50"),
        .. Named(MaturityParameters.A50, "m50 mat50"),
        (GrowthParameters.Linf, "lmax"),
        (MaturityParameters.L50, "lengthmat"),
        (MortalityParameters.Constant, "mort"),
    ];

    /// <summary>The parameters whose names are most like a heading. There are two where it could be a length or an age.</summary>
    public static Parameter[] Of(string heading)
    {
        string[] words = [.. Word().Matches(heading).Select(word => Heading.KeyOf(word.Value))];

        // A parameter's standard error or limit is not the parameter.
        if ((Unit.Read(string.Join(' ', words)).Meaning & (Meaning.Uncertainty | Meaning.Bound | Meaning.Label)) != Meaning.None)
        {
            return [];
        }

        var whole = Heading.KeyOf(heading);
        var alike = Keys.Where(known => IsPartOf(known.Key, whole, words) || IsOneSlipFrom(known.Key, whole));
        var best = alike.GroupBy(known => (IsWhole: known.Key == whole, known.Key.Length)).MaxBy(group => group.Key);
        return best is null ? [] : [.. best.Select(known => known.Parameter).Distinct()];
    }

    private static IEnumerable<(Parameter, string)> Named(Parameter parameter, string keys) => keys.Split(' ').Select(key => (parameter, key));

    private static bool IsPartOf(string key, string whole, string[] words)
    {
        var isAtAnEnd = whole.StartsWith(key, StringComparison.Ordinal) || whole.EndsWith(key, StringComparison.Ordinal);
        return key == whole || words.Contains(key) || (key.Length >= ShortestInside && isAtAnEnd);
    }

    /// <summary>The first letter is no slip: it tells Lmax from tmax, and Winf from Linf.</summary>
    private static bool IsOneSlipFrom(string key, string whole) =>
        key.Length >= ShortestFuzzy && whole.StartsWith(key[0]) && Levenshtein.Distance(key, whole) <= 1;

    [GeneratedRegex(@"\p{Lu}+(?!\p{Ll})[0-9]*|\p{L}\p{Ll}*[0-9]*")]
    private static partial Regex Word();
}
