using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Steepness.Scripting.Tests;

/// <summary><c>rerun</c> on what Save and ToJson write, which has no "run".</summary>
public sealed class RerunOfSaveTests : IDisposable
{
    private static readonly Stock Marlin = Stocks.Load("striped-marlin");
    private static readonly Stock Mangel = Stocks.Load("mangel-2013");

    private readonly Scratch scratch = new();

    public static TheoryData<string> BuiltIn => [.. Stocks.BuiltIn];

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void What_a_script_saves_runs_again()
    {
        var changed = Marlin.With("growth.k", 0.3).With("name", "a \"quoted\" name\\ with 魚");
        var againstItsOwnCurve = Marlin.With("recruitment.curve", "ricker").Point(recruitment: Recruitment.BevertonHolt);
        IResult[] results =
        [
            changed.Point(), changed.Prior(draws: 500, seed: 7), changed.Sensitivity(draws: 300), Mangel.Elasticity(), againstItsOwnCurve,
        ];
        foreach (var result in results)
        {
            result.Save(scratch.PathOf("saved.json"));
            Assert.Contains("The numbers agree", Terminal.Text("rerun", scratch.PathOf("saved.json")), StringComparison.Ordinal);
        }
    }

    [Theory]
    [MemberData(nameof(BuiltIn))]
    public void A_stock_comes_back_whole_from_the_provenance(string name) =>
        Assert.True((bool)Terminal.Json("rerun", scratch.Write("stock.json", Stocks.Load(name).ToJson()))["agrees"]);

    [Theory]
    [InlineData("point striped-marlin --model production --recruitment shepherd --shape 2")]
    [InlineData("prior pacific-bluefin-erratum --draws 300 --model production --mean-m --recruitment ricker")]
    [InlineData("prior striped-marlin --draws 300 --set uncertainty.growth.k=0.3")]
    [InlineData("prior --from myers --draws 300")]
    [InlineData("sensitivity striped-marlin --draws 300 --parameters mortality,growth.k --step 1%")]
    [InlineData("sensitivity bigeye-tuna --draws 300 --set uncertainty.cv=0.1")]
    [InlineData("sensitivity striped-marlin --draws 300 --method sobol")]
    [InlineData("refpts mangel-2013 --steepness 0.55 --r0 30 --spr 0.25,0.355 --depletion 0.33 --f-ages 5-9 --spawn-fraction 0.5")]
    [InlineData("refpts mangel-2013 --alpha 4 --beta 0.01")]
    [InlineData("refpts mangel-2013 --project 0;1 --start-f 0.1")]
    [InlineData("refpts striped-marlin")]
    [InlineData("refpts striped-marlin --steepness 0.6")]
    [InlineData("refpts striped-marlin --prior --draws 300 --r0 50")]
    [InlineData("refpts mangel-2013 --from rockfish --draws 300")]
    [InlineData("elasticity kell-generic --steepness 0.7 --f 0.1 --absolute --f-ages 1-9")]
    [InlineData("check striped-marlin --steepness 0.8 --m 0.4 --spr 0.4 --mean-age 3 --draws 300")]
    [InlineData("check --steepness 0.8 --m 0.15")]
    [InlineData("allee bigeye-tuna --fertilization 0.9")]
    [InlineData("allee --f 0.1 --years 20")]
    [InlineData("delta striped-marlin --m-cv 0.2 --correlation 0.5")]
    [InlineData("extinction --f 0.2 --draws 20 --years 10")]
    [InlineData("mating bigeye-tuna --group-size 4 --coefficient 50 --draws 20 --cohort 500")]
    [InlineData("sweep mangel-2013 --vary steepness=0.3:0.9:3 --vary selectivity.a50=4;6")]
    public void The_provenance_is_enough_for(string line) =>
        Assert.True((bool)Terminal.Json("rerun", WithoutRun(Terminal.Json(line.Split(' '))))["agrees"]);

    [Theory]
    [InlineData("point")]
    [InlineData("prior")]
    [InlineData("refpts")]
    [InlineData("allee")]
    public void A_released_result_runs_again_without_its_run(string name)
    {
        var released = File.ReadAllText(Checkout.PathOf($"tests/Steepness.Scripting.Tests/Fixtures/format-1/{name}.json"));
        Assert.True((bool)Terminal.Json("rerun", WithoutRun(JsonNode.Parse(released)))["agrees"]);
    }

    [Fact]
    public void A_changed_number_is_a_difference_only_where_the_command_is_certain()
    {
        var prior = JsonNode.Parse(Marlin.Prior(draws: 500).ToJson());
        prior["median"] = 0.5;
        var run = Terminal.Run("rerun", WithoutRun(prior));
        Assert.Equal(1, run.ExitCode);
        Assert.Contains("The numbers differ: 1 of", run.Output, StringComparison.Ordinal);

        var points = Terminal.Json("refpts", "mangel-2013", "--steepness", "0.5");
        points["spr0"] = 1;
        Terminal.Run("rerun", WithoutRun(points)).IsRefused("another spr0", "proves nothing", "`steepness refpts STOCK --steepness=0.5 --out FILE.json`");
    }

    [Theory]
    [InlineData("fit", "year,ssb,recruits\n1,10,31\n2,20,48\n3,30,52\n4,40,66\n5,50,61\n6,60,72\n7,70,69\n8,80,77\n9,90,74", "--lag 1 --spr0 3 --m 0.2")]
    [InlineData("refpts", "age,m,weight,maturity,selectivity\n1,0.2,1,0,0.2\n2,0.2,2,0.5,1\n3,0.2,3,1,1", "--steepness 0.7 --no-plus-group --spr 0.35")]
    [InlineData("batch", "name,linf,k\na,80,0.2\nb,40,0.4", "--analysis refpts")]
    [InlineData("meta", "h,A,B\n0.3,9,7\n0.6,5,4\n1,6,8", "")]
    public void A_result_of_a_table_names_the_command_that_saves_the_same_numbers(string command, string table, string options)
    {
        var original = Terminal.Json([command, scratch.Write("table.csv", table), .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries)]);
        var refusal = Terminal.Run("rerun", WithoutRun(original));
        refusal.IsRefused("lacks a copy of", "table.csv");

        var advice = Regex.Match(refusal.Errors, "`steepness (.*) --out FILE.json`").Groups[1].Value;
        var words = Regex.Matches(advice, "\"[^\"]*\"|\\S+").Select(word => word.Value.Trim('"'));
        var again = Terminal.Json([.. words.Select(word => word.EndsWith("table.csv", StringComparison.Ordinal) ? scratch.PathOf("table.csv") : word)]);
        original["run"] = again["run"].DeepClone();
        Assert.True((bool)Terminal.Json("rerun", scratch.Write("again.json", original.ToJsonString()))["agrees"]);
    }

    [Fact]
    public void What_the_provenance_lacks_is_named()
    {
        Terminal.Run("rerun", WithoutRun(Terminal.Json("prior", "--from", "beta:0.7:0.1", "--draws", "300"))).IsRefused("the prior itself", "--from=PRIOR");
        Terminal.Run("rerun", WithoutRun(Terminal.Json("prior", "--from", "myers", "--export", "r"))).IsRefused("--export=TARGET");

        var custom = Marlin.Point(recruitment: Recruitment.Custom(crowding => 1 / (1 + crowding)));
        Terminal.Run("rerun", scratch.Write("custom.json", custom.ToJson())).IsRefused("no command gives a result like it");
    }

    private string WithoutRun(JsonNode saved)
    {
        saved.AsObject().Remove("run");
        return scratch.Write("saved.json", saved.ToJsonString());
    }
}
