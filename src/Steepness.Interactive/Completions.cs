using System.Collections.Immutable;
using System.Text.RegularExpressions;
using Steepness.Scripting;

namespace Steepness.Interactive;

/// <summary>The words that may come next on a magic's line. They follow from what help calls a value, such as STOCK or age|production.</summary>
/// <param name="command">The magic's command.</param>
/// <param name="variables">Lists the notebook's variables.</param>
internal sealed partial class Completions(Command command, Func<IEnumerable<(string Name, object Value)>> variables)
{
    private static readonly string[] TableEndings = [".csv", ".tsv", ".txt", ".dat", ".idx", ".xlsx", ".xls"];
    private static readonly string[] ReportEndings = [".sso", ".gz"];
    private static readonly string[] AnyEnding = [""];

    private readonly CommandOption[] options = [.. command.Options.Union(MagicRunner.HostOptions)];

    private static IEnumerable<string> NumericParameters => Parameters.All
        .Where(parameter => parameter.Kind is ParameterKind.Number or ParameterKind.Integer && parameter != Parameters.Format)
        .Select(parameter => parameter.Name);

    private static IEnumerable<string> AtAgeNames => AtAgeQuantity.All.Select(quantity => quantity.Column.Name.Replace(' ', '_'));

    /// <summary>Whole words that start with the one being typed.</summary>
    /// <param name="earlier">The words between the magic's name and that one.</param>
    /// <param name="typed">The word so far.</param>
    public IEnumerable<string> After(string[] earlier, string typed) =>
        Candidates(earlier, typed).Where(word => word.StartsWith(typed, StringComparison.OrdinalIgnoreCase)).Distinct();

    private static IEnumerable<string> Prefixed(string prefix, IEnumerable<string> words) => words.Select(word => prefix + word);

    /// <summary>NAME= until that is typed, and then the values of that name.</summary>
    private static IEnumerable<string> Pair(
        string typed, IEnumerable<string> names, Func<string, string, IEnumerable<string>> valuesOf) =>
        typed.Split('=', 2) is [var name, var value]
            ? Prefixed(name + "=", valuesOf(name, value))
            : names.Select(name => name + "=");

    /// <summary>One more item of a list with commas.</summary>
    private static IEnumerable<string> NextItem(string typed, IEnumerable<string> items)
    {
        var listed = typed[..(typed.LastIndexOf(',') + 1)];
        return Prefixed(listed, items.Except(listed.Split(',')));
    }

    private static ImmutableArray<string> ChoicesOf(Parameter? parameter)
    {
        if (parameter is null)
        {
            return [];
        }

        return parameter.Kind == ParameterKind.Flag ? ["true", "false"] : parameter.Choices;
    }

    /// <summary>The files with these endings, and the folders, in the folder that has been typed so far.</summary>
    private static string[] Files(string typed, params string[] endings)
    {
        var folder = typed[..(typed.LastIndexOfAny(['/', Path.DirectorySeparatorChar]) + 1)];
        bool Suits(FileSystemInfo entry) =>
            entry is DirectoryInfo || endings.Any(ending => entry.Name.EndsWith(ending, StringComparison.OrdinalIgnoreCase));
        try
        {
            var directory = new DirectoryInfo(folder.Length > 0 ? folder : ".");
            var entries = directory.EnumerateFileSystemInfos("*", new EnumerationOptions());
            var names = entries.Where(Suits).Select(entry => entry is DirectoryInfo ? entry.Name + "/" : entry.Name);
            return [.. Prefixed(folder, names.Order(StringComparer.Ordinal))];
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            return [];
        }
    }

    [GeneratedRegex("^[a-z][a-z0-9-]*$")]
    private static partial Regex Choice();

    private IEnumerable<string> Candidates(string[] earlier, string typed)
    {
        if (typed.StartsWith('-'))
        {
            return typed.Split('=', 2) is [var name, var value] && TakingValue(name) is { } joined
                ? Prefixed(name + "=", ValuesOf(joined, value, earlier))
                : OptionsLeft(earlier);
        }

        if (TakingValue(earlier.LastOrDefault()) is { } option)
        {
            return ValuesOf(option, typed, earlier);
        }

        var takesArgument = command is not OverviewCommand && (command.Argument.IsRepeatable || !HasArgument(earlier));
        if (!takesArgument)
        {
            return OptionsLeft(earlier);
        }

        return ValuesCalled(command is RerunCommand ? "SAVED" : command.Argument.Name, typed);
    }

    private CommandOption? TakingValue(string? word) => options.FirstOrDefault(option => option.Name == word && !option.IsFlag);

    private bool HasArgument(string[] words) =>
        words.Index().Any(word => !word.Item.StartsWith('-') && TakingValue(words.ElementAtOrDefault(word.Index - 1)) is null);

    private IEnumerable<string> OptionsLeft(string[] earlier)
    {
        string[] given = [.. earlier.Select(word => word.Split('=')[0])];
        return options.Where(option => option.IsRepeatable || !given.Contains(option.Name)).Select(option => option.Name);
    }

    private IEnumerable<string> ValuesOf(CommandOption option, string typed, string[] earlier)
    {
        var words = earlier.SelectMany(word => word.Split('='));
        var analysis = words.SkipWhile(word => word != "--analysis").ElementAtOrDefault(1);
        var parameters = Parameters.All.Select(parameter => parameter.Name);
        return option.Name switch
        {
            "--set" => Pair(typed, parameters, (name, _) => ChoicesOf(Parameters.TryFind(name))),
            "--vary" => Pair(typed, SweepWords.Inputs(analysis).Concat(NumericParameters), (_, _) => []),
            "--at-age" => Pair(typed, AtAgeNames, (_, file) => ValuesCalled("TABLE", file)),
            "--parameters" => NextItem(typed, NumericParameters.Append("mortality")),
            "--show" => NextItem(typed, SweepWords.Keys(analysis)),
            _ => ValuesCalled(option.Value, typed),
        };
    }

    private IEnumerable<string> ValuesCalled(string names, string typed) => names.Split('|').SelectMany(name => name switch
    {
        "STOCK" => [.. Holding<Stock>(), .. Stocks.BuiltIn, .. Files(typed, ".toml")],
        "TABLE" or "SERIES" => [.. Holding<Deedle.IFrame>(), .. Files(typed, TableEndings)],
        "REPORT" => [.. Holding<Assessment>(), .. Holding<AuditResult>(), .. Files(typed, ReportEndings)],
        "RESULT.json" => [.. Holding<ISteepnessSource>(), .. Files(typed, ".json")],
        "SAVED" => Files(typed, ".json"),
        "FILE" => Files(typed, AnyEnding),
        "beta:MEAN:SD" => ["beta:"],
        _ => Choice().IsMatch(name) ? [name] : Array.Empty<string>(),
    });

    private IEnumerable<string> Holding<T>() => variables().Where(variable => variable.Value is T).Select(variable => variable.Name);
}
