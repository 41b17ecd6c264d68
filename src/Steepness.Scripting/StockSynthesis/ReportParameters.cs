namespace Steepness.Scripting;

/// <summary>The few parameters that an audit needs, and the features that only their labels reveal.</summary>
internal sealed class ReportParameters
{
    private readonly ReportTable table;
    private readonly int label;
    private readonly bool noneEstimated;

    public ReportParameters(ReportSections report)
    {
        var section = report[SectionName.Parameters];
        table = section.Table("Label");
        label = table.Column("Label");
        noneEstimated = section.Labelled("Active_count")?.Optional(1) == 0;
    }

    public bool HasHermaphrodites => Starting("Herm").Any();

    public bool HasPredators => Starting("M2_").Any();

    public bool HasMovement => Starting("MoveParm").Any();

    /// <summary>The parameters of natural mortality, without their yearly deviations.</summary>
    public IReadOnlyList<AssessedParameter> Mortality =>
        [.. Starting("NatM").Where(row => !row[label].Contains("_DEV", StringComparison.OrdinalIgnoreCase)).Select(Read)];

    /// <summary>
    /// One of the stock-recruit parameters, counted from 0: ln R0, steepness, and the shape where the curve has one.
    /// </summary>
    public AssessedParameter StockRecruit(int index)
    {
        var row = Starting("SR_").ElementAtOrDefault(index)
            ?? throw table.Section.Lacks($"stock-recruit parameter {index + 1}");
        string[] later = ["SR_sigmaR", "SR_regime", "SR_envlink", "SR_autocorr", "SR_R1_offset"];
        if (later.Contains(row[label], StringComparer.OrdinalIgnoreCase))
        {
            throw table.Section.Lacks($"stock-recruit parameter {index + 1} before {row[label]}");
        }

        return Read(row);
    }

    /// <summary>Whether a parameter has blocks, deviations or a link, whose labels extend its own.</summary>
    public bool VariesWithTime(AssessedParameter parameter) => Starting(parameter.Label + "_").Any();

    /// <summary>
    /// The blocks, deviations and links of the stock-recruit parameters other than steepness. A regime that starts
    /// before the first year usually just offsets the initial stock, and is left out.
    /// </summary>
    public IEnumerable<string> RecruitmentChanges(int startYear)
    {
        string[] parameters = [.. Starting("SR_").Select(row => row[label])];
        var steepness = StockRecruit(1).Label;
        var initialOffset = $"_{startYear - 1}";
        return parameters
            .Where(parameter => parameter != steepness && parameter != "SR_sigmaR")
            .Where(parameter => Starting(parameter + "_").Any(
                row => parameter != "SR_regime" || !row[label].EndsWith(initialOffset, StringComparison.Ordinal)));
    }

    /// <summary>The share of a growth pattern's recruits that are female; null where it is not a parameter.</summary>
    public double? FemaleShare(int pattern) => table.NumberRows
        .FirstOrDefault(row => row[label].Equals($"FracFemale_GP_{pattern}", StringComparison.OrdinalIgnoreCase))
        ?.Number(table.Column("Value"), "FracFemale", Bounds.PositiveShare);

    private IEnumerable<ReportRow> Starting(string prefix) =>
        table.NumberRows.Where(row => row[label].StartsWith(prefix, StringComparison.OrdinalIgnoreCase));

    private AssessedParameter Read(ReportRow row)
    {
        var value = row.Number(table.Column("Value"), row[label], Bounds.Any);
        var phase = row.Number(table.Column("Phase"), $"the phase of {row[label]}", Bounds.Any);

        // A phase beyond the run's last leaves a parameter out of the count of active ones.
        var isFixed = phase < 0 || row.Optional(table.Column("Active_Cnt")) is null;
        var error = row.Optional(table.FindColumn("Parm_StDev"));
        var prior = row[table.FindColumn("Pr_type")];
        var hasPrior = prior is not ("" or "No_prior" or "dev") && char.IsAsciiLetter(prior[0]);
        return new AssessedParameter(row[label], value, isFixed)
        {
            // A run that estimates nothing gives a phase of -1 to the parameters that had a positive one.
            MayBeEstimate = noneEstimated && phase >= -1,
            Lower = row.Optional(table.FindColumn("Min")),
            Upper = row.Optional(table.FindColumn("Max")),
            StandardError = error > 0 ? error : null,
            Prior = hasPrior ? prior : null,
            PriorMean = hasPrior ? row.Optional(table.FindColumn("Prior")) : null,
            PriorSd = hasPrior ? row.Optional(table.FindColumn("Pr_SD")) : null,
        };
    }
}
