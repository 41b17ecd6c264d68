namespace Steepness;

/// <summary>
/// What one stock says of its Beverton-Holt steepness: a series of spawners and recruits, or a likelihood profile.
/// </summary>
/// <remarks>
/// Evidence that cannot be used is not refused here. A meta-analysis lists it with the reason, and runs on the rest.
/// </remarks>
public abstract class StockEvidence
{
    private protected StockEvidence(string name, string? species)
    {
        Name = name;
        Species = string.IsNullOrWhiteSpace(species) ? null : species.Trim();
    }

    /// <summary>The stock's name.</summary>
    public string Name { get; }

    /// <summary>Its species, if that was given.</summary>
    public string? Species { get; }

    /// <summary>A stock's series, under the series' own name.</summary>
    /// <param name="series">Spawners and recruits by year.</param>
    /// <param name="spr0">Unfished spawners per recruit, in the series' units.</param>
    /// <param name="species">The species, by which stocks can be held out together.</param>
    /// <param name="lag">The years from spawning to recruitment; 0 where each row is already a pair.</param>
    /// <exception cref="InputException">The lag is not from 0 to 100.</exception>
    public static StockEvidence FromSeries(StockRecruitSeries series, double spr0, string? species = null, int lag = 0) =>
        new SeriesEvidence(series, spr0, species, lag);

    /// <summary>A stock's likelihood profile over steepness, from an assessment run with no prior on it.</summary>
    /// <param name="name">The stock's name.</param>
    /// <param name="steepness">The values at which steepness was fixed, in any order.</param>
    /// <param name="negativeLogLikelihood">
    /// The objective at each, which is least at the best fit. NaN marks a run that failed.
    /// </param>
    /// <param name="species">The species, by which stocks can be held out together.</param>
    /// <exception cref="InputException">The two lists differ in length.</exception>
    public static StockEvidence FromProfile(
        string name, IEnumerable<double> steepness, IEnumerable<double> negativeLogLikelihood, string? species = null) =>
        new ProfileEvidence(name, [.. steepness], [.. negativeLogLikelihood], species);

    /// <summary>The stock's name.</summary>
    public override string ToString() => Name;

    /// <summary>A stock whose rows could not be read.</summary>
    internal static StockEvidence Unusable(string name, string reason) => new UnusableEvidence(name, reason);

    /// <summary>The stock's likelihood on a grid, or the reason that it cannot be used.</summary>
    internal abstract Outcome<StockLikelihood> Likelihood(MetaGrid grid);

    private sealed class UnusableEvidence(string name, string reason) : StockEvidence(name, null)
    {
        internal override Outcome<StockLikelihood> Likelihood(MetaGrid grid) => Outcome.None<StockLikelihood>(reason);
    }
}

/// <summary>One stock's likelihood of y.</summary>
/// <param name="Values">The likelihood at each point of the grid, as a share of its greatest.</param>
/// <param name="Points">The pairs of its series, or the points of its profile.</param>
/// <param name="Doubts">What to know of it, each as a phrase that can follow the stock's name.</param>
internal sealed record StockLikelihood(double[] Values, int Points, IReadOnlyList<string> Doubts);
