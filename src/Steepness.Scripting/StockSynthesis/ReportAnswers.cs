using System.Text.RegularExpressions;

namespace Steepness.Scripting;

/// <summary>Reads Stock Synthesis's own reference points, and how it defines them.</summary>
internal static partial class ReportAnswers
{
    public static ReportedPoints Read(ReportSections report)
    {
        var section = report[SectionName.DerivedQuantities];
        var unfishedSsb = Positive(section, "SSB_unfished", "SPB_unfished");
        var unfishedRecruits = Positive(section, "Recr_unfished");
        if (unfishedSsb is null || unfishedRecruits is null)
        {
            throw new InputException(
                "DERIVED_QUANTITIES has no SSB_unfished and Recr_unfished above 0, so the run made no reference points. " +
                "In forecast.ss, set Benchmarks to 1 and MSY to 2, and run the model again.");
        }

        var basis = report.Find(SectionName.Kobe)?.Rows.FirstOrDefault()?[0];
        return new ReportedPoints(unfishedSsb.Value, unfishedRecruits.Value)
        {
            Msy = Point(section, "MSY"),
            SprTarget = Point(section, "SPR", "SPRtgt"),
            BiomassTarget = Point(section, "Btgt"),

            // The SSB and SPR of these rows are not what their labels say.
            F01 = Point(section, "F01") is { } f01 ? f01 with { Ssb = null, Spr = null } : null,
            MsyBasis = basis?.Replace("MSY_basis:", "", StringComparison.Ordinal).Trim('_'),
        };
    }

    public static double? Positive(ReportSection section, params string[] labels)
    {
        var value = section.Labelled(labels)?.Optional(1);
        return value > 1 / ReportRow.Largest ? value : null;
    }

    /// <summary>The SPR target, where the definition of the SPR ratio names it.</summary>
    public static double? StatedSprTarget(ReportSections report)
    {
        var bases = report[SectionName.DerivedQuantities].Rows.Where(
            row => row[0].EndsWith("basis:", StringComparison.Ordinal));
        var percent = bases.Select(row => SprTargetPattern().Match(row.Text))
            .FirstOrDefault(match => match.Success)?.Groups["percent"].Value;
        return Words.TryParse(percent ?? "", out var value) && value > 0 ? value / 100 : null;
    }

    public static FBasis ReadFBasis(ReportSections report, ModelLayout layout)
    {
        var section = report[SectionName.DerivedQuantities];
        var row = section.Labelled("F_report_basis", "F_std_basis", "F_std_report_basis")
            ?? throw section.Lacks("line F_report_basis");
        var definition = row.Text.Split("with_F=").ElementAtOrDefault(1);

        // With F reporting switched off, the benchmarks still give catch over summary biomass.
        if (definition is null || definition.StartsWith("Exploit(bio)", StringComparison.Ordinal))
        {
            return new FBasis(FMeasure.BiomassShare, layout.SummaryAge, layout.Ages - 1);
        }

        if (definition.StartsWith("Exploit(num)", StringComparison.Ordinal))
        {
            return new FBasis(FMeasure.NumberShare, layout.SummaryAge, layout.Ages - 1);
        }

        if (definition.StartsWith("sum(full_Fs)", StringComparison.Ordinal))
        {
            return new FBasis(FMeasure.SumOfFleets, 0, layout.Ages - 1);
        }

        var match = AgeRangePattern().Match(definition);
        if (!match.Success)
        {
            throw row.Fault(
                $"F is defined as {Words.Quote(definition)}, which is not modelled. In starter.ss, " +
                "set the F reporting units to 1, 2, 3, 4 or 5.");
        }

        var ages = new ReportRow(row.Line, $"{match.Groups["first"]} {match.Groups["last"]}");
        var first = ages.Integer(0, "the first age of F", 0, layout.Ages - 2);

        // Z is measured by the survivors at the next age, and the plus group has none.
        var last = Math.Min(ages.Integer(1, "the last age of F", first, layout.Ages - 1), layout.Ages - 2);
        var isUnweighted = definition.Contains("unweighted", StringComparison.Ordinal);
        return new FBasis(isUnweighted ? FMeasure.MeanOverAges : FMeasure.PooledOverAges, first, last);
    }

    /// <summary>
    /// The rows of one reference point, under today's labels or the old ones; null if it has no F above 0.
    /// </summary>
    private static ReportedPoint? Point(ReportSection section, params string[] suffixes)
    {
        double? Value(params string[] prefixes)
        {
            var row = section.Labelled([.. prefixes.SelectMany(prefix => suffixes.Select(suffix => $"{prefix}_{suffix}"))]);
            return row?.Optional(1);
        }

        var point = new ReportedPoint(
            Value("annF", "Fstd"),
            Value("SPR"),
            Value("SSB", "SPB"),
            Value("Dead_Catch", "TotYield"),
            Value("Ret_Catch", "RetYield"));
        return point.F > 0 || point.DeadCatch > 0 ? point : null;
    }

    [GeneratedRegex(@"SPR_(?<percent>[0-9]{1,2})%|F(?<percent>[0-9]{1,2})%SPR")]
    private static partial Regex SprTargetPattern();

    [GeneratedRegex("^Z-M[^0-9]*(?<first>[0-9]{1,3})[_-]+(?<last>[0-9]{1,3})")]
    private static partial Regex AgeRangePattern();
}
