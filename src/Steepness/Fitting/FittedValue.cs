namespace Steepness;

/// <summary>An estimate with its 95% profile interval. An end that the data do not fix has no value.</summary>
/// <param name="Estimate">The value of greatest likelihood.</param>
/// <param name="Lower">The lower end of the interval.</param>
/// <param name="Upper">The upper end of the interval.</param>
public sealed record FittedValue(Outcome<double> Estimate, Outcome<double> Lower, Outcome<double> Upper)
{
    /// <summary>"0.71 (0.55 to 0.93)".</summary>
    public override string ToString() => $"{Text(Estimate, "none")} ({Text(Lower, "open")} to {Text(Upper, "open")})";

    internal static FittedValue None(string reason)
    {
        var none = Outcome.None<double>(reason);
        return new FittedValue(none, none, none);
    }

    private static string Text(Outcome<double> value, string otherwise) => value.HasValue ? Words.Number(value.Value) : otherwise;
}
