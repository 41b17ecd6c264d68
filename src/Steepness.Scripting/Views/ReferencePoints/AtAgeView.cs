namespace Steepness.Scripting;

internal sealed class AtAgeView : ViewOf<AtAgeTable>
{
    /// <summary>The table under the column names that <see cref="AtAgeTables"/> reads, with spawning output as fecundity.</summary>
    public static Table Values(AtAgeTable table)
    {
        Column[] OfSex(string key, string heading) =>
        [
            ($"{key}m", $"{heading}M"),
            ($"{key}weight", $"{heading}Weight"),
            ($"{key}catch_weight", $"{heading}Catch weight"),
            ($"{key}selectivity", $"{heading}Selectivity"),
            ($"{key}discard_selectivity", $"{heading}Discards"),
        ];
        object?[] Cells(AgeClass age) => [age.M, age.Weight, age.CatchWeight, age.Selectivity, age.DiscardSelectivity];
        var cohort = table.Cohort;
        var hasMales = table.Males.Count > 0 || cohort.FemaleShare < 1;
        List<Column> columns = [("age", "Age"), ("fecundity", "Spawning output"), .. OfSex("", "")];
        if (hasMales)
        {
            columns.AddRange(OfSex("male_", "Male: "));
        }

        if (table.TimesSpawningByAge)
        {
            columns.AddRange([("pf", "F before spawning"), ("pm", "M before spawning")]);
        }

        object?[] Row(AgeClass age, int row)
        {
            object?[] males = hasMales ? Cells(cohort.MalesOrFemales[row]) : [];
            object?[] timing = table.TimesSpawningByAge ? [EarlyF(age, cohort), EarlyM(age, cohort)] : [];
            return [table.FirstAge + row, age.Spawning, .. Cells(age), .. males, .. timing];
        }

        return new Table("At age", [.. columns], table.Females.Select(Row));
    }

    /// <summary>When fish spawn, in words that follow "SSB counts females,".</summary>
    public static string Timing(AtAgeTable table)
    {
        var cohort = table.Cohort;
        if (!table.TimesSpawningByAge)
        {
            return cohort.SpawnFraction > 0
                ? $"after {Words.Percent(cohort.SpawnFraction)} of the year's mortality"
                : "at the start of the year";
        }

        string Shares(Func<AgeClass, Cohort, double> share)
        {
            double[] shares = [.. table.Females.Where(age => age.Spawning > 0).Select(age => share(age, cohort))];
            var (least, most) = (Words.Percent(shares.Min()), Words.Percent(shares.Max()));
            return least == most ? least : $"{least} to {most}, by age,";
        }

        return $"after {Shares(EarlyF)} of the year's F and {Shares(EarlyM)} of its M";
    }

    /// <summary>The ages and sexes, in two sentences of which the last is left open.</summary>
    public static string Structure(AtAgeTable table)
    {
        var plusGroup = table.Cohort.PlusGroup ? "the last a plus group" : "with no plus group";
        var sexes = table.Cohort.FemaleShare < 1
            ? $"Recruits are {Words.Percent(table.Cohort.FemaleShare)} female, and SSB counts females"
            : "Every recruit counts towards SSB";
        return $"Ages run from {table.FirstAge} to {table.LastAge}, {plusGroup}. {sexes}";
    }

    protected override View Show(AtAgeTable result)
    {
        var ages = Enumerable.Range(result.FirstAge, result.Females.Count).Select(age => (double)age).ToArray();
        Plot Panel(string title, string unit, Func<AgeClass, double> value, bool males = true)
        {
            var plot = new Plot(title, "Age (years)", unit).FromZero().Line("Females", ages, result.Females.Select(value));
            return males && result.Males.Count > 0 ? plot.Line("Males", ages, result.Males.Select(value)) : plot;
        }

        var spawningUnit = result.CountsEggs ? "Fecundity × maturity" : "Weight × maturity";
        return new View($"At-age table: {result.Name}", $"{Structure(result)}, {Timing(result)}.")
        {
            Tables = [Values(result)],
            Figures = () =>
            [
                new Figure(
                    "",
                    Panel("Weight", result.Stock is null ? "Weight" : "Weight (kg)", age => age.Weight),
                    Panel("Natural mortality", "M (per year)", age => age.M),
                    Panel("Spawning output", spawningUnit, age => age.Spawning, males: false),
                    Panel("Selectivity", "Fishing mortality at F = 1", age => age.TotalSelectivity)),
            ],
            Json = Json.Object(("ages", Values(result))),
        };
    }

    private static double EarlyF(AgeClass age, Cohort cohort) => age.FBeforeSpawning ?? cohort.SpawnFraction;

    private static double EarlyM(AgeClass age, Cohort cohort) => age.MBeforeSpawning ?? cohort.SpawnFraction;
}
