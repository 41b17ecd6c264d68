namespace Steepness.Scripting;

internal sealed class FertilizationCommand : Command
{
    private static readonly CommandOption Form = AlleeOptions.Form with { Help = "The curve to fit. Default: algebraic." };
    private static readonly CommandOption Level = new("--level", "P", "The confidence level of the intervals. Default: 0.95.");

    public override string Name => "fertilization";

    public override string Summary => "Fit the curve of fertilization against biomass to observations.";

    public override CommandArgument Argument { get; } = new(
        "TABLE", "Columns biomass (or sex_ratio, for that form) and fertilization: a CSV, text or Excel file, or a notebook's frame.");

    protected override IEnumerable<CommandOption> OwnOptions => [Form, Level, .. TableOptions.All];

    protected override bool ReadsStock => false;

    public override IRequest Parse(CommandInput input)
    {
        var form = input.Choice<FertilizationForm>(Form) ?? FertilizationForm.Algebraic;
        var data = FertilizationReader.Read(input.ReadSheet(FertilizationReader.ColumnsFor(form)), form);
        return new Request(data, form, input.Number(Level) ?? 0.95);
    }

    private sealed record Request(FertilizationData Data, FertilizationForm Form, double Level) : IRequest
    {
        public IResult Run() => new FertilizationFit(Data, Form, Level);
    }
}
