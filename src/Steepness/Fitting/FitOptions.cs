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

    /// <summary>A life-history prior to update.</summary>
    public PriorResult? Prior { get; init; }

    /// <summary>The stock whose ages give the reference points; by default the prior's.</summary>
    public Stock? Stock { get; init; }

    /// <summary>An at-age table, in place of <see cref="Stock"/>.</summary>
    public AtAgeTable? Table { get; init; }

    /// <summary>Natural mortality, per year. It chooses the production model, and gives its FMSY and MSY.</summary>
    public double? M { get; init; }
}
