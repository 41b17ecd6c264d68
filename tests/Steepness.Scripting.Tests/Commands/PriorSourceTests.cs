using System.Globalization;
using System.Text.Json.Nodes;

namespace Steepness.Scripting.Tests;

public class PriorSourceTests
{
    private static readonly string Fixtures = Checkout.PathOf("tests/Steepness.Scripting.Tests/Fixtures/format-1");

    [Theory]
    [InlineData("empirical", "empirical", 0.828)]
    [InlineData("Myers", "myers", 0.673)]
    [InlineData("rockfish", "rockfish", 0.738)]
    [InlineData("beta:0.6:0.1", "beta", 0.6)]
    [InlineData("beta:0,6:0,1", "beta", 0.6)]
    public void A_prior_needs_no_stock_and_has_the_keys_of_a_life_historys(string from, string source, double median)
    {
        var prior = Terminal.Json("prior", "--from", from).AsObject();
        Assert.Equal(source, (string)prior["source"]);
        Assert.Equal(median, (double)prior["median"], 0.005);
        Assert.Equal(1, prior["histogram"].AsArray().Sum(bin => (double)bin["share"]), 1e-9);
        var released = JsonNode.Parse(File.ReadAllText(Path.Combine(Fixtures, "prior.json"))).AsObject();
        Assert.DoesNotContain(released, member => !prior.ContainsKey(member.Key));
    }

    [Fact]
    public void Naming_the_life_history_changes_nothing() => Assert.Equal(
        Terminal.Text("prior", "striped-marlin", "--draws", "200"),
        Terminal.Text("prior", "striped-marlin", "--draws", "200", "--from", "life-history"));

    [Fact]
    public void A_saved_life_history_does_not_claim_that_every_draw_was_viable()
    {
        using var folder = new Scratch();
        var saved = folder.Write("saved.json", Terminal.Text("prior", "striped-marlin", "--draws", "500", "--format", "json"));
        Assert.Null(Terminal.Json("prior", "--from", saved)["non_viable"]);
        Assert.Null(Terminal.Json("refpts", "kell-generic", "--prior", "--from", saved, "--draws", "200")["non_viable"]);
        Assert.Equal(0, (double)Terminal.Json("prior", "--from", "myers")["non_viable"]);
    }

    [Fact]
    public void An_unlikely_life_history_beside_a_prior_is_flagged_but_not_in_its_export()
    {
        string[] command = ["prior", "striped-marlin", "--from", "empirical", "--set", "early_life.survival=0.01"];
        const string flag = "the range of real stocks";
        Assert.Contains(flag, Terminal.Json(command)["warnings"].ToJsonString(), StringComparison.Ordinal);
        Assert.DoesNotContain(flag, Terminal.Json([.. command, "--export", "r"])["warnings"].ToJsonString(), StringComparison.Ordinal);
    }

    [Fact]
    public void Csv_gives_seeded_draws()
    {
        var rows = Terminal.Text("prior", "--from", "myers", "--draws", "300", "--seed", "4", "--format", "csv").TrimEnd().Split('\n');
        Assert.StartsWith("draw,steepness,viable,replacement", rows[0], StringComparison.Ordinal);
        Assert.Equal(BuiltInPriors.Myers.Draw(300, seed: 4), rows[1..].Select(row => double.Parse(row.Split(',')[1], CultureInfo.InvariantCulture)));
    }

    [Fact]
    public void A_saved_prior_brings_its_warnings_and_a_rerun_needs_no_file()
    {
        using var folder = new Scratch();
        var first = folder.PathOf("first.json");
        var second = folder.PathOf("second.json");
        Terminal.Text("prior", folder.Write("cod.toml", InventedStocks.CodText), "--draws", "2000", "--out", first);
        Terminal.Run("prior", "--from", first, "--out", first).IsRefused("is an input");
        Terminal.Text("check", "--steepness", "0.8", "--m", "0.2", "--from", first, "--out", second);
        var check = JsonNode.Parse(File.ReadAllText(second));
        Expect.Relative(1 - (double)JsonNode.Parse(File.ReadAllText(first))["median"], 1 - (double)check["prior"]["median"], 1e-4);
        Assert.Contains(check["warnings"].AsArray(), warning => ((string)warning).Contains("real stocks"));

        File.Delete(first);
        Assert.Equal(0, Terminal.Run("rerun", second).ExitCode);
    }

    [Fact]
    public void A_released_prior_is_drawn_again()
    {
        var path = Path.Combine(Fixtures, "prior.json");
        Expect.Relative((double)JsonNode.Parse(File.ReadAllText(path))["median"], (double)Terminal.Json("prior", "--from", path)["median"], 1e-5);
    }

    [Fact]
    public void A_released_fit_gives_its_posterior()
    {
        using var folder = new Scratch();
        var series = folder.Write("series.csv", "ssb,recruits\n10,9\n20,14\n30,13\n40,19\n50,16\n60,21\n70,18\n");
        var fit = Terminal.Json("fit", series, "--spr0", "3", "--prior", "striped-marlin", "--draws", "5000").AsObject();
        Assert.True(fit.Remove("distribution"));
        var prior = Terminal.Json("prior", "--from", folder.Write("fit.json", fit.ToJsonString()));
        Assert.Equal("posterior", (string)prior["source"]);
        Expect.Relative((double)fit["posterior"]["median"], (double)prior["median"], 1e-3);
        Terminal.Run("prior", "--from", Path.Combine(Fixtures, "fit.json")).IsRefused("no posterior");
    }

