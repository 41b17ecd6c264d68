namespace Steepness.Scripting;

/// <summary>The units in an at-age table's headings. Values are never converted, so one that changes a column's meaning is refused.</summary>
internal static class AtAgeUnits
{
    /// <summary>Refuses such a unit, and returns a warning for each remark that is not understood.</summary>
    public static IEnumerable<string> Check(Sheet sheet, SheetColumn age, SheetColumn? fecundity, SheetColumn?[] rates, SheetColumn?[] shares)
    {
        (SheetColumn? Column, string Meaning, Func<Unit, bool> Suits)[] rules =
        [
            (age, "years", IsInYears),
            (fecundity, "the output of one fish", IsPerFish),
            .. rates.Select(rate => (rate, "a rate per year", (Func<Unit, bool>)IsInYears)),
            .. shares.Select(share => (share, "a share", (Func<Unit, bool>)IsShare)),
        ];
        List<string> warnings = [];
        foreach (var (column, meaning, suits) in rules.Where(rule => rule.Column is { Unit.Length: > 0 }).DistinctBy(rule => rule.Column))
        {
            var unit = Unit.Read(column!.Unit);
            if (!suits(unit))
            {
                throw sheet.Refuse($"column {Words.Quote(column.Heading)} is in {Words.Quote(column.Unit)}; it must be {meaning}.");
            }

            if (!unit.IsUnderstood && column != fecundity)
            {
                warnings.Add($"Column {Words.Quote(column.Heading)} was read as {meaning}, whatever {Words.Quote(column.Unit)} means.");
            }
        }

        return warnings;
    }

    private static bool IsInYears(Unit unit) => unit.Suits("years");

    private static bool IsShare(Unit unit) => unit.Meaning == Meaning.None;

    private static bool IsPerFish(Unit unit) =>
        unit.Meaning == Meaning.None
        && !unit.Measures.Any(measure => measure.IsPer && (measure.Dimension == Dimension.Mass || measure.Name == "batches"));
}
