using System.Text.RegularExpressions;

namespace Steepness.Scripting;

/// <summary>The units in an at-age table's headings. Values are never converted, so one that changes a column's meaning is refused.</summary>
internal static partial class AtAgeUnits
{
    /// <summary>Refuses such a unit, and returns a warning for each remark that is not understood.</summary>
    public static IEnumerable<string> Check(Sheet sheet, SheetColumn age, SheetColumn? fecundity, SheetColumn?[] rates, SheetColumn?[] shares)
    {
        (SheetColumn? Column, string Meaning, Regex Wrong, Regex? Usual)[] rules =
        [
            (age, "years", NotYears(), Years()),
            (fecundity, "the output of one fish", PerMass(), null),
            .. rates.Select(rate => (rate, "a rate per year", NotYears(), (Regex?)Years())),
            .. shares.Select(share => (share, "a share", Transformed(), (Regex?)Share())),
        ];
        List<string> warnings = [];
        foreach (var (column, meaning, wrong, usual) in rules.Where(rule => rule.Column is { Unit.Length: > 0 }).DistinctBy(rule => rule.Column))
        {
            if (wrong.IsMatch(column!.Unit) || Transformed().IsMatch(column.Unit))
            {
                throw sheet.Refuse($"column {Words.Quote(column.Heading)} is in {Words.Quote(column.Unit)}; it must be {meaning}.");
            }

            if (usual?.IsMatch(column.Unit) is false)
            {
                warnings.Add($"Column {Words.Quote(column.Heading)} was read as {meaning}, whatever {Words.Quote(column.Unit)} means.");
            }
        }

        return warnings;
    }

    [GeneratedRegex(@"%|\b(days?|daily|d|weeks?|weekly|months?|monthly|mo|quarters?|quarterly|seasons?|cm|mm)\b")]
    private static partial Regex NotYears();

    [GeneratedRegex(@"(\b|_)(y|yrs?|years?|annual)\b")]
    private static partial Regex Years();

    [GeneratedRegex(@"(per[ _]|/ ?)(k?g|grams?|kilo\w*|t|tonnes?|lbs?|batch)\b|\bk?g ?\^?[-−]1|relative")]
    private static partial Regex PerMass();

    [GeneratedRegex(@"\b(ln|log)")]
    private static partial Regex Transformed();

    [GeneratedRegex("^(%|-|0-1|prop(ortion)?|share|fraction)$")]
    private static partial Regex Share();
}
