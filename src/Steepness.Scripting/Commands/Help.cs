namespace Steepness.Scripting;

/// <summary>A command's help, as a table.</summary>
internal static class Help
{
    public static Table Of(Command command, string prefix, params IEnumerable<CommandOption> hostOptions) => new(
        $"{prefix}{command.Usage}: {command.Summary}",
        [("option", "Option"), ("meaning", "Meaning")],
        [[command.Argument.Name, command.Argument.Help], .. command.Options.Concat(hostOptions).Select(option => new object?[] { $"{option.Name} {option.Value}".TrimEnd(), option.Help })]);
}

/// <summary>The list of commands and built-in stocks.</summary>
/// <param name="Prefix">What comes before a command's name.</param>
/// <param name="Advice">How to use the commands in this host.</param>
internal sealed record Overview(string Prefix, string Advice) : IResult
{
    public IReadOnlyList<string> Warnings => [];

    public Provenance Provenance => new(null);
}

internal sealed class OverviewView : ViewOf<Overview>
{
    protected override View Show(Overview result) => new("Steepness", result.Advice)
    {
        Tables =
        [
            new("Commands", [("command", "Command"), ("summary", "What it gives")], Command.All.Select(c => new object?[] { result.Prefix + c.Usage, c.Summary })),
            new("Built-in stocks", [("name", "Name"), ("stock", "Stock")], Stocks.BuiltIn.Select(name => new object?[] { name, Stocks.Load(name).Name })),
        ],
    };
}
