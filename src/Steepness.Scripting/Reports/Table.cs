using System.Globalization;

namespace Steepness.Scripting;

/// <summary>A column: its key in frames, CSV and JSON, and its heading for people.</summary>
internal sealed record Column(string Key, string Heading, int Digits = 4)
{
    public static implicit operator Column((string Key, string Heading) column) => new(column.Key, column.Heading);
}

/// <summary>A table's cells as text, with the reasons for any that have no value.</summary>
internal sealed record ReadableTable(string[] Headings, bool[] IsNumeric, string[][] Rows, string[] Footnotes);

/// <summary>Rows of cells. A cell is text, a number, a flag, an outcome of one of those, or null for a blank.</summary>
internal sealed record Table(string Title, IReadOnlyList<Column> Columns, IEnumerable<object?[]> Rows)
{
    /// <summary>A line under the table.</summary>
    public string? Note { get; init; }

    /// <summary>The number of rows, where they are made as they are read and may be very many.</summary>
    public int? Length { get; init; }

    private bool HasNoOutcomes { get; init; }

    /// <summary>A simulation's draws, which hold no outcomes. They may be millions, and slow to make, so they are read only once.</summary>
    public static Table OfDraws(IReadOnlyList<Column> columns, int count, IEnumerable<object?[]> rows) =>
        new("Draws", columns, rows) { Length = count, HasNoOutcomes = true };

    /// <summary>A two-column table of named values.</summary>
    public static Table OfValues(string title, params IEnumerable<(string Name, object? Value)> values)
    {
        var rows = values.Where(v => v.Value is not null).Select(v => new[] { v.Name, v.Value });
        return new Table(title, [("quantity", "Quantity"), ("value", "Value")], [.. rows]);
    }

    /// <summary>Values side by side under their keys, for CSV and frames.</summary>
    public static Table OneRow(string title, IEnumerable<(string Key, object? Value)> values) =>
        new(title, [.. values.Select(v => new Column(v.Key, v.Key))], [[.. values.Select(v => v.Value)]]);

    public static object? Unwrap(object? cell) => cell is IOutcome outcome ? outcome.Boxed : cell;

    /// <summary>The reasons, joined, for the cells that have no value; null if all have one.</summary>
    public static string? Reason(IEnumerable<object?> cells)
    {
        List<string>? reasons = null;
        foreach (var cell in cells)
        {
            if (cell is IOutcome { Reason: { Length: > 0 } reason })
            {
                reasons ??= [];
                reasons.Add(reason);
            }
        }

        return reasons is null ? null : string.Join("; ", reasons.Distinct());
    }

    public static string CellText(object? cell, int digits = 4) => cell switch
    {
        null => "",
        IOutcome outcome => outcome.Boxed is { } value ? CellText(value, digits) : "none",
        double number => Words.Number(number, digits),
        bool flag => flag ? "yes" : "no",
        Recruitment form => form.Name,
        Enum choice => choice.ToString().ToLowerInvariant(),
        IEnumerable<double> numbers => string.Join(", ", numbers.Select(number => Words.Number(number, digits))),
        IEnumerable<string> names => string.Join(", ", names),
        _ => Convert.ToString(cell, CultureInfo.InvariantCulture) ?? "",
    };

    /// <summary>The table with a last column, "reason", where any row has a cell with no value.</summary>
    public Table WithReasons()
    {
        if (HasNoOutcomes || Rows.All(row => Reason(row) is null))
        {
            return this;
        }

        static object?[] WithReason(object?[] row) => [.. row, Reason(row)];
        return this with { Columns = [.. Columns, ("reason", "Reason")], Rows = Rows.Select(WithReason) };
    }

    public ReadableTable ForReading()
    {
        object?[][] rows = [.. Rows];
        var reasons = rows.Where(row => Reason(row) is not null).GroupBy(Reason)
            .Select(group => $"{Words.List(group.Select(row => CellText(row[0])).Distinct())}: none, because {group.Key}.");
        return new ReadableTable(
            [.. Columns.Select(column => column.Heading)],
            [.. Columns.Select((_, i) => rows.Any(row => Unwrap(row[i]) is double or int or long or Estimate))],
            [.. rows.Select(row => row.Select((cell, i) => CellText(cell, Columns[i].Digits)).ToArray())],
            [.. Note is null ? reasons : reasons.Append(Note)]);
    }
}
