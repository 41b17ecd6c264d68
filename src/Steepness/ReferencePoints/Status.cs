namespace Steepness;

/// <summary>A quantity that describes the state of a stock.</summary>
public enum StatusMeasure
{
    /// <summary>Spawning biomass.</summary>
    Ssb,

    /// <summary>The mass of all fish.</summary>
    Biomass,

    /// <summary>Landings.</summary>
    Yield,

    /// <summary>Fishing mortality.</summary>
    F,
}

/// <summary>A reference point that a stock's state is measured against.</summary>
public enum StatusReference
{
    /// <summary>Maximum sustainable yield.</summary>
    Msy,

    /// <summary>F0.1.</summary>
    F01,

    /// <summary>Fcrash. Nothing is left there, so SSB, biomass and yield are taken at 75% of it, as in Kell et al.</summary>
    Crash,
}

/// <summary>An equilibrium with its three references solved.</summary>
internal sealed class Status(Equilibrium equilibrium)
{
    private readonly Outcome<EquilibriumPoint>[] references =
        [equilibrium.Msy(), equilibrium.F01(), equilibrium.Crash().Select(crash => equilibrium.At(Perturbation.ShareOfCrash * crash.F))];

    /// <summary>Status is a ratio, so the size of the stock does not enter.</summary>
    public static Status Of(Stock stock, Recruitment form, double steepness) =>
        new(new Equilibrium(StockTables.Of(stock).Cohort, form, form.ReplacementOrInfinity(steepness), 1));

    /// <summary>The log of a quantity at an F over its value at a reference, up to a constant.</summary>
    public Outcome<double> LogRatio(StatusMeasure measure, StatusReference reference, double f) => references[(int)reference].Then(point =>
        measure == StatusMeasure.F ? -Math.Log(point.F)
        : Of(point, measure) <= 0 ? Outcome.None<double>("the stock crashes at the reference point")
        : Of(equilibrium.At(f), measure) is > 0 and var value ? Math.Log(value / Of(point, measure))
        : Outcome.None<double>(f == 0 ? "there is no yield without fishing" : "the stock crashes at that F"));

    private static double Of(EquilibriumPoint point, StatusMeasure measure) =>
        (measure switch { StatusMeasure.Ssb => point.Ssb, StatusMeasure.Biomass => point.Biomass, _ => point.Yield }).Value;
}
