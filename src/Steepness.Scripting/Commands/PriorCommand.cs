namespace Steepness.Scripting;

internal sealed class PriorCommand : Command
{
    private static readonly CommandOption MeanM = new("--mean-m", "", "In the production model, divide by the mean M and not by each population's own.");

    private static readonly CommandOption Export = new("--export", "ss3|ss3-normal|r|jags|stan", "Give lines to paste into Stock Synthesis 3.30, R, JAGS or Stan.");

    public override string Name => "prior";

    public override string Summary => "A Monte Carlo prior for steepness. As CSV, it gives the draws.";

    protected override IEnumerable<CommandOption> OwnOptions => [.. CommonOptions.OfModel, .. CommonOptions.OfSimulation, MeanM, Export];

    public override IRequest Parse(CommandInput input)
    {
        var stock = input.Stock();
        var prior = new LifeHistoryPriorRequest(stock, input.ReadModel(), input.ReadRecruitment(stock), input.ReadPlan(), input.Flag(MeanM));
        return new Request(prior, input.Choice<ExportTarget>(Export));
    }

    private sealed record Request(LifeHistoryPriorRequest Prior, ExportTarget? Target) : IRequest
    {
        public IResult Run() => Target is { } target ? Prior.Draw().Export(target) : Prior.Draw();
    }
}
