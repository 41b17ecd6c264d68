namespace Steepness.Scripting;

internal sealed class MetaCommand : Command
{
    private static readonly CommandOption Spread =
        new("--hyperprior", string.Join('|', Hyperpriors.Names), "The prior on how much stocks differ. Default: uniform.");

    private static readonly CommandOption Weight = new(
        "--weight", "STOCK=0.5", "The power on one stock's likelihood; 0 leaves it out of the prior. Repeatable.")
    {
        IsRepeatable = true,
    };

    private static readonly CommandOption HeldOut =
        new("--hold-out", "stock|species", "What to hold out for the score. Default: species, where the table names them.");

    private static readonly CommandOption Lag = new(
        "--lag", "YEARS", "The years from spawning to recruitment, in every series. Default: the column lag, or 0.")
    {
        Unit = "years",
    };

    private static readonly CommandOption Profile = new(
        ProfileScales.Option,
        ProfileScales.Choices,
        "What the profiles' values are. Default: what their heading and shape show.");

    public override string Name => "meta";

    public override string Summary => "A prior from a collection of real stocks. As CSV, it gives each stock's estimates.";

    public override CommandArgument Argument { get; } = new(
        "TABLE",
        "Series (stock, year, ssb, recruits, spr0) or likelihood profiles: a CSV, text or Excel file, or a variable.");

    protected override IEnumerable<CommandOption> OwnOptions =>
        [Spread, Weight, HeldOut, Lag, Profile, PriorOptions.Export, .. TableOptions.All, CommonOptions.Threads];

    protected override bool ReadsStock => false;

    public override IRequest Parse(CommandInput input)
    {
        var settings = new MetaSettings
        {
            Hyperprior = input.Choice<Hyperprior>(Spread) ?? Hyperprior.Uniform,
            Weights = ReadWeights(input),
            HoldOut = input.Choice<HoldOut>(HeldOut),
            Threads = input.Integer(CommonOptions.Threads),
        };
        var sheet = input.ReadSheet(MetaColumns.Expected);
        var stocks = MetaTables.Read(sheet, input.Integer(Lag), input.Choice<ProfileScale>(Profile));
        return new Request(stocks, settings, input.ReadExport());
    }

    private static Dictionary<string, double> ReadWeights(CommandInput input)
    {
        var weights = new Dictionary<string, double>();
        foreach (var (before, after) in input.Pairs(Weight, "cod=0.5"))
        {
            // A stock's name may hold "=", and a number cannot.
            var typed = $"{before}={after}";
            var split = typed.LastIndexOf('=');
            var name = typed[..split].Trim();
            var weight = TypedQuantity.Read(typed[(split + 1)..], "");
            if (!weight.HasValue)
            {
                throw new InputException($"{Weight.Name} is {Words.Quote(typed)}; {weight.Reason}.");
            }

            if (!weights.TryAdd(name, weight.Value))
            {
                throw new InputException($"{Weight.Name} is given twice for {Words.Quote(name)}. Leave one out.");
            }
        }

        return weights;
    }

    private sealed record Request(StockCollection Stocks, MetaSettings Settings, ExportTarget? Target) : IRequest
    {
        public IResult Run()
        {
            var result = new MetaResult(Stocks, Settings);
            return Target is { } target ? result.Export(target) : result;
        }
    }
}
