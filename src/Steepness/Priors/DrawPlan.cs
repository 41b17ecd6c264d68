using System.Numerics;
using System.Runtime.Intrinsics;

namespace Steepness;

internal enum LaneWidth
{
    Scalar,
    Native,
    Wide,
}

/// <summary>A simulation written for any lane type, so that <see cref="DrawPlan"/> can choose the widest.</summary>
internal interface ISimulation<out TResult>
{
    TResult Run<T>(DrawPlan plan)
        where T : unmanaged, ILanes<T>;
}

/// <summary>Works on the pack of draws that starts at <paramref name="firstDraw"/>. Only the first <paramref name="lanes"/> of them are wanted.</summary>
internal delegate void PackAction(int firstDraw, int lanes);

/// <summary>How many populations to draw, from which seed, and on what share of the machine.</summary>
internal sealed record DrawPlan
{
    public const int DefaultDraws = 125_000, FewestDraws = 10, MostDraws = 20_000_000;

    /// <summary>A thread takes this many consecutive draws, and works through them in order.</summary>
    public const int BlockSize = 256;

    public DrawPlan(int draws, long seed, int? threads, int fewestDraws = FewestDraws) =>
        (Draws, Seed, Threads) = (Bounds.Between(fewestDraws, MostDraws).Check("draws", draws), seed, Workers.Count(threads));

    public static DrawPlan Default { get; } = new(DefaultDraws, seed: 1, threads: null);

    public int Draws { get; }

    public long Seed { get; }

    public int Threads { get; }

    public LaneWidth Width { get; init; } =
        Vector512.IsHardwareAccelerated ? LaneWidth.Wide : Vector.IsHardwareAccelerated ? LaneWidth.Native : LaneWidth.Scalar;

    /// <summary>What a result must record. The threads and the width do not change its numbers.</summary>
    public IEnumerable<(string Name, object? Value)> Settings => [("draws", Draws), ("seed", Seed)];

    /// <exception cref="InputException">The draws would not fit in memory.</exception>
    public void RequireMemory(int bytesPerDraw) =>
        MemoryBudget.Require((long)Draws * bytesPerDraw, $"Keeping {Words.Count(Draws)} draws", "Use fewer draws.");

    public TResult Run<TResult>(ISimulation<TResult> simulation) => Width switch
    {
        LaneWidth.Wide => simulation.Run<WideLanes>(this),
        LaneWidth.Native => simulation.Run<NativeLanes>(this),
        _ => simulation.Run<Scalar>(this),
    };

    /// <summary>Makes one worker a thread, and returns a way to run them over a range of draws, in blocks.</summary>
    /// <param name="task">What to call the work in progress reports.</param>
    /// <param name="createWorker">Builds one thread's state and returns its action.</param>
    public Action<Range> Prepare<T>(string task, Func<PackAction> createWorker)
        where T : unmanaged, ILanes<T>
    {
        var workers = new PackAction?[Workers.Busy(Threads)];
        var before = GC.GetAllocatedBytesForCurrentThread();
        workers[0] = createWorker();

        // With many fish a draw, a worker holds tens of megabytes, and as much again in the buffers that it makes later.
        var bytesEach = 2 * (GC.GetAllocatedBytesForCurrentThread() - before);
        MemoryBudget.Require(bytesEach * (workers.Length - 1), $"Simulating on {workers.Length} threads", "Use fewer threads.");
        return range =>
        {
            var (start, count) = range.GetOffsetAndLength(Draws);
            Workers.Run((count + BlockSize - 1) / BlockSize, Threads, thread => block =>
            {
                var worker = workers[thread] ??= createWorker();
                int first = start + (block * BlockSize), end = Math.Min(first + BlockSize, start + count);
                Work.Checkpoint(task, (double)first / Draws);
                for (var draw = first; draw < end; draw += T.Count)
                {
                    worker(draw, Math.Min(T.Count, end - draw));
                }
            });
        };
    }

    /// <summary>One of <paramref name="batches"/> equal, consecutive shares of the draws.</summary>
    public Range Batch(int batch, int batches) => (int)((long)Draws * batch / batches)..(int)((long)Draws * (batch + 1) / batches);
}
