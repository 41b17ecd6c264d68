namespace Steepness.Scripting.Tests;

/// <summary>The options that say how the two kinds of elasticity are taken.</summary>
public class SensitivityCommandTests
{
    private static readonly string[] Marlin = ["sensitivity", "striped-marlin", "--draws", "2000", "--parameters", "early_life.days"];

    [Theory]
    [InlineData("0.01")]
    [InlineData("1%")]
    public void The_elasticity_is_the_difference_of_two_priors_one_step_away(string step)
    {
        double Median(double days) => Stocks.Load("striped-marlin").With("early_life.days", days).Prior(2000).Median.Value;
        var expected = (Median(281 * 1.01) - Median(281 * 0.99)) / (0.02 * Median(281));

        var result = Terminal.Json([.. Marlin, "--step", step]);
        Assert.Equal(0.01, (double)result["step"]);

        // Among 1,300 viable draws, two ways to place the median differ by a gap between draws: about 3e-4 in each run.
        Assert.Equal(expected, (double)result["parameters"][0]["elasticity"], 0.05);
        Assert.Equal([-0.02, -0.01, 0, 0.01, 0.02], result["steps"].AsArray().Select(row => (double)row["change"]));
    }

    [Fact]
    public void A_step_that_is_out_of_range_or_has_no_effect_is_refused()
    {
        Terminal.Run([.. Marlin, "--step", "1"]).IsRefused("--step is 1", "0.01 for 1%");
        Terminal.Run("sensitivity", "striped-marlin", "--method", "sobol", "--step", "0.01").IsRefused("--step", "no effect");
    }

    [Theory]
    [InlineData("sensitivity striped-marlin", "recruitment.steepness=0.7")]
    [InlineData("sensitivity striped-marlin --method sobol", "recruitment.curve=ricker")]
    [InlineData("elasticity kell-generic", "uncertainty.cv=0.1")]
    [InlineData("elasticity kell-generic --steepness 0.8", "recruitment.steepness=0.7")]
    public void A_change_that_the_analysis_would_not_notice_is_refused(string command, string change) =>
        Terminal.Run([.. command.Split(' '), "--set", change]).IsRefused(change.Split('=')[0], "no effect");

    [Fact]
    public void F_ages_make_every_F_a_mean()
    {
        var result = Terminal.Json("elasticity", "kell-as-plotted", "--f-ages", "1-40");
        Assert.Equal(0.196410, (double)result["f"], 5e-7);

        // The value in Figure 5 of Kell et al., which holds only if the mean follows selectivity.
        var peak = result["parameters"].AsArray().Single(parameter => (string)parameter["name"] == "selectivity.peak");
        Assert.Equal(-0.652, (double)peak["msy"]["f"], 0.005);
        Terminal.Run("elasticity", "kell-as-plotted", "--f-ages", "1-50").IsRefused("within 1 to 40");
    }

    [Theory]
    [InlineData("sensitivity striped-marlin --draws 500 --step 0.02")]
    [InlineData("elasticity kell-as-plotted --f-ages 2-10")]
    public void A_saved_result_reruns(string command)
    {
        using var scratch = new Scratch();
        var saved = scratch.Write("saved.json", Terminal.Json(command.Split(' ')).ToJsonString());
        Assert.Equal(0, Terminal.Run("rerun", saved).ExitCode);
    }
}
