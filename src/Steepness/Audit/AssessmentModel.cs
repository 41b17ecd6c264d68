namespace Steepness;

/// <summary>
/// An assessment's fishery at equilibrium, under one stock-recruit curve. It may be used from several threads.
/// </summary>
public sealed class AssessmentModel
{
    private readonly FisheryEquilibrium equilibrium;
    private readonly Lazy<Outcome<AssessmentPoint>> msy;

    internal AssessmentModel(Fishery fishery, AssessedCurve curve, FBasis basis)
        : this(new FisheryEquilibrium(fishery, Outcome.None<RecruitRule>("there is no curve")), curve, basis)
    {
    }

    private AssessmentModel(FisheryEquilibrium shared, AssessedCurve curve, FBasis basis)
    {
        Curve = curve;
        Basis = basis;
        UnfishedSsb = curve.Ssb(shared.Fishery.Unfished.Spawning);

        // With the curve anchored at another biology's unfished state, a low steepness may leave no stock at all.
        equilibrium = shared with
        {
            Rule = UnfishedSsb > 0
                ? new RecruitRule(curve.Recruits, UnfishedSsb)
                : Outcome.None<RecruitRule>("with the benchmark's biology the stock cannot replace itself, even unfished"),
        };
        msy = new(() => Describe(equilibrium.Msy()));
    }

    /// <summary>The fish and the fleets.</summary>
    public Fishery Fishery => equilibrium.Fishery;

    /// <summary>
    /// Steepness by its definition: recruitment at 20% of unfished spawning output, over unfished recruitment.
    /// </summary>
    public double Steepness => Curve.Steepness;

    /// <summary>The stock with no fishing at all.</summary>
    public AssessmentPoint Unfished => Point(0, Fishery.Unfished) with { F = 0 };

    /// <summary>The greatest dead catch, which is Stock Synthesis's MSY.</summary>
    public Outcome<AssessmentPoint> Msy => msy.Value;

    /// <summary>Where the slope of yield per recruit is a tenth of that at the origin.</summary>
    public Outcome<AssessmentPoint> F01 => Describe(equilibrium.F01());

    internal AssessedCurve Curve { get; }

    internal FBasis Basis { get; }

    internal double UnfishedSsb { get; }

    /// <summary>
    /// The same fishery, unfished recruitment and shape of curve at another steepness. Nothing is refitted.
    /// </summary>
    /// <exception cref="InputException">The curve cannot have that steepness.</exception>
    public AssessmentModel WithSteepness(double steepness) => With(Curve.WithSteepness(steepness));

    /// <summary>
    /// The equilibrium at a multiple of the fleets' relative F, such as another point's
    /// <see cref="AssessmentPoint.Multiplier"/>.
    /// </summary>
    /// <exception cref="InputException">The multiplier is negative or not a number.</exception>
    public AssessmentPoint At(double multiplier) => Point(multiplier, Fishery.PerRecruit(multiplier));

    /// <summary>The equilibrium at a spawning potential ratio, such as 0.4; none if no F reaches it.</summary>
    /// <exception cref="InputException">The ratio is not between 0 and 1.</exception>
    public Outcome<AssessmentPoint> AtSpr(double spr) => Describe(equilibrium.AtSpr(spr));

    /// <summary>The equilibrium at a share of unfished spawning output, such as 0.4; none if no F reaches it.</summary>
    /// <exception cref="InputException">The share is not between 0 and 1.</exception>
    public Outcome<AssessmentPoint> AtDepletion(double depletion) => Describe(equilibrium.AtDepletion(depletion));

    /// <summary>Every point by name: unfished, msy, f0.1, fmax, crash, and targets such as spr30 and b40.</summary>
    /// <exception cref="InputException">
    /// A target is not between 0 and 1, or the options ask for F as a mean over ages.
    /// </exception>
    public IReadOnlyList<(string Name, Outcome<AssessmentPoint> Point)> Points(ReferencePointOptions? options = null)
    {
        if (options?.FAges is not null)
        {
            throw new InputException($"An assessment's F is {Basis}, so it cannot be a mean over other ages.");
        }

        return
        [
            ("unfished", Unfished),
            ("msy", Msy),
            ("f0.1", F01),
            ("fmax", Describe(equilibrium.Fmax())),
            ("crash", equilibrium.Crash().Select(point => Crashed(point.F))),
            .. equilibrium.Targets(options ?? new()).Select(target => (target.Name, Describe(target.Point))),
        ];
    }

    /// <summary>The fishery's name, and the curve.</summary>
    public override string ToString() =>
        $"{Fishery.Name} under {Curve.Title} recruitment, at a steepness of {Words.Number(Steepness)}";

    internal AssessmentModel With(AssessedCurve curve) => curve == Curve ? this : new(equilibrium, curve, Basis);

    private Outcome<AssessmentPoint> Describe(Outcome<EquilibriumPoint> point) => point.Select(found => At(found.F));

    private AssessmentPoint Crashed(double multiplier) =>
        Point(multiplier, Fishery.PerRecruit(multiplier), ssb: 0, recruits: 0);

    private AssessmentPoint Point(double multiplier, FisheryState state) =>
        Point(multiplier, state, Curve.Ssb(state.Spawning), Curve.Recruits(state.Spawning));

    private AssessmentPoint Point(double multiplier, FisheryState state, double ssb, double recruits) => new()
    {
        F = Basis.Of(Fishery, multiplier, state),
        Multiplier = multiplier,
        Spr = state.Spawning / Fishery.Unfished.Spawning,
        Ssb = ssb,
        Depletion = ssb > 0 ? ssb / UnfishedSsb : 0,
        Recruits = recruits,
        Biomass = recruits * state.Biomass,
        CountedCatch = recruits * state.Yield,
        Fleets = [.. state.Catches.Select(fleet => fleet.Times(recruits))],
    };
}
