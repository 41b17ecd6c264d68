namespace Steepness.Scripting;

internal sealed class BatchCommand : Command
{
    private static readonly CommandOption Analysis = new(
        "--analysis", "refpts|point|prior", "What to compute for each stock. Default: refpts.");
    private static readonly CommandOption Base = new(
        "--base", "STOCK", "The stock that fills blanks. Default: life-history relationships alone.");

    public override string Name => "batch";

    public override string Summary => "One analysis for every stock in a table. Each --set holds for every row.";

    public override CommandArgument Argument { get; } =
        new("TABLE", "One row a stock, with columns such as name, linf, k, t0, a, b, l50 and a50: a CSV, text or Excel file, or a notebook variable.");

    protected override IEnumerable<CommandOption> OwnOptions =>
        [Analysis, Base, .. TableOptions.All, .. CommonOptions.OfModel, .. CommonOptions.OfSimulation];

    public override IRequest Parse(CommandInput input)
    {
        var table = new LifeHistoryTable(input.ReadSheet(LifeHistoryColumns.All));
        var analysis = input.Choice<BatchAnalysis>(Analysis) ?? BatchAnalysis.Refpts;
        var baseStock = input.Text(Base) is { } name ? input.Sources.Stock(name) : null;

        // A mistyped --set is the command's error, and not each row's.
        Stock.Create(input.Changes);
        var settings = new BatchSettings(
            analysis,
            baseStock,
            input.Changes,
            input.Has(CommonOptions.Curve) ? input.ReadRecruitment(baseStock) : null,
            input.ReadModel(),
            analysis == BatchAnalysis.Prior ? input.ReadPlan() : ThreadsAlone(input));

        // A given min_age replaces the one that would be filled in, which can lie above a short life's max_age.
        input.CheckChanges(null, Use(settings), accepted: Parameters.MinAge);
        return new Request(table, settings);
    }

    private static DrawPlan ThreadsAlone(CommandInput input) => new(DrawPlan.DefaultDraws, seed: 1, input.Integer(CommonOptions.Threads));

    /// <summary>What any row may use, since one may give a steepness and the next a life history.</summary>
    private static StockUse Use(BatchSettings settings) => settings.Analysis switch
    {
        BatchAnalysis.Point => StockUses.OfPoint(settings.Model),
        BatchAnalysis.Prior => StockUses.OfPrior(settings.Model),
        _ => StockUses.OfPoint(PopulationModel.Age) | StockUse.Fishing | StockUse.Steepness | StockUse.Scale,
    };

    private sealed record Request(LifeHistoryTable Table, BatchSettings Settings) : IRequest
    {
        public IResult Run() => new BatchResult(Table, Settings);
    }
}
