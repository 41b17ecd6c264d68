namespace Steepness.Scripting;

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
