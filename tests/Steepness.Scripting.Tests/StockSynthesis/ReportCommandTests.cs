using System.IO.Compression;
using System.Text;
using System.Text.Json.Nodes;

namespace Steepness.Scripting.Tests;

/// <summary>refpts, fit and check, given a report.</summary>
public sealed class ReportCommandTests : IDisposable
{
    private static readonly Assessment Usual = Assessments.Parse(ReportText.Usual);

    private readonly Scratch scratch = new();
    private readonly string path;

    public ReportCommandTests() => path = scratch.Write("Report.sso", ReportText.Usual);

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Hake_at_another_steepness_is_what_Stock_Synthesis_gives()
    {
        // Stock Synthesis 3.30.25, run with only steepness changed and nothing refitted.
        var msy = Named(Terminal.Json("refpts", PublishedReports.Folder("pacific-hake"), "--steepness", "0.5")["points"], "msy");
        Expect.Relative(1_291_950, (double)msy["ssb"], 1e-4);
        Expect.Relative(179_585, (double)msy["dead_catch"], 1e-4);
        Expect.Relative(0.526819, (double)msy["spr"], 1e-4);
        Expect.Relative(0.114012, (double)msy["f"], 1e-4);
    }

    [Fact]
    public void A_makos_fit_refuses_a_prior_that_its_pups_rule_out()
    {
        var mako = Assessments.Load(PublishedReports.Folder("shortfin-mako"));
        Expect.Refusal(() => mako.Fit(new FitOptions { Prior = BuiltInPriors.Empirical }), "does not suit this stock");
    }

    [Fact]
    public void A_fit_of_another_curve_than_the_assessments_says_so()
    {
        var shepherd = Assessments.Load(PublishedReports.Folder("simple-shepherd"));
        static bool SaysSo(string warning) => warning.Contains("does not carry over", StringComparison.Ordinal);
        Assert.Contains(shepherd.Fit(new FitOptions { Recruitment = Recruitment.Ricker }).Warnings, SaysSo);
        Assert.DoesNotContain(shepherd.Fit().Warnings, SaysSo);
    }

    [Fact]
    public void A_biomass_target_keeps_its_name_under_time_varying_growth()
    {
        var assessment = Assessments.Load(PublishedReports.Folder("growth-timevary"));
        Assert.Contains(assessment.Agreement.Values, value => value.Point == "b40");
    }

    [Fact]
    public void Points_are_the_plain_equilibriums_with_the_keys_of_a_stocks()
    {
        var plain = new PlainEquilibrium(ReportText.Parse(ReportText.Usual)) { Parameter = 0.5 };
        var json = Terminal.Json("refpts", path, "--steepness", "0.5", "--spr", "0.55", "--depletion", "0.25");
        var unfished = (double)Named(json["points"], "unfished")["ssb"];
        foreach (var (name, expected) in new[] { ("msy", plain.Msy()), ("spr55", plain.AtSpr(0.55)), ("b25", plain.AtSsb(unfished / 4)) })
        {
            var point = Named(json["points"], name);
            Expect.Relative(expected.F, (double)point["f"], 1e-4);
            Expect.Relative(expected.DeadCatch, (double)point["dead_catch"], 1e-4);
            Expect.Relative(expected.RetainedCatch, (double)point["yield_per_recruit"] * (double)point["recruits"], 1e-4);
        }

        var ofStock = Terminal.Json("refpts", "kell-generic");
        Assert.Empty(Keys(ofStock).Except(Keys(json)));
        Assert.Empty(Keys(ofStock["points"][1]).Except(Keys(json["points"][1])));
        Assert.Empty(Keys(ofStock["curve"][1]).Except(Keys(json["curve"][1])));
        Expect.Relative(unfished, (double)json["r0"] * (double)json["spr0"], 1e-9);
    }

    [Fact]
    public void Under_a_prior_the_keys_are_a_stocks_and_each_draw_is_near_its_own_solve()
    {
        string[] options = ["--prior", "--from", "myers", "--draws", "2000"];
        var json = Terminal.Json(["refpts", path, .. options]);
        var ofStock = Terminal.Json(["refpts", "kell-generic", .. options]);
        Assert.Empty(Keys(ofStock).Except(Keys(json)));
        Assert.Equal(Keys(ofStock["fmsy"]), Keys(json["fmsy"]));
        Assert.Equal(json["fmsy"].ToJsonString(), Terminal.Json(["refpts", path, .. options, "--threads", "1"])["fmsy"].ToJsonString());

        var result = Usual.ReferencePointPrior(SteepnessPrior.Beta(0.7, 0.22), draws: 20_000);
        Assert.All(result.Draws.Take(300), draw =>
        {
            var msy = Usual.Model.WithSteepness(draw.Steepness.Value).Msy;
            Assert.Equal(msy.HasValue, draw.Fmsy.HasValue);
            if (msy.HasValue)
            {
                Expect.Relative(msy.Value.F.Value, draw.Fmsy.Value, 1e-4);
                Expect.Relative(msy.Value.Depletion, draw.BmsyOverB0.Value, 1e-4);
                Expect.Relative(msy.Value.Spr, draw.SprAtMsy.Value, 1e-4);
            }
        });
    }

