namespace Steepness;

/// <summary>What drives steepness.</summary>
public static class SensitivityAnalyses
{
    /// <summary>
    /// Scales one parameter at a time by −25% to +25% in steps of 12.5%, with the same random numbers in every run
    /// (Brodziak, Mangel and Sun 2015).
    /// </summary>
    /// <param name="stock">The stock.</param>
    /// <param name="draws">The number of populations in each run.</param>
    /// <param name="seed">The seed.</param>
    /// <param name="model">The population model.</param>
    /// <param name="recruitment">The density dependence; by default the stock's, or Beverton-Holt.</param>
    /// <param name="parameters">The names to scale, where "mortality" is M at all ages; by default the stock's counterparts of the paper's fourteen.</param>
    /// <param name="threads">The number of threads; by default one a core.</param>
    /// <exception cref="InputException">
    /// The stock lacks a value that the model needs, a parameter plays no part, the form of recruitment is a custom
    /// one, or the number of draws or threads is out of range.
    /// </exception>
    /// <exception cref="TimeLimitException">The time limit of a <see cref="Work"/> is reached.</exception>
    public static SensitivityResult Sensitivity(
        this Stock stock,
        int draws = DrawPlan.DefaultDraws,
        long seed = 1,
        PopulationModel model = PopulationModel.Age,
        Recruitment? recruitment = null,
        IEnumerable<string>? parameters = null,
        int? threads = null) =>
        stock.SensitivityAtStep(SensitivityResult.DefaultStep, draws, seed, model, recruitment, parameters, threads);

    /// <summary>
    /// Scales one parameter at a time by one and two steps each way. A small step gives the slope at the stock's own values,
    /// where a large one averages over a median that levels off near 0.2 and 1.
    /// </summary>
    /// <param name="stock">The stock.</param>
    /// <param name="step">The relative change at which the elasticity is taken, such as 0.01 for 1%.</param>
    /// <param name="draws">The number of populations in each run.</param>
    /// <param name="seed">The seed.</param>
    /// <param name="model">The population model.</param>
    /// <param name="recruitment">The density dependence; by default the stock's, or Beverton-Holt.</param>
    /// <param name="parameters">The names to scale, where "mortality" is M at all ages; by default the paper's fourteen.</param>
    /// <param name="threads">The number of threads; by default one a core.</param>
    /// <exception cref="InputException">The step is below 0.001 or not below 0.5, or a parameter plays no part.</exception>
    /// <exception cref="TimeLimitException">The time limit of a <see cref="Work"/> is reached.</exception>
    public static SensitivityResult SensitivityAtStep(
        this Stock stock,
        double step,
        int draws = DrawPlan.DefaultDraws,
        long seed = 1,
        PopulationModel model = PopulationModel.Age,
        Recruitment? recruitment = null,
        IEnumerable<string>? parameters = null,
        int? threads = null) =>
        new(stock.Point(model, recruitment), parameters, step, new DrawPlan(draws, seed, threads, fewestDraws: 200));

    /// <summary>The share of the variance of log replacement that is due to each source of uncertainty.</summary>
    /// <param name="stock">The stock.</param>
    /// <param name="draws">The number of pairs of populations.</param>
    /// <param name="seed">The seed.</param>
    /// <param name="model">The population model.</param>
    /// <param name="threads">The number of threads; by default one a core.</param>
    /// <exception cref="InputException">
    /// The stock lacks a value that the model needs, log replacement does not vary, or the number of draws or threads
    /// is out of range.
    /// </exception>
    /// <exception cref="TimeLimitException">The time limit of a <see cref="Work"/> is reached.</exception>
    public static SobolResult Sobol(
        this Stock stock,
        int draws = DrawPlan.DefaultDraws,
        long seed = 1,
        PopulationModel model = PopulationModel.Age,
        int? threads = null) =>
        new(stock.Point(model), new DrawPlan(draws, seed, threads, fewestDraws: 200));
}
