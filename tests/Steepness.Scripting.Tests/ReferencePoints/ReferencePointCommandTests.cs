using System.Text.Json.Nodes;

namespace Steepness.Scripting.Tests;

public sealed class ReferencePointCommandTests : IDisposable
{
    private readonly Scratch scratch = new();

    private string TablePath => scratch.Write("ages.csv", "age,m,weight,maturity,selectivity\n1,0.4,0.5,0,0.2\n2,0.3,1.5,0.5,0.7\n3,0.2,3,1,1\n");

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Refpts_gives_the_named_points_with_their_keys()
    {
        var points = Terminal.Json("refpts", "mangel-2013")["points"].AsArray();
        Assert.Equal(["unfished", "msy", "f0.1", "fmax", "crash", "spr30", "spr40", "b40"], points.Select(point => (string)point["name"]));
        Assert.All(points, point => Assert.All(["f", "yield", "ssb", "recruits", "spr"], key => Assert.NotNull(point[key])));
        Assert.Equal(1.076207, (double)points[1]["f"], 1e-6);
    }

    [Fact]
    public void Every_option_reaches_a_table()
    {
        var json = Terminal.Json(
            "refpts", TablePath, "--steepness", "1.2", "--recruitment", "ricker", "--r0", "50", "--spawn-fraction", "0.5", "--f-ages", "2-3", "--no-plus-group",
            "--spr", "0.355", "--depletion", "0.2,0.5");
        var expected = AtAgeTables.Load(TablePath, 0.5, plusGroup: false).ReferencePoints(1.2, 50, Recruitment.Ricker, new() { FAges = (2, 3) });
        Assert.Equal(expected.AtSpr(0.355).Value.F, (double)Point(json, "spr35.5")["f"]);
        Assert.Equal(expected.AtDepletion(0.5).Value.Yield.Value, (double)Point(json, "b50")["yield"]);
    }

    [Fact]
    public void The_conventions_reach_a_stock() => Assert.Equal(
        Stocks.Load("kell-generic").With(("plus_group", false), ("spawning.year_fraction", 0.5)).ReferencePoints().Msy.Value.F,
        (double)Point(Terminal.Json("refpts", "kell-generic", "--no-plus-group", "--spawn-fraction", "0.5"), "msy")["f"]);

    [Fact]
    public void Alpha_and_beta_give_the_equilibrium_of_their_curve()
    {
        var msy = Point(Terminal.Json("refpts", TablePath, "--alpha", "2", "--beta", "0.01"), "msy");
        Expect.Relative(2 * (double)msy["ssb"] / (1 + (0.01 * (double)msy["ssb"])), (double)msy["recruits"], 1e-12);
        Assert.Contains("cannot replace itself", (string)Point(Terminal.Json("refpts", TablePath, "--alpha", "0.01", "--beta", "1"), "msy")["reason"]);
    }

    [Fact]
    public void A_point_that_does_not_exist_is_null_with_a_reason()
    {
        var crash = Point(Terminal.Json("refpts", "kell-generic", "--steepness", "1"), "crash");
        Assert.Null(crash["f"]);
        Assert.Contains("never falls", (string)crash["reason"]);
    }

    [Fact]
    public void The_prior_reports_its_summaries_and_shares()
    {
        var json = Terminal.Json("refpts", "striped-marlin", "--prior", "--draws", "500", "--seed", "4");
        var expected = Stocks.Load("striped-marlin").ReferencePointPrior(500, 4);
        Assert.Equal(
            [expected.Fmsy.Value.Median, expected.BmsyOverB0.Value.Median, expected.SprAtMsy.Value.Median, expected.NonViable, expected.NoFmsy],
            new[] { json["fmsy"]["median"], json["bmsy_over_b0"]["median"], json["spr_msy"]["median"], json["non_viable"], json["no_fmsy"] }.Select(node =>
                (double)node));
    }

    [Fact]
    public void A_projection_holds_its_last_F() => Assert.Equal(
        [0.1, 0.3, 0.3, 0.3], Terminal.Json("refpts", "kell-generic", "--project", "0.1,0.3", "--years", "4")["years"].AsArray().Select(year => (double)year["f"]));

