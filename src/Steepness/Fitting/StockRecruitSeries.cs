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
    public StockRecruitSeries(IEnumerable<double> spawners, IEnumerable<double> recruits, IEnumerable<int>? years = null, string name = "series")
        : this(name, Observations([.. spawners], [.. recruits], years?.ToArray()), years is not null, [])
    {
    }

    internal StockRecruitSeries(string name, IEnumerable<Observation> observations, bool hasYears, IReadOnlyList<string> notes)
    {
        (Name, HasYears, Notes) = (name, hasYears, notes);
        foreach (var row in observations)
        {
            if (!byYear.TryAdd(row.Year, row))
            {
                throw new InputException($"{name}: rows {byYear[row.Year].Row} and {row.Row} are both for the year {Words.Exact(row.Year)}. " +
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
    internal IReadOnlyList<string> Notes { get; }

    /// <summary>Which column of its table served as what; null if it came from no table.</summary>
    internal string? ColumnsRead { get; init; }

    /// <summary>The headings of its columns, which may hold their units.</summary>
    internal (string Spawners, string Recruits) Headings { get; init; } = ("spawners", "recruits");

    /// <summary>The name and the number of rows.</summary>
    public override string ToString() => $"{Name}: {Words.Count(byYear.Count)} rows of spawners and recruits";

    /// <summary>What a reader must know of the series when it is paired at this lag, beyond its <see cref="Notes"/>.</summary>
    internal IEnumerable<string> WarningsAt(int lag)
    {
        if (lag > 0 && !HasYears)
        {
            yield return "The series has no years, so the lag takes each row to be the year after the one above it.";
        }

        var age = System.Text.RegularExpressions.Regex.Match(Headings.Recruits ?? "", @"(?i)age[ _-]?([1-9][0-9]?)\b");
        if (lag == 0 && age.Success)
        {
            yield return $"The recruits are of age {age.Groups[1].Value}, and each is paired with the spawners of its own row. " +
                $"Unless the rows are already paired by year class, give a lag of {age.Groups[1].Value}.";
        }
    }

    /// <summary>Joins each year's spawners to the recruits of <paramref name="lag"/> years later. Every year is either paired or left out with a cause.</summary>
    internal (List<StockRecruitPair> Pairs, List<LeftOutYear> LeftOut) Pair(int lag)
    {
        Bounds.Between(0, 100).Check("lag", lag);
        var (first, span) = (byYear.Keys.First(), byYear.Keys.Last() - byYear.Keys.First() + 1);
        if (lag > 0 && !HasYears && span > byYear.Count)
        {
            throw new InputException($"{Name}: it has no years and has gaps between its rows, so a lag cannot pair them. Add a column of years.");
        }

        var (pairs, leftOut) = (new List<StockRecruitPair>(), new List<LeftOutYear>());
        foreach (var year in HasYears ? Enumerable.Range(first, span) : byYear.Keys)
        {
            var (row, later) = (byYear.GetValueOrDefault(year), byYear.GetValueOrDefault(year + lag));
            var cause = (row?.Spawners, later?.Recruits) switch
            {
                _ when row is null => "the series has no row for that year",
                (null, null) => "spawners and recruits are missing",
                (null, _) => "spawners are missing",
                (_, null) => later is null ? "the series has no row for their recruits" : "recruits are missing",
                (0, _) => ZeroSpawners,
                (_, 0) => ZeroRecruits,
                _ => null,
            };
            if (cause is null)
            {
                pairs.Add(new(year, row!.Spawners!.Value, later!.Recruits!.Value));
            }
            else
            {
                leftOut.Add(new(year, cause));
            }
        }

        return (pairs, leftOut);
    }

    private static IEnumerable<Observation> Observations(double[] spawners, double[] recruits, int[]? years)
    {
        if (spawners.Length != recruits.Length || (years?.Length ?? spawners.Length) != spawners.Length || spawners.Length == 0)
        {
            throw new InputException(
                $"The series has {spawners.Length} spawners{(years is null ? "" : $", {years.Length} years")} and {recruits.Length} recruits; " +
                "they must be as many, and not none.");
        }

        static double? Amount(string name, double[] values, int i) => double.IsNaN(values[i]) ? null : Amounts.Check($"{name} in row {i + 1}", values[i]);
        return spawners.Select((_, i) => new Observation(
            i + 1, years is null ? i + 1 : Years.Check($"year in row {i + 1}", years[i]), Amount("spawners", spawners, i), Amount("recruits", recruits, i)));
    }

    internal sealed record Observation(int Row, int Year, double? Spawners, double? Recruits);
}
