using MathNet.Numerics.Statistics;

namespace Steepness;

/// <summary>The quantiles that a box plot shows.</summary>
/// <param name="Q10">The 10% quantile.</param>
/// <param name="Q25">The 25% quantile.</param>
/// <param name="Median">The median.</param>
/// <param name="Q75">The 75% quantile.</param>
/// <param name="Q90">The 90% quantile.</param>
public readonly record struct Box(double Q10, double Q25, double Median, double Q75, double Q90);

/// <summary>The prior after one step in one parameter.</summary>
/// <param name="Change">The relative change, such as −0.125.</param>
/// <param name="Steepness">The steepness of the viable draws; none if there are none, or the step leaves the valid range.</param>
/// <param name="NonViable">The share of the draws that cannot replace themselves.</param>
public readonly record struct SensitivityStep(double Change, Outcome<Box> Steepness, Outcome<double> NonViable);

/// <summary>How the prior answers to one parameter.</summary>
public sealed class ParameterSensitivity
{
    internal ParameterSensitivity(string name, IReadOnlyList<SensitivityStep> steps) => (Name, Steps) = (name, steps);

    /// <summary>The parameter's name.</summary>
    public string Name { get; }

    /// <summary>The five steps, from −25% to +25%.</summary>
    public IReadOnlyList<SensitivityStep> Steps { get; }

    /// <summary>The relative change in median steepness over the relative change in the parameter, by the central difference at ±12.5%.</summary>
    public Outcome<double> Elasticity { get; internal init; }

    /// <summary>The Monte Carlo standard error of the elasticity, from the spread among batches of draws.</summary>
    public Outcome<double> StandardError { get; internal init; }

    /// <summary>The percentage points by which the non-viable share moves when the parameter grows by 1%.</summary>
    public Outcome<double> NonViableSlope { get; internal init; }

    /// <summary>Whether a step of 12.5% leaves no draw viable, so that there is no median to compare.</summary>
    internal bool IsFatal { get; init; }
}

/// <summary>A one-at-a-time sensitivity analysis of the prior.</summary>
public sealed class SensitivityResult : IResult
{
    private const int Middle = 2;
    private static readonly double[] Changes = [-0.25, -0.125, 0, 0.125, 0.25];

    private readonly Dictionary<Scenario, ScenarioTally> tallies;
    private readonly Dictionary<Scenario, Outcome<Box>> boxes;
    private readonly List<string> warnings;

    internal SensitivityResult(PointResult point, IEnumerable<string>? asked, DrawPlan plan)
    {
        if (point.Recruitment is CustomRecruitment)
        {
            throw new InputException("A sensitivity analysis needs steepness to rise with replacement, which a custom density dependence does not promise.");
        }

        Point = point;
        Provenance = new(point.Stock, [("model", point.Model), .. point.Recruitment.Settings, .. plan.Settings]);
        var unchanged = new Scenario(point.Stock);
        var runs = Scenario.Names(point, asked).ToDictionary(name => name, name => Changes.Select(c => c == 0 ? unchanged : Scenario.For(point, name, c)).ToArray());
        Scenario[] scenarios = [.. runs.Values.SelectMany(steps => steps).Where(s => s.HasValue).Select(s => s.Value).Prepend(unchanged).Distinct()];
        tallies = scenarios.Zip(plan.Run(new StepSimulation(scenarios, point.Model))).ToDictionary();
        boxes = tallies.ToDictionary(run => run.Key, run => ToBox(run.Value));

        (Runs, Baseline) = (scenarios.Length, Step(unchanged, 0));
        warnings = [.. point.InputWarnings, .. PriorResult.DrawWarnings(Baseline.NonViable.Value, tallies[unchanged].Viable)];
        Parameters = [.. runs.Select(run => Summarise(run.Key, run.Value)).OrderByDescending(Influence)];
    }

    /// <summary>The unchanged stock without noise.</summary>
    public PointResult Point { get; }

    /// <summary>The number of simulations.</summary>
    public int Runs { get; }

    /// <summary>The prior of the unchanged stock.</summary>
    public SensitivityStep Baseline { get; }

