namespace Steepness.Scripting;

/// <summary>The numbers that a batch keeps from each analysis. Those with a heading are also shown on the screen.</summary>
internal static class BatchQuantities
{
    private static readonly Quantity<ReferencePointsResult>[] OfRefpts =
    [
        new("steepness", "Steepness", result => result.Steepness),
        new("fmsy", "FMSY", result => result.Msy.Select(point => point.F)),
        new("msy", "MSY", result => result.Msy.Then(point => point.Yield)),
        new("ssb_msy", "", result => result.Msy.Then(point => point.Ssb)),
        new("b0", "", result => result.Unfished.Ssb),
        new("bmsy_over_b0", "BMSY/B0", result => result.Msy.Then(point => point.Depletion)),
        new("spr_msy", "", result => result.Msy.Select(point => point.Spr)),
        new("f01", "F0.1", result => result.F01.Select(point => point.F)),
        new("fmax", "", result => result.Fmax.Select(point => point.F)),
        new("fcrash", "Fcrash", result => result.Crash.Select(point => point.F)),
        new("f_spr30", "", result => result.AtSpr(0.3).Select(point => point.F)),
        new("f_spr40", "", result => result.AtSpr(0.4).Select(point => point.F)),
        new("f_b40", "", result => result.AtDepletion(0.4).Select(point => point.F)),
    ];

    private static readonly Quantity<PointResult>[] OfPoint =
    [
        new("steepness", "Steepness", result => result.Steepness),
        new("replacement", "Replacement", result => result.Replacement),
        new("early_survival", "Early survival", result => result.EarlySurvival),
        new("break_even_survival", "Break-even", result => result.BreakEvenSurvival),
    ];

    private static readonly Quantity<PriorResult>[] OfPrior =
    [
        new("median", "Median", result => result.Median),
        new("q10", "10%", result => result.Q10),
        new("q90", "90%", result => result.Q90),
        new("mean", "", result => result.Mean),
        new("sd", "", result => result.Sd),
        new("non_viable", "Non-viable", result => result.NonViable),
        new("beta_a", "", result => result.Beta.Select(beta => beta.A)),
        new("beta_b", "", result => result.Beta.Select(beta => beta.B)),
        .. OfPoint[^2..].Select(quantity => new Quantity<PriorResult>(quantity.Key, quantity.Heading, result => quantity.Of(result.Point))),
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

    private static Column[] Columns<T>(Quantity<T>[] quantities) => [.. quantities.Select(quantity => new Column(quantity.Key, quantity.Heading, 3))];

    private static (IResult, Dictionary<string, Outcome<double>>) Keep<T>(T result, Quantity<T>[] quantities)
        where T : IResult => (result, quantities.ToDictionary(quantity => quantity.Key, quantity => quantity.Of(result)));

    private sealed record Quantity<T>(string Key, string Heading, Func<T, Outcome<double>> Of);
}
