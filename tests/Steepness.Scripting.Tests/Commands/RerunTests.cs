using System.Text.Json.Nodes;

namespace Steepness.Scripting.Tests;

public sealed class RerunTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_saved_result_runs_again_after_its_input_is_gone()
    {
        var stock = scratch.Write("mine.toml", Stocks.Load("striped-marlin").With("growth.k", 0.3).ToToml());
        Terminal.Text("prior", stock, "--draws", "3000", "--seed", "9", "--set", "growth.linf=210", "--out", scratch.PathOf("saved.json"));
        File.Delete(stock);
        var rerun = Terminal.Json("rerun", scratch.PathOf("saved.json"));
        Assert.True((bool)rerun["agrees"]);
        Assert.True((int)rerun["compared"] > 200);
    }

    [Theory]
    [InlineData("median")]
    [InlineData("beta")]
    public void A_changed_number_is_named_and_the_exit_code_is_1(string key)
    {
        var run = Terminal.Run("rerun", Edited(saved => saved[key] = key == "beta" ? null : (double)saved[key] + 1e-5));
        Assert.Equal(1, run.ExitCode);
        Assert.Matches($"The numbers differ: 1 of(?s:.*)\n{key} ", run.Output);
    }

    [Fact]
    public void A_rerun_reads_and_writes_no_file_that_the_saved_words_name()
    {
        var other = scratch.Write("other.toml", Stocks.Load("striped-marlin").ToToml());
        Terminal.Run("rerun", Edited(saved => saved["run"]["arguments"][0] = other)).IsRefused("no copy of its input");
        Terminal.Text("rerun", Edited(saved => saved["run"]["arguments"].AsArray().Add($"--out={scratch.PathOf("written")}")));
        Assert.False(File.Exists(scratch.PathOf("written")));
    }

    [Fact]
    public void Another_file_is_refused_by_name()
    {
        Terminal.Run("rerun", scratch.Write("text.json", "median = 1")).IsRefused("text.json", "not a saved JSON result");
        Terminal.Run("rerun", scratch.Write("list.json", "[1]")).IsRefused("not a saved JSON result");
        Terminal.Run("rerun", scratch.Write("bare.json", """{"median": 0.7}""")).IsRefused("has no \"run\"");
        Terminal.Run("rerun", Edited(saved => saved["format"] = 2)).IsRefused("newer release");
        Terminal.Run("rerun", Edited(saved => saved["run"]["command"] = "rerun")).IsRefused("cannot be run again");
    }

    private string Edited(Action<JsonNode> edit)
    {
        var saved = Terminal.Json("prior", "striped-marlin", "--draws", "500");
        edit(saved);
        return scratch.Write("edited.json", saved.ToJsonString());
    }
}
