namespace Steepness;

/// <summary>Everything that a fit can be told.</summary>
public sealed record FitOptions
{
    /// <summary>The one form to fit; by default Beverton-Holt, Ricker, and Shepherd with n estimated.</summary>
    public Recruitment? Recruitment { get; init; }

    /// <summary>Whether the residuals are independent or correlated from year to year.</summary>
    public FitErrors Errors { get; init; }

    /// <summary>The years from spawning to recruitment; 0 where each row is already a pair.</summary>
    public int Lag { get; init; }

    /// <summary>Unfished spawners per recruit, in the series' units; by default the stock's or the table's, with a warning.</summary>
    public double? Spr0 { get; init; }

    /// <summary>
    /// A distribution of steepness to update: a life history's, a meta-analysis, another fit's posterior or a stated one.
    /// Any but a life history's is first cut at what the fecundity of <see cref="Stock"/> allows.
    /// </summary>
    public ISteepnessSource? Prior { get; init; }

    /// <summary>The stock whose ages give the reference points; by default a life-history prior's.</summary>
    public Stock? Stock { get; init; }

    /// <summary>An at-age table, whose ages take the place of the stock's.</summary>
    public AtAgeTable? Table { get; init; }

    /// <summary>Natural mortality, per year. It chooses the production model, and gives its FMSY and MSY.</summary>
    public double? M { get; init; }

    /// <summary>Makes FMSY the mean fishing mortality over these ages. Without them it multiplies selectivity as it is given.</summary>
    public (int From, int To)? FAges { get; init; }

    /// <summary>Whether to fit only Shepherd's curve, with n estimated, which no <see cref="Recruitment"/> stands for.</summary>
    internal bool IsShepherdAlone { get; init; }

    /// <summary>The model whose output the series is, if it is one's. It takes the place of any stock's ages.</summary>
    internal ISeriesModel? SeriesModel { get; init; }

    internal bool FitsAllCurves => Recruitment is null && !IsShepherdAlone;

    internal Stock? StockOrPriors => Stock ?? (Prior as PriorResult)?.Point.Stock;

    /// <summary>The forms to fit, where null is Shepherd's with n estimated. The first is the main one.</summary>
    internal Recruitment?[] Forms()
    {
        var first = PriorForm() ?? SeriesModel?.Form ?? Recruitment.BevertonHolt;
        Recruitment?[] usual = [Recruitment.BevertonHolt, Recruitment.Ricker, null];
        var others = usual.Where(form => (form?.Name ?? Recruitment.ShepherdName) != first.Name);
        Recruitment?[] forms = FitsAllCurves ? [first, .. others] : [Recruitment];
        if (forms.Any(form => form is CustomRecruitment))
        {
            throw new InputException("Only Beverton-Holt, Ricker, Shepherd and hockey-stick curves can be fitted.");
        }

        if (Prior is not null && (forms[0]?.Name != first.Name || forms[0]?.Shape != first.Shape))
        {
            throw new InputException(
                $"The prior is for {first} steepness, so it cannot be updated with another curve. Give both the same recruitment.");
        }

        return forms;
    }

    /// <summary>Unfished spawners per recruit: as given, or else the table's or the stock's own.</summary>
    internal double? FindSpr0() =>
        Spr0 ?? Table?.Spr0 ?? (StockOrPriors is { } stock ? StockTables.MatureMassPerRecruit(stock) : null);

    /// <summary>The ages behind the reference points; null for the production model, or a series' own model.</summary>
    internal AtAgeTable? Ages() => M is null && SeriesModel is null ? Table ?? StockOrPriors?.ToAtAgeTable() : null;

    /// <summary>The prior as it holds for the stock.</summary>
    internal ISteepnessSource? PriorForStock() =>
        Prior is null or PriorResult || Stock is null ? Prior : AppliedPrior.Require(Prior, PriorForm()!, Stock);

    /// <summary>Refuses options that are out of range or at odds with one another.</summary>
    internal void Check()
    {
        if (!Enum.IsDefined(Errors))
        {
            throw new InputException($"errors is {Errors}; it must be Independent or Ar1.");
        }

        if (FAges is { } range)
        {
            var ages = Ages() ?? throw new InputException(
                "The ages for mean F would have no effect: they need reference points from a stock or an at-age table, and no m.");
            ages.Rows(range);
        }

        if (Spr0 is { } spr0)
        {
            Bounds.Between(1e-30, 1e30).Check("spr0", spr0);
        }

        if (M is { } m)
        {
            MortalityParameters.Production.Bounds.Check("m", m, "per year");
        }

        var hasSpr0 = Spr0 is not null || Table is not null || StockOrPriors is not null;
        if (M is not null && !hasSpr0)
        {
            throw new InputException("m serves only the reference points, and they also need spr0.");
        }

        if (Prior is not null && !hasSpr0)
        {
            throw new InputException(
                "A series can update a prior only with spr0, the unfished spawners per recruit in its own units, " +
                "or with a stock or an at-age table that gives it.");
        }
    }

    private Recruitment? PriorForm() => Prior switch
    {
        null => null,
        PriorResult drawn => drawn.Point.Recruitment,
        { Distribution.HasValue: true } => Prior.Distribution.Value.Recruitment,
        _ => throw new InputException($"There is no prior to update, because {Prior.Distribution.Reason}."),
    };
}
