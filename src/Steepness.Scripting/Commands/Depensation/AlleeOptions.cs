namespace Steepness.Scripting;

/// <summary>The options that describe a model with an Allee effect, and how to read them.</summary>
internal static class AlleeOptions
{
    public static readonly CommandOption Share = new(
        "--fertilization", "P", "The share of eggs that is fertilized, above 0 and at most 1. Default: the paper's 0.887.");
    public static readonly CommandOption At = new(
        "--at",
        "b0|equilibrium",
        "Where that share holds: at the B0 of the stock with no Allee effect, or at its own equilibrium. " +
        "Default: equilibrium with a STOCK, b0 without.");

    public static readonly CommandOption Form = new(
        "--form", "algebraic|exponential|sex-ratio", "How fertilization falls with the males; sex-ratio needs ages. Default: algebraic.");
    public static readonly CommandOption Coefficient = new(
        "--coefficient", "C", "In place of --fertilization, the curve itself: B_c of the algebraic form, or γ of the others.");
    public static readonly CommandOption Model = CommonOptions.Model with { Help = "With a STOCK, the population model. Default: age." };
    public static readonly CommandOption Replacement = new(
        "--replacement", "X", "With no STOCK, the spawners that a spawner leaves at low density. Default: the paper's 5.");
    public static readonly CommandOption M = new(
        "--m", "M", "With no STOCK, natural mortality, per year; with one, use --set mortality.m=M. Default: the paper's 0.2.")
    {
        Unit = "per year",
    };

    public static readonly CommandOption B0 = new("--b0", "B", "Unfished biomass with no Allee effect. Default: the stock's, or 1000.");
    public static readonly CommandOption Doubling = new(
        "--doubling-biomass", "B", "In place of fertilization, an M that doubles at this biomass. Production model only.");

    private static readonly string[] Curves =
        [DepensatoryCurve.MyersName, DepensatoryCurve.ThresholdShepherdName, DepensatoryCurve.SailaLordaName];
    private static readonly CommandOption Curve = new(
        "--curve", string.Join('|', Curves), "In place of fertilization and a STOCK, a curve. It needs --alpha, --beta, --exponent and --m.");
    private static readonly CommandOption Alpha = new("--alpha", "A", "The α of --curve.");
    private static readonly CommandOption Beta = new("--beta", "B", "The β of --curve.");
    private static readonly CommandOption Exponent = new("--exponent", "D", "The δ of --curve.");
    private static readonly CommandOption Critical =
        new("--critical-biomass", "B", "The biomass below which threshold-shepherd gives no recruits.");

    public static CommandArgument Argument { get; } = CommonOptions.Stock with
    {
        Help = CommonOptions.Stock.Help + " Without one, a production model from --replacement, --m and --b0.",
        IsRequired = false,
    };

    public static CommandOption[] OfFertilization => [Share, At, Form];

    public static CommandOption[] OfProduction => [Replacement, M, B0, Doubling];

    public static CommandOption[] OfCurve => [Curve, Alpha, Beta, Exponent, Critical];

    public static FertilizationForm ReadForm(this CommandInput input) =>
        input.Choice<FertilizationForm>(Form) ?? FertilizationForm.Algebraic;

    /// <summary>The production model that the options give, where there is no stock.</summary>
    public static BiomassModel ReadBiomassModel(this CommandInput input) =>
        new(input.Number(Replacement), input.Number(M), input.Number(B0), input.ReadRecruitment());

    /// <summary>The model that the argument and the options give.</summary>
    /// <param name="input">The command's input.</param>
    /// <param name="model">The population model that was asked for, if any.</param>
    public static IAlleeModel ReadAlleeModel(this CommandInput input, PopulationModel? model)
    {
        if (input.OptionalArgument is not null)
        {
            return OfStock(input, input.Stock(), model ?? PopulationModel.Age);
        }

        RefuseAgesWithoutStock(model);
        return input.Text(Curve) is { } curve
            ? ReadCurve(input, Words.Choose(Curve.Name, curve, Curves))
            : WithCause(input, input.ReadBiomassModel(), FertilizationAt.B0);
    }

