namespace Steepness;

/// <summary>One day of early life, without noise.</summary>
/// <param name="Day">Days since the egg was spawned.</param>
/// <param name="WetGrams">Wet mass at the start of the day.</param>
/// <param name="Mortality">Natural mortality, per day.</param>
public readonly record struct EarlyLifeDay(int Day, double WetGrams, double Mortality);

/// <summary>A stock's biology by age, for females.</summary>
public static class StockSchedules
{
    /// <summary>Length in cm.</summary>
    /// <exception cref="InputException">The age is negative, or the stock lacks a value that is needed.</exception>
    public static double LengthAt(this Stock stock, double age) => new Growth<Scalar>(new(stock)).Length(Checked(age)).Value;

    /// <summary>Mass in kg.</summary>
    /// <exception cref="InputException">The age is negative, or the stock lacks a value that is needed.</exception>
    public static double WeightAt(this Stock stock, double age) => new Growth<Scalar>(new(stock)).Grams(stock.LengthAt(age)).Value / 1000;

    /// <summary>The share that is mature.</summary>
    /// <exception cref="InputException">The age is negative, or the stock lacks a value that is needed.</exception>
    public static double MaturityAt(this Stock stock, double age) => new Maturity<Scalar>(new(stock)).At(age, stock.LengthAt(age)).Value;

    /// <summary>Natural mortality, per year, during a year of age.</summary>
    /// <exception cref="InputException">The age is negative, or the stock lacks a value that is needed.</exception>
    public static double MortalityAt(this Stock stock, int age) => new Mortality<Scalar>(new(stock)).At((int)Checked(age)).Value;

    /// <summary>Eggs in one batch of a mature female.</summary>
    /// <exception cref="InputException">The age is negative, or the stock lacks a value that is needed.</exception>
    public static double BatchFecundityAt(this Stock stock, double age) =>
        new Fecundity<Scalar>(new(stock)).Batch(stock.LengthAt(age), 1000 * stock.WeightAt(age)).Value;

    /// <summary>Mass and mortality on each day from the egg to the end of early life.</summary>
    /// <exception cref="InputException">
    /// The stock lacks a value that is needed, or gives early survival in place of daily rates.
    /// </exception>
    public static IReadOnlyList<EarlyLifeDay> EarlyLifeDays(this Stock stock) =>
        new EarlyLife<Scalar>(new(stock)) is { HasDailyRates: true } earlyLife
            ? [.. earlyLife.DayByDay().Select((day, i) => new EarlyLifeDay(i, day.WetGrams.Value, day.Rate.Value))]
            : throw new InputException($"The stock gives {EarlyLifeParameters.Survival}, so it has no daily rates.");

    private static double Checked(double age) => Bounds.NonNegative.Check("age", age, "years");
}
