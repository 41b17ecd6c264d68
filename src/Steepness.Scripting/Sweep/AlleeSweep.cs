namespace Steepness.Scripting;

/// <summary>How a sweep's Allee effect is stated, and what can be varied in it and kept from it.</summary>
/// <param name="Share">The share of eggs that is fertilized, where that is not varied.</param>
/// <param name="Form">How it falls with the males.</param>
/// <param name="At">Where it has that value.</param>
internal sealed record AlleeSweep(double? Share, FertilizationForm Form, FertilizationAt At)
{
    public static readonly AlleeSweep Default = new(null, FertilizationForm.Algebraic, FertilizationAt.Equilibrium);

    public static readonly SweepInput B0 = new("b0", "Unfished biomass with no Allee effect", "", AlleeBaseline.Biomasses);
    public static readonly SweepInput Doubling = new("doubling_biomass", "Biomass at which M doubles", "", AlleeBaseline.DoublingBiomasses);
    public static readonly SweepInput Coefficient =
        new("coefficient", "Coefficient of the fertilization curve", "", Steepness.Fertilization.Coefficients);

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

    /// <summary>In place of fertilization, B_c or γ of its curve, where that is not varied.</summary>
    public double? KnownCoefficient { get; init; }

    /// <summary>What can be varied in the Allee effect itself.</summary>
    public SweepInput[] Inputs => [Fertilization, Coefficient, B0, Doubling];

    public SweepInput Fertilization
    {
        get
        {
            var place = At == FertilizationAt.B0 ? "B0" : "equilibrium";
            return new("fertilization", $"Share of eggs fertilized at {place}", "", Bounds.PositiveShare);
        }
    }

    public IEnumerable<(string Name, object? Value)> Settings => this switch
    {
        { DoublingBiomass: not null } => [(Doubling.Name, DoublingBiomass)],
        { KnownCoefficient: not null } => [(Coefficient.Name, KnownCoefficient), FormSetting],
        _ => [("fertilization", Share), ("fertilization_at", At), FormSetting],
    };

    private (string Name, object? Value) FormSetting => ("form", Steepness.Fertilization.NameOf(Form));

    /// <param name="grid">The sweep's cells.</param>
    /// <param name="givesB0">Whether the user gave B0 for all cells.</param>
    public void Check(SweepGrid grid, bool givesB0)
    {
        var first = grid.PointOf(0);
        var hasShare = (first[Fertilization] ?? Share) is not null;
        var curve = CurveAt(first);
        var hasCurve = curve is not null;
        if ((first[Doubling] ?? DoublingBiomass) is not null && (hasShare || hasCurve))
        {
            throw new InputException($"{Doubling.Name} is a cause of depensation in place of fertilization, so give only one of them.");
        }

        if (hasShare && hasCurve)
        {
            throw new InputException($"{Coefficient.Name} gives the curve in place of fertilization, so give only one of them.");
        }

        if (first[Fertilization] is not null && Share is not null)
        {
            throw new InputException("fertilization is both given and varied. Leave one out.");
        }

        curve?.RequireScale(Coefficient.Name, B0.Name, hasB0: givesB0 || first[B0] is not null);
    }

    public AlleeResult Solve(BiomassModel model, SweepPoint point)
    {
        if ((point[Doubling] ?? DoublingBiomass) is { } doubling)
        {
            return model.RisingMortality(doubling);
        }

        return CurveAt(point) is { } curve ? model.Allee(curve) : model.Allee(point[Fertilization] ?? Share, Form, At);
    }

    /// <summary>The age-structured model of a stock.</summary>
    public AlleeResult Solve(Stock stock, Recruitment recruitment, double? b0, SweepPoint point) => CurveAt(point) is { } curve
        ? AlleeAnalyses.TwoSexModel(stock, Form, recruitment, b0).Analyse(curve)
        : stock.Allee(point[Fertilization] ?? Share, Form, At, PopulationModel.Age, recruitment, b0);

    private Fertilization? CurveAt(SweepPoint point) =>
        (point[Coefficient] ?? KnownCoefficient) is { } coefficient ? Steepness.Fertilization.Of(Form, coefficient) : null;
}
