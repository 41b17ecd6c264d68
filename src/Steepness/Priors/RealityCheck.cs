namespace Steepness;

/// <summary>
/// Holds a life history's replacement against the range of real stocks. The warnings have no number of the stock's own,
/// so that the rows of a batch share them.
/// </summary>
internal static class RealityCheck
{
    /// <summary>A prior from real stocks has a twentieth outside the range. With this share, the outliers shape its quantiles.</summary>
    public const double NotableShare = 1.0 / 3;

    // A stock that needs this share of its young to survive could never reach the top of the range.
    private static readonly double FewYoungBreakEven = 1 / BuiltInPriors.RealReplacement.Upper;

    private static readonly Parameter[] OfFecundity =
    [
        SpawningParameters.EggsPerGram, SpawningParameters.EggsPerCm, SpawningParameters.EggsA,
        SpawningParameters.IntervalDays, SpawningParameters.SeasonDays,
    ];

    /// <summary>The range in words, to stand in brackets.</summary>
    public static string Range { get; } = DescribeRange();

    public static bool IsOutside(PointResult point) =>
        point.Replacement < BuiltInPriors.RealReplacement.Lower || point.Replacement > BuiltInPriors.RealReplacement.Upper;

    /// <summary>The warning, if the replacement without noise is outside the range.</summary>
    public static IEnumerable<string> Of(PointResult point)
    {
        if (IsOutside(point))
        {
            var side = point.Replacement > BuiltInPriors.RealReplacement.Upper ? "above" : "below";
            yield return $"The life history gives a replacement {side} the range of real stocks ({Range}). {Advice(point)}";
        }
    }

    /// <summary>The warning, if the replacement without noise is inside the range but much of the prior is not.</summary>
    public static IEnumerable<string> OfDraws(PointResult point, OutsideTally draws)
    {
        if (!IsOutside(point) && draws.Below + draws.Above > NotableShare * draws.Viable)
        {
            yield return $"More than a third of the viable draws lie outside the range of real stocks ({Range}). " +
                Advice(point, ", and the values in [uncertainty]");
        }
    }

    private static string Advice(PointResult point, string more = "")
    {
        var stock = point.Stock;
        var first = Words.List(OfEarlyLife(point).Where(stock.Has).Select(parameter => parameter.Name));
        var next = Words.List(OfFecundity.Where(stock.Has).Select(parameter => parameter.Name));
        var hasFewYoung = !point.BreakEvenSurvival.HasValue || point.BreakEvenSurvival.Value > FewYoungBreakEven;
        var alternative = hasFewYoung
            ? "But that range is of bony fish, and a stock with few young, such as a shark, can truly lie below it."
            : "For a prior that rests on data, see prior --from empirical.";
        return $"Doubt {first} first, then {next}{more}. {alternative}";
    }

    /// <summary>The inputs that set early survival, and the size of the recruit where that counts.</summary>
    private static Parameter[] OfEarlyLife(PointResult point)
    {
        var stock = point.Stock;
        Parameter[] rates = stock.Has(EarlyLifeParameters.Survival) ? [EarlyLifeParameters.Survival] : EarlyLifeParameters.OfDailyRates;
        var recruitSize = stock.Has(EarlyLifeParameters.EndGrams) ? EarlyLifeParameters.EndGrams : GrowthParameters.T0;
        return point.RecruitGrams is null ? rates : [.. rates, recruitSize];
    }

    private static string DescribeRange()
    {
        var (lower, upper) = BuiltInPriors.RealReplacement;
        string Steepness(double replacement) => Words.Number(Recruitment.BevertonHolt.ViableSteepness(replacement), 3);
        return $"95% lie between {Words.Number(lower, 2)} and {Words.Number(upper, 2)}, " +
            $"a Beverton-Holt steepness of {Steepness(lower)} to {Steepness(upper)}";
    }
}

/// <summary>Counts viable draws, and those on either side of the range of real stocks.</summary>
internal sealed class OutsideTally
{
    private readonly double lowest = Math.Log(BuiltInPriors.RealReplacement.Lower);
    private readonly double highest = Math.Log(BuiltInPriors.RealReplacement.Upper);

    public int Viable { get; private set; }

    public int Below { get; private set; }

    public int Above { get; private set; }

    public void Add(double logReplacement)
    {
        if (LogReplacement.IsViable(logReplacement))
        {
            Viable++;
            Below += logReplacement < lowest ? 1 : 0;
            Above += logReplacement > highest ? 1 : 0;
        }
    }
}
