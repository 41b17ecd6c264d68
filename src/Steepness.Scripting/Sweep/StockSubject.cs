namespace Steepness.Scripting;

/// <summary>A stock, any of whose numbers can vary.</summary>
internal sealed class StockSubject(StockVariants variants, SweepSettings settings) : SweepSubject
{
    private readonly ReferencePointOptions options = new() { FAges = settings.FAges };

    public StockVariants Variants => variants;

    public SweepSettings Options => settings;

    public override string Name => variants.Base.Name;

    public override SweepAnalysis Analysis => settings.Analysis;

    public override Stock Stock => variants.Base;

    public override IReadOnlyList<BatchQuantity> Quantities => Analysis switch
    {
        SweepAnalysis.Refpts => BatchQuantities.OfRefpts,
        SweepAnalysis.Point => BatchQuantities.OfPoint,
        SweepAnalysis.Prior => BatchQuantities.OfPrior,
        _ => AlleeSweep.Quantities,
    };

    public override IEnumerable<(string Name, object? Value)> Settings => [.. settings.Recorded, .. variants.Settings];

    public override int DrawsPerCell => Analysis == SweepAnalysis.Prior ? settings.Plan.Draws : 0;

    public override SweepInput Find(string name)
    {
        if (Analysis != SweepAnalysis.Allee && settings.Allee.Fertilization.IsCalled(name))
        {
            throw new InputException("fertilization can be varied only in the analysis allee. Add --analysis allee.");
        }

        var own = Analysis == SweepAnalysis.Allee ? settings.Allee.Inputs.FirstOrDefault(input => input.IsCalled(name)) : null;
        return own ?? SweepInput.OfParameter(name);
    }

    public override void Check(SweepGrid grid)
    {
        if (Analysis == SweepAnalysis.Refpts && settings.Model != PopulationModel.Age)
        {
            throw new InputException("A sweep's reference points are age-structured; the model applies to the other analyses.");
        }

        var doubling = grid.PointOf(0)[AlleeSweep.Doubling] ?? settings.Allee.DoublingBiomass;
        if (doubling is not null && settings.Model != PopulationModel.Production)
        {
            throw new InputException($"{AlleeSweep.Doubling.Name} needs the production model.");
        }

        settings.Allee.Check(grid, givesB0: settings.B0 is not null);
        variants.Check(grid);
    }

    public override Recruitment? LifeHistoryForm(SweepGrid grid)
    {
        var variesForm = grid.Axes.Any(axis => axis.Input.Parameter == RecruitmentParameters.Shape);
        return Analysis is SweepAnalysis.Point or SweepAnalysis.Prior && !variesForm ? settings.Recruitment ?? Recruitment.Of(Stock) : null;
    }

    public override SweepCell Compute(SweepPoint point)
    {
        var stock = variants.At(point);
        return Analyse(stock, point) with { Derived = variants.DerivedIn(stock) };
    }

    public override SweepStatements Describe(SweepGrid grid) => variants.Describe(grid);

    private SweepCell Analyse(Stock stock, SweepPoint point)
    {
        var recruitment = settings.Recruitment ?? Recruitment.Of(stock);
        return Analysis switch
        {
            SweepAnalysis.Refpts => SweepCell.Of(stock.ReferencePoints(recruitment: recruitment, options: options)),
            SweepAnalysis.Point => SweepCell.Of(stock.Point(settings.Model, recruitment), BatchQuantities.OfPoint),
            SweepAnalysis.Prior => SweepCell.Of(Prior(stock, recruitment), BatchQuantities.OfPrior),
            _ => SweepCell.Of(Allee(stock, recruitment, point), AlleeSweep.Quantities),
        };
    }

    private PriorResult Prior(Stock stock, Recruitment recruitment) =>
        stock.Prior(settings.Plan.Draws, settings.Plan.Seed, settings.Model, recruitment, threads: settings.Plan.Threads);

    private AlleeResult Allee(Stock stock, Recruitment recruitment, SweepPoint point)
    {
        var allee = settings.Allee;
        var b0 = point[AlleeSweep.B0] ?? settings.B0;
        return settings.Model == PopulationModel.Production
            ? allee.Solve(stock.ToBiomassModel(recruitment, b0), point)
            : allee.Solve(stock, recruitment, b0, point);
    }
}
