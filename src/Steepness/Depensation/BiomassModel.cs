namespace Steepness;

/// <summary>The production model of a stock with no Allee effect (Mangel, Brodziak and DiNardo, September 2010, Eq. 1), to which one can be added.</summary>
public sealed class BiomassModel
{
    private readonly AlleeBaseline baseline;
    private readonly double? givenReplacement, givenM, givenB0;

    /// <summary>A model from its three numbers. One that is left out is the paper's illustrative value, and results say so.</summary>
    /// <param name="replacement">α(1 − r)/M; by default 5.</param>
    /// <param name="m">Natural mortality, per year; by default 0.2.</param>
    /// <param name="b0">Unfished biomass with no Allee effect; by default 1000.</param>
    /// <param name="recruitment">The density dependence; by default Beverton-Holt.</param>
    /// <exception cref="InputException">The replacement, M or B0 is out of range.</exception>
    public BiomassModel(double? replacement = null, double? m = null, double? b0 = null, Recruitment? recruitment = null)
    {
        givenReplacement = replacement;
        givenM = m;
        givenB0 = b0;
        recruitment ??= Recruitment.BevertonHolt;
        M = AlleeBaseline.Rates.Check("m", m ?? AlleeBaseline.PaperM, "per year");
        var checkedReplacement = AlleeBaseline.Replacements.Check("replacement", replacement ?? AlleeBaseline.PaperReplacement);
        baseline = new(checkedReplacement, recruitment, b0 ?? AlleeBaseline.PaperB0)
        {
            Context = new AlleeContext().With([("model", PopulationModel.Production), .. recruitment.Settings])
                .WithOrBorrow("replacement", replacement, AlleeBaseline.PaperReplacement)
                .WithOrBorrow("m", m, AlleeBaseline.PaperM)
                .WithOrBorrow("b0", b0, AlleeBaseline.PaperB0),
        };
    }

    internal BiomassModel(PointResult point, double? b0)
    {
        baseline = AlleeBaseline.Of(point, b0);
        M = point.ProductionM!.Value;
        givenReplacement = Replacement;
        givenM = M;
        givenB0 = B0;
    }

    /// <summary>The spawners that a spawner leaves at low density.</summary>
    public double Replacement => baseline.Replacement;

    /// <summary>Natural mortality, per year.</summary>
    public double M { get; }

    /// <summary>Unfished biomass with no Allee effect.</summary>
    public double B0 => baseline.B0;

    internal AlleeContext Context => baseline.Context;

    internal bool GivesB0 => givenB0 is not null;

    /// <summary>The model with imperfect fertilization (Eq. 27).</summary>
    /// <param name="fertilization">The share of eggs that is fertilized, above 0 and at most 1; by default the paper's 0.887.</param>
    /// <param name="form">How it falls with biomass.</param>
    /// <param name="at">Where it has that value.</param>
    /// <exception cref="InputException">
    /// The share is not above 0 and at most 1, or the form is the sex ratio, which needs two sexes.
    /// </exception>
    public AlleeResult Allee(
        double? fertilization = null,
        FertilizationForm form = FertilizationForm.Algebraic,
        FertilizationAt at = FertilizationAt.B0) =>
        With(form).Analyse(fertilization, at);

    /// <summary>The model with a known curve of fertilization against biomass, in the unit of B0.</summary>
    /// <exception cref="InputException">The curve is of the sex ratio, which needs two sexes.</exception>
    public AlleeResult Allee(Fertilization curve) => With(curve.Form).Analyse(curve);

    /// <summary>The model with a natural mortality of M·(1 + B₂/B), which rises as the stock falls (Eqs. 78 and 79).</summary>
    /// <param name="doublingBiomass">B₂, the biomass at which natural mortality is twice M.</param>
    /// <exception cref="InputException">The doubling biomass is out of range.</exception>
    public AlleeResult RisingMortality(double doublingBiomass)
    {
        AlleeBaseline.DoublingBiomasses.Check("The doubling biomass", doublingBiomass);
        var dynamics = baseline.Steepness.Select<AlleeDynamics>(
            _ => new AlleeProductionDynamics(Productivity, M, B0, doublingBiomass));
        return new AlleeResult(
            "mortality that rises as the stock falls",
            baseline.Context.With(("doubling_biomass", doublingBiomass)),
            dynamics,
            baseline);
    }

    /// <summary>The mean of steepness when M varies, by the delta method (Eq. 32).</summary>
    /// <param name="cv">The coefficient of variation of M.</param>
    /// <exception cref="InputException">The CV is not from 0 to 1.</exception>
    public MeanSteepnessResult MeanSteepness(double cv)
    {
        // The log of replacement is a constant less ln M.
        var variance = Math.Pow(Bounds.Share.Check("cv", cv), 2);

        // Neither M's own size nor B0 matters here, so it is no fault to have borrowed them.
        string[] borrowed = [.. Context.Borrowed.Where(input => input.StartsWith("replacement", StringComparison.Ordinal))];
        var context = Context.With(("m_cv", cv)) with { Borrowed = borrowed };
        return new MeanSteepnessResult(context, baseline.Recruitment, Replacement, shift: variance / 2, variance);
    }

    /// <summary>The model's numbers.</summary>
    public override string ToString() =>
        $"Production model with {baseline.Recruitment} recruitment, replacement {Words.Number(Replacement)}, " +
        $"M = {Words.Number(M)} and B0 = {Words.Number(B0)}";

    /// <summary>A copy with the numbers that are not null changed.</summary>
    internal BiomassModel With(double? replacement, double? m, double? b0) => (replacement ?? m ?? b0) is null
        ? this
        : new(replacement ?? givenReplacement, m ?? givenM, b0 ?? givenB0, baseline.Recruitment);

    private FertilizationModel With(FertilizationForm form)
    {
        if (form == FertilizationForm.SexRatio)
        {
            throw new InputException(
                "form is sex-ratio, which needs the two sexes of a stock's age-structured model. " +
                "Here it must be algebraic or exponential.");
        }

        AlleeDynamics Build(Fertilization curve) =>
            new AlleeProductionDynamics(biomass => Productivity(biomass) * curve.At(biomass), M, B0);

        return new FertilizationModel(baseline, form, malesPerBiomass: 1, Build);
    }

    private double Productivity(double biomass) => M * baseline.ReplacementAt(biomass);
}
