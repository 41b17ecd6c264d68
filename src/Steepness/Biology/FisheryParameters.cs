namespace Steepness;

/// <summary>Which fish the fishery takes, and when.</summary>
internal static class FisheryParameters
{
    public static readonly Parameter A50 = new(
        "selectivity.a50", "years", "age at half selection, for a logistic curve", Bounds.NonNegative);

    public static readonly Parameter Spread = new(
        "selectivity.spread", "years", "scale of the logistic curve", Bounds.Positive);

    public static readonly Parameter Peak = new(
        "selectivity.peak", "years", "age at full selection, for a double-normal curve (Kell's a1)", Bounds.NonNegative);

    public static readonly Parameter Left = new(
        "selectivity.left", "years", "distance below the peak at which selection is half (Kell's sl)", Bounds.Positive);

    public static readonly Parameter Right = new(
        "selectivity.right", "years", "distance above the peak at which selection is half (Kell's sr)", Bounds.Positive);

    public static readonly Parameter SelectivityAtAge = new(
        "selectivity.at_age",
        "",
        "selectivity from age 0; the last value holds for older fish",
        Bounds.NonNegative,
        ParameterKind.Numbers);

    public static readonly Parameter Discarded = new(
        "fishery.discarded",
        "",
        "share of the catch that dies without being landed, from age 0; the last value holds for older fish",
        Bounds.Share,
        ParameterKind.Numbers);

    public static readonly Parameter CatchTiming = new(
        "fishery.year_fraction", "", "time of year at which the catch is weighed", Bounds.Share)
    {
        Default = _ => 0.5,
    };

    public static Parameter[] Logistic => [A50, Spread];

    public static Parameter[] DoubleNormal => [Peak, Left, Right];

    public static Parameter[] All => [.. Logistic, .. DoubleNormal, SelectivityAtAge, Discarded, CatchTiming];
}
