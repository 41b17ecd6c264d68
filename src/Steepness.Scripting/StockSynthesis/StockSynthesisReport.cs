namespace Steepness.Scripting;

/// <summary>All that is read from a Report.sso, checked, in the same shape for every version.</summary>
internal sealed class StockSynthesisReport
{
    private StockSynthesisReport(string name, ReportSections report)
    {
        report.CheckWhole();
        Name = name;
        Version = report.Version;
        var parameters = new ReportParameters(report);
        if (parameters.HasHermaphrodites)
        {
            throw new InputException(
                "The model has hermaphrodites, and change of sex is not modelled. " +
                "Reference points that left it out would be wrong.");
        }

        Reported = ReportAnswers.Read(report);
        Curve = ReportRecruitment.ReadCurve(report, parameters, Reported);
        KeepsVirginCurve = ReportRecruitment.KeepsVirginCurve(report);
        Series = ReportRecruitment.ReadSeries(report);
        Steepness = parameters.StockRecruit(1);
        SteepnessVaries = parameters.VariesWithTime(Steepness);
        MortalityParameters = parameters.Mortality;
        HasPredators = parameters.HasPredators;
        FemaleShare = parameters.FemaleShare(1);
        VirginSsb = ReportAnswers.Positive(report[SectionName.DerivedQuantities], "SSB_Virgin", "SPB_Virgin")
            ?? Reported.UnfishedSsb;
        VirginRecruits = ReportAnswers.Positive(report[SectionName.DerivedQuantities], "Recr_Virgin")
            ?? Reported.UnfishedRecruits;
        StatedSprTarget = ReportAnswers.StatedSprTarget(report);

        Layout = new ModelLayout(report);
        VaryingRecruitment = [.. parameters.RecruitmentChanges(Layout.StartYear)];
        FBasis = ReportAnswers.ReadFBasis(report, Layout);
        var morphs = new ReportMorphs(report, Layout, parameters).Read();
        Biology = new ReportBiology(report, Layout, parameters, morphs);
        Fishing = new ReportFishing(report, Layout, morphs);
        RelativeF = ReadRelativeF(report);
        Condensed = report.Condense();
    }

    /// <summary>What messages call it.</summary>
    public string Name { get; }

    public ReportVersion Version { get; }

    public ModelLayout Layout { get; }

    public ReportBiology Biology { get; }

    public ReportFishing Fishing { get; }

    /// <summary>F by fleet and season: the one that the report gives, or those that it may have used.</summary>
    public IReadOnlyList<FleetF> RelativeF { get; }

    public AssessedCurve Curve { get; }

    public bool KeepsVirginCurve { get; }

    public IReadOnlyList<RecruitYear> Series { get; }

    public AssessedParameter Steepness { get; }

    public bool SteepnessVaries { get; }

    /// <summary>The labels of the other stock-recruit parameters that vary with time.</summary>
    public IReadOnlyList<string> VaryingRecruitment { get; }

    public IReadOnlyList<AssessedParameter> MortalityParameters { get; }

    public bool HasPredators { get; }

    /// <summary>FracFemale, by which a one-sex model may scale its spawning output.</summary>
    public double? FemaleShare { get; }

    public double VirginSsb { get; }

    public double VirginRecruits { get; }

    public double? StatedSprTarget { get; }

    public FBasis FBasis { get; }

    public ReportedPoints Reported { get; }

    /// <summary>Only the lines that were read, as a report that reads back the same.</summary>
    public string Condensed { get; }

    /// <summary>Reads a file, plain or gzipped, or the report in a folder.</summary>
    public static StockSynthesisReport Read(string path) => Parse(path, ReportFile.Scan(path));

    public static StockSynthesisReport Read(string name, Stream bytes) => Parse(name, ReportFile.Scan(name, bytes));

    private static StockSynthesisReport Parse(string name, ReportSections sections)
    {
        try
        {
            return new StockSynthesisReport(name, sections);
        }
        catch (InputException refusal)
        {
            throw new InputException($"{name}: {refusal.Message}", refusal);
        }
    }

    private IReadOnlyList<FleetF> ReadRelativeF(ReportSections report)
    {
        if (Fishing.BenchmarkF is { } printed)
        {
            return [new FleetF("the benchmark", printed)];
        }

        var needsNoSharing = Layout.Fleets.Count == 1 && Layout.Seasons == 1;
        return needsNoSharing ? [new FleetF("the one fleet", [[1]])] : FishingHistory.Candidates(report, Layout);
    }
}
