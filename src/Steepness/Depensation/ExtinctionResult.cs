namespace Steepness;

/// <summary>Simulated paths of natural mortality and biomass, and how many reach zero. M starts at its mean.</summary>
public sealed class ExtinctionResult : IResult
{
    private const int PathsKept = 20;

    private readonly Outcome<int[]> extinctByYear;
    private readonly int draws;

    internal ExtinctionResult(AlleeResult stock, ExtinctionSettings settings, DrawPlan plan)
    {
        const string TooFew = "there are too few paths";
        var simulation = stock.Production("The simulation of extinction")
            .Select(model => new ExtinctionPaths(model, settings, settings.Start ?? stock.Start.Value, plan.Seed));
        var run = simulation.Select(paths => Run(paths, settings.Years, plan));
        Stock = stock;
        Settings = settings;
        draws = plan.Draws;
        extinctByYear = run.Select(done => done.ExtinctByYear);
        FinalM = run.Then(done => Sample.Of([.. done.Last.Select(last => last.M)], TooFew));
        FinalBiomass = run.Then(done => Sample.Of([.. done.Last.Select(last => last.Biomass)], TooFew));
        var kept = Enumerable.Range(0, Math.Min(PathsKept, draws));
        Paths = simulation.HasValue ? [.. kept.Select(simulation.Value.Draw)] : [];
        Provenance = stock.Context.With(
        [
            ("years", settings.Years),
            ("f", settings.F),
            ("start", settings.Start),
            ("m_cv", settings.MCv),
            ("m_memory", settings.MMemory),
            ("fish_mass", settings.FishMass),
            ("steps_per_year", simulation.HasValue ? simulation.Value.StepsPerYear : null),
            .. plan.Settings,
        ]).Provenance;
    }

    /// <summary>The probability of extinction by the last year.</summary>
    public Outcome<Estimate> Probability => ProbabilityBy(Settings.Years);

    /// <summary>M in the last year, over all paths. After a few times its memory, this is its stationary gamma density.</summary>
    public Outcome<Sample> FinalM { get; }

    /// <summary>Biomass in the last year, over all paths, the extinct ones too.</summary>
    public Outcome<Sample> FinalBiomass { get; }

    /// <summary>The first 20 paths, year by year from 0.</summary>
    public IReadOnlyList<IReadOnlyList<PathYear>> Paths { get; }

    /// <inheritdoc/>
    public IReadOnlyList<string> Warnings => Stock.Warnings;

    /// <inheritdoc/>
    public Provenance Provenance { get; }

    internal AlleeResult Stock { get; }

    internal ExtinctionSettings Settings { get; }

    /// <summary>The probability that biomass has reached zero by a year, with its Monte Carlo standard error.</summary>
    /// <exception cref="InputException">The year is negative, or after the last that was simulated.</exception>
    public Outcome<Estimate> ProbabilityBy(int year)
    {
        Bounds.Between(0, Settings.Years).Check("year", year);
        return extinctByYear.Select(counts =>
        {
            var share = (double)counts[year] / draws;
            return new Estimate(share, Math.Sqrt(share * (1 - share) / draws));
        });
    }

    private static (int[] ExtinctByYear, PathYear[] Last) Run(ExtinctionPaths paths, int years, DrawPlan plan)
    {
        // The last biomass and M, and a sorted copy of each.
        plan.RequireMemory(4 * sizeof(double));
        var extinct = new int[years + 1];
        var last = new PathYear[plan.Draws];
        plan.Prepare<Scalar>("paths", () => (draw, _) =>
        {
            Work.Checkpoint("paths", (double)draw / plan.Draws);
            var path = paths.Draw(draw);
            last[draw] = path[^1];
            if (Array.FindIndex(path, year => year.Biomass == 0) is >= 0 and var end)
            {
                Interlocked.Increment(ref extinct[end]);
            }
        })(..);
        for (var year = 1; year <= years; year++)
        {
            extinct[year] += extinct[year - 1];
        }

        return (extinct, last);
    }
}
