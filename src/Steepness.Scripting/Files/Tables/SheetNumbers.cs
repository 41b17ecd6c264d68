namespace Steepness.Scripting;

/// <summary>Settles whether "1,234" is a little over one or over a thousand, from the other numbers in its column or else in the file.</summary>
internal sealed class SheetNumbers(IReadOnlyList<RawRow> rows, char? separator)
{
    private readonly Dictionary<int, DecimalMarks> marksByColumn = [];
    private readonly SortedDictionary<int, string> notes = [];
    private DecimalMarks? marksOfFile;

    public IEnumerable<string> Notes => notes.Values;

    /// <summary>The value of an ambiguous number, or null where nothing settles it.</summary>
    public double? Settle(string text, SheetColumn column)
    {
        var number = TypedNumber.Read(text);
        var own = MarksOf(column.Index);
        var marks = own != DecimalMarks.None ? own : MarksOfFile();

        // Whatever writes commas between cells writes points in numbers, unless the file shows otherwise.
        if (separator == ',' && text.Contains('.'))
        {
            if (!marks.HasFlag(DecimalMarks.Comma))
            {
                return number.WithPoint;
            }

            marks = own;
        }

        var value = marks switch { DecimalMarks.Point => number.WithPoint, DecimalMarks.Comma => number.WithComma, _ => null };
        if (value is { } settled && (own == DecimalMarks.None || text.Contains(marks == DecimalMarks.Point ? ',' : '.')))
        {
            var mark = marks == DecimalMarks.Point ? "point" : "comma";
            var note = $"In column {Words.Quote(column.Heading)}, {Words.Quote(text)} was read as {Words.Exact(settled)}, " +
                $"because other numbers in the file have a decimal {mark}.";
            notes.TryAdd(column.Index, note);
        }

        return value;
    }

    private DecimalMarks MarksOfFile() => marksOfFile ??= Enumerable
        .Range(0, rows.Max(row => row.Cells.Length))
        .Aggregate(DecimalMarks.None, (all, column) => all | MarksOf(column));

    private DecimalMarks MarksOf(int column) => marksByColumn.TryGetValue(column, out var known) ? known : marksByColumn[column] =
        rows.Select(row => row[column]).Where(cell => cell.Number is null && cell.Text.AsSpan().ContainsAny('.', ','))
            .Aggregate(DecimalMarks.None, (marks, cell) => marks | TypedNumber.Read(cell.Text).Shows);
}
