namespace Steepness.Scripting;

internal sealed class AlleeCommand : Command
{
    private static readonly CommandOption F = new("--f", "F", "Add the trajectory under this fixed F, per year.")
    {
        Unit = "per year",
    };

    private static readonly CommandOption Catch = new("--catch", "C", "Add the trajectory under this fixed catch, per year.");
    private static readonly CommandOption Years = new(
        "--years", "N", $"The length of the trajectory of --f or --catch. Default: {HarvestResult.DefaultYears}.")
    {
        Unit = "years",
    };

    private static readonly CommandOption MCv = new(
        "--m-cv", "CV", "Add the distribution of steepness under a gamma M with this CV. Production model only.");

    public override string Name => "allee";

    public override string Summary => "Steepness with an Allee effect, and the F and the catch at which the stock collapses.";

    public override CommandArgument Argument => AlleeOptions.Argument;

    protected override IEnumerable<CommandOption> OwnOptions =>
    [
        .. AlleeOptions.OfFertilization, AlleeOptions.Coefficient, AlleeOptions.Model, CommonOptions.Curve, CommonOptions.Shape,
        .. AlleeOptions.OfProduction, .. AlleeOptions.OfCurve, F, Catch, Years, MCv,
    ];

    public override IRequest Parse(CommandInput input)
    {
        var model = input.ReadAlleeModel(input.Choice<PopulationModel>(AlleeOptions.Model));
        if (new[] { F, Catch, MCv }.Count(input.Has) > 1)
        {
            throw new InputException($"{F.Name}, {Catch.Name} and {MCv.Name} each ask for an analysis of its own, so give only one.");
        }

        var years = input.Has(F) || input.Has(Catch) ? input.Integer(Years) : null;
        return new Request(model, input.Number(F), input.Number(Catch), years ?? HarvestResult.DefaultYears, input.Number(MCv));
    }

    private sealed record Request(IAlleeModel Model, double? F, double? Catch, int Years, double? MCv) : IRequest
    {
        public IResult Run() => this switch
        {
            { F: { } f } => Model.Solve().FixedF(f, Years),
            { Catch: { } yearly } => Model.Solve().FixedCatch(yearly, Years),
            { MCv: { } cv } => Model.Solve().WithGammaM(cv),
            _ => Model.Solve(),
        };
    }
}
