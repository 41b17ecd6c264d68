using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace Steepness.Interactive;

/// <summary>
/// Counts Jupyter's interrupts. The pinned kernel receives one on its control channel and only logs it, so we listen to that log,
/// through an event that is not public. Under another host there is no such log, and the count stays at 0.
/// </summary>
internal sealed partial class Interrupts
{
    private const string JupyterAssembly = "Microsoft.DotNet.Interactive.Jupyter";
    private const string ControlLoop = "ControlChannelLoop";

    private int count;

    public int Count => Volatile.Read(ref count);

    public void Listen()
    {
        var loaded = AppDomain.CurrentDomain.GetAssemblies();
        var jupyter = loaded.FirstOrDefault(assembly => assembly.GetName().Name == JupyterAssembly);
        var logger = jupyter?.GetType("Pocket.Logger");
        var posted = logger?.GetEvent("Posted", BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic);
        if (posted?.EventHandlerType is not { GenericTypeArguments: [var entryType] } handlerType)
        {
            return;
        }

        var read = typeof(Interrupts).GetMethod(nameof(Read), BindingFlags.Instance | BindingFlags.NonPublic)!;
        var handler = read.MakeGenericMethod(entryType).CreateDelegate(handlerType, this);
        posted.GetAddMethod(nonPublic: true)!.Invoke(null, [handler]);
    }

    [GeneratedRegex("\"msg_type\":\\s*\"interrupt_request\"")]
    private static partial Regex InterruptRequest();

    /// <summary>An entry of the log is a tuple, which holds the name of the loop that wrote it and an array with the message.</summary>
    private void Read<TEntry>(TEntry entry)
    {
        if (entry is not ITuple tuple)
        {
            return;
        }

        object?[] parts = [.. Enumerable.Range(0, tuple.Length).Select(index => tuple[index])];
        var messages = parts.OfType<object[]>().SelectMany(arguments => arguments).OfType<string>();
        if (parts.Contains(ControlLoop) && messages.Any(InterruptRequest().IsMatch))
        {
            Interlocked.Increment(ref count);
        }
    }
}

/// <summary>The user interrupted the cell.</summary>
internal sealed class InterruptedException(WorkProgress progress) : SteepnessException(
    $"Interrupted, with {Words.Percent(progress.Fraction)} of the {progress.Task} done. Your variables are kept.");
