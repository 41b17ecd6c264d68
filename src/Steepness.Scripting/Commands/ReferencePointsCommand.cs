using System.Globalization;
using System.Text.RegularExpressions;

namespace Steepness.Scripting;

internal sealed partial class ReferencePointsCommand : Command
{
    private static readonly CommandOption R0 = new("--r0", "N", "Unfished recruitment, of both sexes. Default: the stock's, or 1.");
    private static readonly CommandOption Alpha =
        new("--alpha", "A", "The slope at the origin of R = αB/(1 + βB) or αB·exp(−βB); with --beta, in place of --steepness and --r0.");
    private static readonly CommandOption Beta = new("--beta", "B", "The density dependence of that curve.");
    private static readonly CommandOption SpawnFraction =
        new("--spawn-fraction", "T", "The share of a year's mortality that comes before spawning. Default: the stock's, or 0.");
    private static readonly CommandOption FAges =
        new("--f-ages", "2-6", "Give F as the mean fishing mortality over these ages. Default: F multiplies selectivity as given.");
    private static readonly CommandOption NoPlusGroup =
        new("--no-plus-group", "", "Fish die after the last age. Default: a table's last age is a plus group; a stock says.");
    private static readonly CommandOption Spr = new("--spr", "0.3,0.4", "Spawning potential ratios to find the F of. Default: 0.3,0.4.");
    private static readonly CommandOption Depletion = new("--depletion", "0.4", "Shares of unfished SSB to find the F of. Default: 0.4.");
    private static readonly CommandOption Prior =
        new("--prior", "", "Carry a stock's life-history prior through to MSY, in place of one steepness. As CSV, it gives the draws.");
    private static readonly CommandOption Project = new("--project", "F,F,...", "Project the stock through time, with one F a year.");
    private static readonly CommandOption Years = new("--years", "N", "The length of a projection; the last F holds to the end. Default: one year for each F.");
    private static readonly CommandOption StartF = new("--start-f", "F", "Start a projection from the equilibrium at this F. Default: 0.");

    public override string Name => "refpts";

    public override string Summary => "Reference points: MSY, F0.1, Fmax, Fcrash, and F at any SPR or depletion.";

    public override CommandArgument Argument { get; } = new("STOCK|TABLE", "A stock, or an at-age table: a CSV or Excel file, or a notebook's frame.");

    protected override IEnumerable<CommandOption> OwnOptions =>
    [
        FisheryOptions.Steepness, R0, CommonOptions.Curve, CommonOptions.Shape, Alpha, Beta, SpawnFraction, FAges, NoPlusGroup, Spr, Depletion,
        FisheryOptions.Fill, TableOptions.Worksheet, Project, Years, StartF, Prior, .. CommonOptions.OfSimulation,
    ];

    public override IResult Run(CommandInput input)
    {
        var defaults = new ReferencePointOptions();
        var options = new ReferencePointOptions
        {
            Spr = input.Numbers(Spr) ?? defaults.Spr,
            Depletion = input.Numbers(Depletion) ?? defaults.Depletion,
            FAges = ReadAges(input),
        };
        var (spawnFraction, plusGroup) = (input.Number(SpawnFraction), !input.Flag(NoPlusGroup));
        if (!input.Sources.IsStock(input.Argument))
        {
            var table = input.Flag(Prior)
                ? throw new InputException($"{Prior.Name} needs a stock with a life history, and {Words.Quote(input.Argument)} is a table.")
                : new AtAgeReader(input.ReadSheet(AtAgeReader.Columns)).Read(spawnFraction ?? 0, plusGroup);
            var form = input.ReadRecruitment();
            return Projected(input, ReadCurve(input, form) is { } curve
                ? table.ReferencePoints(curve, options)
                : table.ReferencePoints(input.Number(FisheryOptions.Steepness), input.Number(R0), form, options));
        }

        var stock = input.ReadFilledStock();
        stock = spawnFraction is { } fraction ? stock.With(SpawningParameters.YearFraction.Name, AtAgeTable.CheckSpawnFraction(fraction)) : stock;
        stock = plusGroup ? stock : stock.With(Parameters.PlusGroup.Name, false);
        var recruitment = input.ReadRecruitment(stock);
        if (input.Flag(Prior))
        {
            stock = input.Number(R0) is { } r0 ? stock.With(RecruitmentParameters.R0.Name, r0) : stock;
            return stock.ReferencePointPrior(input.ReadDraws(), input.ReadSeed(), recruitment, options, input.ReadThreads());
        }

        return Projected(input, ReadCurve(input, recruitment) is { } given
            ? stock.ToAtAgeTable().ReferencePoints(given, options)
            : stock.ReferencePoints(input.Number(FisheryOptions.Steepness), input.Number(R0), recruitment, options));
    }

    private static StockRecruitCurve? ReadCurve(CommandInput input, Recruitment form) => (input.Number(Alpha), input.Number(Beta)) switch
    {
        (null, null) => null,
        ({ } alpha, { } beta) when (input.Text(FisheryOptions.Steepness) ?? input.Text(R0)) is null => new StockRecruitCurve(form, alpha, beta),
        _ => throw new InputException(
            $"{Alpha.Name} and {Beta.Name} go together, and they fix steepness and R0, so give both and leave out {FisheryOptions.Steepness.Name} and {R0.Name}."),
    };

    private static (int, int)? ReadAges(CommandInput input)
    {
        if (input.Text(FAges) is not { } text)
        {
            return null;
        }

        int[] ages = [.. AgeRange().Match(text).Groups["age"].Captures.Select(age => int.Parse(age.Value, CultureInfo.InvariantCulture))];
        return ages.Length > 0
            ? (ages[0], ages[^1])
            : throw new InputException($"{FAges.Name} is {Words.Quote(text)}; it must be a range of ages, such as 2-6, or one age.");
    }

    private static IResult Projected(CommandInput input, ReferencePointsResult points)
    {
        if (input.Numbers(Project) is not { } series)
        {
            return points;
        }

        var years = Bounds.Between(series.Length, ProjectionResult.MostYears).Check(Years.Name, input.Integer(Years) ?? series.Length);
        return points.Project(series.Concat(Enumerable.Repeat(series[^1], years - series.Length)), input.Number(StartF) ?? 0);
    }

    [GeneratedRegex(@"^\s*(?<age>[0-9]{1,4})\s*([-–:]\s*(?<age>[0-9]{1,4})\s*)?$")]
    private static partial Regex AgeRange();
}
