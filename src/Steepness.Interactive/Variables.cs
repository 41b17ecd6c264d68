using System.Text.RegularExpressions;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.Events;
using Steepness.Scripting;

namespace Steepness.Interactive;

/// <summary>Reads and writes the variables of a cell's language.</summary>
internal sealed partial class Variables(Kernel language)
{
    public static void CheckName(string name)
    {
        if (!Identifier().IsMatch(name) || Microsoft.CodeAnalysis.CSharp.SyntaxFacts.GetKeywordKind(name) != default)
        {
            throw new InputException($"--name is {Words.Quote(name)}; it must be letters, digits and _, start with a letter, and not be a word of the language.");
        }
    }

    /// <summary>The value of a variable, or null. Asking the kernel by command would fail the cell when there is none.</summary>
    public object? Find(string name)
    {
        object?[] arguments = [name, null];
        var found = Identifier().IsMatch(name) && language.GetType().GetMethod("TryGetValue")?.MakeGenericMethod(typeof(object)).Invoke(language, arguments) is true;
        return found ? arguments[1] : null;
    }

    /// <summary>Replaces a word such as <c>@csharp:cv</c> by the variable's name or, for a number or text, its value.</summary>
    public string Expand(string word) => Reference().Replace(word, match =>
    {
        var name = match.Groups["name"].Value;
        var owner = language.RootKernel.FindKernelByName(match.Groups["kernel"].Value) ?? language;
        var value = new Variables(owner).Find(name) ?? throw new InputException($"There is no variable {name}.");
        return value is IConvertible or IOutcome ? Table.CellText(value, digits: 17) : name;
    });

    public async Task KeepAsync(string name, object value)
    {
        var result = await language.SendAsync(new SendValue(name, value));
        if (result.Events.OfType<CommandFailed>().FirstOrDefault() is { } failure)
        {
            throw new InputException($"The result could not be kept as {name}: {failure.Message}");
        }
    }

    [GeneratedRegex("^[A-Za-z_][A-Za-z0-9_]*$")]
    private static partial Regex Identifier();

    [GeneratedRegex(@"(?<=^|=)@((?<kernel>\w+):)?(?<name>\w+)$")]
    private static partial Regex Reference();
}
