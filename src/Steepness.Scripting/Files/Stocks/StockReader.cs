using System.Text.RegularExpressions;
using Tomlyn;
using Tomlyn.Parsing;
using Tomlyn.Syntax;

namespace Steepness.Scripting;

/// <summary>Turns a stock file's TOML into named values with their lines.</summary>
internal static partial class StockReader
{
    public static Stock Read(string text)
    {
        text = TextDecoder.Normalise(text);
        var document = ParseToml(text);
        (string Name, object Value, int Line)[] values =
        [
            .. Flatten("", document.KeyValues),
            .. document.Tables.SelectMany(table => Flatten(Name(table.Name!) + ".", table.Items)),
        ];
        if (values.Length == 0)
        {
            throw new InputException("The stock file is empty. `stock striped-marlin` prints one to start from.");
        }

        // Before anything else, because a newer format's keys would be refused as misspelt.
        foreach (var (name, value, line) in values.Where(v => Parameters.TryFind(v.Name) == Parameters.Format))
        {
            if (StockEntry.Read(name, value, line) is { Value: double and > Stock.FormatVersion } format)
            {
                throw new InputException($"{format.Statement}, but this release reads format {Stock.FormatVersion}. Use a newer release.");
            }
        }

        return new Stock(values.Select(v => StockEntry.Read(v.Name, v.Value, v.Line)), text.Trim('\n') + "\n");
    }

    private static DocumentSyntax ParseToml(string text)
    {
        DocumentSyntax document;
        try
        {
            document = SyntaxParser.Parse(QuoteLooseNumbers(text), "", validate: false);
        }
        catch (Exception error) when (error is TomlException or ArgumentException)
        {
            throw new InputException($"This is not a stock file: {error.Message}", error);
        }

        if (document.Diagnostics.FirstOrDefault(d => d.Kind == DiagnosticMessageKind.Error) is { } fault)
        {
            var lines = text.Split('\n');
            var line = Math.Clamp(fault.Span.Start.Line, 0, lines.Length - 1);
            throw new InputException(
                $"Line {line + 1}, {Words.Quote(lines[line].Trim())}, cannot be read: {fault.Message.TrimEnd('.')}. " +
                "A line is a [section] or name = value, with text in straight quotes.");
        }

        return document;
    }

    /// <summary>
    /// TOML refuses 0,34 and .34, and would silently read [0,49, 0,45] as four numbers. In quotes they reach the
    /// stock's own number reader, which takes them or names the parameter. Lines keep their numbers.
    /// </summary>
    private static string QuoteLooseNumbers(string text) => LooseValue().Replace(text, match =>
    {
        var key = match.Groups["key"].Value.Replace('\u00A0', ' ');
        var value = match.Groups["value"].Value;
        if (key.Length == 0)
        {
            return match.Value;
        }

        return TomlNumber().IsMatch(value) ? key + value : $"{key}'''{Comment().Replace(value, "")}'''";
    });

    private static IEnumerable<(string Name, object Value, int Line)> Flatten(string prefix, IEnumerable<KeyValueSyntax> pairs) =>
        pairs.SelectMany(pair => pair.Value is InlineTableSyntax table
            ? Flatten($"{prefix}{Name(pair.Key!)}.", table.Items.Select(item => item.KeyValue!))
            : [(prefix + Name(pair.Key!), Value(pair.Value), pair.Key!.Span.Start.Line + 1)]);

    private static string Name(KeySyntax key)
    {
        var parts = key.DotKeys.Select(item => item.Key).Prepend(key.Key);
        var names = parts.Select(part => part is StringValueSyntax quoted ? quoted.Value : (part as BareKeySyntax)?.Key?.Text);
        return string.Join('.', names);
    }

    private static object Value(ValueSyntax? value) => value switch
    {
        FloatValueSyntax number => number.Value,
        IntegerValueSyntax number => (double)number.Value,
        BooleanValueSyntax flag => flag.Value,
        StringValueSyntax text => text.Value ?? "",
        ArraySyntax list => list.Items.Select(item => Value(item.Value)).ToArray(),
        _ => value?.ToString().Trim() ?? "",
    };

    // Multi-line strings come first, so that nothing inside one is touched.
    [GeneratedRegex(
        """"
        """[\s\S]*?"""|'''[\s\S]*?'''|^(?<key>[^\S\n]*[\w."-]+[^\S\n]*=[^\S\n]*)(?<value>\[([^\]\["'#]|#[^\n]*\n)*[0-9]([^\]\["'#]|#[^\n]*\n)*\]|([-+−.,0-9]|true|false)[^#'\n]*)
        """",
        RegexOptions.Multiline | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
        | RegexOptions.NonBacktracking | RegexOptions.ExplicitCapture)]
    private static partial Regex LooseValue();

    [GeneratedRegex(@"^[-+]?(0|[1-9][0-9]{0,14}(_[0-9]+)*)(\.[0-9]+)?([eE][-+]?[0-9]+)?[ \t]*$")]
    private static partial Regex TomlNumber();

    [GeneratedRegex(@"#[^\n]*|[^\S\n]+$")]
    private static partial Regex Comment();
}
