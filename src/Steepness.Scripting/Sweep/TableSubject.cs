namespace Steepness.Scripting;

/// <summary>An at-age table.</summary>
internal sealed class TableSubject(AtAgeTable table, double? r0, Recruitment recruitment, (int From, int To)? fAges) : SteepnessSubject
{
    private readonly ReferencePointOptions options = new() { FAges = fAges };

    public override string Name => table.Name;

    public override IReadOnlyList<BatchQuantity> Quantities { get; } =
        table.ReferencePoints(null, r0, recruitment, new ReferencePointOptions { FAges = fAges }).FIsMultiple
            ? WithFIn("times the F at age")
            : BatchQuantities.OfRefpts;

    public override IEnumerable<(string Name, object? Value)> Settings =>
        [.. table.Settings, .. recruitment.Settings, ("r0", r0), SweepSettings.AgesSetting(fAges)];

    protected override SweepCell Compute(double steepness) => SweepCell.Of(table.ReferencePoints(steepness, r0, recruitment, options));
}
