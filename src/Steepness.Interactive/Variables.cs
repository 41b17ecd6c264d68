using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Steepness.Scripting;

namespace Steepness.Interactive;

/// <summary>Reads and writes the variables of a cell's language.</summary>
internal sealed partial class Variables(Kernel language)
{
    public static string? CheckName(string? name)
    {
        if (name is null || (Identifier().IsMatch(name) && SyntaxFacts.GetKeywordKind(name) == SyntaxKind.None))
        {
            return name;
        }

        throw new InputException(
            $"--name is {Words.Quote(name)}; it must be letters, digits and _, start with a letter, " +
            "and not be a word of the language.");
    }

    /// <summary>The value of a variable, or null. Asking the kernel by command would fail the cell when there is none.</summary>
    public object? Find(string name)
    {
        object?[] arguments = [name, null];
        var lookUp = language.GetType().GetMethod("TryGetValue") ?? language.GetType().GetMethod("handleTryGetValue");
        var found = Identifier().IsMatch(name) && lookUp?.MakeGenericMethod(typeof(object)).Invoke(language, arguments) is true;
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

    /// <summary>Declares a variable of the result's own type. If that fails, the kernel fails the cell.</summary>
    public async Task KeepAsync(string name, IResult result)
    {
        if (language.Name != "fsharp")
        {
            // Without a text form of its own, the kernel would serialise the whole result, and fail on an outcome with no value.
            await language.SendAsync(new SendValue(name, result, new("text/plain", name), language.Name));
            return;
        }

        // F# cannot be sent a value whose type its code has not yet used, so its code fetches the value.
        const string slot = "Steepness.Interactive.Result";
        AppContext.SetData(slot, result);
        var type = result.GetType().IsVisible ? result.GetType() : typeof(IResult);
        var code = $"let ``{name}`` = System.AppContext.GetData \"{slot}\" :?> {type.FullName}";
        await language.SendAsync(new SubmitCode(code, language.Name));
        AppContext.SetData(slot, null);
    }

    [GeneratedRegex("^[A-Za-z_][A-Za-z0-9_]*$")]
    private static partial Regex Identifier();

    [GeneratedRegex(@"(?<=^|=)@((?<kernel>\w+):)?(?<name>\w+)$")]
    private static partial Regex Reference();
}
