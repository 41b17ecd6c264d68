using CsCheck;
using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace Steepness.Tests;

public class CurveFitTests
{
    private static readonly StockRecruitCurve Usual = Simulated.Curve(Recruitment.BevertonHolt, 0.6);

    [Theory]
    [InlineData("beverton-holt")]
    [InlineData("ricker")]
    [InlineData("shepherd")]
    public void Points_on_a_curve_give_back_that_curve(string name)
    {
        var curve = Simulated.Curve(Simulated.Form(name), 0.7);
        var fit = Simulated.Series(curve, 1, sigma: 0).Fit(spr0: Simulated.Spr0);
        Expect.Relative(curve.Alpha, fit[name].Alpha.Estimate.Value, 1e-6);
        Expect.Relative(curve.Beta, fit[name].Beta.Estimate.Value, 1e-6);
        Expect.Relative(0.7, fit[name].Steepness.Estimate.Value, 1e-6);
        Assert.Equal(name, fit.Best.Name);
        Assert.Contains(fit.Warnings, warning => warning.Contains("almost exactly", StringComparison.Ordinal));
    }

    [Fact]
    public void Ricker_is_a_regression_with_its_t_intervals_and_likelihood()
    {
        var fit = Simulated.Series(Simulated.Curve(Recruitment.Ricker, 0.8), 3).Fit(Recruitment.Ricker);
        double[] x = [.. fit.Pairs.Select(pair => pair.Spawners)], y = [.. fit.Pairs.Select(pair => Math.Log(pair.Recruits / pair.Spawners))];
        var (intercept, slope) = Fit.Line(x, y);
        double[] residuals = [.. x.Zip(y, (s, log) => log - intercept - (slope * s))];
        double squares = residuals.Sum(r => r * r), spread = x.Sum(s => Math.Pow(s - x.Average(), 2)), reach = StudentT.InvCDF(0, 1, 28, 0.975) * Math.Sqrt(squares / 28);

        Expect.Relative(Math.Exp(intercept), fit.Main.Alpha.Estimate.Value, 1e-6);
        Expect.Relative(-slope, fit.Main.Beta.Estimate.Value, 1e-6);
        Expect.Relative(-slope - (reach / Math.Sqrt(spread)), fit.Main.Beta.Lower.Value, 1e-8);
        Expect.Relative(Math.Exp(intercept + (reach * Math.Sqrt((1 / 30.0) + (x.Average() * x.Average() / spread)))), fit.Main.Alpha.Upper.Value, 1e-8);
        var logLikelihood = residuals.Sum(r => Normal.PDFLn(0, Math.Sqrt(squares / 30), r));
        Expect.Relative((-2 * logLikelihood) + 6 + (24.0 / 26), fit.Main.Aicc, 1e-9);
    }

    [Fact]
    public void No_curve_on_a_plain_grid_fits_better_or_lies_outside_the_intervals() => Expect.ForAll(Gen.Int[1, 100_000], seed =>
    {
        var fit = Simulated.Series(Usual, seed, years: 15).Fit(spr0: Simulated.Spr0);
        var shepherd = fit["shepherd"];
        var least = 15 * shepherd.Sigma * shepherd.Sigma;
        var level = least * (1 + (FisherSnedecor.InvCDF(1, 12, 0.95) / 12));
        var curves = (from n in Generate.LogSpaced(30, -1.2, 1.2)
                      from alpha in Generate.LogSpaced(50, 0, 1.5)
                      from half in Generate.LogSpaced(50, 1, 3.5)
                      let curve = new StockRecruitCurve(Recruitment.Shepherd(n), alpha, Math.Pow(half, -1 / n))
                      select (Curve: curve, Squares: Simulated.Squares(fit, curve))).Where(point => point.Squares <= level).ToArray();
        Assert.True(curves.Min(point => point.Squares) >= least);

        double[] steepness = [.. curves.Select(point => point.Curve.Steepness(Simulated.Spr0).Value)];
        Assert.InRange(steepness.Min(), shepherd.Steepness.Lower.Value, shepherd.Steepness.Lower.Value + 0.15);
        Assert.InRange(steepness.Max(), 0.85 * shepherd.Steepness.Upper.Value, shepherd.Steepness.Upper.Value);
    }, 4);