    /// <summary>What a stock's Allee model uses of it.</summary>
    public static StockUse UseOf(PopulationModel model, bool givesB0)
    {
        var fishing = model == PopulationModel.Age ? StockUse.Fishing : StockUse.None;
        return StockUses.OfPoint(model) | fishing | (givesB0 ? StockUse.None : StockUse.Scale);
    }

    public static void RefuseAgesWithoutStock(PopulationModel? model)
    {
        if (model == PopulationModel.Age)
        {
            throw new InputException($"{Model.Name} is age, which needs a STOCK.");
        }
    }

    /// <summary>The curve of a form with its B_c or γ.</summary>
    public static Fertilization CurveWith(FertilizationForm form, double coefficient) =>
        Fertilization.Of(form, Fertilization.Coefficients.Check(Coefficient.Name, coefficient));

    /// <summary>Refuses the options that state a share, where the curve itself is known.</summary>
    public static void RefuseShare(this CommandInput input, string because)
    {
        input.HasNoEffect(Share, because);
        input.HasNoEffect(At, because);
    }

    /// <summary>A simulation's plan, with a number of draws that is its own by default.</summary>
    public static DrawPlan ReadPlan(this CommandInput input, CommandOption draws, int byDefault) =>
        new(input.Integer(draws) ?? byDefault, input.Integer(CommonOptions.Seed) ?? 1, input.Integer(CommonOptions.Threads));

    private static Fertilization? ReadKnownCurve(CommandInput input, bool hasScale)
    {
        if (input.Number(Coefficient) is not { } coefficient)
        {
            return null;
        }

        input.RefuseShare($"{Coefficient.Name} gives the curve");
        var curve = CurveWith(input.ReadForm(), coefficient);
        curve.RequireScale(Coefficient.Name, B0.Name, hasScale);
        return curve;
    }

    private static IAlleeModel OfStock(CommandInput input, Stock stock, PopulationModel model)
    {
        var recruitment = input.ReadRecruitment(stock);
        var b0 = input.Number(B0);
        input.CheckChanges(stock, UseOf(model, givesB0: b0 is not null));
        if (model == PopulationModel.Production)
        {
            return WithCause(input, stock.ToBiomassModel(recruitment, b0), FertilizationAt.Equilibrium);
        }

        if (input.Has(Doubling))
        {
            throw new InputException($"{Doubling.Name} needs {Model.Name} production.");
        }

        if (ReadKnownCurve(input, hasScale: b0 is not null) is { } curve)
        {
            return new TwoSexCurveAllee(stock, curve, b0, recruitment);
        }

        var at = input.Choice<FertilizationAt>(At) ?? FertilizationAt.Equilibrium;
        return new TwoSexAllee(stock, input.Number(Share), input.ReadForm(), at, recruitment, b0);
    }

    private static IAlleeModel WithCause(CommandInput input, BiomassModel model, FertilizationAt byDefault)
    {
        if (input.Number(Doubling) is { } doubling)
        {
            return new RisingMortalityAllee(model, doubling);
        }

        return ReadKnownCurve(input, hasScale: input.Has(B0)) is { } curve
            ? new ProductionCurveAllee(model, curve)
            : new ProductionAllee(model, input.Number(Share), input.ReadForm(), input.Choice<FertilizationAt>(At) ?? byDefault);
    }

    private static CurveAllee ReadCurve(CommandInput input, string name)
    {
        double Needed(CommandOption option) =>
            input.Number(option) ?? throw new InputException($"{Curve.Name} {name} needs {option.Name} {option.Value}.");

        double alpha = Needed(Alpha), beta = Needed(Beta), exponent = Needed(Exponent);
        var curve = name switch
        {
            DepensatoryCurve.MyersName => DepensatoryCurve.Myers(alpha, beta, exponent),
            DepensatoryCurve.SailaLordaName => DepensatoryCurve.SailaLorda(alpha, beta, exponent),
            _ => DepensatoryCurve.ThresholdShepherd(alpha, beta, exponent, Needed(Critical)),
        };
        return new CurveAllee(curve, Needed(M));
    }
}
