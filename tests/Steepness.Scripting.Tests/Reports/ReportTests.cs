using Deedle;
using Plotly.NET;

namespace Steepness.Scripting.Tests;

public class ReportTests
{
    private const string Hostile = "</script><b>";
    private static readonly Stock Marlin = Stocks.Load("striped-marlin");

    [Fact]
    public void A_page_holds_its_inputs_and_loads_nothing()
    {
        var page = Marlin.With("name", Hostile).Prior(500).ToHtml().Replace(ChartHtml.Library, "", StringComparison.Ordinal);
        Assert.DoesNotContain(Hostile, page, StringComparison.Ordinal);
        Assert.Contains("&lt;/script&gt;&lt;b&gt;", page, StringComparison.Ordinal);
        Assert.Matches("<td>max_age</td><td>15</td><td>years</td><td>assumed</td>", page);
        Assert.DoesNotMatch("src=|href=|https?:", page);
    }

    [Fact]
    public void A_chart_label_is_neither_markup_to_the_page_nor_to_plotly()
    {
        var chart = new Plot(Hostile, Hostile, Hostile).Line(Hostile, [1], [2]).Bars("", [Hostile], [1]).AtX(1, Hostile).ToChart();
        Assert.DoesNotContain("<", GenericChart.toJson(chart), StringComparison.Ordinal);
        Assert.DoesNotContain(Hostile, ChartHtml.Of(Plotly.NET.CSharp.Chart.Point<int, int, string>([1], [2], Name: Hostile)), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("=1+1", "name,'=1+1,")]
    [InlineData("@SUM(A1)", "name,'@SUM(A1),")]
    [InlineData("a,\"b\"", "name,\"a,\"\"b\"\"\",")]
    public void Text_in_csv_stays_text_and_numbers_stay_numbers(string name, string cell)
    {
        var csv = Marlin.With("name", name).ToCsv();
        Assert.Contains(cell, csv, StringComparison.Ordinal);
        Assert.Contains("growth.t0,-1.9,", csv, StringComparison.Ordinal);
    }

    [Fact]
    public void A_name_cannot_steer_the_terminal() => Assert.DoesNotContain('\u001b', Marlin.With("name", "\u001b[2J").Point().ToText());

    [Fact]
    public void A_priors_frame_is_its_draws_with_the_non_viable_ones_missing()
    {
        var prior = Marlin.Prior(1000);
        var steepness = prior.ToFrame().GetColumn<double>("steepness");
        Assert.Equal(1000, steepness.KeyCount);
        Assert.Equal(prior.Mean.Value, steepness.Mean(), 1e-12);
        Assert.Equal(prior.Median.Value, prior.ToFrame("quantiles").GetColumn<double>("steepness")[3]);
        Expect.Refusal(() => prior.ToFrame("nothing"), "\"Histogram\"");
    }

    [Fact]
    public void A_long_frame_is_cut_and_its_cells_are_escaped()
    {
        var frame = Frames.Of(Enumerable.Range(0, 5000).Select(i => new { text = Hostile, value = i == 1 ? Outcome.None<double>("no") : i / 2.0 }));
        var html = Html.Of(FramePreview.Of(frame));
        Assert.InRange(html.Length, 500, 5000);
        Assert.DoesNotContain(Hostile, html, StringComparison.Ordinal);
        Assert.Contains("5,000 rows", html, StringComparison.Ordinal);
        Assert.Matches(@"1 +–\n(?s:.*)4999 +2500", TextReport.Of(FramePreview.OfSeries(frame.GetColumn<double>("value"))));
    }

    [Fact]
    public void A_ledger_reproduces_only_what_rounds_and_demands_a_reason_for_the_rest()
    {
        var ledger = new Ledger("A paper").Compare("close", "0.80", 0.8049, "unused").Compare("far", "0.80", 0.8051, "a reason").Compare("rough", "0.8", 0.84);
        Assert.Equal(["reproduced", "a reason", "reproduced"], ledger.ToFrame().GetColumn<string>("verdict").Values);
        Expect.Refusal(() => ledger.Compare("unexplained", "0.80", 0.9), "gives no reason");
    }

    [Theory]
    [InlineData(0.99996, "0.99996")]
    [InlineData(1.00001, "1")]
    [InlineData(12345.6, "12346")]
    [InlineData(4.417e-6, "4.417e-6")]
    public void Numbers_read_well_and_a_steepness_below_one_never_reads_as_one(double value, string text) => Assert.Equal(text, Words.Number(value));
}
