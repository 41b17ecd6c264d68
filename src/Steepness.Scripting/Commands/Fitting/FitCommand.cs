namespace Steepness.Scripting;

internal sealed class FitCommand : Command
{
    private static readonly CommandOption Curve = CommonOptions.Curve with
    {
        Value = $"{CommonOptions.Curve.Value}|{Recruitment.HockeyStickName}",
        Help = "The one curve to fit. Default: the first three, with Beverton-Holt, or the prior's, as the main one.",
    };

    private static readonly CommandOption Shape =
        CommonOptions.Shape with { Help = "Fix Shepherd's n, where that curve is named. Default: estimate it." };

    private static readonly CommandOption Errors = new(
        "--errors",
        "independent|ar1",
        "With ar1, residuals are correlated from year to year, and rho is estimated. Default: independent.");

    private static readonly CommandOption Lag =
        new("--lag", "YEARS", "Pair each year's spawners with the recruits of this many years later. Default: 0.")
        {
            Unit = "years",
        };

    private static readonly CommandOption Spr0 =
        new("--spr0", "X", "Unfished spawners per recruit, in the series' own units. Steepness needs it.");

    private static readonly CommandOption Prior = new(
        "--prior",
        "STOCK",
        "Update this stock's prior: its life history's, or that of --from. The stock also serves as --stock.");

    private static readonly CommandOption Ages = new(
        "--stock",
        "STOCK|TABLE",
        "A stock or an at-age table. Its ages give spr0, unless --spr0 does, and the reference points, unless --m does.");

    private static readonly CommandOption M =
        new("--m", "X", "Natural mortality, per year, for the production model's FMSY and MSY.") { Unit = "per year" };

    private static readonly CommandOption Steepness = FisheryOptions.Steepness with
    {
        Help = "Refused, since a fit estimates steepness. refpts takes a fixed one, and --from a belief about it.",
    };

    public override string Name => "fit";

    public override string Summary => "Fit stock-recruit curves to a series, and update a prior with it.";

    public override CommandArgument Argument { get; } =
        new(
            $"SERIES|{ReportArgument.Word}",
            $"A table with the columns year, ssb and recruits: a CSV, text or Excel file, or a notebook variable. {ReportArgument.Help}");

    protected override IEnumerable<CommandOption> OwnOptions =>
    [
        Curve, Shape, Errors, Lag, Spr0, M, Ages, FisheryOptions.FAges,
        Prior, PriorOptions.From, CommonOptions.Model, .. CommonOptions.OfSimulation, PriorOptions.Export,
        .. SeriesOptions.All, .. AtAgeOptions.OfStock, Steepness,
    ];

    public override IRequest Parse(CommandInput input)
    {
        input.HasNoEffect(
            Steepness,
            "a fit estimates steepness: refpts takes --steepness for the points at a fixed one, and fit takes --from beta:MEAN:SD for a belief");
        if (input.IsReport())
        {
            return OfReport(input);
        }

        var series = input.ReadSeries();
        var options = new FitOptions
        {
            Errors = input.Choice<FitErrors>(Errors) ?? FitErrors.Independent,
            Lag = input.Integer(Lag) ?? 0,
            Spr0 = input.Number(Spr0),
            M = input.Number(M),
            FAges = input.Range(FisheryOptions.FAges, "age"),
        };

        var source = input.ReadFrom();
        var priorStock = input.Text(Prior) is { } priorName ? input.Stock(priorName) : null;
        options = WithAges(input, options, priorStock);

        var isDrawn = source is null && (priorStock is not null || input.AsksForLifeHistory());
        var drawnStock = isDrawn ? options.Stock ?? throw NeedsStock() : null;
        options = WithCurve(input, options, drawnStock);
        options.Check();

        var drawn = drawnStock is null ? null : ReadLifeHistory(input, drawnStock, options.Recruitment);
        if (options.Stock is { } stock)
        {
            CheckChanges(input, stock, options, drawn, isCut: source is not null);
        }

        var target = ReadExport(input, hasPrior: drawn is not null || source is not null);
        return new Request(series, options, drawn, source, target);
    }

    public static ExportTarget? ReadExport(CommandInput input, bool hasPrior)
    {
        var target = input.ReadExport();
        if (target is not null && !hasPrior)
        {
            throw new InputException(
                $"{PriorOptions.Export.Name} exports the posterior, so it needs a prior to update, " +
                $"such as {PriorOptions.From.Name} empirical.");
        }

        return target;
    }

