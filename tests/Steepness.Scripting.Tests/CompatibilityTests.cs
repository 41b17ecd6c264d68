namespace Steepness.Scripting.Tests;

/// <summary>What users stored with an earlier release. These files are never edited; a new format adds new ones.</summary>
public class CompatibilityTests
{
    private static readonly string Fixtures = Checkout.PathOf("tests/Steepness.Scripting.Tests/Fixtures/format-1");

    public static TheoryData<string> SavedResults => [.. Directory.GetFiles(Fixtures, "*.json").Select(Path.GetFileName).Order()];

    [Fact]
    public void A_format_1_stock_file_opens_whole()
    {
        var path = Path.Combine(Fixtures, "stock.toml");
        var stock = Stocks.Load(path);
        Assert.Equal(File.ReadLines(path).Count(line => line.Contains(" = ", StringComparison.Ordinal)), stock.Entries.Length);
        Assert.Equal(["max_age", "early_life.days"], stock.Assumed);
        Assert.Equal((0.45, 0.01), (stock.MortalityAt(1), stock["uncertainty.weight.b"]));

        var saved = System.Text.Json.Nodes.JsonNode.Parse(File.ReadAllText(Path.Combine(Fixtures, "point.json")));
        Expect.Relative((double)saved["replacement"], stock.Point().Replacement, 1e-9);
    }

    [Theory]
    [MemberData(nameof(SavedResults))]
    public void A_saved_result_runs_again_with_the_same_numbers_and_keeps_its_keys(string name)
    {
        var saved = SavedResult.Read(InputFile.Read(Path.Combine(Fixtures, name), 1));
        var rerun = saved.Rerun();
        Assert.True(rerun.Agrees, rerun.ToText());
        Assert.Empty(saved.Saved.Select(member => member.Key).Except(new Report(rerun.Result).ToJson().Select(member => member.Key)).Except(["run"]));
    }
}
