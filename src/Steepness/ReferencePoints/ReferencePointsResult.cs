namespace Steepness;

/// <summary>Which reference points to report, and what F means.</summary>
public sealed record ReferencePointOptions
{
    /// <summary>Spawning potential ratios to find the F of.</summary>
    public IReadOnlyList<double> Spr { get; init; } = [0.3, 0.4];

    /// <summary>Shares of unfished spawning biomass to find the F of.</summary>
    public IReadOnlyList<double> Depletion { get; init; } = [0.4];

    /// <summary>Makes every F the mean fishing mortality over these ages. Without them F multiplies selectivity as it is given.</summary>
    public (int From, int To)? FAges { get; init; }
}

/// <summary>The equilibrium of an age-structured stock, with its reference points.</summary>
public sealed class ReferencePointsResult : IResult
{
    private readonly Lazy<string?> plusGroupWarning;

    internal ReferencePointsResult(AtAgeTable table, Productivity productivity, ReferencePointOptions? options)
    {
        Table = table;
        Productivity = productivity;
        Options = options ?? new();
        plusGroupWarning = new(() => PlusGroupEffect.Warning(this), LazyThreadSafetyMode.PublicationOnly);
        Equilibrium = new(table.CohortFor(Options.FAges), productivity.Form, productivity.Replacement, productivity.R0);
        Unfished = At(0);
        Msy = Equilibrium.Msy();
        F01 = Equilibrium.F01();
        Fmax = Equilibrium.Fmax();
        Crash = Equilibrium.Crash();
        Points =
        [
            ("unfished", Unfished), ("msy", Msy), ("f0.1", F01), ("fmax", Fmax), ("crash", Crash),
            .. Equilibrium.Targets(Options),
        ];
    }

    /// <summary>The values by age that the points rest on.</summary>
    public AtAgeTable Table { get; }

    /// <summary>The form of density dependence.</summary>
    public Recruitment Recruitment => Productivity.Form;

    /// <summary>Steepness; none if nothing gives one, or if the stock cannot replace itself.</summary>
    public Outcome<double> Steepness => Productivity.Steepness;

    /// <summary>Unfished spawning output per recruit.</summary>
    public double Spr0 => Equilibrium.Spr0;

    /// <summary>The stock without fishing.</summary>
    public EquilibriumPoint Unfished { get; }

    /// <summary>The greatest equilibrium yield.</summary>
    public Outcome<EquilibriumPoint> Msy { get; }

    /// <summary>F0.1, where the slope of yield per recruit first falls to a tenth of that at the origin.</summary>
    public Outcome<EquilibriumPoint> F01 { get; }

    /// <summary>The greatest yield per recruit.</summary>
    public Outcome<EquilibriumPoint> Fmax { get; }

    /// <summary>The lowest F that drives the stock to extinction.</summary>
    public Outcome<EquilibriumPoint> Crash { get; }

    /// <summary>Every point by name: unfished, msy, f0.1, fmax, crash, and targets such as spr30 and b40.</summary>
    public IReadOnlyList<(string Name, Outcome<EquilibriumPoint> Point)> Points { get; }

    /// <inheritdoc/>
    public IReadOnlyList<string> Warnings =>
        [.. TableWarnings, .. Productivity.Warnings, .. PointWarnings(Points, Equilibrium.PeakSelectivity)];

    /// <inheritdoc/>
    public Provenance Provenance => new(Table.Stock, Settings);

    /// <summary>The table's warnings, with what its plus group and its scale of F do to these points.</summary>
    internal IEnumerable<string> TableWarnings => Table.Warnings.Concat(new[] { plusGroupWarning.Value, ScaleWarning() }.OfType<string>());

    /// <summary>Whether each F is a multiple of an assessment's F at age, and so no rate that any fish meets.</summary>
    internal bool FIsMultiple => Table.SelectivityIsF && Options.FAges is null && !AtAgeTable.PeaksAtOne(Table.Cohort);

    internal Equilibrium Equilibrium { get; }

    internal Productivity Productivity { get; }

    internal ReferencePointOptions Options { get; }

