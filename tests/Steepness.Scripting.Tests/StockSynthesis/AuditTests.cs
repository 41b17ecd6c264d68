using System.Text.Json.Nodes;

namespace Steepness.Scripting.Tests;

public sealed class AuditTests : IDisposable
{
    private static readonly Assessment Usual = Assessments.Parse(ReportText.Usual);

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void The_cost_of_a_wrong_steepness_is_the_plain_equilibriums()
    {
        var report = ReportText.Parse(ReportText.Usual);
        var assumed = new PlainEquilibrium(report);
        var truth = new PlainEquilibrium(report) { Parameter = 0.5 };
        var audit = Usual.Audit(steepness: [0.5, 0.25]);
        Assert.Equal([0.25, 0.5, 0.7], audit.BySteepness.Select(trial => trial.Steepness));

        var half = audit.BySteepness[1];
        var atTarget = (half.AtSprTarget.Value, assumed.AtSpr(InventedStock.SprTarget));
        foreach (var (cost, point) in new[] { (half.AtAssumedFmsy.Value, assumed.Msy()), atTarget })
        {
            var reached = truth.At(point.Multiplier);
            Assert.Equal(1 - (reached.DeadCatch / truth.Msy().DeadCatch), cost.YieldLost.Value, 1e-4);
            Assert.Equal(reached.Ssb / report.Curve.Ssb0, cost.Point.Depletion, 1e-4);
        }

        var collapse = audit.BySteepness[0].AtAssumedFmsy.Value;
        Assert.Equal((1, 0), (collapse.YieldLost.Value, collapse.Point.Depletion));
        Assert.Equal(0, audit.BySteepness[2].AtAssumedFmsy.Value.YieldLost.Value);
    }

    [Fact]
    public void Under_a_prior_quantiles_and_the_chance_of_collapse_follow_from_those_of_steepness()
    {
        var prior = SteepnessPrior.Beta(0.55, 0.17);
        var audit = Usual.Audit(prior);
        var under = audit.UnderPrior.Value;
        var fmsy = under.Spread(trial => trial.Msy.Select(msy => msy.F.Value)).Value;
        var spr = under.Spread(trial => trial.Msy.Select(msy => msy.Spr)).Value;
        Expect.Relative(Usual.Model.WithSteepness(prior.Q10).Msy.Value.F.Value, fmsy.Q10, 1e-9);
        Expect.Relative(Usual.Model.WithSteepness(prior.Median).Msy.Value.F.Value, fmsy.Median, 1e-9);
        Expect.Relative(Usual.Model.WithSteepness(prior.Q10).Msy.Value.Spr, spr.Q90, 1e-9);
        Assert.Equal(prior.ShareUpTo(0.7), audit.ShareBelow.Value);

        // Beverton-Holt's stock collapses at an SPR below (1 − h)/4h.
        var fatal = 1 / (1 + (4 * InventedStock.SprTarget));
        Assert.Equal(prior.ShareUpTo(fatal), under.Share(trial => trial.AtSprTarget.Value.Point.Ssb == 0), 0.011);
    }

    [Fact]
    public void A_Beverton_Holt_prior_speaks_of_another_curve_only_by_replacing_it()
    {
        var ricker = Assessments.Parse(new InventedStock { Curve = (2, 1.6, 1) }.Report());
        var audit = ricker.Audit();
        Assert.Contains(
            "Beverton-Holt steepness, which is not that of the Ricker curve",
            audit.ShareBelow.Reason,
            StringComparison.Ordinal);
        Expect.Relative(Math.Exp(1.6) / (4 + Math.Exp(1.6)), audit.BevertonHoltSteepness, 1e-12);
        Assert.True(audit.UnderPrior.Value.SwapsCurve);
        Expect.Relative(
            Usual.Audit().UnderPrior.Value.Cases[49].Msy.Value.DeadCatch,
            audit.UnderPrior.Value.Cases[49].Msy.Value.DeadCatch,
            1e-7);
        Assert.Contains(
            "with Beverton-Holt recruitment in place of its own", Views.Of(audit).Summary, StringComparison.Ordinal);

        var rickerPrior = Stocks.Load("striped-marlin").Prior(draws: 2000, recruitment: Recruitment.Ricker);
        Assert.False(ricker.Audit(rickerPrior).UnderPrior.Value.SwapsCurve);
        Expect.Refusal(() => Usual.Audit(rickerPrior), "is for Ricker steepness");
    }

    [Fact]
    public void Under_the_survival_curve_a_prior_is_cut_at_the_young_that_a_recruit_bears()
    {
        var shark = Assessments.Parse(new InventedStock { Curve = (7, 0.9, 1.5), Sexes = 1 }.Report());
        var most = shark.Spr0 / (4 + shark.Spr0);
        var cut = shark.Audit(SteepnessPrior.Beta(most - 0.02, 0.05)).UnderPrior.Value;
        Assert.InRange(cut.Cases[^1].Steepness, most - 0.01, most + 1e-5);
        Assert.Contains("does not suit this stock", shark.Audit().UnderPrior.Reason, StringComparison.Ordinal);
    }

