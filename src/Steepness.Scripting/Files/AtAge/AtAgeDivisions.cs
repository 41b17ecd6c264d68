namespace Steepness.Scripting;

/// <summary>Where a value of a series stands in its table.</summary>
internal sealed record AtAgeEntry(SheetRow Row, SheetColumn Column, int? Year, AgePlace Age);

/// <summary>Refuses a series that pools several stocks, sexes, seasons or fleets, and names the column that divides them.</summary>
internal static class AtAgeDivisions
{
    public static void RequireOne(Sheet sheet, IReadOnlyList<AtAgeEntry> entries)
    {
        AtAgeEntry[] rows = [.. entries.DistinctBy(entry => entry.Row)];
        var groups = sheet.GroupsOf(rows.Select(entry => entry.Row), sheet.Unused.Where(column => column.Heading.Length > 0));
        var repeated = entries.GroupBy(entry => (entry.Year, entry.Age.Years)).FirstOrDefault(same => same.Count() > 1);
        if (repeated?.ToArray() is [var first, var second, ..])
        {
            var divider = groups.Separating([.. rows.Select(entry => $"{entry.Year} {entry.Age.Years}")]);
            throw RefuseRepeat(sheet, first, second, divider is { } place ? Advice(sheet, groups, place) : null);
        }

        if (rows.FirstOrDefault(entry => entry.Year.HasValue != rows[0].Year.HasValue) is { } odd)
        {
            throw odd.Row.Refuse($"it and row {rows[0].Row.Number} hold the same quantity, and only one of them has a year.");
        }

        // Stocks with different years repeat nothing.
        if (rows[0].Year is not null && groups.ByHeading is { } named)
        {
            throw sheet.Refuse(groups.Advice(named));
        }
    }

    private static string Advice(Sheet sheet, RowGroups groups, int place)
    {
        var advice = $"Here {groups.Advice(place)}";
        return AtAgeSeasons.IsSeason(sheet.Header.Headings[place].Text) ? $"{advice} {AtAgeSeasons.Rule}" : advice;
    }

    private static InputException RefuseRepeat(Sheet sheet, AtAgeEntry first, AtAgeEntry second, string? advice)
    {
        if (first.Row == second.Row)
        {
            var columns = $"{sheet.Header.Describe(first.Column.Index)} and {sheet.Header.Describe(second.Column.Index)}";
            return sheet.Refuse($"row {sheet.Header.Number}: {columns} are the same age or year. Give each once.");
        }

        var repeat = $"row {first.Row.Number} has that {(first.Year is null ? "age" : "year and age")} too.";
        if (second.Age.Noun == "row")
        {
            advice ??= "Give each once, with males in male_ columns and any years in a column named year.";
            return second.Age.Refuse($"{repeat} {advice}");
        }

        advice ??= "Give each once, and start each row with its year or its quantity.";
        return second.Row.Refuse($"{repeat} {advice}");
    }
}
