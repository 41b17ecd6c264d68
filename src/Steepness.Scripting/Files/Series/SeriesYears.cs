using System.Text.RegularExpressions;

namespace Steepness.Scripting;

/// <summary>Finds and reads the years of a series.</summary>
internal static partial class SeriesYears
{
    private const int FewestToJudge = 4, YearsToAnOddLabel = 4;

    private static readonly HashSet<string> SpawningWords = HeadingWords.Set(
        "brood broodyear broodyr spawn spawning spawner spawners cohort class yearclass yrclass yc birth");

    public static ColumnName Name { get; } =
        new("year", "yr", "years", "brood year", "spawning year", "year class", "cohort", "season", "tsyear");

    public static bool IsCalendarYear(double value) => double.IsInteger(value) && value is >= 1800 and < 2200;

    /// <summary>Whether whole numbers fill most of their range, as years do and amounts do not.</summary>
    public static bool AreDense(IReadOnlyCollection<double> values) => values.Max() - values.Min() < 2 * values.Distinct().Count();

    /// <summary>Whether a heading says that its years are those of spawning, so that each row's recruits are its spawners' own.</summary>
    public static bool IsYearClass(string heading) => HeadingWords.Of(heading).Any(SpawningWords.Contains);

    /// <summary>The column with a usual heading, or row names that are years, or null.</summary>
    public static SheetColumn? Named(Sheet sheet)
    {
        // FLR's season, beside its year, is a part of the year.
        SheetColumn[] others = [.. sheet.Candidates(Name).Where(column => Heading.KeyOf(column.Heading) != "season")];
        if (others is [var only] && sheet.Rows.Any(row => YearIn(row.Cells[only.Index].Text) is not null))
        {
            return sheet.Use(Name.Name, only);
        }

        var found = sheet.Find(Name);
        if (found is null && !sheet.IsChosen(Name) && sheet.RowNames is { } names && sheet.Rows.All(row => IsYearCell(row, names)))
        {
            return sheet.Use(Name.Name, names);
        }

        return found;
    }

    /// <summary>The unused column whose values are years, whatever its heading, or null. A year of spawning wins over a year of return.</summary>
    public static SheetColumn? ByValues(Sheet sheet, IReadOnlyList<SheetRow> rows)
    {
        SheetColumn[] found = [.. sheet.Columns.Where(column => !sheet.IsUsed(column) && HoldsYears(rows, column))];
        if (found.Length == 0 || sheet.IsChosen(Name))
        {
            return null;
        }

        return sheet.Use(Name.Name, found.FirstOrDefault(column => IsYearClass(column.Heading)) ?? found[0]);
    }

    public static int Read(SheetCell cell)
    {
        var text = cell.Text ?? "";
        var year = (IsStarred(text) ? YearIn(text) : FirstOfSeason(text)) ?? cell.Number();
        var isYear = double.IsInteger(year) && StockRecruitSeries.Years.Contains(year);
        return isYear ? (int)year : throw cell.Refuse("it must be a whole year.");
    }

    /// <summary>The calendar year that a cell names, as 1998, 1998*, 1998/99 or R's X1998 do, or null.</summary>
    public static int? YearIn(string text)
    {
        var bare = text.TrimEnd('*', ' ');
        var year = FirstOfSeason(bare) ?? (Words.TryParse(bare.TrimStart('X'), out var value) ? value : 0);
        return IsCalendarYear(year) ? (int)year : null;
    }

    /// <summary>Whether a year has a footnote's star, as reports give to one whose values are assumed or provisional.</summary>
    public static bool IsStarred(string text) => text.EndsWith('*') && YearIn(text) is not null;

    private static bool IsYearCell(SheetRow row, SheetColumn column) => row.Cells[column.Index].Glance is { } value && IsCalendarYear(value);

    private static bool HoldsYears(IReadOnlyList<SheetRow> rows, SheetColumn column)
    {
        // An odd label among years, such as "2020 (forecast)", is refused by its row. Without years, that row would be fitted.
        RawCell[] cells = [.. rows.Select(row => row.Cells[column.Index])];
        RawCell[] odd = [.. cells.Where(cell => YearIn(cell.Text) is null)];
        if (odd.Any(cell => cell.IsMissing || cell.LooksNumeric) || odd.Length * YearsToAnOddLabel > cells.Length)
        {
            return false;
        }

        double[] years = [.. cells.Select(cell => YearIn(cell.Text)).OfType<int>().Distinct().Select(year => (double)year)];
        var isCalledYear = Unit.Read(HeadingWords.Spaced(column.Heading)).Meaning.HasFlag(Meaning.Year);
        return years.Length >= FewestToJudge && (isCalledYear || AreDense(years));
    }

    /// <summary>A season such as 1998/99 goes by its first year.</summary>
    private static double? FirstOfSeason(string text)
    {
        var season = Season().Match(text);
        var isSeason = Words.TryParse(season.Groups["first"].Value, out var first)
            && Words.Exact(first + 1).EndsWith(season.Groups["next"].Value, StringComparison.Ordinal);
        return isSeason ? first : null;
    }

    [GeneratedRegex("^(?<first>[0-9]{4})[-/–](?<next>[0-9]{2}|[0-9]{4})$")]
    private static partial Regex Season();
}
