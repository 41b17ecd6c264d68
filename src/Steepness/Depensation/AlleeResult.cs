namespace Steepness;

/// <summary>
/// A stock with depensation: its equilibria, its steepness, and the harvest at which it collapses. Biomass is total biomass in the
/// production model, and that of spawning females in the age-structured one. A stock that cannot persist has none of these, with the reason.
/// </summary>
public sealed class AlleeResult : IResult
{
    // With the delay from egg to spawner, an equilibrium is sure to be stable only while recruits fall by less than 1% for 1% more spawners.
    private const string MayCycle =
        "Recruitment falls so steeply at the equilibrium that the stock may cycle about it. " +
        "The collapse F and catch are those of equilibria, and a cycling stock can collapse under less, so look at its trajectory.";

    private readonly Outcome<AlleeEquilibria> equilibria;
    private readonly Lazy<Outcome<double>> collapseF, collapseCatch;

    internal AlleeResult(
        string mechanism,
        AlleeContext context,
        Outcome<AlleeDynamics> dynamics,
        AlleeBaseline? baseline = null,
        FertilizationSetting? setting = null,
        double? knownEquilibrium = null)
    {
        Mechanism = mechanism;
        Context = context;
        Dynamics = dynamics;
        Baseline = baseline;
        Setting = setting;
        equilibria = dynamics.Then(model => EquilibriaOf(model, knownEquilibrium));
        collapseF = new(() => equilibria.Then(found => dynamics.Value.CollapseF(found)));
        collapseCatch = new(() => CollapseF.Select(f => dynamics.Value.CollapseCatch(equilibria.Value, f)));
    }

    /// <summary>Recruitment at 20% of the stable biomass, over that at the stable biomass. It may be below 0.2.</summary>
    public Outcome<double> Steepness => Biomass.Select(stable => Dynamics.Value.SteepnessAt(stable));

    /// <summary>The stable equilibrium without fishing.</summary>
    public Outcome<double> Biomass => equilibria.Select(found => found.Stable);

    /// <summary>The Allee threshold, below which the stock declines even without fishing; 0 where there is no depensation.</summary>
    public Outcome<double> Threshold => equilibria.Select(found => found.Threshold);

    /// <summary>Growth per head and year at 20% of the stable biomass, without fishing.</summary>
    public Outcome<double> GrowthAt20 => Biomass.Then(stable => GrowthAt(Recruitment.Depletion * stable));

    /// <summary>The fixed F, per year, above which the stock has no equilibrium and collapses.</summary>
    public Outcome<double> CollapseF => collapseF.Value;

    /// <summary>The fixed catch, per year, above which the stock has no equilibrium and collapses.</summary>
    public Outcome<double> CollapseCatch => collapseCatch.Value;

    /// <summary>The curve of fertilization against biomass.</summary>
    public Outcome<Fertilization> Fertilization => RequiredSetting.Then(setting => setting.Curve);

    /// <summary>The share of eggs that would be fertilized at the B0 of the stock with no Allee effect.</summary>
    public Outcome<double> FertilizationAtB0 => Fertilization.Select(curve => Setting!.Model.ShareAt(curve, Baseline!.B0));

    /// <summary>The share of eggs that is fertilized at the stable equilibrium.</summary>
    public Outcome<double> FertilizationAtEquilibrium =>
        Fertilization.Then(curve => Biomass.Select(stable => Setting!.Model.ShareAt(curve, stable)));

    /// <summary>The <see cref="FertilizationAtB0"/> that the stock must exceed to persist.</summary>
    public Outcome<double> LeastFertilizationAtB0 => LeastFertilization.Select(least => least.AtB0);

    /// <summary>The <see cref="FertilizationAtEquilibrium"/> that the stock must exceed to persist.</summary>
    public Outcome<double> LeastFertilizationAtEquilibrium => LeastFertilization.Select(least => least.AtEquilibrium);

    /// <inheritdoc/>
    public IReadOnlyList<string> Warnings => CanCycle ? [.. Context.AllWarnings, MayCycle] : Context.AllWarnings;

    /// <inheritdoc/>
    public Provenance Provenance => Context.Provenance;

    /// <summary>The cause of depensation, as it reads in a sentence.</summary>
    internal string Mechanism { get; }

    internal AlleeContext Context { get; }

    /// <summary>None where the inputs define no model.</summary>
    internal Outcome<AlleeDynamics> Dynamics { get; }

    /// <summary>Null for a depensatory curve.</summary>
    internal AlleeBaseline? Baseline { get; }

    /// <summary>Null where the mechanism is not fertilization.</summary>
    internal FertilizationSetting? Setting { get; }

    internal bool IsAgeStructured => Context.Point?.Model == PopulationModel.Age;

    /// <summary>Where trajectories start: at the stable equilibrium or, if there is none, at the B0 that the stock would have had.</summary>
    internal Outcome<double> Start => Biomass.HasValue ? Biomass : Dynamics.Select(model => model.Typical);

    private Outcome<FertilizationSetting> RequiredSetting =>
        Setting ?? Outcome.None<FertilizationSetting>($"depensation here comes from {Mechanism}, not from fertilization");

