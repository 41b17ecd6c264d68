namespace Steepness.Scripting;

/// <summary>An assessment's own fishery and curve, at other values of steepness.</summary>
internal sealed class ReportSubject(Assessment assessment) : SteepnessSubject
{
    private const string DeadCatch = "dead_catch", Landings = "landings";

    // Where each quantity is among a model's points.
    private static readonly Dictionary<string, (string Point, Func<AssessmentPoint, Outcome<double>> Of)> Places = new()
    {
        ["fmsy"] = ("msy", point => point.F),
        ["msy"] = ("msy", point => point.CountedCatch),
        [Landings] = ("msy", point => point.Landings),
        [DeadCatch] = ("msy", point => point.DeadCatch),
        ["ssb_msy"] = ("msy", point => point.Ssb),
        ["b0"] = ("unfished", point => point.Ssb),
        ["bmsy_over_b0"] = ("msy", point => point.Depletion),
        ["spr_msy"] = ("msy", point => point.Spr),
        ["f01"] = ("f0.1", point => point.F),
        ["fmax"] = ("fmax", point => point.F),
        ["fcrash"] = ("crash", point => point.F),
        ["f_spr30"] = ("spr30", point => point.F),
        ["f_spr40"] = ("spr40", point => point.F),
        ["f_b40"] = ("b40", point => point.F),
    };

    public override string Name => assessment.Name;

    public override IReadOnlyList<BatchQuantity> Quantities { get; } =
    [
        .. WithFIn("on the report's basis"),
        new(DeadCatch, "Dead catch at MSY") { Unit = BatchQuantities.MassPerYear },
        new(Landings, "Landings at MSY") { Unit = BatchQuantities.MassPerYear },
    ];

    public override IEnumerable<(string Name, object? Value)> Settings => assessment.Settings;

    public override SweepStatements Describe(SweepGrid grid) => new(
        assessment.Warnings,
        [
            $"The report's own steepness is {Words.Number(assessment.Steepness)}, under the {assessment.Curve} curve. " +
            "All else stays as it estimated it, which a refit at another steepness would change.",
            $"F is {assessment.FDefinition}. MSY is the dead catch, as in Stock Synthesis, and catch and SSB are in the report's units.",
            .. assessment.Record.Notes,
        ]);

    protected override SweepCell Compute(double steepness)
    {
        var model = assessment.Model.WithSteepness(steepness);
        var points = model.Points().ToDictionary(named => named.Name, named => named.Point);
        Outcome<double> Value(BatchQuantity quantity) =>
            Places.TryGetValue(quantity.Key, out var place) ? points[place.Point].Then(place.Of) : steepness;

        string[] warnings = model.Curve.IsBevertonHolt && steepness == 1 ? [Equilibrium.InfiniteProductivity] : [];
        return new([.. Quantities.Select(Value)], warnings);
    }
}
