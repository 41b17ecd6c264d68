namespace Steepness.Scripting;

/// <summary>The rows that <c>--where</c> keeps: those that have, in each column that it names, one of the values that it gives.</summary>
internal sealed class RowFilter
{
    public const string Option = "--where", Any = "*";

    private readonly Header header;
    private readonly ILookup<int, string> valuesByColumn;
    private readonly List<string> notes = [];

    public RowFilter(Header header, IEnumerable<(string Column, string Value)> conditions)
    {
        this.header = header;
        valuesByColumn = conditions.ToLookup(
            condition => Locate(condition.Column, condition.Value),
            condition => condition.Value);
    }

    /// <summary>"stockid is "A"", for each column that leaves rows out.</summary>
    public IEnumerable<string> Descriptions => valuesByColumn.Where(values => !values.Contains(Any))
        .Select(values => $"{header.Typed(values.Key)} is {Words.List(values.Select(Words.Quote), "or")}");

    public IReadOnlyList<string> Notes => notes;

    /// <summary>Whether a cell is a value but for its case, or is the same number.</summary>
    public static bool IsLike(RawCell cell, string value) => cell.Text.Equals(value, StringComparison.OrdinalIgnoreCase)
        || (Words.TryParse(value, out var wanted) && Words.TryParse(cell.Text, out var number) && number == wanted);

    public bool Names(int column) => valuesByColumn.Contains(column);

    /// <summary>Applies the conditions in turn. A row that is out of line with the header is kept if any cell has the value.</summary>
    /// <exception cref="InputException">A value is in none of the rows that are left.</exception>
    public List<RawRow> Apply(List<RawRow> rows, Func<RawRow, bool> isMisaligned)
    {
        var applied = 0;
        foreach (var values in valuesByColumn.Where(values => !values.Contains(Any)))
        {
            RefuseSecondHeader(values.Key, rows);
            var kept = new HashSet<RawRow>(ReferenceEqualityComparer.Instance);
            foreach (var value in values)
            {
                var matches = Matcher(value, rows, values.Key);
                var found = rows.FindAll(row => matches(row[values.Key]));
                if (found.Count == 0)
                {
                    throw NoMatch(values.Key, value, rows, applied);
                }

                kept.UnionWith(found);
                kept.UnionWith(rows.Where(row => row.Cells.Any(matches) && isMisaligned(row)));
            }

            NoteBlanks(values.Key, rows, kept);
            rows = rows.FindAll(kept.Contains);
            applied++;
        }

        return rows;
    }

    /// <summary>The exact text where the column has it, so that "a" and "A", or areas 7.1 and 7.10, stay apart.</summary>
    private static Func<RawCell, bool> Matcher(string value, List<RawRow> rows, int column) =>
        rows.Exists(row => row[column].Text == value) ? cell => cell.Text == value : cell => IsLike(cell, value);

    /// <summary>Headings match whatever their punctuation, so "stock!=A" would otherwise keep the very rows that it means to drop.</summary>
    private int Locate(string column, string value)
    {
        var option = QuotedList.Option(Option, column, value);
        var endsInOperator = column.TrimEnd() is [.., '!' or '<' or '>' or '~'];
        if (endsInOperator && header.Headings.All(heading => heading.Text != column.Trim()))
        {
            throw new InputException(
                $"{option} makes a comparison, and {Option} takes only COLUMN=VALUE. Repeat it for each value to keep.");
        }

        return header.Locate(column, option);
    }

    /// <summary>Tables that were joined end to end may order their columns differently, and the filter would hide the second header.</summary>
    private void RefuseSecondHeader(int column, List<RawRow> rows)
    {
        var heading = header.Headings[column].Text;
        bool IsHeading(RawCell cell) => !cell.IsEmpty && header.Headings.Any(known => known.Text == cell.Text);
        bool HoldsHeading(RawRow row) => Array.Exists(row.Cells, cell => cell.Text == heading);
        bool IsHeader(RawRow row) => HoldsHeading(row) && row.Cells.Count(IsHeading) > 1 && !row.HasNumber;
        if (rows.Find(IsHeader) is { } second)
        {
            throw new InputException(
                $"row {second.Number} ({second.Quoted}) is a second header, with other columns than the one in row {header.Number}. " +
                "Save each table as a file of its own.");
        }
    }

    /// <summary>People leave a label blank to mean "as above".</summary>
    private void NoteBlanks(int column, List<RawRow> rows, HashSet<RawRow> kept)
    {
        var underKept = rows.Zip(rows.Skip(1)).Where(pair => kept.Contains(pair.First)).Select(pair => pair.Second);
        int[] blanks = [.. underKept.Where(row => !kept.Contains(row) && row[column].IsEmpty).Select(row => row.Number)];
        if (blanks.Length > 0)
        {
            notes.Add($"{Option} left out the rows where {Words.Quote(header.Typed(column))} is blank, such as row {blanks[0]}. " +
                "If a blank means the value above it, fill it in.");
        }
    }

    private InputException NoMatch(int column, string value, List<RawRow> rows, int applied)
    {
        string[] present = [.. rows.Select(row => row[column].Text).Distinct()];
        var among = applied == 0 ? "" : $" where {Words.List(Descriptions.Take(applied))}";
        var option = QuotedList.Option(Option, header.Typed(column), value);
        return new InputException(
            $"{option} matches no row{among}.{QuotedList.Nearest(value, present)} " +
            $"Column {Words.Quote(header.Headings[column].Text)} has {QuotedList.Of(present, 8)}.");
    }
}
