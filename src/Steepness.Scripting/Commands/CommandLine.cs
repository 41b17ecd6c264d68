namespace Steepness.Scripting;

/// <summary>A command as it was typed, in a terminal or a notebook. A flag's value is an empty string.</summary>
internal sealed record CommandLine(Command Command, string? Argument, IReadOnlyList<(CommandOption Option, string Value)> Options)
{
    /// <summary>The arguments after the first, for a command that takes several.</summary>
    public IReadOnlyList<string> MoreArguments { get; init; } = [];

    public IEnumerable<string> Arguments => Argument is null ? [] : MoreArguments.Prepend(Argument);

    public string? ValueOf(CommandOption option) =>
        Options.Where(given => given.Option == option).Select(given => given.Value).FirstOrDefault();

    /// <summary>Reads the words after a command's name. Values may follow their option after a space or an equals sign.</summary>
    /// <param name="command">The command.</param>
    /// <param name="words">The words.</param>
    /// <param name="hostOptions">Options that the host adds to the command's own.</param>
    public static CommandLine Parse(Command command, IEnumerable<string> words, params IEnumerable<CommandOption> hostOptions)
    {
        var rest = new Queue<string>(words);
        var arguments = new List<string>();
        var options = new List<(CommandOption Option, string Value)>();
        while (rest.TryDequeue(out var word))
        {
            if (!IsOption(word))
            {
                arguments.Add(word);
                continue;
            }

            var parts = word.Split('=', 2);
            var option = command.FindOption(parts[0], hostOptions);
            if (!option.IsRepeatable && options.Any(given => given.Option == option))
            {
                throw new InputException($"{option.Name} is given twice.");
            }

            var value = (option.IsFlag, parts) switch
            {
                (true, [_]) => "",
                (true, _) => throw new InputException($"{option.Name} takes no value."),
                (_, [_, var attached]) => attached,
                _ when rest.TryDequeue(out var next) && !IsOption(next) => next,
                _ => throw new InputException($"{option.Name} needs a value: {option.Name} {option.Value}."),
            };
            options.Add((option, value));
        }

        if (arguments.Count > 1 && !command.Argument.IsRepeatable)
        {
            throw new InputException(
                $"{command.Name} takes one {command.Argument.Name}, but got {Words.List(arguments.Select(Words.Quote))}. " +
                "Put quotes around a value that holds a space.");
        }

        return new CommandLine(command, arguments.FirstOrDefault(), options) { MoreArguments = [.. arguments.Skip(1)] };
    }

    /// <summary>The words that <see cref="Parse"/> reads back as this line.</summary>
    public IEnumerable<string> ToWords() =>
        Arguments.Concat(Options.Select(given => given.Option.IsFlag ? given.Option.Name : $"{given.Option.Name}={given.Value}"));

    private static bool IsOption(string word) => word is ['-', '-', ..] || (word is ['-', var second, ..] && char.IsLetter(second));
}