    [Fact]
    public void A_fit_is_that_of_the_series_with_points_from_the_reports_own_fishery()
    {
        var fit = Usual.Fit(new FitOptions { Errors = FitErrors.Ar1 }, period: (1995, 2015));
        var bare = Usual.Series.Value.During(1995, 2015).Fit(new FitOptions { Spr0 = Usual.Spr0, Errors = FitErrors.Ar1 });
        var steepness = bare.Main.Steepness.Estimate.Value;
        var json = Terminal.Json("fit", path, "--period", "1995-2015", "--errors", "ar1");
        Assert.Equal((steepness, 21, 0), ((double)json["steepness"], (int)json["n"], (int)json["lag"]));
        Assert.Contains("shaped the series", (string)json["warnings"][0], StringComparison.Ordinal);

        double Point(string name) => fit.ReferencePoints.Single(point => point.Name == name).ByCurve[0].Value;
        var plain = new PlainEquilibrium(ReportText.Parse(ReportText.Usual)) { Parameter = steepness }.Msy();
        Expect.Relative(plain.F, Point("fmsy"), 1e-4);
        Expect.Relative(plain.Spr, Point("spr_msy"), 1e-4);
        Expect.Relative(plain.DeadCatch * Point("r0") / InventedStock.R0, Point("msy"), 1e-4);
        Assert.Throws<InputException>(() => Usual.Fit(new FitOptions { Lag = 1 }));
    }

    [Fact]
    public void A_hockey_sticks_msy_is_the_greatest_catch_that_keeps_full_recruitment()
    {
        var fit = Usual.Fit(new FitOptions { Recruitment = Recruitment.HockeyStick });
        var cornerSpr = 1 / fit.Main.Curve.Value.Replacement(Usual.Spr0);
        var fmax = Usual.Model.Points().Single(named => named.Name == "fmax").Point;
        var expected = Math.Max(cornerSpr, fmax.HasValue ? fmax.Value.Spr : 0);
        Expect.Relative(expected, fit.ReferencePoints.Single(point => point.Name == "spr_msy").Average.Value, 1e-4);
    }

    [Fact]
    public void An_exported_posterior_carries_the_caution()
    {
        var json = Terminal.Json("fit", path, "--from", "myers", "--export", "ss3");
        Assert.Contains("an assessment's output", (string)json["export"], StringComparison.Ordinal);
        Terminal.Run("fit", path, "--export", "ss3").IsRefused("needs a prior");
    }

    [Fact]
    public void A_check_takes_the_reports_values_unless_others_are_given()
    {
        var json = Terminal.Json("check", path, "--from", "rockfish");
        Expect.Relative(Usual.M * (Math.Sqrt(4 * 0.7 / 0.3) - 1), (double)json["fmsy"], 1e-6);
        Assert.Equal(InventedStock.SprTarget, (double)json["spr_target"]["spr"], 1e-9);
        Assert.Equal(InventedStock.BiomassTarget, (double)json["depletion_target"]["depletion"], 1e-9);
        Assert.Equal(BuiltInPriors.Rockfish.ShareUpTo(0.7), (double)json["prior"]["share_below"]);
        Expect.Relative(Usual.Reported.Msy.Spr.Value, (double)json["own_fishery"]["spr_msy"], 1e-4);

        var given = Terminal.Json("check", path, "--fmsy", "0.3", "--m", "0.3", "--spr", "0.5");
        Assert.Equal(0.5, (double)given["steepness"], 1e-9);
        Assert.True((bool)given["spr_target"]["agrees"]);
    }

