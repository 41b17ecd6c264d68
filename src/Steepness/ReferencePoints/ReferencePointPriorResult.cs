namespace Steepness;

/// <summary>Reference points across the populations of a life-history prior. The summaries describe the draws that have them; the others are counted.</summary>
public sealed class ReferencePointPriorResult : IResult
{
    private const double NotableShare = 0.05;

    internal ReferencePointPriorResult(Stock stock, Recruitment recruitment, ReferencePointOptions? options, DrawPlan plan)
    {
        var table = StockTables.Of(stock);
        Point = stock.Point(PopulationModel.Age, recruitment);
        WithoutNoise = new(table, Productivity.FromLifeHistory(Point, StockTables.R0(stock)), options);
        var draws = plan.Run(new ReferencePointSimulation(stock, recruitment, options?.FAges is { } ages ? table.Rows(ages) : null));
        Draws = draws.AsReadOnly();

        Outcome<Sample> Summary(Func<ReferencePointDraw, double?> value, string have)
        {
            double[] values = [.. draws.Select(value).Where(drawn => drawn.HasValue).Select(drawn => drawn!.Value)];
            return Sample.Of(values, $"{values.Length} of the {Words.Count(plan.Draws)} simulated populations {have}");
        }

        const string haveMsy = "can replace themselves and have a maximum of yield";
        Steepness = Summary(draw => draw.Steepness, "can replace themselves");
        (Fmsy, BmsyOverB0, SprAtMsy) = (Summary(draw => draw.Fmsy, haveMsy), Summary(draw => draw.BmsyOverB0, haveMsy), Summary(draw => draw.SprAtMsy, haveMsy));
        NonViable = (double)draws.Count(draw => draw.Steepness is null) / plan.Draws;
        NoFmsy = (double)draws.Count(draw => draw is { Steepness: not null, Fmsy: null }) / plan.Draws;
        Provenance = new(stock, [.. WithoutNoise.Settings.Where(setting => setting.Name != "steepness"), .. plan.Settings]);
    }

    /// <summary>The life history's steepness without noise, with early survival and its break-even value.</summary>
    public PointResult Point { get; }

    /// <summary>The reference points at that steepness.</summary>
    public ReferencePointsResult WithoutNoise { get; }

    /// <summary>Every draw, in the order drawn.</summary>
    public IReadOnlyList<ReferencePointDraw> Draws { get; }

    /// <summary>The share of all draws that cannot replace themselves.</summary>
    public double NonViable { get; }

    /// <summary>The share of all draws that can replace themselves, but whose yield has no maximum.</summary>
    public double NoFmsy { get; }

    /// <summary>The steepness of the viable draws.</summary>
    public Outcome<Sample> Steepness { get; }

    /// <summary>FMSY, per year.</summary>
    public Outcome<Sample> Fmsy { get; }

    /// <summary>SSB at MSY over unfished SSB.</summary>
    public Outcome<Sample> BmsyOverB0 { get; }

    /// <summary>The spawning potential ratio at MSY.</summary>
    public Outcome<Sample> SprAtMsy { get; }

    /// <inheritdoc/>
    public IReadOnlyList<string> Warnings =>
        [.. WithoutNoise.Table.Warnings, .. PriorResult.DrawWarnings(NonViable, Steepness.HasValue ? Steepness.Value.Count : 0), .. OwnWarnings()];

    /// <inheritdoc/>
    public Provenance Provenance { get; }

    private IEnumerable<string> OwnWarnings()
    {
        if (Point.Stock.Entry(RecruitmentParameters.Steepness) is { } unused)
        {
            yield return $"{unused.Statement}, which is not used: each draw has the steepness of its own life history.";
        }

        if (NoFmsy > 0)
        {
            yield return $"In {Words.Percent(NoFmsy)} of the simulated populations yield has no maximum. The summaries of MSY leave them out, so they understate FMSY.";
        }

        var limit = WithoutNoise.Equilibrium.Cohort.ImplausibleF;
        if (Fmsy.HasValue && 1 - Fmsy.Value.ShareUpTo(limit) is > NotableShare and var share)
        {
            yield return $"In {Words.Percent(share)} of the draws that have one, FMSY is above {Words.Number(limit, 3)} per year, which no fishery reaches. " +
                "Prefer the median to the mean.";
        }
    }
}
