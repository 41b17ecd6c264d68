using System.Reflection;
using Deedle;

namespace Steepness.Scripting;

/// <summary>A Deedle frame or series as a compact table, with its middle rows and last columns cut when it is long or wide.</summary>
internal sealed class FramePreview : IFrameOperation<Table>
{
    private const int MostRows = 30, RowsAtEachEnd = 10, MostColumns = 20, MostCharacters = 200;

    public static Table Of(IFrame frame) => frame.Apply(new FramePreview());

    /// <summary>Previews a <c>Series&lt;K, V&gt;</c> whose types are known only when the cell runs.</summary>
    public static Table OfSeries(object series)
    {
        var keyType = series.GetType().GetInterface(typeof(ISeries<>).Name)!.GetGenericArguments();
        var method = typeof(FramePreview).GetMethod(nameof(OfTypedSeries), BindingFlags.NonPublic | BindingFlags.Static)!;
        return (Table)method.MakeGenericMethod(keyType).Invoke(null, [series])!;
    }

    public Table Invoke<TRow, TColumn>(Frame<TRow, TColumn> frame)
    {
        TColumn[] keys = [.. frame.ColumnKeys.Take(MostColumns)];
        var size = $"{Words.Count(frame.RowCount)} rows × {Words.Count(frame.ColumnCount)} columns";
        var columns = keys.Select(key => (Table.CellText(key), (ISeries<TRow>)frame.Columns[key]));
        return Preview(frame.RowIndex.Keys, [.. columns], size, columnsCut: frame.ColumnCount > MostColumns);
    }

    private static Table OfTypedSeries<TKey>(ISeries<TKey> series) =>
        Preview(series.Index.Keys, [("Value", series)], $"{Words.Count(series.Index.KeyCount)} values", columnsCut: false);

    private static Table Preview<TKey>(
        IReadOnlyList<TKey> keys, (string Name, ISeries<TKey> Values)[] columns, string size, bool columnsCut)
    {
        static object? Cell(ISeries<TKey> values, TKey key) =>
            values.TryGetObject(key) is { HasValue: true } cell ? Short(cell.Value) : "–";

        object?[] Row(TKey key) => [Short(key), .. columns.Select(column => Cell(column.Values, key))];

        var rowsCut = keys.Count > MostRows;
        object?[] gap = [.. Enumerable.Repeat("…", columns.Length + 1)];
        IEnumerable<object?[]> rows = rowsCut
            ? [.. keys.Take(RowsAtEachEnd).Select(Row), gap, .. keys.TakeLast(RowsAtEachEnd).Select(Row)]
            : keys.Select(Row);
        return new Table("", [("", ""), .. columns.Select(column => new Column(column.Name, column.Name))], rows)
        {
            Note = rowsCut || columnsCut ? $"{size}, of which some are not shown." : null,
        };
    }

    private static object? Short(object? cell)
    {
        if (cell is double or int or long)
        {
            return cell;
        }

        var text = Table.CellText(cell);
        return text.Length > MostCharacters ? text[..MostCharacters] + "…" : text;
    }
}
