namespace Steepness.Scripting;

/// <summary>A morph's life in the benchmark years. Areas and seasons count from 0.</summary>
/// <param name="Morph">The morph.</param>
/// <param name="M">Natural mortality per year, by area, season and age.</param>
/// <param name="Weight">Weight at the start of the year, by age.</param>
/// <param name="Fecundity">Maturity times fecundity, by age; 0 for males.</param>
/// <param name="Movement">
/// The share that moves after a season, by season, source, destination and age; null if none does.
/// </param>
internal sealed record MorphBiology(
    Morph Morph, double[][][] M, double[] Weight, double[] Fecundity, double[][][][]? Movement);

/// <summary>Reads mortality, weight, fecundity and movement, from whichever tables a version has them in.</summary>
internal sealed class ReportBiology
{
    private static readonly Bounds Mortality = Bounds.Between(0, 1000);

    private readonly ReportSections report;
    private readonly ModelLayout layout;
    private readonly ReportParameters parameters;
    private readonly Lazy<(ReportTable Table, RowIndex Rows)> endYear;

    public ReportBiology(
        ReportSections report, ModelLayout layout, ReportParameters parameters, IReadOnlyList<Morph> morphs)
    {
        this.report = report;
        this.layout = layout;
        this.parameters = parameters;
        endYear = new(IndexEndYear);

        var selectivity = report[SectionName.AgeSelectivity].Table("Factor");
        var factor = selectivity.Column("Factor");
        ReportRow[] fecund = [.. selectivity.Rows.Where(row => row[factor] == "Fecund")];
        var fecundity = selectivity.Index(
            fecund, $"Fecund row of {layout.BenchmarkYear}", ("morph", selectivity.Column("Morph")));
        var firstFemale = fecundity[morphs.First(morph => morph.IsFemale).Number];
        SpawningSeason = firstFemale.Integer(selectivity.Column("Seas"), "the spawning season", 1, layout.Seasons) - 1;

        var mortality = MortalityReader(morphs);
        var weight = WeightReader();
        MorphBiology Read(Morph morph) => new(morph, mortality(morph), weight(morph), Fecundity(morph), Movement(morph));
        Morphs = [.. morphs.Select(Read)];

        // A linear fecundity can be below zero in the smallest fish.
        double[] Fecundity(Morph morph) => morph.IsFemale
            ? selectivity.Ages(fecundity[morph.Number], layout.Ages, "Fecund", Bounds.Any)
            : new double[layout.Ages];
    }

    /// <summary>From 0.</summary>
    public int SpawningSeason { get; }

    public IReadOnlyList<MorphBiology> Morphs { get; }

    /// <summary>Whether M is the last year's, since the report has no benchmark average.</summary>
    public bool HasEndYearMortality { get; private set; }

    private static T[] Each<T>(int count, Func<int, T> make) => [.. Enumerable.Range(0, count).Select(make)];

    private Func<Morph, double[][][]> MortalityReader(IReadOnlyList<Morph> morphs)
    {
        if (!report.Version.IsOld && report[SectionName.Mortality].FindTable("Morph") is { } byYear)
        {
            var rows = byYear.Index(
                byYear.NumberRows,
                $"row of {layout.BenchmarkYear}",
                ("area", byYear.Column("Area")),
                ("morph", byYear.Column("Morph")),
                ("season", byYear.Column("Seas")));
            double[] Read(Morph morph, int area, int season)
            {
                // Platoons share their M, and only the middle one is printed.
                var platoons = morphs.Where(other => other.IsPlatoonWith(morph));
                var printed = platoons.FirstOrDefault(other => rows.Find(1, other.Number, 1) is not null) ?? morph;
                return byYear.Ages(rows[area + 1, printed.Number, season + 1], layout.Ages, "M", Mortality);
            }

            return morph => Each(layout.Areas, area => Each(layout.Seasons, season => Read(morph, area, season)));
        }

        return morph =>
        {
            var bySeason = Each(layout.Seasons, season => MortalityInAllAreas(morph, season + 1));
            return Each(layout.Areas, _ => bySeason);
        };
    }

