namespace Steepness.Scripting;

/// <summary>The part of <c>fit</c> that takes a report's own series.</summary>
internal sealed record ReportFitRequest(
    Assessment Assessment, FitOptions Options, (int From, int To)? Period, PriorSource? Source, ExportTarget? Target) : IRequest
{
    public static ReportFitRequest Read(CommandInput input, FitOptions options)
    {
        input.NotForReports("a report's series is known without headings", SeriesOptions.Spawners, SeriesOptions.Recruits);
        input.NotForReports("no life history is simulated for a report", [CommonOptions.Model, .. CommonOptions.OfSimulation]);
        var period = input.Range(SeriesOptions.Period, "year");
        var source = input.ReadFromForReport();
        var target = FitCommand.ReadExport(input, hasPrior: source is not null);
        return new ReportFitRequest(input.ReadReport(), options, period, source, target);
    }

    public IResult Run()
    {
        var fit = Assessment.Fit(Options with { Prior = Source?.Resolve() }, Period);
        return Target is { } target ? fit.Export(target) : fit;
    }
}
