namespace Steepness.Scripting;

internal sealed class CheckCommand : Command
{
    private static readonly CommandOption Steepness = new(
        "--steepness", "H", "The assessment's steepness. Default: the report's, or the stock's recruitment.steepness.");

    private static readonly CommandOption M = new(
        "--m", "M", "The assessment's natural mortality, per year. Default: the report's or the stock's.")
    {
        Unit = "per year",
    };

    private static readonly CommandOption Fmsy = new(
        "--fmsy", "F", "The assessment's FMSY, per year, in place of --steepness: find the steepness that it implies.")
    {
        Unit = "per year",
    };

    private static readonly CommandOption Spr = new("--spr", "0.4", "The assessment's SPR target. Default: the report's.");

    private static readonly CommandOption Depletion = new(
        "--depletion", "0.4", "The assessment's biomass target, as a share of unfished biomass. Default: the report's.");

    private static readonly CommandOption MeanAge = new(
        "--mean-age", "T", "The mean age of the catch, in years, during a long spell at low biomass.")
    {
        Unit = "years",
    };

    public override string Name => "check";

    public override string Summary => "What an assessment's fixed steepness and M already decide, and whether its targets agree.";

    public override CommandArgument Argument { get; } =
        new($"STOCK|{ReportArgument.Word}", $"{CommonOptions.Stock.Help} {ReportArgument.Help}", IsRequired: false);

    protected override IEnumerable<CommandOption> OwnOptions =>
    [
        Steepness, M, Fmsy, Spr, Depletion, MeanAge,
        PriorOptions.From, CommonOptions.Curve, CommonOptions.Shape, .. CommonOptions.OfSimulation,
    ];

    public override IRequest Parse(CommandInput input)
    {
        if (input.IsReport())
        {
            return OfReport(input);
        }

        var stock = input.OptionalArgument is null ? null : input.Stock();
        var form = input.ReadRecruitment(stock);
        var m = input.Number(M) ?? MortalityOf(stock);
        var steepness = ReadSteepness(input).Under(m, form)
            ?? stock?.TryNumber(RecruitmentParameters.Steepness)
            ?? throw new InputException($"check needs {Steepness.Name}, the value that the assessment fixes, or else {Fmsy.Name}.");
        var model = new ProductionModel(steepness, m, form);
        var plan = stock is not null && AssessmentCheck.HasPrior(stock) ? input.ReadPlan() : DrawPlan.Default;
        if (input.AsksForLifeHistory() && stock is null)
        {
            throw new InputException($"{PriorOptions.From.Name} {PriorOrigin.LifeHistory} needs a STOCK.");
        }

        if (stock is not null)
        {
            var use = StockUses.OfPrior(PopulationModel.Age);
            use |= input.Has(M) ? StockUse.None : StockUse.ProductionM;
            use |= input.Has(Steepness) || input.Has(Fmsy) ? StockUse.None : StockUse.Steepness;
            input.CheckChanges(stock, use);
        }

        var spr = input.Number(Spr);
        var depletion = input.Number(Depletion);
        var meanAge = input.Number(MeanAge);
        return new Request(model, spr, depletion, meanAge, stock, plan, input.ReadFrom());
    }

    private static double MortalityOf(Stock? stock) => stock is not null
        ? ProductionMortality.Of(stock)
        : throw new InputException($"check needs {M.Name}, the assessment's natural mortality, or a stock.");

    private static ReportRequest OfReport(CommandInput input)
    {
        input.NotForReports("nothing is drawn for a report", CommonOptions.OfSimulation);
        var steepness = ReadSteepness(input);
        var options = new ReportCheckOptions
        {
            M = input.Number(M),
            Recruitment = input.Has(CommonOptions.Curve) ? input.ReadRecruitment() : null,
            Spr = input.Number(Spr),
            Depletion = input.Number(Depletion),
            MeanAge = input.Number(MeanAge),
        };
        var source = input.ReadFromForReport();
        var assessment = input.ReadReport();
        var form = options.Recruitment ?? ReportCheck.FormOf(assessment);
        var m = options.M ?? assessment.M;
        return new ReportRequest(assessment, options with { Steepness = steepness.Under(m, form) }, source);
    }

    private static GivenSteepness ReadSteepness(CommandInput input)
    {
        var given = new GivenSteepness(input.Number(Steepness), input.Number(Fmsy));
        if (given is { Value: not null, ByFmsy: not null })
        {
            throw new InputException($"{Steepness.Name} and {Fmsy.Name} fix each other, so give only one.");
        }

        return given;
    }

    /// <summary>Steepness as the options give it: itself, by an FMSY, or not at all.</summary>
    private sealed record GivenSteepness(double? Value, double? ByFmsy)
    {
        public double? Under(double m, Recruitment form)
        {
            if (ByFmsy is not { } fmsy)
            {
                return Value;
            }

            var implied = ProductionModel.SteepnessFromFmsy(fmsy, m, form);
            return implied.HasValue
                ? implied.Value
                : throw new InputException($"{Fmsy.Name} is {Words.Exact(fmsy)}, but {implied.Reason}.");
        }
    }

    private sealed record ReportRequest(Assessment Assessment, ReportCheckOptions Options, PriorSource? Source) : IRequest
    {
        public IResult Run() => Assessment.Check(Options with { Prior = Source?.Resolve() });
    }

    private sealed record Request(
        ProductionModel Model,
        double? Spr,
        double? Depletion,
        double? MeanAge,
        Stock? Stock,
        DrawPlan Plan,
        PriorSource? Source) : IRequest
    {
        public IResult Run() => new AssessmentCheck(Model, Spr, Depletion, MeanAge, Stock, Plan, Source?.Resolve());
    }
}
