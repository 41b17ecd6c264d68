namespace Steepness.Scripting;

internal sealed class ReferencePointsCommand : Command
{
    private static readonly CommandOption R0 = new("--r0", "N", "Unfished recruitment, of both sexes. Default: the stock's, or 1.");

    private static readonly CommandOption Alpha =
        new("--alpha", "A", "The slope at the origin of R = αB/(1 + βB) or αB·exp(−βB); with --beta, in place of --steepness and --r0.");

    private static readonly CommandOption Beta = new("--beta", "B", "The density dependence of that curve.");
    private static readonly CommandOption Spr = new("--spr", "0.3,0.4", "Spawning potential ratios to find the F of. Default: 0.3,0.4.");
    private static readonly CommandOption Depletion = new("--depletion", "0.4", "Shares of unfished SSB to find the F of. Default: 0.4.");

    private static readonly CommandOption Prior =
        new("--prior", "", "Carry a prior through to MSY, in place of one steepness: the stock's life history, or the one that --from names. " +
            "As CSV, it gives the draws.");
    private static readonly CommandOption Project = new("--project", "F,F,...", "Project the stock through time, with one F a year.")
    {
        Unit = "per year",
    };

    private static readonly CommandOption Years = new(
        "--years", "N", "The length of a projection; the last F holds to the end. Default: one year for each F.")
    {
        Unit = "years",
    };

    private static readonly CommandOption StartF = new("--start-f", "F", "Start a projection from the equilibrium at this F. Default: 0.")
    {
        Unit = "per year",
    };

    public override string Name => "refpts";

    public override string Summary => "Reference points: MSY, F0.1, Fmax, Fcrash, and F at any SPR or depletion.";

    public override CommandArgument Argument { get; } = new(
        $"STOCK|TABLE|{ReportArgument.Word}",
        "A stock, or at-age data: a CSV or Excel file, a Lowestoft index file, a folder, or a notebook's frame. --at-age can stand in for it. " +
            ReportArgument.Help,
        IsRequired: false);

    protected override IEnumerable<CommandOption> OwnOptions =>
    [
        FisheryOptions.Steepness, R0, CommonOptions.Curve, CommonOptions.Shape, Alpha, Beta,
        FisheryOptions.FAges, Spr, Depletion,
        FisheryOptions.Fill, .. AtAgeOptions.All,
        Project, Years, StartF,
        Prior, PriorOptions.From, .. CommonOptions.OfSimulation,
    ];

    public override IRequest Parse(CommandInput input)
    {
        var options = ReadOptions(input);
        if (input.IsReport())
        {
            return OfReport(input, options);
        }

        var table = input.IsAtAgeData() ? input.ReadAtAgeTable() : ReadStock(input).ToAtAgeTable();
        var form = input.ReadRecruitment(table.Stock);
        if (input.Flag(Prior) || input.Has(PriorOptions.From))
        {
            return ReferencePointPriorRequest.Read(input, table, form, input.Number(R0), options);
        }

        foreach (var option in CommonOptions.OfSimulation)
        {
            input.HasNoEffect(option, $"nothing is drawn without {Prior.Name}");
        }

        return OfTable(input, table, form, options);
    }

    private static ReferencePointOptions ReadOptions(CommandInput input)
    {
        var defaults = new ReferencePointOptions();
        return new ReferencePointOptions
        {
            Spr = input.Numbers(Spr, Bounds.OpenShare) ?? defaults.Spr,
            Depletion = input.Numbers(Depletion, Bounds.OpenShare) ?? defaults.Depletion,
            FAges = input.Range(FisheryOptions.FAges, "age"),
        };
    }

    private static IRequest OfReport(CommandInput input, ReferencePointOptions options)
    {
        input.NotForReports(
            $"a report keeps its own curve and R0, of which {FisheryOptions.Steepness.Name} changes the steepness",
            R0, CommonOptions.Curve, CommonOptions.Shape, Alpha, Beta);
        input.NotForReports("a report's F is on its own basis", FisheryOptions.FAges);
        input.NotForReports("a report gives its own biology and fishery", [FisheryOptions.Fill, .. AtAgeOptions.All]);
        input.NotForReports("a report gives equilibria, and is not projected", Project, Years, StartF);
        var isUnderPrior = input.Flag(Prior) || input.Has(PriorOptions.From);
        return isUnderPrior ? ReportPriorRequest.Read(input, options) : ReportPointsRequest.Read(input, options);
    }

