namespace Steepness.Scripting;

internal sealed class PriorCommand : Command
{
    private static readonly CommandOption MeanM = new(
        "--mean-m", "", "In the production model, divide by the mean M and not by each population's own.");

    public override string Name => "prior";

    public override string Summary => "A prior for steepness, from a life history or from real stocks. As CSV, it gives draws.";

    public override CommandArgument Argument { get; } = CommonOptions.Stock with { IsRequired = false };

    protected override IEnumerable<CommandOption> OwnOptions =>
        [PriorOptions.From, .. CommonOptions.OfModel, .. CommonOptions.OfSimulation, MeanM, PriorOptions.Export];

    public override IRequest Parse(CommandInput input)
    {
        var target = input.ReadExport();
        if (input.ReadFrom() is { } source)
        {
            return FromElsewhere(input, source, target);
        }

        if (input.OptionalArgument is null)
        {
            throw new InputException($"prior needs a STOCK, or else {PriorOptions.From.Name} empirical. STOCK: {Argument.Help}");
        }

        var stock = input.Stock();
        var model = input.ReadModel();
        var form = input.ReadRecruitment(stock);
        var prior = new LifeHistoryPriorRequest(stock, model, form, input.ReadPlan(), input.Flag(MeanM));
        input.CheckChanges(stock, StockUses.OfPrior(prior.Model));
        return new LifeHistoryRequest(prior, target);
    }

    private static SourceRequest FromElsewhere(CommandInput input, PriorSource source, ExportTarget? target)
    {
        const string notDrawn = "the prior does not come from the life history";
        input.HasNoEffect(CommonOptions.Model, notDrawn);
        input.HasNoEffect(MeanM, notDrawn);
        if (target is not null)
        {
            foreach (var option in CommonOptions.OfSimulation)
            {
                input.HasNoEffect(option, "an export of this prior needs no draws");
            }
        }

        var stock = input.OptionalArgument is null ? null : input.Stock();
        if (stock is not null)
        {
            // Its life history is shown beside the prior, without noise.
            input.CheckChanges(stock, StockUses.OfPoint(PopulationModel.Age));
        }

        var namesForm = input.Has(CommonOptions.Curve) || AppliedPrior.FormNamedBy(stock) is not null;
        return new SourceRequest(source, namesForm ? input.ReadRecruitment(stock) : null, stock, input.ReadPlan(), target);
    }

    private sealed record LifeHistoryRequest(LifeHistoryPriorRequest Prior, ExportTarget? Target) : IRequest
    {
        public IResult Run() => Target is { } target ? Prior.Draw().Export(target) : Prior.Draw();
    }

    private sealed record SourceRequest(PriorSource Source, Recruitment? Form, Stock? Stock, DrawPlan Plan, ExportTarget? Target) : IRequest
    {
        public IResult Run()
        {
            var prior = new AppliedPrior(Source.Resolve(), Form, Stock, Plan);
            return Target is { } target ? prior.Export(target) : prior;
        }
    }
}
