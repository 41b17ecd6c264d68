namespace Steepness;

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
