namespace Steepness;

/// <summary>A stock assessment: its fishery, its stock-recruit curve, and the reference points that it reports.</summary>
public sealed class Assessment : IResult
{
    private readonly Lazy<Agreement> agreement;

    internal Assessment(AssessmentModel model, AssessmentRecord record)
    {
        Model = model;
        Record = record;
        agreement = new(() => new Agreement(this));
    }

    /// <summary>What results call it.</summary>
    public string Name => Fishery.Name;

    /// <summary>The version of Stock Synthesis that wrote its report.</summary>
    public string Version => Record.Version;

    /// <summary>Its equilibrium under its own curve.</summary>
    public AssessmentModel Model { get; }

    /// <summary>The fish and the fleets of its benchmark years.</summary>
    public Fishery Fishery => Model.Fishery;

    /// <summary>The name of its stock-recruit curve, with the shape if it has one.</summary>
    public string Curve => Model.Curve.Title;

    /// <summary>
    /// Steepness by its definition. Under the Ricker, survival and Shepherd curves it is not the curve's parameter.
    /// </summary>
    public double Steepness => Model.Steepness;

    /// <summary>The curve's parameter that sets steepness, with its bounds and prior.</summary>
    public AssessedParameter SteepnessParameter => Record.SteepnessParameter;

    /// <summary>The parameters of natural mortality; there are none where it is given by age.</summary>
    public IReadOnlyList<AssessedParameter> MortalityParameters => Record.MortalityParameters;

    /// <summary>
    /// Natural mortality, per year, averaged over the fish of an unfished stock by their spawning output.
    /// </summary>
    public double M
    {
        get
        {
            double weighted = 0, total = 0;
            foreach (var cell in FBasis.Cells(Fishery, 0, Fishery.Layout.LastAge))
            {
                var spawners = cell with { Season = Fishery.Layout.SpawningSeason };
                var perFish = FBasis.ValueOf(Fishery, Fishery.Fish[cell.Group].Spawning, spawners);
                var output = Fishery.Unfished.Numbers(spawners) * perFish;
                var survival = Math.Max(FBasis.NaturalSurvival(Fishery, cell), double.Epsilon);
                weighted -= output * Math.Log(survival);
                total += output;
            }

            return weighted / total / Fishery.Layout.Seasons.Sum();
        }
    }

    /// <summary>What its F means.</summary>
    public string FDefinition => Model.Basis.ToString();

    /// <summary>
    /// Spawning output and age-0 recruits in the years of its main recruitment deviations; none if it has no such
    /// years.
    /// </summary>
    public Outcome<StockRecruitSeries> Series => Record.Series;

    /// <summary>
    /// Unfished spawning output per recruit in its first year, which anchors the curve that its series follows.
    /// </summary>
    public double Spr0 => Record.VirginSsb / Record.VirginRecruits;

    /// <summary>Its own reference points.</summary>
    public ReportedPoints Reported => Record.Reported;

    /// <summary>The SPR that it aims at; none if its report does not show it.</summary>
    public Outcome<double> SprTarget => Record.SprTarget;

    /// <summary>Our reference points beside its own.</summary>
    public Agreement Agreement => agreement.Value;

    /// <inheritdoc/>
    public IReadOnlyList<string> Warnings => [.. Agreement.Causes.Select(cause => cause.Explanation), .. Record.Warnings];

    /// <inheritdoc/>
    public Provenance Provenance => new(null, Settings);

    internal AssessmentRecord Record { get; }

    internal IEnumerable<(string Name, object? Value)> Settings =>
        [("report", Record.Source), ("stock_synthesis", Version)];

    /// <summary>The name, the version and the curve.</summary>
    public override string ToString() =>
        $"{Name}: Stock Synthesis {Version}, {Curve} recruitment, steepness {Words.Number(Steepness)}";
}

/// <summary>What an assessment's report says beside its model, and what its reader had to work out.</summary>
internal sealed record AssessmentRecord
{
    /// <summary>The path or name that it was read by.</summary>
    public required string Source { get; init; }

    public required string Version { get; init; }

    /// <summary>The lines of the report that were read, which a saved result keeps.</summary>
    public required string Condensed { get; init; }

    public required AssessedParameter SteepnessParameter { get; init; }

    public required IReadOnlyList<AssessedParameter> MortalityParameters { get; init; }

    public required Outcome<StockRecruitSeries> Series { get; init; }

    public required double VirginSsb { get; init; }

    public required double VirginRecruits { get; init; }

    public required ReportedPoints Reported { get; init; }

    public required Outcome<double> SprTarget { get; init; }

    /// <summary>The error in the survival curve that the report's own points show.</summary>
    public required SurvivalError SurvivalError { get; init; }

    /// <summary>
    /// Whether the report's unfished state is of its first year's biology, and so is no check on the benchmark's.
    /// </summary>
    public required bool ReportsVirginAsUnfished { get; init; }

    /// <summary>What was inferred, and confirmed by the report's own numbers.</summary>
    public required IReadOnlyList<string> Notes { get; init; }

    /// <summary>What the report leaves open, which could explain a difference. Each follows "it may be that".</summary>
    public required IReadOnlyList<string> Doubts { get; init; }

    /// <summary>The features that are not modelled.</summary>
    public required IReadOnlyList<string> Warnings { get; init; }
}
