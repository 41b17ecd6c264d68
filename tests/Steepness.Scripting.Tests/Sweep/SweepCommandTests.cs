using System.Text.Json.Nodes;

namespace Steepness.Scripting.Tests;

public sealed class SweepCommandTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Every_cell_has_the_numbers_of_refpts()
    {
        var rows = Rows("mangel-2013 --vary recruitment.steepness=0.3:0.9:3 --vary selectivity.a50=4,9 --vary growth.k=0.5,1 --f-ages 6-9");
        Assert.Equal(12, rows.Count);
        Assert.Equal([0.3, 0.6, 0.9, 0.3], rows.Take(4).Select(row => (double)row["recruitment.steepness"]));
        foreach (var row in rows)
        {
            var single = Json(
                $"refpts mangel-2013 --f-ages 6-9 --steepness {row["recruitment.steepness"]} " +
                $"--set selectivity.a50={row["selectivity.a50"]} --set growth.k={row["growth.k"]}");
            AssertSamePoints(single, row);
        }
    }

    [Fact]
    public void A_sweep_of_priors_shows_the_share_that_its_medians_leave_out()
    {
        string[] command = ["sweep", "striped-marlin", "--analysis", "prior", "--vary", "growth.k=0.2,0.3", "--draws", "200"];
        Assert.Equal(Terminal.Text([.. command, "--show", "median,non_viable"]), Terminal.Text([.. command, "--show", "median"]));
    }

    [Fact]
    public void A_row_has_the_keys_of_a_batch()
    {
        var batch = Terminal.Text("batch", scratch.Write("one.csv", "name,linf\nA,80\n"), "--format", "csv").Split('\n')[0].Split(',');
        var row = Rows("kell-generic --vary steepness=0.5,0.7")[0].AsObject();
        Assert.All(batch[2..Array.IndexOf(batch, "error")], key => Assert.True(row.ContainsKey(key), key));
    }

    [Theory]
    [InlineData("point", "striped-marlin --model production --recruitment ricker", "growth.k", "--set growth.k=", "replacement")]
    [InlineData("prior", "striped-marlin --draws 500 --seed 7", "growth.k", "--set growth.k=", "median")]
    [InlineData("allee", "striped-marlin --fertilization 0.95 --form exponential", "growth.k", "--set growth.k=", "collapse_f")]
    [InlineData("allee", "--recruitment ricker --fertilization 0.9", "m", "--m ", "collapse_f")]
    [InlineData("allee", "--b0 50 --form exponential", "coefficient", "--coefficient ", "collapse_f")]
    [InlineData("allee", "striped-marlin --b0 5000 --coefficient 60", "growth.k", "--set growth.k=", "threshold")]
    [InlineData("allee", "--replacement 9", "doubling_biomass", "--doubling-biomass ", "threshold")]
    [InlineData("allee", "--replacement 400 --at equilibrium", "fertilization", "--fertilization ", "biomass")]
    public void The_other_analyses_have_the_numbers_of_their_commands(string analysis, string options, string varied, string setting, string key)
    {
        var row = Rows($"{options} --analysis {analysis} --vary {varied}=0.3,0.6")[1];
        Assert.Equal((double)Json($"{analysis} {options} {setting}0.6")[key], (double)row[key]);
    }

    [Fact]
    public void Shepherds_shape_can_vary_and_is_beverton_holt_at_one()
    {
        var rows = Rows("kell-generic --steepness 0.6 --recruitment shepherd --vary recruitment.shape=0.5,1");
        var bevertonHolt = Rows("kell-generic --vary steepness=0.6,0.7")[0];
        Expect.Relative((double)bevertonHolt["fmsy"], (double)rows[1]["fmsy"], 1e-7);
        Assert.NotEqual((double)rows[0]["fmsy"], (double)rows[1]["fmsy"], 3);
    }

    [Fact]
    public void A_table_varies_in_steepness_alone_and_its_result_reruns()
    {
        var table = scratch.Write("at age.csv", "age,m,weight,maturity,selectivity\n1,0.3,0.5,0,0.2\n2,0.2,1.2,0.5,0.8\n3,0.2,2,1,1\n4,0.2,2.6,1,1\n");
        var saved = scratch.PathOf("sweep.json");
        Terminal.Text("sweep", table, "--vary", "steepness=0.4,0.8", "--r0", "50", "--out", saved);
        AssertSamePoints(Terminal.Json("refpts", table, "--steepness", "0.8", "--r0", "50"), JsonNode.Parse(File.ReadAllText(saved))["rows"][1]);
        Terminal.Run("sweep", table, "--vary", "growth.k=0.1,0.2").IsRefused("age by age", "Vary steepness");
        Terminal.Run("sweep", table, "--vary", "steepness=0.4,0.8", "--analysis", "point").IsRefused("needs a stock");

        File.Delete(table);
        Assert.Equal(0, Terminal.Run("rerun", saved).ExitCode);
    }

    [Fact]
    public void A_report_at_its_own_steepness_has_its_own_points_and_its_result_reruns()
    {
        var report = scratch.Write("Report.sso", new InventedStock().Report());
        var saved = scratch.PathOf("sweep.json");
        Terminal.Text("sweep", report, "--vary", "steepness=0.4,0.7,1.5", "--out", saved);
        var rows = JsonNode.Parse(File.ReadAllText(saved))["rows"];
        AssertSamePoints(Scripting.Json.Object(("points", AssessmentView.Points(Assessments.Load(report).Model.Points()))), rows[1]);
        Assert.Equal((double)rows[1]["dead_catch"], (double)rows[1]["msy"], 1e-9);
        Assert.True((double)rows[1]["msy"] > (double)rows[1]["landings"]);

        var other = scratch.Write("other.sso", new InventedStock { Curve = (3, 0.4, 1) }.Report());
        Expect.Relative(Assessments.Load(other).Model.Msy.Value.Spr, (double)rows[0]["spr_msy"], 1e-4);
        Assert.Contains("1.5", (string)rows[2]["reason"], StringComparison.Ordinal);
        Terminal.Run("sweep", report, "--vary", "steepness=0.4,0.8", "--recruitment", "ricker").IsRefused("no effect");

        File.Delete(report);
        Assert.Equal(0, Terminal.Run("rerun", saved).ExitCode);
    }

    [Theory]
    [InlineData("mangel-2013 --vary steepness=0.25:1.1:20 --vary selectivity.a50=4,6,9")]
    [InlineData("striped-marlin --analysis prior --draws 600 --vary growth.k=0.2,0.3")]
    public void The_threads_change_nothing(string words) =>
        Assert.Equal(Json($"sweep {words} --threads 1").ToJsonString(), Json($"sweep {words} --threads 3").ToJsonString());

    [Fact]
    public void A_cell_with_no_value_is_null_with_its_reason_and_is_counted_in_a_warning()
    {
        var json = Json("sweep kell-generic --vary steepness=0.8,1,1.2 --show fcrash");
        var rows = json["rows"].AsArray();
        Assert.NotNull(rows[0]["fcrash"]);
        Assert.Null(rows[1]["fcrash"]);
        Assert.Contains("no F crashes the stock", (string)rows[1]["reason"], StringComparison.Ordinal);
        Assert.Null(rows[2]["f01"]);
        Assert.Contains("1.2", (string)rows[2]["reason"], StringComparison.Ordinal);
        Assert.Contains("a gap in 1 of 3 cells, the one at recruitment.steepness = 1: no fcrash, because at a", Warnings(json), StringComparison.Ordinal);
    }

    [Fact]
    public void Only_a_shown_f_is_warned_of_where_it_is_implausible_or_fatal()
    {
        const string sweep = "sweep mangel-2013 --vary steepness=0.25,0.99 --show ";
        Assert.Empty(Warnings(Json(sweep + "spr_msy")));
        Assert.StartsWith("In 1 of 2 cells, FMSY would take nearly every", Warnings(Json(sweep + "fmsy")), StringComparison.Ordinal);
        Assert.EndsWith("In 1 of 2 cells, fishing at F0.1 would crash the stock.", Warnings(Json(sweep + "f01")), StringComparison.Ordinal);
    }

    [Fact]
    public void A_flat_line_is_explained()
    {
        var warnings = Warnings(Json("sweep mangel-2013 --vary weight.a=1e-5,2e-5 --show fmsy,msy"));
        Assert.Contains("weight.a does not change FMSY. It changes only msy, ssb_msy and b0.", warnings, StringComparison.Ordinal);
    }

    [Fact]
    public void Derived_values_stay_with_a_warning_or_follow_kells_relationship()
    {
        const string sweep = "sweep kell-generic --vary growth.linf=50,200";
        var held = Json(sweep);
        AssertSamePoints(Json("refpts kell-generic --set growth.linf=200"), held["rows"][1]);
        Assert.Contains("growth.k, maturity.a50 and selectivity.peak", Warnings(held), StringComparison.Ordinal);

        var following = Json(sweep + " --rederive");
        Expect.Relative(3.15 * Math.Pow(200, -0.64), (double)following["rows"][1]["growth.k"], 1e-12);
        Expect.Relative(LifeHistoryRules.FromLinf(200).ReferencePoints().Msy.Value.F, (double)following["rows"][1]["fmsy"], 1e-7);
        Assert.DoesNotContain("--rederive", Warnings(following), StringComparison.Ordinal);
    }

    [Fact]
    public void A_derived_value_that_is_varied_is_not_derived_again()
    {
        var row = Rows("kell-generic --vary growth.k=0.1,0.3 --rederive")[1];
        Assert.Equal(0.3, (double)row["growth.k"]);
        Expect.Relative(-0.1 - (Math.Log(1 - (0.72 * Math.Pow(100, 0.93) / 100)) / 0.3), (double)row["maturity.a50"], 1e-12);
    }

    [Fact]
    public void Blanks_are_filled_in_each_cell_and_named()
    {
        var stock = scratch.Write("bare.toml", "[growth]\nlinf = 80\n");
        string[] words = ["sweep", stock, "--vary", "growth.linf=50,120", "--fill"];
        AssertSamePoints(Terminal.Json("refpts", stock, "--set", "growth.linf=120", "--fill"), Terminal.Json(words)["rows"][1]);
        Assert.Matches(@"(?s)Derived there.*growth\.k.*Assumed.*growth\.t0", Terminal.Text(words));
    }

    [Fact]
    public void A_value_that_displaces_others_says_so() => Assert.Contains(
        "mortality.m takes the place of the stock's mortality.m0 and mortality.m1",
        Warnings(Json("sweep mangel-2013 --vary mortality.m=0.1,0.2")),
        StringComparison.Ordinal);

    [Theory]
    [InlineData("mangel-2013", "something to vary")]
    [InlineData("--vary steepness=0.5,0.6", "needs a STOCK")]
    [InlineData("mangel-2013 --vary growth.kk=0.1,0.2", "Did you mean growth.k?")]
    [InlineData("mangel-2013 --vary plus_group=0,1", "not one number")]
    [InlineData("mangel-2013 --vary steepness=0.5", "at least 2")]
    [InlineData("mangel-2013 --vary steepness=0.3:0.9", "FROM:TO:COUNT")]
    [InlineData("mangel-2013 --vary steepness=0.3:0.9:0.1", "not a step")]
    [InlineData("mangel-2013 --vary steepness=0.1:0.9:5", "above 0.2")]
    [InlineData("mangel-2013 --vary steepness=0.5:0.5:3", "twice")]
    [InlineData("mangel-2013 --vary growth.t0=-1:1:3:log", "above 0")]
    [InlineData("mangel-2013 --vary max_age=20:30:4", "whole number")]
    [InlineData("mangel-2013 --vary steepness=0.3:0.9:2000000000", "100,000")]
    [InlineData("mangel-2013 --vary steepness=0.3:0.9:1000 --vary growth.k=0.1:1:101", "101,000 cells")]
    [InlineData("striped-marlin --analysis prior --vary growth.k=0.1:1:2001", "draws in all")]
    [InlineData("mangel-2013 --vary steepness=0.3,0.9 --vary recruitment.steepness=0.4,0.5", "varied twice")]
    [InlineData("mangel-2013 --vary steepness=0.3,0.9 --vary growth.k=0.2,0.3 --vary max_age=20,30 --vary growth.linf=30,40", "a fourth")]
    [InlineData("mangel-2013 --vary steepness=0.3,0.9 --show median", "It has steepness, fmsy")]
    [InlineData("mangel-2013 --vary steepness=0.3,0.9 --steepness 0.5", "no effect")]
    [InlineData("mangel-2013 --vary growth.k=0.3,0.9 --set growth.k=0.5", "no effect")]
    [InlineData("mangel-2013 --vary steepness=0.3,0.9 --draws 100", "no effect")]
    [InlineData("mangel-2013 --vary steepness=0.3,0.9 --fertilization 0.9", "no effect")]
    [InlineData("kell-generic --vary steepness=0.3,0.9 --rederive", "no effect")]
    [InlineData("mangel-2013 --vary steepness=0.3,0.9 --model production", "age-structured")]
    [InlineData("mangel-2013 --vary steepness=0.3,0.9 --panels", "a third")]
    [InlineData("mangel-2013 --vary steepness=0.3,0.9 --relative-to 0.8", "the nearest is 0.9")]
    [InlineData("mangel-2013 --vary fertilization=0.8,0.9", "--analysis allee")]
    [InlineData("mangel-2013 --vary growth.k=0.3,0.9 --analysis point", "[spawning]")]
    [InlineData("--analysis allee --vary growth.k=0.3,0.9", "with no stock")]
    [InlineData("striped-marlin --analysis prior --vary selectivity.a50=3,4", "--vary selectivity.a50 would have no effect")]
    [InlineData("striped-marlin --analysis point --vary steepness=0.5,0.6", "no effect")]
    [InlineData("striped-marlin --vary uncertainty.cv=0.1,0.2", "does not use it")]
    [InlineData("striped-marlin --vary steepness=0.5,0.6 --vary early_life.days=100,200", "stands in place of the life history")]
    [InlineData("striped-marlin --vary steepness=0.5,0.6 --set early_life.days=100", "--set early_life.days would have no effect")]
    [InlineData("mangel-2013 --vary recruitment.shape=0.5,2", "only Shepherd's curve")]
    [InlineData("mangel-2013 --vary temperature=5,20", "no effect")]
    [InlineData("--analysis allee --vary m=0.1,0.2 --m 0.3", "no effect")]
    [InlineData("--analysis allee --vary coefficient=10,20", "needs b0")]
    [InlineData("--analysis allee --vary fertilization=0.8,0.9 --coefficient 10 --b0 500", "only one of them")]
    public void Bad_input_is_refused_by_name(string words, string part) => Terminal.Run(["sweep", .. words.Split(' ')]).IsRefused(part);

    private static JsonNode Json(string words) => Terminal.Json(words.Split(' '));

    private static JsonArray Rows(string words) => Json("sweep " + words)["rows"].AsArray();

    private static string Warnings(JsonNode json) => string.Join('\n', json["warnings"].AsArray().Select(warning => (string)warning));

    private static void AssertSamePoints(JsonNode refpts, JsonNode row)
    {
        (string Key, string Point, string Field)[] pairs =
        [
            ("fmsy", "msy", "f"), ("msy", "msy", "yield"), ("ssb_msy", "msy", "ssb"), ("spr_msy", "msy", "spr"), ("b0", "unfished", "ssb"),
            ("f01", "f0.1", "f"), ("fmax", "fmax", "f"), ("fcrash", "crash", "f"),
            ("f_spr30", "spr30", "f"), ("f_spr40", "spr40", "f"), ("f_b40", "b40", "f"),
        ];
        Assert.NotNull(row["fmsy"]);
        foreach (var (key, name, field) in pairs)
        {
            var point = refpts["points"].AsArray().Single(found => (string)found["name"] == name);

            // A report's MSY is its dead catch.
            Assert.Equal((double?)(key == "msy" ? point["dead_catch"] ?? point[field] : point[field]), (double?)row[key]);
        }
    }
}
