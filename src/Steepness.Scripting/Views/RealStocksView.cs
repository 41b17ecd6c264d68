namespace Steepness.Scripting;

/// <summary>Shows the empirical prior beside whatever a life history says of steepness.</summary>
internal static class RealStocksView
{
    /// <summary>Its name in a legend. It was fitted under Beverton-Holt, so under another form the name says what was carried over.</summary>
    public static string Name(Recruitment form) =>
        form == Recruitment.BevertonHolt ? "Real stocks (empirical prior)" : "Real stocks (empirical prior, at equal replacement)";

    /// <summary>The replacements of real stocks as steepness under a form; null for a user's own form, which may not reach them.</summary>
    public static SteepnessPrior? Under(Recruitment form)
    {
        var empirical = BuiltInPriors.Empirical;
        if (form == Recruitment.BevertonHolt)
        {
            return empirical;
        }

        return Recruitment.Names.Contains(form.Name) ? new SteepnessPrior(empirical.Origin, empirical.Law, form) : null;
    }

    /// <summary>Adds its density to a panel whose x axis is steepness.</summary>
    public static Plot WithDensity(Plot plot, Recruitment form) =>
        Under(form) is { } real ? SteepnessPriorView.WithDensity(plot, Name(form), real, dashed: true) : plot;

    /// <summary>Adds its central 80% as a band, between two values of x, to a panel whose y axis is steepness.</summary>
    public static Plot WithBand(Plot plot, Recruitment form, double from, double to) =>
        Under(form) is { } real ? plot.Band($"{Name(form)}, central 80%", [from, to], [real.Q10, real.Q10], [real.Q90, real.Q90]) : plot;
}