    [Theory]
    [InlineData("beverton-holt", 0.6, 0.03, 30, 1000)]
    [InlineData("beverton-holt", 0.8, 0.3, 30, 1000)]
    [InlineData("beverton-holt", 0.6, 0.03, 8, 1000)]
    [InlineData("ricker", 0.8, 0.03, 30, 1000)]
    [InlineData("shepherd", 0.8, 0.03, 30, 200)]
    [InlineData("hockey-stick", 0.8, 0.03, 30, 400)]
    public void The_interval_of_steepness_covers_the_truth_95_times_in_100(string name, double steepness, double lowest, int years, int trials)
    {
        var curve = Simulated.Curve(Simulated.Form(name), steepness);
        var covered = Enumerable.Range(1, trials).Count(seed =>
        {
            var pairs = Simulated.Series(curve, seed, 0.5, years, lowest).Pair(0).Pairs;
            var fit = new CurveFit(new LogSeries(pairs), name == "shepherd" ? null : curve.Form, Simulated.Spr0);
            return Simulated.Covers(fit.Steepness, steepness);
        });
        TestContext.Current.TestOutputHelper.WriteLine($"coverage {name} {steepness} {lowest} {years}: {covered} of {trials}");

        // Where the upper end is often open, only the lower can miss, and coverage nears 97.5%.
        var error = 3 * Math.Sqrt(0.95 * 0.05 / trials);
        Assert.InRange((double)covered / trials, 0.95 - error, (lowest > 0.1 ? 0.975 : 0.95) + error);
    }

    [Fact]
    public void Units_do_not_change_steepness_or_weights() => Expect.ForAll(Gen.Select(Gen.Int[1, 1000], Gen.Int[-9, 12], Gen.Int[-9, 12]), drawn =>
    {
        double perSpawner = Math.Pow(10, drawn.Item2), perRecruit = Math.Pow(10, drawn.Item3);
        var fit = Simulated.Series(Usual, drawn.Item1).Fit(spr0: Simulated.Spr0);
        var scaled = new StockRecruitSeries(fit.Pairs.Select(pair => pair.Spawners * perSpawner), fit.Pairs.Select(pair => pair.Recruits * perRecruit))
            .Fit(spr0: Simulated.Spr0 * perSpawner / perRecruit);
        foreach (var (one, other) in fit.Curves.Zip(scaled.Curves))
        {
            Assert.Equal(one.IsOnBound, other.IsOnBound);
            Expect.Relative(one.Weight, other.Weight, 1e-8);
            Expect.Relative(one.Steepness.Lower.Value, other.Steepness.Lower.Value, 1e-6);
            Expect.Relative(one.Recruits(500) * perRecruit, other.Recruits(500 * perSpawner), 1e-5);
        }
    }, 40);

    [Fact]
    public void Recruits_that_never_fall_give_a_bound_and_no_number()
    {
        var fit = new StockRecruitSeries([1, 2, 3, 4, 5, 6, 7, 8], [12, 9, 11, 10, 8, 11, 9, 10]).Fit(Recruitment.BevertonHolt, spr0: 1);
        Assert.True(fit.Main.IsOnBound);
        Assert.Contains("nears 1", fit.Main.Steepness.Estimate.Reason, StringComparison.Ordinal);
        Assert.False(fit.Main.Alpha.Estimate.HasValue || fit.Main.Steepness.Upper.HasValue || fit.ReferencePoints[0].Average.HasValue);
        Assert.InRange(fit.Main.Steepness.Lower.Value, 0.5, 1);
        Assert.Contains(fit.Warnings, warning => warning.Contains("sits on a bound", StringComparison.Ordinal));
    }

    [Fact]
    public void Recruits_that_rise_faster_than_spawners_show_no_density_dependence()
    {
        var fit = new StockRecruitSeries([1, 2, 3, 4, 5, 6], [1, 4, 9, 16, 25, 36]).Fit(spr0: 1);
        Assert.All(fit.Curves, curve => Assert.Contains("no density dependence", curve.Beta.Estimate.Reason, StringComparison.Ordinal));
        Expect.Relative(Math.Pow(720, 1 / 6.0), fit.Main.Alpha.Estimate.Value, 1e-7);
    }

