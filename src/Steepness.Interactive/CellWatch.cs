using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Steepness.Scripting;
using DisplayedValue = Microsoft.DotNet.Interactive.Formatting.DisplayedValue;

namespace Steepness.Interactive;

/// <summary>Live progress and a time limit for a cell's work. Jupyter's interrupt kills this kernel, so long work must stop itself.</summary>
internal sealed class CellWatch
{
    public TimeSpan TimeLimit { get; set; } = TimeSpan.FromSeconds(120);

    /// <summary>Watches the code that a language's cells run.</summary>
    public void Attach(Kernel language) => language.AddMiddleware((command, context, next) =>
        command is SubmitCode ? RunAsync(context, null, () => next(command, context)) : next(command, context));

    public async Task RunAsync(KernelInvocationContext context, TimeSpan? ownLimit, Func<Task> run)
    {
        DisplayedValue? bar = null;
        void Show(WorkProgress progress)
        {
            var text = $"{progress.Task}: {Words.Number(Math.Floor(100 * progress.Fraction))}%";
            var output = new Rendered($"<div class=\"steepness-progress\"><progress value=\"{Words.Exact(progress.Fraction)}\"></progress> {Html.Text(text)}</div>", text);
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
