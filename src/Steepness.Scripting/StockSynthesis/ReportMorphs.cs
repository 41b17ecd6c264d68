namespace Steepness.Scripting;

/// <summary>Fish of one sex, growth pattern, settlement time and platoon. Numbers are the report's, from 1.</summary>
/// <param name="Number">The morph's number.</param>
/// <param name="Sex">1 for females, or for all the fish of a one-sex model.</param>
/// <param name="Pattern">The growth pattern.</param>
/// <param name="Timing">The settlement time's number; in 3.24, the birth season.</param>
/// <param name="Settlement">When and where its recruits enter.</param>
internal sealed record Morph(int Number, int Sex, int Pattern, int Timing, MorphSettlement Settlement)
{
    public bool IsFemale => Sex == 1;

    public bool IsPlatoonWith(Morph other) => Sex == other.Sex && Pattern == other.Pattern && Timing == other.Timing;
}

/// <summary>When and where a morph's recruits enter.</summary>
/// <param name="Season">The season, from 0.</param>
/// <param name="Age">The age.</param>
/// <param name="Delay">The years from the season's start to settlement.</param>
/// <param name="Shares">Its share of all recruits, in each area.</param>
internal sealed record MorphSettlement(int Season, int Age, double Delay, double[] Shares);

/// <summary>Reads the morphs that receive recruits.</summary>
internal sealed class ReportMorphs(ReportSections report, ModelLayout layout, ReportParameters parameters)
{
    private const int MostMorphs = 1000;

    private readonly ReportTable morphs = report[SectionName.Morphs].Table("Index");

    public IReadOnlyList<Morph> Read()
    {
        var used = new List<Morph>();
        foreach (var (index, row) in morphs.NumberRows.Index())
        {
            morphs.CheckLength(row);
            var number = row.Integer(
                morphs.Column("Index"), "the morph's number", index + 1, Math.Min(index + 1, MostMorphs));
            var sex = row.Integer(morphs.Column("Sex", "Gender"), "the sex", 1, 2);
            var pattern = row.Integer(morphs.Column("GP", "Gpattern"), "the growth pattern", 1, MostMorphs);
            var timing = Timing(row);
            var settlement = report.Version.IsOld
                ? FromVirginNumbers(number, timing)
                : FromDistribution(row, sex, pattern, timing);
            if (settlement is not null && settlement.Shares.Sum() > 0)
            {
                used.Add(new Morph(number, sex, pattern, timing, settlement));
            }
        }

        if (!used.Exists(morph => morph.IsFemale))
        {
            throw report[report.Version.IsOld ? SectionName.Numbers : SectionName.Settlement].Lacks("female recruits");
        }

        var total = used.Sum(morph => morph.Settlement.Shares.Sum());
        return [.. used.Select(morph => morph with { Settlement = Scale(morph.Settlement, 1 / total) })];
    }

    private static MorphSettlement Scale(MorphSettlement settlement, double factor) =>
        settlement with { Shares = [.. settlement.Shares.Select(share => share * factor)] };

    private int Timing(ReportRow row)
    {
        if (report.Version.IsOld)
        {
            return row.Integer(morphs.Column("Bseas", "BirthSeas"), "the birth season", 1, layout.Seasons);
        }

        // The table numbers sex, pattern and timing together, with timing running fastest.
        var bySex = morphs.Column("Sex*GP");
        var byTiming = morphs.Column("Sex*GP*Settle");
        int Combined(ReportRow morph) => morph.Integer(byTiming, "Sex*GP*Settle", 1, MostMorphs);
        var first = morphs.NumberRows.Where(morph => morph[bySex] == row[bySex]).Min(Combined);
        return Combined(row) - first + 1;
    }

    private MorphSettlement? FromVirginNumbers(int morph, int birthSeason)
    {
        var table = report[SectionName.Numbers].Table("Morph");
        var moment = table.Column("Beg/Mid");
        var rows = table.Index(
            table.NumberRows.Where(row => row[moment] == "B"),
            "virgin row",
            ("area", table.Column("Area")),
            ("morph", table.Column("Morph")),
            ("season", table.Column("Seas")));
        if (rows.Find(1, morph, birthSeason) is null)
        {
            return null;
        }

        var shares = new double[layout.Areas];
        for (var area = 0; area < shares.Length; area++)
        {
            shares[area] =
                table.Ages(rows[area + 1, morph, birthSeason], layout.Ages, "the virgin number", Bounds.NonNegative)[0];
        }

        return new MorphSettlement(birthSeason - 1, Age: 0, Delay: 0, shares);
    }

    private MorphSettlement? FromDistribution(ReportRow morph, int sex, int pattern, int timing)
    {
        var table = report[SectionName.Settlement].Table("G_pattern");
        var platoonShare = morph.Number(morphs.Column("Platoon_Dist"), "Platoon_Dist", Bounds.Share);
        var shares = new double[layout.Areas];
        MorphSettlement? settlement = null;
        foreach (var row in table.NumberRows)
        {
            if (row.Integer(table.Column("G_pattern"), "G_pattern", 1, MostMorphs) != pattern
                || row.Integer(table.Column("settle_timing#"), "settle_timing#", 1, MostMorphs) != timing)
            {
                continue;
            }

            var area = row.Integer(table.Column("Area"), "the area", 1, layout.Areas);
            shares[area - 1] = platoonShare * SexShare(table, row, sex, pattern);
            settlement = new MorphSettlement(
                row.Integer(table.Column("Seas"), "the settlement season", 1, layout.Seasons) - 1,
                row.Integer(table.Column("Age"), "the settlement age", 0, layout.Ages - 2),
                row.Number(table.Column("Time_w/in_seas"), "Time_w/in_seas", Bounds.Between(-1, 1)),
                shares);
        }

        return settlement;
    }

    private double SexShare(ReportTable table, ReportRow row, int sex, int pattern)
    {
        var females = row.Number(table.Column("recr_dist_F", "Frac/sex"), "the share of recruits", Bounds.NonNegative);
        if (sex == 1)
        {
            return females;
        }

        var maleColumn = table.FindColumn("recr_dist_M");
        if (maleColumn >= 0)
        {
            return row.Number(maleColumn, "the share of male recruits", Bounds.NonNegative);
        }

        var femaleShare = parameters.FemaleShare(pattern) ?? 0.5;
        return females * (1 - femaleShare) / femaleShare;
    }
}
