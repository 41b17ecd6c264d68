using System.Globalization;

namespace Steepness.Scripting;

/// <summary>A kept line of a report, as words.</summary>
internal sealed class ReportRow(long line, string text)
{
    /// <summary>
    /// No amount in an assessment is larger than this, and none that matters is smaller than its inverse.
    /// </summary>
    public const double Largest = 1e30;

    private string[]? words;

    public long Line => line;

    public string Text => text;

    public int Count => Cells.Length;

    public bool StartsWithNumber => char.IsAsciiDigit(text[0]);

    private string[] Cells => words ??= text.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);

    /// <summary>A word; empty past the last.</summary>
    public string this[int column] => column >= 0 && column < Count ? Cells[column] : "";

    /// <summary>The place of the first of some words that the line has, whatever its case; -1 if it has none.</summary>
    public int IndexOf(params string[] choices)
    {
        foreach (var choice in choices)
        {
            var index = Array.FindIndex(Cells, word => word.Equals(choice, StringComparison.OrdinalIgnoreCase));
            if (index >= 0)
            {
                return index;
            }
        }

        return -1;
    }

    /// <summary>
    /// A number; null where the report has _, NA or nan, or a value so large that it can only be an overflow.
    /// </summary>
    public double? Optional(int column) =>
        Words.TryParse(this[column], out var value) && Math.Abs(value) < Largest ? value : null;

    public double Number(int column, string name, Bounds bounds)
    {
        if (Optional(column) is { } value && bounds.Contains(value))
        {
            return value;
        }

        var rule = Optional(column) is null
            ? $"it must be a number, of a size below {Words.Exact(Largest)}."
            : bounds.Rule("");
        throw Fault($"{name} is {Shown(column)}; {rule}");
    }

    public int Integer(int column, string name, int lowest, int highest)
    {
        if (int.TryParse(this[column], NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var value)
            && value >= lowest && value <= highest)
        {
            return value;
        }

        throw Fault(
            $"{name} is {Shown(column)}; it must be a whole number from {Words.Exact(lowest)} to {Words.Exact(highest)}.");
    }

    public InputException Fault(string message) => new($"Line {Words.Count(line)}: {message}");

    private string Shown(int column) => this[column].Length == 0 ? "missing" : Words.Quote(this[column]);
}
