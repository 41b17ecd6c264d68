using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.Directives;

namespace Steepness.Interactive;

/// <summary>Makes <c>#!stock</c> a kernel, so that the lines under it are not compiled as code. <see cref="Magics"/> has read them by the time they come here.</summary>
/// <param name="declareOptions">Adds the command's options to the directive.</param>
internal sealed class StockKernel(Action<KernelDirective> declareOptions) : Kernel(KernelName), IKernelCommandHandler<SubmitCode>
{
    public const string KernelName = "stock";

    public override KernelSpecifierDirective KernelSpecifierDirective
    {
        get
        {
            var directive = base.KernelSpecifierDirective;
            declareOptions(directive);
            return directive;
        }
    }

    Task IKernelCommandHandler<SubmitCode>.HandleAsync(SubmitCode command, KernelInvocationContext context) => Task.CompletedTask;
}
