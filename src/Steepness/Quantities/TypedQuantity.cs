using System.Text.RegularExpressions;

namespace Steepness;

/// <summary>A number that stands alone, as in an option or a stock file, with no column around it to settle its marks.</summary>
internal static partial class TypedQuantity
{
    public const string NotANumber = "it must be a number";
    public const string TwoWays = "can be read in more than one way";

    /// <summary>Reads "0.34", "0,34", "40%" or "203 cm". Nothing is converted, so a unit must be the one that is needed.</summary>
    /// <param name="text">What was typed.</param>
    /// <param name="unit">The unit that is needed; empty for a pure number, which alone may be a percentage.</param>
    /// <returns>The number, or why there is none, in words that follow "x is …;".</returns>
    public static Outcome<double> Read(string text, string unit = "")
    {
        var (digits, suffix) = SplitUnit(text.Trim());
        var number = TypedNumber.Read(digits);
        var hasComma = digits.AsSpan().ContainsAny(',', '，');
        var value = hasComma ? number.WithPoint ?? number.WithComma : number.WithPoint;
        if (value is null || (suffix.Length > 0 && unit.Length == 0))
        {
            return Outcome.None<double>(NotANumber);
        }

        if (hasComma && number.IsAmbiguous)
        {
            return Outcome.None<double>(
                $"it {TwoWays}, as {Words.Exact(number.WithPoint!.Value)} or as " +
                $"{Words.Exact(number.WithComma!.Value)}, so write decimals with a point and no thousands separator");
        }

        var given = Unit.Read(number.IsPercent ? "%" : suffix);
        if (unit.Length > 0 && !(given.IsUnderstood && given.IsExactly(unit)))
        {
            return Outcome.None<double>($"it must be a number, {Unit.InWords(unit)}");
        }

        return value.Value;
    }

    private static (string Digits, string Unit) SplitUnit(string text)
    {
        var match = WithUnit().Match(text);
        if (!match.Success || TypedNumber.Read(text).IsNumber)
        {
            return (text, "");
        }

        return (match.Groups["digits"].Value, match.Groups["unit"].Value);
    }

    [GeneratedRegex(@"^(?<digits>[-+−]?[0-9.,]+([eE][-+−]?[0-9]+)?)\s*(?<unit>[\p{L}/°].{0,40})$")]
    private static partial Regex WithUnit();
}
