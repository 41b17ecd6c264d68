namespace Steepness;

/// <summary>Spawners with the recruits that they produced.</summary>
/// <param name="Year">The year of spawning or, in a series with no years, the number of the row.</param>
/// <param name="Spawners">The spawners.</param>
/// <param name="Recruits">Their recruits.</param>
public readonly record struct StockRecruitPair(int Year, double Spawners, double Recruits);

/// <summary>Spawners that a fit could not use.</summary>
/// <param name="Year">The year of spawning or, in a series with no years, the number of the row.</param>
/// <param name="Cause">Why.</param>
public readonly record struct LeftOutYear(int Year, string Cause);

/// <summary>Spawners and recruits by year, in any units.</summary>
public sealed class StockRecruitSeries
{
    internal const int MostRows = 10_000;
    internal const string ZeroSpawners = "spawners are zero", ZeroRecruits = "recruits are zero";
    internal static readonly Bounds Amounts = Bounds.Between(0, 1e30), Years = Bounds.Between(-100_000, 100_000);

    private readonly SortedDictionary<int, Observation> byYear = [];

    /// <summary>A series from its columns. NaN marks a missing value.</summary>
    /// <param name="spawners">Spawning biomass, or spawners.</param>
    /// <param name="recruits">Recruits.</param>
    /// <param name="years">The year of each row, in any order. Without them, each row is the year after the one before.</param>
    /// <param name="name">What results call the series.</param>
    /// <exception cref="InputException">
    /// The lists are empty, too long or of different lengths, a value is out of range, or a year comes twice.
    /// </exception>
    public StockRecruitSeries(
        IEnumerable<double> spawners, IEnumerable<double> recruits, IEnumerable<int>? years = null, string name = "series")
        : this(name, Observations([.. spawners], [.. recruits], years?.ToArray()), years is not null, [])
    {
    }

    internal StockRecruitSeries(string name, IEnumerable<Observation> observations, bool hasYears, IReadOnlyList<string> notes)
    {
        Name = name;
        HasYears = hasYears;
        Notes = notes;
        foreach (var row in observations)
        {
            if (!byYear.TryAdd(row.Year, row))
            {
                var earlier = byYear[row.Year];
                throw new InputException(
                    $"{name}: rows {earlier.Row} and {row.Row} are both for the year {Words.Exact(row.Year)}. " +
                    "A series is of one stock, with one row a year.");
            }

            if (byYear.Count > MostRows)
            {
                throw new InputException($"{name}: it has more than the limit of {Words.Count(MostRows)} rows for a series.");
            }
        }
    }

    /// <summary>What results call the series.</summary>
    public string Name { get; }

    /// <summary>Whether the rows have years.</summary>
    public bool HasYears { get; }

    internal IEnumerable<Observation> Rows => byYear.Values;

    /// <summary>What the reader of its file skipped or guessed.</summary>
    internal IReadOnlyList<string> Notes { get; private set; }

    /// <summary>Which column of its table served as what; null if it came from no table.</summary>
    internal string? ColumnsRead { get; private set; }

    /// <summary>The headings of its columns, which may hold their units.</summary>
    internal (string Spawners, string Recruits) Headings { get; init; } = ("spawners", "recruits");

    /// <summary>The age of the recruits, where the table states it, and the column that does.</summary>
    internal (int Age, string Source)? RecruitAge { get; init; }

    /// <summary>The heading, such as "brood year", which says that each row's recruits are its own spawners' offspring.</summary>
    internal string? YearClassHeading { get; init; }

    /// <summary>What shows that each row's recruits are the run that its spawners came from, and not their offspring; or null.</summary>
    internal string? SignOfRuns { get; init; }

    /// <summary>The years of spawning to use, or null for all.</summary>
    internal (int From, int To)? Period { get; private set; }

    /// <summary>The same series for some years of spawning. At a lag, their recruits may come from later years.</summary>
    /// <param name="from">The first year of spawning.</param>
    /// <param name="to">The last year of spawning.</param>
    /// <exception cref="InputException">The series has no years, or none in the period.</exception>
    public StockRecruitSeries During(int from, int to)
    {
        var period = $"{Words.Exact(from)} to {Words.Exact(to)}";
        if (!HasYears)
        {
            throw new InputException($"{Name}: it has no years, so the period {period} cannot be chosen. Add a column of years.");
        }

        if (from > to)
        {
            throw new InputException($"The period is {period}; the earlier year must come first.");
        }

        int[] years = [.. byYear.Keys.Where(IsInPeriod)];
        if (!years.Any(year => year >= from && year <= to))
        {
            throw new InputException($"{Name}: the period {period} holds none of its years, which are {Words.Runs(years)}.");
        }

        var copy = (StockRecruitSeries)MemberwiseClone();
        var first = Math.Max(from, years[0]);
        var last = Math.Min(to, years[^1]);
        copy.Period = (first, last);
        var kept = $"{Words.Exact(first)} to {Words.Exact(last)}";
        copy.ColumnsRead = $"{ColumnsRead ?? "spawners and recruits as given"}, for spawning in {kept}";
        if (from < years[0] || to > years[^1])
        {
            copy.Notes = [.. Notes, $"{Name}: Of the period {period}, it has only {kept}."];
        }

        return copy;
    }

