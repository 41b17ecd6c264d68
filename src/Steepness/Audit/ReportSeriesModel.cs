namespace Steepness;

/// <summary>An assessment as the model behind its own stock-recruit series.</summary>
internal sealed record ReportSeriesModel(Assessment Assessment) : ISeriesModel
{
    public Recruitment? Form => Assessment.Model.Curve.StandardForm;

    public double FisherySpr0 => Assessment.Fishery.Unfished.Spawning;

    public IEnumerable<string> Warnings => [.. Assessment.Warnings, .. Cautions()];

    public IEnumerable<(string Name, object? Value)> Settings => Assessment.Settings;

    public Outcome<EquilibriumPoint> Msy(StockRecruitCurve curve) => curve.R0(FisherySpr0).Then(r0 =>
    {
        var replacement = curve.Replacement(FisherySpr0);
        var equilibrium = new FisheryEquilibrium(Assessment.Fishery, RecruitRule.Of(curve.Form, replacement, r0, FisherySpr0));
        return equilibrium.Msy().Then(OnOwnBasis);
    });

    private Outcome<EquilibriumPoint> OnOwnBasis(EquilibriumPoint point) =>
        Assessment.Model.At(point.F).F.Select(f => point with { F = f });

    private IEnumerable<string> Cautions()
    {
        yield return $"This series is an assessment's output, and not data. Its assumed {Assessment.Curve} curve, " +
            $"with a steepness of {Words.Number(Assessment.Steepness, 3)}, shaped the series by pulling each year's recruits " +
            "towards itself. So a fit that agrees with that curve does not confirm it, and the intervals are too narrow.";
        if (Form is null)
        {
            yield return $"The {Assessment.Curve} curve cannot be fitted, and steepness under another curve " +
                "does not compare with the assessment's.";
        }
    }
}
