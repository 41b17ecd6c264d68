namespace Steepness.Scripting;

internal sealed class AlleeCommand : Command
{
    private static readonly string[] Curves = [DepensatoryCurve.MyersName, DepensatoryCurve.ThresholdShepherdName, DepensatoryCurve.SailaLordaName];

    private static readonly CommandOption Share = new(
        "--fertilization", "P", "The share of eggs that is fertilized, above 0 and at most 1. Default: the paper's 0.887.");
    private static readonly CommandOption At = new(
        "--at",
        "b0|equilibrium",
        "Where that share holds: at the B0 of the stock with no Allee effect, or at its own equilibrium. Default: equilibrium with a STOCK, b0 without.");

    private static readonly CommandOption Form = new(
        "--form", "algebraic|exponential|sex-ratio", "How fertilization falls with the males; sex-ratio needs ages. Default: algebraic.");
    private static readonly CommandOption Model = CommonOptions.Model with { Help = "With a STOCK, the population model. Default: age." };
    private static readonly CommandOption Replacement = new(
        "--replacement", "X", "With no STOCK, the spawners that a spawner leaves at low density. Default: the paper's 5.");
    private static readonly CommandOption M = new("--m", "M", "With no STOCK, natural mortality, per year; with one, use --set mortality.m=M. Default: the paper's 0.2.");
    private static readonly CommandOption B0 = new("--b0", "B", "Unfished biomass with no Allee effect. Default: the stock's, or 1000.");
    private static readonly CommandOption Doubling = new(
        "--doubling-biomass", "B", "In place of fertilization, an M that doubles at this biomass. Production model only.");
    private static readonly CommandOption Curve = new(
        "--curve", string.Join('|', Curves), "In place of fertilization and a STOCK, a curve. It needs --alpha, --beta, --exponent and --m.");
    private static readonly CommandOption Alpha = new("--alpha", "A", "The α of --curve.");
    private static readonly CommandOption Beta = new("--beta", "B", "The β of --curve.");
    private static readonly CommandOption Exponent = new("--exponent", "D", "The δ of --curve.");
    private static readonly CommandOption Critical = new("--critical-biomass", "B", "The biomass below which threshold-shepherd gives no recruits.");
    private static readonly CommandOption F = new("--f", "F", "Add the trajectory under this fixed F, per year.");
    private static readonly CommandOption Catch = new("--catch", "C", "Add the trajectory under this fixed catch, per year.");
    private static readonly CommandOption Years = new("--years", "N", $"The length of the trajectory of --f or --catch. Default: {HarvestResult.DefaultYears}.");
    private static readonly CommandOption MCv = new("--m-cv", "CV", "Add the distribution of steepness under a gamma M with this CV. Production model only.");

    public override string Name => "allee";

    public override string Summary => "Steepness with an Allee effect, and the F and the catch at which the stock collapses.";

    public override CommandArgument Argument =>
        CommonOptions.Stock with { Help = CommonOptions.Stock.Help + " Without one, a production model from --replacement, --m and --b0.", IsRequired = false };

    protected override IEnumerable<CommandOption> OwnOptions =>
        [Share, At, Form, Model, CommonOptions.Curve, CommonOptions.Shape, Replacement, M, B0, Doubling, Curve, Alpha, Beta, Exponent, Critical, F, Catch, Years, MCv];

    public override IResult Run(CommandInput input)
    {
        var result = input.OptionalArgument is not null ? OfStock(input, input.Stock())
            : input.Text(Curve) is { } curve ? OfCurve(input, Words.Choose(Curve.Name, curve, Curves))
            : OfProduction(input, new BiomassModel(input.Number(Replacement), input.Number(M), input.Number(B0), input.ReadRecruitment()), FertilizationAt.B0);
        return (input.Number(F), input.Number(Catch), input.Number(MCv)) switch
        {
            (null, null, null) => result,
            ({ } f, null, null) => result.FixedF(f, input.Integer(Years) ?? HarvestResult.DefaultYears),
            (null, { } yearly, null) => result.FixedCatch(yearly, input.Integer(Years) ?? HarvestResult.DefaultYears),
            (null, null, { } cv) => result.WithGammaM(cv),
            _ => throw new InputException($"{F.Name}, {Catch.Name} and {MCv.Name} each ask for an analysis of its own, so give only one."),
        };
    }

    private static AlleeResult OfStock(CommandInput input, Stock stock)
    {
        var (recruitment, b0) = (input.ReadRecruitment(stock), input.Number(B0));
        return input.Choice<PopulationModel>(Model) == PopulationModel.Production
            ? OfProduction(input, stock.ToBiomassModel(recruitment, b0), FertilizationAt.Equilibrium)
            : input.Text(Doubling) is not null ? throw new InputException($"{Doubling.Name} needs {Model.Name} production.")
            : stock.Allee(input.Number(Share), ReadForm(input), input.Choice<FertilizationAt>(At) ?? FertilizationAt.Equilibrium, PopulationModel.Age, recruitment, b0);
    }

    private static AlleeResult OfProduction(CommandInput input, BiomassModel model, FertilizationAt byDefault) =>
        input.Choice<PopulationModel>(Model) == PopulationModel.Age
            ? throw new InputException($"{Model.Name} is age, which needs a STOCK.")
            : input.Number(Doubling) is { } doubling ? model.RisingMortality(doubling)
            : model.Allee(input.Number(Share), ReadForm(input), input.Choice<FertilizationAt>(At) ?? byDefault);

    private static AlleeResult OfCurve(CommandInput input, string name)
    {
        double Needed(CommandOption option) => input.Number(option) ?? throw new InputException($"{Curve.Name} {name} needs {option.Name} {option.Value}.");
        double alpha = Needed(Alpha), beta = Needed(Beta), exponent = Needed(Exponent);
        var curve = name switch
        {
            DepensatoryCurve.MyersName => DepensatoryCurve.Myers(alpha, beta, exponent),
            DepensatoryCurve.SailaLordaName => DepensatoryCurve.SailaLorda(alpha, beta, exponent),
            _ => DepensatoryCurve.ThresholdShepherd(alpha, beta, exponent, Needed(Critical)),
        };
        return curve.Allee(Needed(M));
    }

    private static FertilizationForm ReadForm(CommandInput input) => input.Choice<FertilizationForm>(Form) ?? FertilizationForm.Algebraic;
}
