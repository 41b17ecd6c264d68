using System.Runtime.ExceptionServices;

namespace Steepness;

/// <summary>Shares numbered blocks of work among threads. A block's result must not depend on which thread takes it.</summary>
internal static class Workers
{
    public static int Count(int? threads) =>
        threads is { } given ? Bounds.Between(1, 1024).Check("threads", given) : Environment.ProcessorCount;

    /// <summary>How many threads really work. Many more than there are cores would only take memory.</summary>
    public static int Busy(int threads) => Math.Min(threads, Math.Max(8, Environment.ProcessorCount));

    /// <param name="blocks">How many blocks there are.</param>
    /// <param name="threads">How many threads may work.</param>
    /// <param name="workerFor">Gives a thread, by its number, the action to run on each block it takes.</param>
    public static void Run(int blocks, int threads, Func<int, Action<int>> workerFor)
    {
        var taken = -1;
        ExceptionDispatchInfo? failure = null;
        Parallel.For(0, Math.Min(Busy(threads), blocks), thread =>
        {
            try
            {
                var work = workerFor(thread);
                var block = Interlocked.Increment(ref taken);
                while (block < blocks && failure is null)
                {
                    work(block);
                    block = Interlocked.Increment(ref taken);
                }
            }
            catch (Exception error)
            {
                // Parallel.For would wrap it, and users would lose its message.
                failure ??= ExceptionDispatchInfo.Capture(error);
            }
        });
        failure?.Throw();
    }
}
