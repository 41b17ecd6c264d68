namespace Steepness.Scripting;

/// <summary>Chooses what to show where there is no room for all.</summary>
internal static class Spacing
{
    /// <summary>At most so many of the positions from 0 to <paramref name="count"/> − 1, evenly spread, with both ends.</summary>
    public static int[] Evenly(int count, int most)
    {
        if (count <= most)
        {
            return [.. Enumerable.Range(0, count)];
        }

        return [.. Enumerable.Range(0, most).Select(step => (int)Math.Round(step * (count - 1.0) / (most - 1)))];
    }
}
