namespace Steepness;

/// <summary>The stock-recruit curve behind a set of reference points, and where it came from.</summary>
/// <param name="Form">The density dependence.</param>
/// <param name="Steepness">None, with the reason, where there is no curve.</param>
/// <param name="Replacement">Infinite for constant recruitment.</param>
/// <param name="GivenR0">Unfished recruitment, or null to count everything per unfished recruit.</param>
internal sealed record Productivity(Recruitment Form, Outcome<double> Steepness, Outcome<double> Replacement, double? GivenR0)
{
    /// <summary>The life history's own steepness, where that is what is used.</summary>
    public PointResult? Point { get; private init; }

    /// <summary>The curve, where it was given by its α and β.</summary>
    public StockRecruitCurve? Curve { get; private init; }

    /// <summary>A stock that cannot replace itself has no unfished state either.</summary>
    public Outcome<double> R0 => Steepness.HasValue || (Point is null && Curve is null) ? GivenR0 ?? 1 : Steepness;

    public IEnumerable<(string Name, object? Value)> Settings =>
    [
        .. Form.Settings, ("steepness", Steepness.HasValue ? Steepness.Value : null), ("r0", GivenR0),
        ("alpha", Curve?.Alpha), ("beta", Curve?.Beta),
    ];

    public IEnumerable<string> Warnings => Point is null ? OwnWarnings : [.. OwnWarnings, .. RealityCheck.Of(Point)];

    private IEnumerable<string> OwnWarnings => this switch
    {
        { Steepness.HasValue: false } => [$"There are only per-recruit points, because {Steepness.Reason}."],
        { Point: not null } =>
            [$"No steepness was given, so this uses the life history's own, without noise: {Words.Number(Steepness.Value)}."],
        { Replacement.Value: double.PositiveInfinity } => [Equilibrium.InfiniteProductivity],
        _ => [],
    };

    public static Productivity FromSteepness(Recruitment form, double? steepness, double? r0)
    {
        var known = steepness ?? Outcome.None<double>("no steepness was given");
        return new(form, known, known.Select(form.GivenReplacement), CheckR0(r0));
    }

    public static Productivity FromLifeHistory(PointResult point, double? r0) =>
        new(point.Recruitment, point.Steepness, point.Steepness.Select(_ => point.Replacement), CheckR0(r0)) { Point = point };

    /// <summary>From a replacement above 1, which keeps its digits where steepness rounds to its limit.</summary>
    public static Productivity FromReplacement(Recruitment form, double replacement, double? r0) =>
        new(form, form.SteepnessAt(replacement), replacement, CheckR0(r0));

    public static Productivity FromCurve(StockRecruitCurve curve, double spr0)
    {
        var steepness = curve.Steepness(spr0);
        var replacement = steepness.Select(_ => curve.Replacement(spr0));
        var r0 = steepness.HasValue ? CheckR0(curve.R0(spr0).Value) : null;
        return new(curve.Form, steepness, replacement, r0) { Curve = curve };
    }

    /// <summary>The steepness that is given, or else the stock's, or else its life history's.</summary>
    public static Productivity Of(Stock stock, double? steepness, double? r0, Recruitment? recruitment)
    {
        recruitment ??= Recruitment.Of(stock);
        steepness ??= stock.TryNumber(RecruitmentParameters.Steepness);
        r0 ??= StockTables.R0(stock);
        return steepness is null && StockTables.Point(stock, recruitment) is { } point
            ? FromLifeHistory(point, r0)
            : FromSteepness(recruitment, steepness, r0);
    }

    /// <summary>Steepness, for an analysis that can do nothing without it.</summary>
    public double Require(string analysis) => Steepness.HasValue
        ? Steepness.Value
        : throw new InputException($"{analysis} needs a steepness, and {Steepness.Reason}.");

    private static double? CheckR0(double? r0) => r0 is { } given ? Bounds.Above(0).Below(1e100).Check("r0", given) : null;
}
