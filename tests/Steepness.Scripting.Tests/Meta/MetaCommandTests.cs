using System.Text.Json.Nodes;

namespace Steepness.Scripting.Tests;

public sealed class MetaCommandTests : IDisposable
{
    private readonly Scratch folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_table_of_series_gives_what_the_library_gives()
    {
        StockEvidence[] stocks =
        [
            StockEvidence.FromSeries(
                new([980, 690, 390, 170, 80, 220], [410, 520, 270, 290, 150, 210], name: "North"), 3, "cod"),
            StockEvidence.FromSeries(new([50, 41, 22, 12, 7, 15], [31, 18, 27, 16, 21, 24], name: "South"), 2.5, "cod"),
            StockEvidence.FromSeries(
                new([300, 240, 150, 90, 40, 60], [900, 1100, 560, 520, 210, 390], name: "Bay"), 0.4, "sole"),
        ];
        var expected = stocks.Meta(
            Hyperprior.ThorsonDorn, new Dictionary<string, double> { ["North"] = 0.5, ["Bay"] = 0.25 }, HoldOut.Stock);
        var json = Meta(MetaSamples.Series, "--hyperprior", "thorson-dorn", "--weight", "North=0.5", "--weight",
            "Bay=25%", "--hold-out", "stock");

        var prior = expected.Prior;
        Assert.Equal([prior.Median, prior.Q10, prior.Q90, prior.Mean, prior.Sd],
            Numbers(json, "median", "q10", "q90", "mean", "sd"));
        Assert.Equal([expected.Score.Mean, expected.Score.StandardError], Numbers(json, "score", "score_se"));
        var bay = expected.Stocks[2];
        Assert.Equal("Bay", (string)json["stocks"][2]["name"]);
        Assert.Equal(
            [bay.Shrunken.Median, bay.Shrunken.Q10, bay.Shrunken.Q90, bay.Own.Median, 0.25],
            Numbers(json["stocks"][2], "median", "q10", "q90", "own_median", "weight"));
        Assert.Equal("species", (string)Meta(MetaSamples.Series)["held_out"]);
    }

    [Fact]
    public void The_reference_tables_are_read_as_they_are()
    {
        var gadidae = Terminal.Json("meta", Checkout.Reference("meta/ices.csv"), "--where", "family=Gadidae");
        Assert.Equal(0.867, (double)gadidae["median"], 0.005);

        var rockfish = Terminal.Json(
            "meta", Checkout.Reference("meta/rockfish-profiles.csv"), "--hyperprior", "thorson-dorn",
            "--weight", "BlackN_2015=0.5", "--weight", "BlackS_2015=0.5");
        Assert.Equal(BuiltInPriors.Rockfish.Mean, (double)rockfish["mean"], 1e-5);
        Assert.Equal(12, rockfish["stocks"].AsArray().Count);
    }

    [Fact]
    public void A_saved_result_reruns_and_serves_as_a_prior()
    {
        var saved = folder.PathOf("meta.json");
        var table = folder.Write("stocks.csv", MetaSamples.Series);
        Terminal.Text("meta", table, "--weight", "Bay=0.5", "--out", saved);
        File.Delete(table);

        Assert.Contains("The numbers agree", Terminal.Text("rerun", saved));
        var prior = Terminal.Json("prior", "--from", saved);
        Assert.Equal("meta", (string)prior["source"]);
        Assert.Equal((double)JsonNode.Parse(File.ReadAllText(saved))["q10"], (double)prior["q10"], 1e-3);
    }

    [Fact]
    public void An_export_is_that_of_the_pooled_prior()
    {
        var table = folder.Write("stocks.csv", MetaSamples.Series);
        var json = Terminal.Json("meta", table, "--export", "ss3");
        Assert.Equal(3, json["stocks"].AsArray().Count);
        var expected = JsonNode.Parse(MetaTables.Load(table).Meta().Export(ExportTarget.Ss3).ToJson());
        Assert.Equal(expected["export"].ToJsonString(), json["export"].ToJsonString());
        Assert.Contains("SR_BH_steep", Terminal.Text("meta", table, "--export", "ss3"));
    }

    [Theory]
    [InlineData("--weight Nort=0.5", "no stock of that name. Did you mean North?")]
    [InlineData("--weight North=half", "--weight is \"North=half\"")]
    [InlineData("--weight North", "it must be STOCK=0.5")]
    [InlineData("--weight North=-1", "from 0 to 100")]
    [InlineData("--weight North=1 --weight North=0.5", "twice")]
    [InlineData("--weight North=0 --weight Bay=0", "at least 2 stocks")]
    [InlineData("--hyperprior dorn", "uniform or thorson-dorn")]
    [InlineData("--where species=cod --hold-out species", "all of one species")]
    [InlineData("--lag -1", "from 0 to 100")]
    [InlineData("--profile nll", "no effect")]
    [InlineData("--set growth.k=0.3", "no option")]
    public void Bad_options_are_refused(string options, string message) =>
        Terminal.Run(["meta", folder.Write("stocks.csv", MetaSamples.Series), .. options.Split(' ')]).IsRefused(message);

    [Fact]
    public void A_stocks_name_stays_text()
    {
        const string name = "=<b id='x'>";
        var table = folder.Write("stocks.csv", MetaSamples.Series.Replace("North", name, StringComparison.Ordinal));
        var page = Terminal.Text("meta", table, "--weight", $"{name}=0.5", "--format", "html");
        Assert.DoesNotContain("<b id=", page);
        Assert.DoesNotContain("\\u003cb id", page, StringComparison.OrdinalIgnoreCase);
        Assert.Contains("\n'=<b", Terminal.Text("meta", table, "--format", "csv"));
    }

    private static double[] Numbers(JsonNode json, params string[] keys) => [.. keys.Select(key => (double)json[key])];

    private JsonNode Meta(string table, params string[] options) =>
        Terminal.Json(["meta", folder.Write("stocks.csv", table), .. options]);
}
