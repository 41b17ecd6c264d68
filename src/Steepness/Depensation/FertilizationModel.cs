namespace Steepness;

/// <summary>The share of eggs that is fertilized in one state of a stock, in both of the ways that it can be stated.</summary>
internal readonly record struct FertilizationPair(double AtB0, double AtEquilibrium);

/// <summary>The fertilization behind a result.</summary>
/// <param name="Model">The model, which can run again at another fertilization.</param>
/// <param name="Share">The share that was stated; null if the curve itself was given.</param>
/// <param name="StatedAt">Where it was stated.</param>
/// <param name="Curve">The curve; none where no curve gives the stated share.</param>
internal sealed record FertilizationSetting(
    FertilizationModel Model, double? Share, FertilizationAt StatedAt, Outcome<Fertilization> Curve);

/// <summary>Imperfect fertilization in either population model.</summary>
/// <param name="baseline">The stock with no Allee effect.</param>
/// <param name="form">The form of fertilization.</param>
/// <param name="malesPerBiomass">The biomass that fertilization depends on, for each unit of the model's biomass.</param>
/// <param name="build">Makes the population model with a curve.</param>
internal sealed class FertilizationModel(
    AlleeBaseline baseline, FertilizationForm form, double malesPerBiomass, Func<Fertilization, AlleeDynamics> build)
{
    public FertilizationForm Form => form;

    /// <summary>Where the stable equilibrium and the threshold meet: the weakest curve that is just enough at some biomass.</summary>
    public Outcome<FertilizationPair> Least() => baseline.Steepness.Select(_ =>
    {
        double Needed(double biomass) => Math.Min(1, 1 / baseline.ReplacementAt(biomass));
        double ScaleNeeded(double biomass) => Fertilization.ScaleThrough(form, Needed(biomass), Driver(biomass));
        var (biomass, scale) = LogSearch.Peak(ScaleNeeded, baseline.B0 / 2, 0, baseline.B0);
        return new FertilizationPair(ShareAt(new(form, scale), baseline.B0), Needed(biomass));
    });

    public double ShareAt(Fertilization curve, double biomass) => curve.Among(malesPerBiomass * biomass, biomass);

    public AlleeResult Analyse(Fertilization curve)
    {
        var name = Fertilization.CoefficientName(form).ToLowerInvariant();
        var context = baseline.Context.With((name, curve.Coefficient));
        return Result(context, new(this, null, FertilizationAt.B0, curve));
    }

    public AlleeResult Analyse(double? fertilization, FertilizationAt at)
    {
        var share = Fertilization.CheckShare("fertilization", fertilization ?? AlleeBaseline.PaperFertilization);
        var context = baseline.Context
            .WithOrBorrow("fertilization", fertilization, share)
            .With(("fertilization_at", at));
        if (at == FertilizationAt.B0)
        {
            return Result(context, new(this, share, at, Through(share, baseline.B0)));
        }

        // The share fixes the equilibrium, and the equilibrium fixes the curve.
        var biomass = Least().Then(least => StableBiomass(share, least.AtEquilibrium));
        var curve = biomass.Select(stable => Through(share, stable));
        return Result(context, new(this, share, at, curve), biomass.HasValue ? biomass.Value : null);
    }

    // Below the least share, the equilibrium with that share is the unstable one.
    private Outcome<double> StableBiomass(double share, double leastShare)
    {
        var replacement = share * baseline.Replacement;
        if (share > leastShare && replacement > 1)
        {
            var crowding = baseline.Recruitment.EquilibriumCrowding(replacement);
            var crowdingAtB0 = baseline.Recruitment.EquilibriumCrowding(baseline.Replacement);
            return baseline.B0 * (crowding / crowdingAtB0);
        }

        return Outcome.None<double>(
            $"no stable equilibrium has so few of its eggs fertilized; more than {Words.Number(leastShare)} must be");
    }

    private double Driver(double biomass) => Fertilization.Driver(form, malesPerBiomass * biomass, biomass);

    private Fertilization Through(double share, double biomass) =>
        new(form, Fertilization.ScaleThrough(form, share, Driver(biomass)));

    private AlleeResult Result(AlleeContext context, FertilizationSetting setting, double? knownEquilibrium = null) => new(
        $"{Fertilization.NameOf(form)} fertilization",
        context.With(("form", Fertilization.NameOf(form))),
        baseline.Steepness.Then(_ => setting.Curve).Select(build),
        baseline,
        setting,
        knownEquilibrium);
}
