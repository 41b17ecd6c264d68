namespace Steepness.Scripting;

internal sealed class PriorCommand : Command
{
    private static readonly CommandOption MeanM = new("--mean-m", "", "In the production model, divide by the mean M and not by each population's own.");

    public override string Name => "prior";

    public override string Summary => "A Monte Carlo prior for steepness. As CSV, it gives the draws.";

    protected override IEnumerable<CommandOption> OwnOptions => [.. CommonOptions.OfModel, .. CommonOptions.OfSimulation, MeanM];

    public override IResult Run(CommandInput input)
    {
        var stock = input.Stock();
        return stock.Prior(input.ReadDraws(), input.ReadSeed(), input.ReadModel(), input.ReadRecruitment(stock), input.Flag(MeanM), input.ReadThreads());
    }
}
