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

    /// <summary>How much of a life history's prior lies outside the range of real stocks; nothing if no draw is viable.</summary>
    public static IEnumerable<string> Note(OutsideTally draws)
    {
        if (draws.Viable > 0)
        {
            var below = Words.Percent((double)draws.Below / draws.Viable);
            var above = Words.Percent((double)draws.Above / draws.Viable);
            yield return $"Of the viable draws, {below} have a replacement below the range of real stocks " +
                $"and {above} above it ({RealityCheck.Range}).";
        }
    }

    public static (string Key, object? Value) Key(OutsideTally draws) => (
        "outside_real_range",
        draws.Viable > 0 ? (double)(draws.Below + draws.Above) / draws.Viable : null);

    /// <summary>Adds its density to a panel whose x axis is steepness.</summary>
    public static Plot WithDensity(Plot plot, Recruitment form) =>
        Under(form) is { } real ? SteepnessPriorView.WithDensity(plot, Name(form), real, dashed: true) : plot;

    /// <summary>The same between two values of steepness, for a panel that shows only part of its range.</summary>
    public static Plot WithDensity(Plot plot, Recruitment form, double from, double to) =>
        Under(form) is { } real ? plot.Curve(Name(form), real.Density, from, to, dashed: true) : plot;

    /// <summary>A life history's prior and the empirical one, as cumulative probabilities of replacement.</summary>
    public static Plot Replacements(SteepnessPrior lifeHistory)
    {
        var shares = MathNet.Numerics.Generate.LinearSpaced(199, 0.005, 0.995);
        var ofRealStocks = shares.Select(BuiltInPriors.Empirical.ReplacementQuantile);
        return new Plot("Against real stocks", "Replacement", "Cumulative probability")
            .LogX()
            .YRange(0, 1)
            .Line("Simulated populations", shares.Select(lifeHistory.ReplacementQuantile), shares)
            .Line(Name(Recruitment.BevertonHolt), ofRealStocks, shares, dashed: true, colour: 2);
    }

    /// <summary>Adds its central 80% as a band, between two values of x, to a panel whose y axis is steepness.</summary>
    public static Plot WithBand(Plot plot, Recruitment form, double from, double to) => Under(form) is { } real
        ? plot.Band($"{Name(form)}, central 80%", [from, to], [real.Q10, real.Q10], [real.Q90, real.Q90])
        : plot;
}
