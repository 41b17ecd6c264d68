namespace Steepness.Scripting;

/// <summary>F by fleet and season, and where it comes from.</summary>
internal sealed record FleetF(string Source, double[][] F);

/// <summary>
/// The ways in which a benchmark may have shared F among fleets and seasons, for a report that does not say.
/// </summary>
internal static class FishingHistory
{
    private const int LongestRecentRun = 15;
    private const int LatestEnds = 4;

    /// <summary>
    /// Means of F over runs of recent years, over all years, and in the forecast; the likeliest come first.
    /// </summary>
    public static IReadOnlyList<FleetF> Candidates(ReportSections report, ModelLayout layout)
    {
        var section = report[SectionName.Exploitation];
        var byYear = Read(section.Table("Yr", "Year"), layout);
        var runs = new List<(int First, int Last)>();
        for (var last = layout.EndYear; last > layout.EndYear - LatestEnds; last--)
        {
            runs.AddRange(Enumerable.Range(0, LongestRecentRun).Select(earlier => (last - earlier, last)));
        }

        runs.Add((layout.StartYear, layout.EndYear));
        runs.AddRange(byYear.Keys.Where(year => year > layout.EndYear).TakeLast(1).Select(year => (year, year)));
        var candidates = new List<FleetF>();
        foreach (var (first, last) in runs.Distinct().Where(run => run.First >= layout.StartYear))
        {
            var f = Mean(
                [.. byYear.Where(year => year.Key >= first && year.Key <= last).Select(year => year.Value)], layout);
            if (f.Any(fleet => fleet.Sum() > 0))
            {
                candidates.Add(new FleetF(first == last ? $"{first}" : $"{first} to {last}", f));
            }
        }

        return candidates.Count > 0 ? candidates : throw section.Lacks("year with an F above 0");
    }

    private static SortedDictionary<int, double[][]> Read(ReportTable table, ModelLayout layout)
    {
        var byYear = new SortedDictionary<int, double[][]>();
        var yearColumn = table.Column("Yr", "Year");
        var seasonColumn = table.Column("Seas");
        foreach (var row in table.NumberRows)
        {
            var year = row.Integer(yearColumn, "the year", 0, 100_000);
            var season = row.Integer(seasonColumn, "the season", 1, layout.Seasons) - 1;
            if (!byYear.TryGetValue(year, out var f))
            {
                f = Zeros(layout);
                byYear.Add(year, f);
            }

            // Fleets' names need not differ, so their columns are known by coming last. A failed forecast prints nan.
            var firstFleet = row.Count - f.Length;
            for (var fleet = 0; fleet < f.Length; fleet++)
            {
                f[fleet][season] = year > layout.EndYear
                    ? Math.Max(0, row.Optional(firstFleet + fleet) ?? 0)
                    : row.Number(firstFleet + fleet, "F", Bounds.NonNegative);
            }
        }

        return byYear;
    }

    private static double[][] Zeros(ModelLayout layout) => [.. layout.Fleets.Select(_ => new double[layout.Seasons])];

    private static double[][] Mean(double[][][] years, ModelLayout layout)
    {
        var mean = Zeros(layout);
        foreach (var year in years)
        {
            for (var fleet = 0; fleet < mean.Length; fleet++)
            {
                for (var season = 0; season < layout.Seasons; season++)
                {
                    mean[fleet][season] += year[fleet][season] / years.Length;
                }
            }
        }

        return mean;
    }
}
