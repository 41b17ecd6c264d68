namespace Steepness;

/// <summary>What a prior from any source does to management: one from real stocks, a meta-analysis, a posterior or a stated one.</summary>
public static class ReferencePointPriorAnalyses
{
    /// <summary>Carries a prior through to FMSY, BMSY/B0 and SPR at MSY. Only steepness varies, and it is cut at the stock's fecundity.</summary>
    /// <param name="stock">The stock.</param>
    /// <param name="source">The prior, which also gives the form of recruitment.</param>
    /// <param name="draws">The number of draws, at most 20 million.</param>
    /// <param name="seed">The seed. It alone fixes the numbers.</param>
    /// <param name="options">What F means, and the targets of the points at the prior's median.</param>
    /// <param name="threads">The number of threads; by default one a core.</param>
    /// <exception cref="InputException">
    /// The stock names another form of recruitment than the prior's, or its fecundity rules out most of the prior.
    /// </exception>
    /// <exception cref="TimeLimitException">The time limit of a <see cref="Work"/> is reached.</exception>
    public static ReferencePointPriorResult ReferencePointPrior(
        this Stock stock,
        ISteepnessSource source,
        int draws = DrawPlan.DefaultDraws,
        long seed = 1,
        ReferencePointOptions? options = null,
        int? threads = null) => stock.ToAtAgeTable().ReferencePointPrior(source, draws, seed, r0: null, options, threads);

    /// <summary>The same for an at-age table.</summary>
    /// <param name="table">The table.</param>
    /// <param name="source">The prior, which also gives the form of recruitment.</param>
    /// <param name="draws">The number of draws, at most 20 million.</param>
    /// <param name="seed">The seed. It alone fixes the numbers.</param>
    /// <param name="r0">Unfished recruitment, for the points at the prior's median; by default 1.</param>
    /// <param name="options">What F means, and the targets of those points.</param>
    /// <param name="threads">The number of threads; by default one a core.</param>
    /// <exception cref="InputException">The source has no distribution.</exception>
    /// <exception cref="TimeLimitException">The time limit of a <see cref="Work"/> is reached.</exception>
    public static ReferencePointPriorResult ReferencePointPrior(
        this AtAgeTable table,
        ISteepnessSource source,
        int draws = DrawPlan.DefaultDraws,
        long seed = 1,
        double? r0 = null,
        ReferencePointOptions? options = null,
        int? threads = null) => new(table, source, AppliedPrior.FormNamedBy(table.Stock), r0, options, new DrawPlan(draws, seed, threads));

    /// <summary>Tests an assessment's steepness against a prior, and its other choices against its steepness and M.</summary>
    /// <param name="model">The assessment's steepness, M and density dependence.</param>
    /// <param name="source">The prior.</param>
    /// <param name="spr">Its SPR target, such as 0.4.</param>
    /// <param name="depletion">Its biomass target, as a share of unfished biomass.</param>
    /// <param name="meanAge">The mean age of the catch, in years, during a long spell at low biomass.</param>
    /// <param name="stock">Its life history, which cuts the prior and is shown beside it.</param>
    /// <param name="draws">The number of populations in the life history's own prior.</param>
    /// <param name="seed">The seed of that prior.</param>
    /// <exception cref="InputException">The prior is of another form of recruitment, or the stock's fecundity rules out most of it.</exception>
    /// <exception cref="TimeLimitException">The time limit of a <see cref="Work"/> is reached.</exception>
    public static AssessmentCheck CheckAgainst(
        this ProductionModel model,
        ISteepnessSource source,
        double? spr = null,
        double? depletion = null,
        double? meanAge = null,
        Stock? stock = null,
        int draws = DrawPlan.DefaultDraws,
        long seed = 1) => new(model, spr, depletion, meanAge, stock, new DrawPlan(draws, seed, threads: null), source);
}
