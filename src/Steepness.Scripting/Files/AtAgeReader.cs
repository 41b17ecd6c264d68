namespace Steepness.Scripting;

/// <summary>Turns a sheet into an at-age table.</summary>
internal sealed class AtAgeReader(Sheet sheet)
{
    private static readonly ColumnName Age = new("age", "ages", "age class", "age group");
    private static readonly ColumnName Maturity = new("maturity", "mat", "mature", "proportion mature", "prop mature", "pmat", "maturity ogive", "female maturity");
    private static readonly ColumnName Fecundity = new("fecundity", "fec", "fecund", "eggs", "spawning output");
    private static readonly Sexed M = new("m", "natural mortality", "natm", "nat mort", "natmor", "mortality");
    private static readonly Sexed Weight = new("weight", "stock weight", "stock wt", "wt", "mass", "waa", "west", "sw", "mean weight");
    private static readonly Sexed CatchWeight = new("catch_weight", "catch wt", "catch mass", "weca", "cw", "landings weight", "landings wt");
    private static readonly Sexed Selectivity = new("selectivity", "sel", "selex", "selection", "vulnerability", "partial recruitment", "landings selectivity");
    private static readonly Sexed Discards = new("discard_selectivity", "discard sel", "discards selectivity", "discards sel");

    private readonly List<string> warnings = [];

    public static IReadOnlyCollection<ColumnName> Columns { get; } =
    [
        Age, M.Female, Selectivity.Female, Weight.Female, Maturity, Fecundity, CatchWeight.Female, Discards.Female,
        M.Male, Selectivity.Male, Weight.Male, CatchWeight.Male, Discards.Male,
    ];

    public AtAgeTable Read(double spawnFraction, bool plusGroup)
    {
        AtAgeTable.CheckSpawnFraction(spawnFraction);
        var (firstAge, rows) = OrderedRows(plusGroup);
        var (weight, fecundity, maturity) = (sheet.Find(Weight.Female), sheet.Find(Fecundity), sheet.Find(Maturity));
        if (fecundity is null == maturity is null)
        {
            throw sheet.Refuse(fecundity is null
                ? $"there is no column maturity or fecundity. It needs weight with maturity, or else fecundity.{NotUsed()}"
                : "it has both maturity and fecundity, and it is not clear whether the fecundity already counts maturity. " +
                  "Keep maturity for spawning biomass, or keep a fecundity that is multiplied by maturity.");
        }

        var catchWeight = sheet.Find(CatchWeight.Female);
        weight ??= fecundity is null ? sheet.Require(Weight.Female) : catchWeight;
        Layout females = new(sheet.Require(M.Female), weight, catchWeight ?? weight, sheet.Require(Selectivity.Female), sheet.Find(Discards.Female));
        var males = MaleLayout(females);
        WarnOfWeights(females, males);
        warnings.AddRange(AtAgeUnits.Check(sheet, sheet.Require(Age), fecundity, [females.M, males?.M], [maturity, females.Selectivity, females.Discards, males?.Selectivity, males?.Discards]));
        if (maturity is not null && rows.Max(row => Share(row, maturity)) is > 0 and < 0.05 and var mostMature)
        {
            warnings.Add($"At most {Words.Percent(mostMature)} are mature at any age. If {Words.Quote(maturity.Heading)} holds shares from 0 to 1, take the % out of its heading.");
        }

        double Spawning(SheetRow row) => fecundity is not null ? row[fecundity].Number(Bounds.NonNegative) : row[weight!].Number() * Share(row, maturity!);
        var cohort = new Cohort(
            [.. rows.Select(row => Class(row, females, plusGroup && row == rows[^1]) with { Spawning = Spawning(row) })],
            males is null ? [] : [.. rows.Select(row => Class(row, males, plusGroup && row == rows[^1]))],
            males is null ? 1 : 0.5,
            spawnFraction,
            plusGroup);
        if (cohort.PeakSelectivity > 10)
        {
            warnings.Add($"Selectivity peaks at {Words.Number(cohort.PeakSelectivity)}, and F multiplies it as given. If it is in percent, put (%) in its heading.");
        }

        try
        {
            return new AtAgeTable(sheet.Name, firstAge, cohort, fecundity is not null, [.. sheet.Notes, .. warnings.Select(warning => $"{sheet.Name}: {warning}")]);
        }
        catch (InputException refusal)
        {
            throw sheet.Refuse(refusal.Message);
        }
    }

    private static double Share(SheetRow row, SheetColumn column) => InPercent(row, column, Bounds.Share, "or else have % in the heading");

    /// <summary>A heading such as "maturity (%)" puts its bare numbers on a scale of 100.</summary>
    private static double InPercent(SheetRow row, SheetColumn column, Bounds bounds, string unit = "") =>
        column.Unit == "%" && row[column].Text?.EndsWith('%') == false
            ? row[column].Number(bounds with { Upper = 100 * bounds.Upper }) / 100
            : row[column].Number(bounds, unit);