    [Fact]
    public void Another_curve_is_kept_or_its_replacement_is_named()
    {
        var ricker = scratch.Write("ricker.sso", new InventedStock { Curve = (2, 1.6, 1) }.Report());
        Assert.Equal("ricker", (string)Terminal.Json("fit", ricker)["recruitment"]);
        Assert.Equal("ricker", (string)Terminal.Json("check", ricker)["provenance"]["settings"]["recruitment"]);
        Assert.Contains("would follow if", Warnings("refpts", ricker, "--prior", "--draws", "100"), StringComparison.Ordinal);

        var power = scratch.Write("power.sso", new InventedStock { Curve = (9, 0.7, 1.5) }.Report());
        Assert.Contains("cannot be fitted", Warnings("fit", power), StringComparison.Ordinal);
        Terminal.Run("check", power).IsRefused("Ricker-power", "--recruitment ricker");
        Assert.Contains("this check the Ricker", Warnings("check", power, "--recruitment", "ricker"), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("refpts --steepness 0.6")]
    [InlineData("refpts --prior --from rockfish --draws 200")]
    [InlineData("fit --from myers --period 1995-2015")]
    [InlineData("check --from myers")]
    public void A_gzipped_folders_result_reruns_without_it_and_never_replaces_it(string line)
    {
        var words = line.Split(' ');
        var folder = Directory.CreateDirectory(scratch.PathOf("run")).FullName;
        var packed = Path.Combine(folder, "Report.sso.gz");
        using (var zip = new GZipStream(File.Create(packed), CompressionLevel.Fastest))
        {
            zip.Write(Encoding.UTF8.GetBytes(ReportText.Usual));
        }

        Terminal.Run([words[0], folder, .. words[1..], "--format", "json", "--out", packed]).IsRefused("an input of this command");
        Terminal.Run([words[0], scratch.Folder, .. words[1..], "--out", path]).IsRefused("an input of this command");
        Terminal.Text([words[0], folder, .. words[1..], "--out", scratch.PathOf("saved.json")]);
        Directory.Delete(folder, recursive: true);
        Assert.Contains("The numbers agree", Terminal.Text("rerun", scratch.PathOf("saved.json")), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("refpts")]
    [InlineData("refpts --prior --draws 100")]
    [InlineData("fit")]
    [InlineData("check")]
    public void A_disagreement_comes_first(string line)
    {
        var words = line.Split(' ');
        var wrong = scratch.Write("wrong.sso", ReportText.Usual.Swap("\nSSB_MSY ", "\nSSB_MSY 1"));
        string[] command = [words[0], wrong, .. words[1..]];
        Assert.StartsWith("Our reference points do not agree", Terminal.Text(command).Split('\n')[1], StringComparison.Ordinal);
        var json = Terminal.Json(command);
        Assert.False((bool)json["agrees"]);
        Assert.Equal((string)json["causes"][0]["explanation"], (string)json["warnings"][0]);
    }

    [Theory]
    [InlineData("refpts", "--r0 5|--recruitment ricker|--f-ages 2-4|--fill|--period 2001|--project 0.1|--seed 2|--set growth.k=1")]
    [InlineData("fit", "--steepness 0.5|--lag 1|--spr0 2|--m 0.2|--stock kell-generic|--prior kell-generic|--where a=b|--shape 2")]
    [InlineData("check", "--draws 100|--set growth.k=1|--shape 2|--encoding gbk")]
    public void An_option_that_cannot_apply_is_refused_before_the_report_is_read(string command, string options)
    {
        var cutShort = scratch.Write("short.sso", ReportText.Usual[..500]);
        foreach (var option in options.Split('|').Select(text => text.Split(' ')))
        {
            Terminal.Run([command, cutShort, .. option]).IsRefused($"{option[0]} would have no effect");
        }

        Terminal.Run(command, cutShort, "--from", "life-history").IsRefused("does not describe early life");
    }

    [Fact]
    public void Elsewhere_a_report_is_refused_with_the_commands_that_take_one()
    {
        var series = scratch.Write("series.csv", "year,ssb,recruits\n2001,1,2\n2002,2,3\n");
        string[][] lines =
        [
            ["batch"], ["prior"], ["point"], ["stock"], ["elasticity"], ["sensitivity"], ["allee"], ["rerun"], ["prior", "--from"],
            ["fit", series, "--stock"], ["fit", series, "--prior"],
        ];
        foreach (var line in lines)
        {
            Terminal.Run([.. line, path]).IsRefused("is a Stock Synthesis report", "audit, refpts");
            Terminal.Run([.. line, scratch.Folder]).IsRefused("is a Stock Synthesis report");
        }

        var posterior = scratch.PathOf("posterior.json");
        Terminal.Text("fit", path, "--from", "empirical", "--out", posterior);
        Assert.Equal("posterior", (string)Terminal.Json("prior", "--from", posterior)["source"]);
    }

    [Fact]
    public void A_stock_file_that_opens_with_a_version_is_no_report()
    {
        var stock = scratch.Write("own.toml", "#V3.30 of my stock\n" + Stocks.Load("kell-generic").ToToml());
        Assert.Contains("per year", Terminal.Text("refpts", stock), StringComparison.Ordinal);
    }

    private static JsonNode Named(JsonNode rows, string name) => rows.AsArray().Single(row => (string)row["name"] == name);

    private static IEnumerable<string> Keys(JsonNode node) => node.AsObject().Select(pair => pair.Key);

    private static string Warnings(params string[] words) =>
        string.Join(' ', Terminal.Json(words)["warnings"].AsArray().Select(warning => (string)warning));
}