    internal IEnumerable<(string Name, object? Value)> Settings =>
        [.. Table.Settings, .. Productivity.Settings, ("f_ages", Options.FAges is var (from, to) ? $"{from}-{to}" : null)];

    /// <summary>The equilibrium at any F.</summary>
    /// <exception cref="InputException">F is negative or too large to compute with.</exception>
    public EquilibriumPoint At(double f) => Equilibrium.At(f);

    /// <summary>The equilibrium at a spawning potential ratio, such as 0.4; none if no F reaches it.</summary>
    /// <exception cref="InputException">The ratio is not between 0 and 1.</exception>
    public Outcome<EquilibriumPoint> AtSpr(double spr) => Equilibrium.AtSpr(spr);

    /// <summary>The equilibrium at a share of unfished spawning biomass, such as 0.4; none if no F reaches it.</summary>
    /// <exception cref="InputException">The depletion is not between 0 and 1.</exception>
    public Outcome<EquilibriumPoint> AtDepletion(double depletion) => Equilibrium.AtDepletion(depletion);

    /// <summary>The yield, SSB and recruitment curves: equilibria from F = 0 to the crash or well past the targets, closest together at low F.</summary>
    /// <exception cref="InputException">The number of steps is not from 1 to 100,000.</exception>
    public IReadOnlyList<EquilibriumPoint> Curve(int steps = 200)
    {
        Bounds.Between(1, 100_000).Check("steps", steps);
        var highestTarget = Points
            .Where(named => named is { Name: not ("crash" or "fmax"), Point.HasValue: true })
            .Max(named => named.Point.Value.F);
        var reach = highestTarget > 0 ? highestTarget : 1 / Equilibrium.Cohort.PeakSelectivity;
        var top = Crash.HasValue && Crash.Value.F < 6 * reach ? Crash.Value.F : 3 * reach;
        return [.. Enumerable.Range(0, steps + 1).Select(step => At(top * Math.Pow((double)step / steps, 2)))];
    }

    /// <summary>Follows the stock through time, without noise.</summary>
    /// <param name="f">Fishing mortality in each year.</param>
    /// <param name="startF">The F at whose equilibrium the stock starts; by default it is unfished.</param>
    /// <exception cref="InputException">
    /// There is no steepness, an F is out of range, or the number of years is not from 1 to 10,000.
    /// </exception>
    /// <exception cref="TimeLimitException">The time limit of a <see cref="Work"/> is reached.</exception>
    public ProjectionResult Project(IEnumerable<double> f, double startF = 0) => new(this, f, startF);

    internal static IEnumerable<string> PointWarnings(
        IEnumerable<(string Name, Outcome<EquilibriumPoint> Point)> points, double peakSelectivity)
    {
        var rates = points
            .Where(named => named.Point.HasValue)
            .DistinctBy(named => named.Name)
            .ToDictionary(named => named.Name, named => named.Point.Value.F);
        if (rates.TryGetValue("msy", out var fmsy) && fmsy * peakSelectivity > Cohort.ImplausibleMortality)
        {
            yield return $"FMSY is {Words.Number(fmsy)} per year, which would take nearly every fully selected fish each year. " +
                "It hangs on the selectivity of the fish that the gear hardly catches, so it is no guide to management.";
        }

        var crash = rates.GetValueOrDefault("crash", double.PositiveInfinity);
        string[] fatal = [.. rates.Where(rate => rate.Value > crash).Select(rate => rate.Key)];
        if (fatal.Length > 0)
        {
            yield return $"Fishing at {Words.List(fatal, "or")} would crash the stock, so yield, SSB and recruits are 0 there.";
        }
    }

    private string? ScaleWarning()
    {
        if (!FIsMultiple)
        {
            return null;
        }

        var peak = Table.Cohort.PeakSelectivity;
        var example = Msy.HasValue ? $" At FMSY the most fished age has an F of {Words.Number(Msy.Value.F * peak)} per year." : "";
        return $"Selectivity is F at age, which peaks at {Words.Number(peak)}, so every F here is a multiple of that fishing.{example} " +
            "For the mean F over some ages, as assessments give it, name them with --f-ages.";
    }
}
