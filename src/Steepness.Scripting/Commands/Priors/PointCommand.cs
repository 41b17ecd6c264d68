namespace Steepness.Scripting;

internal sealed class PointCommand : Command
{
    public override string Name => "point";

    public override string Summary => "Steepness from a life history, without noise.";

    protected override IEnumerable<CommandOption> OwnOptions => CommonOptions.OfModel;

    public override IRequest Parse(CommandInput input)
    {
        var stock = input.Stock();
        var model = input.ReadModel();
        input.CheckChanges(stock, StockUses.OfPoint(model));
        return new Request(stock, model, input.ReadRecruitment(stock));
    }

    private sealed record Request(Stock Stock, PopulationModel Model, Recruitment Recruitment) : IRequest
    {
        public IResult Run() => Stock.Point(Model, Recruitment);
    }
}
