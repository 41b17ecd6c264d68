namespace Steepness.Scripting;

/// <summary>One quantity at each age: the plain mean over a period of the values that are there.</summary>
internal sealed class AtAgeMean
{
    private const int UsualYears = 3, MostListed = 6;

    private readonly AtAgeValues values;
    private readonly AtAgeReading reading;
    private readonly int?[] rows;
    private readonly HashSet<int?> emptyYears;
    private readonly SortedDictionary<int, int[]> leftOut = [];
    private readonly SortedSet<int> doubtfulZeros = [];
    private readonly SortedSet<double> doubtfulNines = [];
    private readonly List<string> warnings = [];

    public AtAgeMean(AtAgeSeries series, AtAgeQuantity quantity, AtAgeReading reading)
    {
        Series = series;
        Quantity = quantity;
        this.reading = reading;
        warnings.AddRange(AtAgeUnits.Check(series, quantity));
        values = new AtAgeValues(series, quantity);
        Years = ChooseYears();
        rows = Years.Length > 0 ? [.. Years] : [null];
        emptyYears = [.. Years.Where(values.IsEmpty)];

        var inPeriod = rows.ToHashSet();
        var cells = series.Cells.Where(cell => cell.Key.Age is not null && inPeriod.Contains(cell.Key.Year)).ToArray();
        Ages = cells.Length > 0 ? Stretch.Over([.. cells.Select(cell => cell.Key.Age!.Value)]) : null;
        Places = [.. cells.Select(cell => cell.Value.Age).OfType<AgePlace>().OrderBy(place => place.Years)];
    }

    public AtAgeSeries Series { get; }

    public AtAgeQuantity Quantity { get; }

    /// <summary>The years that are averaged; empty where the values are the same in all.</summary>
    public int[] Years { get; }

    /// <summary>The ages that it has in those years; null where it has one value for all.</summary>
    public Stretch? Ages { get; }

    /// <summary>Where the file writes those ages, from the youngest.</summary>
    public IReadOnlyList<AgePlace> Places { get; }

    /// <summary>What was left out or looks wrong. Ask once the values have been read.</summary>
    public IEnumerable<string> Warnings => warnings.Concat(GapWarnings()).Select(warning => $"{Series.File}: {warning}");

    /// <summary>" (mean of 2010 to 2012)", " (2012)" or nothing.</summary>
    public string YearsRead => Years.Length switch
    {
        0 => "",
        1 => $" ({Words.Exact(Years[0])})",
        _ => $" (mean of {Words.Runs(Years)})",
    };

    private string Title => Series.Label is { } label ? Words.Quote(label) : Quantity.Name;

    /// <summary>The value at an age.</summary>
    /// <param name="age">The age.</param>
    /// <param name="kept">All the ages that are read, for advice.</param>
    /// <param name="isNeeded">False where it has no effect, as the catch's weight has none at an age that is not caught.</param>
    /// <exception cref="InputException">It is needed, and there is none.</exception>
    public double At(int age, Stretch kept, bool isNeeded = true)
    {
        var cells = Read(age);
        if (Mean(cells) is { } mean)
        {
            doubtfulNines.UnionWith(cells.Select(cell => cell.Number).Where(values.MayBeCode));
            leftOut[age] = [.. cells.Where(cell => cell.Mark != AtAgeMark.Value).Select(cell => cell.Year).OfType<int>()];
            return mean;
        }

        if (!isNeeded)
        {
            return 0;
        }

        if (cells.All(cell => cell.Mark != AtAgeMark.DoubtfulZero))
        {
            throw RefuseGap(age, kept, cells[0].Mark);
        }

        // The youngest fish may be given no weight, but fish do not shrink to nothing.
        var youngerAges = Ages?.Each.TakeWhile(younger => younger < age) ?? [];
        var followsWeight = Quantity.Kind == AtAgeKind.Mass && youngerAges.Any(younger => TryAt(younger) > 0);
        if (followsWeight && !reading.IsRerun)
        {
            throw RefuseGap(age, kept, AtAgeMark.DoubtfulZero);
        }

        if (followsWeight || Quantity.Kind != AtAgeKind.Mass)
        {
            doubtfulZeros.Add(age);
        }

        return 0;
    }

    /// <summary>The value at any age, or null where there is no sound one.</summary>
    public double? TryAt(int age)
    {
        try
        {
            return Mean(Read(age));
        }
        catch (InputException)
        {
            return null;
        }
    }

    /// <summary>A refusal of the value at an age, by its cell where one cell gives it.</summary>
    public InputException Refuse(int age, string cause) => rows.Length == 1 && Series.At(rows[0], age) is { } cell
        ? cell.Refuse(cause)
        : Series.Refuse($"{Title} at age {age} has no value{(Years.Length > 0 ? $" in {Words.Runs(Years)}" : "")}; {cause}");

