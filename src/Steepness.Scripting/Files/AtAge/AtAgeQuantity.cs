namespace Steepness.Scripting;

/// <summary>What sort of number a quantity is, which decides its range and what a zero means.</summary>
internal enum AtAgeKind
{
    Mortality,
    Mass,
    Maturity,
    Fecundity,
    Selectivity,
    Share,
}

/// <summary>
/// A quantity by age, with the names that ICES, FLR, ASAP, SAM and frasyr give it. The same names serve for a column,
/// a row, a file in a folder and <c>--at-age</c>.
/// </summary>
internal sealed class AtAgeQuantity
{
    public static readonly AtAgeQuantity M = Sexed(
        AtAgeKind.Mortality,
        "m", "natural mortality", "natm", "nat mort", "natmor", "mortality", "nm", "m age", "m at age",
        "natural mortality at age", "自然死亡係数");

    public static readonly AtAgeQuantity Selectivity = Sexed(
        AtAgeKind.Selectivity,
        "selectivity", "sel", "selex", "selection", "vulnerability", "partial recruitment", "landings selectivity",
        "landings sel", "catch sel", "saa", "selx", "sel age", "sel at age", "selectivity at age", "fishery selectivity",
        "fleet sel", "exploitation pattern", "selection pattern", "選択率");

    public static readonly AtAgeQuantity F = Plain(
        AtAgeKind.Selectivity,
        "f", "fishing mortality", "harvest", "faa", "f at age", "f age", "fcurrent", "fc at age", "current f", "fsq",
        "fishing mortality at age", "fay", "fmort", "faa tot", "漁獲係数");

    public static readonly AtAgeQuantity Weight = Sexed(
        AtAgeKind.Mass,
        "weight", "stock weight", "stock wt", "wt", "mass", "waa", "west", "sw", "mean weight", "swt", "wstock",
        "weights", "stock weights", "stock mean weight", "weight at age", "wt at age", "stock waa", "weight in stock",
        "weight at age for biomass calculation", "stock weight at age", "stock weights at age", "weights at age",
        "weight in the stock", "jan1 waa", "waa jan1", "jan1 weight", "体重", "平均体重");

    public static readonly AtAgeQuantity SpawningWeight = Plain(
        AtAgeKind.Mass,
        "spawning_weight", "ssb weight", "ssb wt", "ssb waa", "waa ssb", "spawning wt", "spawn weight", "spawning stock weight");

    public static readonly AtAgeQuantity CatchWeight = Sexed(
        AtAgeKind.Mass,
        "catch_weight", "catch wt", "catch mass", "weca", "cw", "cwt", "wcatch", "catch weights", "catch mean weight",
        "catch waa", "waa catch", "waa catch all", "weight in catch", "weight in the catch",
        "weight at age for catch calculation", "catch weight at age", "catch weights at age");

    public static readonly AtAgeQuantity LandingsWeight = new(
        AtAgeKind.Mass,
        FemaleColumn(["landings_weight", "landings wt", "lw", "wlandings", "weland", "land mean weight"]));

    public static readonly AtAgeQuantity Maturity = Plain(
        AtAgeKind.Maturity,
        "maturity", "mat", "mature", "proportion mature", "prop mature", "pmat", "maturity ogive", "female maturity",
        "maa", "mo", "matprop", "prop mat", "mat age", "mat at age", "maturity at age", "fraction mature",
        "proportion mature at age", "成熟率", "成熟割合");

    public static readonly AtAgeQuantity Fecundity = Plain(
        AtAgeKind.Fecundity, "fecundity", "fec", "fecund", "eggs", "spawning output");

    public static readonly AtAgeQuantity Discards = Sexed(
        AtAgeKind.Selectivity, "discard_selectivity", "discard sel", "discards selectivity", "discards sel");

    public static readonly AtAgeQuantity Landed = Plain(
        AtAgeKind.Share, "landed", "lf", "land frac", "landing fraction", "landed fraction", "proportion landed");

    public static readonly AtAgeQuantity FBeforeSpawning = Plain(
        AtAgeKind.Share,
        "pf", "harvest spwn", "prop f", "f prop", "f spwn", "f before spawning", "prop of f before spawning",
        "prop f before spawning", "proportion of f before spawning", "prop of f bef spaw");

