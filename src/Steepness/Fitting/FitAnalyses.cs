namespace Steepness;

/// <summary>Steepness from a stock-recruit series: the way forward of Mangel et al. (2013).</summary>
public static class FitAnalyses
{
    /// <summary>Fits stock-recruit curves by lognormal likelihood.</summary>
    /// <param name="series">The series.</param>
    /// <param name="recruitment">The one form to fit; by default Beverton-Holt, Ricker, and Shepherd with n estimated.</param>
    /// <param name="lag">The years from spawning to recruitment; 0 where each row is already a pair.</param>
    /// <param name="spr0">Unfished spawners per recruit, in the series' units. Steepness needs it. By default the stock's, in kg per recruit, with a warning.</param>
    /// <param name="prior">A life-history prior to update.</param>
    /// <param name="stock">The stock whose ages give the reference points; by default the prior's. Without one they are the production model's.</param>
    /// <param name="m">Natural mortality, per year. It chooses the production model, and gives its FMSY and MSY.</param>
    public static FitResult Fit(
        this StockRecruitSeries series,
        Recruitment? recruitment = null,
        int lag = 0,
        double? spr0 = null,
        PriorResult? prior = null,
        Stock? stock = null,
        double? m = null) => new(series, new FitSettings(recruitment is null ? null : [recruitment], lag, spr0, prior, stock, m));
}

/// <summary>What to fit.</summary>
/// <param name="Named">The forms that were asked for, where null is Shepherd's with n estimated; null for all.</param>
/// <param name="Lag">The years from spawning to recruitment.</param>
/// <param name="Spr0">Unfished spawners per recruit, if it was given.</param>
/// <param name="Prior">The prior to update.</param>
/// <param name="GivenStock">The stock for reference points, if it was given apart from the prior.</param>
/// <param name="M">The production model's M.</param>
internal sealed record FitSettings(Recruitment?[]? Named, int Lag, double? Spr0, PriorResult? Prior, Stock? GivenStock, double? M)
{
    public Stock? Stock => GivenStock ?? Prior?.Point.Stock;

    /// <summary>The first form is the main one. It is the prior's where there is a prior, and otherwise Beverton-Holt.</summary>
    public Recruitment?[] Forms()
    {
        var first = Prior?.Point.Recruitment ?? Recruitment.BevertonHolt;
        Recruitment?[] usual = [Recruitment.BevertonHolt, Recruitment.Ricker, null];
        var forms = Named ?? [first, .. usual.Where(form => (form?.Name ?? Recruitment.ShepherdName) != first.Name)];
        return forms.Any(form => form is CustomRecruitment) ? throw new InputException("Only Beverton-Holt, Ricker and Shepherd curves can be fitted.")
            : Prior is not null && (forms[0]?.Name, forms[0]?.Shape) != (first.Name, first.Shape)
                ? throw new InputException($"The prior is for {first} steepness, so it cannot be updated with another curve. Give both the same recruitment.")
                : forms;
    }
}
