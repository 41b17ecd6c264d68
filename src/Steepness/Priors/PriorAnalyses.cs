namespace Steepness;

/// <summary>Steepness from a stock's life history (Mangel, Brodziak and DiNardo 2010; Brodziak, Mangel and Sun 2015).</summary>
public static class PriorAnalyses
{
    /// <summary>Steepness at the stock's own values, without noise.</summary>
    /// <param name="stock">The stock.</param>
    /// <param name="model">The population model.</param>
    /// <param name="recruitment">The density dependence; by default the stock's, or Beverton-Holt.</param>
    /// <exception cref="InputException">The stock lacks a value that the model needs.</exception>
    public static PointResult Point(this Stock stock, PopulationModel model = PopulationModel.Age, Recruitment? recruitment = null) =>
        new(stock, model, recruitment ?? Recruitment.Of(stock));

    /// <summary>A prior for steepness, from populations drawn with the stock's uncertainty.</summary>
    /// <param name="stock">The stock.</param>
    /// <param name="draws">The number of populations, at most 20 million.</param>
    /// <param name="seed">The seed. It alone fixes the numbers.</param>
    /// <param name="model">The population model.</param>
    /// <param name="recruitment">The density dependence; by default the stock's, or Beverton-Holt.</param>
    /// <param name="meanM">Whether the production model divides by the mean M, and not by each population's own.</param>
    /// <param name="threads">The number of threads; by default one a core.</param>
    /// <exception cref="InputException">
    /// The stock lacks a value that the model needs, the number of draws or threads is out of range, the draws would
    /// not fit in memory, or the mean M is asked of the age-structured model.
    /// </exception>
    /// <exception cref="TimeLimitException">The time limit of a <see cref="Work"/> is reached.</exception>
    public static PriorResult Prior(
        this Stock stock,
        int draws = DrawPlan.DefaultDraws,
        long seed = 1,
        PopulationModel model = PopulationModel.Age,
        Recruitment? recruitment = null,
        bool meanM = false,
        int? threads = null) => new(stock, model, recruitment ?? Recruitment.Of(stock), meanM, new DrawPlan(draws, seed, threads));

    /// <summary>
    /// A prior from elsewhere, such as <see cref="BuiltInPriors.Empirical"/>, cut at what this stock's fecundity allows,
    /// with the early survival that it implies.
    /// </summary>
    /// <param name="stock">The stock.</param>
    /// <param name="source">The prior.</param>
    /// <param name="draws">The number of draws in its table, at most 20 million. Its summaries need none.</param>
    /// <param name="seed">The seed of those draws.</param>
    /// <exception cref="InputException">
    /// The stock names another form of recruitment than the prior's, or its fecundity rules out most of the prior.
    /// </exception>
    public static AppliedPrior PriorFrom(this Stock stock, ISteepnessSource source, int draws = DrawPlan.DefaultDraws, long seed = 1) =>
        new(source, AppliedPrior.FormNamedBy(stock), stock, new DrawPlan(draws, seed, threads: null));

    /// <summary>Survival from age 0 to each age, in populations that draw a new M every year (Mangel et al. 2010, Eq. 32).</summary>
    /// <exception cref="InputException">
    /// The stock lacks a value that is needed, the count is not from 1 to 100,000, or the curves would not fit in
    /// memory.
    /// </exception>
    public static IReadOnlyList<IReadOnlyList<double>> SurvivalCurves(this Stock stock, int count = 20, long seed = 1)
    {
        var population = new Population<Scalar>(stock, PopulationModel.Age);
        var noise = new DrawNoise<Scalar>(population, seed);
        Bounds.Between(1, 100_000).Check("count", count);

        // A list holds up to twice its length.
        MemoryBudget.Require(2L * sizeof(double) * count * (stock.MaxAge + 1), $"Keeping {Words.Count(count)} curves", "Ask for fewer.");
        return [.. Enumerable.Range(0, count).Select(draw =>
        {
            noise.Restart(draw);
            population.Vary(noise);
            List<double> survival = [1];
            foreach (var rate in population.Rates[..^1])
            {
                survival.Add(survival[^1] * Math.Exp(-rate.Value));
            }

            return survival;
        })];
    }
}
