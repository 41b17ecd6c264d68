using System.Reflection;
using System.Text.RegularExpressions;
using Microsoft.DotNet.Interactive.Commands;

namespace Steepness.Interactive;

/// <summary>
/// A magic's line as it was typed. The kernel's own binding silently drops an option that is repeated, such as
/// <c>--set</c>, and a word that follows a flag, so we read the line ourselves.
/// </summary>
internal sealed partial record MagicLine(string Text)
{
    private const BindingFlags AnyMember = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;

    /// <summary>The word after "#!".</summary>
    public string Name => Split().First()[2..];

    /// <summary>The words after the name. Double quotes keep spaces, and a backslash is an ordinary character, as Windows paths need.</summary>
    public IEnumerable<string> Words => Split().Skip(1);

    /// <summary>The line behind a command, if it came from one. The pinned kernel keeps it in a member that is not public.</summary>
    public static MagicLine? Of(KernelCommand command) =>
        command is not SubmitCode
        && command.GetType().GetProperty("DirectiveNode", AnyMember)?.GetValue(command) is { } node
        && node.GetType().GetProperty("Text", AnyMember)?.GetValue(node) is string text
            ? In(text).FirstOrDefault()
            : null;

    public static IEnumerable<MagicLine> In(string cell) => cell.Split('\n')
        .Where(line => line.StartsWith("#!", StringComparison.Ordinal))
        .Select(line => new MagicLine(line.TrimEnd()));

    /// <summary>The text under this line, or null. Blank lines in front make a message's line number the one that the user sees in the cell.</summary>
    public string? BodyIn(string cell)
    {
        var lines = cell.Split('\n');
        var start = Array.FindIndex(lines, line => line.TrimEnd() == Text) + 1;
        var body = string.Join('\n', lines.Skip(start).TakeWhile(line => !line.StartsWith("#!", StringComparison.Ordinal)));
        return string.IsNullOrWhiteSpace(body) ? null : new string('\n', start) + body;
    }

    [GeneratedRegex("""("[^"]*"|\[[^\]]*\]|\S)+""")]
    private static partial Regex Word();

    private IEnumerable<string> Split() =>
        Word().Matches(Text).Select(match => match.Value.Replace("\"", "", StringComparison.Ordinal));
}
