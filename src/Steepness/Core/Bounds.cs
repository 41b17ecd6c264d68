namespace Steepness;

/// <summary>The valid range of a number. Every range check and its message comes from here.</summary>
internal readonly record struct Bounds(double Lower, bool LowerIncluded, double Upper, bool UpperIncluded)
{
    public static Bounds Any => new(double.NegativeInfinity, false, double.PositiveInfinity, false);

    public static Bounds Positive => Above(0);

    public static Bounds NonNegative => AtLeast(0);

    public static Bounds Share => Between(0, 1);

    public static Bounds OpenShare => Above(0).Below(1);

    public static Bounds PositiveShare => Above(0).AtMost(1);

    public static Bounds Above(double lower) => Any with { Lower = lower };

    public static Bounds AtLeast(double lower) => Any with { Lower = lower, LowerIncluded = true };

    public static Bounds Between(double lower, double upper) => AtLeast(lower).AtMost(upper);

    public Bounds Below(double upper) => this with { Upper = upper, UpperIncluded = false };

    public Bounds AtMost(double upper) => this with { Upper = upper, UpperIncluded = true };

    public bool Contains(double value) =>
        (LowerIncluded ? value >= Lower : value > Lower) && (UpperIncluded ? value <= Upper : value < Upper);

    /// <summary>Returns the value, or refuses it by name.</summary>
    public double Check(string name, double value, string unit = "") =>
        Contains(value) ? value : throw new InputException($"{name} is {Words.Exact(value)}; {Rule(unit)}");

    public int Check(string name, int value) => (int)Check(name, (double)value);

    public string Rule(string unit) => $"it must be {this}{(unit.Length > 0 ? ", " + unit : "")}.";

    public override string ToString()
    {
        var lower = $"{(LowerIncluded ? "at least" : "above")} {Words.Exact(Lower)}";
        var upper = $"{(UpperIncluded ? "at most" : "below")} {Words.Exact(Upper)}";
        return (double.IsFinite(Lower), double.IsFinite(Upper)) switch
        {
            (true, true) when LowerIncluded && UpperIncluded => $"from {Words.Exact(Lower)} to {Words.Exact(Upper)}",
            (true, true) => $"{lower} and {upper}",
            (true, false) => lower,
            (false, true) => upper,
            _ => "a finite number",
        };
    }
}
