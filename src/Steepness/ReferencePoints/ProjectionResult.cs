namespace Steepness;

/// <summary>One year of a projection.</summary>
/// <param name="Year">The year, from 1.</param>
/// <param name="F">Fishing mortality.</param>
/// <param name="Recruits">Recruits of both sexes.</param>
/// <param name="Ssb">Spawning biomass or output, at spawning time.</param>
/// <param name="Biomass">The mass of all fish at the start of the year.</param>
/// <param name="Yield">Landings.</param>
public readonly record struct ProjectedYear(int Year, double F, double Recruits, double Ssb, double Biomass, double Yield);

/// <summary>A stock followed through time under a series of F. Fish recruit at the first age, that many years after they were spawned.</summary>
public sealed class ProjectionResult : IResult
{
    internal const int MostYears = 10_000;

    // No recruitment is further than this from R0, on a log scale.
    private const double LargestLogShare = 400;

    private readonly Cohort cohort;
    private readonly double r0, replacement;

    internal ProjectionResult(ReferencePointsResult points, IEnumerable<double> series, double startF)
    {
        points.Productivity.Require("A projection");
        ReferencePoints = points;
        cohort = points.Equilibrium.Cohort;
        r0 = points.Equilibrium.R0.Value;
        replacement = points.Equilibrium.Replacement.Value;
        double[] rates = [.. series.Take(MostYears + 1).Select(f => Equilibrium.CheckF(f))];
        Bounds.Between(1, MostYears).Check("The number of years", rates.Length);
        Years = [.. Run(rates, points.At(startF))];
        Provenance = new(points.Table.Stock, [.. points.Settings, ("f", rates), ("start_f", startF)]);
    }

    /// <summary>The stock's equilibrium and reference points.</summary>
    public ReferencePointsResult ReferencePoints { get; }

    /// <summary>The years, in order.</summary>
    public IReadOnlyList<ProjectedYear> Years { get; }

    /// <inheritdoc/>
    public IReadOnlyList<string> Warnings => ReferencePoints.Warnings;

    /// <inheritdoc/>
    public Provenance Provenance { get; }

    private IEnumerable<ProjectedYear> Run(double[] rates, EquilibriumPoint start)
    {
        NumbersAtAge females = new(cohort, cohort.Females, cohort.FemaleShare, start.Recruits.Value, start.F);
        NumbersAtAge males = new(cohort, cohort.MalesOrFemales, 1 - cohort.FemaleShare, start.Recruits.Value, start.F);
        var spawnings = new Queue<double>(Enumerable.Repeat(start.Ssb.Value, ReferencePoints.Table.FirstAge));
        foreach (var (year, f) in rates.Index())
        {
            Work.Checkpoint("projection", (double)year / rates.Length);
            var recruits = ReferencePoints.Table.FirstAge > 0 ? RecruitsFrom(spawnings.Dequeue()) : SameYearRecruits(females, f);
            females.Recruit(recruits);
            males.Recruit(recruits);
            var ssb = females.Spawning(f);
            spawnings.Enqueue(ssb);
            var biomass = females.Biomass + males.Biomass;
            var landings = females.Landings(f) + males.Landings(f);
            yield return new(year + 1, f, recruits, ssb, biomass, landings);
            females.LiveThroughYear(f);
            males.LiveThroughYear(f);
        }
    }

    private double RecruitsFrom(double ssb)
    {
        if (!double.IsFinite(replacement))
        {
            return r0;
        }

        var form = ReferencePoints.Recruitment;
        var depletion = ssb / ReferencePoints.Unfished.Ssb.Value;
        var survival = form.Survival(depletion * form.EquilibriumCrowding(replacement));
        return depletion * survival * replacement * r0;
    }

    /// <summary>Recruits of age 0 come from this year's spawning, to which a table may have them contribute.</summary>
    private double SameYearRecruits(NumbersAtAge females, double f)
    {
        var older = females.Spawning(f);
        var own = cohort.FemaleShare * females.SpawningOfOne(0, f);
        double Excess(double logShare)
        {
            var ssb = older + (Math.Exp(logShare) * r0 * own);
            var share = RecruitsFrom(ssb) / r0;
            return Math.Log(Math.Max(share, LaneMath.Tiny)) - logShare;
        }

        if (own == 0 || Excess(-LargestLogShare) <= 0)
        {
            return RecruitsFrom(older);
        }

        return r0 * Math.Exp(Solve.Root(Excess, -LargestLogShare, LargestLogShare));
    }
}