    /// <summary>The name and the number of rows.</summary>
    public override string ToString() => $"{Name}: {Words.Count(byYear.Keys.Count(IsInPeriod))} rows of spawners and recruits";

    /// <summary>The same series, with what its reader has to say once the whole table is read.</summary>
    internal StockRecruitSeries From(IReadOnlyList<string> notes, string columnsRead)
    {
        var copy = (StockRecruitSeries)MemberwiseClone();
        copy.Notes = notes;
        copy.ColumnsRead = columnsRead;
        return copy;
    }

    internal bool IsInPeriod(int year) => Period is not { } period || (year >= period.From && year <= period.To);

    /// <summary>What a reader must know of the series when it is paired at this lag, beyond its <see cref="Notes"/>.</summary>
    internal IEnumerable<string> WarningsAt(int lag)
    {
        if (lag > 0 && !HasYears)
        {
            yield return "The series has no years, so the lag takes each row to be the year after the one above it.";
        }

        if (YearClassHeading is not null)
        {
            if (lag > 0)
            {
                yield return $"The rows are by year class ({Words.Quote(YearClassHeading)}), " +
                    $"so each row's recruits already belong to its spawners, and a lag of {lag} moves them again. " +
                    "Leave out --lag, unless the recruits are listed by the year they arrive.";
            }

            yield break;
        }

        if (lag == 0 && SignOfRuns is not null)
        {
            yield return $"The recruits seem to be each year's run, since {SignOfRuns}. " +
                "The spawners of that row are part of the run, and not its parents. " +
                "Give the age at return as --lag, or use a brood table where fish return at several ages.";
        }

        // Some tables that state an age are already paired, so the lag is never guessed.
        if (RecruitAge is { } stated && stated.Age != lag)
        {
            var pairing = lag == 0 ? "each is paired with the spawners of its own row" : $"the lag is {lag}";
            yield return $"The recruits are of age {stated.Age}, says {stated.Source}, and {pairing}. " +
                $"Unless the rows are already paired by year class, give a lag of {stated.Age} (--lag {stated.Age}).";
        }
    }

    /// <summary>Joins each year's spawners to the recruits of <paramref name="lag"/> years later. Every year is either paired or left out with a cause.</summary>
    internal (List<StockRecruitPair> Pairs, List<LeftOutYear> LeftOut) Pair(int lag)
    {
        Bounds.Between(0, 100).Check("lag", lag);
        var first = byYear.Keys.First();
        var span = byYear.Keys.Last() - first + 1;
        if (lag > 0 && !HasYears && span > byYear.Count)
        {
            throw new InputException($"{Name}: it has no years and has gaps between its rows, so a lag cannot pair them. Add a column of years.");
        }

        var pairs = new List<StockRecruitPair>();
        var leftOut = new List<LeftOutYear>();
        foreach (var year in HasYears ? Enumerable.Range(first, span).Where(IsInPeriod) : byYear.Keys)
        {
            var row = byYear.GetValueOrDefault(year);
            var later = byYear.GetValueOrDefault(year + lag);
            if (CauseToLeaveOut(row, later) is { } cause)
            {
                leftOut.Add(new(year, cause));
            }
            else
            {
                pairs.Add(new(year, row!.Spawners.Value!.Value, later!.Recruits.Value!.Value));
            }
        }

        return (pairs, leftOut);
    }

    private static string? CauseToLeaveOut(Observation? row, Observation? later) => (row?.Spawners.Value, later?.Recruits.Value) switch
    {
        _ when row is null => "the series has no row for that year",
        _ when row.Spawners.Code is { } code => $"spawners are {Words.Exact(code)}, a code for a missing value",
        _ when later?.Recruits.Code is { } code => $"recruits are {Words.Exact(code)}, a code for a missing value",
        (null, null) => "spawners and recruits are missing",
        (null, _) => "spawners are missing",
        (_, null) => later is null ? "the series has no row for their recruits" : "recruits are missing",
        (0, _) => ZeroSpawners,
        (_, 0) => ZeroRecruits,
        _ => null,
    };

    private static IEnumerable<Observation> Observations(double[] spawners, double[] recruits, int[]? years)
    {
        var count = spawners.Length;
        var areAsMany = recruits.Length == count && (years is null || years.Length == count);
        if (!areAsMany || count == 0)
        {
            var ofYears = years is null ? "" : $", {years.Length} years";
            throw new InputException(
                $"The series has {count} spawners{ofYears} and {recruits.Length} recruits; " +
                "they must be as many, and not none.");
        }

        static Amount Checked(string name, double[] values, int i) =>
            new(double.IsNaN(values[i]) ? null : Amounts.Check($"{name} in row {i + 1}", values[i]));
        int Year(int i) => years is null ? i + 1 : Years.Check($"year in row {i + 1}", years[i]);
        Observation Row(int i) => new(i + 1, Year(i), Checked("spawners", spawners, i), Checked("recruits", recruits, i));
        return Enumerable.Range(0, count).Select(Row);
    }

    /// <summary>Spawners or recruits in one year.</summary>
    /// <param name="Value">The amount, or null where it is missing.</param>
    /// <param name="Code">The number, such as -999, that marks it as missing.</param>
    internal readonly record struct Amount(double? Value, double? Code = null);

    internal sealed record Observation(int Row, int Year, Amount Spawners, Amount Recruits);
}
