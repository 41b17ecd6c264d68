using System.Text.RegularExpressions;

namespace Steepness;

/// <summary>A list of numbers, in which a comma may divide two items or be a decimal mark.</summary>
internal static partial class TypedList
{
    private const int MostShown = 8;

    /// <summary>Reads [0.5, 0.4], [0,5; 0,4] or 4,6,9. Where two readings are both in range, it takes neither.</summary>
    /// <param name="text">What was typed.</param>
    /// <param name="bounds">The range of each item.</param>
    /// <param name="unit">The unit that is needed.</param>
    /// <param name="fewest">The fewest items that make sense.</param>
    /// <returns>The numbers, which the caller must still check against the range; or why there are none.</returns>
    public static Outcome<double[]> Read(string text, Bounds bounds, string unit = "", int fewest = 1)
    {
        var inner = text.Trim().TrimStart('[').TrimEnd(']').Trim().TrimEnd(',', ';');
        var groups = Separator().Split(inner);
        string[] pieces = [.. groups.SelectMany(group => group.Split(','))];

        // Whoever divides a list with semicolons keeps the comma for decimals, and "05" is no whole number.
        var hasDecimalCommas = groups.Any(IsBare) && (inner.Contains(';') || pieces.Any(LeadingZero().IsMatch));
        var divided = hasDecimalCommas ? null : Numbers(pieces, unit);
        var joined = groups.Any(IsBare) ? Numbers(groups.SelectMany(WithDecimalCommas), unit) : null;

        double[][] readings = [.. new[] { joined, divided }.OfType<double[]>().Where(list => list.Length >= fewest)];
        double[][] inRange = [.. readings.Where(list => list.All(bounds.Contains))];
        if (inRange is [var first, var second] && !first.SequenceEqual(second))
        {
            return TwoWays(first, second, "write each number with a decimal point");
        }

        // One bare stretch such as 100,200 is two items. Several of them, or a piece such as 000, may be thousands.
        var mayBeThousands = groups.Any(IsBare) && (groups.Length > 1 || pieces.Any(LeadingZero().IsMatch));
        if (mayBeThousands && AsThousands(groups) is { } large && large.All(bounds.Contains) && readings.Length > 0)
        {
            return TwoWays(inRange.FirstOrDefault() ?? readings[0], large, "write no thousands separators, and decimals with a point");
        }

        var count = fewest > 1 ? $"at least {fewest} numbers" : "numbers";
        return inRange.FirstOrDefault()
            ?? readings.FirstOrDefault()
            ?? Outcome.None<double[]>($"it must be {count} with decimal points, separated by commas");
    }

    private static Outcome<double[]> TwoWays(double[] first, double[] second, string advice) =>
        Outcome.None<double[]>($"its commas {TypedQuantity.TwoWays}, as {Show(first)} or as {Show(second)}, so {advice}");

    private static double[]? AsThousands(string[] groups)
    {
        double[] numbers = [.. groups.Select(group => TypedNumber.Read(group).WithPoint).OfType<double>()];
        return numbers.Length == groups.Length ? numbers : null;
    }

    /// <summary>Whether a stretch with no spaces has a comma that could be a decimal mark.</summary>
    private static bool IsBare(string group) => group.Contains(',') && !group.Contains('.');

    private static IEnumerable<string> WithDecimalCommas(string group)
    {
        var pieces = group.Split(',');
        if (!IsBare(group) || (pieces.Length > 2 && IsPlainSequence(pieces)))
        {
            return pieces;
        }

        if (pieces.Length % 2 == 0)
        {
            return pieces.Chunk(2).Select(pair => string.Join('.', pair));
        }

        return AfterZero().Replace(group, ".").Split(',');
    }

    /// <summary>Whole numbers that never fall, such as 4,6,9 or 0,0,1,1, are not taken for halves of decimals.</summary>
    private static bool IsPlainSequence(string[] pieces) =>
        !pieces.Any(LeadingZero().IsMatch) && Numbers(pieces, "") is { } numbers && numbers.Order().SequenceEqual(numbers);

    private static double[]? Numbers(IEnumerable<string> items, string unit)
    {
        Outcome<double>[] numbers = [.. items.Select(item => TypedQuantity.Read(item, unit))];
        return numbers.All(number => number.HasValue) ? [.. numbers.Select(number => number.Value)] : null;
    }

    private static string Show(double[] list) =>
        $"[{string.Join(", ", list.Take(MostShown).Select(Words.Exact))}{(list.Length > MostShown ? ", …" : "")}]";

    [GeneratedRegex(@"\s*;\s*|\s*,\s+")]
    private static partial Regex Separator();

    [GeneratedRegex(@"^0[0-9]+$")]
    private static partial Regex LeadingZero();

    [GeneratedRegex(@"(?<=(^|,)-?0),(?=[0-9]*[1-9])")]
    private static partial Regex AfterZero();
}
