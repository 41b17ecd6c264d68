namespace Steepness.Scripting;

internal sealed class SteepnessPriorView : ViewOf<SteepnessPrior>
{
    public static readonly double[] Probabilities = [0.025, 0.1, 0.25, 0.5, 0.75, 0.9, 0.975];

    /// <summary>The JSON keys that every distribution of steepness has.</summary>
    public static IEnumerable<(string Key, object? Value)> Keys(SteepnessPrior prior) =>
    [
        ("source", prior.Source),
        ("median", prior.Median),
        ("q10", prior.Q10),
        ("q90", prior.Q90),
        ("mean", prior.Mean),
        ("sd", prior.Sd),
        ("quantiles", Quantiles(prior)),
        (DistributionJson.Key, DistributionJson.Write(prior)),
    ];

    /// <summary>Its source and notes, for a result that uses it.</summary>
    public static IEnumerable<string> Notes(SteepnessPrior prior) => [$"The prior is from {prior.Origin.Title}.", .. prior.Notes];

    /// <summary>Adds the density to a panel whose x axis is steepness.</summary>
    public static Plot WithDensity(Plot plot, string name, SteepnessPrior prior, bool dashed = false, int? colour = null)
    {
        // A density may be infinite at either end of its range.
        const double margin = 0.005;
        var top = prior.Recruitment == Recruitment.BevertonHolt ? 1 - margin : prior.Quantile(0.95);
        return plot.Curve(name, prior.Density, Recruitment.Depletion + margin, top, dashed, colour);
    }

    public static Table Quantiles(SteepnessPrior prior) => new(
        "Quantiles of steepness",
        [("probability", "Probability"), ("steepness", "Steepness"), ("replacement", "Replacement")],
        [.. Probabilities.Select(share => new object?[] { share, prior.Quantile(share), prior.ReplacementQuantile(share) })]);

    protected override View Show(SteepnessPrior result) => Views.Of(new AppliedPrior(result, form: null, stock: null, DrawPlan.Default));
}
