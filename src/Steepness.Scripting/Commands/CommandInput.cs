namespace Steepness.Scripting;

/// <summary>A command's typed options and inputs. It notes what was read, so that no option is silently ignored.</summary>
internal sealed class CommandInput(CommandLine line, Sources sources)
{
    private readonly HashSet<CommandOption> read = [];

    public Sources Sources => sources;

    /// <summary>The word after the command; null only where it is optional.</summary>
    public string? OptionalArgument => line.Argument;

    public string Argument => line.Argument ?? throw new InputException($"{line.Command.Name} needs a {line.Command.Argument.Name}: {line.Command.Argument.Help}");

    /// <summary>The options that were given and never read.</summary>
    public IEnumerable<CommandOption> Unread => line.Options.Select(given => given.Option).Distinct().Except(read);

    /// <summary>The values of <c>--set</c>.</summary>
    public IReadOnlyList<(string Name, object Value)> Changes
    {
        get
        {
            read.Add(CommonOptions.Set);
            return [.. line.Options.Where(given => given.Option == CommonOptions.Set).Select(given => given.Value.Split('=', 2) is [var name, var value]
                ? (name, (object)value)
                : throw new InputException($"--set is {Words.Quote(given.Value)}; it must be name=value, such as growth.k=0.3."))];
        }
    }

    /// <summary>The stock that the argument, or the given word, names, with <c>--set</c> applied.</summary>
    public Stock Stock(string? name = null) => sources.Stock(name ?? Argument).With(Changes);

    public string? Text(CommandOption option)
    {
        read.Add(option);
        return line.ValueOf(option);
    }

    public bool Flag(CommandOption option) => Text(option) is not null;

    public double? Number(CommandOption option) => Text(option) is { } text ? TypedNumbers.One(text) ?? throw Refuse(option, text, "a number") : null;

    public int? Integer(CommandOption option) => Text(option) is not { } text ? null
        : TypedNumbers.One(text) is { } number && double.IsInteger(number) && Math.Abs(number) <= int.MaxValue ? (int)number
        : throw Refuse(option, text, $"a whole number, with no separators, of at most {int.MaxValue}");

    /// <summary>A list such as 0.3,0.4.</summary>
    public double[]? Numbers(CommandOption option) => Text(option) is not { } text ? null
        : [.. Names(option)!.Select(item => Words.TryParse(item, out var number) ? number : throw Refuse(option, text, "numbers with decimal points, separated by commas"))];

    /// <summary>A list such as growth.k,growth.linf.</summary>
    public string[]? Names(CommandOption option) => Text(option)?.Split(',', StringSplitOptions.TrimEntries);

    public T? Choice<T>(CommandOption option)
        where T : struct, Enum =>
        Text(option) is { } text ? Enum.Parse<T>(Words.Choose(option.Name, text, option.Value.Split('|')).Replace("-", "", StringComparison.Ordinal), ignoreCase: true) : null;

    private static InputException Refuse(CommandOption option, string text, string rule) => new($"{option.Name} is {Words.Quote(text)}; it must be {rule}.");
}
