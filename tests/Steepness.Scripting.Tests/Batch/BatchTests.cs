using System.Text.Json.Nodes;

namespace Steepness.Scripting.Tests;

public sealed class BatchTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    private static Dictionary<string, string> Sources(JsonNode row) =>
        row["filled"].AsArray().ToDictionary(filled => (string)filled["name"], filled => (string)filled["source"]);

    private JsonArray Rows(string table, params string[] options) => Terminal.Json(["batch", scratch.Write("stocks.csv", table), .. options])["rows"].AsArray();

    [Fact]
    public void Every_WKLIFE_stock_has_reference_points_and_can_be_run_alone()
    {
        var path = Checkout.Reference("life-history/wklife.csv");
        var (json, lines) = (Terminal.Json("batch", path), File.ReadAllLines(path));
        Assert.Equal(15, json["rows"].AsArray().Count(row => (double?)row["fmsy"] > 0));
        Assert.Contains(json["warnings"].AsArray(), warning => ((string)warning).Contains("converted to weight.a", StringComparison.Ordinal));
        Assert.All(Enumerable.Range(1, 15), i => Assert.True(JsonNode.DeepEquals(json["rows"][i - 1], Rows($"{lines[0]}\n{lines[i]}")[0])));
        Assert.Equal(16, Terminal.Text("batch", path, "--format", "csv").TrimEnd().Split('\n').Length);
    }

    [Fact]
    public void A_length_alone_gives_the_generic_stock_with_its_blanks_marked()
    {
        var row = Rows("Name,L∞ (cm),k\nGeneric,100,NA")[0];
        Expect.Relative(0.199965, (double)row["fmsy"], 1e-5);
        Expect.Relative(53.2787, (double)row["msy"], 1e-5);
        Assert.Equal(("derived", "assumed", false), (Sources(row)["growth.k"], Sources(row)["recruitment.steepness"], Sources(row).ContainsKey("growth.linf")));
    }

    [Fact]
    public void FLife_names_mean_what_ours_do()
    {
        var theirs = Rows("linf,k,t0,a,b,a50,l50,ato95,s\n80,0.2,0.3,0.008,3.1,3,40,2,0.7")[0];
        var ours = Rows("growth.linf,growth.k,growth.t0,weight.a,weight.b,maturity.a50,maturity.to95,recruitment.steepness\n80,0.2,0.3,8e-6,3.1,3,2,0.7")[0];
        Assert.True(JsonNode.DeepEquals(ours["parameters"], theirs["parameters"]));
        Assert.Contains("goes by a50", (string)theirs["warnings"][0], StringComparison.Ordinal);
        Assert.Equal(8e-6, (double)Rows("linf,a (kg)\n80,8e-6")[0]["parameters"]["weight.a"]);
    }

    [Fact]
    public void FLife_s_ato95_stays_in_years_beside_a_length_at_maturity()
    {
        var parameters = Rows("linf,k,t0,l50,ato95\n80,0.2,0,40,2")[0]["parameters"];
        Expect.Relative(Math.Log(2) / 0.2, (double)parameters["maturity.a50"], 1e-12);
        Assert.Equal((2, null), ((double)parameters["maturity.to95"], parameters["maturity.l50"]));
    }

    [Fact]
    public void A_bad_row_gets_its_own_error_and_the_others_run()
    {
        var rows = Rows("name,linf,k,l50\nA,80,-0.2,40\nB,80,0.2,40\nC,80,0,2,40\nD,80,0.2,90\nE,,,\nF,eighty,0.2,40");
        string[] causes = ["row 2, column \"k\" is \"-0.2\"", null, "row 4: it has 5 cells", "never reaches", "row 6: It gives no values", "row 7, column \"linf\""];
        Assert.Equal(["A", "B", "C", "D", "E", "F"], rows.Select(row => (string)row["name"]));
        Assert.All(rows.Zip(causes), pair =>
            Assert.True(pair.Second is null ? (double)pair.First["fmsy"] > 0 : ((string)pair.First["error"]).Contains(pair.Second, StringComparison.Ordinal)));
        Assert.Contains("base stock", (string)Rows("linf\n80", "--analysis", "point")[0]["error"], StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("striped-marlin")]
    [InlineData("pacific-bluefin")]
    public void A_row_over_a_base_is_that_stock_with_the_row_s_values(string name)
    {
        const string Table = "name,k,linf\nSlow,0.25,\nSame,,";
        var (stock, slow) = (Stocks.Load(name), Stocks.Load(name).With("growth.k", 0.25));
        Assert.Equal([slow.Point().Steepness.Value, stock.Point().Steepness.Value],
            Rows(Table, "--base", name, "--analysis", "point").Select(row => (double)row["steepness"]));
        Assert.Equal(slow.Prior(2000, 7).Median.Value, (double)Rows(Table, "--base", name, "--analysis", "prior", "--draws", "2000", "--seed", "7")[0]["median"]);

        var row = Rows(Table, "--base", name)[0];
        Assert.Equal(slow.ReferencePoints().F01.Value.Yield.Value, (double)row["points"][2]["yield"]);
        Assert.Equal(("base", "life history", false), (Sources(row)["growth.linf"], Sources(row)["recruitment.steepness"], Sources(row).ContainsKey("growth.k")));
    }

    [Fact]
    public void What_a_base_derived_from_its_own_length_is_derived_again()
    {
        var table = LifeHistoryTable.From(Frames.Of([new { linf = 40.0 }]));
        Assert.Equal(LifeHistoryRules.FromLinf(40).ReferencePoints().Msy.Value.F, table.Batch(baseStock: LifeHistoryRules.FromLinf(100)).Rows[0].Values["fmsy"].Value);
    }

    [Fact]
    public void Set_holds_for_every_row() => Assert.All(
        Rows("linf,h\n80,0.5\n60,", "--set", "recruitment.steepness=0.7"), row =>
            Assert.Equal((0.7, "set"), ((double)row["steepness"], Sources(row)["recruitment.steepness"])));

    [Fact]
    public void Mistakes_that_touch_every_row_refuse_the_command()
    {
        var path = scratch.Write("one.csv", "linf\n80");
        Terminal.Run("batch", scratch.Write("mm.csv", "name,linf (mm)\nA,800")).IsRefused("\"linf (mm)\"", "cm");
        Terminal.Run("batch", scratch.Write("twice.csv", "linf,growth.linf\n80,80")).IsRefused("could each be growth.linf");
        Terminal.Run("batch", path, "--set", "growth.kk=1").IsRefused("Did you mean growth.k?");
        Terminal.Run("batch", path, "--analysis", "prior", "--draws", "1").IsRefused("draws is 1");
        Terminal.Run("batch", path, "--model", "production").IsRefused("age-structured");
        Terminal.Run("batch", path, "--seed", "2").IsRefused("no effect");
    }

    [Fact]
    public void Names_stay_text()
    {
        var path = scratch.Write("names.csv", "name,linf\n=1+1,80\n</script><b>,60");
        Assert.StartsWith("'=1+1,", Terminal.Text("batch", path, "--format", "csv").Split('\n')[1], StringComparison.Ordinal);
        Assert.DoesNotContain("</script><b>", Terminal.Text("batch", path, "--format", "html"), StringComparison.Ordinal);
    }
}
