namespace Steepness;

/// <summary>How much a stock's values vary among simulated populations.</summary>
internal static class UncertaintyParameters
{
    public const string Section = "uncertainty";

    public static readonly Parameter Cv = new(
        "uncertainty.cv", "", "CV of every life-history parameter, of M and of the daily rates (0.1 is 10%)", Bounds.Share);

    public static readonly Parameter Mortality = new(
        "uncertainty.mortality", "", "CV of the gamma factors on M", Bounds.Share)
    {
        Default = Common,
    };

    public static readonly Parameter Daily = new(
        "uncertainty.daily", "", "CV of the daily factors on the intercept and slope of early mortality", Bounds.Share)
    {
        Default = Common,
    };

    public static readonly Parameter DailySigma = new(
        "uncertainty.daily_sigma", "", "σ of a daily factor exp(σZ) on early mortality", Bounds.Between(0, 3))
    {
        Default = _ => 0,
    };

    public static readonly Parameter Fish = new(
        "uncertainty.fish", "", "fish drawn from each population", Bounds.Between(1, 100_000), ParameterKind.Integer)
    {
        Default = _ => 200,
    };

    public static Parameter[] All => [Cv, Mortality, Daily, DailySigma, Fish];

    /// <summary>M has one CV, which may be given under the name of the form that the stock uses.</summary>
    public static IEnumerable<KeyValuePair<string, Parameter>> Synonyms =>
        new[] { MortalityParameters.Constant, MortalityParameters.AtAge }
            .Select(form => KeyValuePair.Create($"{Section}.{form}", Mortality));

    // Early survival is often known only to an order of magnitude.
    public static Parameter DeclareCv(Parameter varied)
    {
        var bounds = varied == EarlyLifeParameters.Survival ? Bounds.Between(0, 100) : Bounds.Share;
        return new Parameter($"{Section}.{varied}", "", $"CV of {varied}", bounds)
        {
            Default = varied.Variation == Variation.WithCommonCv ? Common : _ => 0,
        };
    }

    public static double CvOf(Parameter parameter, Stock stock) =>
        Parameters.TryFind($"{Section}.{parameter}") is { } cv && cv != Mortality ? stock.Number(cv) : 0;

    /// <summary>The parameter whose own CV this is, if it is one.</summary>
    public static Parameter? VariedBy(Parameter cv) => cv.Section == Section ? Parameters.TryFind(cv.Key) : null;

    private static double? Common(Stock stock) => stock.TryNumber(Cv) ?? 0;
}
