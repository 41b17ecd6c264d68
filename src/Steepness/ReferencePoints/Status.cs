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
    /// <summary>The share of Fcrash whose equilibrium stands for the crash.</summary>
    public const double ShareOfCrash = 0.75;

    private readonly Outcome<EquilibriumPoint>[] references =
        [equilibrium.Msy(), equilibrium.F01(), equilibrium.Crash().Select(crash => equilibrium.At(ShareOfCrash * crash.F))];

    /// <summary>The log of a quantity at an F over its value at a reference, up to a constant.</summary>
    public Outcome<double> LogRatio(StatusMeasure measure, StatusReference reference, double f) =>
        references[(int)reference].Then(point => LogRatio(measure, point, f));

    private static double Of(EquilibriumPoint point, StatusMeasure measure) => measure switch
    {
        StatusMeasure.Ssb => point.Ssb.Value,
        StatusMeasure.Biomass => point.Biomass.Value,
        _ => point.Yield.Value,
    };

    private Outcome<double> LogRatio(StatusMeasure measure, EquilibriumPoint reference, double f)
    {
        if (measure == StatusMeasure.F)
        {
            return -Math.Log(reference.F);
        }

        var atReference = Of(reference, measure);
        if (atReference <= 0)
        {
            return Outcome.None<double>("the stock crashes at the reference point");
        }

        var atF = Of(equilibrium.At(f), measure);
        if (atF > 0)
        {
            return Math.Log(atF / atReference);
        }

        return Outcome.None<double>(f == 0 ? "there is no yield without fishing" : "the stock crashes at that F");
    }
}
