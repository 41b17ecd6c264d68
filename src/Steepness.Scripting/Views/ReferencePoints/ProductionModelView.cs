namespace Steepness.Scripting;

internal sealed class ProductionModelView : ViewOf<ProductionModel>
{
    public static (string Key, string Label, object? Value)[] Values(ProductionModel model) =>
    [
        ("steepness", "Steepness", model.Steepness),
        ("m", "M (per year)", model.M),
        ("replacement", "Replacement (compensation ratio)", model.Replacement),
        ("fmsy", "FMSY (per year)", model.Fmsy),
        ("fmsy_over_m", "FMSY/M", model.FmsyOverM),
        ("bmsy_over_b0", "BMSY/B0", model.BmsyOverB0),
        ("msy_over_b0", "MSY/B0 (per year)", model.MsyOverB0),
        ("spr_msy", "SPR at MSY", model.SprAtMsy),
        ("spr_mer", "SPR at maximum excess recruitment", model.SprAtMaximumExcessRecruitment),
        ("fishing_share", "Fishing's share of mortality at MSY", model.FishingShare),
        ("fcrash", "Fcrash (per year)", model.Fcrash),
    ];

    public static string Summary(ProductionModel model)
    {
        var given = $"a steepness of {Words.Number(model.Steepness)} and an M of {Words.Number(model.M)}";
        var consequence = model.Fmsy.HasValue
            ? $"fix FMSY at {Words.Number(model.Fmsy.Value, 3)} per year, " +
              $"BMSY at {Words.Percent(model.BmsyOverB0.Value)} of B0 " +
              $"and SPR at MSY at {Words.Percent(model.SprAtMsy.Value)}, before any data are seen."
            : $"give no FMSY, because {model.Fmsy.Reason}.";
        return $"In the production model ({model.Recruitment}), {given} {consequence}";
    }

    /// <summary>Yield against SPR, on which every target has a place whatever M is.</summary>
    public static Plot YieldCurve(ProductionModel model)
    {
        double YieldAt(double spr)
        {
            var f = model.FAtSpr(spr);
            return f * model.DepletionAt(f);
        }

        var plot = new Plot("Yield in the production model", "Spawning potential ratio", "Yield / B0 (per year)")
            .XRange(0, 1)
            .FromZero()
            .Curve("Equilibrium yield", YieldAt, 1e-3, 1 - 1e-6);
        return model.Fmsy.HasValue ? plot.AtX(model.SprAtMsy.Value, "MSY") : plot;
    }

    protected override View Show(ProductionModel result) => new("Production model", Summary(result))
    {
        Tables = [Table.OfValues("", Values(result).Select(value => (value.Label, value.Value)))],
        Data = [Table.OneRow("Production model", Values(result).Select(value => (value.Key, value.Value)))],
        Figures = () => [new Figure("", YieldCurve(result))],
        Json = Json.Object(Values(result).Select(value => (value.Key, value.Value))),
    };
}
