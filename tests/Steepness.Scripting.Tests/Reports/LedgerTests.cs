using System.Text.Json.Nodes;
using Plotly.NET;

namespace Steepness.Scripting.Tests;

public class LedgerTests
{
    private static readonly Ledger Empty = new("A paper");

    // "0.78" stands for anything up to 0.785, and two standard errors of 0.002 reach that from 0.789.
    [Theory]
    [InlineData(0.7849, "reproduced")]
    [InlineData(0.7851, "within Monte Carlo error")]
    [InlineData(0.7889, "within Monte Carlo error")]
    [InlineData(0.7711, "within Monte Carlo error")]
    [InlineData(0.7891, "differs")]
    [InlineData(0.7709, "differs")]
    public void A_simulated_value_may_miss_the_rounding_by_two_standard_errors(double ours, string verdict)
    {
        var row = Rows(Empty.Compare("mean", "0.78", new Estimate(ours, 0.002), "a reason"))[0];
        Assert.Equal(verdict, (string)row["status"]);
        Assert.Equal(verdict == "differs" ? "a reason" : verdict, (string)row["verdict"]);
        Assert.Equal(ours - 0.78, (double)row["gap"], 1e-12);
        Assert.Equal(0.002, (double)row["se"]);
    }

    [Fact]
    public void A_value_with_no_standard_error_gets_no_allowance() =>
        Assert.Equal("differs", (string)Rows(Empty.Compare("mean", "0.78", 0.7851, "a reason"))[0]["status"]);

    [Fact]
    public void A_difference_needs_a_reason_and_an_allowance_needs_a_real_standard_error()
    {
        Expect.Refusal(() => Empty.Compare("mean", "0.78", new Estimate(0.8, 0.002)), "gives no reason");
        Expect.Refusal(() => Empty.Compare("mean", "0.78", 0.8, " "), "gives no reason");
        Expect.Refusal(() => Empty.Claim("trend", "rises", $"falls", holds: false), "gives no reason");
        Expect.Refusal(() => Empty.Compare("mean", "0.78", new Estimate(0.8, double.PositiveInfinity)), "standard error of mean");
        Expect.Refusal(() => Empty.Compare("mean", "high", 0.8), "must be a number");
    }

    [Fact]
    public void Rows_without_two_numbers_are_counted_and_have_no_gap_or_chart()
    {
        var ledger = Empty
            .Claim("trend", "rises", $"rises", holds: true)
            .Compare("median", "0.9", Outcome.None<Estimate>("no draw is viable"), "a reason")
            .Omit("Figure 4", "points", "no data");
        Assert.Equal(["reproduced", "differs", "not attempted"], Rows(ledger).Select(row => (string)row["status"]));
        Assert.All(Rows(ledger), row => Assert.Null(row["gap"]));
        Assert.Contains("1 of 3 reproduced, 0 within Monte Carlo error, 1 differs, 1 not attempted.", ledger.ToText());
        Assert.Empty(ledger.ToPlots());
    }

    [Fact]
    public void The_chart_puts_a_near_miss_by_the_line_and_a_wrong_sign_across_zero()
    {
        var ledger = Empty.Compare("near", "0.78", 0.79, "a reason").Compare("<b>sign", "−0.36", 0.14, "a reason");
        var points = Chart(ledger, "Ours against")["data"].AsArray()[^1];
        Assert.Equal((double)points["x"][0], (double)points["y"][0], 0.02);
        Assert.True((double)points["x"][1] < 0 && (double)points["y"][1] > 0);
        Assert.StartsWith("2. &lt;b&gt;sign", (string)points["hovertext"][1]);

        var gaps = Chart(ledger, "Size")["data"].AsArray()[^1];
        Assert.Equal([101, -39], gaps["y"].AsArray().Select(percent => Math.Round((double)percent)));
    }

    [Fact]
    public void Gaps_that_are_only_rounding_do_not_fill_the_chart()
    {
        var ledger = Empty.Compare("above", "0.3", 0.1 + 0.2, "a reason").Compare("exact", "0.5", 0.5, "a reason");
        var range = Chart(ledger, "Size")["layout"]["yaxis"]["range"];
        Assert.True((double)range[0] <= 90 && (double)range[1] >= 110);
    }

    private static JsonArray Rows(Ledger ledger) => JsonNode.Parse(ledger.ToJson())["rows"].AsArray();

    private static JsonNode Chart(Ledger ledger, string title) => JsonNode.Parse(GenericChart.toJson(ledger.ToPlot(title).ToChart()));
}
