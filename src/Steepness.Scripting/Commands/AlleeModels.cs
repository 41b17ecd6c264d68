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
