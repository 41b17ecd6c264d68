namespace Steepness.Scripting;

/// <summary>Refuses a table that holds several stocks, sexes, seasons or fleets, and names the column that divides them.</summary>
internal sealed class AtAgeDivisions(Sheet sheet, bool hasYears)
{
    private static readonly ColumnName Usual = new(
        "stock", "stock id", "stock code", "stock name", "fishstock", "stock key label", "species", "sex", "gender", "unit",
        "units", "season", "area", "region", "fleet", "scenario", "model", "run");

    private readonly SheetColumn[] spare = [.. sheet.Unused.Where(column => column.Index != sheet.RowNames?.Index)];
    private readonly Dictionary<(AtAgeSeries Series, int? Year, int Age), (SheetRow Row, SheetColumn Column)> seen = [];
    private readonly Dictionary<AtAgeSeries, (SheetRow Row, int? Year)> firsts = [];
    private SheetColumn[]? usualDividers;

    /// <summary>Such a column names no quantity, though its sexes may be M and F.</summary>
    public static bool IsUsualDivider(SheetColumn column) => Usual.UnitIn(new Heading(column.Heading)) is "";

    /// <summary>Takes note of a value, and refuses it if it belongs to another table than those before it.</summary>
    public void Add(AtAgeSeries series, int? year, AgePlace age, SheetRow row, SheetColumn column)
    {
        if (!seen.TryAdd((series, year, age.Years), (row, column)))
        {
            throw RefuseRepeat(seen[(series, year, age.Years)], age, row, column);
        }

        firsts.TryAdd(series, (row, year));
        var first = firsts[series];
        if (first.Year is null != year is null)
        {
            throw row.Refuse($"it and row {first.Row.Number} hold the same quantity, and only one of them has a year.");
        }

        usualDividers ??= [.. spare.Where(IsUsualDivider)];
        foreach (var divider in usualDividers)
        {
            // A column "stock" of numbers is more likely their abundance, and a name may stand in the first row alone.
            if (first.Row.Label(divider) is { } one && row.Label(divider) is { } other && one != other && !TypedNumber.Read(one).IsNumber)
            {
                throw sheet.Refuse(Advice(divider));
            }
        }
    }

    private InputException RefuseRepeat((SheetRow Row, SheetColumn Column) earlier, AgePlace age, SheetRow row, SheetColumn column)
    {
        if (earlier.Row == row)
        {
            return sheet.Refuse(
                $"row {sheet.Header.Number}: {sheet.Header.Describe(earlier.Column.Index)} and {sheet.Header.Describe(column.Index)} " +
                "are the same age or year. Give each once.");
        }

        var repeat = $"row {earlier.Row.Number} has that {(hasYears ? "year and age" : "age")} too.";
        var apart = age.Noun == "row"
            ? "with males in male_ columns and any years in a column named year"
            : "and start each row with its year or its quantity";
        var divider = spare.Where(other => earlier.Row.Label(other) != row.Label(other)).MinBy(other => Values(other).Length);
        var advice = divider is not null && Values(divider).Length < sheet.Rows.Count
            ? Advice(divider)
            : $"Give each once, {apart}.";
        return age.Noun == "row" ? age.Refuse($"{repeat} {advice}") : row.Refuse($"{repeat} {advice}");
    }

    private string Advice(SheetColumn divider)
    {
        var values = Values(divider);
        var option = QuotedList.Option(RowFilter.Option, sheet.Header.Typed(divider.Index), values.FirstOrDefault() ?? "");
        return $"Column {Words.Quote(divider.Heading)} divides the table into {QuotedList.Of(values)}. Choose one, as with {option}.";
    }

    private string[] Values(SheetColumn column) => [.. sheet.Rows.Select(row => row.Label(column)).OfType<string>().Distinct()];
}
