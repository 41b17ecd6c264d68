using System.Collections;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.Events;

namespace Steepness.Interactive;

/// <summary>
/// When <c>var prior = …</c> is run again and fails, the C# kernel leaves a null in place of the earlier result.
/// This puts the earlier one back. F# keeps it without help.
/// </summary>
internal static class VariableRescue
{
    public static void Attach(Kernel language) => language.AddMiddleware(async (command, context, next) =>
    {
        var earlier = command is SubmitCode ? Declarations(language) : [];
        using var failures = context.KernelEvents.Subscribe(happening =>
        {
            if (happening is CommandFailed && earlier.Length > 0)
            {
                Restore(earlier, Declarations(language)[earlier.Length..]);
            }
        });
        await next(command, context);
    });

    // These are Roslyn's ScriptVariables, oldest first. Reflection spares every user the download of Roslyn's packages.
    private static object[] Declarations(Kernel language)
    {
        var state = Read(language, "ScriptState");
        return Read(state, "Variables") is IEnumerable variables ? [.. variables.Cast<object>()] : [];
    }

    private static object? Read(object? owner, string property) => owner?.GetType().GetProperty(property)?.GetValue(owner);

    private static void Restore(object[] earlier, object[] declared)
    {
        foreach (var variable in declared.Where(v => Read(v, "Value") is null && Read(v, "IsReadOnly") is false))
        {
            var value = Read(earlier.LastOrDefault(old => Equals(Read(old, "Name"), Read(variable, "Name"))), "Value");
            if (Read(variable, "Type") is Type type && type.IsInstanceOfType(value))
            {
                variable.GetType().GetProperty("Value")!.SetValue(variable, value);
            }
        }
    }
}
