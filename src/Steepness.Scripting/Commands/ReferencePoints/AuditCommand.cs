namespace Steepness.Scripting;

internal sealed class AuditCommand : Command
{
    private static readonly CommandOption Steepnesses = new(
        "--steepness",
        "0.5,0.7",
        "The steepnesses to try beside the report's own. Default: 16 across its curve's range.");

    private static readonly CommandOption From = PriorOptions.From with
    {
        Value = "empirical|myers|rockfish|beta:MEAN:SD|RESULT.json",
        Help = "The prior to set it against; a notebook variable that holds a prior serves too. Default: empirical.",
    };

    public override string Name => "audit";

    public override string Summary =>
        "What a Stock Synthesis assessment's steepness decides, and what it costs if it is wrong.";

    public override CommandArgument Argument { get; } =
        new("REPORT", "A Report.sso, plain or gzipped, or its folder. Several are set side by side.") { IsRepeatable = true };

    protected override IEnumerable<CommandOption> OwnOptions => [From, Steepnesses];

    protected override bool ReadsStock => false;

    public override IRequest Parse(CommandInput input)
    {
        var names = input.Arguments;
        var from = input.ReadFromForReport(From);
        if (names.Count > 1)
        {
            input.HasNoEffect(Steepnesses, "several reports are compared at their own steepness");
        }

        var steepness = input.Numbers(Steepnesses, Bounds.Above(Recruitment.Depletion));
        return new Request([.. names.Select(input.Sources.Assessment)], from, steepness);
    }

    private sealed record Request(Assessment[] Assessments, PriorSource? From, double[]? Steepness) : IRequest
    {
        public IResult Run() =>
            Assessments is [var only] ? only.Audit(From?.Resolve(), Steepness) : Assessments.Compare(From?.Resolve());
    }
}
