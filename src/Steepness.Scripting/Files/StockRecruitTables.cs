using System.Text.RegularExpressions;
using Deedle;

namespace Steepness.Scripting;

/// <summary>Reads stock-recruit series from tables with the columns year (optional), ssb and recruits.</summary>
public static partial class StockRecruitTables
{
    private static readonly ColumnName Year = new("year", "yr", "years", "brood year", "spawning year", "year class", "cohort", "season");

    private static readonly ColumnName Spawners = new(
        "ssb", "spawners", "stock", "spawning biomass", "spawning stock biomass", "spawning stock", "spawning output", "spawn bio", "stock size",
        "spawner", "adults", "escapement", "sb", "s");

    private static readonly ColumnName Recruits = new("recruits", "rec", "recruitment", "recruit", "recr", "returns", "r");

    /// <summary>Loads a series from a CSV, text or Excel file.</summary>
    /// <param name="path">The file.</param>
    /// <param name="spawners">The heading of the spawners' column, where it is not a usual one.</param>
    /// <param name="recruits">The heading of the recruits' column, where it is not a usual one.</param>
    /// <param name="worksheet">The worksheet, where an Excel file has several tables.</param>
    public static StockRecruitSeries Load(string path, string? spawners = null, string? recruits = null, string? worksheet = null) =>
        Read(expected => Sheet.Load(path, expected, worksheet), spawners, recruits);

    /// <summary>A frame as a series. Its years may be a column or its row keys.</summary>
    /// <param name="frame">The frame.</param>
    /// <param name="spawners">The key of the spawners' column, where it is not a usual one.</param>
    /// <param name="recruits">The key of the recruits' column, where it is not a usual one.</param>
    public static StockRecruitSeries From(IFrame frame, string? spawners = null, string? recruits = null) =>
        Read(expected => Sheet.Load(frame, expected), spawners, recruits);

    /// <summary>A series as a CSV file with every digit, so that a saved result can hold it.</summary>
    internal static byte[] ToBytes(StockRecruitSeries series) => FrameText.Of(Frames.Of(new Table(
        "",
        [(series.HasYears ? Year.Name : "", ""), (Spawners.Name, ""), (Recruits.Name, "")],
        series.Rows.Select(row => new object?[] { series.HasYears ? row.Year : null, row.Spawners, row.Recruits }))));

    internal static StockRecruitSeries Read(Func<ColumnName[], Sheet> load, string? spawnersHeading, string? recruitsHeading, (int From, int To)? period = null)
    {
        ColumnName spawnersName = spawnersHeading is null ? Spawners : new(spawnersHeading), recruitsName = recruitsHeading is null ? Recruits : new(recruitsHeading);
        var sheet = load([Year, spawnersName, recruitsName]);
        SheetColumn spawners = Amounts(sheet, spawnersName, "--spawners"), recruits = Amounts(sheet, recruitsName, "--recruits");
        if (spawners.Index == recruits.Index)
        {
            throw sheet.Refuse($"column {Words.Quote(spawners.Heading)} cannot be both the spawners and the recruits.");
        }

        var years = sheet.Find(Year) ?? YearsInRowNames(sheet);
        StockRecruitSeries.Observation[] rows =
        [
            .. sheet.Rows.Select(row => new StockRecruitSeries.Observation(
                row.Number,
                years is null ? row.Number : ReadYear(row[years]),
                row[spawners].OptionalNumber(StockRecruitSeries.Amounts),
                row[recruits].OptionalNumber(StockRecruitSeries.Amounts))),
        ];
        return new StockRecruitSeries(sheet.Name, rows.Where(row => period is not var (from, to) || (row.Year >= from && row.Year <= to)), years is not null, sheet.Notes)
        {
            Headings = (spawners.Heading, recruits.Heading),
            ColumnsRead = sheet.ColumnsRead,
        };
    }

    private static SheetColumn Amounts(Sheet sheet, ColumnName name, string option)
    {
        SheetColumn column;
        try
        {
            column = sheet.Require(name);
        }
        catch (InputException refusal)
        {
            throw new InputException($"{refusal.Message} {option} HEADING chooses the column.", refusal);
        }

        return (Unit.Read(column.Unit).Meaning & (Meaning.Logarithm | Meaning.Deviation | Meaning.Ratio)) != Meaning.None
            ? throw sheet.Refuse($"column {Words.Quote(column.Heading)} holds logarithms, deviations or recruits per spawner; give the amounts themselves.")
            : column;
    }

    private static SheetColumn? YearsInRowNames(Sheet sheet) =>
        sheet.RowNames is { } names && sheet.Rows.All(row => CalendarYear().IsMatch(row[names].Text ?? "")) ? names : null;

    /// <summary>A season such as 1998/99 goes by its first year.</summary>
    private static int ReadYear(SheetCell cell)
    {
        var season = Season().Match(cell.Text ?? "");
        var year = Words.TryParse(season.Groups["first"].Value, out var first) && Words.Exact(first + 1).EndsWith(season.Groups["next"].Value, StringComparison.Ordinal)
            ? first
            : cell.Number();
        return double.IsInteger(year) && StockRecruitSeries.Years.Contains(year) ? (int)year : throw cell.Refuse("it must be a whole year.");
    }

    [GeneratedRegex("^(1[89]|2[01])[0-9]{2}$")]
    private static partial Regex CalendarYear();

    [GeneratedRegex("^(?<first>[0-9]{4})[-/–](?<next>[0-9]{2}|[0-9]{4})$")]
    private static partial Regex Season();
}
