using System.Text.Json.Nodes;

namespace Steepness.Scripting.Tests;

public sealed class LargeBatchTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData(1200, "--format json")]
    [InlineData(40, "--format csv --analysis point --base striped-marlin")]
    [InlineData(12, "--format json --analysis prior --base striped-marlin --draws 50")]
    public void The_threads_change_nothing(int rows, string options)
    {
        string[] words = ["batch", scratch.Write("species.csv", InventedSpecies.Table(rows)), .. options.Split(' ')];
        var alone = Terminal.Run([.. words, "--threads", "1"]);
        Assert.Equal(0, alone.ExitCode);
        Assert.Equal(alone, Terminal.Run([.. words, "--threads", "7"]));
    }

    [Fact]
    public void Streamed_json_is_the_text_of_the_whole_tree()
    {
        var batch = LifeHistoryTable.Load(scratch.Write("species.csv", InventedSpecies.Table(430))).Batch();
        Assert.Contains(batch.Rows, row => row.Error is not null);
        Assert.Contains(batch.Rows, row => row.Values.Values.Any(value => !value.HasValue));
        Assert.Equal(Json.Write(new Report(batch).ToJson()), batch.ToJson());
    }

    [Fact]
    public void A_rerun_finds_a_changed_number_and_a_lost_row()
    {
        var saved = Terminal.Json("batch", scratch.Write("species.csv", "linf\n50\n60\n70"));
        Terminal Rerun(JsonNode json) => Terminal.Run("rerun", scratch.Write("saved.json", json.ToJsonString()));
        Assert.Equal(0, Rerun(saved).ExitCode);

        saved["rows"][2]["points"][1]["f"] = 9.0;
        Assert.Equal(1, Rerun(saved).ExitCode);
        Assert.Contains("rows[2].points[1].f", Rerun(saved).Output, StringComparison.Ordinal);

        saved["rows"].AsArray().RemoveAt(2);
        Assert.Equal(1, Rerun(saved).ExitCode);
        Assert.Contains("2 rows", Rerun(saved).Output, StringComparison.Ordinal);
    }

    [Fact]
    public void A_table_may_have_a_hundred_thousand_stocks_under_its_header()
    {
        var path = scratch.Write("species.csv", "linf\n" + string.Concat(Enumerable.Repeat("50\n", 100_000)));
        Assert.Equal(100_000, LifeHistoryTable.Load(path).Rows.Count);
    }
}
