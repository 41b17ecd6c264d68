namespace Steepness.Scripting;

/// <summary>The units in an at-age table's headings. Values are never converted, so one that changes a column's meaning is refused.</summary>
internal static class AtAgeUnits
{
    /// <summary>Refuses ages that are not in years, and returns a warning for a remark that is not understood.</summary>
    public static string[] CheckAges(Sheet sheet, SheetColumn ages)
    {
        // The corner of a matrix stands above the ages, but its unit is that of the values.
        var isCorner = AtAgeQuantity.Headed(new Heading(ages.Heading)) is not null;
        return isCorner ? [] : Check(ages.Heading, ages.Unit, "years", IsInYears, sheet.Refuse);
    }

    /// <summary>Refuses a unit that does not suit a quantity, and returns a warning for a remark that is not understood.</summary>
    public static string[] Check(AtAgeSeries series, AtAgeQuantity quantity)
    {
        var heading = series.Label ?? quantity.Name;
        string[] Needs(string meaning, Func<Unit, bool> suits) => Check(heading, series.Unit, meaning, suits, series.Refuse);
        switch (quantity.Kind)
        {
            case AtAgeKind.Mortality:
                return Needs("a rate per year", IsInYears);
            case AtAgeKind.Fecundity:
                Needs("the output of one fish", IsPerFish);
                return [];
            case AtAgeKind.Mass:
                Needs("the mass of one fish", IsMass);
                return [];
            default:
                return quantity == AtAgeQuantity.F ? Needs("a rate per year", IsInYears) : Needs("a share", IsShare);
        }
    }

    private static string[] Check(
        string heading, string text, string meaning, Func<Unit, bool> suits, Func<string, InputException> refuse)
    {
        var unit = Unit.Read(text);
        if (!suits(unit))
        {
            throw refuse($"column {Words.Quote(heading)} is in {Words.Quote(text)}; it must be {meaning}.");
        }

        return unit.IsUnderstood
            ? []
            : [$"Column {Words.Quote(heading)} was read as {meaning}, whatever {Words.Quote(text)} means."];
    }

    private static bool IsInYears(Unit unit) => unit.Suits("years");

    private static bool IsShare(Unit unit) => unit.Meaning == Meaning.None;

    private static bool IsMass(Unit unit) =>
        (unit.Meaning & (Meaning.Logarithm | Meaning.Uncertainty | Meaning.Deviation)) == Meaning.None;

    private static bool IsPerFish(Unit unit) =>
        unit.Meaning == Meaning.None
        && !unit.Measures.Any(measure => measure.IsPer && (measure.Dimension == Dimension.Mass || measure.Name == "batches"));
}
