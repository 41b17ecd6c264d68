namespace Steepness.Scripting;

/// <summary>How a sweep's Allee effect is stated, and what can be varied in it and kept from it.</summary>
/// <param name="Share">The share of eggs that is fertilized, where that is not varied.</param>
/// <param name="Form">How it falls with the males.</param>
/// <param name="At">Where it has that value.</param>
internal sealed record AlleeSweep(double? Share, FertilizationForm Form, FertilizationAt At)
{
    public static readonly SweepInput B0 = new("b0", "Unfished biomass with no Allee effect", "", AlleeBaseline.Biomasses);
    public static readonly SweepInput Doubling = new("doubling_biomass", "Biomass at which M doubles", "", AlleeBaseline.DoublingBiomasses);

    public static readonly BatchQuantity<AlleeResult>[] Quantities =
    [
        new("steepness", "Steepness", result => result.Steepness),
        new("biomass", "Stable biomass", result => result.Biomass),
        new("threshold", "Allee threshold", result => result.Threshold),
        new("growth_at_20", "Growth per head at 20%", result => result.GrowthAt20) { Unit = BatchQuantities.PerYear },
        new("collapse_f", "Collapse F", result => result.CollapseF) { Unit = BatchQuantities.PerYear },
        new("collapse_catch", "Collapse catch", result => result.CollapseCatch) { Unit = BatchQuantities.PerYear },
    ];

    /// <summary>In place of fertilization, the biomass at which M doubles, where that is not varied.</summary>
    public double? DoublingBiomass { get; init; }

    public SweepInput Fertilization
    {
        get
        {
            var place = At == FertilizationAt.B0 ? "B0" : "equilibrium";
            return new("fertilization", $"Share of eggs fertilized at {place}", "", Bounds.PositiveShare);
        }
    }

    public IEnumerable<(string Name, object? Value)> Settings => DoublingBiomass is null
        ? [("fertilization", Share), ("fertilization_at", At), ("form", Steepness.Fertilization.NameOf(Form))]
        : [(Doubling.Name, DoublingBiomass)];

    public void Check(SweepGrid grid)
    {
        var first = grid.PointOf(0);
        if ((first[Doubling] ?? DoublingBiomass) is not null && (first[Fertilization] ?? Share) is not null)
        {
            throw new InputException($"{Doubling.Name} is a cause of depensation in place of fertilization, so give only one of them.");
        }

        if (first[Fertilization] is not null && Share is not null)
        {
            throw new InputException("fertilization is both given and varied. Leave one out.");
        }
    }

    public AlleeResult Solve(BiomassModel model, SweepPoint point) => (point[Doubling] ?? DoublingBiomass) is { } doubling
        ? model.RisingMortality(doubling)
        : model.Allee(point[Fertilization] ?? Share, Form, At);
}
