using System.Runtime.CompilerServices;

namespace Steepness;

/// <summary>Puts values in ascending order, and looks them up.</summary>
internal static class Ascending
{
    private const int FewestInBins = 2000, MostInBins = 1 << 20, ValuesPerBin = 8;

    /// <summary>Deals the values into even bins and sorts each, which is quicker while they fit in the cache.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Sort(Span<double> values)
    {
        var least = double.PositiveInfinity;
        var greatest = double.NegativeInfinity;
        foreach (var value in values)
        {
            least = Math.Min(least, value);
            greatest = Math.Max(greatest, value);
        }

        var bins = values.Length / ValuesPerBin;
        var scale = (bins - 1) / (greatest - least);
        if (values.Length is < FewestInBins or > MostInBins || !double.IsNormal(scale))
        {
            values.Sort();
            return;
        }

        var ends = new int[bins];
        foreach (var value in values)
        {
            ends[(int)((value - least) * scale)]++;
        }

        var nextFree = new int[bins];
        for (var bin = 1; bin < bins; bin++)
        {
            nextFree[bin] = ends[bin - 1];
            ends[bin] += ends[bin - 1];
        }

        var start = 0;
        for (var bin = 0; bin < bins; bin++)
        {
            // Each swap puts one value in its own bin.
            while (nextFree[bin] < ends[bin])
            {
                var value = values[nextFree[bin]];
                var home = (int)((value - least) * scale);
                values[nextFree[bin]] = values[nextFree[home]];
                values[nextFree[home]++] = value;
            }

            values[start..ends[bin]].Sort();
            start = ends[bin];
        }
    }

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
