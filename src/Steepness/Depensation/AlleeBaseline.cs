namespace Steepness;

/// <summary>The stock as it would be with no Allee effect. Its B0 fixes the strength of density dependence.</summary>
internal sealed class AlleeBaseline
{
    /// <summary>The paper's illustration: α(1 − r) = 1 a year.</summary>
    public const double PaperReplacement = 5, PaperM = 0.2, PaperB0 = 1000, PaperFertilization = 0.887, PaperCv = 1.0 / 3;

    public static readonly Bounds Biomasses = Bounds.Between(1e-12, 1e18), Rates = Bounds.Between(1e-6, 20);
    public static readonly Bounds Replacements = Bounds.Between(0, 1e12), DoublingBiomasses = Bounds.Between(0, Biomasses.Upper);

    private readonly double unfishedCrowding;

    public AlleeBaseline(double replacement, Recruitment recruitment, double b0)
    {
        Replacement = replacement;
        Recruitment = recruitment;
        B0 = Biomasses.Check("b0", b0);
        Steepness = recruitment.SteepnessAt(replacement);
        unfishedCrowding = Steepness.HasValue ? recruitment.EquilibriumCrowding(replacement) : 0;
    }

    public double Replacement { get; }

    public Recruitment Recruitment { get; }

    public double B0 { get; }

    public Outcome<double> Steepness { get; }

    public AlleeContext Context { get; init; } = new();

    public static AlleeBaseline Of(PointResult point, double? b0, params IEnumerable<string> warnings)
    {
        // A stock states the spawning biomass of its females, and the production model counts both sexes.
        var stock = point.Stock;
        var share = point.Model == PopulationModel.Production ? 1 - stock.Number(Parameters.MaleFraction) : 1;
        var given = b0 ?? (StatedSpawners(stock) / share);
        if (stock.Entry(RecruitmentParameters.Steepness) is { } unused)
        {
            warnings = warnings.Append($"{unused.Statement}, but it is not used: productivity here comes from the life history.");
        }

        return new(point.Replacement, point.Recruitment, given ?? PaperB0)
        {
            Context = new AlleeContext { Point = point, Warnings = [.. point.Warnings.Union(warnings)], IsRelative = given is null }
                .With([("model", point.Model), .. point.Recruitment.Settings, ("m", point.ProductionM), ("b0", given ?? PaperB0)]),
        };
    }

    /// <summary>The spawners that a spawner leaves at a biomass, when every egg is fertilized.</summary>
    public double ReplacementAt(double biomass) => Replacement * Math.Max(0, Recruitment.Survival(unfishedCrowding * (biomass / B0)));

    private static double? StatedSpawners(Stock stock) => stock.TryNumber(RecruitmentParameters.R0) is { } r0
        ? r0 * StockTables.MatureMassPerRecruit(stock)
        : stock.TryNumber(RecruitmentParameters.B0);
}
