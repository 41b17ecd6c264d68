namespace Steepness.Scripting;

internal sealed class PointCommand : Command
{
    public override string Name => "point";

    public override string Summary => "Steepness from a life history, without noise.";

    protected override IEnumerable<CommandOption> OwnOptions => CommonOptions.OfModel;

    public override IResult Run(CommandInput input)
    {
        var stock = input.Stock();
        return stock.Point(input.ReadModel(), input.ReadRecruitment(stock));
    }
}
