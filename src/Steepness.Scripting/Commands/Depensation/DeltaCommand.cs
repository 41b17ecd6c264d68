namespace Steepness.Scripting;

internal sealed class DeltaCommand : Command
{
    private static readonly CommandOption MCv = new("--m-cv", "CV", "The coefficient of variation of M. Required.");
    private static readonly CommandOption Correlation = new(
        "--correlation", "R", "The correlation of M between neighbouring ages, in the age-structured model. Default: 0.");

    public override string Name => "delta";

    public override string Summary => "The mean and SD of steepness when natural mortality varies, by the delta method.";

    public override CommandArgument Argument { get; } = CommonOptions.Stock with
    {
        Help = CommonOptions.Stock.Help + " Without one, a production model from --replacement.",
        IsRequired = false,
    };

    protected override IEnumerable<CommandOption> OwnOptions =>
        [MCv, Correlation, AlleeOptions.Model, CommonOptions.Curve, CommonOptions.Shape, AlleeOptions.Replacement];

    public override IRequest Parse(CommandInput input)
    {
        var given = input.Number(MCv) ?? throw new InputException($"delta needs {MCv.Name}, the coefficient of variation of M, such as 0.2.");
        var cv = Bounds.Share.Check(MCv.Name, given);
        var model = input.Choice<PopulationModel>(AlleeOptions.Model);
        if (input.OptionalArgument is null)
        {
            AlleeOptions.RefuseAgesWithoutStock(model);
            input.HasNoEffect(Correlation, "the production model has one M");
            return new OfProduction(new BiomassModel(input.Number(AlleeOptions.Replacement), recruitment: input.ReadRecruitment()), cv);
        }

        var stock = input.Stock();
        input.CheckChanges(stock, StockUses.OfPoint(model ?? PopulationModel.Age));
        var recruitment = input.ReadRecruitment(stock);
        if (model == PopulationModel.Production)
        {
            input.HasNoEffect(Correlation, "the production model has one M");
            return new OfProduction(stock.ToBiomassModel(recruitment), cv);
        }

        if (cv == 0)
        {
            input.HasNoEffect(Correlation, "M does not vary");
        }

        return new OfAges(stock, cv, input.Number(Correlation) ?? 0, recruitment);
    }

    private sealed record OfProduction(BiomassModel Model, double Cv) : IRequest
    {
        public IResult Run() => Model.MeanSteepness(Cv);
    }

    private sealed record OfAges(Stock Stock, double Cv, double Correlation, Recruitment Recruitment) : IRequest
    {
        public IResult Run() => Stock.MeanSteepness(Cv, Correlation, Recruitment);
    }
}
