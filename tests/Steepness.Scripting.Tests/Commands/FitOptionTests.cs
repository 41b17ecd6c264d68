using System.Globalization;
using System.Text.Json.Nodes;

namespace Steepness.Scripting.Tests;

public sealed class FitOptionTests : IDisposable
{
    private static readonly int[] Spawners = [9200, 8400, 6100, 7300, 4100, 2300, 3100, 1200, 700, 1500, 900, 2600, 4800, 3500];
    private static readonly int[] Recruits = [3900, 3460, 3140, 3430, 3960, 3740, 2510, 2610, 1520, 1310, 2510, 1460, 2180, 2870];

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void The_hockey_stick_gives_its_breakpoint_with_an_interval_and_a_chart()
    {
        var json = Terminal.Json(Fit("--recruitment", "hockey-stick"));
        Assert.Equal(1.5927, (double)json["alpha"], 4);
        Assert.Equal(1913, (double)json["breakpoint"], 0);
        Assert.InRange((double)json["breakpoint"], (double)json["breakpoint_lower"], (double)json["curves"][0]["breakpoint_upper"]);
        var page = Terminal.Text(Fit("--recruitment", "hockey-stick", "--format", "html"));
        Assert.Contains("Profile likelihood of the breakpoint", page, StringComparison.Ordinal);
    }

    [Fact]
    public void Correlated_errors_give_every_curve_a_rho_and_here_a_wider_interval()
    {
        var independent = Terminal.Json(Fit("--spr0", "3"));
        var correlated = Terminal.Json(Fit("--spr0", "3", "--errors", "ar1"));
        Assert.False(independent.AsObject().ContainsKey("rho"));
        Assert.Equal((double)correlated["curves"][0]["rho"], (double)correlated["rho"]);
        foreach (var (narrow, wide) in independent["curves"].AsArray().Zip(correlated["curves"].AsArray()))
        {
            Assert.InRange((double)wide["rho"], (double)wide["rho_lower"], 1);
            Assert.True((double)wide["steepness_lower"] < (double)narrow["steepness_lower"]);
        }
    }

    [Fact]
    public void A_Ricker_fit_with_correlated_errors_matches_the_arima_function_of_R()
    {
        // From arima(log(recruits / ssb), c(1, 0, 0), xreg = ssb / 1000, method = "ML").
        var herring = Checkout.Reference("stock-recruit/north_sea_herring.csv");
        var json = Terminal.Json("fit", herring, "--recruitment", "ricker", "--errors", "ar1");
        Expect.Relative(121.1637, (double)json["alpha"], 1e-5);
        Assert.Equal(0.29098, (double)json["rho"], 1e-5);
        Assert.Equal(-34.09366, (double)json["curves"][0]["log_likelihood"], 1e-5);
    }

    [Fact]
    public void An_at_age_table_gives_spr0_and_the_points_that_refpts_gives()
    {
        var json = Terminal.Json(Fit("--stock", Table()));
        Assert.Equal(3.0616, (double)json["spr0"], 4);
        Assert.Equal(0.663, (double)json["steepness"], 3);
        var points = AtAgeTables.Load(Table()).ReferencePoints((double)json["steepness"]);
        Expect.Relative(points.Msy.Value.F, (double)json["reference_points"][0]["beverton_holt"], 1e-9);

        var withPrior = Terminal.Json(Fit("--stock", Table(), "--prior", "striped-marlin", "--draws", "2000"));
        Assert.Equal((double)json["spr0"], (double)withPrior["spr0"]);
    }

    [Theory]
    [InlineData("--stock striped-marlin --m 0.2", "min_age=1", "spr0")]
    [InlineData("--stock kell-generic --spr0 3", "selectivity.left=3", "reference_points")]
    [InlineData("--prior striped-marlin --spr0 3 --draws 2000", "uncertainty.cv=0.2", "prior")]
    public void A_change_that_the_fit_uses_has_its_effect(string options, string change, string key) => Assert.NotEqual(
        Terminal.Json(Fit(options.Split(' ')))[key].ToJsonString(),
        Terminal.Json(Fit([.. options.Split(' '), "--set", change]))[key].ToJsonString());

    [Fact]
    public void A_prior_for_Shepherds_curve_may_take_its_n_from_the_stock()
    {
        var options = "--prior striped-marlin --spr0 3 --draws 2000 --recruitment shepherd --set recruitment.shape=0.8";
        Assert.Equal(0.8, (double)Terminal.Json(Fit(options.Split(' ')))["shape"]);
    }

    [Fact]
    public void FMSY_can_be_a_mean_over_ages()
    {
        double Fmsy(params string[] options) =>
            (double)Terminal.Json(Fit(["--stock", Table(), .. options]))["reference_points"][0]["average"];
        Expect.Relative(Fmsy() * (0.4 + 0.85 + 1) / 3, Fmsy("--f-ages", "2-4"), 1e-8);
    }

    [Theory]
    [InlineData("empirical", "empirical")]
    [InlineData("myers", "myers")]
    [InlineData("rockfish", "rockfish")]
    [InlineData("beta:0.8:0.1", "beta")]
    public void Any_prior_is_updated_to_lie_between_itself_and_the_data(string from, string source)
    {
        var json = Terminal.Json(Fit("--spr0", "3", "--from", from));
        var prior = (double)Terminal.Json("prior", "--from", from)["median"];
        Assert.Equal(source, (string)json["source"]);
        Assert.Equal(prior, (double)json["prior"]["median"]);
        double[] ends = [prior, (double)json["steepness"]];
        Assert.InRange((double)json["posterior"]["median"], ends.Min() - 0.005, ends.Max());
        Assert.True((double)json["posterior"]["sd"] < (double)json["prior"]["sd"] / 2);
    }

