namespace Steepness;

/// <summary>A stock's spawners and recruits, with the spr0 that turns their curve into a steepness.</summary>
internal sealed class SeriesEvidence : StockEvidence
{
    public const int FewestPairs = 5, MostPairs = 500;

    /// <summary>Below this, a stock would have vanished in a few generations even with no fishing.</summary>
    private const double LeastReplacement = 0.1;

    /// <summary>The least among the ICES stocks is 0.8.</summary>
    private const double DoubtfulReplacement = 0.5;

    private const double LeastContrast = 1.001, MostContrast = 1e12;

    private readonly StockRecruitSeries series;
    private readonly double spr0;
    private readonly int lag;

    public SeriesEvidence(StockRecruitSeries series, double spr0, string? species, int lag)
        : base(series.Name, species)
    {
        this.series = series;
        this.spr0 = spr0;
        this.lag = Bounds.Between(0, 100).Check("lag", lag);
    }

    internal override Outcome<StockLikelihood> Likelihood(MetaGrid grid)
    {
        var (pairs, leftOut) = series.Pair(lag);
        if ((CountFault(pairs, leftOut) ?? ContrastFault(pairs) ?? UnitFault(pairs)) is { } fault)
        {
            return Outcome.None<StockLikelihood>(fault);
        }

        return SeriesLikelihood.Logs(pairs, spr0, grid)
            .Select(logs => new StockLikelihood(GridSums.FromLogs(logs), pairs.Count, [.. Doubts(pairs, leftOut)]));
    }

    private static string? CountFault(List<StockRecruitPair> pairs, List<LeftOutYear> leftOut)
    {
        if (pairs.Count is >= FewestPairs and <= MostPairs)
        {
            return null;
        }

        var fault =
            $"it needs {FewestPairs} to {MostPairs} pairs of spawners and recruits, and has {Words.Count(pairs.Count)}";
        return leftOut.Count == 0 ? fault : $"{fault} ({Omissions(leftOut)})";
    }

    private static string? ContrastFault(List<StockRecruitPair> pairs)
    {
        var least = pairs.Min(pair => pair.Spawners);
        var most = pairs.Max(pair => pair.Spawners);
        if (most / least < LeastContrast)
        {
            return $"its spawners are about {Words.Number(most)} in every year, so there is no curve to fit";
        }

        return most / least > MostContrast
            ? $"its spawners run from {Words.Number(least)} to {Words.Number(most)}, more than 12 powers of ten"
            : null;
    }

    private static string Omissions(IEnumerable<LeftOutYear> leftOut) => string.Join(
        "; ",
        leftOut.GroupBy(year => year.Cause, year => year.Year).Select(years => $"{years.Key} in {Words.Runs(years)}"));

    /// <summary>A slip of a thousand in spr0 would otherwise pass for a steepness of 0.2 or 1.</summary>
    private string? UnitFault(List<StockRecruitPair> pairs)
    {
        if (!Bounds.Positive.Contains(spr0))
        {
            return $"its spr0 is {Words.Exact(spr0)}, and must be above 0";
        }

        const string advice = "check that spr0 is in the units of its spawners over those of its recruits";
        var replacement = TypicalReplacement(pairs);
        if (replacement < LeastReplacement)
        {
            return $"with an spr0 of {Words.Number(spr0)}, its recruits would replace only {Words.Percent(replacement)} " +
                $"of their parents even with no fishing; {advice}";
        }

        var logTypicalRecruits = pairs.Average(pair => Math.Log(pair.Recruits));
        var unfished = Math.Exp(logTypicalRecruits) * spr0 / pairs.Max(pair => pair.Spawners);
        return unfished > SeriesLikelihood.MostB0
            ? $"with an spr0 of {Words.Number(spr0)}, " +
                $"its unfished biomass would be over {Words.Exact(SeriesLikelihood.MostB0)} " +
              $"times its largest spawning biomass; {advice}"
            : null;
    }

    /// <summary>The geometric mean of the spawners that a spawner would have left with no fishing.</summary>
    private double TypicalReplacement(List<StockRecruitPair> pairs) =>
        spr0 * Math.Exp(pairs.Average(pair => Math.Log(pair.Recruits) - Math.Log(pair.Spawners)));

    private IEnumerable<string> Doubts(List<StockRecruitPair> pairs, List<LeftOutYear> leftOut)
    {
        // A lag always leaves the last years without recruits, which is no news.
        var lastYear = series.Rows.Last().Year;
        LeftOutYear[] lost = [.. leftOut.Where(year => year.Year <= lastYear - lag)];
        if (lost.Length > 0)
        {
            yield return $"some years are left out ({Omissions(lost)})";
        }

        var replacement = TypicalReplacement(pairs);
        if (replacement < DoubtfulReplacement)
        {
            yield return $"its recruits would replace only {Words.Percent(replacement)} of their parents " +
                "even with no fishing; check its spr0";
        }
    }
}
