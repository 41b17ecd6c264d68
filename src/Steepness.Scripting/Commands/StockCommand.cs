namespace Steepness.Scripting;

internal sealed class StockCommand : Command
{
    public override string Name => "stock";

    public override string Summary => "Print a stock's file, to start your own from.";

    public override IResult Run(CommandInput input) => input.Stock();
}
