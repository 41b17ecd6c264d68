using System.Text.RegularExpressions;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;
using Microsoft.DotNet.Interactive.Events;
using Steepness.Scripting;

namespace Steepness.Interactive;

/// <summary>
/// Answers requests for completion on the lines of our magics. The kernel's own hook is not told what has been typed,
/// so it could offer neither the files of a folder nor what follows an equals sign or a comma.
/// </summary>
internal sealed partial class TabKey(CompositeKernel root, Kernel[] languages, IReadOnlyList<Command> commands)
{
    // Asking a language to list its variables formats every value, so we look up the words that cells have held.
    private readonly SortedSet<string> mentioned = new(StringComparer.Ordinal);

    public void Register() => root.AddMiddleware((command, context, next) =>
    {
        if (context.Command is SubmitCode cell)
        {
            Remember(cell.Code);
        }

        if (command is RequestCompletions && context.Command is RequestCompletions request && Answer(request) is { } answer)
        {
            context.Publish(answer);
            return Task.CompletedTask;
        }

        return next(command, context);
    });

    [GeneratedRegex("[A-Za-z_][A-Za-z0-9_]*")]
    private static partial Regex Identifier();

    /// <summary>Where the last word starts. A space within quotes does not end one.</summary>
    private static int LastWordStart(string text)
    {
        var start = 0;
        var isQuoted = false;
        for (var index = 0; index < text.Length; index++)
        {
            isQuoted ^= text[index] == '"';
            if (text[index] == ' ' && !isQuoted)
            {
                start = index + 1;
            }
        }

        return start;
    }

    /// <summary>The quotes around a folder stay open, so that its files can follow.</summary>
    private static string Quoted(string word)
    {
        var closing = word.EndsWith('/') ? "" : "\"";
        return word.Contains(' ') ? $"\"{word}{closing}" : word;
    }

    private void Remember(string code)
    {
        lock (mentioned)
        {
            mentioned.UnionWith(Identifier().Matches(code).Select(match => match.Value));
        }
    }

    private CompletionsProduced? Answer(RequestCompletions request)
    {
        var cursor = request.LinePosition;
        var lines = request.Code.Split('\n');
        var line = lines.ElementAtOrDefault(cursor.Line) ?? "";
        var typed = line[..Math.Min(cursor.Character, line.Length)];
        var start = LastWordStart(typed);
        var magic = MagicLine.In(typed[..start]).FirstOrDefault();
        if (magic is null || commands.FirstOrDefault(command => command.Name == magic.Name) is not { } command)
        {
            return null;
        }

        var language = LanguageAt(request, lines[..cursor.Line]);
        var completions = new Completions(command, () => VariablesOf(language));
        var words = completions.After([.. magic.Words], typed[start..].Replace("\"", "", StringComparison.Ordinal));
        CompletionItem[] items = [.. words.Select(word => new CompletionItem(word, "Value", insertText: Quoted(word)))];
        return new CompletionsProduced(items, request, new LinePositionSpan(new LinePosition(cursor.Line, start), cursor));
    }

    /// <summary>The language that the cell has last switched to, or else the cell's own.</summary>
    private Kernel LanguageAt(RequestCompletions request, string[] linesAbove)
    {
        var switches = MagicLine.In(string.Join('\n', linesAbove)).Select(line => line.Name).Reverse();
        string?[] names = [.. switches, request.TargetKernelName, root.DefaultKernelName];
        return names.Select(languages.Named).FirstOrDefault(language => language is not null) ?? languages[0];
    }

    private List<(string Name, object Value)> VariablesOf(Kernel language)
    {
        var variables = new Variables(language);
        var found = new List<(string Name, object Value)>();
        lock (mentioned)
        {
            foreach (var name in mentioned)
            {
                if (variables.Find(name) is { } value)
                {
                    found.Add((name, value));
                }
            }
        }

        return found;
    }
}
