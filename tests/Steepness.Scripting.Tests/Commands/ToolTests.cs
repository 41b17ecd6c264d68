using System.Globalization;

namespace Steepness.Scripting.Tests;

public class ToolTests
{
    public static TheoryData<string> Verbs => [.. Command.All.Select(command => command.Name)];

    [Fact]
    public void Point_has_the_keys_that_other_programs_read()
    {
        var json = Terminal.Json("point", "striped-marlin");
        Assert.Equal(0.981954, (double)json["steepness"], 5e-7);
        Assert.Equal(217.662, (double)json["replacement"], 5e-4);
        Expect.Relative(0.2 * Math.Pow(217.662, 0.8), (double)Terminal.Json("point", "striped-marlin", "--recruitment", "Ricker")["steepness"], 1e-5);
    }

    [Fact]
    public void Prior_has_its_keys_and_its_warnings_go_to_standard_error()
    {
        var run = Terminal.Run("prior", "striped-marlin", "--draws", "5000", "--seed=4", "--format", "json");
        var (json, prior) = (System.Text.Json.Nodes.JsonNode.Parse(run.Output), Stocks.Load("striped-marlin").Prior(5000, 4));
        Assert.Equal(
            [prior.Median.Value, prior.Q10.Value, prior.Q90.Value, prior.Mean.Value, prior.Sd.Value, prior.NonViable],
            new[] { "median", "q10", "q90", "mean", "sd", "non_viable" }.Select(key => (double)json[key]));
        Assert.Equal((prior.Beta.Value.A, prior.Beta.Value.B), ((double)json["beta"]["a"], (double)json["beta"]["b"]));
        Assert.Equal(prior.Warnings, json["warnings"].AsArray().Select(warning => (string)warning));
        Assert.Equal(4, (int)json["provenance"]["settings"]["seed"]);
        Assert.Contains("warning: 3", run.Errors, StringComparison.Ordinal);
    }

    [Fact]
    public void Sensitivity_has_its_keys_under_both_methods()
    {
        var steps = Terminal.Json("sensitivity", "striped-marlin", "--draws", "4000", "--parameters", "growth.k,weight.b")["parameters"];
        Assert.Equal("weight.b", (string)steps[0]["name"]);
        Assert.InRange((double)steps[0]["elasticity"], 1, 2);
        var sobol = Terminal.Json("sensitivity", "striped-marlin", "--draws", "4000", "--method", "sobol")["parameters"][0];
        Assert.InRange((double)sobol["total"], (double)sobol["total_lower"], (double)sobol["total_upper"]);
    }

    [Fact]
    public void A_value_that_does_not_exist_is_null_with_a_reason()
    {
        var point = Terminal.Json("point", "striped-marlin", "--set", "early_life.egg_grams=1e-4").AsObject();
        Assert.True(point.ContainsKey("steepness") && point["steepness"] is null);
        Assert.Contains("cannot replace itself", (string)point["reason"], StringComparison.Ordinal);
        Assert.Contains("only Beverton-Holt", (string)Terminal.Json("prior", "striped-marlin", "--draws", "99", "--recruitment", "ricker")["reason"], StringComparison.Ordinal);
    }

    [Fact]
    public void A_printed_stock_is_a_file_to_start_from()
    {
        using var scratch = new Scratch();
        string[] changes = ["--set", "growth.k=0.3", "--set", "mortality.at_age=[0.5, 0.3]"];
        var path = scratch.Write("mine.toml", Terminal.Text(["stock", "striped-marlin", .. changes]));
        Assert.Equal((double)Terminal.Json(["point", "striped-marlin", .. changes])["replacement"], (double)Terminal.Json("point", path)["replacement"]);
        Assert.Equal((0.3, 0.5), (Stocks.Load(path)["growth.k"], Stocks.Load(path).MortalityAt(0)));
    }

