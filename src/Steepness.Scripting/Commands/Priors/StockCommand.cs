namespace Steepness.Scripting;

internal sealed class StockCommand : Command
{
    public override string Name => "stock";

    public override string Summary => "Print a stock's file, to start your own from.";

    public override IRequest Parse(CommandInput input) => new Request(input.Stock());

    private sealed record Request(Stock Stock) : IRequest
    {
        public IResult Run() => Stock;
    }
}
