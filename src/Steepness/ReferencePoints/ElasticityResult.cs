namespace Steepness;

/// <summary>
/// Elasticities of a stock's status: the % change in a quantity relative to its reference value, at a fixed F, when a parameter grows by 1% in size.
/// Each parameter moves alone, so values that were derived from it stay as they are.
/// </summary>
public sealed class ElasticityResult : IResult
{
    private const int Steps = 40;

    private static readonly string[] Processes = ["growth", "maturity", "mortality", "recruitment", "selectivity"];

    private readonly Dictionary<string, Perturbation> perturbations = new(StringComparer.OrdinalIgnoreCase);
    private readonly Status centre;

    internal ElasticityResult(Stock stock, ReferencePointsResult points, double? f, bool absolute, StatusMeasure charted)
    {
        points.Productivity.Require("An elasticity analysis");
        ReferencePoints = points;
        IsAbsolute = absolute;
        Charted = charted;
        centre = new Status(points.Equilibrium);

        int PlaceOfProcess(Parameter parameter) => Array.IndexOf(Processes, ProcessOf(parameter));
        Parameter[] moved = [.. Movable(stock, points.Recruitment).OrderBy(PlaceOfProcess)];
        Parameters = [.. moved.Select(parameter => (parameter.Name, ProcessOf(parameter)))];
        foreach (var parameter in moved)
        {
            perturbations[parameter.Name] = new Perturbation(stock, parameter, points, centre);
        }

        var usualF = points.Msy.HasValue ? points.Msy.Value.F : points.F01.Value.F;
        var highestF = HighestF(points, usualF);
        F = f is { } given ? Equilibrium.CheckF(given) : usualF;
        FRange = [.. Enumerable.Range(1, Steps).Select(step => highestF * step / Steps)];
        Provenance = new(stock, [.. points.Settings, ("f", F), ("absolute", absolute)]);
    }

    /// <summary>The stock's own reference points.</summary>
    public ReferencePointsResult ReferencePoints { get; }

    /// <summary>The parameters, grouped by process: growth, maturity, mortality, recruitment and selectivity.</summary>
    public IReadOnlyList<(string Name, string Process)> Parameters { get; }

    /// <summary>The F that the tables describe: the one asked for, or else FMSY, or else F0.1.</summary>
    public double F { get; }

    /// <summary>Even steps of F up to 75% of Fcrash, or to a few times FMSY where the crash is far off.</summary>
    public IReadOnlyList<double> FRange { get; }

    /// <summary>Whether the signs are dropped.</summary>
    public bool IsAbsolute { get; }

    /// <inheritdoc/>
    public IReadOnlyList<string> Warnings => [.. ReferencePoints.Warnings, .. OwnWarnings()];

    /// <inheritdoc/>
    public Provenance Provenance { get; }

    internal StatusMeasure Charted { get; }

    /// <summary>One elasticity; none where the reference point does not exist or the stock has crashed.</summary>
    /// <param name="parameter">The parameter's name, such as <c>growth.k</c>.</param>
    /// <param name="measure">The quantity.</param>
    /// <param name="reference">The reference point that it is relative to.</param>
    /// <param name="f">Fishing mortality; by default <see cref="F"/>.</param>
    /// <exception cref="InputException">
    /// The parameter does not enter the stock's reference points, or F is out of range.
    /// </exception>
    public Outcome<double> Of(string parameter, StatusMeasure measure, StatusReference reference = StatusReference.Msy, double? f = null)
    {
        var perturbation = perturbations.GetValueOrDefault(parameter) ?? throw new InputException(
            $"{Words.Quote(parameter)} does not enter this stock's reference points. " +
            $"Those that do are {Words.List(perturbations.Keys)}.");
        var signed = centre.LogRatio(measure, reference, f ?? F).Then(_ => perturbation.Elasticity(measure, reference, f ?? F));
        return IsAbsolute ? signed.Select(Math.Abs) : signed;
    }

    /// <summary>The names of the parameters that have an elasticity at <see cref="F"/>, from the largest in size to the smallest.</summary>
    /// <param name="measure">The quantity.</param>
    /// <param name="reference">The reference point that it is relative to.</param>
    /// <param name="process">Keeps to one process, such as "growth"; by default all are ranked.</param>
    /// <exception cref="InputException">There is no such process.</exception>
    public IReadOnlyList<string> Ranking(StatusMeasure measure, StatusReference reference = StatusReference.Msy, string? process = null)
    {
        var chosen = process is null ? null : Words.Choose("process", process, Processes);
        return
        [
            .. Parameters
                .Where(parameter => chosen is null || parameter.Process == chosen)
                .Select(parameter => parameter.Name)
                .Where(name => Of(name, measure, reference).HasValue)
                .OrderByDescending(name => Math.Abs(Of(name, measure, reference).Value)),
        ];
    }

    private static double HighestF(ReferencePointsResult points, double usualF)
    {
        if (!points.Crash.HasValue)
        {
            return 3 * usualF;
        }

        return Math.Clamp(Status.ShareOfCrash * points.Crash.Value.F, usualF, 5 * usualF);
    }

    /// <summary>Temperature is left out, because a percentage of degrees Celsius means nothing.</summary>
    private static IEnumerable<Parameter> Movable(Stock stock, Recruitment form)
    {
        var life = new LifeHistory<Scalar>(stock);
        _ = StockTables.Of(life);
        Parameter[] usedIfGiven = [RecruitmentParameters.B0, RecruitmentParameters.R0, FisheryParameters.Discarded];
        life.Used.UnionWith([RecruitmentParameters.Steepness, .. usedIfGiven.Where(stock.Has)]);
        return Parameter.All.Where(parameter => parameter == RecruitmentParameters.Shape
            ? form.Shape is not null
            : life.Used.Contains(parameter) && parameter.Kind != ParameterKind.Text && parameter != Steepness.Parameters.Temperature);
    }

    private static string ProcessOf(Parameter parameter) => parameter.Section switch
    {
        "male" when parameter == MaleParameters.MortalityRatio => "mortality",
        "weight" or "male" => "growth",
        "spawning" => "maturity",
        "fishery" => "selectivity",
        var section => section,
    };

    private IEnumerable<string> OwnWarnings()
    {
        if (ReferencePoints.Productivity.Point is not null)
        {
            yield return "Steepness stays fixed while the other parameters move. A sensitivity analysis shows how they move steepness itself.";
        }

        if (!Provenance.Stock!.HasSection(FisheryParameters.A50.Section))
        {
            yield return "Maturity stands in for selectivity, so its parameters move both.";
        }
    }
}