    [Theory]
    [InlineData("priors striped-marlin", "Did you mean prior?")]
    [InlineData("prior", "prior needs a STOCK")]
    [InlineData("prior striped marlin", "takes one STOCK")]
    [InlineData("prior striped-marlin --drws 5", "Did you mean --draws?")]
    [InlineData("prior striped-marlin --draws", "--draws needs a value")]
    [InlineData("prior striped-marlin --draws 125,000", "whole number")]
    [InlineData("prior striped-marlin --draws 1e9", "from 10 to 20000000")]
    [InlineData("prior striped-marlin --draws 100 --draws 200", "given twice")]
    [InlineData("prior striped-marlin --model prodution", "Did you mean production?")]
    [InlineData("point striped-marlin --set growth.k", "name=value")]
    [InlineData("point striped-marlin --set growth.k=-1", "growth.k is -1; it must be above 0")]
    [InlineData("point striped-marlin --shape 2", "--shape would have no effect")]
    [InlineData("point striped-marlin --recruitment shepherd", "needs --shape")]
    [InlineData("point striped-marlin --format xml", "table, json, csv or html")]
    [InlineData("point striped-marlin --out point.xlsx", "Use .csv, .json, .html or .txt")]
    [InlineData("elasticity ages.csv", "is a table, and a stock file is needed")]
    [InlineData("allee striped-marlin --m 0.3", "--set mortality.m")]
    [InlineData("point striped-marlin --out no/such/folder.json", "folder does not exist")]
    public void Bad_input_gets_one_message_and_exit_code_2(string line, string message) => Terminal.Run(line.Split(' ')).IsRefused(message);

    [Theory]
    [MemberData(nameof(Verbs))]
    public void Help_lists_every_option(string verb)
    {
        var help = Terminal.Text(verb, "--help");
        Assert.All(Command.All.Single(command => command.Name == verb).Options, option => Assert.Contains(option.Name, help, StringComparison.Ordinal));
        Assert.Contains(verb, Terminal.Text(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    [InlineData("sv-SE")]
    public void The_locale_changes_nothing(string culture)
    {
        string[] lines = ["sensitivity striped-marlin --draws 300 --set GROWTH.LINF=200.5", "prior striped-marlin --draws 300 --format csv", "prior striped-marlin --draws 300 --export ss3", "stock striped-marlin --set growth.t0=-1.5"];
        Terminal[] Runs(CultureInfo locale)
        {
            CultureInfo.CurrentCulture = locale;
            return [.. lines.Select(line => Terminal.Run(line.Split(' ')))];
        }

        var expected = Runs(CultureInfo.InvariantCulture);
        Assert.Equal(expected, Runs(new CultureInfo(culture)));
    }

    [Fact]
    public void Out_follows_the_files_ending_and_never_replaces_an_input()
    {
        using var scratch = new Scratch();
        var stock = scratch.Write("mine.toml", Stocks.Load("striped-marlin").ToToml());
        Assert.Empty(Terminal.Text("point", stock, "--out", scratch.PathOf("point.html")));
        Assert.StartsWith("<!DOCTYPE html>", File.ReadAllText(scratch.PathOf("point.html")), StringComparison.Ordinal);
        Terminal.Run("point", stock, "--out", stock).IsRefused("an input of this command");
        Assert.Equal(0.34, Stocks.Load(stock)["growth.k"]);
    }

    [Fact]
    public void A_failure_while_writing_leaves_the_good_file_and_no_other()
    {
        using var scratch = new Scratch();
        var path = scratch.Write("good.json", "good");
        var failure = Record.Exception(() => OutputFile.Write(path, writer =>
        {
            writer.Write(new string('x', 100_000));
            throw new IOException("The disk is full.");
        }));
        Assert.Contains("The disk is full", failure.Message, StringComparison.Ordinal);
        Assert.Equal("good", File.ReadAllText(Assert.Single(Directory.GetFiles(scratch.Folder))));
    }
}
