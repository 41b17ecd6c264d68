using System.Globalization;

namespace Steepness.Scripting.Tests;

/// <summary>One made-up series, to lay out in many ways. Its recruits are of age 1.</summary>
internal static class Hake
{
    /// <summary>The Beverton-Holt steepness of the 13 true pairs at an spr0 of 3, from an independent fit.</summary>
    public const double Steepness = 0.658;

    public static readonly int[] Years = [.. Enumerable.Range(2001, 14)];
    public static readonly int[] Spawners = [9200, 8400, 6100, 7300, 4100, 2300, 3100, 1200, 700, 1500, 900, 2600, 4800, 3500];
    public static readonly int[] Recruits = [3900, 3460, 3140, 3430, 3960, 3740, 2510, 2610, 1520, 1310, 2510, 1460, 2180, 2870];

    public static StockRecruitPair[] Pairs => [.. Enumerable.Range(0, 13).Select(i => new StockRecruitPair(Years[i], Spawners[i], Recruits[i + 1]))];

    /// <summary>
    /// A line for each year. In the pattern, {y} is the year, {s} the spawners, {r} the recruits, {i} the row from 1, {x} some other
    /// amount, and {h} is 1 in the first half of the rows and 2 in the second.
    /// </summary>
    public static string Lines(string pattern) => string.Concat(Years.Select((_, i) => Fill(pattern, i) + "\n"));

    /// <summary>The pattern for each year, side by side.</summary>
    public static string Across(string pattern) => string.Concat(Years.Select((_, i) => Fill(pattern, i))) + "\n";

    /// <summary>The 13 true pairs, each in the row of its year of spawning.</summary>
    public static string Paired(string pattern) =>
        string.Concat(Enumerable.Range(0, 13).Select(i => Fill(pattern.Replace("{r}", Text(Recruits[i + 1]), StringComparison.Ordinal), i) + "\n"));

    private static string Fill(string pattern, int i)
    {
        (string Mark, int Value)[] values =
            [("{y}", Years[i]), ("{s}", Spawners[i]), ("{r}", Recruits[i]), ("{i}", i + 1), ("{x}", 100 + (37 * i * i % 811)), ("{h}", 1 + (i / 7))];
        return values.Aggregate(pattern, (line, value) => line.Replace(value.Mark, Text(value.Value), StringComparison.Ordinal));
    }

    private static string Text(int value) => value.ToString(CultureInfo.InvariantCulture);
}
