namespace Steepness.Scripting;

/// <summary>The numbers that a batch or a sweep keeps from each analysis.</summary>
internal static class BatchQuantities
{
    public const string PerYear = "per year";

    public static readonly BatchQuantity<ReferencePointsResult>[] OfRefpts =
    [
        new("steepness", "Steepness", result => result.Steepness) { Heading = "Steepness" },
        new("fmsy", "FMSY", result => F(result.Msy)) { Heading = "FMSY", Unit = PerYear },
        new("msy", "MSY", result => result.Msy.Then(point => point.Yield)) { Heading = "MSY", Unit = "mass per year" },
        new("ssb_msy", "SSB at MSY", result => result.Msy.Then(point => point.Ssb)),
        new("b0", "Unfished SSB", result => result.Unfished.Ssb),
        new("bmsy_over_b0", "BMSY/B0", result => result.Msy.Then(point => point.Depletion)) { Heading = "BMSY/B0" },
        new("spr_msy", "SPR at MSY", result => result.Msy.Select(point => point.Spr)),
        new("f01", "F0.1", result => F(result.F01)) { Heading = "F0.1", Unit = PerYear },
        new("fmax", "Fmax", result => F(result.Fmax)) { Unit = PerYear },
        new("fcrash", "Fcrash", result => F(result.Crash)) { Heading = "Fcrash", Unit = PerYear },
        new("f_spr30", "F at an SPR of 30%", result => F(Target(result, "spr30"))) { Unit = PerYear },
        new("f_spr40", "F at an SPR of 40%", result => F(Target(result, "spr40"))) { Unit = PerYear },
        new("f_b40", "F at 40% of unfished SSB", result => F(Target(result, "b40"))) { Unit = PerYear },
    ];

    public static readonly BatchQuantity<PointResult>[] OfPoint =
    [
        new("steepness", "Steepness", result => result.Steepness) { Heading = "Steepness" },
        new("replacement", "Replacement", result => result.Replacement) { Heading = "Replacement" },
        new("early_survival", "Early survival", result => result.EarlySurvival) { Heading = "Early survival" },
        new("break_even_survival", "Break-even early survival", result => result.BreakEvenSurvival) { Heading = "Break-even" },
    ];

    public static readonly BatchQuantity<PriorResult>[] OfPrior =
    [
        new("median", "Median steepness", result => result.Median) { Heading = "Median" },
        new("q10", "10% quantile of steepness", result => result.Q10) { Heading = "10%" },
        new("q90", "90% quantile of steepness", result => result.Q90) { Heading = "90%" },
        new("mean", "Mean steepness", result => result.Mean),
        new("sd", "SD of steepness", result => result.Sd),
        new("non_viable", "Non-viable share", result => result.NonViable) { Heading = "Non-viable" },
        new("beta_a", "Shape a of the beta fit", result => result.Beta.Select(beta => beta.A)),
        new("beta_b", "Shape b of the beta fit", result => result.Beta.Select(beta => beta.B)),
        .. OfPoint[^2..].Select(WithoutNoise),
    ];

    public static Column[] Columns(BatchAnalysis analysis) => analysis switch
    {
        BatchAnalysis.Refpts => Columns(OfRefpts),
        BatchAnalysis.Point => Columns(OfPoint),
        _ => Columns(OfPrior),
    };

    public static (IResult Result, Dictionary<string, Outcome<double>> Values) Compute(Stock stock, BatchSettings settings) => settings.Analysis switch
    {
        BatchAnalysis.Refpts => Keep(stock.ReferencePoints(recruitment: settings.Recruitment), OfRefpts),
        _ when !stock.HasSection(EarlyLifeParameters.Survival.Section) => throw new InputException(
            "Steepness from a life history needs [spawning] and [early_life] values, which no relationship supplies. Give them as columns, or in a base stock."),
        BatchAnalysis.Point => Keep(stock.Point(settings.Model, settings.Recruitment), OfPoint),
        _ => Keep(stock.Prior(settings.Plan.Draws, settings.Plan.Seed, settings.Model, settings.Recruitment, threads: settings.Plan.Threads), OfPrior),
    };

    private static Column[] Columns<T>(BatchQuantity<T>[] quantities) => [.. quantities.Select(quantity => new Column(quantity.Key, quantity.Heading, 3))];

    private static (IResult, Dictionary<string, Outcome<double>>) Keep<T>(T result, BatchQuantity<T>[] quantities)
        where T : IResult => (result, quantities.ToDictionary(quantity => quantity.Key, quantity => quantity.Of(result)));

    private static Outcome<double> F(Outcome<EquilibriumPoint> point) => point.Select(found => found.F);

    /// <summary>One of the default targets, which the result has already solved for.</summary>
    private static Outcome<EquilibriumPoint> Target(ReferencePointsResult result, string name) =>
        result.Points.First(named => named.Name == name).Point;

    private static BatchQuantity<PriorResult> WithoutNoise(BatchQuantity<PointResult> quantity) =>
        new(quantity.Key, quantity.Title, prior => quantity.Of(prior.Point)) { Heading = quantity.Heading };
}