    [Fact]
    public void From_life_history_is_the_prior_of_the_stock()
    {
        string[] common = ["--spr0", "3", "--m", "0.2", "--draws", "2000"];
        var named = Terminal.Json(Fit([.. common, "--prior", "striped-marlin"]));
        var from = Terminal.Json(Fit([.. common, "--from", "life-history", "--stock", "striped-marlin"]));
        Assert.Equal("life-history", (string)named["source"]);
        Assert.Equal(named["posterior"].ToJsonString(), from["posterior"].ToJsonString());
    }

    [Theory]
    [InlineData("--from empirical")]
    [InlineData("--prior striped-marlin --draws 4000")]
    [InlineData("--prior striped-marlin --draws 4000 --recruitment ricker")]
    [InlineData("--prior striped-marlin --draws 4000 --recruitment hockey-stick")]
    public void A_saved_posterior_reruns_and_is_the_prior_of_another_fit(string options)
    {
        var path = scratch.Write("fit.json", Terminal.Text(Fit(["--spr0", "3", "--format", "json", .. options.Split(' ')])));
        var saved = JsonNode.Parse(File.ReadAllText(path));
        Assert.True(SavedResult.Read(InputFile.Read(path, 1)).Rerun().Agrees);

        var again = Terminal.Json(Fit("--spr0", "3", "--from", path));
        Assert.Equal(("posterior", (string)saved["recruitment"]), ((string)again["source"], (string)again["recruitment"]));
        Assert.All(["q10", "median", "q90"], key => Assert.Equal((double)saved["posterior"][key], (double)again["prior"][key], 1e-3));
        Assert.Contains("counts them twice", again["warnings"].ToJsonString(), StringComparison.Ordinal);
    }

    [Fact]
    public void An_export_is_of_the_posterior_and_warns_of_counting_the_data_twice()
    {
        var json = Terminal.Json(Fit("--spr0", "3", "--from", "empirical", "--export", "ss3"));
        Assert.Contains("count them twice", json["warnings"].ToJsonString(), StringComparison.Ordinal);
        var lines = Terminal.Text(Fit("--spr0", "3", "--from", "empirical", "--export", "ss3")).Split('\n');
        var fields = lines.First(line => !line.StartsWith('#')).Split(' ', StringSplitOptions.RemoveEmptyEntries);
        Assert.Equal((double)json["posterior"]["mean"], double.Parse(fields[3], CultureInfo.InvariantCulture), 1e-3);
    }

    [Fact]
    public void A_stocks_fecundity_is_held_against_a_prior_from_elsewhere()
    {
        var text = Terminal.Text(Fit("--spr0", "3", "--from", "empirical", "--stock", "striped-marlin"));
        Assert.Contains("Even if every egg", text.ReplaceLineEndings(" "), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("--spr0 2 --m 0.2 --stock striped-marlin", "--stock would have no effect")]
    [InlineData("--prior striped-marlin --stock kell-generic", "--stock would have no effect")]
    [InlineData("--recruitment hockey-stick --shape 2", "--shape would have no effect")]
    [InlineData("--stock striped-marlin --seed 2", "--seed would have no effect")]
    [InlineData("--spr0 2 --set growth.k=0.3", "--set would have no effect")]
    [InlineData("--spr0 3 --from empirical --draws 2000", "--draws would have no effect")]
    [InlineData("--spr0 3 --from life-history", "--prior STOCK")]
    [InlineData("--spr0 3 --from empirical --recruitment ricker", "for Beverton-Holt steepness")]
    [InlineData("--from empirical", "only with spr0")]
    [InlineData("--spr0 3 --export ss3", "needs a prior")]
    [InlineData("--stock kell-generic --set recruitment.steepness=0.5", "--set recruitment.steepness would have no effect")]
    [InlineData("--stock kell-generic --m 0.2 --set selectivity.left=2", "--set selectivity.left would have no effect")]
    [InlineData("--stock striped-marlin --set uncertainty.cv=0.2", "--set uncertainty.cv would have no effect")]
    [InlineData("--prior striped-marlin --recruitment ricker --set recruitment.curve=ricker", "would have no effect")]
    [InlineData("--stock kell-generic --m 0.2 --f-ages 2-4", "would have no effect")]
    [InlineData("--stock kell-generic --no-plus-group", "--no-plus-group would have no effect")]
    [InlineData("--m 0.2", "also need spr0")]
    [InlineData("--errors ar2", "ar1")]
    public void An_option_that_can_do_nothing_is_refused(string options, string cause) =>
        Terminal.Run(Fit(options.Split(' '))).IsRefused(cause);

    private string[] Fit(params string[] options)
    {
        var rows = Spawners.Select((spawners, i) => $"{2001 + i},{spawners},{Recruits[i]}");
        return ["fit", scratch.Write("series.csv", string.Join('\n', rows.Prepend("year,ssb,recruits"))), "--lag", "1", .. options];
    }

    private string Table() => scratch.Write("at-age.csv", """
        age,m,weight,maturity,selectivity
        1,0.5,0.08,0.0,0.05
        2,0.35,0.3,0.1,0.4
        3,0.3,0.7,0.6,0.85
        4,0.25,1.2,0.95,1.0
        5,0.25,1.7,1.0,1.0
        6,0.25,2.4,1.0,1.0
        """);
}