    [Theory]
    [InlineData("mine")]
    [InlineData("rockfish")]
    public void A_variable_serves_and_is_saved_for_a_rerun(string name)
    {
        var line = CommandLine.Parse(new PriorCommand(), ["--from", name]);
        var report = CommandRun.Execute(line, new Sources(word => word == name ? SteepnessPrior.Beta(0.6, 0.1) : null)).Report;
        Assert.Equal(0.6, (double)report.ToJson()["median"], 1e-9);

        using var folder = new Scratch();
        Assert.Equal(0, Terminal.Run("rerun", folder.Write("saved.json", report.ToString(ReportFormat.Json))).ExitCode);
        Expect.Refusal(() => CommandRun.Execute(CommandLine.Parse(new PriorCommand(), ["--from", "x"]), new Sources(_ => 3)), "Int32", "not a prior");
    }

    [Theory]
    [InlineData("prior", "needs a STOCK")]
    [InlineData("prior --from life-history", "needs a STOCK")]
    [InlineData("prior --from emprical", "Did you mean empirical?")]
    [InlineData("prior --from beta:0.7", "beta:MEAN:SD")]
    [InlineData("prior --from beta:x:0.1", "beta:MEAN:SD")]
    [InlineData("prior --from beta:0.7:0.5", "standard deviation is 0.5")]
    [InlineData("prior --from missing.json", "no such file")]
    [InlineData("prior --from empirical --recruitment ricker", "does not carry over")]
    [InlineData("prior striped-marlin --from empirical --model production", "--model would have no effect")]
    [InlineData("prior --from empirical --export r --seed 2", "--seed would have no effect")]
    [InlineData("check --steepness 0.7 --m 0.2 --from life-history", "needs a STOCK")]
    [InlineData("check --steepness 0.7 --m 0.2 --from myers --recruitment ricker", "does not carry over")]
    [InlineData("prior striped-marlin --set recruitment.steepness=0.7", "would have no effect")]
    [InlineData("prior striped-marlin --from empirical --set uncertainty.cv=0.2", "would have no effect")]
    [InlineData("check striped-marlin --steepness 0.7 --set recruitment.steepness=0.8", "would have no effect")]
    [InlineData("refpts striped-marlin --prior --from empirical --set early_life.days=200", "would have no effect")]
    [InlineData("refpts kell-generic --prior --from empirical --steepness 0.7", "would have no effect")]
    [InlineData("refpts kell-generic --prior --from empirical --recruitment ricker", "does not carry over")]
    public void Bad_words_are_refused(string line, string cause) => Terminal.Run(line.Split(' ')).IsRefused(cause);

    [Theory]
    [InlineData("draw,steepness", "not a saved JSON result")]
    [InlineData("[1]", "not a saved JSON result")]
    [InlineData("""{"median": 0.7}""", "no \"run\"")]
    [InlineData("""{"distribution": 3}""", "missing or damaged")]
    [InlineData("""{"distribution": null, "reason": "no draw is viable"}""", "no draw is viable")]
    [InlineData("""{"run": {"command": "point", "arguments": ["x"]}}""", "a result of point")]
    public void A_file_with_no_prior_is_refused(string text, string cause)
    {
        using var folder = new Scratch();
        Terminal.Run("prior", "--from", folder.Write("bad.json", text)).IsRefused("bad.json", cause);
    }

    [Fact]
    public void A_table_takes_any_prior_but_a_life_history()
    {
        using var folder = new Scratch();
        var table = folder.Write("ages.csv", "age,m,weight,maturity,selectivity\n1,0.4,0.1,0,0.1\n2,0.3,0.5,0.5,0.6\n3,0.3,1,1,1\n4,0.3,1.5,1,1\n");
        Terminal.Run("refpts", table, "--prior").IsRefused("is a table", "--from empirical");

        // FMSY rises with steepness, so its quantiles are those at the quantiles of steepness.
        var saved = folder.PathOf("points.json");
        Terminal.Text("refpts", table, "--prior", "--from", "rockfish", "--draws", "1001", "--out", saved);
        var result = JsonNode.Parse(File.ReadAllText(saved));
        Assert.Equal("rockfish", (string)result["source"]);
        foreach (var key in new[] { "q10", "median", "q90" })
        {
            var points = Terminal.Json("refpts", table, "--steepness", result["steepness"][key].ToJsonString())["points"].AsArray();
            Expect.Relative((double)points.Single(point => (string)point["name"] == "msy")["f"], (double)result["fmsy"][key], 1e-6);
        }

        Assert.Equal(0, Terminal.Run("rerun", saved).ExitCode);
    }

    [Fact]
    public void Rows_of_a_batch_share_the_reality_check()
    {
        using var folder = new Scratch();
        var table = folder.Write("stocks.csv", "name,growth.linf\na,120\nb,140\n");
        var stock = folder.Write("cod.toml", InventedStocks.CodText);
        foreach (var analysis in new[] { "point", "refpts" })
        {
            var warnings = Terminal.Json("batch", table, "--base", stock, "--analysis", analysis)["warnings"].AsArray().Select(text => (string)text);
            Assert.Contains("rows 2 and 3", Assert.Single(warnings, text => text.Contains("real stocks")), StringComparison.Ordinal);
        }
    }

    [Fact]
    public void Charts_of_a_life_history_show_real_stocks()
    {
        var cod = InventedStocks.Cod;
        IResult[] results =
        [
            cod.Point(), cod.Prior(200), cod.Prior(200).Export(), cod.ReferencePointPrior(200),
            new ProductionModel(0.8, 0.2).Check(stock: cod, draws: 200), cod.Prior(200, recruitment: Recruitment.Ricker),
        ];
        Assert.All(results, result => Assert.Contains("Real stocks (empirical prior", result.ToHtml(), StringComparison.Ordinal));
    }
}
