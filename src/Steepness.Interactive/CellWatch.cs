using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Steepness.Scripting;
using DisplayedValue = Microsoft.DotNet.Interactive.Formatting.DisplayedValue;

namespace Steepness.Interactive;

/// <summary>Live progress for a cell's work, which stops at a time limit or on Jupyter's interrupt.</summary>
internal sealed class CellWatch(Interrupts interrupts)
{
    public TimeSpan TimeLimit { get; set; } = TimeSpan.FromSeconds(120);

    /// <summary>Watches the code that a language's cells run.</summary>
    public void Attach(Kernel language) => language.AddMiddleware((command, context, next) =>
        command is SubmitCode ? RunAsync(context, null, () => next(command, context)) : next(command, context));

    public async Task RunAsync(KernelInvocationContext context, TimeSpan? ownLimit, Func<Task> run)
    {
        DisplayedValue? bar = null;
        var earlierInterrupts = interrupts.Count;
        void Show(WorkProgress progress)
        {
            // Stopping here, and not by cancellation, gives the user a sentence in place of a stack trace.
            if (interrupts.Count > earlierInterrupts)
            {
                throw new InterruptedException(progress);
            }

            var text = $"{progress.Task}: {Words.Number(Math.Floor(100 * progress.Fraction))}%";
            var meter = $"<progress value=\"{Words.Exact(progress.Fraction)}\"></progress>";
            var output = new Rendered($"<div class=\"steepness-progress\">{meter} {Html.Text(text)}</div>", text);
            bar?.Update(output);
            bar ??= context.Display(output);
        }

        using var work = Work.Watch(ownLimit ?? TimeLimit, Show, context.CancellationToken);
        work.HowToRaiseLimit = "Your variables are kept. Use fewer draws, or raise the limit with a cell such as: #!steepness --time-limit 600";
        try
        {
            await run();
        }
        finally
        {
            bar?.Update(new Rendered("<div class=\"steepness-progress\"></div>", ""));
        }
    }
}