    [Theory]
    [InlineData(10, 0.4961)]
    [InlineData(1e9, 0.5042)]
    public void Shepherds_n_limits_steepness_where_nothing_limits_alpha(double spr0, double limit)
    {
        var ridge = new StockRecruitSeries(
            [10, 20, 35, 50, 80, 120, 200, 300, 450, 700, 1000, 1500], [33, 42, 63, 67, 95, 104, 150, 164, 222, 255, 330, 375]);
        var fit = ridge.Fit(spr0: spr0);
        var shepherd = fit["shepherd"];
        Assert.False(shepherd.Alpha.Upper.HasValue);
        Assert.InRange(shepherd.Steepness.Upper.Value, limit - 0.01, Math.Pow(0.2, 1 - (1 / shepherd.Shape.Lower.Value)));
        Assert.DoesNotContain(fit.Warnings, warning => warning.Contains("Under the Shepherd", StringComparison.Ordinal));

        var withoutSpr0 = Assert.Single(ridge.Fit().Warnings, warning => warning.Contains("Under the Shepherd", StringComparison.Ordinal));
        Assert.Contains("steepness is also limited by n", withoutSpr0, StringComparison.Ordinal);
    }

    [Fact]
    public void A_power_law_limits_Shepherds_steepness_to_that_of_its_steepest_exponent()
    {
        // As α grows, the curve tends to R ∝ S^(1 − 1/n), whose steepness is 0.2^(1 − 1/n) at any spr0.
        var series = new StockRecruitSeries([1, 2, 3, 4, 5, 6, 7, 8], [12, 9, 11, 10, 8, 11, 9, 10]);
        var shepherd = series.Fit(spr0: 1e15)["shepherd"];
        var slope = Fit.Line([.. Enumerable.Range(1, 8).Select(s => Math.Log(s))], [.. series.Pair(0).Pairs.Select(pair => Math.Log(pair.Recruits))]).B;
        Assert.InRange(shepherd.Steepness.Upper.Value, Math.Pow(0.2, slope), Math.Pow(0.2, 1 - (1 / shepherd.Shape.Lower.Value)));
    }

    [Fact]
    public void An_at_age_table_gives_spr0_and_the_reference_points()
    {
        var table = Stocks.Load("striped-marlin").ToAtAgeTable();
        var fit = Simulated.Known.Fit(new FitOptions { Lag = 1, Table = table });
        var points = table.ReferencePoints(fit.Main.Curve.Value);
        Expect.Relative(points.Steepness.Value, fit.Main.Steepness.Estimate.Value, 1e-12);
        Expect.Relative(points.Msy.Value.F, fit.ReferencePoints[0].ByCurve[0].Value, 1e-9);
        Expect.Relative(points.Msy.Value.Yield.Value, fit.ReferencePoints[1].ByCurve[0].Value, 1e-9);
        Assert.Contains("the table's own", fit.Warnings[0], StringComparison.Ordinal);

        var older = Simulated.Known.Fit(new FitOptions { Lag = table.FirstAge + 1, Table = table });
        Assert.Contains("give spr0 per recruit of the series' age", older.Warnings[1], StringComparison.Ordinal);
        Expect.Refusal(() => Simulated.Known.Fit(new FitOptions { Table = table, Stock = Stocks.Load("kell-generic") }), "both");
    }

    [Fact]
    public void A_series_with_no_contrast_is_said_to_hold_no_information()
    {
        var fit = new StockRecruitSeries([100, 101, 102, 103, 104, 105], [60, 130, 90, 140, 70, 95]).Fit(Recruitment.BevertonHolt, spr0: 1);
        Assert.Contains(fit.Warnings, warning => warning.Contains("no information on steepness", StringComparison.Ordinal));
    }