    public static readonly AtAgeQuantity MBeforeSpawning = Plain(
        AtAgeKind.Share,
        "pm", "m spwn", "prop m", "m prop", "m before spawning", "prop of m before spawning",
        "prop m before spawning", "proportion of m before spawning", "prop of m bef spaw");

    public static readonly AtAgeQuantity SpawnFraction = Plain(
        AtAgeKind.Share, "spawn_fraction", "spwn", "spawn time", "fracyr spawn", "fracyr ssb", "frac yr spawn");

    private AtAgeQuantity(AtAgeKind kind, ColumnName column)
    {
        Kind = kind;
        Column = column;
    }

    public static IReadOnlyList<AtAgeQuantity> All { get; } =
    [
        M, Selectivity, Weight, Maturity, Fecundity, CatchWeight, FBeforeSpawning, MBeforeSpawning, F,
        SpawningWeight, LandingsWeight, Discards, Landed, SpawnFraction,
        M.Male!, Selectivity.Male!, Weight.Male!, CatchWeight.Male!, Discards.Male!,
    ];

    public AtAgeKind Kind { get; }

    public ColumnName Column { get; }

    public string Name => Column.Name;

    /// <summary>The males' quantity, where they may have their own. Without a sex in its name it is the females'.</summary>
    public AtAgeQuantity? Male { get; private init; }

    public Bounds Bounds => Kind switch
    {
        AtAgeKind.Mortality => MortalityParameters.Constant.Bounds,
        AtAgeKind.Maturity or AtAgeKind.Share => Bounds.Share,
        _ => Bounds.NonNegative,
    };

    public bool MayBePercent => Kind is AtAgeKind.Maturity or AtAgeKind.Share or AtAgeKind.Selectivity;

    /// <summary>The quantity that a heading names, if any. The longest name wins, so "M prop" is not M.</summary>
    public static AtAgeQuantity? Headed(Heading heading)
    {
        AtAgeQuantity[] named = [.. All.Where(quantity => quantity.Column.UnitIn(heading) is not null)];
        if (named.Contains(M) && named.Contains(Maturity))
        {
            // "M at age" and "mat.age" have the same letters, and only their first words tell them apart.
            var firstWord = string.Concat(heading.Text.SkipWhile(letter => !char.IsLetter(letter)).TakeWhile(char.IsLetter));
            return firstWord.ToLowerInvariant() switch
            {
                "m" => M,
                "mat" => Maturity,
                _ => null,
            };
        }

        return named.MinBy(quantity => quantity.Column.UnitIn(heading)!.Length);
    }

    /// <summary>The quantity that the user typed.</summary>
    /// <exception cref="InputException">There is none of that name.</exception>
    public static AtAgeQuantity Named(string typed)
    {
        var column = ChosenColumns.Meant(typed, [.. All.Select(quantity => quantity.Column)]);
        string[] names = [.. All.Select(quantity => quantity.Name)];
        return All.FirstOrDefault(quantity => quantity.Column == column) ?? throw new InputException(
            $"In {AtAgeReading.FilesOption}, {Words.Quote(typed)} is no quantity.{Words.Suggestion(typed, names)} " +
            $"The quantity comes first and the file second; the quantities are {Words.List(names)}.");
    }

    /// <summary>Whether one may well stand in for the other, as stock weights do for catch weights.</summary>
    public bool IsLike(AtAgeQuantity other) => this == other || (Kind == other.Kind && Kind != AtAgeKind.Share);

    private static AtAgeQuantity Plain(AtAgeKind kind, params string[] names) => new(kind, new ColumnName(names[0], names[1..]));

    private static AtAgeQuantity Sexed(AtAgeKind kind, params string[] names)
    {
        var males = new ColumnName($"male_{names[0]}", [.. OfSex("male", names).Skip(1)]);
        return new AtAgeQuantity(kind, FemaleColumn(names)) { Male = new AtAgeQuantity(kind, males) };
    }

    private static ColumnName FemaleColumn(string[] names) => new(names[0], [.. names[1..], .. OfSex("female", names)]);

    private static IEnumerable<string> OfSex(string sex, string[] names) =>
        names.SelectMany(name => new[] { $"{sex} {name}", $"{name} {sex}", $"{name} {sex}s" });
}
