using System.Globalization;
using System.Text.RegularExpressions;

namespace Steepness.Scripting;

/// <summary>A command's options and inputs as typed values. An option that is given and never taken is refused by <see cref="Validate"/>.</summary>
internal sealed partial class CommandInput(CommandLine line, Sources sources)
{
    private readonly HashSet<CommandOption> taken = [];
    private readonly List<string> idle = [];

    public Sources Sources => sources.Decoding(() => Text(TableOptions.Encoding));

    /// <summary>Whether the words are a saved result's, which must go on meaning what they meant to the release that saved them.</summary>
    public bool IsRerun { get; init; }

    /// <summary>The word after the command; null only where it is optional.</summary>
    public string? OptionalArgument => line.Argument;

    public string Argument
    {
        get
        {
            var command = line.Command;
            var name = line.Argument
                ?? throw new InputException($"{command.Name} needs a {command.Argument.Name}: {command.Argument.Help}");
            if (!command.Argument.Name.Contains(ReportArgument.Word, StringComparison.Ordinal))
            {
                ReportArgument.RefuseMisplaced(sources, name, command.Name);
            }

            return name;
        }
    }

    /// <summary>The one or more words after a command that takes several.</summary>
    public IReadOnlyList<string> Arguments => [Argument, .. line.MoreArguments];

    /// <summary>The values of <c>--set</c>.</summary>
    public IReadOnlyList<(string Name, object Value)> Changes =>
        [.. Pairs(CommonOptions.Set, "growth.k=0.3").Select(pair => (pair.Name, (object)pair.Value))];

    /// <summary>The stock that the argument, or the given word, names, with <c>--set</c> applied.</summary>
    public Stock Stock(string? name = null) => Sources.Stock(name ?? Argument).With(Changes);

    /// <summary>Whether an option was given. Asking does not count as using it.</summary>
    public bool Has(CommandOption option) => line.ValueOf(option) is not null;

    /// <summary>Marks an option, if it was given, as one that this request cannot use.</summary>
    /// <param name="option">The option.</param>
    /// <param name="because">The cause, which follows "because".</param>
    public void HasNoEffect(CommandOption option, string because)
    {
        if (Has(option))
        {
            HasNoEffect(option.Name, because);
        }
    }

    /// <summary>Marks some words that were given, such as "--set growth.k", as ones that this request cannot use.</summary>
    public void HasNoEffect(string words, string because) => idle.Add($"{words} would have no effect here, because {because}. Leave it out.");

    /// <summary>Refuses the first option that would have no effect. A rerun skips this, as an earlier release may have let one pass.</summary>
    public void Validate()
    {
        if (idle.Count > 0)
        {
            throw new InputException(idle[0]);
        }

        if (line.Options.Select(given => given.Option).FirstOrDefault(option => !taken.Contains(option)) is { } left)
        {
            throw new InputException($"{left.Name} would have no effect here, so leave it out. {left.Name}: {left.Help}");
        }
    }

    public string? Text(CommandOption option)
    {
        taken.Add(option);
        var text = line.ValueOf(option);
        if (text is not null && NamesInput().IsMatch(option.Value))
        {
            ReportArgument.RefuseMisplaced(sources, text, option.Name);
        }

        return text;
    }

    public bool Flag(CommandOption option) => Text(option) is not null;

    public double? Number(CommandOption option) =>
        Text(option) is { } text ? Require(option, text, TypedQuantity.Read(text, option.Unit)) : null;

    public int? Integer(CommandOption option)
    {
        if (Text(option) is not { } text)
        {
            return null;
        }

        var number = TypedQuantity.Read(text, option.Unit);
        var isWhole = number.HasValue && !text.Contains('%') && double.IsInteger(number.Value);
        return isWhole && Math.Abs(number.Value) <= int.MaxValue
            ? (int)number.Value
            : throw Refuse(option, text, $"it must be a whole number, with no separators, of at most {int.MaxValue}");
    }

    /// <summary>A list such as 0.3,0.4. The range of its items settles whether "0,4" is one number or two.</summary>
    public double[]? Numbers(CommandOption option, Bounds bounds)
    {
        if (Text(option) is not { } text)
        {
            return null;
        }

        var list = TypedList.Read(text, bounds, option.Unit);
        if (IsRerun && !list.HasValue)
        {
            // Release 0.1 took every comma for a separator.
            list = TypedList.Read(text.Replace(',', ';'), bounds, option.Unit);
        }

        return Require(option, text, list);
    }

    /// <summary>A list such as growth.k,growth.linf.</summary>
    public string[]? Names(CommandOption option) => Text(option)?.Split(',', StringSplitOptions.TrimEntries);

    /// <summary>Each NAME=VALUE of a repeatable option.</summary>
    public IReadOnlyList<(string Name, string Value)> Pairs(CommandOption option, string example)
    {
        taken.Add(option);
        var pairs = new List<(string Name, string Value)>();
        foreach (var (_, text) in line.Options.Where(given => given.Option == option))
        {
            if (text.Split('=', 2) is not [var name, var value])
            {
                throw Refuse(option, text, $"it must be {option.Value}, such as {example}");
            }

            pairs.Add((name, value));
        }

        return pairs;
    }

    /// <summary>Whole numbers from one to another, such as 2-6, or a single one.</summary>
    /// <param name="option">The option, whose <see cref="CommandOption.Value"/> is an example.</param>
    /// <param name="item">What it counts, such as "age".</param>
    public (int From, int To)? Range(CommandOption option, string item)
    {
        if (Text(option) is not { } text)
        {
            return null;
        }

        var typedEnds = WholeRange().Match(text).Groups["end"].Captures;
        int[] ends = [.. typedEnds.Select(end => int.Parse(end.Value, CultureInfo.InvariantCulture))];
        return ends.Length > 0
            ? (ends[0], ends[^1])
            : throw Refuse(option, text, $"it must be a range of {item}s, such as {option.Value}, or one {item}");
    }

    public T? Choice<T>(CommandOption option)
        where T : struct, Enum
    {
        if (Text(option) is not { } text)
        {
            return null;
        }

        var choice = Words.Choose(option.Name, text, option.Value.Split('|'));
        return Enum.Parse<T>(choice.Replace("-", "", StringComparison.Ordinal), ignoreCase: true);
    }

    private static T Require<T>(CommandOption option, string text, Outcome<T> read)
        where T : notnull => read.HasValue ? read.Value : throw Refuse(option, text, read.Reason!);

    private static InputException Refuse(CommandOption option, string text, string cause) =>
        new($"{option.Name} is {Words.Quote(text)}; {cause}.");

    /// <summary>The values of the options that name a stock, a table or a saved result.</summary>
    [GeneratedRegex(@"\b(STOCK|TABLE|RESULT)\b(?!=)")]
    private static partial Regex NamesInput();

    [GeneratedRegex(@"^\s*(?<end>[0-9]{1,4})\s*([-–:]\s*(?<end>[0-9]{1,4})\s*)?$")]
    private static partial Regex WholeRange();
}
