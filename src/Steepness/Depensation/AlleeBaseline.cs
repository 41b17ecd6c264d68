namespace Steepness;

/// <summary>The stock as it would be with no Allee effect. Its B0 fixes the strength of density dependence.</summary>
internal sealed class AlleeBaseline
{
    /// <summary>The paper's illustration: α(1 − r) = 1 a year.</summary>
    public const double PaperReplacement = 5, PaperM = 0.2, PaperB0 = 1000, PaperFertilization = 0.887, PaperCv = 1.0 / 3;

    public static readonly Bounds Biomasses = Bounds.Between(1e-12, 1e18), Rates = Bounds.Between(1e-6, 20);

    private readonly double unfishedCrowding;

    public AlleeBaseline(double replacement, Recruitment recruitment, double b0)
    {
        (Replacement, Recruitment, B0) = (replacement, recruitment, Biomasses.Check("b0", b0));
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

/// <summary>What an Allee result says about its inputs.</summary>
internal sealed record AlleeContext
{
    /// <summary>The life history's own steepness, where the result rests on one.</summary>
    public PointResult? Point { get; init; }

    /// <summary>Whether B0 is a stand-in, so that biomass and catch have no unit.</summary>
    public bool IsRelative { get; init; }

    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>The inputs that were not given and come from the paper's illustration.</summary>
    public IReadOnlyList<string> Borrowed { get; init; } = [];

    public IReadOnlyList<string> AllWarnings => Borrowed.Count == 0
        ? Warnings
        : [.. Warnings, $"These were not given, so they are the paper's illustrative values and describe no real stock: {Words.List(Borrowed)}."];

    public Provenance Provenance => new(Point?.Stock, Settings);

    private IReadOnlyList<(string Name, object? Value)> Settings { get; init; } = [];

    public AlleeContext With(params IEnumerable<(string Name, object? Value)> settings) => this with { Settings = [.. Settings, .. settings] };

    /// <summary>Records an input, or the paper's value in its place.</summary>
    public AlleeContext WithOrBorrow(string name, double? given, double paper) =>
        With((name, given ?? paper)) with { Borrowed = given is null ? [.. Borrowed, $"{name} = {Words.Number(paper)}"] : Borrowed };
}
