using System.Diagnostics;
using BenchmarkDotNet.Columns;

namespace Steepness.Benchmarks;

/// <summary>The greatest resident memory of the processes that a benchmark starts.</summary>
internal static class PeakMemoryColumn
{
    private const int MillisecondsBetweenLooks = 25;

    private static readonly Dictionary<string, long> Peaks = [];

    public static IColumn Column { get; } = new TagColumn("Peak memory", name => Peaks.TryGetValue(name, out var bytes) ? $"{bytes >> 20} MB" : "");

    /// <summary>The system keeps the peak, but only while the process lives.</summary>
    public static void WatchUntilExit(string benchmark, Process process)
    {
        while (!process.WaitForExit(MillisecondsBetweenLooks))
        {
            try
            {
                process.Refresh();
                Peaks[benchmark] = Math.Max(Peaks.GetValueOrDefault(benchmark), process.PeakWorkingSet64);
            }
            catch (InvalidOperationException)
            {
                // It ended between the two calls.
            }
        }
    }
}
