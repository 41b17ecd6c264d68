namespace Steepness;

/// <summary>An assessment's reference points across a prior for steepness, with nothing refitted.</summary>
public sealed class ReportPriorResult : IResult
{
    private readonly DrawPlan plan;
    private readonly AssessedCurve curve;
    private readonly MsyBySteepness msy;

    internal ReportPriorResult(Assessment assessment, SteepnessPrior prior, ReferencePointOptions? options, DrawPlan plan)
    {
        // The sorted draws, four samples, and room to gather one.
        plan.RequireMemory(6 * sizeof(double));
        var applied = AuditPrior.Of(assessment, prior, new SteepnessTrial(assessment));
        if (!applied.HasValue)
        {
            throw new InputException($"{assessment.Name} has no reference points under a prior, because {applied.Reason}.");
        }

        this.plan = plan;
        Assessment = assessment;
        Prior = applied.Value.Prior;
        SwapsCurve = applied.Value.SwapsCurve;
        curve = SwapsCurve ? assessment.Model.Curve.AsBevertonHolt() : assessment.Model.Curve;
        AtMedian = new ReportPointsResult(assessment, ModelAt(Inside(Prior.Median)), options);

        double[] sorted = [.. DrawSteepness()];
        Array.Sort(sorted);
        msy = new MsyBySteepness(ModelAt, sorted, plan.Threads);
        Outcome<Sample> SampleOf(Func<ReferencePointDraw, double?> quantity)
        {
            double[] values = [.. sorted.Select(msy.At).Select(quantity).OfType<double>()];
            return Sample.Of(values, $"{values.Length} of the {Words.Count(plan.Draws)} draws have a maximum of yield");
        }

        Fmsy = SampleOf(draw => draw.Fmsy);
        BmsyOverB0 = SampleOf(draw => draw.BmsyOverB0);
        SprAtMsy = SampleOf(draw => draw.SprAtMsy);
        Steepness = SampleOf(draw => draw.Steepness);
        NoFmsy = (double)sorted.Count(steepness => msy.At(steepness).Fmsy is null) / plan.Draws;
    }

    /// <summary>The assessment.</summary>
    public Assessment Assessment { get; }

    /// <summary>The prior, cut where the survival curve's count of young rules part of it out.</summary>
    public SteepnessPrior Prior { get; }

    /// <summary>Whether Beverton-Holt's curve stands in for the assessment's, through the same unfished state.</summary>
    public bool SwapsCurve { get; }

    /// <summary>The reference points at the prior's median.</summary>
    public ReportPointsResult AtMedian { get; }

    /// <summary>Every draw, in the order drawn.</summary>
    /// <exception cref="InputException">The draws would not fit in memory.</exception>
    public IEnumerable<ReferencePointDraw> Draws => DrawSteepness().Select(msy.At);

    /// <summary>The number of draws.</summary>
    public int DrawCount => plan.Draws;

    /// <summary>The steepness of the draws.</summary>
    public Outcome<Sample> Steepness { get; }

    /// <summary>FMSY, on the assessment's own basis.</summary>
    public Outcome<Sample> Fmsy { get; }

    /// <summary>Spawning output at MSY over its unfished value.</summary>
    public Outcome<Sample> BmsyOverB0 { get; }

    /// <summary>The spawning potential ratio at MSY.</summary>
    public Outcome<Sample> SprAtMsy { get; }

    /// <summary>The share of the draws that have no FMSY.</summary>
    public double NoFmsy { get; }

    /// <inheritdoc/>
    public IReadOnlyList<string> Warnings => [.. Assessment.Warnings, .. OwnWarnings(), .. Prior.Warnings];

    /// <inheritdoc/>
    public Provenance Provenance => new(null, [.. Assessment.Settings, ("source", Prior.Source), .. plan.Settings]);

    private AssessmentModel ModelAt(double steepness) => Assessment.Model.With(curve.WithSteepness(steepness));

    private IEnumerable<double> DrawSteepness() => Prior.Draw(plan.Draws, plan.Seed).Select(Inside);

    // A draw far in a tail can round to the end of the range.
    private double Inside(double steepness) =>
        Math.Clamp(steepness, curve.SteepnessBounds.Lower * (1 + 1e-9), curve.SteepnessBounds.Upper);

    private IEnumerable<string> OwnWarnings()
    {
        if (SwapsCurve)
        {
            yield return $"The prior is for Beverton-Holt steepness, and the assessment uses the {Assessment.Curve} curve. " +
                "These points say what would follow if its recruitment were Beverton-Holt's, through the same unfished state.";
        }

        if (NoFmsy > 0)
        {
            yield return $"{Words.Percent(NoFmsy)} of the draws have no FMSY, and the summaries of MSY leave them out.";
        }
    }
}