    private static Stock ReadStock(CommandInput input)
    {
        var stock = input.ReadFilledStock();
        if (input.Number(AtAgeOptions.SpawnFraction) is { } fraction)
        {
            RefuseChange(input, SpawningParameters.YearFraction, AtAgeOptions.SpawnFraction);
            stock = stock.With(SpawningParameters.YearFraction.Name, AtAgeTable.CheckSpawnFraction(fraction));
        }

        if (!stock.PlusGroup)
        {
            input.HasNoEffect(AtAgeOptions.NoPlusGroup, "the stock has no plus group");
        }

        if (input.Flag(AtAgeOptions.NoPlusGroup))
        {
            RefuseChange(input, Parameters.PlusGroup, AtAgeOptions.NoPlusGroup);
            stock = stock.With(Parameters.PlusGroup.Name, false);
        }

        return stock;
    }

    private static void RefuseChange(CommandInput input, Parameter parameter, CommandOption overriding)
    {
        if (input.Changes.Any(change => Parameters.Find(change.Name) == parameter))
        {
            input.HasNoEffect($"{CommonOptions.Set.Name} {parameter}", $"{overriding.Name} takes its place");
        }
    }

    private static PointsRequest OfTable(CommandInput input, AtAgeTable table, Recruitment form, ReferencePointOptions options)
    {
        if (table.Stock is { } stock)
        {
            var givesSteepness = input.Has(FisheryOptions.Steepness) || input.Has(Alpha);
            var givesScale = input.Has(R0) || input.Has(Alpha);
            input.CheckChanges(stock, StockUses.OfReferencePoints(stock, givesSteepness, givesScale));
        }

        var productivity = ReadProductivity(input, table, form);
        if (productivity is { Steepness.HasValue: false, Point: null, Curve: null })
        {
            foreach (var option in new[] { CommonOptions.Curve, CommonOptions.Shape, Depletion })
            {
                input.HasNoEffect(option, $"without {FisheryOptions.Steepness.Name} there are only per-recruit points");
            }
        }

        return new PointsRequest(table, productivity, options, ReadProjection(input));
    }

    private static Productivity ReadProductivity(CommandInput input, AtAgeTable table, Recruitment form)
    {
        var steepness = input.Number(FisheryOptions.Steepness);
        var r0 = input.Number(R0);
        return (input.Number(Alpha), input.Number(Beta)) switch
        {
            (null, null) when table.Stock is { } stock => Productivity.Of(stock, steepness, r0, form),
            (null, null) => Productivity.FromSteepness(form, steepness, r0),
            ({ } alpha, { } beta) when steepness is null && r0 is null =>
                Productivity.FromCurve(new StockRecruitCurve(form, alpha, beta), table.Spr0),
            _ => throw new InputException(
                $"{Alpha.Name} and {Beta.Name} go together, and they fix steepness and R0, " +
                $"so give both and leave out {FisheryOptions.Steepness.Name} and {R0.Name}."),
        };
    }

    private static Projection? ReadProjection(CommandInput input)
    {
        if (input.Numbers(Project, Bounds.NonNegative) is not { } series)
        {
            return null;
        }

        var asked = input.Integer(Years) ?? series.Length;
        var years = Bounds.Between(series.Length, ProjectionResult.MostYears).Check(Years.Name, asked);
        var lastFHeld = Enumerable.Repeat(series[^1], years - series.Length);
        return new Projection([.. series, .. lastFHeld], input.Number(StartF) ?? 0);
    }

    private sealed record Projection(double[] F, double StartF);

    private sealed record PointsRequest(
        AtAgeTable Table, Productivity Productivity, ReferencePointOptions Options, Projection? Projection) : IRequest
    {
        public IResult Run()
        {
            var points = new ReferencePointsResult(Table, Productivity, Options);
            return Projection is null ? points : points.Project(Projection.F, Projection.StartF);
        }
    }
}
