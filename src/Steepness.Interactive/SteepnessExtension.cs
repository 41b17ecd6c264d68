using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.Loader;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Steepness.Scripting;

namespace Steepness.Interactive;

/// <summary>The entry point that .NET Interactive calls when a notebook loads this package.</summary>
public sealed class SteepnessExtension : IKernelExtension
{
    /// <summary>Registers the formatters and the magic commands.</summary>
    public Task OnLoadAsync(Kernel kernel)
    {
        // Deedle and Plotly.NET ask for FSharp.Core 10.1, and the kernel has already loaded 10.0, which serves them.
        AssemblyLoadContext.Default.Resolving += (context, name) =>
            name is { Name: "FSharp.Core", Version: not null } ? context.LoadFromAssemblyName(new AssemblyName("FSharp.Core")) : null;
        Load(kernel.RootKernel);
        return Task.CompletedTask;
    }

    // Kept apart so that it is compiled, and its assemblies loaded, only after the handler above is in place.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void Load(Kernel root)
    {
        SteepnessException.HideStackTraces = true;
        Formatters.Register();
        Kernel[] languages = [.. root.FindKernels(kernel => kernel.Name is "csharp" or "fsharp")];
        var interrupts = new Interrupts();
        interrupts.Listen();
        var watch = new CellWatch(interrupts);

        foreach (var language in languages)
        {
            watch.Attach(language);
            VariableRescue.Attach(language);
            language.DeferCommand(new SubmitCode(Imports(language), language.Name));
        }

        if (root is CompositeKernel composite && languages.Length > 0)
        {
            var runner = new MagicRunner(watch);

            // In this order, because Magics does not pass a #!stock line on, and TabKey must see its --name.
            new TabKey(composite, languages, runner.Commands).Register();
            new Magics(composite, languages, runner).Register();
        }

        if (KernelInvocationContext.Current is { } context)
        {
            Welcome.Show(context);
        }
    }

    /// <summary>Lets both languages use the library, whichever of them loaded the package.</summary>
    private static string Imports(Kernel language)
    {
        Type[] libraries = [typeof(Stock), typeof(Stocks), typeof(Deedle.IFrame), typeof(Plotly.NET.GenericChart)];
        var isCSharp = language.Name == "csharp";
        return string.Join('\n', libraries.Select(type => $"#r {(isCSharp ? "" : "@")}\"{type.Assembly.Location}\"")
            .Append(isCSharp ? "using Steepness;\nusing Steepness.Scripting;" : "open Steepness\nopen Steepness.Scripting"));
    }
}
