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
    private static readonly CommandOption M = new("--m", "M", "With no STOCK, natural mortality, per year; with one, use --set mortality.m=M. Default: the paper's 0.2.")
    {
        Unit = "per year",
    };

    private static readonly CommandOption B0 = new("--b0", "B", "Unfished biomass with no Allee effect. Default: the stock's, or 1000.");
    private static readonly CommandOption Doubling = new(
        "--doubling-biomass", "B", "In place of fertilization, an M that doubles at this biomass. Production model only.");
    private static readonly CommandOption Curve = new(
        "--curve", string.Join('|', Curves), "In place of fertilization and a STOCK, a curve. It needs --alpha, --beta, --exponent and --m.");
    private static readonly CommandOption Alpha = new("--alpha", "A", "The α of --curve.");
    private static readonly CommandOption Beta = new("--beta", "B", "The β of --curve.");
    private static readonly CommandOption Exponent = new("--exponent", "D", "The δ of --curve.");
    private static readonly CommandOption Critical = new("--critical-biomass", "B", "The biomass below which threshold-shepherd gives no recruits.");
    private static readonly CommandOption F = new("--f", "F", "Add the trajectory under this fixed F, per year.")
    {
        Unit = "per year",
    };

    private static readonly CommandOption Catch = new("--catch", "C", "Add the trajectory under this fixed catch, per year.");
    private static readonly CommandOption Years = new("--years", "N", $"The length of the trajectory of --f or --catch. Default: {HarvestResult.DefaultYears}.")
    {
        Unit = "years",
    };

    private static readonly CommandOption MCv = new("--m-cv", "CV", "Add the distribution of steepness under a gamma M with this CV. Production model only.");

    public override string Name => "allee";

    public override string Summary => "Steepness with an Allee effect, and the F and the catch at which the stock collapses.";

    public override CommandArgument Argument =>
        CommonOptions.Stock with { Help = CommonOptions.Stock.Help + " Without one, a production model from --replacement, --m and --b0.", IsRequired = false };

    protected override IEnumerable<CommandOption> OwnOptions =>
        [Share, At, Form, Model, CommonOptions.Curve, CommonOptions.Shape, Replacement, M, B0, Doubling, Curve, Alpha, Beta, Exponent, Critical, F, Catch, Years, MCv];

    public override IRequest Parse(CommandInput input)
    {
        var model = ReadAlleeModel(input);
        if (new[] { F, Catch, MCv }.Count(input.Has) > 1)
        {
            throw new InputException($"{F.Name}, {Catch.Name} and {MCv.Name} each ask for an analysis of its own, so give only one.");
        }

        var years = input.Has(F) || input.Has(Catch) ? input.Integer(Years) : null;
        return new Request(model, input.Number(F), input.Number(Catch), years ?? HarvestResult.DefaultYears, input.Number(MCv));
    }

    private static IAlleeModel ReadAlleeModel(CommandInput input)
    {
        if (input.OptionalArgument is not null)
        {
            return OfStock(input, input.Stock());
        }

        if (input.Text(Curve) is { } curve)
        {
            return OfCurve(input, Words.Choose(Curve.Name, curve, Curves));
        }

        var model = new BiomassModel(input.Number(Replacement), input.Number(M), input.Number(B0), input.ReadRecruitment());
        return OfProduction(input, model, FertilizationAt.B0);
    }

    private static IAlleeModel OfStock(CommandInput input, Stock stock)
    {
        var recruitment = input.ReadRecruitment(stock);
        var b0 = input.Number(B0);
        if (input.Choice<PopulationModel>(Model) == PopulationModel.Production)
        {
            return OfProduction(input, stock.ToBiomassModel(recruitment, b0), FertilizationAt.Equilibrium);
        }

        if (input.Has(Doubling))
        {
            throw new InputException($"{Doubling.Name} needs {Model.Name} production.");
        }

        var at = input.Choice<FertilizationAt>(At) ?? FertilizationAt.Equilibrium;
        return new TwoSexAllee(stock, input.Number(Share), ReadForm(input), at, recruitment, b0);
    }

    private static IAlleeModel OfProduction(CommandInput input, BiomassModel model, FertilizationAt byDefault)
    {
        if (input.Choice<PopulationModel>(Model) == PopulationModel.Age)
        {
            throw new InputException($"{Model.Name} is age, which needs a STOCK.");
        }

        return input.Number(Doubling) is { } doubling
            ? new RisingMortalityAllee(model, doubling)
            : new ProductionAllee(model, input.Number(Share), ReadForm(input), input.Choice<FertilizationAt>(At) ?? byDefault);
    }

    private static CurveAllee OfCurve(CommandInput input, string name)
    {
        double Needed(CommandOption option) => input.Number(option) ?? throw new InputException($"{Curve.Name} {name} needs {option.Name} {option.Value}.");
        double alpha = Needed(Alpha), beta = Needed(Beta), exponent = Needed(Exponent);
        var curve = name switch
        {
            DepensatoryCurve.MyersName => DepensatoryCurve.Myers(alpha, beta, exponent),
            DepensatoryCurve.SailaLordaName => DepensatoryCurve.SailaLorda(alpha, beta, exponent),
            _ => DepensatoryCurve.ThresholdShepherd(alpha, beta, exponent, Needed(Critical)),
        };
        return new CurveAllee(curve, Needed(M));
    }

    private static FertilizationForm ReadForm(CommandInput input) => input.Choice<FertilizationForm>(Form) ?? FertilizationForm.Algebraic;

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
