namespace Steepness;

/// <summary>What steepness does to management (Mangel et al. 2013; Kell et al.).</summary>
public static class ReferencePointAnalyses
{
    /// <summary>The stock's mortality, mass, spawning output and selectivity by age. Without a selectivity of its own, it takes maturity.</summary>
    /// <exception cref="InputException">
    /// The stock lacks a value that the table needs, or no fish spawns or is caught.
    /// </exception>
    public static AtAgeTable ToAtAgeTable(this Stock stock) => StockTables.Of(stock);

    /// <summary>The age-structured reference points of a stock.</summary>
    /// <param name="stock">The stock.</param>
    /// <param name="steepness">Steepness; by default the stock's, or else that of its life history.</param>
    /// <param name="r0">Unfished recruitment; by default the stock's, or else 1.</param>
    /// <param name="recruitment">The density dependence; by default the stock's, or Beverton-Holt.</param>
    /// <param name="options">The targets, and what F means.</param>
    /// <exception cref="InputException">
    /// The stock lacks a value that is needed, or steepness, R0, a target or the ages of F are out of range.
    /// </exception>
    public static ReferencePointsResult ReferencePoints(
        this Stock stock,
        double? steepness = null,
        double? r0 = null,
        Recruitment? recruitment = null,
        ReferencePointOptions? options = null)
    {
        var table = StockTables.Of(stock);
        return new(table, Productivity.Of(stock, steepness, r0 ?? StockTables.R0(stock, table), recruitment), options);
    }

    /// <summary>The reference points of an at-age table.</summary>
    /// <param name="table">The table.</param>
    /// <param name="steepness">Steepness. Without it there are only per-recruit points.</param>
    /// <param name="r0">Unfished recruitment; by default 1.</param>
    /// <param name="recruitment">The density dependence; by default Beverton-Holt.</param>
    /// <param name="options">The targets, and what F means.</param>
    /// <exception cref="InputException">Steepness, R0, a target or the ages of F are out of range.</exception>
    public static ReferencePointsResult ReferencePoints(
        this AtAgeTable table,
        double? steepness = null,
        double? r0 = null,
        Recruitment? recruitment = null,
        ReferencePointOptions? options = null) =>
        new(table, Productivity.FromSteepness(recruitment ?? Recruitment.BevertonHolt, steepness, r0), options);

    /// <summary>The reference points of an at-age table under a curve given by its α and β, in the table's units.</summary>
    /// <exception cref="InputException">A target or the ages of F are out of range.</exception>
    public static ReferencePointsResult ReferencePoints(
        this AtAgeTable table, StockRecruitCurve curve, ReferencePointOptions? options = null) =>
        new(table, Productivity.FromCurve(curve, table.Spr0), options);

    /// <summary>
    /// Carries the life-history prior through to FMSY, BMSY/B0 and SPR at MSY. The populations are those that
    /// <see cref="PriorAnalyses.Prior"/> draws from the same seed, each with its own steepness, mortality, growth and maturity.
    /// </summary>
    /// <param name="stock">The stock.</param>
    /// <param name="draws">The number of populations, at most 20 million.</param>
    /// <param name="seed">The seed. It alone fixes the numbers.</param>
    /// <param name="recruitment">The density dependence; by default the stock's, or Beverton-Holt.</param>
    /// <param name="options">What F means, and the targets of the points without noise.</param>
    /// <param name="threads">The number of threads; by default one a core.</param>
    /// <exception cref="InputException">
    /// The stock lacks a value that is needed, an argument is out of range, or the draws would not fit in memory.
    /// </exception>
    /// <exception cref="TimeLimitException">The time limit of a <see cref="Work"/> is reached.</exception>
    public static ReferencePointPriorResult ReferencePointPrior(
        this Stock stock,
        int draws = DrawPlan.DefaultDraws,
        long seed = 1,
        Recruitment? recruitment = null,
        ReferencePointOptions? options = null,
        int? threads = null) =>
        new(stock, recruitment ?? Recruitment.Of(stock), options, new DrawPlan(draws, seed, threads));

    /// <summary>How a stock's status against its reference points answers to each of its parameters (Kell et al.).</summary>
    /// <param name="stock">The stock.</param>
    /// <param name="steepness">Steepness; by default the stock's, or else that of its life history. It stays fixed while other parameters move.</param>
    /// <param name="recruitment">The density dependence; by default the stock's, or Beverton-Holt.</param>
    /// <param name="f">The F that the tables describe; by default FMSY.</param>
    /// <param name="absolute">Whether to drop the signs.</param>
    /// <param name="charted">The quantity that the charts follow along F.</param>
    /// <exception cref="InputException">
    /// The stock lacks a value that is needed, nothing gives a steepness, or steepness or F is out of range.
    /// </exception>
    public static ElasticityResult Elasticity(
        this Stock stock, double? steepness = null, Recruitment? recruitment = null, double? f = null, bool absolute = false,
            StatusMeasure charted = StatusMeasure.Ssb) =>
        new(stock, stock.ReferencePoints(steepness, null, recruitment), f, absolute, charted);

    /// <summary>
    /// The same elasticities, with every F the mean fishing mortality over some ages. The mean is taken afresh when selectivity moves.
    /// </summary>
    /// <param name="stock">The stock.</param>
    /// <param name="fAges">The first and last age of the mean, such as (1, 40).</param>
    /// <param name="steepness">Steepness; by default the stock's, or else that of its life history.</param>
    /// <param name="recruitment">The density dependence; by default the stock's, or Beverton-Holt.</param>
    /// <param name="f">The mean F that the tables describe; by default FMSY.</param>
    /// <param name="absolute">Whether to drop the signs.</param>
    /// <param name="charted">The quantity that the charts follow along F.</param>
    /// <exception cref="InputException">The ages are not the stock's or are not fished, or nothing gives a steepness.</exception>
    public static ElasticityResult Elasticity(
        this Stock stock,
        (int From, int To) fAges,
        double? steepness = null,
        Recruitment? recruitment = null,
        double? f = null,
        bool absolute = false,
        StatusMeasure charted = StatusMeasure.Ssb)
    {
        var points = stock.ReferencePoints(steepness, null, recruitment, new ReferencePointOptions { FAges = fAges });
        return new(stock, points, f, absolute, charted);
    }

    /// <summary>Tests an assessment's other choices against its fixed steepness and M.</summary>
    /// <param name="model">The assessment's steepness, M and density dependence.</param>
    /// <param name="spr">Its SPR target, such as 0.4.</param>
    /// <param name="depletion">Its biomass target, as a share of unfished biomass.</param>
    /// <param name="meanAge">The mean age of the catch, in years, during a long spell at low biomass.</param>
    /// <param name="stock">Its life history.</param>
    /// <param name="draws">The number of populations in the life history's prior.</param>
    /// <param name="seed">The seed of that prior.</param>
    /// <param name="threads">The number of threads; by default one a core.</param>
    /// <exception cref="InputException">
    /// A target, the mean age, or the number of draws or threads is out of range, or the stock's prior cannot be drawn.
    /// </exception>
    /// <exception cref="TimeLimitException">The time limit of a <see cref="Work"/> is reached.</exception>
    public static AssessmentCheck Check(
        this ProductionModel model,
        double? spr = null,
        double? depletion = null,
        double? meanAge = null,
        Stock? stock = null,
        int draws = DrawPlan.DefaultDraws,
        long seed = 1,
        int? threads = null) => new(model, spr, depletion, meanAge, stock, new DrawPlan(draws, seed, threads));
}
