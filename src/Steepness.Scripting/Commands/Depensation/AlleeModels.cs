namespace Steepness.Scripting;

/// <summary>A model with an Allee effect that is yet to be solved.</summary>
internal interface IAlleeModel
{
    AlleeResult Solve();
}

internal sealed record TwoSexAllee(Stock Stock, double? Share, FertilizationForm Form, FertilizationAt At, Recruitment Recruitment, double? B0)
    : IAlleeModel
{
    public AlleeResult Solve() => Stock.Allee(Share, Form, At, PopulationModel.Age, Recruitment, B0);
}

internal sealed record ProductionAllee(BiomassModel Model, double? Share, FertilizationForm Form, FertilizationAt At) : IAlleeModel
{
    public AlleeResult Solve() => Model.Allee(Share, Form, At);
}

internal sealed record RisingMortalityAllee(BiomassModel Model, double DoublingBiomass) : IAlleeModel
{
    public AlleeResult Solve() => Model.RisingMortality(DoublingBiomass);
}

internal sealed record CurveAllee(DepensatoryCurve Curve, double M) : IAlleeModel
{
    public AlleeResult Solve() => Curve.Allee(M);
}

/// <summary>The age-structured model with a known curve of fertilization.</summary>
internal sealed record TwoSexCurveAllee(Stock Stock, Fertilization Curve, double? B0, Recruitment Recruitment) : IAlleeModel
{
    public AlleeResult Solve() => AlleeAnalyses.TwoSexModel(Stock, Curve.Form, Recruitment, B0).Analyse(Curve);
}

/// <summary>The production model with a known curve of fertilization.</summary>
internal sealed record ProductionCurveAllee(BiomassModel Model, Fertilization Curve) : IAlleeModel
{
    public AlleeResult Solve() => Model.Allee(Curve);
}
