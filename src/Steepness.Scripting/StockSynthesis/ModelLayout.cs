using System.Text.RegularExpressions;

namespace Steepness.Scripting;

/// <summary>A fleet that catches fish.</summary>
/// <param name="Number">Its number in the report.</param>
/// <param name="Name">Its name.</param>
/// <param name="Area">Its area, from 0.</param>
/// <param name="IsBycatch">Whether it may keep a fixed F, and be left out of the yield.</param>
internal sealed record ReportFleet(int Number, string Name, int Area, bool IsBycatch);

/// <summary>The years, seasons, areas, ages and fleets of a model, from DEFINITIONS and TIME_SERIES.</summary>
internal sealed partial class ModelLayout
{
    private const int MostSeasons = 60;
    private const int MostAreas = 100;
    private const int LastYear = 100_000;
    private const int BycatchType = 2;

    public ModelLayout(ReportSections report)
    {
        var definitions = report[SectionName.Definitions];
        SeasonLengths = ReadSeasons(definitions);
        SpawningTime = ReadSpawningTime(definitions, report.Version);
        Ages = report[SectionName.AgeSelectivity].Table("Factor").AgeCount;

        var series = report[SectionName.TimeSeries];
        var table = series.Table("Era");
        if (table.Rows.Count == 0)
        {
            throw series.Lacks("row of the era TIME");
        }

        var year = table.Column("Yr", "Year");
        var area = table.Column("Area");
        StartYear = table.Rows[0].Integer(year, "the start year", -LastYear, LastYear);
        EndYear = table.Rows[^1].Integer(year, "the end year", StartYear, LastYear);
        Areas = table.Rows.Max(row => row.Integer(area, "the area", 1, MostAreas));
        SummaryAge = ReadSummaryAge(series.Title);
        IsPope = ReadIsPope(series.Title);
        Fleets = ReadFleets(definitions, report.Version);
        if (Fleets.Count == 0)
        {
            throw new InputException("The model has no fleet that catches fish, so it has no reference points.");
        }
    }

    /// <summary>In years.</summary>
    public double[] SeasonLengths { get; }

    public int Seasons => SeasonLengths.Length;

    /// <summary>What multiplies Z, per year, in the spawning season; null where the version does not print it.</summary>
    public double? SpawningTime { get; }

    /// <summary>The number of ages, which start at 0.</summary>
    public int Ages { get; }

    public int Areas { get; }

    public int StartYear { get; }

    public int EndYear { get; }

    public int BenchmarkYear => StartYear - LineFilter.BenchmarkOffset;

    public int SummaryAge { get; }

    /// <summary>Whether F is a fraction removed at mid-season.</summary>
    public bool IsPope { get; }

    public IReadOnlyList<ReportFleet> Fleets { get; }

    private static double[] ReadSeasons(ReportSection definitions)
    {
        var count = definitions.Require("N_seasons").Integer(1, "N_seasons", 1, MostSeasons);
        var row = definitions.Require("Season_Durations");

        // A model whose "years" are quarters has one season that is shorter than a year.
        var lengths = Bounds.Above(0).AtMost(1);
        return [.. Enumerable.Range(1, count).Select(season => row.Number(season, $"the length of season {season}", lengths))];
    }

    private static double? ReadSpawningTime(ReportSection definitions, ReportVersion version)
    {
        if (definitions.Labelled("Spawn_timing_in_season", "spawntiming") is { } row)
        {
            // Spawning at a season's start can be printed as a rounding error below zero.
            return Math.Max(0, row.Number(row.Count - 1, "the spawning time", Bounds.Between(-1e-6, 1.001)));
        }

        return version.IsOld ? 0 : null;
    }

    private static bool ReadIsPope(ReportRow title)
    {
        var isPope = title.Text.Contains("Pope", StringComparison.OrdinalIgnoreCase);
        if (!isPope && !title.Text.Contains("Continuous", StringComparison.OrdinalIgnoreCase))
        {
            throw title.Fault("the title of TIME_SERIES names neither Continuous_F nor Pope's_approx.");
        }

        return isPope;
    }

    [GeneratedRegex(@"BioSmry_age:_?\s*([0-9]{1,3})\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex SummaryAgePattern();

    private int ReadSummaryAge(ReportRow title)
    {
        var age = SummaryAgePattern().Match(title.Text).Groups[1].Value;
        return new ReportRow(title.Line, age).Integer(0, "BioSmry_age", 0, Ages - 1);
    }

    private List<ReportFleet> ReadFleets(ReportSection definitions, ReportVersion version)
    {
        if (version.IsOld)
        {
            return ReadFleetLists(definitions);
        }

        if (definitions.Rows.Exists(row => row[0] == "Fleet" && row.IndexOf("fleet_type") > 0))
        {
            var table = definitions.Table("catch_units");
            var rows = table.Rows.TakeWhile(row => row.StartsWithNumber);
            return Catching(rows, table.Column("fleet_type"), table.Column("area"), row => row[table.Column("fleet_name")]);
        }

        // Early 3.30 has no headings: type, timing and area come first, and the name last.
        var unheaded = definitions.Rows.Where(row => row.Text.Contains("# Fleet:", StringComparison.Ordinal)).ToList();
        return unheaded.Count > 0
            ? Catching(unheaded, 0, 2, row => row[row.Count - 1])
            : throw definitions.Lacks("table of fleets");
    }

    private List<ReportFleet> Catching(
        IEnumerable<ReportRow> rows, int typeColumn, int areaColumn, Func<ReportRow, string> name)
    {
        var fleets = new List<ReportFleet>();
        foreach (var (index, row) in rows.Index())
        {
            var type = row.Integer(typeColumn, "the fleet's type", 1, 4);
            if (type <= BycatchType)
            {
                var area = row.Integer(areaColumn, "the fleet's area", 1, Areas);
                fleets.Add(new ReportFleet(index + 1, name(row), area - 1, type == BycatchType));
            }
        }

        return fleets;
    }

    /// <summary>
    /// 3.24 gives a line to each property. The fishing fleets come first, and only they have units of catch.
    /// </summary>
    private List<ReportFleet> ReadFleetLists(ReportSection definitions)
    {
        var names = definitions.Require("fleet_names");
        var areas = definitions.Require("fleet_area");
        var units = definitions.Rows.Find(row => row[0].StartsWith("Catch_units", StringComparison.OrdinalIgnoreCase))
            ?? throw definitions.Lacks("line Catch_units");
        var fleets = new List<ReportFleet>();
        for (var number = 1; number < units.Count; number++)
        {
            var area = areas.Integer(number, "the fleet's area", 1, Areas);
            fleets.Add(new ReportFleet(number, names[number], area - 1, IsBycatch: false));
        }

        return fleets;
    }
}
