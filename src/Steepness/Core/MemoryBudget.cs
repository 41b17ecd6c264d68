namespace Steepness;

/// <summary>Refuses work that would not fit in memory before it starts. The limit is the machine's, or its container's.</summary>
internal static class MemoryBudget
{
    private const long Megabyte = 1 << 20;

    /// <summary>Smaller needs are not worth a question to the collector.</summary>
    private const long Slight = 16 * Megabyte;

    /// <summary>Room for short-lived objects, which no estimate counts.</summary>
    private const long Spare = 32 * Megabyte;

    /// <summary>What to tell a user whose work ran out of memory although no estimate refused it.</summary>
    public static string Exhausted =>
        $"The work ran out of memory, of which this process may use {Size(Limit)}. Use fewer draws or rows, or a machine with more memory.";

    private static long Limit => GC.GetGCMemoryInfo().TotalAvailableMemoryBytes;

    /// <param name="bytes">The most that the work will hold at once.</param>
    /// <param name="work">What needs it, such as "A prior of 20,000,000 draws".</param>
    /// <param name="advice">A sentence on how to need less.</param>
    /// <exception cref="InputException">That much is not free.</exception>
    public static void Require(long bytes, string work, string advice)
    {
        // Garbage counts as used until it is collected, which is slow enough to try second.
        if (bytes < Slight || bytes <= Free(collect: false))
        {
            return;
        }

        var free = Free(collect: true);
        if (bytes > free)
        {
            throw new InputException(
                $"{work} needs about {Size(bytes)} of memory, and {Size(free)} is free of the {Size(Limit)} that this process may use. {advice}");
        }
    }

    private static long Free(bool collect) => Math.Max(0, Limit - Spare - GC.GetTotalMemory(collect));

    private static string Size(long bytes)
    {
        var megabytes = bytes / Megabyte;
        return megabytes < 1000 ? $"{Words.Count(megabytes)} MB" : $"{Words.Number(megabytes / 1024.0, 3)} GB";
    }
}