    [Fact]
    public void Its_own_series_gives_back_the_steepness_that_made_it()
    {
        var series = Usual.Audit().Series.Value;
        Assert.InRange(0.7, series.Steepness.Lower.Value, series.Steepness.Upper.Value);
        Assert.Equal(0.1 + (0.9 * Math.Exp(-29 / 8.0)), series.LowestDepletion, 1e-5);
        Assert.Contains(
            "no main recruitment deviations",
            Assessments.Parse(ReportText.Usual.Swap(" Main", " Fixed")).Audit().Series.Reason,
            StringComparison.Ordinal);
    }

    [Fact]
    public void The_JSON_has_its_keys_and_reruns_without_the_report()
    {
        var path = scratch.Write("Report.sso", ReportText.Usual);
        var saved = scratch.PathOf("audit.json");
        Terminal.Text("audit", scratch.Folder, "--from", "rockfish", "--out", saved);
        File.Delete(path);
        Assert.Contains("The numbers agree", Terminal.Text("rerun", saved), StringComparison.Ordinal);

        var json = JsonNode.Parse(File.ReadAllText(saved));
        Assert.Equal(
            ("3.30.22.1", 0.7, true, true),
            ((string)json["version"], (double)json["steepness"], (bool)json["steepness_fixed"], (bool)json["agrees"]));
        Assert.Equal("rockfish", (string)json["source"]);
        Assert.Equal(["unfished", "msy", "spr45", "b40"], json["points"].AsArray().Select(point => (string)point["name"]));
        Expect.Relative((double)json["reported"][1]["dead_catch"], (double)json["points"][1]["dead_catch"], 1e-5);
        Assert.True((double)json["points"][1]["yield"] < (double)json["points"][1]["dead_catch"]);
        Assert.Equal(16, json["by_steepness"].AsArray().Count);
        Assert.All(json["by_steepness"].AsArray(), row =>
            Expect.Relative(
                (double)row["dead_catch"], row["fleets"].AsArray().Sum(fleet => (double)fleet["dead_catch"]), 1e-12));
    }

    [Fact]
    public void Several_reports_are_points_on_the_curves_of_steepness_alone()
    {
        var low = scratch.Write("low.sso", new InventedStock { Curve = (3, 0.5, 1) }.Report());
        var usual = scratch.Write("usual.sso", ReportText.Usual);
        var saved = scratch.PathOf("both.json");
        Terminal.Text("audit", low, usual, "--out", saved);
        var json = JsonNode.Parse(File.ReadAllText(saved));
        Assert.Equal(["low.sso", "usual.sso"], json["reports"].AsArray().Select(report => (string)report["name"]));
        Assert.Equal(0.5, (double)json["table"][0]["predicted_spr_msy"], 1e-12);
        Assert.Equal((double)json["reports"][1]["points"][1]["spr"], (double)json["table"][1]["spr_msy"]);
        Assert.Contains("The numbers agree", Terminal.Text("rerun", saved), StringComparison.Ordinal);
        Assert.Equal(
            ["Biomass at MSY", "SPR at MSY"], new[] { Usual, Usual }.Compare().ToPlots().Select(plot => plot.Title));
        Terminal.Run("audit", low, usual, "--steepness", "0.5").IsRefused("--steepness would have no effect");
    }

    [Fact]
    public void The_page_has_five_parts_and_keeps_names_as_text()
    {
        var page = Assessments.Parse(new InventedStock { FleetNames = ["<script>alert(1)</script>", "Line"] }.Report())
            .Audit().ToHtml();
        Assert.Equal(5, page.Split("<h4>").Length - 1);
        Assert.Contains("Nothing is refitted", page, StringComparison.Ordinal);
        Assert.Contains("Its assumed curve pulled", page, StringComparison.Ordinal);
        Assert.DoesNotContain("<script>alert", page, StringComparison.Ordinal);
    }

    [Fact]
    public void Bad_input_is_refused_and_the_report_is_never_overwritten()
    {
        var path = scratch.Write("Report.sso", ReportText.Usual);
        Terminal.Run("audit").IsRefused("audit needs a REPORT");
        Terminal.Run("audit", scratch.PathOf("none")).IsRefused("no such file or folder");
        Terminal.Run("audit", scratch.Write("series.csv", "year,ssb\n1,2\n")).IsRefused("not Stock Synthesis's Report.sso");
        Terminal.Run("audit", path, "--steepness", "1.2").IsRefused("steepness is 1.2", "Beverton-Holt");
        Terminal.Run("audit", path, "--from", "life-history").IsRefused("does not describe early life");
        Terminal.Run("audit", path, "--set", "growth.k=1").IsRefused("no option \"--set\"");
        Terminal.Run("audit", scratch.Folder, "--out", path).IsRefused("an input of this command");
        Assert.Equal(ReportText.Usual, File.ReadAllText(path));
    }
}
