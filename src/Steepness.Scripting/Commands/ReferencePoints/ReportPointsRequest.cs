namespace Steepness.Scripting;

/// <summary>The part of <c>refpts</c> that takes a report at one steepness.</summary>
internal sealed record ReportPointsRequest(Assessment Assessment, double? Steepness, ReferencePointOptions Options) : IRequest
{
    public static ReportPointsRequest Read(CommandInput input, ReferencePointOptions options)
    {
        input.NotForReports("nothing is drawn without --prior", CommonOptions.OfSimulation);
        var steepness = input.Number(FisheryOptions.Steepness);
        return new ReportPointsRequest(input.ReadReport(), steepness, options);
    }

    public IResult Run() => Assessment.ReferencePoints(Steepness, Options);
}

/// <summary>The part of <c>refpts</c> that carries a prior through a report's fishery.</summary>
internal sealed record ReportPriorRequest(
    Assessment Assessment, PriorSource? Source, ReferencePointOptions Options, DrawPlan Plan) : IRequest
{
    public static ReportPriorRequest Read(CommandInput input, ReferencePointOptions options)
    {
        input.HasNoEffect(FisheryOptions.Steepness, "each draw has a steepness from the prior");
        var source = input.ReadFromForReport();
        var plan = input.ReadPlan();
        return new ReportPriorRequest(input.ReadReport(), source, options, plan);
    }

    public IResult Run() => Assessment.ReferencePointPrior(Source?.Resolve(), Plan.Draws, Plan.Seed, Options, Plan.Threads);
}
