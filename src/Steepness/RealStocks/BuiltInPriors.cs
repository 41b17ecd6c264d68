namespace Steepness;

/// <summary>
/// Priors for Beverton-Holt steepness from real stocks. Each one's notes say where it applies, and credit its data.
/// </summary>
public static class BuiltInPriors
{
    internal const string EmpiricalName = "empirical", MyersName = "myers", RockfishName = "rockfish";

    /// <summary>From the simulations of the ICES stocks in MetaCalibrationTests.</summary>
    internal const string SeriesBias =
        "Series that seldom reach low biomass pull the prior down. In simulations with the spawners of the ICES " +
        "stocks, the median of ln(replacement − 1) was 0.4 too low (a steepness of 0.77 for 0.83), and the 80% " +
        "interval held 71% of new stocks.";

    /// <summary>The names that <see cref="Named"/> and the commands take.</summary>
    public static IReadOnlyList<string> Names { get; } = [EmpiricalName, MyersName, RockfishName];

    /// <summary>
    /// This library's meta-analysis of 81 stocks of 26 species that ICES assesses. It suits exploited bony fish.
    /// </summary>
    public static SteepnessPrior Empirical { get; } = Make(
        EmpiricalName,
        "81 ICES stocks",
        StoredLaw(StoredPriors.EmpiricalDensity),
        "It applies to exploited bony fish like the 81 stocks of 26 species behind it, all of the North Atlantic " +
        "and its seas. It has not been tested on tropical fish, tunas or invertebrates, and most sharks and rays " +
        "have too few young to reach it.",
        "The series are the outputs of assessments, not observations, and only 27 of the 81 rule out a steepness of " +
        "1. With each species held out, its log score over a flat prior is 0.16 ± 0.11 a stock. " + SeriesBias,
        "Data: ICES stock assessments, as compiled in laurieKell/icesdata. If your stock is among them, its series " +
        "is already in this prior.");

    /// <summary>
    /// A normal distribution of ln(replacement − 1) over the 57 species of Myers, Bowen and Barrowman (1999).
    /// </summary>
    public static SteepnessPrior Myers { get; } = Make(
        MyersName,
        "the 57 species of Myers et al. (1999)",
        new NormalLaw(StoredPriors.MyersMean, StoredPriors.MyersSd),
        "It applies to exploited bony fish of seas and fresh water, salmon and tunas among them. It counts each " +
        "species once, and takes each estimate as exact.",
        "We believe that the estimates are slopes of Ricker curves, which are lower than Beverton-Holt's for the " +
        "same data, so it probably understates Beverton-Holt steepness.",
        "Data: Table 1 of Myers, Bowen and Barrowman (1999), Can. J. Fish. Aquat. Sci. 56: 2404-2419, as " +
        "transcribed in fishnets/fishnets. We have not checked it against the paper.");

    /// <summary>
    /// This library's meta-analysis of the 12 likelihood profiles behind Thorson and Dorn's 2017 prior for US West Coast
    /// rockfish.
    /// </summary>
    public static SteepnessPrior Rockfish { get; } = Make(
        RockfishName,
        "12 assessments of US West Coast rockfish",
        StoredLaw(StoredPriors.RockfishDensity),
        "It applies to rockfish (Sebastes) of the US West Coast. Thorson and Dorn's published prior of 2017, from " +
        "the same profiles, has a mean of 0.718 and a standard deviation of 0.158.",
        "Its width owes much to the thorson-dorn hyperprior: with a uniform one, the standard deviation is 0.23. " +
        "With each stock held out, it does no better than a flat prior (log score -0.14 ± 0.14 a stock).",
        "Data: likelihood profiles compiled by Thorson, Dorn and Hamel, in James-Thorson-NOAA/SebastesSteepness. If " +
        "your stock is among them, its data are already in this prior.");

    /// <summary>The stocks behind <see cref="Empirical"/>, each with its own and its shrunken estimate.</summary>
    public static IReadOnlyList<PooledStock> EmpiricalStocks => StoredPriors.EmpiricalStocks;

    /// <summary>The range of replacement in real stocks: the central 95% of <see cref="Empirical"/>.</summary>
    public static (double Lower, double Upper) RealReplacement { get; } =
        (Empirical.ReplacementQuantile(0.025), Empirical.ReplacementQuantile(0.975));

    /// <summary>A built-in prior by its name.</summary>
    /// <exception cref="InputException">There is none of that name.</exception>
    public static SteepnessPrior Named(string name) => Words.Choose("The built-in prior", name, Names) switch
    {
        EmpiricalName => Empirical,
        MyersName => Myers,
        _ => Rockfish,
    };

    private static GridLaw StoredLaw(double[] density) =>
        new([.. density.Select((_, point) => StoredPriors.FirstY + (point * StoredPriors.Step))], density);

    private static SteepnessPrior Make(string name, string title, ISurplusLaw law, params string[] notes) =>
        new(new PriorOrigin(name, title) { Notes = notes, Provenance = new Provenance(null, ("source", name)) }, law);
}
