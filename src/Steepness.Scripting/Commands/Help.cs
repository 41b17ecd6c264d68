namespace Steepness.Scripting;

/// <summary>The help that the tool and the notebook both show, as tables.</summary>
internal static class Help
{
    public static Table Commands(string prefix) =>
        new("Commands", [("command", "Command"), ("summary", "What it gives")], Command.All.Select(command => new object?[] { prefix + command.Usage, command.Summary }));

    public static Table BuiltInStocks() =>
        new("Built-in stocks", [("name", "Name"), ("stock", "Stock")], Stocks.BuiltIn.Select(name => new object?[] { name, Stocks.Load(name).Name }));

    public static Table Of(Command command, string prefix, params IEnumerable<CommandOption> hostOptions) => new(
        $"{prefix}{command.Usage}: {command.Summary}",
        [("option", "Option"), ("meaning", "Meaning")],
        [[command.Argument.Name, command.Argument.Help], .. command.Options.Concat(hostOptions).Select(option => new object?[] { $"{option.Name} {option.Value}".TrimEnd(), option.Help })]);
}