    /// <summary>The parameters, from the largest elasticity in size to the smallest. One that leaves no draw viable comes first.</summary>
    public IReadOnlyList<ParameterSensitivity> Parameters { get; }

    /// <inheritdoc/>
    public IReadOnlyList<string> Warnings => warnings;

    /// <inheritdoc/>
    public Provenance Provenance { get; }

    /// <summary>One parameter, by its name.</summary>
    public ParameterSensitivity this[string name] => Parameters.FirstOrDefault(p => p.Name == name)
        ?? throw new InputException($"{Words.Quote(name)} was not scaled.{Words.Suggestion(name, Parameters.Select(p => p.Name))}");

    // Rounded, so that parameters with the same elasticity keep their order on every machine.
    private static double Influence(ParameterSensitivity parameter) =>
        parameter.IsFatal ? double.PositiveInfinity : parameter.Elasticity.HasValue ? Math.Round(Math.Abs(parameter.Elasticity.Value), 9) : -1;

    private double ToSteepness(double log) => LogReplacement.ToSteepness(log, Point.Recruitment);

    private Outcome<Box> ToBox(ScenarioTally tally) => tally.Viable > 0 && tally.Quantiles(0.1, 0.25, 0.5, 0.75, 0.9) is var q
        ? new Box(ToSteepness(q[0]), ToSteepness(q[1]), ToSteepness(q[2]), ToSteepness(q[3]), ToSteepness(q[4]))
        : Outcome.None<Box>("no simulated population can replace itself");

    private SensitivityStep Step(Outcome<Scenario> run, double change) =>
        new(run.HasValue ? run.Value.Change : change, run.Then(s => boxes[s]), run.Select(s => tallies[s].NonViable));

    private ParameterSensitivity Summarise(string name, Outcome<Scenario>[] runs)
    {
        var centre = runs[Middle].Value;
        Scenario Side(int step)
        {
            if (!runs[step].HasValue)
            {
                warnings.Add($"The elasticity of {name} is one-sided, because {runs[step].Reason}.");
            }
            else if (tallies[runs[step].Value].Viable == 0 && tallies[centre].Viable > 0)
            {
                warnings.Add($"{name} has no elasticity, because no draw stays viable when it changes by {Words.Percent(Changes[step])}. It matters more than those that have one.");
            }
            else if (tallies[runs[step].Value].Viable is > 0 and < PriorResult.FewViable and var few && tallies[centre].Viable >= 2 * PriorResult.FewViable)
            {
                warnings.Add($"The elasticity of {name} is rough, because only {few} draws stay viable when it changes by {Words.Percent(Changes[step])}. Use more draws.");
            }

            return runs[step].HasValue ? runs[step].Value : centre;
        }

        var (lower, upper) = (Side(Middle - 1), Side(Middle + 1));
        var width = upper.Change > lower.Change ? upper.Change - lower.Change : Outcome.None<double>("neither step of 12.5% gives another valid value");
        Outcome<double> Elasticity(Func<Scenario, Outcome<double>> median) =>
            width.Then(step => median(lower).Then(low => median(upper).Then(high => median(centre).Select(middle => (high - low) / (step * middle)))));
        Outcome<double>[] byBatch =
        [
            .. tallies[centre].BatchMedians.Select((_, batch) => Elasticity(run =>
                tallies[run].BatchMedians[batch] is { } log ? ToSteepness(log) : Outcome.None<double>("too few draws are viable"))),
        ];
        var elasticity = Elasticity(run => boxes[run].Select(box => box.Median));
        return new ParameterSensitivity(name, [.. runs.Zip(Changes, Step)])
        {
            Elasticity = elasticity,
            IsFatal = tallies[centre].Viable > 0 && Math.Min(tallies[lower].Viable, tallies[upper].Viable) == 0,
            StandardError = elasticity.Then(_ => byBatch.All(e => e.HasValue)
                ? byBatch.Select(e => e.Value).StandardDeviation() / Math.Sqrt(byBatch.Length)
                : byBatch.First(e => !e.HasValue)),
            NonViableSlope = width.Select(step => (tallies[upper].NonViable - tallies[lower].NonViable) / step),
        };
    }
}
