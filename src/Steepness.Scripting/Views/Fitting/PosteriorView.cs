using System.Text.Json.Nodes;

namespace Steepness.Scripting;

/// <summary>What a fit's view says of its prior and posterior.</summary>
internal static class PosteriorView
{
    private static readonly SampleSummary[] Summaries =
        [SampleSummary.Median, SampleSummary.Q10, SampleSummary.Q90, SampleSummary.Mean, SampleSummary.Sd];

    public static string Sentence(SteepnessPosterior posterior)
    {
        if (!posterior.Distribution.HasValue)
        {
            return $"There is no posterior: {posterior.Distribution.Reason}.";
        }

        var updated = posterior.Distribution.Value;
        return $"With the prior, median steepness is {Words.Number(updated.Median, 3)}, and 80% of the posterior lies between " +
            $"{Words.Number(updated.Q10, 3)} and {Words.Number(updated.Q90, 3)}.";
    }

    public static Table Comparison(SteepnessPosterior posterior)
    {
        var note = posterior.DrawnPrior is { } drawn
            ? $"Both are conditional on a stock that can replace itself; {Words.Percent(drawn.NonViable)} of the prior's draws cannot. " +
                $"The posterior is worth {Words.Count(posterior.EffectiveDraws)} draws."
            : "Both are conditional on a stock that can replace itself.";
        object?[] before = ["Prior", .. OfPrior(posterior).Select(cell => cell.Value)];
        object?[] after = ["Posterior", .. OfPosterior(posterior).Select(cell => cell.Value)];
        Column[] columns = [("distribution", "Distribution"), .. Summaries.Select(summary => summary.Column)];
        return new Table($"Prior and posterior of {posterior.Form.Title} steepness", columns, [before, after]) { Note = note };
    }

    public static IEnumerable<string> Notes(SteepnessPosterior posterior)
    {
        if (posterior.DrawnPrior is { } drawn)
        {
            return [PointView.EarlySurvivalNote(drawn.Point)];
        }

        var prior = posterior.PriorDistribution.Value;
        return [$"The prior is from {prior.Origin.Title}.", .. prior.Notes];
    }

    public static IEnumerable<(string Key, object? Value)> Keys(SteepnessPosterior posterior)
    {
        List<(string Key, object? Value)> before = [("source", posterior.PriorSource), .. OfPrior(posterior)];
        List<(string Key, object? Value)> after = [.. OfPosterior(posterior), ("beta", posterior.Beta.Select(PriorView.ToJson))];
        if (posterior.DrawnPrior is { } drawn)
        {
            before.Add(("non_viable", drawn.NonViable));
            before.AddRange(PointView.EarlySurvivalKeys(drawn.Point));
            after.Add(("effective_draws", posterior.EffectiveDraws));
        }

        yield return ("source", posterior.PriorSource);
        yield return ("prior", Json.Object(before));
        yield return ("posterior", Json.Object(after));
        yield return (DistributionJson.Key, posterior.Distribution.Select<JsonObject>(DistributionJson.Write));
    }

    // Draws are summarised as they are, so that a life-history prior shows the numbers that it has on its own.
    private static IEnumerable<(string Key, object? Value)> OfPrior(SteepnessPosterior posterior) =>
        posterior.DrawnPrior is { } drawn ? SampleSummary.Keys(Summaries, drawn.Steepness) : Of(posterior.PriorDistribution.Value);

    private static IEnumerable<(string Key, object? Value)> OfPosterior(SteepnessPosterior posterior) =>
        posterior.DrawnPrior is null ? Of(posterior.Distribution.Value) : SampleSummary.Keys(Summaries, posterior.Steepness);

    private static IEnumerable<(string Key, object? Value)> Of(SteepnessPrior distribution)
    {
        object?[] values = [distribution.Median, distribution.Q10, distribution.Q90, distribution.Mean, distribution.Sd];
        return Summaries.Select(summary => summary.Column.Key).Zip(values);
    }
}