    private static AgeClass Class(SheetRow row, Layout columns, bool isPlusGroup)
    {
        double Mass(SheetColumn? column) => column is null ? 1 : row[column].Number(Bounds.NonNegative);
        var m = row[columns.M].Number(MortalityParameters.Constant.Bounds, "per year");
        return isPlusGroup && m == 0
            ? throw row[columns.M].Refuse(
                "it must be above 0 in the plus group, or those fish would never die. If the last age is not a plus group, say so with --no-plus-group.")
            : new AgeClass(
                m,
                Mass(columns.Weight),
                Mass(columns.CatchWeight),
                0,
                InPercent(row, columns.Selectivity, Bounds.NonNegative),
                columns.Discards is null ? 0 : InPercent(row, columns.Discards, Bounds.NonNegative));
    }

    private (int FirstAge, SheetRow[] Rows) OrderedRows(bool plusGroup)
    {
        var column = sheet.Require(Age);
        var rows = sheet.Rows.Select(row => (Row: row, Class: row[column].Age(Parameters.OldestAge))).OrderBy(row => row.Class.Age).ToArray();
        foreach (var (younger, older) in rows.Zip(rows.Skip(1)))
        {
            var (age, next) = (younger.Class.Age, older.Class.Age);
            if (next != age + 1)
            {
                throw older.Row[column].Refuse(next == age
                    ? $"row {younger.Row.Number} has that age too. Give each age once, with males in male_ columns."
                    : $"there is no row for age {age + 1}, and the ages must have no gaps.");
            }

            if (younger.Class.IsPlusGroup)
            {
                throw younger.Row[column].Refuse("only the oldest age can be a plus group.");
            }
        }

        if (rows[^1].Class.IsPlusGroup && !plusGroup)
        {
            warnings.Add($"The last age is written {Words.Quote(rows[^1].Row[column].Text!)}, but it is not treated as a plus group, as asked.");
        }

        return (rows[0].Class.Age, [.. rows.Select(row => row.Row)]);
    }

    /// <summary>Null without male columns. Males share any column that they lack, and their catch weighs what they do.</summary>
    private Layout? MaleLayout(Layout females)
    {
        var (m, weight, catchWeight) = (sheet.Find(M.Male), sheet.Find(Weight.Male), sheet.Find(CatchWeight.Male));
        var (selectivity, discards) = (sheet.Find(Selectivity.Male), sheet.Find(Discards.Male));
        if (weight is not null && catchWeight is null && females.CatchWeight != females.Weight)
        {
            warnings.Add("There is a catch_weight but no male_catch_weight, so males in the catch weigh their male_weight.");
        }

        return (m ?? weight ?? catchWeight ?? selectivity ?? discards) is null ? null
            : new(
                m ?? females.M,
                weight ?? females.Weight,
                catchWeight ?? weight ?? females.CatchWeight,
                selectivity ?? females.Selectivity,
                discards ?? females.Discards);
    }

    private void WarnOfWeights(Layout females, Layout? males)
    {
        SheetColumn[] weights = [.. new[] { females.Weight, females.CatchWeight, males?.Weight, males?.CatchWeight }.OfType<SheetColumn>()];
        if (weights.Where(column => column.Unit.Length > 0).DistinctBy(column => column.Unit).ToArray() is [var first, var second, ..])
        {
            throw sheet.Refuse($"{Words.Quote(first.Heading)} is in {first.Unit} and {Words.Quote(second.Heading)} is in {second.Unit}. Give every weight in one unit.");
        }

        if (females.Weight is null)
        {
            warnings.Add(males?.CatchWeight is null
                ? "There is no weight, so yield and biomass are numbers of fish."
                : throw sheet.Refuse("it has weights for males and none for females."));
        }
    }

    private string NotUsed()
    {
        _ = Columns.SelectMany(sheet.FindAll).Count();
        return sheet.UnusedColumns.Count > 0 ? $" Columns that were not recognised: {Words.List(sheet.UnusedColumns.Take(10))}." : "";
    }

    /// <summary>The columns of one sex.</summary>
    private sealed record Layout(SheetColumn M, SheetColumn? Weight, SheetColumn? CatchWeight, SheetColumn Selectivity, SheetColumn? Discards);

    /// <summary>A column that each sex may have. Without a sex in its name it is the females'.</summary>
    private sealed class Sexed(string name, params string[] synonyms)
    {
        public ColumnName Female { get; } = new(name, [.. synonyms, .. Of("female", [name, .. synonyms])]);

        public ColumnName Male { get; } = new($"male_{name}", [.. Of("male", [name, .. synonyms]).Skip(1)]);

        private static IEnumerable<string> Of(string sex, string[] names) => names.SelectMany(plain => new[] { $"{sex} {plain}", $"{plain} {sex}", $"{plain} {sex}s" });
    }
}