    private Outcome<FertilizationPair> LeastFertilization => RequiredSetting.Then(setting => setting.Model.Least());

    private bool CanCycle => IsAgeStructured && Biomass.HasValue && Dynamics.Value.ProductivityElasticity(Biomass.Value) < -2;

    /// <summary>Growth per head and year at a biomass, without fishing. It is 0 at both equilibria.</summary>
    /// <exception cref="InputException">The biomass is not from 1e-200 to 1e200.</exception>
    public Outcome<double> GrowthAt(double biomass)
    {
        Bounds.Between(1e-200, 1e200).Check("biomass", biomass);
        return Dynamics.Then(model => model.Growth(biomass));
    }

    /// <summary>The trajectory from the unfished equilibrium under a fixed fishing mortality (Eq. 58).</summary>
    /// <param name="f">Fishing mortality, per year.</param>
    /// <param name="years">How many years to follow.</param>
    /// <exception cref="InputException">
    /// F is not from 0 to 100, or the number of years is not from 1 to 10,000.
    /// </exception>
    /// <exception cref="TimeLimitException">The time limit of a <see cref="Work"/> is reached.</exception>
    public HarvestResult FixedF(double f, int years = HarvestResult.DefaultYears) =>
        new(this, HarvestResult.CheckF(f), null, years);

    /// <summary>The trajectory from the unfished equilibrium under a fixed catch (Eq. 59).</summary>
    /// <param name="yearlyCatch">The catch, in the unit of biomass.</param>
    /// <param name="years">How many years to follow.</param>
    /// <exception cref="InputException">
    /// The catch is negative or not finite, or the number of years is not from 1 to 10,000.
    /// </exception>
    /// <exception cref="TimeLimitException">The time limit of a <see cref="Work"/> is reached.</exception>
    public HarvestResult FixedCatch(double yearlyCatch, int years = HarvestResult.DefaultYears) =>
        new(this, null, Bounds.NonNegative.Check("catch", yearlyCatch, "per year"), years);

    /// <summary>The exact distribution of steepness in the production model when M has a gamma density, and all else stays as it is.</summary>
    /// <param name="mCv">The coefficient of variation of M.</param>
    /// <exception cref="InputException">
    /// The CV is not from 0.001 to 1, the model is age-structured, or recruitment is neither Beverton-Holt nor Ricker.
    /// </exception>
    public SteepnessDistribution WithGammaM(double mCv) => new(this, mCv);

    /// <summary>Simulates the production model with a wandering M and chance births and deaths (Eqs. A1 and A4).</summary>
    /// <param name="years">How many years to follow.</param>
    /// <param name="f">Fishing mortality, per year.</param>
    /// <param name="start">The biomass in year 0; by default the unfished equilibrium.</param>
    /// <param name="mCv">The coefficient of variation of M's stationary gamma density.</param>
    /// <param name="mMemory">The years in which a departure of M from its mean shrinks by a factor e. The paper gives no value.</param>
    /// <param name="fishMass">The biomass that one birth or death adds or takes. Eq. A4 has 1.</param>
    /// <param name="draws">The number of paths.</param>
    /// <param name="seed">The seed. It alone fixes the numbers.</param>
    /// <param name="threads">The number of threads; by default one a core.</param>
    /// <exception cref="InputException">
    /// The model is age-structured, an argument is out of range, or the paths would not fit in memory.
    /// </exception>
    /// <exception cref="TimeLimitException">The time limit of a <see cref="Work"/> is reached.</exception>
    public ExtinctionResult Extinction(
        int years = HarvestResult.DefaultYears,
        double f = 0,
        double? start = null,
        double mCv = AlleeBaseline.PaperCv,
        double mMemory = ExtinctionSettings.DefaultMemory,
        double fishMass = 1,
        int draws = ExtinctionSettings.DefaultDraws,
        long seed = 1,
        int? threads = null)
    {
        var settings = new ExtinctionSettings(years, f, start, mCv, mMemory, fishMass);
        return new ExtinctionResult(this, settings, new DrawPlan(draws, seed, threads));
    }

    /// <summary>Refuses the age-structured model, for an analysis that has one M.</summary>
    internal Outcome<AlleeProductionDynamics> Production(string analysis) => IsAgeStructured
        ? throw new InputException($"{analysis} needs the one M of the production model, and model is age. Choose the production model.")
        : Dynamics.Select(model => (AlleeProductionDynamics)model);

    private static Outcome<AlleeEquilibria> EquilibriaOf(AlleeDynamics model, double? knownEquilibrium)
    {
        var found = model.Equilibria();
        if (knownEquilibrium is not { } known)
        {
            return found ?? Outcome.None<AlleeEquilibria>("the stock cannot persist: at no biomass does it replace itself");
        }

        // Next to where the two equilibria meet, a search loses digits that the known one has.
        var threshold = Math.Min(found?.Threshold ?? known, known);
        var best = Math.Min(found?.Best ?? known, known);
        return new AlleeEquilibria(threshold, best, known);
    }
}
