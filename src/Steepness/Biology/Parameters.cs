using System.Collections.Immutable;

namespace Steepness;

/// <summary>The catalogue of parameters: the top of a stock file, and the index of all its sections.</summary>
internal static class Parameters
{
    public const int OldestAge = 500;

    public static readonly Parameter Format = new(
        "format", "", "version of the file format", Bounds.AtLeast(1), ParameterKind.Integer);

    public static readonly Parameter Name = new("name", "", "name of the stock", kind: ParameterKind.Text);
    public static readonly Parameter Species = new("species", "", "scientific name", kind: ParameterKind.Text);
    public static readonly Parameter Source = new("source", "", "where the values come from", kind: ParameterKind.Text);

    public static readonly Parameter Caution = new(
        "caution", "", "a warning that every result repeats", kind: ParameterKind.Text);

    public static readonly Parameter Assumed = new(
        "assumed", "", "values that the source does not give", kind: ParameterKind.Names);

    public static readonly Parameter Derived = new(
        "derived", "", "values computed from life-history relationships", kind: ParameterKind.Names);

    public static readonly Parameter MinAge = new(
        "min_age", "years", "age of a recruit in reference points", Bounds.Between(0, OldestAge), ParameterKind.Integer)
    {
        Default = _ => 0,
    };

    public static readonly Parameter MaxAge = new(
        "max_age", "years", "oldest age", Bounds.Between(1, OldestAge), ParameterKind.Integer);

    public static readonly Parameter PlusGroup = new(
        "plus_group", "", "whether the oldest age holds all older fish", kind: ParameterKind.Flag);

    public static readonly Parameter MaleFraction = new(
        "male_fraction", "", "share of fish that are male at age 0", Bounds.AtLeast(0).Below(1))
    {
        Default = _ => 0.5,
        DefaultIsAssumed = true,
    };

    public static readonly Parameter Temperature = new(
        "temperature", "°C", "water temperature, for mortality that depends on it", Bounds.Between(-5, 45));

    public static ImmutableArray<Parameter> All => Catalogue.Ordered;

    /// <summary>Finds a parameter whatever its case, or refuses the name and suggests the nearest.</summary>
    public static Parameter Find(string name, string place = "") =>
        Catalogue.ByName.GetValueOrDefault(name.Trim())
        ?? throw new InputException($"{Words.Quote(name)}{place} is not a parameter of a stock.{Hint(name.Trim())}");

    public static Parameter? TryFind(string name) => Catalogue.ByName.GetValueOrDefault(name);

    private static string Hint(string name)
    {
        var key = name[(name.IndexOf('.') + 1)..];

        // A right key under the wrong section, or under none, is as common as a slip of the finger.
        var misplaced = All.Where(p => p.Key.Equals(key, StringComparison.OrdinalIgnoreCase)).Select(p => p.Name);
        var moved = name == key
            ? misplaced.FirstOrDefault()
            : misplaced.MinBy(known => Fastenshtein.Levenshtein.Distance(known, name));
        if ((moved ?? Words.Nearest(name, All.Select(p => p.Name))) is { } nearest)
        {
            return $" Did you mean {nearest}?";
        }

        var inSections = All.Where(p => p.Section.Length > 0);
        var section = inSections.Where(p => name.StartsWith(p.Section + ".", StringComparison.OrdinalIgnoreCase)).ToArray();
        return section.Length > 0
            ? $" [{section[0].Section}] takes {Words.List(section.Select(p => p.Key))}."
            : $" The sections are {Words.List(inSections.Select(p => p.Section).Distinct())}.";
    }

    // A class of its own, so that the sections are ready before it starts, whichever is touched first.
    private static class Catalogue
    {
        public static readonly ImmutableArray<Parameter> Ordered = Collect();

        public static readonly Dictionary<string, Parameter> ByName = new(
            Ordered.Select(p => KeyValuePair.Create(p.Name, p)).Concat(UncertaintyParameters.Synonyms),
            StringComparer.OrdinalIgnoreCase);

        private static ImmutableArray<Parameter> Collect()
        {
            ImmutableArray<Parameter> stock =
            [
                Format, Name, Species, Source, Caution, Assumed, Derived, MinAge, MaxAge, PlusGroup, MaleFraction, Temperature,
                .. GrowthParameters.All, .. MaturityParameters.All, .. MortalityParameters.All, .. MaleParameters.All,
                .. SpawningParameters.All, .. EarlyLifeParameters.All, .. RecruitmentParameters.All, .. FisheryParameters.All,
            ];
            var cvs = stock.Where(p => p.Variation != Variation.Never).Select(UncertaintyParameters.DeclareCv);
            return [.. stock, .. UncertaintyParameters.All, .. cvs];
        }
    }
}
