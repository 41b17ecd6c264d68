namespace Steepness.Scripting;

internal sealed class ReferencePointPriorView : ViewOf<ReferencePointPriorResult>
{
    private static readonly SampleSummary[] Summaries =
    [
        SampleSummary.Median.WithDigits(3), SampleSummary.MedianError,
        SampleSummary.Q10.WithDigits(3), SampleSummary.Q90.WithDigits(3),
        SampleSummary.Mean.WithDigits(3), SampleSummary.Sd.WithDigits(3),
    ];

    protected override View Show(ReferencePointPriorResult result)
    {
        (string Key, string Label, Outcome<Sample> Sample)[] quantities =
        [
            ("fmsy", $"FMSY ({FUnit(result)})", result.Fmsy), ("bmsy_over_b0", "BMSY/B0", result.BmsyOverB0),
            ("spr_msy", "SPR at MSY", result.SprAtMsy), ("steepness", "Steepness", result.Steepness),
        ];
        var noFmsy = $"{Words.Percent(result.NoFmsy)} have no FMSY";
        var labelled = quantities.Select(quantity => (quantity.Label, quantity.Sample));
        var overview = SampleSummary.ToTable("Across the prior", ("quantity", "Quantity"), Summaries, labelled) with
        {
            Note = result.Prior is null
                ? $"Of all draws, {Words.Percent(result.NonViable)} cannot replace themselves and {noFmsy}."
                : $"Of all draws, {noFmsy}.",
        };
        var densities = quantities[..3].Select(quantity => Density(quantity.Label, quantity.Sample.Value));
        var origin = result.Prior is null ? "" : $" from {result.Prior.Origin.Title}";
        var pointsTitle = result.Prior is null ? "Without noise" : "At the prior's median";
        return new View($"Reference points under the prior{origin}: {result.WithoutNoise.Table.Name}", Summary(result))
        {
            Tables = [overview, ReferencePointsView.ShownPoints(result.WithoutNoise, pointsTitle)],
            Data = [Draws(result)],
            Notes = [.. ReferencePointsView.Notes(result.WithoutNoise), .. PriorNotes(result)],
            Figures = () => result.Fmsy.HasValue ? [new Figure("", [.. densities, Steepness(result)])] : [],
            Json = Json.Object(
            [
                .. quantities.Select(quantity =>
                    (quantity.Key, (object?)quantity.Sample.Select(sample => SampleSummary.ToJson(Summaries, sample)))),
                ("non_viable", result.Prior is null ? result.NonViable : AppliedPriorView.NonViable(result.Prior)),
                ("no_fmsy", result.NoFmsy), ("draws", result.Draws.Count),
                ("points", ReferencePointsView.Points(result.WithoutNoise)),
                ("source", result.Prior?.Source ?? PriorOrigin.LifeHistory),
                .. LifeHistoryKeys(result),
            ]),
        };
    }

    private static Table Draws(ReferencePointPriorResult result)
    {
        Column[] columns =
        [
            ("draw", "Draw"), ("viable", "Viable"), ("steepness", "Steepness"),
            ("fmsy", "FMSY"), ("bmsy_over_b0", "BMSY/B0"), ("spr_msy", "SPR at MSY"),
        ];
        var rows = result.Draws.Select((draw, i) =>
            new object?[] { i + 1, draw.Steepness.HasValue, draw.Steepness, draw.Fmsy, draw.BmsyOverB0, draw.SprAtMsy });
        return Table.OfDraws(columns, result.Draws.Count, rows);
    }

    private static string FUnit(ReferencePointPriorResult result) => ReferencePointsView.FUnit(result.WithoutNoise);

    private static string Summary(ReferencePointPriorResult result) => result.Fmsy.HasValue
        ? $"The median, with the 10% and 90% quantiles, is {result.Fmsy.Value} {FUnit(result)} for FMSY, " +
            $"{result.BmsyOverB0.Value} for BMSY/B0 and {result.SprAtMsy.Value} for SPR at MSY ({result.WithoutNoise.Recruitment})."
        : $"There are no reference points: {result.Fmsy.Reason}.";

    private static IEnumerable<(string Key, object? Value)> LifeHistoryKeys(ReferencePointPriorResult result) =>
        result.Prior is null ? [.. PointView.EarlySurvivalKeys(result.Point), RealStocksView.Key(result.Outside)] : [];

    private static IEnumerable<string> PriorNotes(ReferencePointPriorResult result)
    {
        const string OnlySteepness = "Only steepness varies: mortality, growth, maturity and selectivity keep their given values.";
        return result.Prior is { } prior ? [OnlySteepness, .. SteepnessPriorView.Notes(prior)] : RealStocksView.Note(result.Outside);
    }

    private static Plot Steepness(ReferencePointPriorResult result)
    {
        var sample = result.Steepness.Value;
        var top = Math.Max(1, sample.Quantile(0.95).Value);
        var plot = new Plot("Steepness", "Steepness", "Probability density")
            .Histogram("Draws", sample.Histogram(Recruitment.Depletion, top, 50))
            .XRange(Recruitment.Depletion, top)
            .AtX(sample.Median, "median");
        var isLifeHistory = result.Prior is null or { Source: PriorOrigin.LifeHistory };
        return isLifeHistory ? RealStocksView.WithDensity(plot, result.WithoutNoise.Recruitment) : plot;
    }

    private static Plot Density(string label, Sample sample)
    {
        // FMSY can have a tail hundreds of times its median.
        var longTail = sample.Quantile(1).Value > 1.5 * sample.Quantile(0.95).Value;
        var top = Math.Max(1.02 * sample.Quantile(longTail ? 0.95 : 1).Value, double.Epsilon);
        var lost = 1 - sample.ShareUpTo(top);
        var title = lost > 0 ? $"{label}; {Words.Number(100 * lost, 2)}% off the scale" : label;
        return new Plot(title, label, "Probability density")
            .Histogram("", sample.Histogram(0, top, 50))
            .XRange(0, top)
            .AtX(sample.Median, "median");
    }
}