    private double[] MortalityInAllAreas(Morph morph, int season)
    {
        var m = AverageMortality(morph, season);
        if (m is null)
        {
            HasEndYearMortality = true;
            m = Each(layout.Ages, age => AtEndYear(morph, season, age, "M"));
        }

        // The oldest tables print 0 for the last age.
        if (m[^1] == 0 && report.Find(SectionName.Biology) is not null)
        {
            m[^1] = AtEndYear(morph, season, layout.Ages - 1, "M");
        }

        if (m[^1] == 0)
        {
            m[^1] = m[^2];
        }

        return m;
    }

    private double[]? AverageMortality(Morph morph, int season)
    {
        if (report.Version.IsOld || report.Find(SectionName.BenchmarkMortality) is not { } section)
        {
            return null;
        }

        var table = section.Table("Bio_Pattern");
        var rows = table.Index(
            table.NumberRows,
            "row",
            ("pattern", table.Column("Bio_Pattern")),
            ("sex", table.Column("Sex", "Gender")),
            ("settlement", table.Column("Settlement", "BirthSeas")),
            ("season", table.Column("Seas")));

        // Some versions leave rows out of this table when not every morph is used.
        return rows.Find(morph.Pattern, morph.Sex, morph.Timing, season) is { } row
            ? table.Ages(row, layout.Ages, "M", Mortality)
            : null;
    }

    private Func<Morph, double[]> WeightReader()
    {
        var table = report[SectionName.Weight].Table("Morph");
        var rows = table.Index(
            table.NumberRows,
            $"row of {layout.BenchmarkYear}",
            ("morph", table.Column("Morph")),
            ("season", table.Column("Seas")));
        return morph => table.Ages(rows[morph.Number, 1], layout.Ages, "the weight", Bounds.NonNegative);
    }

    private (ReportTable Table, RowIndex Rows) IndexEndYear()
    {
        var table = report[SectionName.Biology].Table("Morph");
        var rows = table.Index(
            table.NumberRows,
            "row",
            ("morph", table.Column("Morph")),
            ("season", table.Column("Seas")),
            ("age", table.Column("int_Age", "Age")));
        return (table, rows);
    }

    private double AtEndYear(Morph morph, int season, int age, string heading)
    {
        var (table, rows) = endYear.Value;
        return rows[morph.Number, season, age].Number(table.Column(heading), heading, Mortality);
    }

    private double[][][][]? Movement(Morph morph)
    {
        if (layout.Areas == 1 || !parameters.HasMovement)
        {
            return null;
        }

        var table = report[SectionName.Movement].Table("Source_area");
        var rows = table.Index(
            table.NumberRows,
            "row",
            ("season", table.Column("Seas")),
            ("pattern", table.Column("GP", "Gpattern")),
            ("source", table.Column("Source_area")),
            ("destination", table.Column("Dest_area")));
        if (rows.IsEmpty)
        {
            throw table.Section.Lacks("rows");
        }

        return Each(
            layout.Seasons,
            season => Each(layout.Areas, source => Destinations(table, rows, season + 1, morph.Pattern, source + 1)));
    }

    /// <summary>Where the fish of one area go, by destination and age.</summary>
    private double[][] Destinations(ReportTable table, RowIndex rows, int season, int pattern, int source)
    {
        var shares = Each(layout.Areas, area => rows.Find(season, pattern, source, area + 1) is { } row
            ? table.Ages(row, layout.Ages, "the share that moves", Bounds.Share)
            : new double[layout.Ages]);
        var stayers = rows.Find(season, pattern, source, source);
        for (var age = 0; age < layout.Ages; age++)
        {
            var total = shares.Sum(destination => destination[age]);
            if (total > 1.001 || (stayers is not null && total < 0.999))
            {
                throw (stayers ?? table.Section.Title).Fault(
                    $"the shares of age {age} that stay in or leave area {source} in season {season} add to " +
                    $"{Words.Number(total)}, not 1.");
            }

            // Taking the stayers as the rest keeps rounding from making or losing fish.
            shares[source - 1][age] = Math.Max(0, shares[source - 1][age] + 1 - total);
        }

        return shares;
    }
}