    [Fact]
    public void Fill_makes_a_whole_stock_from_one_length()
    {
        var json = Terminal.Json("elasticity", scratch.Write("one.toml", "[growth]\nlinf = 100\n"), "--fill", "--absolute");
        Assert.Equal(3.13, (double)json["parameters"].AsArray().Single(p => (string)p["name"] == "recruitment.steepness")["msy"]["f"], 0.005);
        Assert.Contains("growth.k", json["provenance"]["derived"].AsArray().Select(name => (string)name));
    }

    [Theory]
    [InlineData("--steepness", "0.8")]
    [InlineData("--fmsy", "0.45")]
    public void Check_gives_what_steepness_and_M_decide(string option, string value)
    {
        var json = Terminal.Json("check", option, value, "--m", "0.15");
        Assert.All([("steepness", 0.8), ("fmsy", 0.45), ("bmsy_over_b0", 0.2), ("spr_msy", 0.25)], pair => Expect.Relative(pair.Item2, (double)json[pair.Item1], 1e-10));
    }

    [Theory]
    [InlineData("refpts kell-generic --steepness 1", "Yield against F")]
    [InlineData("refpts mangel-2013 --set selectivity.a50=9 --steepness 1 --project 0.5", "Recruits")]
    [InlineData("refpts kell-generic --project 0.0,2 --years 50", "Kobe plot")]
    [InlineData("refpts striped-marlin --set early_life.egg_grams=1e-5", "Yield per recruit")]
    [InlineData("refpts striped-marlin --set early_life.survival=1e-20 --prior --draws 20", "There are no reference points")]
    [InlineData("refpts striped-marlin --set uncertainty.cv=0 --prior --draws 20", "Probability density")]
    [InlineData("elasticity mangel-2013 --set selectivity.a50=9 --steepness 1 --chart yield", "Yield against F0.1")]
    [InlineData("elasticity pacific-bluefin --recruitment shepherd --shape 0.8 --f 0", "recruitment.shape")]
    [InlineData("check --steepness 1 --m 0.2 --spr 0.3 --depletion 0.6 --mean-age 3", "Yield in the production model")]
    [InlineData("check striped-marlin --steepness 2 --recruitment ricker --draws 200", "assessment")]
    public void Every_format_can_show_the_edges(string line, string inPage)
    {
        Assert.All(["table", "json", "csv"], format => Assert.DoesNotMatch(@"\bNaN\b|Infinity|∞", Terminal.Text([.. line.Split(' '), "--format", format])));
        Assert.Contains(inPage, Terminal.Text([.. line.Split(' '), "--format", "html"]));
    }

    [Theory]
    [InlineData("refpts kell-generic --spr 30", "spr is 30")]
    [InlineData("refpts kell-generic --f-ages 2to6", "--f-ages")]
    [InlineData("refpts kell-generic --spawn-fraction 3", "spawn fraction is 3")]
    [InlineData("refpts kell-generic --r0 0", "r0 is 0")]
    [InlineData("refpts kell-generic --alpha 2", "--beta")]
    [InlineData("refpts kell-generic --alpha 2 --beta 1 --steepness 0.8", "leave out --steepness")]
    [InlineData("refpts kell-generic --draws 100", "--draws")]
    [InlineData("refpts kell-generic --prior", "[spawning]")]
    [InlineData("refpts striped-marlin --prior --draws 10 --steepness 0.8", "--steepness")]
    [InlineData("check --steepness 0.8", "--m")]
    [InlineData("refpts kell-generic --steepness 1e300 --recruitment ricker", "too large")]
    [InlineData("check --m 0.1 --fmsy 1e9", "no steepness gives")]
    [InlineData("check --m 0.2", "--steepness")]
    [InlineData("check --m 0 --steepness 0.8", "m is 0")]
    [InlineData("check --m 0.2 --steepness 0.8 --mean-age 1e6", "mean age")]
    public void Bad_options_are_refused(string line, string part) => Terminal.Run(line.Split(' ')).IsRefused(part);

    private static JsonNode Point(JsonNode json, string name) => json["points"].AsArray().Single(point => (string)point["name"] == name);
}
