namespace Steepness.Scripting;

internal sealed class FertilizationFitView : ViewOf<FertilizationFit>
{
    protected override View Show(FertilizationFit result)
    {
        var name = Fertilization.CoefficientName(result.Form);
        (string Method, Outcome<FertilizationEstimate> Fit)[] fits = [("nonlinear", result.Nonlinear), ("linear", result.Linear)];
        var table = new Table(
            "",
            [("method", "Fit"), ("estimate", name), ("lower", "Lower"), ("upper", "Upper")],
            fits.Select(row => new object?[] { row.Method, row.Fit.Select(fit => fit.Value), row.Fit.Select(fit => fit.Lower), row.Fit.Select(fit => fit.Upper) }));
        var summary = result.Nonlinear.HasValue
            ? $"By nonlinear least squares on {result.Shares.Length} observations, {name} is {result.Nonlinear}, with its {Words.Percent(result.Level)} interval."
            : $"There is no nonlinear estimate, because {result.Nonlinear.Reason}.";
        return new View($"Fit of {Fertilization.NameOf(result.Form)} fertilization", summary)
        {
            Tables = [table],
            Notes = ["Prefer the nonlinear fit. The line magnifies the errors of a few observations, and its interval tends to be too narrow."],
            Figures = () => [new Figure("", fits.Where(row => row.Fit.HasValue).Aggregate(Observed(result), (plot, row) =>
                plot.Curve($"By the {row.Method} fit", row.Fit.Value.Curve.At, 0, result.Biomass.Max(), dashed: row.Method == "linear")))],
            Json = Json.Object(("fits", table)),
        };
    }

    private static Plot Observed(FertilizationFit fit) =>
        new Plot("", fit.Form == FertilizationForm.SexRatio ? "Males over females, by biomass" : "Biomass", "Share of eggs fertilized").FromZero()
            .Points("Observed", fit.Biomass, fit.Shares);
}

internal sealed class MatingView : ViewOf<MatingResult>
{
    private static readonly SampleSummary[] Summaries = [SampleSummary.Mean, SampleSummary.Median, SampleSummary.Q10, SampleSummary.Q90];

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
            ("groups_without_male", "Groups with no male", result.GroupsWithoutMale), ("groups_without_female", "Groups with no female", result.GroupsWithoutFemale),
            ("without_eggs", "Cohorts with no eggs", result.WithoutEggs), ("non_viable", "Non-viable cohorts", result.NonViable),
        ];
        var setting = $"In {result.MatingName} groups of {result.Settings.GroupSize}, with {result.Settings.Fertilization}";
        return new View(
            $"Mating groups: {result.Point.Stock.Name}",
            result.Fertilized.HasValue
                ? $"{setting}, {Words.Percent(result.Fertilized.Value.Mean)} of eggs are fertilized on average."
                : $"{setting}, there is no productivity, because {result.Fertilized.Reason}.")
        {
            Tables =
            [
                SampleSummary.ToTable("", ("quantity", "Over cohorts"), Summaries, samples.Select(row => (row.Name, row.Draws))),
                Table.OfValues("Shares", shares.Select(share => (share.Name, share.Value))),
            ],
            Notes = [PointView.EarlySurvivalNote(result.Point)],
            Figures = () => result.Fertilized.HasValue
                ? [new Figure("", new Plot("Over cohorts", "Share of eggs fertilized", "Probability density")
                    .Histogram("", result.Fertilized.Value.Histogram(0, 1, 50)))]
                : [],
            Json = Json.Object(
            [
                .. samples.Select(row => (row.Key, (object?)SampleSummary.ToJson(Summaries, row.Draws))),
                .. shares.Select(share => (share.Key, share.Value)),
            ]),
        };
    }
}
