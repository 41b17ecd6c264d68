namespace Steepness.Scripting;

internal sealed class ExtinctionCommand : Command
{
    private static readonly CommandOption F = new("--f", "F", "Fishing mortality, per year. Default: 0.") { Unit = "per year" };
    private static readonly CommandOption Years =
        new("--years", "N", $"How many years to follow. Default: {HarvestResult.DefaultYears}.") { Unit = "years" };
    private static readonly CommandOption Start = new("--start", "B", "The biomass in year 0. Default: the unfished equilibrium.");
    private static readonly CommandOption MCv = new(
        "--m-cv", "CV", "The coefficient of variation of the wandering M. Default: the paper's 1/3.");
    private static readonly CommandOption MMemory = new(
        "--m-memory", "YEARS", $"The time in which a departure of M from its mean shrinks by a factor e. Default: {ExtinctionSettings.DefaultMemory}.")
    {
        Unit = "years",
    };

    private static readonly CommandOption FishMass =
        new("--fish-mass", "B", "The biomass that one birth or death adds or takes, in the unit of B0. Default: 1.");
    private static readonly CommandOption Draws =
        CommonOptions.Draws with { Help = $"The number of simulated paths. Default: {ExtinctionSettings.DefaultDraws}." };

    public override string Name => "extinction";

    public override string Summary => "The risk that a production model with an Allee effect dies out, from simulated paths.";

    public override CommandArgument Argument => AlleeOptions.Argument;

    protected override IEnumerable<CommandOption> OwnOptions =>
    [
        F, Years, Start, MCv, MMemory, FishMass, Draws, CommonOptions.Seed, CommonOptions.Threads, .. AlleeOptions.OfFertilization,
        AlleeOptions.Coefficient, CommonOptions.Curve, CommonOptions.Shape, .. AlleeOptions.OfProduction, .. AlleeOptions.OfCurve,
    ];

    public override IRequest Parse(CommandInput input)
    {
        var model = input.ReadAlleeModel(PopulationModel.Production);
        var cv = Bounds.Share.Check(MCv.Name, input.Number(MCv) ?? AlleeBaseline.PaperCv);
        var memory = ExtinctionSettings.Memories.Check(MMemory.Name, input.Number(MMemory) ?? ExtinctionSettings.DefaultMemory, "in years");
        var fishMass = ExtinctionSettings.FishMasses.Check(FishMass.Name, input.Number(FishMass) ?? 1);
        if (cv == 0)
        {
            input.HasNoEffect(MMemory, "M does not vary");
        }

        if (cv == 0 && fishMass == 0)
        {
            input.HasNoEffect(CommonOptions.Seed, "nothing is left to chance");
            input.HasNoEffect(Draws, "nothing is left to chance");
        }

        var years = input.Integer(Years) ?? HarvestResult.DefaultYears;
        var settings = new ExtinctionSettings(years, input.Number(F) ?? 0, input.Number(Start), cv, memory, fishMass);
        return new Request(model, settings, input.ReadPlan(Draws, ExtinctionSettings.DefaultDraws));
    }

    private sealed record Request(IAlleeModel Model, ExtinctionSettings Settings, DrawPlan Plan) : IRequest
    {
        public IResult Run() => new ExtinctionResult(Model.Solve(), Settings, Plan);
    }
}
