namespace Steepness;

/// <summary>Look-ups in ascending values.</summary>
internal static class Ascending
{
    /// <summary>How many of the values are at or below one.</summary>
    public static int CountUpTo(ReadOnlySpan<double> ascending, double value)
    {
        var low = 0;
        var high = ascending.Length;
        while (low < high)
        {
            var middle = (low + high) / 2;
            if (ascending[middle] <= value)
            {
                low = middle + 1;
            }
            else
            {
                high = middle;
            }
        }

        return low;
    }

    /// <summary>The first of the two neighbours that hold a value between them; the nearest pair for a value outside.</summary>
    public static int Cell(ReadOnlySpan<double> ascending, double value) => Math.Clamp(CountUpTo(ascending, value) - 1, 0, ascending.Length - 2);
}
