using System.Text.RegularExpressions;

namespace Steepness.Scripting;

/// <summary>Why a column with a likely heading seems not to hold amounts of fish.</summary>
/// <param name="Holds">What it holds instead, in words that follow "holds".</param>
/// <param name="IsCertain">Whether it is refused even where the user names it.</param>
internal sealed partial record AmountDoubt(string Holds, bool IsCertain = false)
{
    private const int FewestToJudge = 5, OldestAge = 100;

    /// <summary>The doubt that a track's heading or values raise, or null.</summary>
    public static AmountDoubt? Of(SeriesTrack track, double[] values) => FromHeading(track, values) ?? FromValues(track, values);

    /// <summary>The doubt that the words of a track's heading, unit or description raise, or null.</summary>
    public static AmountDoubt? FromHeading(SeriesTrack track, double[] values)
    {
        // A unit that was cut from the heading has lost the words before it, such as the "per" of "per year".
        var isRepeated = track.Name.Contains(track.Detail, StringComparison.OrdinalIgnoreCase);
        var heading = isRepeated ? track.Name : $"{track.Name} ; {track.Detail}";
        var spaced = HeadingWords.Spaced(heading);
        var meaning = Unit.Read(spaced).Meaning;
        if ((meaning & (Meaning.Logarithm | Meaning.Deviation)) != Meaning.None)
        {
            return new("logarithms or deviations", IsCertain: true);
        }

        if (meaning.HasFlag(Meaning.Ratio) || ReferencePoint().IsMatch(spaced))
        {
            return new("a ratio, such as recruits per spawner or a share of a reference point");
        }

        if (meaning.HasFlag(Meaning.Uncertainty))
        {
            return new("a measure of uncertainty, such as a CV");
        }

        if (meaning.HasFlag(Meaning.Bound) || Percentile().IsMatch(spaced))
        {
            return new("a limit of an interval");
        }

        // These words also describe real amounts, as in "recruits (year class)", so the values must agree.
        var isWhole = values.Length > 0 && values.All(double.IsInteger);
        if (isWhole && meaning.HasFlag(Meaning.Year) && (values.All(SeriesYears.IsCalendarYear) || SeriesYears.AreDense(values)))
        {
            return new("years", IsCertain: values.All(SeriesYears.IsCalendarYear));
        }

        if (isWhole && meaning.HasFlag(Meaning.Age) && SeriesRole.AgeIn(heading) is null && values.All(value => value <= OldestAge))
        {
            return new("ages");
        }

        return isWhole && meaning.HasFlag(Meaning.Label) ? new("codes") : null;
    }

    private static AmountDoubt? FromValues(SeriesTrack track, double[] values)
    {
        if (values.Length < FewestToJudge)
        {
            return null;
        }

        double[] distinct = [.. values.Distinct().Order()];
        if (distinct.Length == 1)
        {
            return new($"only the value {Words.Exact(values[0])}");
        }

        var range = $"{Words.Exact(distinct[0])} to {Words.Exact(distinct[^1])}";
        if (values.All(SeriesYears.IsCalendarYear) && SeriesYears.AreDense(values))
        {
            return new($"years ({range})");
        }

        if (!values.All(double.IsInteger))
        {
            return null;
        }

        if (values.Zip(values.Skip(1)).All(pair => pair.Second == pair.First + 1))
        {
            return new($"row numbers ({range})");
        }

        // Experiments repeat a few densities of spawners, so repeats alone make no code.
        var countsFromOne = distinct[0] is 0 or 1 && distinct[^1] - distinct[0] == distinct.Length - 1;
        var isCode = 2 * distinct.Length <= values.Length && (countsFromOne || Heading.KeyOf(track.Name) == "stock");
        return isCode ? new($"a code ({Words.List(distinct.Take(5).Select(Words.Exact))})") : null;
    }

    [GeneratedRegex(@"/ ?(ss)?[br] ?(msy|0|lim|pa)")]
    private static partial Regex ReferencePoint();

    [GeneratedRegex(@"(?<![0-9])(?!50 ?%)[0-9]+ ?%|(?<!\p{L})([qp](?!50)[0-9]{2,3}|min|max|minimum|maximum)(?![\p{L}0-9])")]
    private static partial Regex Percentile();
}
