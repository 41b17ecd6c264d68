using System.Text;

namespace Steepness.Scripting;

/// <summary>Opens the reports of Stock Synthesis assessments.</summary>
public static class Assessments
{
    /// <summary>Reads a Report.sso of version 3.24 or later, plain or gzipped.</summary>
    /// <param name="path">The file, or its folder.</param>
    /// <exception cref="InputException">
    /// It cannot be read, is cut short, lacks a section, is over 2,000 MB unpacked, or has a feature that is not modelled.
    /// </exception>
    /// <exception cref="TimeLimitException">The time limit of a <see cref="Work"/> is reached.</exception>
    public static Assessment Load(string path) => From(StockSynthesisReport.Read(path));

    /// <summary>Reads the text of a Report.sso.</summary>
    /// <param name="text">The text.</param>
    /// <param name="name">What results call it.</param>
    /// <exception cref="InputException">
    /// It is cut short, lacks a section, or has a feature that is not modelled.
    /// </exception>
    /// <exception cref="TimeLimitException">The time limit of a <see cref="Work"/> is reached.</exception>
    public static Assessment Parse(string text, string name = "Report.sso") => Read(name, Encoding.UTF8.GetBytes(text));

    internal static Assessment Read(string name, byte[] bytes) =>
        From(StockSynthesisReport.Read(name, new MemoryStream(bytes)));

    private static Assessment From(StockSynthesisReport report)
    {
        try
        {
            return Build(report);
        }
        catch (InputException refusal)
        {
            throw new InputException($"{report.Name}: {refusal.Message}", refusal);
        }
    }

    private static Assessment Build(StockSynthesisReport report)
    {
        var name = ShortName(report.Name);
        var calibration = new ReportCalibration(report, name);
        var model = new AssessmentModel(calibration.Reading.ToFishery(), calibration.Curve, report.FBasis);
        var unfishedSsb = model.Fishery.Unfished.Spawning * report.Reported.UnfishedRecruits;
        if (report.HasPredators && !Agreement.IsClose(unfishedSsb, report.Reported.UnfishedSsb))
        {
            throw new InputException(
                "The model has predator fleets, which are not modelled, " +
                "and the M that the report prints does not give its unfished SSB.");
        }

        var remarks = new ReportRemarks(report, calibration.Reading);
        var reportsVirgin = report.Version.PrintsVirginAsUnfished && !calibration.GivesUnfished
            && report.VirginSsb == report.Reported.UnfishedSsb;
        return new Assessment(model, new AssessmentRecord
        {
            Source = report.Name,
            Version = report.Version.Text,
            Condensed = report.Condensed,
            SteepnessParameter = report.Steepness,
            MortalityParameters = report.MortalityParameters,
            Series = Series(report, name),
            VirginSsb = report.VirginSsb,
            VirginRecruits = report.VirginRecruits,
            Reported = report.Reported,
            SprTarget = calibration.SprTarget,
            SurvivalError = calibration.SurvivalError,
            ReportsVirginAsUnfished = reportsVirgin,
            Notes = [.. remarks.Notes()],
            Doubts = [.. remarks.Doubts()],
            Warnings = [.. remarks.Warnings()],
        });
    }

    private static Outcome<StockRecruitSeries> Series(StockSynthesisReport report, string name)
    {
        var years = report.Series;
        if (years.Count == 0)
        {
            return Outcome.None<StockRecruitSeries>(
                "the assessment has no main recruitment deviations, so its recruits only follow its curve");
        }

        return new StockRecruitSeries(
            years.Select(year => year.Spawners),
            years.Select(year => year.Recruits),
            years.Select(year => year.Year),
            name);
    }

    /// <summary>
    /// Every report has the same file name, so its folder's tells more. Only the path is read, so that a rerun finds
    /// the same.
    /// </summary>
    private static string ShortName(string path)
    {
        var parts = path.Split(['/', '\\'], StringSplitOptions.RemoveEmptyEntries).Where(part => part is not ("." or ".."))
            .ToList();
        if (parts.Count > 1 && parts[^1].StartsWith("Report.sso", StringComparison.OrdinalIgnoreCase))
        {
            return parts[^2];
        }

        return parts.Count > 0 ? parts[^1] : "Report.sso";
    }
}