    private static ReportFitRequest OfReport(CommandInput input)
    {
        input.NotForReports("a report pairs its own spawners and recruits, and gives their spr0", Lag, Spr0);
        input.NotForReports(
            "a report's own fishery gives the reference points", [M, Ages, FisheryOptions.FAges, .. AtAgeOptions.OfStock]);
        input.NotForReports(
            "a report takes its prior from --from, which reads what prior STOCK --out prior.json saves", Prior);
        var options = new FitOptions { Errors = input.Choice<FitErrors>(Errors) ?? FitErrors.Independent };
        return ReportFitRequest.Read(input, WithCurve(input, options, drawnStock: null));
    }

    /// <summary>Marks each --set of a value that serves none of the stock's jobs in this fit.</summary>
    private static void CheckChanges(CommandInput input, Stock stock, FitOptions options, LifeHistoryPriorRequest? drawn, bool isCut)
    {
        var use = drawn is null ? StockUse.None : StockUses.OfPrior(drawn.Model);
        var accepted = new List<Parameter>();
        if (drawn is not null && input.Has(Curve))
        {
            use &= ~StockUse.Curve;
            if (drawn.Recruitment.Shape is not null && !input.Has(Shape))
            {
                accepted.Add(RecruitmentParameters.Shape);
            }
        }

        if (isCut)
        {
            use |= StockUse.Fecundity | StockUse.Ages;
        }

        if (options is { Table: null, Spr0: null })
        {
            use |= StockUse.Ages;
            accepted.AddRange(Parameters.MinAge, MaleParameters.MortalityRatio);
        }

        if (options is { Table: null, M: null })
        {
            use |= StockUse.Ages | StockUse.Fishing;
        }

        input.CheckChanges(stock, use, [.. accepted]);
    }

    private static InputException NeedsStock() =>
        new($"{PriorOptions.From.Name} life-history needs a stock with a life history: give {Prior.Name} STOCK.");

    private static LifeHistoryPriorRequest ReadLifeHistory(CommandInput input, Stock stock, Recruitment? form) =>
        new(stock, input.ReadModel(), form ?? Recruitment.Of(stock), input.ReadPlan());

    private static FitOptions WithAges(CommandInput input, FitOptions options, Stock? priorStock)
    {
        if (input.Text(Ages) is not { } name)
        {
            return options with { Stock = priorStock };
        }

        // A stock, unlike a table, also serves a prior: it gives the life history, or the fecundity that cuts another.
        var isStock = input.Sources.IsStock(name);
        if (options is { Spr0: not null, M: not null } && !(isStock && input.Has(PriorOptions.From)))
        {
            input.HasNoEffect(Ages, $"{Spr0.Name} gives spr0, and {M.Name} takes reference points from the production model");
        }

        if (!isStock)
        {
            return options with { Table = input.ReadAtAgeStock(name), Stock = priorStock };
        }

        if (priorStock is not null)
        {
            input.HasNoEffect(Ages, $"the stock of {Prior.Name} gives the ages, unless an at-age table does");
        }

        return options with { Stock = priorStock ?? input.Stock(name) };
    }

    private static FitOptions WithCurve(CommandInput input, FitOptions options, Stock? drawnStock)
    {
        if (input.Text(Curve) is not { } typed)
        {
            return options;
        }

        var name = Words.Choose(Curve.Name, typed, Curve.Value.Split('|'));
        double? shape = null;
        if (name == Recruitment.ShepherdName)
        {
            shape = input.Number(Shape) ?? drawnStock?.TryNumber(RecruitmentParameters.Shape);
            if (shape is null && drawnStock is null)
            {
                return options with { IsShepherdAlone = true };
            }
        }

        double RequiredShape() =>
            shape ?? throw new InputException($"A prior for Shepherd's steepness needs {Shape.Name}, its n.");
        return options with { Recruitment = Recruitment.OfAnyName(name, RequiredShape) };
    }

    private sealed record Request(
        StockRecruitSeries Series,
        FitOptions Options,
        LifeHistoryPriorRequest? Drawn,
        PriorSource? Source,
        ExportTarget? Target) : IRequest
    {
        public IResult Run()
        {
            ISteepnessSource? prior = Drawn is null ? Source?.Resolve() : Drawn.Draw();
            var fit = Series.Fit(Options with { Prior = prior });
            return Target is { } target ? fit.Export(target) : fit;
        }
    }
}
