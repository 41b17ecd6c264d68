namespace Steepness.Scripting;

/// <summary>
/// Drops, while a large file is read, the rows that <c>--where</c> cannot keep, so that a million rows are never held at once.
/// It errs towards keeping; <see cref="RowFilter"/> has the last word.
/// </summary>
internal sealed class RowSieve
{
    private const int MostExamples = 20_000;

    private readonly List<Condition> conditions = [];
    private readonly int width;

    private RowSieve(RawRow headerRow, bool hasFixedPlaces, TableReading reading)
    {
        width = hasFixedPlaces ? headerRow.Cells.Length : -1;
        var header = new Header(headerRow, headerRow.Cells.Length);
        var valuesByPlace = reading.Conditions.GroupBy(
            condition => header.TryLocate(condition.Column), condition => condition.Value);
        foreach (var given in valuesByPlace)
        {
            if (given.Key is { } place && !given.Contains(RowFilter.Any))
            {
                conditions.Add(new Condition(place, headerRow[place].Text, [.. given]));
            }
        }
    }

    /// <summary>The rows down to the one under the header, and those that may meet the conditions.</summary>
    public static IEnumerable<RawRow> Sift(
        IEnumerable<RawRow> rows, char? separator, IReadOnlyCollection<ColumnName> sought, TableReading reading)
    {
        using var rest = rows.Where(row => !row.IsEmpty).GetEnumerator();
        var top = new List<RawRow>();
        while (top.Count < Grid.MostRowsAboveHeader && rest.MoveNext())
        {
            top.Add(rest.Current);
        }

        if (top.Count == 0)
        {
            yield break;
        }

        var header = Grid.FindHeader(top, sought).Index;
        var sieve = new RowSieve(top[header], hasFixedPlaces: separator != ' ', reading);
        foreach (var row in top.Take(header + 2).Concat(sieve.Keep(top.Skip(header + 2).Concat(Remaining(rest)))))
        {
            yield return row;
        }
    }

    private static IEnumerable<RawRow> Remaining(IEnumerator<RawRow> rows)
    {
        while (rows.MoveNext())
        {
            yield return rows.Current;
        }
    }

    /// <summary>Where a value is never met, one row for each label follows, from which the refusal lists what there is.</summary>
    private IEnumerable<RawRow> Keep(IEnumerable<RawRow> rows)
    {
        var examples = new Dictionary<string, RawRow>();
        var unmet = conditions.SelectMany(condition => condition.Values, (condition, value) => (condition, value)).ToList();
        foreach (var row in rows)
        {
            if (conditions.TrueForAll(condition => Array.Exists(condition.Values, value => Has(row, condition.Place, value))))
            {
                unmet.RemoveAll(wanted => Has(row, wanted.condition.Place, wanted.value));
                yield return row;
            }
            else if (conditions.Exists(condition => Array.Exists(row.Cells, cell => cell.Text == condition.Heading && cell.Text.Length > 0)))
            {
                // A later header may put the columns in another order.
                yield return row;
            }
            else if (unmet.Count > 0 && examples.Count < MostExamples)
            {
                // R's row names, with no heading, move every label one place on.
                var shift = row.Cells.Length == width + 1 ? 1 : 0;
                examples.TryAdd(string.Join('\n', conditions.Select(condition => row[condition.Place + shift].Text)), row);
            }
        }

        foreach (var example in examples.Values.Where(_ => unmet.Count > 0))
        {
            yield return example;
        }
    }

    private bool Has(RawRow row, int place, string value)
    {
        var isInLine = row.Cells.Length == width || value.Length == 0;
        return isInLine ? RowFilter.IsLike(row[place], value) : Array.Exists(row.Cells, cell => RowFilter.IsLike(cell, value));
    }

    private sealed record Condition(int Place, string Heading, string[] Values);
}