    [Fact]
    public void Reference_points_are_the_closed_forms_averaged_by_weight()
    {
        var fit = Simulated.Series(Usual, 5).Fit(spr0: Simulated.Spr0, m: 0.2);
        var points = fit.ReferencePoints.ToDictionary(point => point.Name);
        var (replacement, beta) = (fit.Main.Alpha.Estimate.Value * Simulated.Spr0, fit.Main.Beta.Estimate.Value);
        Expect.Relative(0.2 * (Math.Sqrt(replacement) - 1), points["fmsy"].ByCurve[0].Value, 1e-9);
        Expect.Relative((Math.Sqrt(replacement) - 1) / beta, points["bmsy"].ByCurve[0].Value, 1e-9);
        Expect.Relative(fit.Curves.Zip(points["msy"].ByCurve, (curve, msy) => curve.Weight * msy.Value).Sum(), points["msy"].Average.Value, 1e-12);
        Expect.Relative(Math.Exp((fit["ricker"].Aicc - fit.Main.Aicc) / 2), fit.Main.Weight / fit["ricker"].Weight, 1e-12);
        Expect.Relative(1, fit.Curves.Sum(curve => curve.Weight), 1e-12);
    }

    [Fact]
    public void A_lag_pairs_by_year_and_every_other_year_is_accounted_for()
    {
        int[] years = [2009, 2000, 2001, 2002, 2003, 2005, 2006, 2007, 2008, 2010, 2011];
        var series = new StockRecruitSeries(years.Select(year => year == 2001 ? double.NaN : year - 1990.0), years.Select(year => year == 2007 ? 0 : year * 1.0), years);
        var fit = series.Fit(Recruitment.Ricker, lag: 2);
        Assert.Equal([(2000, 10, 2002), (2003, 13, 2005), (2006, 16, 2008), (2007, 17, 2009), (2008, 18, 2010), (2009, 19, 2011)],
            fit.Pairs.Select(pair => (pair.Year, pair.Spawners, pair.Recruits)));
        Assert.Equal([2001, 2002, 2004, 2005, 2010, 2011], fit.LeftOut.Select(year => year.Year));
        Assert.Contains(fit.Warnings, warning => warning.Contains("(2005), because recruits are zero", StringComparison.Ordinal));
    }

    [Fact]
    public void Bad_series_are_refused_with_their_cause()
    {
        Expect.Refusal(() => new StockRecruitSeries([1, 2], [1]), "2 spawners and 1 recruits");
        Expect.Refusal(() => new StockRecruitSeries([1, -2], [1, 1]), "spawners in row 2 is -2");
        Expect.Refusal(() => new StockRecruitSeries([1, 2], [1, 1], [2000, 2000]), "rows 1 and 2", "2000");
        Expect.Refusal(() => new StockRecruitSeries([1, 2, 3], [1, 1, 0]).Fit(), "at least 5 pairs", "1 because recruits are zero");
        Expect.Refusal(() => new StockRecruitSeries([4, 4, 4, 4, 4], [1, 2, 3, 4, 5]).Fit(), "about 4 in every pair");
        Expect.Refusal(() => Simulated.Series(Usual, 1).Fit(m: 0.2), "spr0");
        Expect.Refusal(() => Simulated.Series(Usual, 1).Fit(Recruitment.Custom(z => 1 / (1 + z))), "Only Beverton-Holt");
    }

    [Fact]
    public void An_FMSY_is_judged_by_the_fish_that_it_takes_and_not_by_the_scale_of_selectivity()
    {
        var stock = Stocks.Load("mangel-2013").With("selectivity.at_age", new[] { 0.001 });
        var curve = StockRecruitCurve.FromSteepness(Recruitment.BevertonHolt, 0.7, 100, 1000);
        double[] spawners = [50, 100, 200, 400, 700, 1000];
        var fit = new StockRecruitSeries(spawners, spawners.Select(curve.Recruits)).Fit(Recruitment.BevertonHolt, spr0: 10, stock: stock);
        Assert.InRange(fit.ReferencePoints[0].Average.Value, 10, 1000);
        Assert.DoesNotContain(fit.Warnings, warning => warning.Contains("no guide", StringComparison.Ordinal));
    }
}