    private static double? Mean((int? Year, AtAgeMark Mark, double Number)[] cells)
    {
        double[] numbers = [.. cells.Where(cell => cell.Mark == AtAgeMark.Value).Select(cell => cell.Number)];
        if (numbers.Length == 0)
        {
            return null;
        }

        // Equal values keep their last digit.
        return numbers.All(number => number == numbers[0]) ? numbers[0] : numbers.Average();
    }

    private (int? Year, AtAgeMark Mark, double Number)[] Read(int age)
    {
        var cells = new List<(int?, AtAgeMark, double)>();
        foreach (var year in rows)
        {
            var (mark, number) = emptyYears.Contains(year) ? (AtAgeMark.Blank, 0) : values.At(year, age);
            cells.Add((year, mark, number));
        }

        return [.. cells];
    }

    private int[] ChooseYears()
    {
        var all = Series.Years;
        Stretch? period = reading.Period is var (from, to) ? new Stretch(from, to) : null;
        if (all.Length == 0)
        {
            if (period is { } asked && Series.StatedYears is { } stated && !stated.Holds(asked))
            {
                warnings.Add($"Its values are for {stated}, and were used for {asked}.");
            }

            return [];
        }

        return period is { } chosen ? YearsOf(chosen, all) : LastYears(all);
    }

    private int[] YearsOf(Stretch period, int[] all)
    {
        int[] years = [.. all.Where(period.Holds)];
        if (years.Length == 0 || !Stretch.Over(all).Holds(period))
        {
            throw Series.Refuse($"{reading.PeriodOption} is {period.Typed}, but {Title} has the years {Words.Runs(all)}.");
        }

        int[] absent = [.. period.Each.Except(years)];
        if (absent.Length > 0)
        {
            warnings.Add($"{Title} has no values for {Words.Runs(absent)}, so its mean is of the other years.");
        }

        return years;
    }

    private int[] LastYears(int[] all)
    {
        var last = Array.FindLastIndex(all, year => !values.IsEmpty(year));
        if (last < 0)
        {
            throw Series.Refuse($"{Title} is 0 or missing at every age in every year.");
        }

        if (last < all.Length - 1)
        {
            warnings.Add(
                $"{Title} is 0 or missing throughout {Words.Runs(all[(last + 1)..])}, so its last year is {all[last]}.");
        }

        return [.. all.Take(last + 1).TakeLast(UsualYears)];
    }

    private InputException RefuseGap(int age, Stretch kept, AtAgeMark mark)
    {
        var cause = mark switch
        {
            AtAgeMark.DoubtfulZero => $"a weight of 0 at age {age}, after positive ones, is a missing value.",
            _ when rows.Length > 1 => "blanks, negative numbers and codes such as 999 are missing values.",
            AtAgeMark.Code => $"that is a code for a missing value, and {values.Rule()}",
            _ => "it must be a number.",
        };
        List<string> remedies = ["Fill it in"];
        if (Series.Years.Length > Years.Length)
        {
            remedies.Add($"average other years with {reading.PeriodOption}");
        }

        if (age == kept.From && age < kept.To && Ages is not null)
        {
            remedies.Add($"leave that age out with {AtAgeReading.AgesOption} {(kept with { From = age + 1 }).Typed}");
        }
        else if (age > kept.From)
        {
            remedies.Add($"end the ages before it with {AtAgeReading.AgesOption} {(kept with { To = age - 1 }).Typed}");
        }

        return Refuse(age, $"{cause} {Words.List(remedies, "or")}.");
    }

    private IEnumerable<string> GapWarnings()
    {
        string[] gaps =
        [
            .. leftOut.Where(gap => gap.Value.Length > 0).GroupBy(gap => Words.Runs(gap.Value), gap => gap.Key)
                .Select(ages => $"{AtAgeSpan.Ages([.. ages])} in {ages.Key}"),
        ];
        if (gaps.Length > 0)
        {
            var listed = string.Join("; ", gaps.Take(MostListed)) + (gaps.Length > MostListed ? "; and others" : "");
            yield return $"Zeros and missing values were left out of the mean of {Title}: {listed}.";
        }

        if (doubtfulNines.Count > 0)
        {
            yield return $"In {Title}, {Words.List(doubtfulNines.Select(Words.Exact))} was read as a value, though it is above all the others. " +
                "If it marks a missing one, write NA.";
        }

        if (doubtfulZeros.Count > 0)
        {
            yield return $"{Title} is 0 at {AtAgeSpan.Ages(doubtfulZeros)}, which looks like a missing value, " +
                "and was read as 0. " +
                $"If it is missing, fill it in or leave it out with {AtAgeReading.AgesOption}.";
        }
    }
}
