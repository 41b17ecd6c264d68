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
                throw new InputException($"{entry.Statement} and {stock.Entry(rival)!.Statement}; they are alternatives, so give only one.");
            }
        }

        if (stock.TryNumber(Parameters.MinAge) > stock.TryNumber(Parameters.MaxAge))
        {
            throw new InputException($"{stock.Entry(Parameters.MinAge)!.Statement}; it must be at most max_age, {stock.MaxAge}.");
        }

        if (Condition(stock) > ImpossibleCondition && stock.Number(GrowthParameters.WeightA) is > SmallestCoefficientInGrams and var coefficient)
        {
            throw new InputException(
                $"{stock.Entry(GrowthParameters.WeightA)!.Statement}, so {LargestFish(stock)}. It must give kilograms from centimetres, " +
                $"and this looks like grams: divide it by 1000, to {Words.Number(coefficient / 1000, 8)}.");
        }
    }

    public static IEnumerable<string> Warnings(Stock stock)
    {
        if (Condition(stock) is > ImpossibleCondition or < 0.005)
        {
            yield return $"By weight.a and weight.b, {LargestFish(stock)}, which is not plausible. They must give kilograms from centimetres.";
        }

        if (stock.TryNumber(GrowthParameters.Linf) > LongestUsualFishCm)
        {
            yield return $"{stock.Entry(GrowthParameters.Linf)!.Statement}, longer than nearly any fish. Lengths must be in cm, not mm.";
        }

        if (stock.TryNumber(EarlyLifeParameters.EggGrams) > HeaviestPelagicEggGrams && !stock.Has(EarlyLifeParameters.Survival))
        {
            yield return $"{stock.Entry(EarlyLifeParameters.EggGrams)!.Statement}, heavier than the pelagic eggs that McGurk's rates describe. " +
                $"It must be in grams, not mg; for large eggs or live young, give {EarlyLifeParameters.Survival}.";
        }

        foreach (var age in new[] { FisheryParameters.A50, FisheryParameters.Peak }.Where(p => stock.TryNumber(p) > stock.TryNumber(Parameters.MaxAge)))
        {
            yield return $"{stock.Entry(age)!.Statement}, which is above max_age, so the fishery hardly selects any fish. It must be an age, not a length.";
        }

        foreach (var cv in stock.Entries.Where(entry => UncertaintyParameters.VariedBy(entry.Parameter) is { } varied && stock.TryNumber(varied) is null))
        {
            yield return $"{cv.Statement}, but it has no effect, because the stock has no {cv.Parameter.Key}.";
        }

        if (stock.TryNumber(MaturityParameters.L50) >= stock.TryNumber(GrowthParameters.Linf))
        {
            yield return $"{stock.Entry(MaturityParameters.L50)!.Statement}, which no fish reaches, so fewer than half ever mature.";
        }

        if (stock.TryNumber(MaturityParameters.A50) >= stock.TryNumber(Parameters.MaxAge))
        {
            yield return $"{stock.Entry(MaturityParameters.A50)!.Statement}, which is not below max_age, so at most half ever mature.";
        }

        string[] unused = [.. EarlyLifeParameters.OfDailyRates.Where(stock.Has).Select(p => p.Name)];
        if (stock.Has(EarlyLifeParameters.Survival) && unused.Length > 0)
        {
            yield return $"early_life.survival is given, so it stands in place of {Words.List(unused)}.";
        }
    }

    private static double? Condition(Stock stock) =>
        stock.TryNumber(GrowthParameters.Linf) is { } linf && stock.Has(GrowthParameters.WeightA) && stock.Has(GrowthParameters.WeightB)
            ? 100 * LargestGrams(stock) / Math.Pow(linf, 3)
            : null;

    private static double LargestGrams(Stock stock) => Growth<Scalar>.Grams(
        stock.Number(GrowthParameters.WeightA), stock.Number(GrowthParameters.WeightB), stock.Number(GrowthParameters.Linf)).Value;

    private static string LargestFish(Stock stock) =>
        $"a fish of {Words.Number(stock.Number(GrowthParameters.Linf))} cm would weigh {Words.Number(LargestGrams(stock) / 1000, 3)} kg";
}
