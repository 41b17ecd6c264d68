namespace Steepness;

/// <summary>A depensatory stock's course under a fixed F or a fixed catch.</summary>
public sealed class HarvestResult : IResult
{
    internal const int DefaultYears = 100;

    internal HarvestResult(AlleeResult unfished, double? f, double? fixedCatch, int years)
    {
        CheckYears(years);
        (Unfished, F, Catch) = (unfished, f, fixedCatch);
        Years = unfished.Start.HasValue
            ? [.. unfished.Dynamics.Value.Project(unfished.Start.Value, f, fixedCatch ?? 0).Take(years + 1).Select((state, year) =>
            {
                Work.Checkpoint("trajectory", (double)year / years);
                return new HarvestYear(year, state.Biomass, state.Catch);
            })]
            : [];
        var limit = f is null ? unfished.CollapseCatch : unfished.CollapseF;
        Collapses = !unfished.Biomass.HasValue || (limit.HasValue && (f ?? fixedCatch) > limit.Value);
        Provenance = unfished.Context.With(("f", f), ("catch", fixedCatch), ("years", years)).Provenance;
    }

    /// <summary>Every year from 0; empty where the inputs define no stock to start from.</summary>
    public IReadOnlyList<HarvestYear> Years { get; }

    /// <summary>Biomass in every year from 0, ready to plot.</summary>
    public IReadOnlyList<double> Biomass => [.. Years.Select(year => year.Biomass)];

    /// <summary>Biomass in the last year.</summary>
    public Outcome<double> FinalBiomass => Unfished.Start.Select(_ => Years[^1].Biomass);

    /// <summary>Whether the harvest leaves the stock no equilibrium, so that it dies out, if not always within the years followed.</summary>
    public bool Collapses { get; }

    /// <inheritdoc/>
    public IReadOnlyList<string> Warnings => Unfished.Warnings;

    /// <inheritdoc/>
    public Provenance Provenance { get; }

    internal AlleeResult Unfished { get; }

    internal double? F { get; }

    internal double? Catch { get; }

    internal static double CheckF(double f) => Bounds.Between(0, 100).Check("f", f, "per year");

    internal static int CheckYears(int years) => Bounds.Between(1, 10_000).Check("years", years);
}
