namespace Steepness;

internal static class MortalityParameters
{
    public const string Kell = "kell", Gislason = "gislason", McCoyGillooly = "mccoy-gillooly", PowerOfLength = "power-of-length";

    private static readonly Bounds Rate = Bounds.Between(0, 20);

    public static readonly Parameter Constant = new("mortality.m", "per year", "natural mortality at every age", Rate);

    public static readonly Parameter AtAge = new(
        "mortality.at_age",
        "per year",
        "natural mortality from age 0; the last value holds for older fish",
        Rate,
        ParameterKind.Numbers);

    public static readonly Parameter M0 = new(
        "mortality.m0", "per year", "constant term of M = m0 + m1/length + m2 × age", Rate);

    public static readonly Parameter M1 = new(
        "mortality.m1", "cm per year", "size term of M = m0 + m1/length + m2 × age", Bounds.NonNegative)
    {
        Default = _ => 0,
    };

    public static readonly Parameter M2 = new(
        "mortality.m2", "per year squared", "age term of M = m0 + m1/length + m2 × age", Rate)
    {
        Default = _ => 0,
    };

    public static readonly Parameter Relation = new(
        "mortality.relation", "", "relation of M to size", kind: ParameterKind.Text)
    {
        Choices = [Kell, Gislason, McCoyGillooly, PowerOfLength],
    };

    public static readonly Parameter Intercept = new(
        "mortality.intercept",
        "",
        "intercept of ln M under kell, gislason or power-of-length (Kell's M1)",
        Bounds.Between(-20, 20))
    {
        Default = stock => stock.Text(Relation) switch { Kell => -2.11, Gislason => 0.55, _ => null },
    };

    public static readonly Parameter LengthSlope = new(
        "mortality.length_slope", "", "slope of ln M on ln length under those relations (Kell's M2)", Bounds.Between(-5, 5))
    {
        Default = stock => stock.Text(Relation) switch { Kell => -1.70, Gislason => -1.61, _ => null },
    };

    public static readonly Parameter YearFraction = new(
        "mortality.year_fraction", "", "time of year of the size that a relation uses", Bounds.Share)
    {
        Default = stock => stock.Text(Relation) switch { null => null, McCoyGillooly => 0, _ => 0.5 },
    };

    public static readonly Parameter Production = new(
        "mortality.production_m",
        "per year",
        "the production model's one M, where M varies with age",
        Bounds.Above(0).AtMost(Rate.Upper));

    public static Parameter[] BySizeAndAge => [M0, M1, M2];

    public static Parameter[] ByRelation => [Relation, Intercept, LengthSlope, YearFraction];

    public static Parameter[] All => [Constant, AtAge, .. BySizeAndAge, .. ByRelation, Production];
}
