namespace Steepness.Scripting;

/// <summary>The part of <c>refpts</c> that carries a prior through to MSY.</summary>
/// <param name="Table">The values by age, of a stock or from a file.</param>
/// <param name="Source">The prior; null for the stock's life history.</param>
/// <param name="Form">The density dependence.</param>
/// <param name="R0">Unfished recruitment, if it was given as an option.</param>
/// <param name="Options">The targets, and what F means.</param>
/// <param name="Plan">The draws.</param>
internal sealed record ReferencePointPriorRequest(
    AtAgeTable Table, PriorSource? Source, Recruitment Form, double? R0, ReferencePointOptions Options, DrawPlan Plan) : IRequest
{
    public static ReferencePointPriorRequest Read(CommandInput input, AtAgeTable table, Recruitment form, double? r0, ReferencePointOptions options)
    {
        var source = input.ReadFrom();
        if (source is null && table.Stock is null)
        {
            throw new InputException(
                $"--prior needs a stock with a life history, and {Words.Quote(table.Name)} is a table. " +
                $"Name another prior, as with {PriorOptions.From.Name} empirical.");
        }

        if (table.Stock is { } stock)
        {
            var ofPrior = source is null ? StockUses.OfPrior(PopulationModel.Age) : StockUse.Fecundity;
            input.CheckChanges(stock, ofPrior | StockUses.OfReferencePoints(stock, givesSteepness: true, givesScale: r0 is not null));
        }

        input.HasNoEffect(FisheryOptions.Steepness, "each draw has a steepness from the prior");
        return new(table, source, form, r0, options, input.ReadPlan());
    }

    public IResult Run()
    {
        if (Source is not null)
        {
            return new ReferencePointPriorResult(Table, Source.Resolve(), Form, R0, Options, Plan);
        }

        var stock = R0 is { } r0 ? Table.Stock!.With(RecruitmentParameters.R0.Name, r0) : Table.Stock!;
        return new ReferencePointPriorResult(stock, Form, Options, Plan);
    }
}
