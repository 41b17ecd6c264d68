using System.Globalization;
using System.Text;
using Deedle;

namespace Steepness.Scripting;

/// <summary>A frame as the bytes of a CSV file with every digit, so that it is read like any table and a saved result can hold it.</summary>
internal sealed class FrameText : IFrameOperation<string>
{
    public static byte[] Of(IFrame frame) => Encoding.UTF8.GetBytes(frame.Apply(new FrameText()));

    /// <summary>The row keys come first with no heading, as R writes them.</summary>
    public string Invoke<TRow, TColumn>(Frame<TRow, TColumn> frame)
    {
        ISeries<TRow>[] columns = [.. frame.ColumnKeys.Select(key => (ISeries<TRow>)frame.Columns[key])];
        var rows = frame.RowKeys.Select(key => Line(key, columns.Select(column => column.TryGetObject(key).ValueOrDefault)));
        return string.Join('\n', rows.Prepend(Line("", frame.ColumnKeys.Cast<object?>())));
    }

    private static string Line(object? key, IEnumerable<object?> cells) => string.Join(',', cells.Prepend(key).Select(Cell));

    private static string Cell(object? cell) => cell is double number
        ? Words.Exact(number)
        : $"\"{Convert.ToString(cell, CultureInfo.InvariantCulture)?.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";
}
