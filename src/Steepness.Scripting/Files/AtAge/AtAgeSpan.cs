namespace Steepness.Scripting;

/// <summary>Settles the ages of a table whose quantities come from several places, and says where their ages or years differ.</summary>
internal sealed class AtAgeSpan
{
    private readonly IReadOnlyList<AtAgeMean> means;
    private readonly AtAgeReading reading;
    private readonly List<string> warnings = [];

    public AtAgeSpan(IReadOnlyList<AtAgeMean> means, AtAgeReading reading)
    {
        this.means = means;
        this.reading = reading;
        Kept = reading.Ages is var (from, to) ? Chosen(new Stretch(from, to)) : Common();
        Whole = Stretch.Over([.. Kept.Each, .. ByAge.SelectMany(mean => mean.Ages!.Value.Each)]);
        foreach (var mean in means)
        {
            CheckPlaces(mean);
        }

        WarnOfCuts();
        WarnOfYears();
    }

    /// <summary>The table's ages.</summary>
    public Stretch Kept { get; }

    /// <summary>The ages that any quantity has.</summary>
    public Stretch Whole { get; }

    public IEnumerable<string> Warnings => warnings.Distinct();

    private IEnumerable<AtAgeMean> ByAge => means.Where(mean => mean.Ages is not null);

    /// <summary>"age 3" or "ages 3 to 5 and 9".</summary>
    public static string Ages(IReadOnlyCollection<int> ages) => $"{(ages.Count == 1 ? "age" : "ages")} {Words.Runs(ages)}";

    /// <summary>"m and maturity have ages 1 to 6; weight has ages 1 to 9".</summary>
    private static string Contrast(IEnumerable<AtAgeMean> means, Func<AtAgeMean, string> finding)
    {
        static string Name(AtAgeMean mean) => $"{mean.Quantity.Name} ({mean.Series.File})";
        return string.Join("; ", means.GroupBy(finding).Select(alike => $"{alike.Key} for {Words.List(alike.Select(Name))}"));
    }

    private Stretch Chosen(Stretch ages)
    {
        if (ages.From < 0 || ages.From > ages.To || ages.To > Parameters.OldestAge)
        {
            throw new InputException(
                $"{AtAgeReading.AgesOption} is {ages.Typed}; the ages must run upwards, within 0 to {Parameters.OldestAge}.");
        }

        AtAgeMean[] lacking = [.. ByAge.Where(mean => !mean.Ages!.Value.Holds(ages))];
        return lacking.Length == 0 ? ages : throw new InputException(
            $"{AtAgeReading.AgesOption} is {ages.Typed}, " +
            $"but there are only {Contrast(lacking, mean => mean.Ages!.Value.Of("age"))}.");
    }

    private Stretch Common()
    {
        Stretch[] own = [.. ByAge.Select(mean => mean.Ages!.Value).Distinct()];
        if (own.Length == 0)
        {
            throw new InputException(
                $"No quantity differs by age, so the ages are not known. Give them with {AtAgeReading.AgesOption}.");
        }

        if (own.Length == 1)
        {
            return own[0];
        }

        var remedy = Stretch.Shared(own) is { } shared
            ? $"If an age means the same in each, {AtAgeReading.AgesOption} {shared.Typed} keeps those that all have."
            : "They have none in common.";
        throw new InputException(
            $"The ages disagree: there are {Contrast(ByAge, mean => mean.Ages!.Value.Of("age"))}. {remedy}");
    }

    private void CheckPlaces(AtAgeMean mean)
    {
        foreach (var (younger, older) in mean.Places.Zip(mean.Places.Skip(1)))
        {
            var skipped = Math.Max(younger.Years + 1, Kept.From);
            if (skipped < older.Years && skipped <= Kept.To)
            {
                throw older.Refuse($"there is no {older.Noun} for age {skipped}, and the ages must have no gaps.");
            }
        }

        if (mean.Places.FirstOrDefault(place => place.IsPlusGroup) is { } plusGroup)
        {
            var isOverrun = plusGroup.Years < Kept.To || (reading.Ages is null && plusGroup.Years < mean.Ages!.Value.To);
            if (isOverrun)
            {
                throw plusGroup.Refuse("only the oldest age can be a plus group.");
            }

            if (plusGroup.Years == Kept.To && !reading.PlusGroup)
            {
                warnings.Add(
                    $"{mean.Series.File}: The last age is written {Words.Quote(plusGroup.Text)}, " +
                    "but it is not treated as a plus group, as asked.");
            }
        }

        if (mean.Series.StatedAges is { } stated && !stated.Holds(Kept))
        {
            warnings.Add($"{mean.Series.File}: Its value is for {stated.Of("age")}, and was used for {Kept.Of("age")}.");
        }
    }

    private void WarnOfCuts()
    {
        var option = $"{AtAgeReading.AgesOption} {Kept.Typed}";
        if (Whole.From < Kept.From)
        {
            warnings.Add(
                $"{option} leaves out {new Stretch(Whole.From, Kept.From - 1).Of("age")}, " +
                $"so a recruit is a fish of age {Kept.From}, " +
                "and no younger fish is caught or spawns. R0 and the values per recruit are for that age.");
        }

        if (Whole.To > Kept.To)
        {
            var cut = $"{option} leaves out {new Stretch(Kept.To + 1, Whole.To).Of("age")}";
            warnings.Add(reading.PlusGroup
                ? $"{cut}. Age {Kept.To} is the plus group with its own values, which are no mean over the older fish. " +
                    "Where those are heavier, this understates SSB and yield, and tends to overstate FMSY."
                : $"{cut}, and there is no plus group, so every fish dies after age {Kept.To}.");
        }
    }

    private void WarnOfYears()
    {
        AtAgeMean[] byYear = [.. means.Where(mean => mean.Years.Length > 0)];
        if (reading.Period is not null || byYear.DistinctBy(mean => Words.Runs(mean.Years)).Count() < 2)
        {
            return;
        }

        var shared = Stretch.Shared([.. byYear.Select(mean => new Stretch(mean.Series.Years[0], mean.Years[^1]))]);
        var remedy = shared is { } years
            ? $"{reading.PeriodOption} {(years with { From = Math.Max(years.From, years.To - 2) }).Typed} gives all the " +
                "same years."
            : "They have no year in common.";
        warnings.Add(
            "The years disagree, and each quantity has its own last ones: " +
            $"{Contrast(byYear, mean => Words.Runs(mean.Years))}. {remedy}");
    }
}
