namespace Steepness.Scripting;

/// <summary>Starts a sweep, as in <c>stock.Sweep().Vary("steepness", 0.25, 0.99, 60).Show("fmsy")</c>.</summary>
public static class Sweeps
{
    /// <summary>A sweep over a stock's parameters.</summary>
    /// <param name="stock">The stock.</param>
    /// <param name="analysis">What to compute in each cell.</param>
    /// <param name="recruitment">The density dependence; by default the stock's, or Beverton-Holt.</param>
    /// <param name="model">The population model of any analysis but reference points.</param>
    /// <param name="fill">Whether to fill each cell's blanks from life-history relationships.</param>
    /// <param name="rederive">Whether values that the stock derived by those relationships follow the varied ones.</param>
    /// <param name="fAges">For reference points, makes every F the mean fishing mortality over these ages.</param>
    /// <param name="draws">The number of populations in each prior.</param>
    /// <param name="seed">The seed of each prior.</param>
    /// <param name="threads">The number of threads; by default one a core. It does not change the numbers.</param>
    /// <exception cref="InputException">The number of draws or threads is out of range.</exception>
    public static SweepPlan Sweep(
        this Stock stock,
        SweepAnalysis analysis = SweepAnalysis.Refpts,
        Recruitment? recruitment = null,
        PopulationModel model = PopulationModel.Age,
        bool fill = false,
        bool rederive = false,
        (int From, int To)? fAges = null,
        int draws = DrawPlan.DefaultDraws,
        long seed = 1,
        int? threads = null)
    {
        var settings = new SweepSettings(analysis)
        {
            Recruitment = recruitment,
            Model = model,
            FAges = fAges,
            Plan = new DrawPlan(draws, seed, threads),
        };
        return new SweepPlan(new StockSubject(new StockVariants(stock, [], fill, rederive), settings), threads);
    }

    /// <summary>A sweep of a stock with an Allee effect, over <c>fertilization</c> or the stock's parameters.</summary>
    /// <param name="stock">The stock.</param>
    /// <param name="fertilization">The share of eggs that is fertilized, where it is not varied; by default the paper's 0.887.</param>
    /// <param name="form">How it falls with the males.</param>
    /// <param name="at">Where it has that value.</param>
    /// <param name="model">The population model.</param>
    /// <param name="recruitment">The density dependence; by default the stock's, or Beverton-Holt.</param>
    public static SweepPlan SweepAllee(
        this Stock stock,
        double? fertilization = null,
        FertilizationForm form = FertilizationForm.Algebraic,
        FertilizationAt at = FertilizationAt.Equilibrium,
        PopulationModel model = PopulationModel.Age,
        Recruitment? recruitment = null)
    {
        var settings = new SweepSettings(SweepAnalysis.Allee) { Recruitment = recruitment, Model = model, Allee = new(fertilization, form, at) };
        return new SweepPlan(new StockSubject(new StockVariants(stock, [], fill: false, rederive: false), settings), threads: null);
    }

    /// <summary>
    /// A sweep of a production model over <c>fertilization</c>, <c>coefficient</c>, <c>replacement</c>, <c>m</c>, <c>b0</c> or
    /// <c>doubling_biomass</c>.
    /// </summary>
    /// <param name="model">The model.</param>
    /// <param name="fertilization">The share of eggs that is fertilized, where it is not varied; by default the paper's 0.887.</param>
    /// <param name="form">How it falls with biomass.</param>
    /// <param name="at">Where it has that value.</param>
    public static SweepPlan SweepAllee(
        this BiomassModel model,
        double? fertilization = null,
        FertilizationForm form = FertilizationForm.Algebraic,
        FertilizationAt at = FertilizationAt.B0) =>
        new(new BiomassModelSubject(model, new AlleeSweep(fertilization, form, at)), threads: null);

    /// <summary>A sweep of an at-age table's reference points over <c>steepness</c>.</summary>
    /// <param name="table">The table.</param>
    /// <param name="r0">Unfished recruitment; by default 1.</param>
    /// <param name="recruitment">The density dependence; by default Beverton-Holt.</param>
    /// <param name="fAges">Makes every F the mean fishing mortality over these ages.</param>
    /// <exception cref="InputException">R0 or the ages of F are out of range.</exception>
    public static SweepPlan Sweep(this AtAgeTable table, double? r0 = null, Recruitment? recruitment = null, (int From, int To)? fAges = null) =>
        new(new TableSubject(table, r0, recruitment ?? Recruitment.BevertonHolt, fAges), threads: null);

    /// <summary>A sweep of an assessment's reference points over <c>steepness</c>, on its own curve and its own basis of F.</summary>
    public static SweepPlan Sweep(this Assessment assessment) => new(new ReportSubject(assessment), threads: null);
}
