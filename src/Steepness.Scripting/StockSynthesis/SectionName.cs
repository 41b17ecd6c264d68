using System.Text;

namespace Steepness.Scripting;

/// <summary>The title of a section of Report.sso.</summary>
/// <param name="Title">The first word of its first line.</param>
/// <param name="Table">The number by which starter.ss asks for it; 0 for a section that is only skipped.</param>
/// <param name="IsPrefix">Whether some versions run more text onto the word.</param>
internal sealed record SectionName(string Title, int Table = 0, bool IsPrefix = false)
{
    public static readonly SectionName Definitions = new("DEFINITIONS", 1);
    public static readonly SectionName Parameters = new("PARAMETERS", 5);
    public static readonly SectionName DerivedQuantities = new("DERIVED_QUANTITIES", 6);
    public static readonly SectionName Settlement = new("RECRUITMENT_DIST_Bmark", 10);
    public static readonly SectionName Morphs = new("MORPH_INDEXING", 11);
    public static readonly SectionName Movement = new("MOVEMENT", 13);
    public static readonly SectionName Exploitation = new("EXPLOITATION", 14);
    public static readonly SectionName TimeSeries = new("TIME_SERIES", 16);
    public static readonly SectionName Kobe = new("Kobe_Plot", 18);
    public static readonly SectionName SpawnRecruit = new("SPAWN_RECRUIT", 19);
    public static readonly SectionName AgeSelectivity = new("AGE_SELEX", 32);
    public static readonly SectionName Numbers = new("NUMBERS_AT_AGE", 35);
    public static readonly SectionName Mortality = new("Natural_Mortality", 43);
    public static readonly SectionName BenchmarkMortality = new("Natural_Mortality_Bmark", 43);
    public static readonly SectionName Biology = new("Biology_at_age", 47, IsPrefix: true);
    public static readonly SectionName Weight = new("MEAN_BODY_WT(Begin)", 48, IsPrefix: true);
    public static readonly SectionName Profile = new("SPR/YPR_Profile", 54);
    public static readonly SectionName DynamicBzero = new("Dynamic_Bzero", 59);

    /// <summary>Any section that is not read.</summary>
    public static readonly SectionName Other = new("");

    /// <summary>What every report must have, from 3.30 on.</summary>
    public static readonly SectionName[] Required =
    [
        Definitions, Parameters, DerivedQuantities, Settlement, Morphs,
        TimeSeries, SpawnRecruit, AgeSelectivity, Mortality, Weight,
    ];

    /// <summary>The sections that Stock Synthesis writes last, by which a report is known to be whole.</summary>
    public static readonly SectionName[] Closing = [Profile, DynamicBzero];

    // From 3.30.16 a title is followed by "report:N". Before that, these are the titles that can end a section that is
    // read.
    private static readonly string[] OtherTitles =
    [
        "LIKELIHOOD", "CATCH", "BIOLOGY", "INDEX_1", "INDEX_2", "INDEX_3", "SIZEFREQ_TRANSLATION", "ENVIRONMENTAL_DATA",
        "TAG_Recapture", "BIOMASS_AT_AGE", "NUMBERS_AT_LENGTH", "BIOMASS_AT_LENGTH", "CATCH_AT_AGE", "F_AT_AGE",
        "Growth_Parameters", "Age_Specific_K", "Seas_Effects", "MEAN_SIZE_TIMESERIES", "AGE_LENGTH_KEY", "SELEX_database",
    ];

    private static readonly string[] OtherPrefixes =
    [
        "MGparm_By_Year", "selparm(", "RECRUITMENT_DIST", "SPR_series", "SPAWN_RECR_CURVE", "Full_Spawn_Recr",
        "Natural_Mortality_", "NUMBERS_AT_AGE_", "Predator",
    ];

    private static readonly SectionName[][] ByFirstLetter = Index(
    [
        .. Required, .. Closing, Movement, Exploitation, Kobe, Numbers, BenchmarkMortality, Biology,
        .. OtherTitles.Select(title => new SectionName(title)),
        .. OtherPrefixes.Select(title => new SectionName(title, IsPrefix: true)),
    ]);

    /// <summary>The section that a line opens, if it opens one.</summary>
    public static SectionName? OpenedBy(ReadOnlySpan<byte> line)
    {
        if (!char.IsAsciiLetter((char)line[0]))
        {
            return null;
        }

        var word = ByteWords.At(line, 0);
        foreach (var name in ByFirstLetter[Letter((char)line[0])])
        {
            var compared = name.IsPrefix && word.Length > name.Title.Length ? word[..name.Title.Length] : word;
            if (Ascii.EqualsIgnoreCase(compared, name.Title))
            {
                return name.Table > 0 ? name : Other;
            }
        }

        return ByteWords.At(line, 1).StartsWith("report:"u8) ? Other : null;
    }

    /// <summary>How to have Stock Synthesis write some sections.</summary>
    public static string HowToWrite(IEnumerable<SectionName> names)
    {
        string[] tables = [.. names.Select(name => name.Table).Distinct().Order().Select(table => Words.Exact(table))];
        return "in starter.ss, set the detailed output to 1, or to 3 (custom) with " +
            $"{(tables.Length == 1 ? "table" : "tables")} {Words.List(tables)} in its list, and run the model again.";
    }

    public override string ToString() => Title;

    private static int Letter(char first) => char.ToUpperInvariant(first) - 'A';

    private static SectionName[][] Index(SectionName[] names) =>
        [.. Enumerable.Range(0, 26).Select(letter => names.Where(name => Letter(name.Title[0]) == letter).ToArray())];
}
