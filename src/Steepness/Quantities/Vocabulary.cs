namespace Steepness;

/// <summary>What a word of a unit measures.</summary>
internal enum Dimension
{
    Length,
    Mass,
    Time,
    Temperature,

    /// <summary>Things that are counted, such as fish or eggs.</summary>
    Count,

    /// <summary>A multiplier, such as thousands.</summary>
    Scale,
    Share,
    Percent,
}

/// <summary>Words beside a quantity's name that make it something else: "SSB (low)" is not the SSB.</summary>
[Flags]
internal enum Meaning
{
    None = 0,
    Year = 1,
    Age = 2,
    Uncertainty = 4,
    Bound = 8,
    Logarithm = 16,
    Deviation = 32,
    Ratio = 64,
    Label = 128,
}

/// <summary>The one list of the words that people write after a number or a heading.</summary>
internal static class Vocabulary
{
    private static readonly Dictionary<string, (Dimension Dimension, string Name)> Measures = Index<(Dimension, string)>(
        ((Dimension.Length, "mm"), "mm millimeter millimetre"),
        ((Dimension.Length, "cm"), "cm centimeter centimetre"),
        ((Dimension.Length, "m"), "m meter metre"),
        ((Dimension.Length, "inches"), "inch inches"),
        ((Dimension.Mass, "mg"), "mg milligram"),
        ((Dimension.Mass, "grams"), "g gr gram gramme"),
        ((Dimension.Mass, "kg"), "kg kilo kilogram"),
        ((Dimension.Mass, "tonnes"), "t mt ton tonne"),
        ((Dimension.Mass, "kt"), "kt kiloton kilotonne"),
        ((Dimension.Mass, "pounds"), "lb pound"),
        ((Dimension.Time, "days"), "d day daily"),
        ((Dimension.Time, "weeks"), "wk week weekly"),
        ((Dimension.Time, "months"), "mo month monthly"),
        ((Dimension.Time, "quarters"), "qtr quarter quarterly"),
        ((Dimension.Time, "seasons"), "season"),
        ((Dimension.Time, "years"), "y yr year yearly annual annum"),
        ((Dimension.Temperature, "°C"), "c celsius"),
        ((Dimension.Temperature, "another scale"), "fahrenheit kelvin"),
        ((Dimension.Count, "fish"), "number fish individual"),
        ((Dimension.Count, "eggs"), "egg"),
        ((Dimension.Count, "batches"), "batch batches"),
        ((Dimension.Scale, "thousands"), "thousand 000 1000 x000 x1000"),
        ((Dimension.Scale, "millions"), "million"),
        ((Dimension.Scale, "billions"), "billion"),
        ((Dimension.Share, "share"), "share prop proportion fraction"),
        ((Dimension.Percent, "%"), "% percent percentage pct"));

    private static readonly Dictionary<string, Meaning> Meanings = Index(
        (Meaning.Year, "yr year yearclass cohort date"),
        (Meaning.Age, "age"),
        (Meaning.Uncertainty, "cv sd se sem std stdev stddev stderr var variance error err sigma precision uncertainty rse"),
        (Meaning.Bound, "low lower lo lwr high higher hi upper upr lcl ucl lci uci ci ub limit bound quantile percentile"),
        (Meaning.Logarithm, "ln log log10 loge logit logarithm logged"),
        (Meaning.Deviation, "dev deviation deviate resid residual anomaly"),
        (Meaning.Ratio, "relative rel ratio depletion"),
        (Meaning.Label, "id code name label"));

    /// <summary>Words that only join others, as in "in thousands of fish" and "1/yr".</summary>
    public static bool IsFiller(string word) => word is "in" or "of" or "per" or "1";

    public static (Dimension Dimension, string Name)? MeasureOf(string word) =>
        Measures.TryGetValue(word, out var measure) || Measures.TryGetValue(Singular(word), out measure) ? measure : null;

    public static Meaning MeaningOf(string word) => Meanings.GetValueOrDefault(word) | Meanings.GetValueOrDefault(Singular(word));

    /// <summary>A word of two letters, such as "ms" or "ts", is no plural.</summary>
    private static string Singular(string word) => word.Length > 2 && word[^1] == 's' ? word[..^1] : word;

    private static Dictionary<string, T> Index<T>(params (T Value, string Words)[] entries) =>
        entries.SelectMany(entry => entry.Words.Split(' '), (entry, word) => KeyValuePair.Create(word, entry.Value)).ToDictionary();
}
