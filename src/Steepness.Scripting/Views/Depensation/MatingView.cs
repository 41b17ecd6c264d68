namespace Steepness.Scripting;

internal sealed class MatingView : ViewOf<MatingResult>
{
    private static readonly SampleSummary[] Summaries =
        [SampleSummary.Mean, SampleSummary.Median, SampleSummary.Q10, SampleSummary.Q90];

    protected override View Show(MatingResult result)
    {
        (string Key, string Name, Outcome<Sample> Draws)[] samples =
        [
            ("productivity", "Recruits per kg of mature females, all eggs fertilized", result.Productivity),
            ("fertilized", "Share of eggs fertilized", result.Fertilized),
            ("effective_productivity", "Recruits per kg of mature females", result.EffectiveProductivity),
            ("steepness", "Steepness of viable cohorts", result.Steepness),
        ];
        (string Key, string Name, object? Value)[] shares =
        [
            ("groups_without_male", "Groups with no male", result.GroupsWithoutMale),
            ("groups_without_female", "Groups with no female", result.GroupsWithoutFemale),
            ("without_eggs", "Cohorts with no eggs", result.WithoutEggs),
            ("non_viable", "Non-viable cohorts", result.NonViable),
        ];
        var setting = $"In {result.MatingName} groups of {result.Settings.GroupSize}, with {result.Settings.Fertilization}";
        var summary = result.Fertilized.HasValue
            ? $"{setting}, {Words.Percent(result.Fertilized.Value.Mean)} of eggs are fertilized on average."
            : $"{setting}, there is no productivity, because {result.Fertilized.Reason}.";
        var namedSamples = samples.Select(row => (row.Name, row.Draws));
        return new View($"Mating groups: {result.Point.Stock.Name}", summary)
        {
            Tables =
            [
                SampleSummary.ToTable("", ("quantity", "Over cohorts"), Summaries, namedSamples),
                Table.OfValues("Shares", shares.Select(share => (share.Name, share.Value))),
            ],
            Notes = [PointView.EarlySurvivalNote(result.Point)],
            Figures = () => result.Fertilized.HasValue ? [new Figure("", Density(result.Fertilized.Value))] : [],
            Json = Json.Object(
            [
                .. samples.Select(row => (row.Key, (object?)SampleSummary.ToJson(Summaries, row.Draws))),
                .. shares.Select(share => (share.Key, share.Value)),
            ]),
        };
    }

    private static Plot Density(Sample fertilized) =>
        new Plot("Over cohorts", "Share of eggs fertilized", "Probability density").Histogram("", fertilized.Histogram(0, 1, 50));
}
