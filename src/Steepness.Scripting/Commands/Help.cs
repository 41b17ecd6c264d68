namespace Steepness.Scripting;

/// <summary>A command's help, as a table.</summary>
internal static class Help
{
    public static Table Of(Command command, string prefix, params IEnumerable<CommandOption> hostOptions)
    {
        static object?[] Row(CommandOption option) => [$"{option.Name} {option.Value}".TrimEnd(), option.Help];

        var options = command.Options.Concat(hostOptions);
        return new Table(
            $"{prefix}{command.Usage}: {command.Summary}",
            [("option", "Option"), ("meaning", "Meaning")],
            [[command.Argument.Name, command.Argument.Help], .. options.Select(Row)]);
    }
}
