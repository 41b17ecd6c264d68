using System.Text.Json.Nodes;

namespace Steepness.Scripting.Tests;

/// <summary>No default takes the place of what a table gives, and none goes unlisted.</summary>
public sealed class BatchDefaultsTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_maximum_age_changes_neither_the_plus_group_nor_the_first_age()
    {
        var rows = Rows(Sample("tmax.csv"));
        Assert.Equal([0.2057, 0.1825, 0.1825], rows.Take(3).Select(row => Math.Round((double)row["fmsy"], 4)));
        Assert.Equal((double)rows[3]["f01"], (double)rows[4]["f01"]);
        Assert.All(rows, row => Assert.Superset(new HashSet<string> { "min_age", "plus_group", "fishery.year_fraction" }, Filled(row)));
    }

    [Fact]
    public void FishBase_names_are_read() => Assert.Equal(0.6797, (double)Rows(Sample("fishbase-names.csv"))[0]["fmsy"], 4);

    [Fact]
    public void A_fractional_maximum_age_is_rounded_with_a_note()
    {
        var rows = Rows(Sample("fractional-tmax.csv"));
        Assert.Equal([12, 23], rows.Select(row => (int)row["parameters"]["max_age"]));
        Assert.Contains("rounded", rows[0]["warnings"].ToJsonString(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("Lm_female", "maturity.l50")]
    [InlineData("K_est", "growth.k")]
    [InlineData("M_Then", "mortality.m")]
    [InlineData("tmaxObs", "max_age")]
    [InlineData("steepnes", "recruitment.steepness")]
    public void A_column_that_looks_like_a_filled_parameter_is_named_with_the_option_that_uses_it(string heading, string parameter)
    {
        var value = parameter is "maturity.l50" or "max_age" ? "30" : "0.5";
        var path = scratch.Write("stocks.csv", $"name,linf,{heading}\nA,80,{value}\n");
        Assert.Contains($"--column {parameter}={heading}", Terminal.Run("batch", path).Errors, StringComparison.Ordinal);
        Assert.DoesNotContain("looks like", Terminal.Run("batch", path, "--column", $"{parameter}={heading}").Errors, StringComparison.Ordinal);
    }

    [Fact]
    public void A_standard_error_or_a_second_name_raises_no_alarm()
    {
        var run = Terminal.Run("batch", scratch.Write("stocks.csv", "Species,Loo,TLinfinity,SE_K,depth\nA,80,85,0.02,100\n"));
        Assert.Contains("growth.linf = \"Loo\"", run.Output, StringComparison.Ordinal);
        Assert.DoesNotContain("looks like", run.Errors, StringComparison.Ordinal);
    }

    [Fact]
    public void FishLifes_logarithms_are_read_where_marked_and_refused_where_not()
    {
        var plain = Rows(scratch.Write("plain.csv", "name,linf,k,m\nA,54.598150033144236,0.36787944117144233,0.36787944117144233\n"));
        var logs = Rows(scratch.Write("logs.csv", "name,log(length_infinity),log(growth_coefficient),log(natural_mortality)\nA,4,-1,-1\n"));
        Expect.Relative((double)plain[0]["fmsy"], (double)logs[0]["fmsy"], 1e-9);
        Terminal.Run("batch", scratch.Write("old.csv", "name,Loo,K,M,ln_var\nA,2.4,0.2,0.5,-1\n")).IsRefused("logarithms", "exp()");
    }

    [Fact]
    public void A_point_needs_no_age_at_maturity_that_only_a_fishery_would()
    {
        var path = scratch.Write("stocks.csv", "name,l50,maturity.spread\nA,90,10\n");
        var row = Terminal.Json("batch", path, "--analysis", "point", "--base", "striped-marlin", "--set", "min_age=0")["rows"][0];
        var alone = Terminal.Json("point", "striped-marlin", "--set", "maturity.l50=90", "--set", "maturity.spread=10");
        Assert.Equal((double)alone["replacement"], (double)row["replacement"]);
    }

    [Fact]
    public void No_name_becomes_a_formula_under_any_separator()
    {
        var lines = Terminal.Text("batch", Sample("formula-names.csv"), "--format", "csv").Split('\n');
        Assert.StartsWith("\"x;=1+1;y\",", lines[1], StringComparison.Ordinal);
        Assert.Contains(lines, line => line.StartsWith("'＝1+1,", StringComparison.Ordinal));

        var coded = scratch.Write("coded.csv", "name,id,linf\nA,\"x;=1+1\",100\n");
        Assert.Contains("A,\"x;'=1+1\",", Terminal.Text("batch", coded, "--format", "csv"), StringComparison.Ordinal);
    }

    [Fact]
    public void A_result_that_listed_fewer_defaults_still_reruns_and_a_changed_one_does_not()
    {
        var saved = Terminal.Json("batch", Sample("fishbase-names.csv"));
        var filled = saved["rows"][0]["filled"].AsArray();
        filled.RemoveAt(filled.Count - 1);
        Assert.Equal(0, Terminal.Run("rerun", scratch.Write("fewer.json", saved.ToJsonString())).ExitCode);

        filled[0]["value"] = 99;
        Assert.Equal(1, Terminal.Run("rerun", scratch.Write("changed.json", saved.ToJsonString())).ExitCode);
    }

    private static string Sample(string name) => Checkout.PathOf($"tests/Steepness.Scripting.Tests/Batch/Samples/{name}");

    private static JsonNode[] Rows(string path) => [.. Terminal.Json("batch", path)["rows"].AsArray()];

    private static HashSet<string> Filled(JsonNode row) => [.. row["filled"].AsArray().Select(value => (string)value["name"])];
}
