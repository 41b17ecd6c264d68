namespace Steepness;

/// <summary>The middle of a quantity's distribution under a prior.</summary>
/// <param name="Q10">The 10% quantile.</param>
/// <param name="Median">The median.</param>
/// <param name="Q90">The 90% quantile.</param>
/// <param name="ShareWithout">
/// The share of the prior at which the quantity does not exist, and which the quantiles leave out.
/// </param>
public sealed record PriorSpread(double Q10, double Median, double Q90, double ShareWithout);

/// <summary>
/// An assessment under a prior for steepness. One curve's steepness does not carry over to another, so a Beverton-Holt
/// prior says of an assessment with another curve only what would follow if its recruitment were Beverton-Holt's.
/// </summary>
public sealed class AuditPrior
{
    // The prior is followed at its 1st to 99th percentiles, so nothing is drawn at random.
    private const int Steps = 100;

    private AuditPrior(Assessment assessment, SteepnessPrior prior, bool swapsCurve, SteepnessTrial trial)
    {
        Prior = prior;
        SwapsCurve = swapsCurve;
        var curve = swapsCurve ? assessment.Model.Curve.AsBevertonHolt() : assessment.Model.Curve;
        var bounds = curve.SteepnessBounds;

        // A quantile far in a tail can round to the end of the range.
        double Inside(double steepness) => Math.Clamp(steepness, bounds.Lower * (1 + 1e-9), bounds.Upper);
        double[] percentiles =
            [.. Enumerable.Range(1, Steps - 1).Select(step => Inside(prior.Quantile((double)step / Steps)))];
        Cases = trial.Under(curve, percentiles, "reference points under the prior");
    }

    /// <summary>The prior, cut where the survival curve's count of young rules part of it out.</summary>
    public SteepnessPrior Prior { get; }

    /// <summary>Whether Beverton-Holt's curve stands in for the assessment's, through the same unfished state.</summary>
    public bool SwapsCurve { get; }

    /// <summary>The stock at each of the prior's 1st to 99th percentiles.</summary>
    public IReadOnlyList<SteepnessCase> Cases { get; }

    /// <summary>
    /// The quantiles of any quantity, such as <c>trial => trial.Msy.Select(msy => msy.DeadCatch)</c>; none if it never
    /// exists.
    /// </summary>
    public Outcome<PriorSpread> Spread(Func<SteepnessCase, Outcome<double>> quantity)
    {
        Outcome<double>[] all = [.. Cases.Select(quantity)];
        double[] sorted = [.. all.Where(value => value.HasValue).Select(value => value.Value).Order()];
        if (sorted.Length == 0)
        {
            return Outcome.None<PriorSpread>(all[0].Reason!);
        }

        double Quantile(double share) =>
            sorted[Math.Clamp((int)Math.Round(share * (sorted.Length + 1)) - 1, 0, sorted.Length - 1)];
        return new PriorSpread(Quantile(0.1), Quantile(0.5), Quantile(0.9), 1 - ((double)sorted.Length / all.Length));
    }

    /// <summary>The share of the prior, to the nearest 1%, in which something holds.</summary>
    public double Share(Func<SteepnessCase, bool> holds) => Math.Round((double)Cases.Count(holds) / Cases.Count, 2);

    internal static bool IsFor(SteepnessPrior prior, AssessedCurve curve) =>
        curve.StandardForm is { } form && form.Name == prior.Recruitment.Name
            && Math.Abs((form.Shape ?? 1) - (prior.Recruitment.Shape ?? 1)) < 1e-6;

    internal static Outcome<AuditPrior> Of(Assessment assessment, SteepnessPrior prior, SteepnessTrial trial)
    {
        var curve = assessment.Model.Curve;
        if (IsFor(prior, curve))
        {
            return new AuditPrior(assessment, prior, swapsCurve: false, trial);
        }

        if (prior.Recruitment != Recruitment.BevertonHolt)
        {
            throw new InputException(
                $"The prior from {prior.Origin.Title} is for {prior.Recruitment} steepness, " +
                $"and {assessment.Name} uses the {curve.Title} curve. " +
                "Give a prior for that curve, or for Beverton-Holt's.");
        }

        var possible = curve.Form == AssessedForm.Survival ? CutAtFecundity(prior, curve.Spr0) : prior;
        return possible.Select(cut => new AuditPrior(assessment, cut, swapsCurve: true, trial));
    }

    /// <summary>
    /// Under the survival curve spawning output counts young, so a spawner can leave no more than it bears.
    /// </summary>
    internal static Outcome<SteepnessPrior> CutAtFecundity(SteepnessPrior prior, double young)
    {
        var share = FecundityLimit.ShareAbove(prior, young);
        var reach = $"a recruit bears {Words.Number(young, 3)} young in an unfished life, " +
            $"which rules out {Words.Percent(share)} of the prior";
        if (share > FecundityLimit.LargestCut)
        {
            return Outcome.None<SteepnessPrior>($"the prior from {prior.Origin.Title} does not suit this stock: {reach}");
        }

        var origin = prior.Origin with { Notes = [.. prior.Notes, $"The prior is cut, because {reach}."] };
        return share < FecundityLimit.NegligibleCut ? prior : FecundityLimit.Cut(prior, young, origin);
    }
}
