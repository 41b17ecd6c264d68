namespace Steepness.Scripting;

internal sealed class MatingCommand : Command
{
    private static readonly CommandOption GroupSize = new("--group-size", "N", "The number of fish in a group. Required.");
    private static readonly CommandOption Coefficient = new(
        "--coefficient", "C", "The curve within a group: B_c, the kg of males that fertilize half of its eggs, or γ for the other forms. Required.");
    private static readonly CommandOption Form =
        AlleeOptions.Form with { Help = "How fertilization falls with a group's males. Default: algebraic." };
    private static readonly CommandOption Joining = new("--mating", "random|size-assorted", "How fish join groups. Default: random.");
    private static readonly CommandOption Cohort =
        new("--cohort", "N", $"The number of recruits in a cohort. Default: {MatingSettings.DefaultCohort}.");
    private static readonly CommandOption Draws =
        CommonOptions.Draws with { Help = $"The number of simulated cohorts. Default: {MatingSettings.DefaultDraws}." };

    public override string Name => "mating";

    public override string Summary => "Fertilization and productivity when fish spawn in groups.";

    protected override IEnumerable<CommandOption> OwnOptions =>
        [GroupSize, Coefficient, Form, Joining, Cohort, Draws, CommonOptions.Seed, CommonOptions.Threads];

    public override IRequest Parse(CommandInput input)
    {
        var stock = input.Stock();
        input.CheckChanges(stock, StockUses.OfPrior(PopulationModel.Age), MaleParameters.All);
        var size = Bounds.AtLeast(1).Check(GroupSize.Name, input.Integer(GroupSize) ?? throw Missing(GroupSize));
        var form = input.Choice<FertilizationForm>(Form) ?? FertilizationForm.Algebraic;
        var curve = AlleeOptions.CurveWith(form, input.Number(Coefficient) ?? throw Missing(Coefficient));
        if (size == 1)
        {
            input.HasNoEffect(Joining, "a group of one has no one to mate with");
        }

        var mating = input.Choice<Mating>(Joining) ?? Mating.Random;
        var settings = new MatingSettings(size, curve, mating, input.Integer(Cohort) ?? MatingSettings.DefaultCohort);
        return new Request(stock, settings, input.ReadPlan(Draws, MatingSettings.DefaultDraws));
    }

    private static InputException Missing(CommandOption option) => new($"mating needs {option.Name} {option.Value}: {option.Help}");

    private sealed record Request(Stock Stock, MatingSettings Settings, DrawPlan Plan) : IRequest
    {
        public IResult Run() => new MatingResult(Stock, Settings, Plan);
    }
}
