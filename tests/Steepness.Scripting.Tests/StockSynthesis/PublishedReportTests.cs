namespace Steepness.Scripting.Tests;

/// <summary>What the reader reads is enough, in a plain equilibrium, to give the answers that real reports print.</summary>
public class PublishedReportTests
{
    private const double PrintedDigits = 4e-5;

    public static TheoryData<string> Models => [.. PublishedReports.Names];

    [Theory]
    [MemberData(nameof(Models))]
    public void The_settings_are_those_published(string model)
    {
        var report = PublishedReports.Read(model);
        string Text(string column) => PublishedReports.Text(model, column);
        double Number(string column) => PublishedReports.Number(model, column);

        // The reports of 3.30.25 came from a build that calls itself 3.30.xx.yy.
        Assert.Equal(Text("version").Replace("3.30.25", "3.30.xx.yy", StringComparison.Ordinal), report.Version.Text);
        Assert.Equal(Number("sexes"), report.Biology.Morphs.Max(fish => fish.Morph.Sex));
        Assert.Equal(Number("growth_patterns"), report.Biology.Morphs.Max(fish => fish.Morph.Pattern));
        Assert.Equal(Number("seasons"), report.Layout.Seasons);
        Assert.Equal(Number("areas"), report.Layout.Areas);
        Assert.Equal(Number("fishing_fleets"), report.Layout.Fleets.Count);
        Assert.Equal(Text("discards") == "yes", report.Fishing.HasDiscards);
        Assert.Equal(Text("F_method") == "Pope", report.Layout.IsPope);
        Assert.Equal(Number("SR_function"), (int)report.Curve.Form);
        Assert.Equal((Text("h_parameter"), Number("h")), (report.Steepness.Label, report.Steepness.Value));
        Assert.Equal((Number("h_lo"), Number("h_hi")), (report.Steepness.Lower.Value, report.Steepness.Upper.Value));
        Assert.Equal(Text("h_status") != "estimated", report.Steepness.IsFixed);
        Assert.Equal(Text("prior_type"), report.Steepness.Prior ?? "No_prior");
        Assert.Equal(Number("SSB_MSY"), report.Reported.Msy.Ssb);
        Assert.Equal(Number("annF_SPR"), report.Reported.SprTarget.F);
    }

    [Theory]
    [MemberData(nameof(Models))]
    public void At_the_reports_own_SPR_the_plain_equilibrium_gives_its_SSB_catch_and_F(string model)
    {
        var report = PublishedReports.Read(model);
        var plain = new PlainEquilibrium(report, oldSurvivalCurve: model == "shortfin-mako");
        var point = plain.AtSpr(PublishedReports.Number(model, "SPR_MSY"));
        Expect.Relative(
            PublishedReports.Number(model, "SSB_unfished"), plain.Spr0 * report.Reported.UnfishedRecruits, PrintedDigits);
        AssertPublished(model, point);
    }

    [Theory]
    [InlineData("simple-3.24")]
    [InlineData("io-albacore")]
    [InlineData("shortfin-mako")]
    [InlineData("sablefish")]
    [InlineData("pacific-hake")]
    [InlineData("petrale")]
    [InlineData("vermilion-snapper")]
    [InlineData("simple-shepherd")]
    public void The_plain_equilibrium_finds_the_published_MSY(string model) =>
        AssertPublished(
            model, new PlainEquilibrium(PublishedReports.Read(model), oldSurvivalCurve: model == "shortfin-mako").Msy());

    [Theory]
    [MemberData(nameof(Models))]
    public void A_condensed_report_is_small_and_reads_back_the_same(string model)
    {
        var report = PublishedReports.Read(model);
        var again = StockSynthesisReport.Read(
            "saved", new MemoryStream(System.Text.Encoding.UTF8.GetBytes(report.Condensed)));
        Assert.Equal(report.Condensed, again.Condensed);
        Assert.Equal(new PlainEquilibrium(report).At(0.1), new PlainEquilibrium(again).At(0.1));
        Assert.Equal(report.Reported, again.Reported);
        Assert.Equal(report.Series, again.Series);
        Assert.InRange(report.Condensed.Length, 1, 300_000);
    }

    private static void AssertPublished(string model, PlainPoint point)
    {
        Expect.Relative(PublishedReports.Number(model, "SPR_MSY"), point.Spr, PrintedDigits);
        Expect.Relative(PublishedReports.Number(model, "SSB_MSY"), point.Ssb, PrintedDigits);
        Expect.Relative(PublishedReports.Number(model, "Dead_Catch_MSY"), point.DeadCatch, PrintedDigits);
        Expect.Relative(PublishedReports.Number(model, "Ret_Catch_MSY"), point.RetainedCatch, PrintedDigits);
        Expect.Relative(PublishedReports.Number(model, "annF_MSY"), point.F, PrintedDigits);
    }
}
