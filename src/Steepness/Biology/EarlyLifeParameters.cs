namespace Steepness;

/// <summary>From the egg to age 0 of the growth curve. The default rates are McGurk's (1986), for pelagic eggs.</summary>
internal static class EarlyLifeParameters
{
    private const double LargestLarvaDryGrams = 0.00504;

    public static readonly Parameter EggGrams = new("early_life.egg_grams", "grams", "wet mass of an egg", Bounds.Positive)
    {
        Variation = Variation.WithCommonCv,
    };

    public static readonly Parameter Days = new(
        "early_life.days", "days", "length of early life", Bounds.Above(0).AtMost(3650))
    {
        Variation = Variation.WithCommonCv,
    };

    public static readonly Parameter EndGrams = new(
        "early_life.end_grams",
        "grams",
        "wet mass at the end of early life, in place of the growth curve's at age 0",
        Bounds.Positive)
    {
        Variation = Variation.WithCommonCv,
    };

    public static readonly Parameter Survival = new(
        "early_life.survival", "", "share of eggs that survive early life, in place of daily rates", Bounds.PositiveShare)
    {
        Variation = Variation.WithCommonCv,
    };

    public static readonly Parameter DryFraction = new(
        "early_life.dry_fraction", "", "dry mass over wet mass", Bounds.PositiveShare)
    {
        Default = stock => stock.Has(EggGrams) && !stock.Has(Survival) ? 0.2 : null,
        DefaultIsAssumed = true,
    };

    public static readonly Parameter JuvenileRates = new(
        "early_life.juvenile_rates", "", "source of the juvenile stage's defaults", kind: ParameterKind.Text)
    {
        Choices = ["mcgurk", MortalityParameters.McCoyGillooly],
    };

    public static readonly Parameter JuvenileDryFraction = new(
        "early_life.juvenile_dry_fraction", "", "dry mass over wet mass of juveniles, if it differs", Bounds.PositiveShare)
    {
        Default = stock => IsMetabolic(stock) ? MetabolicMortality.DryFraction : stock.TryNumber(DryFraction),
    };

    public static readonly Parameter JuvenileGrams = new(
        "early_life.juvenile_grams", "grams", "wet mass at which a larva becomes a juvenile", Bounds.Positive)
    {
        Default = stock => LargestLarvaDryGrams / stock.TryNumber(DryFraction),
    };

    public static readonly Parameter LarvalIntercept = new(
        "early_life.larval_intercept", "per day", "mortality of eggs and larvae at 1 g dry", Bounds.Positive)
    {
        Default = _ => 2.2e-4,
        Variation = Variation.WithOwnCv,
    };

    public static readonly Parameter LarvalSlope = new(
        "early_life.larval_slope", "", "exponent of dry mass in the mortality of eggs and larvae", Bounds.Between(-3, 0))
    {
        Default = _ => -0.85,
        Variation = Variation.WithOwnCv,
    };

    public static readonly Parameter JuvenileIntercept = new(
        "early_life.juvenile_intercept", "per day", "mortality of juveniles at 1 g dry", Bounds.Positive)
    {
        Default = stock => IsMetabolic(stock) ? MetabolicIntercept(stock) : 5.26e-3,
        Variation = Variation.WithOwnCv,
    };

    public static readonly Parameter JuvenileSlope = new(
        "early_life.juvenile_slope", "", "exponent of dry mass in the mortality of juveniles", Bounds.Between(-3, 0))
    {
        Default = stock => IsMetabolic(stock) ? MetabolicMortality.Slope : -0.25,
        Variation = Variation.WithOwnCv,
    };

    public static Parameter[] OfDailyRates =>
    [
        EggGrams, Days, DryFraction, JuvenileDryFraction, JuvenileGrams,
        LarvalIntercept, LarvalSlope, JuvenileRates, JuvenileIntercept, JuvenileSlope,
    ];

    public static Parameter[] All => [.. OfDailyRates, EndGrams, Survival];

    /// <summary>Whether early mortality can depend on a parameter. Where it cannot, runs that differ only in that one share it.</summary>
    public static bool DependsOn(Parameter parameter) =>
        parameter == Parameters.Temperature || All.Contains(parameter) || GrowthParameters.All.Contains(parameter);

    public static bool IsMetabolic(Stock stock) => stock.Text(JuvenileRates) == MortalityParameters.McCoyGillooly;

    private static double? MetabolicIntercept(Stock stock) =>
        stock.TryNumber(Parameters.Temperature) is { } celsius ? MetabolicMortality.PerYearAtOneGram(celsius) / 365 : null;
}
