using System.Globalization;
using System.Text.RegularExpressions;

namespace Steepness.Scripting;

/// <summary>The version of Stock Synthesis that wrote a report.</summary>
/// <param name="Text">As printed, such as 3.24U or 3.30.22.1.</param>
/// <param name="Series">The first two numbers, such as 324 or 330.</param>
internal sealed partial record ReportVersion(string Text, int Series)
{
    /// <summary>
    /// Whether this is 3.24, in which every fleet before the surveys fishes and recruits have a birth season.
    /// </summary>
    public bool IsOld => Series < 330;

    /// <summary>
    /// Whether SSB_unfished may be the virgin stock's, as it was until the benchmark's biology took its place early in
    /// 3.30.
    /// </summary>
    public bool PrintsVirginAsUnfished => IsOld || Text.StartsWith("3.30.0", StringComparison.Ordinal);

    /// <summary>The version that a file's first words give, if they give one.</summary>
    public static ReportVersion? Find(string start)
    {
        var match = Pattern().Match(start);
        if (!match.Success)
        {
            return null;
        }

        var series = int.Parse(match.Groups["major"].Value + match.Groups["minor"].Value, CultureInfo.InvariantCulture);
        return new ReportVersion(match.Groups["text"].Value, series);
    }

    [GeneratedRegex(@"\A[\s\uFEFF]*(#V|#?_?SS-V)(?<text>(?<major>[0-9])\.(?<minor>[0-9]{2})[0-9A-Za-z.]{0,16})")]
    private static partial Regex Pattern();
}
