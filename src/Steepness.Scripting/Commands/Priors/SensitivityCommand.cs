namespace Steepness.Scripting;

internal sealed class SensitivityCommand : Command
{
    private static readonly CommandOption Method = new(
        "--method", "steps|sobol", "Scale one parameter at a time, or share out the variance. Default: steps.");

    private static readonly CommandOption Names = new(
        "--parameters", "a,b", "With steps, the parameters to scale; mortality is M at all ages. Default: the life history.");

    private static readonly CommandOption Step =
        new("--step", "SHARE", "With steps, the change each way at which elasticities are taken, such as 0.01 or 1%. Default: 0.125.");

    private enum Methods
    {
        Steps,
        Sobol,
    }

    public override string Name => "sensitivity";

    public override string Summary => "What drives the prior, and which measurement would narrow it most.";

    protected override IEnumerable<CommandOption> OwnOptions => [Method, Names, Step, .. CommonOptions.OfModel, .. CommonOptions.OfSimulation];

    public override IRequest Parse(CommandInput input)
    {
        var stock = input.Stock();
        var model = input.ReadModel();
        var plan = input.ReadPlan();
        if (input.Choice<Methods>(Method) != Methods.Sobol)
        {
            input.CheckChanges(stock, StockUses.OfPrior(model));
            var step = SensitivityResult.CheckStep(input.Number(Step) ?? SensitivityResult.DefaultStep, Step.Name);
            return new StepsRequest(stock, step, model, input.ReadRecruitment(stock), input.Names(Names), plan);
        }

        const string because = "Sobol' indices describe replacement, which is the same under any density dependence";
        input.HasNoEffect(CommonOptions.Curve, because);
        input.HasNoEffect(CommonOptions.Shape, because);
        input.HasNoEffect(Step, "Sobol' indices use the stock's own uncertainty, and take no steps");
        input.CheckChanges(stock, StockUses.OfPrior(model) & ~StockUse.Curve);
        return new SobolRequest(stock, model, plan);
    }

    private sealed record StepsRequest(
        Stock Stock, double Step, PopulationModel Model, Recruitment Recruitment, string[]? Names, DrawPlan Plan) : IRequest
    {
        public IResult Run() => Stock.SensitivityAtStep(Step, Plan.Draws, Plan.Seed, Model, Recruitment, Names, Plan.Threads);
    }

    private sealed record SobolRequest(Stock Stock, PopulationModel Model, DrawPlan Plan) : IRequest
    {
        public IResult Run() => Stock.Sobol(Plan.Draws, Plan.Seed, Model, Plan.Threads);
    }
}
