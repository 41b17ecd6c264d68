namespace Steepness.Scripting;

internal sealed class OverviewView : ViewOf<Overview>
{
    protected override View Show(Overview result)
    {
        var commands = Command.All.Select(command => new object?[] { result.Prefix + command.Usage, command.Summary });
        var stocks = Stocks.BuiltIn.Select(name => new object?[] { name, Stocks.Load(name).Name });
        return new View("Steepness", result.Advice)
        {
            Tables =
            [
                new("Commands", [("command", "Command"), ("summary", "What it gives")], commands),
                new("Built-in stocks", [("name", "Name"), ("stock", "Stock")], stocks),
            ],
        };
    }
}
