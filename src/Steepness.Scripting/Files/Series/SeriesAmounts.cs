using System.Text.RegularExpressions;

namespace Steepness.Scripting;

/// <summary>Reads the amounts of one track, and tells them from codes for a missing value, such as -999.</summary>
internal static partial class SeriesAmounts
{
    private const double FarAboveTheRest = 10;

    /// <summary>One amount for each row.</summary>
    public static List<StockRecruitSeries.Amount> Read(SeriesTrack track, List<SheetRow> rows, List<string> notes)
    {
        double?[] values = [.. rows.Select(row => Value(row[track.Column]))];
        var code = HighCode([.. values.OfType<double>()], track, notes);
        StockRecruitSeries.Amount AmountOf(double? value) => value < 0 || value == code ? new(null, Code: value) : new(value);
        return [.. values.Select(AmountOf)];
    }

    private static double? Value(SheetCell cell)
    {
        var value = cell.OptionalNumber();
        if (value is not < 0)
        {
            return cell.OptionalNumber(StockRecruitSeries.Amounts);
        }

        return NegativeCode().IsMatch(Words.Exact(value.Value)) ? value : throw cell.Refuse(
            "an amount cannot be negative. If it marks a missing value, write NA or -999; " +
            "if the column holds logarithms or deviations, give the amounts themselves.");
    }

    /// <summary>9999 may be a real amount, so it is a code only where it is far above the rest. Otherwise it may get a warning.</summary>
    private static double? HighCode(double[] values, SeriesTrack track, List<string> notes)
    {
        foreach (var nines in values.Distinct().Where(value => Nines().IsMatch(Words.Exact(value))).OrderDescending())
        {
            var rest = values.Where(value => value != nines).DefaultIfEmpty(nines).Max();
            if (nines > FarAboveTheRest * rest)
            {
                return nines;
            }

            if (nines > rest || values.Count(value => value == nines) > 1)
            {
                notes.Add($"In {track.Label}, {Words.Exact(nines)} was read as an amount. If it marks a missing value, write NA.");
            }
        }

        return null;
    }

    [GeneratedRegex(@"^-(1|9+(\.9+)?|9+[78]|7{3,}|8{3,}|10{3,}|3276[78]|(1|9\.9+)e[0-9]+)$")]
    private static partial Regex NegativeCode();

    [GeneratedRegex(@"^9{3,}(\.9+)?$")]
    private static partial Regex Nines();
}
