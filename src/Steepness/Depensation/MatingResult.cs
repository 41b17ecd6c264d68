namespace Steepness;

/// <summary>Maximum productivity when fish spawn in groups, over simulated cohorts. Groups keep their size at any biomass.</summary>
public sealed class MatingResult : IResult
{
    internal MatingResult(Stock stock, MatingSettings settings, DrawPlan plan)
    {
        SexSchedule.RequireMales(stock);
        Point = stock.Point();
        Settings = settings;

        // Each outcome is held twice and summed up five ways, and each of those arrays is built in pieces.
        plan.RequireMemory(bytesPerDraw: 240);
        var cohorts = new CohortOutcome[plan.Draws];
        plan.Prepare<Scalar>("cohorts", () =>
        {
            var cohort = new MatingCohort(stock, settings, plan.Seed);
            return (draw, _) => cohorts[draw] = cohort.Draw(draw);
        })(..);

        const string Barren = "fewer than two cohorts had any eggs";
        CohortOutcome[] fertile = [.. cohorts.Where(cohort => cohort.HasEggs)];
        double[] effective = [.. fertile.Select(cohort => cohort.Productivity * cohort.Fertilized)];
        var replacements = effective.Zip(fertile, (productivity, cohort) => productivity * cohort.SpawnersPerRecruit);
        double[] viable = [.. replacements.Where(replacement => replacement > 1)];
        Productivity = Sample.Of([.. fertile.Select(cohort => cohort.Productivity)], Barren);
        Fertilized = Sample.Of([.. fertile.Select(cohort => cohort.Fertilized)], Barren);
        EffectiveProductivity = Sample.Of(effective, Barren);
        var steepness = viable.Select(Point.Recruitment.ViableSteepness);
        Steepness = Sample.Of([.. steepness], "fewer than two cohorts can replace themselves");
        WithoutEggs = (double)(plan.Draws - fertile.Length) / plan.Draws;
        NonViable = (double)(plan.Draws - viable.Length) / plan.Draws;

        var groups = cohorts.Sum(cohort => (double)cohort.Groups);
        Outcome<double> ShareOfGroups(Func<CohortOutcome, double> count) =>
            groups > 0 ? cohorts.Sum(count) / groups : Outcome.None<double>("no cohort had a mature fish");
        GroupsWithoutMale = ShareOfGroups(cohort => cohort.WithoutMale);
        GroupsWithoutFemale = ShareOfGroups(cohort => cohort.WithoutFemale);

        var oneGroup = (double)cohorts.Count(cohort => cohort.Groups == 1) / plan.Draws;
        Warnings = [.. Point.InputWarnings, .. CohortWarnings(WithoutEggs, oneGroup)];
        Provenance = new(stock,
        [
            .. Point.Recruitment.Settings,
            ("group_size", settings.GroupSize),
            ("fertilization", settings.Fertilization.ToString()),
            ("mating", MatingName),
            ("cohort", settings.Cohort),
            .. plan.Settings,
        ]);
    }

    /// <summary>Recruits per kg of mature females at low density, were every egg fertilized: the paper's α_s.</summary>
    public Outcome<Sample> Productivity { get; }

    /// <summary>The share of a cohort's eggs that is fertilized.</summary>
    public Outcome<Sample> Fertilized { get; }

    /// <summary>Productivity times the share that is fertilized.</summary>
    public Outcome<Sample> EffectiveProductivity { get; }

    /// <summary>Steepness at the effective productivity, in the cohorts that can replace themselves.</summary>
    public Outcome<Sample> Steepness { get; }

    /// <summary>The share of cohorts that cannot replace themselves.</summary>
    public double NonViable { get; }

    /// <summary>The share of cohorts with no eggs, as when no female matures. The samples leave them out.</summary>
    public double WithoutEggs { get; }

    /// <summary>The share of groups with no male. None of their eggs is fertilized.</summary>
    public Outcome<double> GroupsWithoutMale { get; }

    /// <summary>The share of groups with no female. They have no eggs.</summary>
    public Outcome<double> GroupsWithoutFemale { get; }

    /// <inheritdoc/>
    public IReadOnlyList<string> Warnings { get; }

    /// <inheritdoc/>
    public Provenance Provenance { get; }

    internal PointResult Point { get; }

    internal MatingSettings Settings { get; }

    internal string MatingName => Settings.Mating == Mating.Random ? "random" : "size-assorted";

    private static IEnumerable<string> CohortWarnings(double withoutEggs, double inOneGroup)
    {
        if (withoutEggs > 0)
        {
            yield return $"{Words.Percent(withoutEggs)} of the cohorts had no female with eggs. " +
                "They have no productivity, and count as non-viable.";
        }

        if (inOneGroup > 0)
        {
            yield return $"In {Words.Percent(inOneGroup)} of the cohorts all mature fish fit in one group, " +
                "which may be smaller than was asked. Use a larger cohort.";
        }
    }
}
