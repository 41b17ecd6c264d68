namespace Steepness.Scripting;

internal sealed class ElasticityCommand : Command
{
    private static readonly CommandOption F = new("--f", "F", "The fishing mortality that the tables describe. Default: FMSY.")
    {
        Unit = "per year",
    };

    private static readonly CommandOption Absolute = new("--absolute", "", "Drop the signs.");

    private static readonly CommandOption Chart = new(
        "--chart", "ssb|biomass|yield|f", "The quantity that the charts follow along F. Default: ssb.");

    public override string Name => "elasticity";

    public override string Summary => "How status against MSY, F0.1 and Fcrash answers to each parameter. As CSV, it gives the whole range of F.";

    protected override IEnumerable<CommandOption> OwnOptions =>
    [
        FisheryOptions.Steepness, CommonOptions.Curve, CommonOptions.Shape,
        F, FisheryOptions.FAges, Absolute, Chart, FisheryOptions.Fill,
    ];

    public override IRequest Parse(CommandInput input)
    {
        var stock = input.ReadFilledStock();
        var givesSteepness = input.Has(FisheryOptions.Steepness);
        input.CheckChanges(stock, StockUses.OfReferencePoints(stock, givesSteepness));
        return new Request(
            stock,
            input.Number(FisheryOptions.Steepness),
            input.ReadRecruitment(stock),
            input.Number(F),
            input.Range(FisheryOptions.FAges, "age"),
            input.Flag(Absolute),
            input.Choice<StatusMeasure>(Chart) ?? StatusMeasure.Ssb);
    }

    private sealed record Request(
        Stock Stock,
        double? Steepness,
        Recruitment Recruitment,
        double? F,
        (int From, int To)? FAges,
        bool Absolute,
        StatusMeasure Charted) : IRequest
    {
        public IResult Run() => FAges is { } ages
            ? Stock.Elasticity(ages, Steepness, Recruitment, F, Absolute, Charted)
            : Stock.Elasticity(Steepness, Recruitment, F, Absolute, Charted);
    }
}
