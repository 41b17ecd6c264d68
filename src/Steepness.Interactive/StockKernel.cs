using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.Directives;

namespace Steepness.Interactive;

/// <summary><c>#!stock</c>: a kernel, so that the lines under it are a stock file and not code.</summary>
/// <param name="declareOptions">Adds the command's options to the directive.</param>
/// <param name="run">Runs the line, with the text under it if there is any.</param>
internal sealed class StockKernel(Action<KernelDirective> declareOptions, Func<MagicLine, string?, KernelInvocationContext, Task> run)
    : Kernel("stock"), IKernelCommandHandler<SubmitCode>
{
    public override KernelSpecifierDirective KernelSpecifierDirective
    {
        get
        {
            var directive = base.KernelSpecifierDirective;
            declareOptions(directive);
            return directive;
        }
    }

    /// <summary>Runs at the <c>#!stock</c> line, because a line with nothing under it never reaches the kernel.</summary>
    public Task StartAsync(MagicLine line, KernelInvocationContext context)
    {
        var cell = ((SubmitCode)context.Command).Code.Split('\n');
        var start = Array.FindIndex(cell, text => text.TrimEnd() == line.Text) + 1;
        var body = string.Join('\n', cell.Skip(start).TakeWhile(text => !text.StartsWith("#!", StringComparison.Ordinal)));

        // The padding makes a message's line number the one that the user sees in the cell.
        return run(line, string.IsNullOrWhiteSpace(body) ? null : new string('\n', start) + body, context);
    }

    Task IKernelCommandHandler<SubmitCode>.HandleAsync(SubmitCode command, KernelInvocationContext context) => Task.CompletedTask;
}
