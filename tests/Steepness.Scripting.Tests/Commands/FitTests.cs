using System.Globalization;
using System.Text.Json.Nodes;
using CsCheck;
using MathNet.Numerics;

namespace Steepness.Scripting.Tests;

public sealed class FitTests : IDisposable
{
    private static readonly double[] Spawners = [120, 250, 400, 610, 800, 1050, 1300, 90, 520, 950], Recruits = [210, 390, 370, 560, 430, 610, 480, 200, 350, 590];

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    private string Series(string header = "year,ssb,rec") =>
        scratch.Write("series.csv",
            string.Join('\n', Spawners.Select((spawners, i) => FormattableString.Invariant($"{2000 + i},{spawners},{Recruits[i]}")).Prepend(header)));

    [Fact]
    public void It_reproduces_the_Ricker_fit_that_FLR_stores_for_herring()
    {
        var json = Terminal.Json("fit", Checkout.Reference("stock-recruit/north_sea_herring.csv"), "--recruitment", "ricker");
        Expect.Relative(119.3930273, (double)json["alpha"], 1e-8);
        Expect.Relative(0.009451064137, (double)json["beta"], 1e-8);
        Assert.Null(json["steepness"]);
        Assert.Contains("spr0", (string)json["reason"], StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("north_sea_herring", 45, 0)]
    [InlineData("HalibutPAC", 47, 16)]
    [InlineData("SardinesPacific", 34, 22)]
    [InlineData("SockeyeSR", 28, 0)]
    [InlineData("TPrawnsEG", 14, 0)]
    public void It_runs_on_the_reference_series(string name, int pairs, int leftOut)
    {
        var path = Checkout.Reference($"stock-recruit/{name}.csv");
        var json = Terminal.Json("fit", path, "--spr0", "10");
        Assert.Equal((pairs, leftOut, 3), ((int)json["n"], json["left_out"].AsArray().Count, json["curves"].AsArray().Count));
        Assert.Contains("Fitted curves", Terminal.Text("fit", path, "--spr0", "10", "--format", "html"), StringComparison.Ordinal);
    }

    [Fact]
    public void The_top_level_keys_are_those_of_the_named_curve_or_else_Beverton_Holt()
    {
        var all = Terminal.Json("fit", Series(), "--spr0", "3");
        Assert.Equal("beverton-holt", (string)all["recruitment"]);
        var replacement = 3 * (double)all["alpha"];
        Expect.Relative(replacement / (4 + replacement), (double)all["steepness"], 1e-12);
        foreach (var curve in all["curves"].AsArray())
        {
            var named = Terminal.Json("fit", Series(), "--spr0", "3", "--recruitment", (string)curve["recruitment"]);
            Assert.All(new[] { "alpha", "beta", "steepness" }, key => Assert.True(JsonNode.DeepEquals(curve[key], named[key])));
        }
    }

    [Fact]
    public void Files_frames_and_arrays_give_one_fit_in_any_locale()
    {
        var before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new CultureInfo("") { NumberFormat = { NumberDecimalSeparator = ",", NumberGroupSeparator = "." } };
        try
        {
            var arrays = new StockRecruitSeries(Spawners.Select(value => value / 7), Recruits, Enumerable.Range(2000, 10));
            var frame = Frames.Of(Spawners.Select((ssb, i) => new { year = 2000 + i, SSB = ssb / 7, recruits = Recruits[i] }).Reverse());
            var keyed = Deedle.FrameExtensions.SortRowsByKey(frame.IndexRows<int>("year"));
            Assert.All(new[] { frame, keyed }, table => Assert.Equal(arrays.Fit(lag: 1).Pairs, StockRecruitTables.From(table).Fit(lag: 1).Pairs));
            Assert.Equal(new StockRecruitSeries(Spawners, Recruits).Fit().ToCsv(), StockRecruitTables.Load(Series()).Fit().ToCsv());
            foreach (var variable in new object[] { frame, arrays })
            {
                var sources = new Sources(_ => variable);
                var line = CommandLine.Parse(new FitCommand(), ["held", "--lag", "1"]);
                var saved = CommandRun.Execute(line, sources).Report.ToJson()["run"].AsObject();
                Assert.Equal(arrays.Fit(lag: 1).Pairs, ((FitResult)CommandRun.Execute(line, Sources.FromJson(saved)).Report.Result).Pairs);
            }
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Theory]
    [InlineData("beverton-holt")]
    [InlineData("ricker")]
    public void The_posterior_is_the_prior_weighted_by_a_plainly_computed_likelihood(string name)
    {
        var form = name == "ricker" ? Recruitment.Ricker : Recruitment.BevertonHolt;
        var prior = Stocks.Load("striped-marlin").Prior(draws: 3000, recruitment: form);
        var posterior = new StockRecruitSeries(Spawners, Recruits).Fit(spr0: 3, prior: prior).Posterior;
        double Squares(StockRecruitCurve curve) => Spawners.Zip(Recruits, (spawners, recruits) => Math.Pow(Math.Log(recruits / curve.Recruits(spawners)), 2)).Sum();
        double Weight(double alpha) => Math.Pow(
            Generate.LogSpaced(200, -1.5, 0.7).Min(share => Squares(new(form, alpha, form == Recruitment.Ricker ? share / 200 : share * alpha / 500))), -9 / 2.0);
        var draws = prior.Draws.Where(draw => draw.Steepness is not null)
            .Select(draw => (Steepness: draw.Steepness.Value, Weight: Weight(draw.Replacement / 3))).ToArray();

        var mean = draws.Sum(draw => draw.Weight * draw.Steepness) / draws.Sum(draw => draw.Weight);
        Expect.Relative(mean, posterior.Steepness.Value.Mean, 2e-3);
        Assert.InRange(draws.Where(draw => draw.Steepness <= posterior.Steepness.Value.Quantile(0.9).Value)
            .Sum(draw => draw.Weight) / draws.Sum(draw => draw.Weight), 0.89, 0.91);
    }

    [Fact]
    public void Without_spr0_the_stock_gives_its_own_and_the_units_are_a_warning()
    {
        var marlin = Stocks.Load("striped-marlin");
        var json = Terminal.Json("fit", Series(), "--prior", "striped-marlin", "--draws", "5000");
        var spr0 = Enumerable.Range(1, 15).Sum(age => 0.5 * Math.Exp(-Enumerable.Range(0, age).Sum(marlin.MortalityAt)) * marlin.WeightAt(age) * marlin.MaturityAt(age));
        Expect.Relative(spr0, (double)json["spr0"], 1e-9);
        Assert.Contains("tonnes with thousands", (string)json["warnings"][0], StringComparison.Ordinal);
        Assert.Equal(marlin.Prior(draws: 5000).NonViable, (double)json["prior"]["non_viable"]);
        Expect.Relative(marlin.ReferencePoints((double)json["steepness"]).Msy.Value.F, (double)json["reference_points"][0]["beverton_holt"], 1e-9);
    }

    [Fact]
    public void A_prior_is_flagged_when_the_data_contradict_it_and_not_when_they_are_only_precise()
    {
        Assert.Contains("conflict", Terminal.Run("fit", Series(), "--prior", "pacific-bluefin", "--spr0", "1", "--draws", "2000").Errors, StringComparison.Ordinal);
        var precise = new StockRecruitSeries(Spawners, Spawners.Select((spawners, i) => (1 + (0.01 * (i % 2))) * 3 * spawners / (1 + (spawners / 200))));
        Assert.DoesNotContain("conflict", precise.Fit(spr0: 3, prior: Stocks.Load("striped-marlin").Prior(2000)).ToText(), StringComparison.Ordinal);
    }

    [Fact]
    public void Mistakes_are_refused_with_their_cause()
    {
        Terminal.Run("fit", Series("year,ssb,age1")).IsRefused("no column recruits", "\"age1\"", "--recruits");
        Assert.Equal(10, (int)Terminal.Json("fit", Series("year,ssb,age1"), "--recruits", "Age1")["n"]);
        Terminal.Run("fit", Series("stock,ssb,rec")).IsRefused("column 1 (\"stock\") and column 2 (\"ssb\")");
        Terminal.Run("fit", Series("year,ssb,rec (log)")).IsRefused("logarithms");
        Terminal.Run("fit", Series(), "--lag", "-1").IsRefused("lag is -1");
        Terminal.Run("fit", Series(), "--spr0", "0").IsRefused("spr0 is 0");
        Terminal.Run("fit", Series(), "--draws", "100").IsRefused("--draws would have no effect");
        Terminal.Run("fit", Series(), "--prior", "striped-marlin", "--recruitment", "shepherd").IsRefused("--shape");
        Terminal.Run("fit", scratch.Write("gap.csv", "ssb,rec\n1,2\n,\n3,4\n"), "--lag", "1").IsRefused("Add a column of years");
        Terminal.Run("fit", scratch.Write("code.csv", "year,ssb,rec\n1998/99,1,-0.4\n")).IsRefused("row 2, column \"rec\" is \"-0.4\"");
    }

    [Theory]
    [InlineData("usual", FitErrors.Independent, 45)]
    [InlineData("ricker", FitErrors.Ar1, 6)]
    [InlineData("hockey-stick", FitErrors.Independent, 45)]
    [InlineData("hockey-stick", FitErrors.Ar1, 20)]
    [InlineData("prior", FitErrors.Independent, 20)]
    public void Any_series_gives_a_whole_page_or_a_refusal(string kind, FitErrors errors, int count)
    {
        var options = new FitOptions
        {
            Recruitment = kind is "usual" or "prior" ? null : Recruitment.OfAnyName(kind, () => 1),
            Prior = kind == "prior" ? SteepnessPrior.Beta(0.8, 0.2) : null,
            Errors = errors,
            M = 0.2,
        };
        var logs = Gen.Select(Gen.OneOf(0.002, 0.1, 1, 5, 12), Gen.Double[-15, 15], Gen.Int[0, 1_000_000]);
        var fitted = 0;
        Expect.ForAll(Gen.Select(logs, logs, Gen.Int[5, 12], Gen.Double[-4, 4]), drawn =>
        {
            double[] Values((double Spread, double Centre, int Seed) log)
            {
                var random = new Random(log.Seed);
                return [.. Enumerable.Range(0, drawn.Item3).Select(_ => Math.Pow(10, log.Centre + (log.Spread * random.NextDouble())))];
            }

            var error = Record.Exception(() =>
            {
                var fit = new StockRecruitSeries(Values(drawn.Item1), Values(drawn.Item2))
                    .Fit(options with { Spr0 = Math.Pow(10, drawn.Item1.Item2 - drawn.Item2.Item2 + drawn.Item4) });
                Assert.DoesNotContain("NaN", fit.ToText() + fit.ToJson(), StringComparison.Ordinal);
                Assert.NotEmpty(fit.ToPlots());
                fitted++;
            });
            Assert.True(error is null || (error is InputException && error.Message.StartsWith("series:", StringComparison.Ordinal)), error?.ToString());
        }, count);
        Assert.True(fitted > 2 * count / 3);
    }
}
