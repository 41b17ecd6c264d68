namespace Steepness;

/// <summary>Checks across a stock's values. Each value's own range is checked as it is read.</summary>
internal static class StockChecks
{
    // Fulton's condition factor, 100 g/cm³, is about 1 for most fish and 5 for the stoutest.
    private const double ImpossibleCondition = 50;

    // In kilograms the coefficient is near 1e-5 for an exponent near 3; in grams it is a thousand times that.
    private const double SmallestCoefficientInGrams = 1e-4;

    // Generous, so that a warning means a slip of unit. Most pelagic eggs are about 1 mm across, and one this heavy is over 4 mm.
    private const double LongestUsualFishCm = 600, HeaviestPelagicEggGrams = 0.05;

    public static void Validate(Stock stock)
    {
        foreach (var entry in stock.Entries)
        {
            if (stock.FirstGiven(Alternatives.RivalsOf(entry.Parameter)) is { } rival)
            {
                throw new InputException($"{entry.Statement} and {stock.Stated(rival)}; they are alternatives, so give only one.");
            }
        }

        if (stock.TryNumber(Parameters.MinAge) > stock.TryNumber(Parameters.MaxAge))
        {
            throw new InputException($"{stock.Stated(Parameters.MinAge)}; it must be at most max_age, {stock.MaxAge}.");
        }

        if (Condition(stock) > ImpossibleCondition
            && stock.Number(GrowthParameters.WeightA) is > SmallestCoefficientInGrams and var coefficient)
        {
            throw new InputException(
                $"{stock.Stated(GrowthParameters.WeightA)}, so {LargestFish(stock)}. It must give kilograms from centimetres, " +
                $"and this looks like grams: divide it by 1000, to {Words.Number(coefficient / 1000, 8)}.");
        }
    }

    public static IEnumerable<string> Warnings(Stock stock)
    {
        var linf = stock.TryNumber(GrowthParameters.Linf);
        var maxAge = stock.TryNumber(Parameters.MaxAge);
        var givesSurvival = stock.Has(EarlyLifeParameters.Survival);
        if (Condition(stock) is > ImpossibleCondition or < 0.005)
        {
            yield return $"By weight.a and weight.b, {LargestFish(stock)}, which is not plausible. " +
                "They must give kilograms from centimetres.";
        }

        if (linf > LongestUsualFishCm)
        {
            yield return $"{stock.Stated(GrowthParameters.Linf)}, longer than nearly any fish. Lengths must be in cm, not mm.";
        }

        if (stock.TryNumber(EarlyLifeParameters.EggGrams) > HeaviestPelagicEggGrams && !givesSurvival)
        {
            yield return $"{stock.Stated(EarlyLifeParameters.EggGrams)}, " +
                "heavier than the pelagic eggs that McGurk's rates describe. " +
                $"It must be in grams, not mg; for large eggs or live young, give {EarlyLifeParameters.Survival}.";
        }

        foreach (var age in new[] { FisheryParameters.A50, FisheryParameters.Peak })
        {
            if (stock.TryNumber(age) > maxAge)
            {
                yield return $"{stock.Stated(age)}, which is above max_age, so the fishery hardly selects any fish. " +
                    "It must be an age, not a length.";
            }
        }

        foreach (var cv in stock.Entries)
        {
            if (UncertaintyParameters.VariedBy(cv.Parameter) is { } varied && stock.TryNumber(varied) is null)
            {
                yield return $"{cv.Statement}, but it has no effect, because the stock has no {cv.Parameter.Key}.";
            }
        }

        if (stock.TryNumber(MaturityParameters.L50) >= linf)
        {
            yield return $"{stock.Stated(MaturityParameters.L50)}, which no fish reaches, so fewer than half ever mature.";
        }

        if (stock.TryNumber(MaturityParameters.A50) >= maxAge)
        {
            yield return $"{stock.Stated(MaturityParameters.A50)}, which is not below max_age, so at most half ever mature.";
        }

        string[] unused = [.. EarlyLifeParameters.OfDailyRates.Where(stock.Has).Select(p => p.Name)];
        if (givesSurvival && unused.Length > 0)
        {
            yield return $"early_life.survival is given, so it stands in place of {Words.List(unused)}.";
        }
    }

    private static double? Condition(Stock stock)
    {
        var hasWeightCurve = stock.Has(GrowthParameters.WeightA) && stock.Has(GrowthParameters.WeightB);
        return stock.TryNumber(GrowthParameters.Linf) is { } linf && hasWeightCurve
            ? 100 * LargestGrams(stock) / Math.Pow(linf, 3)
            : null;
    }

    private static double LargestGrams(Stock stock)
    {
        var a = stock.Number(GrowthParameters.WeightA);
        var b = stock.Number(GrowthParameters.WeightB);
        return Growth<Scalar>.Grams(a, b, stock.Number(GrowthParameters.Linf)).Value;
    }

    private static string LargestFish(Stock stock)
    {
        var length = stock.Number(GrowthParameters.Linf);
        var kilograms = LargestGrams(stock) / 1000;
        return $"a fish of {Words.Number(length)} cm would weigh {Words.Number(kilograms, 3)} kg";
    }
}
