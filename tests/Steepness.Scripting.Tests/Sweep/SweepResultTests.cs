using System.Text.Json.Nodes;
using Plotly.NET;

namespace Steepness.Scripting.Tests;

public class SweepResultTests
{
    private static readonly Stock Mangel = Stocks.Load("mangel-2013");

    private static readonly SweepResult Cube = Mangel.Sweep()
        .Vary("steepness", 0.3, 0.99, 4)
        .Vary("selectivity.a50", [4, 6, 9])
        .Vary("selectivity.spread", [2, 0.5])
        .Show("fmsy");

    [Fact]
    public void Without_an_allee_effect_a_production_models_steepness_is_the_closed_form()
    {
        var sweep = new BiomassModel().SweepAllee(fertilization: 1).Vary("replacement", 2, 200, 3, log: true).Show();
        Assert.Equal([2, 20, 200], sweep.Column("replacement"));
        Assert.All(sweep.Rows, row => Expect.Relative(row["replacement"].Value / (4 + row["replacement"].Value), row["steepness"].Value, 1e-9));
    }

    [Fact]
    public void A_slice_holds_the_lines_of_one_value()
    {
        var slice = Cube.Where("selectivity.a50", 6);
        Assert.Equal(["recruitment.steepness", "selectivity.spread"], slice.Axes.Select(axis => axis.Name));
        Assert.Equal(Mangel.ReferencePoints(0.99).Msy.Value.F, slice.Lines("fmsy")[1][^1]);
        Expect.Refusal(() => Cube.Where("selectivity.a50", 5.9), "the nearest is 6");
        Expect.Refusal(() => Cube.Where("growth.k", 1), "does not vary");
    }

    [Fact]
    public void Relative_values_divide_each_line_by_its_own()
    {
        var relative = Cube.RelativeTo(0.99).Lines("relative_fmsy");
        var expected = Cube.Lines("fmsy").Select(line => line.Select(value => value / line[^1]).ToArray());
        Assert.Equal(expected, relative);
    }

    [Fact]
    public void A_column_with_a_gap_is_refused_with_the_reason()
    {
        var sweep = Stocks.Load("kell-generic").Sweep().Vary("steepness", [0.9, 1]).Show("fcrash");
        Expect.Refusal(() => sweep.Column("fcrash"), "recruitment.steepness = 1", "no F crashes");
        Assert.Null(Chart(sweep)["data"][0]["y"][1]);
    }

    [Fact]
    public void The_slider_holds_every_frame_within_fixed_axes()
    {
        var chart = Chart(Cube);
        var layout = chart["layout"];
        var frames = layout["sliders"][0]["steps"].AsArray().SelectMany(step => step["args"][0]["y"].AsArray());
        Assert.Equal(Cube.Lines("fmsy"), frames.Select(line => line.AsArray().Select(value => (double)value).ToArray()));

        Assert.Equal("log", (string)layout["yaxis"]["type"]);
        Assert.True((double)layout["yaxis"]["range"][0] < Math.Log10(Cube.Column("fmsy").Min()));
        Assert.True((double)layout["yaxis"]["range"][1] > Math.Log10(Cube.Column("fmsy").Max()));
        Assert.Equal("FMSY (per year)", (string)layout["yaxis"]["title"]["text"]);
        Assert.Equal("Age at half selection (years)", (string)layout["legend"]["title"]["text"]);
    }

    [Fact]
    public void Panels_share_their_y_axis()
    {
        var ranges = Cube.Show("spr_msy").AsPanels().ToPlots().Select(plot => Parse(plot)["layout"]["yaxis"]).ToArray();
        Assert.Equal(2, ranges.Length);
        Assert.Equal("linear", (string)ranges[0]["type"]);
        Assert.Equal(ranges[0]["range"].ToJsonString(), ranges[1]["range"].ToJsonString());
    }

    [Fact]
    public void An_overlay_has_a_line_for_each_quantity_and_slides_over_the_second_axis()
    {
        var square = Cube.Where("selectivity.spread", 2).Show("fmsy", "f01");
        var chart = Chart(square.Overlay("F"));
        Assert.Equal(["FMSY", "F0.1"], chart["data"].AsArray().Select(line => (string)line["name"]));
        var lastFrame = chart["layout"]["sliders"][0]["steps"][2]["args"][0]["y"];
        Assert.Equal(square.Lines("f01")[2], lastFrame[1].AsArray().Select(value => (double)value));
        Expect.Refusal(() => square.Show("fmsy", "spr_msy").Overlay(), "differ in unit");
        Expect.Refusal(() => Cube.Show("fmsy", "f01").Overlay(), "at most two");
    }

    [Fact]
    public void A_part_reports_its_progress_as_a_share_of_the_whole()
    {
        using var part = Work.Part("sweep", 0.5, 0.75);
        using var work = Work.Watch(timeLimit: TimeSpan.FromTicks(-1), cancellation: TestContext.Current.CancellationToken);
        var stop = Assert.Throws<TimeLimitException>(() => Work.Checkpoint("prior", 0.4));
        Assert.Contains("60% of the sweep done", stop.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Steepness_from_a_life_history_is_drawn_over_the_range_of_real_stocks()
    {
        var sweep = Stocks.Load("striped-marlin").Sweep(SweepAnalysis.Point).Vary("growth.k", [0.2, 0.3]).Show();
        Assert.Equal(BuiltInPriors.Empirical.Q10, (double)Chart(sweep)["data"][1]["y"][0]);
        Assert.Single(Chart(sweep.Show("replacement"))["data"].AsArray());
    }

    [Fact]
    public void A_varied_value_is_not_reported_as_assumed() => Assert.Equal(["weight.a"], Cube.Provenance.Stock.Assumed);

    [Fact]
    public void Values_in_any_order_are_drawn_from_left_to_right()
    {
        var sweep = Mangel.Sweep().Vary("steepness", [0.9, 0.3, 0.6]).Show("steepness");
        Assert.Equal("[0.3,0.6,0.9]", Chart(sweep)["data"][0]["y"].ToJsonString());
    }

    [Fact]
    public void A_sweep_stops_when_it_is_cancelled()
    {
        var plan = Mangel.Sweep().Vary("steepness", 0.3, 0.9, 100_000);
        using var work = Work.Watch(cancellation: new CancellationToken(canceled: true));
        Assert.Throws<OperationCanceledException>(() => plan.Show());
    }

    private static JsonNode Chart(SweepResult sweep) => Parse(sweep.ToPlot());

    private static JsonNode Parse(Plot plot) => JsonNode.Parse(GenericChart.toJson(plot.ToChart()));
}
