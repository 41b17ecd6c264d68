namespace Steepness.Scripting;

internal sealed class AtAgeView : ViewOf<AtAgeTable>
{
    /// <summary>The table under the column names that <see cref="AtAgeTables"/> reads, with spawning output as fecundity.</summary>
    public static Table Values(AtAgeTable table)
    {
        Column[] OfSex(string key, string heading) =>
        [
            ($"{key}m", $"{heading}M"), ($"{key}weight", $"{heading}Weight"), ($"{key}catch_weight", $"{heading}Catch weight"),
            ($"{key}selectivity", $"{heading}Selectivity"), ($"{key}discard_selectivity", $"{heading}Discards"),
        ];
        object?[] Cells(AgeClass age) => [age.M, age.Weight, age.CatchWeight, age.Selectivity, age.DiscardSelectivity];
        var (males, twoSexes) = (table.Cohort.MalesOrFemales, table.Males.Count > 0 || table.Cohort.FemaleShare < 1);
        return new Table(
            "At age",
            [("age", "Age"), ("fecundity", "Spawning output"), .. OfSex("", ""), .. twoSexes ? OfSex("male_", "Male: ") : []],
            table.Females.Select((age, row) => (object?[])[table.FirstAge + row, age.Spawning, .. Cells(age), .. twoSexes ? Cells(males[row]) : []]));
    }

    /// <summary>The ages and sexes, in two sentences of which the last is left open.</summary>
    public static string Structure(AtAgeTable table) =>
        $"Ages run from {table.FirstAge} to {table.LastAge}, {(table.Cohort.PlusGroup ? "the last a" : "with no")} plus group. " +
        (table.Cohort.FemaleShare < 1 ? $"Recruits are {Words.Percent(table.Cohort.FemaleShare)} female, and SSB counts females" : "Every recruit counts towards SSB");

    protected override View Show(AtAgeTable result)
    {
        var ages = Enumerable.Range(result.FirstAge, result.Females.Count).Select(age => (double)age).ToArray();
        Plot Panel(string title, string unit, Func<AgeClass, double> value, bool males = true) =>
            new Plot(title, "Age (years)", unit).FromZero().Line("Females", ages, result.Females.Select(value)) is var plot && males && result.Males.Count > 0
                ? plot.Line("Males", ages, result.Males.Select(value))
                : plot;
        return new View($"At-age table: {result.Name}", Structure(result) + ".")
        {
            Tables = [Values(result)],
            Figures = () =>
            [
                new Figure(
                    "",
                    Panel("Weight", result.Stock is null ? "Weight" : "Weight (kg)", age => age.Weight),
                    Panel("Natural mortality", "M (per year)", age => age.M),
                    Panel("Spawning output", result.CountsEggs ? "Fecundity × maturity" : "Weight × maturity", age => age.Spawning, males: false),
                    Panel("Selectivity", "Fishing mortality at F = 1", age => age.TotalSelectivity)),
            ],
            Json = Json.Object(("ages", Values(result))),
        };
    }
}
