namespace Steepness;

/// <summary>Allee effects and variation in mortality, from a stock's life history (Mangel, Brodziak and DiNardo, September 2010).</summary>
public static class AlleeAnalyses
{
    /// <summary>The stock with imperfect fertilization.</summary>
    /// <param name="stock">The stock.</param>
    /// <param name="fertilization">The share of eggs that is fertilized, above 0 and at most 1; by default the paper's illustrative 0.887.</param>
    /// <param name="form">How it falls with the males.</param>
    /// <param name="at">Where it has that value.</param>
    /// <param name="model">The population model.</param>
    /// <param name="recruitment">The density dependence; by default the stock's, or Beverton-Holt.</param>
    /// <param name="b0">Unfished biomass with no Allee effect, which only scales biomass and catch; by default the stock's, or 1000.</param>
    /// <exception cref="InputException">
    /// The stock lacks a value that the model needs, one sex never matures, the share or B0 is out of range, or the
    /// production model is given the sex-ratio form.
    /// </exception>
    public static AlleeResult Allee(
        this Stock stock,
        double? fertilization = null,
        FertilizationForm form = FertilizationForm.Algebraic,
        FertilizationAt at = FertilizationAt.Equilibrium,
        PopulationModel model = PopulationModel.Age,
        Recruitment? recruitment = null,
        double? b0 = null) => model == PopulationModel.Age
            ? TwoSexModel(stock, form, recruitment, b0).Analyse(fertilization, at)
            : stock.ToBiomassModel(recruitment, b0).Allee(fertilization, form, at);

    /// <summary>The age-structured model with a known curve of fertilization against mature male biomass.</summary>
    /// <param name="stock">The stock.</param>
    /// <param name="curve">The curve.</param>
    /// <param name="b0">Unfished spawning biomass of females with no Allee effect, in the curve's unit of biomass.</param>
    /// <param name="recruitment">The density dependence; by default the stock's, or Beverton-Holt.</param>
    /// <exception cref="InputException">
    /// The stock lacks a value that the model needs, one sex never matures, or B0 is out of range.
    /// </exception>
    public static AlleeResult Allee(this Stock stock, Fertilization curve, double b0, Recruitment? recruitment = null) =>
        TwoSexModel(stock, curve.Form, recruitment, b0).Analyse(curve);

    /// <summary>The production model that the life history implies.</summary>
    /// <param name="stock">The stock.</param>
    /// <param name="recruitment">The density dependence; by default the stock's, or Beverton-Holt.</param>
    /// <param name="b0">Unfished biomass with no Allee effect; by default the stock's, or 1000.</param>
    /// <exception cref="InputException">
    /// The stock lacks a value that the production model needs, or B0 is out of range.
    /// </exception>
    public static BiomassModel ToBiomassModel(this Stock stock, Recruitment? recruitment = null, double? b0 = null) =>
        new(stock.Point(PopulationModel.Production, recruitment), b0);

    /// <summary>The mean of age-structured steepness when M varies at every age, by the delta method (Eq. 35, corrected).</summary>
    /// <param name="stock">The stock.</param>
    /// <param name="cv">The coefficient of variation of M at each age.</param>
    /// <param name="correlation">The correlation of M between neighbouring ages, which decays geometrically with their distance.</param>
    /// <param name="recruitment">The density dependence; by default the stock's, or Beverton-Holt.</param>
    /// <exception cref="InputException">
    /// The stock lacks a value that is needed, the CV is not from 0 to 1, or the correlation is not from −1 to 1.
    /// </exception>
    public static MeanSteepnessResult MeanSteepness(
        this Stock stock, double cv, double correlation = 0, Recruitment? recruitment = null)
    {
        var expansion = new MortalityExpansion(stock, recruitment);
        Bounds.Share.Check("cv", cv);
        Bounds.Between(-1, 1).Check("correlation", correlation);
        return expansion.Result(cv, correlation);
    }

    /// <summary>The mean of age-structured steepness for any covariance of M across ages.</summary>
    /// <param name="stock">The stock.</param>
    /// <param name="covariance">The covariance of M, with a row and a column for each age from 0 to the oldest.</param>
    /// <param name="recruitment">The density dependence; by default the stock's, or Beverton-Holt.</param>
    /// <exception cref="InputException">
    /// The stock lacks a value that is needed, or the matrix is not a covariance with a row for each age.
    /// </exception>
    public static MeanSteepnessResult MeanSteepness(this Stock stock, double[,] covariance, Recruitment? recruitment = null) =>
        new MortalityExpansion(stock, recruitment).Result(covariance);

    /// <summary>Maximum productivity from simulated cohorts whose mature fish spawn in groups, with the stock's uncertainty if it has any.</summary>
    /// <param name="stock">The stock.</param>
    /// <param name="groupSize">The number of fish in a group.</param>
    /// <param name="fertilization">Fertilization within a group, against the kg of its males.</param>
    /// <param name="mating">How fish join groups.</param>
    /// <param name="cohort">The number of recruits in a cohort.</param>
    /// <param name="draws">The number of cohorts.</param>
    /// <param name="seed">The seed. It alone fixes the numbers.</param>
    /// <param name="threads">The number of threads; by default one a core.</param>
    /// <exception cref="InputException">
    /// The stock lacks a value that is needed, an argument is out of range, or the draws would not fit in memory.
    /// </exception>
    /// <exception cref="TimeLimitException">The time limit of a <see cref="Work"/> is reached.</exception>
    public static MatingResult MatingGroups(
        this Stock stock,
        int groupSize,
        Fertilization fertilization,
        Mating mating = Mating.Random,
        int cohort = MatingSettings.DefaultCohort,
        int draws = MatingSettings.DefaultDraws,
        long seed = 1,
        int? threads = null)
    {
        var settings = new MatingSettings(groupSize, fertilization, mating, cohort);
        return new MatingResult(stock, settings, new DrawPlan(draws, seed, threads));
    }

    internal static FertilizationModel TwoSexModel(Stock stock, FertilizationForm form, Recruitment? recruitment, double? b0)
    {
        var point = stock.Point(PopulationModel.Age, recruitment);
        var fishery = new TwoSexFishery(stock);
        var baseline = AlleeBaseline.Of(point, b0, fishery.Warnings);
        var unfished = fishery.Unfished;
        if (unfished is not { Males: > 0, Females: > 0 })
        {
            var missing = unfished.Females > 0 ? "male" : "female";
            throw new InputException(
                $"No {missing} lives to mature, so no egg is fertilized. Check growth, maturity and mortality.");
        }

        var malesPerBiomass = unfished.Males / unfished.Females;
        return new(baseline, form, malesPerBiomass, curve => new TwoSexDynamics(baseline, fishery, curve));
    }
}
