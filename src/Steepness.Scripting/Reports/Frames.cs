using System.Globalization;
using System.Reflection;
using Deedle;

namespace Steepness.Scripting;

/// <summary>Makes Deedle frames. Outcomes with no value become missing values.</summary>
public static class Frames
{
    /// <summary>The cell as an object, and its share of the indexes that Deedle builds.</summary>
    private const int BytesPerCell = 100;

    /// <summary>A frame with a row for each item and a column for each of its properties, such as those of <c>new { cv, median }</c>.</summary>
    /// <exception cref="InputException">The items are given as objects, and are not all of one type.</exception>
    public static Frame<int, string> Of<T>(IEnumerable<T> items)
    {
        T[] rows = [.. items];
        var type = typeof(T) == typeof(object) ? SharedType(rows) : typeof(T);
        var properties = type.GetProperties(BindingFlags.Public | BindingFlags.Instance)
            .Where(p => p.GetIndexParameters().Length == 0)
            .ToArray();
        Column[] columns = [.. properties.Select(p => new Column(p.Name, p.Name))];
        return Of(new Table("", columns, [.. rows.Select(row => properties.Select(p => p.GetValue(row)).ToArray())]));
    }

    internal static Frame<int, string> Of(Table table)
    {
        var length = table.Length ?? 0;
        MemoryBudget.Require(
            (long)length * (table.Columns.Count + 1) * BytesPerCell,
            $"A frame of {Words.Count(length)} rows",
            "Use fewer, or save the result as CSV, which needs far less.");
        object?[][] rows = [.. table.Rows];
        var frame = Frame.FromRowKeys(Enumerable.Range(0, rows.Length));
        for (var i = 0; i < table.Columns.Count; i++)
        {
            var values = rows.Select(row => Table.Unwrap(row[i]));
            object?[] cells = [.. values.Select(value => value is Estimate estimate ? estimate.Value : value)];
            frame.AddColumn(table.Columns[i].Key, ToSeries(cells));
        }

        return frame;
    }

    /// <summary>A function or a list can hold rows of an anonymous type only as objects.</summary>
    private static Type SharedType<T>(T[] rows)
    {
        Type?[] types = [.. rows.Select(row => row?.GetType()).Distinct()];
        if (types.Length > 1 || types.Contains(null))
        {
            throw new InputException("Every row of a frame must have the same columns, in the same order and of the same types.");
        }

        return types.FirstOrDefault() ?? typeof(object);
    }

    private static ISeries<int> ToSeries(object?[] cells)
    {
        var filled = cells.Index().Where(cell => cell.Item is not null);
        Series<int, T> Typed<T>(Func<object, T> convert) =>
            new(filled.Select(cell => KeyValuePair.Create(cell.Index, convert(cell.Item!))));

        if (cells.All(cell => cell is int))
        {
            return Typed(cell => (int)cell);
        }

        if (cells.All(cell => cell is null or double or int or long))
        {
            return Typed(cell => Convert.ToDouble(cell, CultureInfo.InvariantCulture));
        }

        return cells.All(cell => cell is null or bool) ? Typed(cell => (bool)cell) : Typed(cell => Table.CellText(cell));
    }
}
