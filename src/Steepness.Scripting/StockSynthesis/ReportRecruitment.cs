namespace Steepness.Scripting;

/// <summary>One year of the stock-recruit series.</summary>
internal readonly record struct RecruitYear(int Year, double Spawners, double Recruits);

/// <summary>Reads the stock-recruit curve and series.</summary>
internal static class ReportRecruitment
{
    public static AssessedCurve ReadCurve(ReportSections report, ReportParameters parameters, ReportedPoints reported)
    {
        var section = report[SectionName.SpawnRecruit];
        var form = ReadForm(section);
        var ssb = reported.UnfishedSsb;
        var recruits = reported.UnfishedRecruits;
        if (KeepsVirginCurve(report))
        {
            var derived = report[SectionName.DerivedQuantities];
            ssb = ReportAnswers.Positive(derived, "SSB_for_SRR_bench", "SSB_Virgin") ?? throw derived.Lacks("SSB_Virgin");
            recruits = ReportAnswers.Positive(derived, "R0_for_SRR_bench", "Recr_Virgin")
                ?? throw derived.Lacks("Recr_Virgin");
        }

        var shape = AssessedCurve.HasShape(form) ? parameters.StockRecruit(2).Value : 1;
        return new AssessedCurve(form, parameters.StockRecruit(1).Value, shape, ssb, recruits);
    }

    /// <summary>Whether the curve stays that of the first year's biology, when the benchmark's differs.</summary>
    public static bool KeepsVirginCurve(ReportSections report) =>
        report[SectionName.SpawnRecruit].Rows.Exists(row => row.IndexOf("timevary_bio_4SRR") > 0 && row[0] == "1");

    /// <summary>The years in which recruitment was estimated as a main deviation.</summary>
    public static IReadOnlyList<RecruitYear> ReadSeries(ReportSections report)
    {
        var section = report[SectionName.SpawnRecruit];
        var table = section.Table("pred_recr");
        var year = table.Column("Yr", "Year");
        var spawners = table.Column("SpawnBio", "spawn_bio", "SSB");
        var recruits = table.Column("pred_recr");
        var series = new List<RecruitYear>();
        var firstTable = table.Rows.TakeWhile(row => row.IndexOf("pred_recr") < 0);
        foreach (var row in firstTable.Where(row => row.StartsWithNumber && row.IndexOf("Main") > recruits))
        {
            var earliest = series.Count > 0 ? series[^1].Year + 1 : 0;
            series.Add(new RecruitYear(
                row.Integer(year, "the year", earliest, 100_000),
                row.Number(spawners, "spawning output", Bounds.NonNegative),
                row.Number(recruits, "pred_recr", Bounds.NonNegative)));
        }

        return series;
    }

    private static AssessedForm ReadForm(ReportSection section)
    {
        var number = FormNumber(section);
        var name = number switch
        {
            4 => "constant recruitment, which has no steepness",
            5 => "the hockey stick",
            10 => "Beverton-Holt by alpha and beta",
            _ => "unknown",
        };
        return Enum.IsDefined((AssessedForm)number) ? (AssessedForm)number : throw new InputException(
            $"The model uses stock-recruit curve {number} ({name}), which is not modelled. " +
            "The curves that are: 2 (Ricker), 3 and 6 (Beverton-Holt), 7 (survival), 8 (Shepherd) and 9 (Ricker-power).");
    }

    private static int FormNumber(ReportSection section)
    {
        const string name = "the stock-recruit function";
        foreach (var row in section.Rows.Prepend(section.Title))
        {
            var label = row.IndexOf("Function:", "SR_Function:");
            if (label >= 0)
            {
                return row.Integer(label + 1, name, 1, 99);
            }

            if (row.IndexOf("SR_Function") > 0)
            {
                return row.Integer(0, name, 1, 99);
            }
        }

        throw section.Lacks("stock-recruit function");
    }
}
