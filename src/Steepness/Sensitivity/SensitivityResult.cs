using MathNet.Numerics.Statistics;

namespace Steepness;

/// <summary>A one-at-a-time sensitivity analysis of the prior.</summary>
public sealed class SensitivityResult : IResult
{
    internal const double DefaultStep = 0.125;

    private const int Middle = 2;

    // Below this the tallies' bins would show in the elasticity, and two steps down must leave something of the value.
    private static readonly Bounds StepBounds = Bounds.AtLeast(0.001).Below(0.5);

    private readonly double[] changes;
    private readonly Dictionary<Scenario, ScenarioTally> tallies;
    private readonly Dictionary<Scenario, Outcome<Box>> boxes;
    private readonly List<string> warnings;

    internal SensitivityResult(PointResult point, IEnumerable<string>? asked, double step, DrawPlan plan)
    {
        if (point.Recruitment is CustomRecruitment)
        {
            throw new InputException(
                "A sensitivity analysis needs steepness to rise with replacement, which a custom density dependence does not promise.");
        }

        Point = point;
        Step = CheckStep(step);
        changes = [-2 * step, -step, 0, step, 2 * step];
        double? chosenStep = step == DefaultStep ? null : step;
        Provenance = new(point.Stock, [("model", point.Model), .. point.Recruitment.Settings, ("step", chosenStep), .. plan.Settings]);

        var unchanged = new Scenario(point.Stock);
        var runs = Scenario.Names(point, asked).ToDictionary(name => name, name => RunsOf(name, unchanged));
        var valid = runs.Values.SelectMany(steps => steps).Where(run => run.HasValue).Select(run => run.Value);
        Scenario[] scenarios = [.. valid.Prepend(unchanged).Distinct()];
        tallies = scenarios.Zip(plan.Run(new StepSimulation(scenarios, point.Model))).ToDictionary();
        boxes = tallies.ToDictionary(run => run.Key, run => ToBox(run.Value));

        Runs = scenarios.Length;
        Baseline = ToStep(unchanged, 0);
        warnings = [.. point.InputWarnings, .. PriorResult.DrawWarnings(Baseline.NonViable.Value, tallies[unchanged].Viable)];
        Parameters = [.. runs.Select(run => Summarise(run.Key, run.Value)).OrderByDescending(Influence)];
    }

    /// <summary>The unchanged stock without noise.</summary>
    public PointResult Point { get; }

    /// <summary>The relative change, each way, at which the elasticities are taken.</summary>
    public double Step { get; }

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
    /// <exception cref="InputException">No parameter of that name was scaled.</exception>
    public ParameterSensitivity this[string name] => Parameters.FirstOrDefault(p => p.Name == name)
        ?? throw new InputException($"{Words.Quote(name)} was not scaled.{Words.Suggestion(name, Parameters.Select(p => p.Name))}");

    internal static double CheckStep(double step, string name = "step") => StepBounds.Check(name, step, "such as 0.01 for 1%");

    private static double Influence(ParameterSensitivity parameter)
    {
        if (parameter.IsFatal)
        {
            return double.PositiveInfinity;
        }

        // Rounded, so that parameters with the same elasticity keep their order on every machine.
        return parameter.Elasticity.HasValue ? Math.Round(Math.Abs(parameter.Elasticity.Value), 9) : -1;
    }

    private Outcome<Scenario>[] RunsOf(string name, Scenario unchanged) =>
        [.. changes.Select(change => change == 0 ? unchanged : Scenario.For(Point, name, change))];

    private double ToSteepness(double log) => LogReplacement.ToSteepness(log, Point.Recruitment);

    private Outcome<Box> ToBox(ScenarioTally tally)
    {
        if (tally.Viable == 0)
        {
            return Outcome.None<Box>("no simulated population can replace itself");
        }

        double[] quantiles = [.. tally.Quantiles(0.1, 0.25, 0.5, 0.75, 0.9).Select(ToSteepness)];
        return new Box(quantiles[0], quantiles[1], quantiles[2], quantiles[3], quantiles[4]);
    }

    private SensitivityStep ToStep(Outcome<Scenario> run, double change) =>
        new(run.HasValue ? run.Value.Change : change, run.Then(s => boxes[s]), run.Select(s => tallies[s].NonViable));

    private ParameterSensitivity Summarise(string name, Outcome<Scenario>[] runs)
    {
        var centre = runs[Middle].Value;
        var lower = Side(name, runs[Middle - 1], centre, -Step);
        var upper = Side(name, runs[Middle + 1], centre, Step);
        var width = upper.Change > lower.Change
            ? upper.Change - lower.Change
            : Outcome.None<double>($"neither step of {Words.Percent(Step)} gives another valid value");
        var difference = new Difference(lower, centre, upper, width);
        var elasticity = difference.Elasticity(run => boxes[run].Select(box => box.Median));
        return new ParameterSensitivity(name, [.. runs.Zip(changes, ToStep)])
        {
            Elasticity = elasticity,
            IsFatal = tallies[centre].Viable > 0 && Math.Min(tallies[lower].Viable, tallies[upper].Viable) == 0,
            StandardError = elasticity.Then(_ => StandardError(difference)),
            NonViableSlope = width.Select(span => (tallies[upper].NonViable - tallies[lower].NonViable) / span),
        };
    }

    /// <summary>The run on one side, or the centre where that step is not valid, with any warning that it calls for.</summary>
    private Scenario Side(string name, Outcome<Scenario> run, Scenario centre, double change)
    {
        if (!run.HasValue)
        {
            warnings.Add($"The elasticity of {name} is one-sided, because {run.Reason}.");
            return centre;
        }

        var viable = tallies[run.Value].Viable;
        var viableAtCentre = tallies[centre].Viable;
        var when = $"when it changes by {Words.Percent(change)}";
        if (viable == 0 && viableAtCentre > 0)
        {
            warnings.Add($"{name} has no elasticity, because no draw stays viable {when}. It matters more than those that have one.");
        }
        else if (viable is > 0 and < PriorResult.FewViable && viableAtCentre >= 2 * PriorResult.FewViable)
        {
            warnings.Add($"The elasticity of {name} is rough, because only {viable} draws stay viable {when}. Use more draws.");
        }

        return run.Value;
    }

    private Outcome<double> StandardError(Difference difference)
    {
        var byBatch = new double[tallies[difference.Centre].BatchMedians.Count];
        for (var batch = 0; batch < byBatch.Length; batch++)
        {
            var elasticity = difference.Elasticity(run => BatchMedian(run, batch));
            if (!elasticity.HasValue)
            {
                return elasticity;
            }

            byBatch[batch] = elasticity.Value;
        }

        return byBatch.StandardDeviation() / Math.Sqrt(byBatch.Length);
    }

    private Outcome<double> BatchMedian(Scenario run, int batch) =>
        tallies[run].BatchMedians[batch] is { } log ? ToSteepness(log) : Outcome.None<double>("too few draws are viable");

    /// <summary>The three runs of a central difference, and the relative distance between the outer two.</summary>
    private sealed record Difference(Scenario Lower, Scenario Centre, Scenario Upper, Outcome<double> Width)
    {
        public Outcome<double> Elasticity(Func<Scenario, Outcome<double>> median)
        {
            var low = median(Lower);
            var high = median(Upper);
            var middle = median(Centre);
            if ((Width.Reason ?? low.Reason ?? high.Reason ?? middle.Reason) is { } reason)
            {
                return Outcome.None<double>(reason);
            }

            return (high.Value - low.Value) / (Width.Value * middle.Value);
        }
    }
}
