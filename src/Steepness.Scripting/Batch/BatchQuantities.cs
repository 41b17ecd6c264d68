namespace Steepness.Scripting;

/// <summary>The numbers that a batch or a sweep keeps from each analysis.</summary>
internal static class BatchQuantities
{
    public const string PerYear = "per year", MassPerYear = "mass per year";

    public static readonly BatchQuantity<ReferencePointsResult>[] OfRefpts =
    [
        new("steepness", "Steepness", result => result.Steepness) { Heading = "Steepness" },
        F("fmsy", "FMSY", result => result.Msy) with { Heading = "FMSY" },
        new("msy", "MSY", result => result.Msy.Then(point => point.Yield)) { Heading = "MSY", Unit = MassPerYear },
        new("ssb_msy", "SSB at MSY", result => result.Msy.Then(point => point.Ssb)),
        new("b0", "Unfished SSB", result => result.Unfished.Ssb),
        new("bmsy_over_b0", "BMSY/B0", result => result.Msy.Then(point => point.Depletion)) { Heading = "BMSY/B0" },
        new("spr_msy", "SPR at MSY", result => result.Msy.Select(point => point.Spr)),
        F("f01", "F0.1", result => result.F01) with { Heading = "F0.1" },
        F("fmax", "Fmax", result => result.Fmax),
        F("fcrash", "Fcrash", result => result.Crash) with { Heading = "Fcrash" },
        F("f_spr30", "F at an SPR of 30%", result => Target(result, "spr30")),
        F("f_spr40", "F at an SPR of 40%", result => Target(result, "spr40")),
        F("f_b40", "F at 40% of unfished SSB", result => Target(result, "b40")),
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

    public static (IResult Result, QuantityValues Values) Compute(Stock stock, BatchSettings settings)
    {
        if (settings.Analysis == BatchAnalysis.Refpts)
        {
            return Keep(stock.ReferencePoints(recruitment: settings.Recruitment), OfRefpts);
        }

        if (!stock.HasSection(EarlyLifeParameters.Survival.Section))
        {
            throw new InputException(
                "Steepness from a life history needs [spawning] and [early_life] values, which no relationship supplies. " +
                "Give them as columns, or in a base stock.");
        }

        if (settings.Analysis == BatchAnalysis.Point)
        {
            return Keep(stock.Point(settings.Model, settings.Recruitment), OfPoint);
        }

        var plan = settings.Plan;
        var prior = stock.Prior(plan.Draws, plan.Seed, settings.Model, settings.Recruitment, threads: plan.Threads);
        return Keep(prior, OfPrior);
    }

    private static Column[] Columns<T>(BatchQuantity<T>[] quantities) =>
        [.. quantities.Select(quantity => new Column(quantity.Key, quantity.Heading, 3))];

    private static (IResult, QuantityValues) Keep<T>(T result, BatchQuantity<T>[] quantities)
        where T : IResult => (result, new(quantities, Array.ConvertAll(quantities, quantity => quantity.Of(result))));

    private static BatchQuantity<ReferencePointsResult> F(
        string key, string title, Func<ReferencePointsResult, Outcome<EquilibriumPoint>> point) =>
        new(key, title, result => point(result).Select(found => found.F)) { Unit = PerYear, IsF = true };

    /// <summary>One of the default targets, which the result has already solved for.</summary>
    private static Outcome<EquilibriumPoint> Target(ReferencePointsResult result, string name) =>
        result.Points.First(named => named.Name == name).Point;

    private static BatchQuantity<PriorResult> WithoutNoise(BatchQuantity<PointResult> quantity) =>
        new(quantity.Key, quantity.Title, prior => quantity.Of(prior.Point)) { Heading = quantity.Heading };
}
