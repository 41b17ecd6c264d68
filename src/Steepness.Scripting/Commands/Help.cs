namespace Steepness.Scripting;

/// <summary>A command's help, as a table.</summary>
internal static class Help
{
    public static Table Of(Command command, string prefix, params IEnumerable<CommandOption> hostOptions) => new(
        $"{prefix}{command.Usage}: {command.Summary}",
        [("option", "Option"), ("meaning", "Meaning")],
        [[command.Argument.Name, command.Argument.Help], .. command.Options.Concat(hostOptions).Select(option => new object?[] { $"{option.Name} {option.Value}".TrimEnd(), option.Help })]);
}
