using System.Text.RegularExpressions;

namespace Steepness.Scripting;

/// <summary>What a cell of a series is.</summary>
internal enum AtAgeMark
{
    Value,
    Blank,

    /// <summary>A number that stands for a missing value, such as -1 or 999.</summary>
    Code,

    /// <summary>A zero that most likely stands for one.</summary>
    DoubtfulZero,
}

/// <summary>Reads the cells of a series as one quantity, and tells its values from the ways of writing that there is none.</summary>
internal sealed partial class AtAgeValues(AtAgeSeries series, AtAgeQuantity quantity)
{
    /// <summary>A row of nines is a code if it is this many times any other value.</summary>
    private const double FarAbove = 10;

    /// <summary>Maturity below this may fall back to 0 by the chance of sampling.</summary>
    private const double MostlyMature = 0.5;

    private readonly int[] ages = series.Ages;
    private double? largestOrdinary;

    private double LargestOrdinary =>
        largestOrdinary ??= series.Cells.Values.Select(Peek).OfType<double>().Where(other => !IsNines(other)).DefaultIfEmpty().Max();

    private bool IsInPercent => quantity.MayBePercent && series.Unit.Length > 0 && Unit.Read(series.Unit).IsPercent;

    /// <summary>A cell's mark and its number, which is 0 unless it is a value.</summary>
    /// <exception cref="InputException">It is no number, or out of range.</exception>
    public (AtAgeMark Mark, double Number) At(int? year, int age)
    {
        if (series.At(year, age) is not { } cell || cell.Read() is not { } number)
        {
            return (AtAgeMark.Blank, 0);
        }

        if (IsCode(number))
        {
            return (AtAgeMark.Code, 0);
        }

        // A heading such as "maturity (%)" puts its bare numbers on a scale of 100.
        var scale = IsInPercent && cell.Text?.EndsWith('%') == false ? 100 : 1;
        var bounds = quantity.Bounds with { Upper = scale * quantity.Bounds.Upper };
        if (!bounds.Contains(number))
        {
            throw cell.Refuse(scale == 1 ? Rule() : bounds.Rule(""));
        }

        return number == 0 && IsZeroDoubtful(year, age) ? (AtAgeMark.DoubtfulZero, 0) : (AtAgeMark.Value, number / scale);
    }

    /// <summary>Whether a value is a row of nines above all the others, though not by enough to be surely a code.</summary>
    public bool MayBeCode(double value) => !IsInPercent && IsNines(value) && LargestOrdinary > 0 && value > LargestOrdinary;

    /// <summary>The range that a value must lie in, as a cause.</summary>
    public string Rule() => quantity.Bounds.Rule(quantity.Kind switch
    {
        AtAgeKind.Mortality => "per year",
        AtAgeKind.Maturity or AtAgeKind.Share => "or else have % in the heading or after each number",
        _ => "",
    });

    /// <summary>Whether a year has nothing but gaps, as the year after the last catches often has. Only a share may be 0 throughout.</summary>
    public bool IsEmpty(int year)
    {
        var numbers = ages.DefaultIfEmpty().Select(age => series.At(year, age)).OfType<AtAgeCell>().Select(Peek);
        var isDiscards = quantity == AtAgeQuantity.Discards || quantity == AtAgeQuantity.Discards.Male;
        var mayBeZero = quantity.Kind == AtAgeKind.Share || isDiscards;
        return numbers.All(number => number is null || IsCode(number.Value) || (number == 0 && !mayBeZero));
    }

    /// <summary>A cell's number where it is only context for another. Text is neither missing nor small.</summary>
    private static double? Peek(AtAgeCell cell)
    {
        try
        {
            return cell.Read();
        }
        catch (InputException)
        {
            return double.Epsilon;
        }
    }

    private static bool IsNines(double number) => Nines().IsMatch(Words.Exact(number));

    private bool IsCode(double number)
    {
        if (number < 0)
        {
            return true;
        }

        if (!IsNines(number) || (IsInPercent && number < 100))
        {
            return false;
        }

        return LargestOrdinary > 0 && number > FarAbove * LargestOrdinary;
    }

    private bool IsZeroDoubtful(int? year, int age)
    {
        var youngerAges = ages.TakeWhile(other => other < age);
        var younger = youngerAges.Select(other => series.At(year, other)).OfType<AtAgeCell>().Select(Peek);
        return quantity.Kind switch
        {
            AtAgeKind.Mass or AtAgeKind.Mortality => true,
            AtAgeKind.Maturity => younger.Any(number => number >= MostlyMature),
            AtAgeKind.Fecundity => younger.Any(number => number > 0),
            _ => false,
        };
    }

    [GeneratedRegex(@"^(9{2,}(\.9+)?|9\.9{2,})$")]
    private static partial Regex Nines();
}
