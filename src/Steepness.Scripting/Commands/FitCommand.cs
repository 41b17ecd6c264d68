namespace Steepness.Scripting;

internal sealed class FitCommand : Command
{
    private static readonly CommandOption Curve =
        CommonOptions.Curve with { Help = "The one curve to fit. Default: all three, with Beverton-Holt, or the prior's, as the main one." };
    private static readonly CommandOption Shape = CommonOptions.Shape with { Help = "Fix Shepherd's n, where that curve is named. Default: estimate it." };
    private static readonly CommandOption Lag = new("--lag", "YEARS", "Pair each year's spawners with the recruits of this many years later. Default: 0.")
    {
        Unit = "years",
    };

    private static readonly CommandOption Spr0 = new("--spr0", "X", "Unfished spawners per recruit, in the series' own units. Steepness needs it.");
    private static readonly CommandOption Prior = new("--prior", "STOCK", "Update this stock's life-history prior with the series. The stock also serves as --stock.");
    private static readonly CommandOption Ages = new("--stock", "STOCK", "Give reference points from this stock's ages, and not from the production model.");
    private static readonly CommandOption M = new("--m", "X", "Natural mortality, per year, for the production model's FMSY and MSY.")
    {
        Unit = "per year",
    };

    private static readonly CommandOption Spawners = new("--spawners", "HEADING", "The column of spawners, where its heading is not a usual one.");
    private static readonly CommandOption Recruits = new("--recruits", "HEADING", "The column of recruits, where its heading is not a usual one.");

    public override string Name => "fit";

    public override string Summary => "Fit stock-recruit curves to a series, and update a prior with it.";

    public override CommandArgument Argument { get; } =
        new("SERIES", "A table with the columns year, ssb and recruits: a CSV, text or Excel file, or a notebook variable.");

    protected override IEnumerable<CommandOption> OwnOptions =>
        [Curve, Shape, Lag, Spr0, Prior, Ages, M, Spawners, Recruits, TableOptions.Worksheet, CommonOptions.Model, .. CommonOptions.OfSimulation];

    public override IRequest Parse(CommandInput input)
    {
        var series = StockRecruitTables.Read(input.ReadSheet, input.Text(Spawners), input.Text(Recruits));
        var priorStock = input.Text(Prior) is { } priorName ? input.Stock(priorName) : null;
        var stock = priorStock is null && input.Text(Ages) is { } stockName ? input.Stock(stockName) : null;
        var named = ReadForms(input, priorStock);
        var settings = new FitSettings(named, input.Integer(Lag) ?? 0, input.Number(Spr0), null, stock, input.Number(M));
        var prior = priorStock is null
            ? null
            : new LifeHistoryPriorRequest(priorStock, input.ReadModel(), named?[0] ?? Recruitment.Of(priorStock), input.ReadPlan());
        return new Request(series, settings, prior);
    }

    private static Recruitment?[]? ReadForms(CommandInput input, Stock? priorStock)
    {
        if (input.Text(Curve) is not { } typed)
        {
            return null;
        }

        var name = Words.Choose(Curve.Name, typed, Recruitment.Names);
        var shape = name == Recruitment.ShepherdName ? input.Number(Shape) ?? priorStock?.TryNumber(RecruitmentParameters.Shape) : null;
        return name != Recruitment.ShepherdName || shape is not null ? [Recruitment.Named(name, () => shape!.Value)]
            : priorStock is null ? [null]
            : throw new InputException($"A prior for Shepherd's steepness needs {Shape.Name}, its n.");
    }

    private sealed record Request(StockRecruitSeries Series, FitSettings Settings, LifeHistoryPriorRequest? Prior) : IRequest
    {
        public IResult Run() => new FitResult(Series, Settings with { Prior = Prior?.Draw() });
    }
}
