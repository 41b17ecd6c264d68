using System.Diagnostics;

namespace Steepness;

/// <summary>How far a long computation has come.</summary>
/// <param name="Task">What is being computed.</param>
/// <param name="Fraction">The share that is done, from 0 to 1.</param>
public readonly record struct WorkProgress(string Task, double Fraction);

/// <summary>
/// A time limit, cancellation and progress for every analysis that starts before this is disposed.
/// It is ambient so that a notebook can watch a cell's code without that code passing anything.
/// </summary>
public sealed class Work : IDisposable
{
    private static readonly AsyncLocal<Work?> Current = new();
    private static readonly AsyncLocal<WorkPart?> CurrentPart = new();
    private static readonly TimeSpan ReportInterval = TimeSpan.FromSeconds(0.5);

    private readonly Work? outer;
    private readonly TimeSpan? timeLimit;
    private readonly Action<WorkProgress>? progress;
    private readonly CancellationToken cancellation;
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly Lock reporting = new();
    private TimeSpan nextReport = ReportInterval;

    private Work(TimeSpan? timeLimit, Action<WorkProgress>? progress, CancellationToken cancellation)
    {
        (this.timeLimit, this.progress, this.cancellation) = (timeLimit, progress, cancellation);
        outer = Current.Value;
        Current.Value = this;
    }

    /// <summary>What the host tells a user who has reached the limit.</summary>
    internal string HowToRaiseLimit { get; set; } = "";

    /// <summary>Starts watching. Progress comes at most twice a second, from any thread, and not at all for quick work.</summary>
    public static Work Watch(TimeSpan? timeLimit = null, Action<WorkProgress>? progress = null, CancellationToken cancellation = default) =>
        new(timeLimit, progress, cancellation);

    /// <summary>Stops watching.</summary>
    public void Dispose() => Current.Value = outer;

    /// <summary>Long loops call this: it reports progress, and throws when the work must stop.</summary>
    internal static void Checkpoint(string task, double fraction) => Current.Value?.Check(Overall(task, fraction));

    /// <summary>Until it is disposed, the work that reports progress counts as one stretch of a larger task.</summary>
    internal static IDisposable Part(string task, double from, double to)
    {
        Checkpoint(task, from);
        return CurrentPart.Value = new WorkPart(task, from, to, CurrentPart.Value);
    }

    private static WorkProgress Overall(string task, double fraction)
    {
        for (var part = CurrentPart.Value; part is not null; part = part.Outer)
        {
            task = part.Task;
            fraction = part.From + (fraction * (part.To - part.From));
        }

        return new WorkProgress(task, fraction);
    }

    private void Check(WorkProgress state)
    {
        cancellation.ThrowIfCancellationRequested();
        if (clock.Elapsed > timeLimit)
        {
            throw new TimeLimitException(
                $"Stopped at the time limit of {Words.Number(timeLimit.Value.TotalSeconds)} s, with {Words.Percent(state.Fraction)} " +
                $"of the {state.Task} done. {HowToRaiseLimit}".TrimEnd());
        }

        lock (reporting)
        {
            if (clock.Elapsed >= nextReport)
            {
                nextReport = clock.Elapsed + ReportInterval;
                progress?.Invoke(state);
            }
        }
    }

    private sealed record WorkPart(string Task, double From, double To, WorkPart? Outer) : IDisposable
    {
        public void Dispose() => CurrentPart.Value = Outer;
    }
}
