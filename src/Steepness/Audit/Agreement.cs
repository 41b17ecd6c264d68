namespace Steepness;

/// <summary>One of our numbers beside an assessment's own.</summary>
/// <param name="Point">The reference point: unfished, msy, or a target such as spr40 or b40.</param>
/// <param name="Quantity">The quantity: f, spr, ssb, dead_catch or yield, which is landings.</param>
/// <param name="Ours">What we compute.</param>
/// <param name="Reported">What it prints.</param>
public sealed record ComparedValue(string Point, string Quantity, Outcome<double> Ours, double Reported)
{
    /// <summary>Ours over its own, less 1.</summary>
    public Outcome<double> Difference => Ours.Select(ours => Agreement.Relative(ours, Reported));

    /// <summary>Whether they differ by no more than <see cref="Agreement.Tolerance"/>.</summary>
    public bool Agrees => Ours.HasValue && Math.Abs(Difference.Value) <= Agreement.Tolerance;
}

/// <summary>Our reference points beside an assessment's own, and why they differ if they do.</summary>
public sealed class Agreement
{
    /// <summary>The largest relative difference that counts as agreement. Reports print six digits.</summary>
    public const double Tolerance = 1e-4;

    private const double CrashedSsb = 1e-3;

    internal Agreement(Assessment assessment)
    {
        var model = assessment.Model;
        var reported = assessment.Reported;
        var points = new List<(string Name, Outcome<AssessmentPoint> Ours, ReportedPoint? Theirs)>
        {
            ("unfished", model.Unfished, new ReportedPoint(null, null, reported.UnfishedSsb, null, null)),
            ("msy", model.Msy, reported.Msy),
        };
        if (assessment.SprTarget is { HasValue: true, Value: var spr })
        {
            points.Add((TargetName("spr", spr), model.AtSpr(spr), reported.SprTarget));
        }

        if (reported.BiomassTarget?.Ssb is { } ssb && ReportedPoint.Shares.Contains(ssb / model.UnfishedSsb))
        {
            // The target is set against the curve's anchor, which under time-varying biology is not the benchmark's.
            var name = TargetName("b", ssb / model.Curve.Ssb0);
            points.Add((name, model.AtDepletion(ssb / model.UnfishedSsb), reported.BiomassTarget));
        }

        if (reported.F01 is not null)
        {
            points.Add(("f0.1", model.F01, reported.F01));
        }

        Points = points;
        var compared = points.Where(point => IsCompared(point.Name, assessment));
        var values = compared.SelectMany(point => Compare(point.Name, point.Ours, point.Theirs));

        Values = [.. values.Where(value => !IsCircular(value, assessment))];
        Agrees = reported.Msy is { IsWhole: true } && Values.All(value => value.Agrees);
        var diagnosis = new Diagnosis(assessment, Values);
        ReproducesModel = diagnosis.ReproducesModel;
        Causes = [.. diagnosis.Causes(Agrees)];
    }

    /// <summary>Whether the report gives an MSY, and every number is within <see cref="Tolerance"/> of ours.</summary>
    public bool Agrees { get; }

    /// <summary>
    /// Whether our equilibrium gives the report's spawning output, catch and F when it is fished to the report's own
    /// SPR.
    /// </summary>
    public bool ReproducesModel { get; }

    /// <summary>Every number that was compared.</summary>
    public IReadOnlyList<ComparedValue> Values { get; }

    /// <summary>Why they differ.</summary>
    public IReadOnlyList<DifferenceCause> Causes { get; }

    /// <summary>The largest size of a relative difference, among the numbers that we have.</summary>
    public double LargestDifference =>
        Values.Where(value => value.Ours.HasValue).Select(value => Math.Abs(value.Difference.Value)).DefaultIfEmpty().Max();

    /// <summary>The points that the report has, by name: ours, and its own.</summary>
    internal IReadOnlyList<(string Name, Outcome<AssessmentPoint> Ours, ReportedPoint? Theirs)> Points { get; }

    internal static double Relative(double ours, double reported) =>
        (ours - reported) / Math.Max(Math.Abs(reported), 1e-30);

    internal static bool IsClose(double ours, double? reported, double tolerance = Tolerance) =>
        reported is { } theirs && Math.Abs(Relative(ours, theirs)) <= tolerance;

    internal static IEnumerable<ComparedValue> Compare(string name, Outcome<AssessmentPoint> ours, ReportedPoint? theirs)
    {
        // At MSY a report's dead catch may leave out the bycatch that was not maximised.
        double DeadCatch(AssessmentPoint point)
        {
            double Gap(double value) => Math.Abs(value - theirs!.DeadCatch!.Value);
            return name == "msy" && Gap(point.CountedCatch) < Gap(point.DeadCatch) ? point.CountedCatch : point.DeadCatch;
        }

        (string Quantity, double? Reported, Func<AssessmentPoint, Outcome<double>> Ours)[] quantities =
        [
            ("f", theirs?.F, point => point.F),
            ("spr", theirs?.Spr, point => point.Spr),
            ("ssb", theirs?.Ssb, point => point.Ssb),
            ("dead_catch", theirs?.DeadCatch, point => DeadCatch(point)),
            ("yield", theirs?.RetainedCatch, point => point.Landings),
        ];

        // A report prints the catch and SSB of a crashed stock as rounding errors.
        var hasCrashed = ours is { HasValue: true, Value.Ssb: 0 } && theirs?.Ssb <= CrashedSsb;
        return quantities
            .Where(quantity => quantity.Reported is not null && (!hasCrashed || quantity.Quantity is "f" or "spr"))
            .Select(
                quantity => new ComparedValue(name, quantity.Quantity, ours.Then(quantity.Ours), quantity.Reported!.Value));
    }

    // A target is found from the report's SSB, so that SSB is no check, unless the SPR comes out a round number.
    private static bool IsCircular(ComparedValue value, Assessment assessment) => value switch
    {
        { Point: ['b', ..], Quantity: "ssb" } => true,
        { Point: ['s', ..], Quantity: "ssb" } => assessment.SprTarget.Value != Math.Round(assessment.SprTarget.Value, 3),
        _ => false,
    };

    private static string TargetName(string prefix, double share) => prefix + Words.Number(100 * share, 3);

    /// <summary>Stock Synthesis's F0.1 takes its first slope from a coarse step, so it is shown and not compared.</summary>
    private static bool IsCompared(string name, Assessment assessment) =>
        name != "f0.1" && (name != "unfished" || !assessment.Record.ReportsVirginAsUnfished);
}
