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
    public FitErrors Errors { get; init; }

    /// <summary>An at-age table that takes the place of a stock.</summary>
    public AtAgeTable? Table { get; init; }

    public Stock? Stock => GivenStock ?? Prior?.Point.Stock;

    public static FitSettings From(FitOptions options)
    {
        Recruitment?[]? named = options.Recruitment is null ? null : [options.Recruitment];
        return new(named, options.Lag, options.Spr0, options.Prior, options.Stock, options.M) { Errors = options.Errors, Table = options.Table };
    }

    /// <summary>The first form is the main one. It is the prior's where there is a prior, and otherwise Beverton-Holt.</summary>
    public Recruitment?[] Forms()
    {
        var first = Prior?.Point.Recruitment ?? Recruitment.BevertonHolt;
        Recruitment?[] usual = [Recruitment.BevertonHolt, Recruitment.Ricker, null];
        var forms = Named ?? [first, .. usual.Where(form => (form?.Name ?? Recruitment.ShepherdName) != first.Name)];
        if (forms.Any(form => form is CustomRecruitment))
        {
            throw new InputException("Only Beverton-Holt, Ricker, Shepherd and hockey-stick curves can be fitted.");
        }

        if (Prior is not null && (forms[0]?.Name, forms[0]?.Shape) != (first.Name, first.Shape))
        {
            throw new InputException(
                $"The prior is for {first} steepness, so it cannot be updated with another curve. Give both the same recruitment.");
        }

        return forms;
    }

    /// <summary>Unfished spawners per recruit: as given, or else the table's or the stock's own.</summary>
    public double? FindSpr0()
    {
        if (Spr0 is { } given)
        {
            return Bounds.Between(1e-30, 1e30).Check("spr0", given);
        }

        return Table?.Spr0 ?? (Stock is null ? null : StockTables.MatureMassPerRecruit(Stock));
    }

    public void Check()
    {
        if (!Enum.IsDefined(Errors))
        {
            throw new InputException($"errors is {Errors}; it must be Independent or Ar1.");
        }

        if (Table is not null && GivenStock is not null)
        {
            throw new InputException("A fit takes its ages from a stock or from a table, and it was given both.");
        }

        if (M is { } m)
        {
            MortalityParameters.Production.Bounds.Check("m", m, "per year");
            if (Spr0 is null && Table is null && Stock is null)
            {
                throw new InputException("m serves only the reference points, and they also need spr0.");
            }
        }
    }
}
