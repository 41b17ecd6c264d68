using System.Text.Json.Nodes;

namespace Steepness.Notebooks.Tests;

/// <summary>A sweep's slider in a saved page, with no kernel and no network.</summary>
public class SliderTests
{
    // Presses the mouse on the first panel's rail, as a reader would, and notes what both panels draw after each move.
    private const string Script = """
        const pause = () => new Promise(done => setTimeout(done, 500));
        while (document.querySelectorAll('.slider-rail-touch-rect').length < 2) await pause();
        const charts = [...document.querySelectorAll('.steepness-chart')];
        const all = (chart, name) => [...chart.querySelectorAll(name)];
        const state = () => charts.map(chart => ({
          label: chart.querySelector('.slider-group > .slider-label').textContent,
          y: chart.data.flatMap(line => line.y),
          paths: all(chart, '.js-line').map(line => line.getAttribute('d')).join(),
          ticks: all(chart, '.xtick text, .ytick text').map(tick => tick.textContent + tick.getAttribute('transform')).join(),
        }));
        const states = [state()];
        for (const share of [0.98, 0.5]) {
          const rail = charts[0].querySelector('.slider-rail-touch-rect');
          const box = rail.getBoundingClientRect();
          const at = { bubbles: true, clientX: box.left + share * box.width, clientY: box.top + box.height / 2 };
          rail.dispatchEvent(new MouseEvent('mousedown', at));
          rail.dispatchEvent(new MouseEvent('mouseup', at));
          await pause();
          states.push(state());
        }
        return states;
        """;

    [Fact]
    public async Task Moving_it_draws_that_frame_in_every_panel_and_the_axes_hold_still()
    {
        var browser = new Browser();
        string[] sweep =
        [
            await Installation.ToolAsync(), "sweep", "mangel-2013", "--show", "fmsy,fcrash",
            "--vary", "steepness=0.3:1:20", "--vary", "selectivity.a50=4,6", "--vary", "selectivity.spread=0.5,1,2",
        ];
        var rows = JsonNode.Parse(Installation.RunTool([.. sweep[1..], "--format", "json"]).Output)["rows"].AsArray();
        var states = await browser.EvaluateAsync(await Installation.RunAsync(Checkout.Root, [.. sweep, "--format", "html"]), Script);

        string[] spreads = ["0.5", "2", "1"];
        foreach (var (panel, key) in new[] { (0, "fmsy"), (1, "fcrash") })
        {
            JsonNode[] seen = [.. states.AsArray().Select(state => state[panel])];
            Assert.Equal(spreads.Select(spread => $"Spread of selectivity (years): {spread}"), seen.Select(state => (string)state["label"]));
            Assert.Equal(3, seen.Select(state => (string)state["paths"]).Distinct().Count());
            Assert.NotEmpty(Assert.Single(seen.Select(state => (string)state["ticks"]).Distinct()));
            foreach (var (spread, state) in spreads.Zip(seen))
            {
                var frame = rows.Where(row => row["selectivity.spread"].ToJsonString() == spread);
                Assert.Equal(frame.Select(row => (double?)row[key]), state["y"].AsArray().Select(y => (double?)y));
            }
        }
    }
}
