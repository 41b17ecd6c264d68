using CsCheck;
using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace Steepness.Tests;

public class HockeyStickTests
{
    private static readonly Recruitment Form = Recruitment.HockeyStick;

    [Fact]
    public void It_is_fitted_only_when_asked_for_and_matches_an_independent_fit()
    {
        Assert.DoesNotContain(Simulated.Known.Fit(lag: 1).Curves, curve => curve.Breakpoint is not null);
        var fit = Simulated.Known.Fit(Form, lag: 1, spr0: 3).Main;
        Assert.Equal(1.5927, fit.Alpha.Estimate.Value, 4);
        Assert.Equal(1913, fit.Breakpoint.Estimate.Value, 0);
        Expect.Relative(0.2 * 3 * fit.Alpha.Estimate.Value, fit.Steepness.Estimate.Value, 1e-12);
        Expect.Relative(fit.Alpha.Estimate.Value * fit.Breakpoint.Estimate.Value, fit.Recruits(5000), 1e-9);
    }

    [Fact]
    public void The_estimate_and_intervals_are_those_of_a_fine_grid()
    {
        var withLocalOptima = 0;
        var cases = Gen.Select(Gen.Int[1, 1_000_000], Gen.Int[6, 60], Gen.Double[0.1, 0.9]);
        Expect.ForAll(cases, drawn =>
        {
            var (seed, years, sigma) = drawn;
            var fit = Scattered(seed, years, sigma).Fit(Form, spr0: Simulated.Spr0);
            var grid = PlainGrid(fit.Pairs);
            var least = grid.Min(point => point.Squares);
            Assert.InRange(years * fit.Main.Sigma * fit.Main.Sigma, least * (1 - 1e-5), least * (1 + 1e-9));
            withLocalOptima += CountMinima(grid) > 1 ? 1 : 0;

            var level = least * (1 + (FisherSnedecor.InvCDF(1, years - 2, 0.95) / (years - 2)));
            var inside = grid.Where(point => point.Squares <= level).ToArray();
            var openBelow = grid[0].Squares <= level;
            var openAbove = grid[^1].Squares <= level;
            AssertEnd(openBelow ? null : inside[0].Breakpoint, fit.Main.Breakpoint.Lower);
            AssertEnd(openAbove ? null : inside[^1].Breakpoint, fit.Main.Breakpoint.Upper);

            var lowest = inside.Min(point => Math.Exp(point.LogAlpha - Math.Sqrt((level - point.Squares) / years)));
            var highest = inside.Max(point => Math.Exp(point.LogAlpha + Math.Sqrt((level - point.Squares) / years)));
            AssertEnd(lowest, fit.Main.Alpha.Lower);
            AssertEnd(openBelow ? null : highest, fit.Main.Alpha.Upper);
            AssertEnd(lowest * Simulated.Spr0 > 1 ? Math.Min(0.2 * Simulated.Spr0 * lowest, 1) : null, fit.Main.Steepness.Lower);
            AssertEnd(openBelow ? 1 : Math.Min(0.2 * Simulated.Spr0 * highest, 1), fit.Main.Steepness.Upper);
        }, 150);
        Assert.True(withLocalOptima > 20, $"Only {withLocalOptima} series had more than one optimum.");
    }

    [Fact]
    public void A_breakpoint_at_or_beyond_an_end_of_the_data_is_a_bound()
    {
        double[] spawners = [1, 2, 3, 4, 5, 6, 7, 8];
        var flat = new StockRecruitSeries(spawners, [12, 10, 11, 10, 8, 11, 9, 10]).Fit(Form, spr0: 1, m: 0.2);
        Assert.Contains("up to the fewest spawners", flat.Main.Breakpoint.Estimate.Reason, StringComparison.Ordinal);
        Assert.False(flat.Main.Alpha.Estimate.HasValue || flat.Main.Breakpoint.Lower.HasValue || flat.ReferencePoints[0].Average.HasValue);
        Assert.InRange(flat.Main.Breakpoint.Upper.Value, 1, 2);

        var rising = new StockRecruitSeries(spawners, spawners.Select(s => 2 * Math.Pow(s, 1.1))).Fit(Form, spr0: 1);
        Assert.Contains("from the most spawners", rising.Main.Breakpoint.Estimate.Reason, StringComparison.Ordinal);
        Expect.Relative(2 * Math.Pow(40_320, 0.1 / 8), rising.Main.Alpha.Estimate.Value, 1e-9);
        Assert.False(rising.Main.Breakpoint.Upper.HasValue);
    }

    [Theory]
    [InlineData(3)]
    [InlineData(30)]
    public void Production_points_lie_at_the_breakpoint_whether_or_not_steepness_is_1(double spr0)
    {
        var fit = Simulated.Known.Fit(Form, lag: 1, spr0: spr0, m: 0.2);
        var points = fit.ReferencePoints.ToDictionary(point => point.Name, point => point.Average.Value);
        var replacement = fit.Main.Alpha.Estimate.Value * spr0;
        var breakpoint = fit.Main.Breakpoint.Estimate.Value;
        Expect.Relative(0.2 * (replacement - 1), points["fmsy"], 1e-6);
        Expect.Relative(breakpoint, points["bmsy"], 1e-6);
        Expect.Relative(replacement * breakpoint, points["b0"], 1e-9);
        Expect.Relative(0.2 * (replacement - 1) * breakpoint, points["msy"], 1e-6);
        Assert.Contains(fit.Warnings, warning => warning.Contains("also Fcrash", StringComparison.Ordinal));
        Assert.Equal(replacement > 5, fit.Warnings.Any(warning => warning.Contains("does not identify", StringComparison.Ordinal)));
    }

    [Fact]
    public void Age_structured_FMSY_is_the_lesser_of_Fmax_and_Fcrash()
    {
        var atCorner = 0;
        Expect.ForAll(Gen.Select(Gen.OneOf("kell-generic", "striped-marlin", "mangel-2013"), Gen.Double[0.01, 4.5]), drawn =>
        {
            var table = Stocks.Load(drawn.Item1).ToAtAgeTable();
            var replacement = Math.Exp(drawn.Item2);
            var spr0 = replacement / Simulated.Known.Fit(Form, lag: 1).Main.Alpha.Estimate.Value;
            var fit = Simulated.Known.Fit(new FitOptions { Recruitment = Form, Lag = 1, Spr0 = spr0, Table = table });

            var perRecruit = table.ReferencePoints();
            var crash = perRecruit.AtSpr(1 / replacement).Value;
            var highest = Generate.LinearSpaced(2000, 0, crash.F).Select(perRecruit.At).MaxBy(point => point.YieldPerRecruit);
            var isAtCorner = highest.F == crash.F;

            // Where yield per recruit has two peaks, the one before the crash need not be Fmax.
            var isFmax = perRecruit.Fmax.HasValue && perRecruit.Fmax.Value.F < crash.F;
            var expected = isFmax ? perRecruit.Fmax.Value : highest;
            var points = fit.ReferencePoints.ToDictionary(point => point.Name, point => point.Average.Value);
            Assert.Equal(expected.F, points["fmsy"], crash.F * (isFmax || isAtCorner ? 2e-5 : 1e-3));
            Expect.Relative(perRecruit.At(points["fmsy"]).Spr, points["bmsy_over_b0"], 1e-9);
            Assert.Equal(isAtCorner, fit.Warnings.Any(warning => warning.Contains("also Fcrash", StringComparison.Ordinal)));
            atCorner += isAtCorner ? 1 : 0;
        }, 120);
        Assert.InRange(atCorner, 15, 105);
    }

    [Fact]
    public void Other_analyses_take_the_curve_and_refuse_the_steepness_that_does_not_identify_it()
    {
        var table = Stocks.Load("kell-generic").ToAtAgeTable();
        var points = table.ReferencePoints(0.4, recruitment: Form);
        Expect.Relative(0.5, points.Crash.Value.Spr, 1e-9);
        Expect.Relative(1, points.Msy.Value.Recruits.Value, 1e-9);

        // Below the breakpoint, which is at half of B0, only Fcrash holds the stock still.
        Expect.Relative(points.Crash.Value.F, points.AtDepletion(0.4).Value.F, 1e-9);
        Expect.Relative(0.4, points.AtDepletion(0.4).Value.Depletion.Value, 1e-3);
        Expect.Relative(1, new ProductionModel(0.4, 1, Form).FmsyOverM.Value, 1e-6);
        Expect.Refusal(() => table.ReferencePoints(1, recruitment: Form), "below 1", "hockey-stick");
    }

    private static void AssertEnd(double? expected, Outcome<double> end)
    {
        Assert.Equal(expected.HasValue, end.HasValue);
        if (expected is { } value)
        {
            Expect.Relative(value, end.Value, 2e-3);
        }
    }

    /// <summary>Uneven spawners, some of them equal, under a smooth curve, which gives a hockey stick several optima.</summary>
    private static StockRecruitSeries Scattered(int seed, int years, double sigma)
    {
        var random = new Random(seed);
        var curve = Simulated.Curve(Recruitment.BevertonHolt, 0.7);
        double[] spawners = [.. Enumerable.Range(0, years).Select(_ => 5 * Math.Round(6 * Math.Pow(30, random.NextDouble())))];
        return new(spawners, spawners.Select(value => curve.Recruits(value) * Math.Exp(Normal.Sample(random, 0, sigma))));
    }

    private static (double Breakpoint, double LogAlpha, double Squares)[] PlainGrid(IReadOnlyList<StockRecruitPair> pairs)
    {
        double[] spawners = [.. pairs.Select(pair => Math.Log(pair.Spawners))];
        double[] recruits = [.. pairs.Select(pair => Math.Log(pair.Recruits))];
        var logBreakpoints = Generate.LinearSpaced(3000, spawners.Min() - 0.01, spawners.Max() + 0.01).Union(spawners).Order();
        return [.. logBreakpoints.Select(log =>
        {
            var logAlphas = Generate.Map2(recruits, spawners, (r, s) => r - Math.Min(s, log));
            var mean = logAlphas.Average();
            return (Math.Exp(log), mean, logAlphas.Sum(value => (value - mean) * (value - mean)));
        })];
    }

    private static int CountMinima((double Breakpoint, double LogAlpha, double Squares)[] grid) =>
        Enumerable.Range(1, grid.Length - 2).Count(i => grid[i].Squares < Math.Min(grid[i - 1].Squares, grid[i + 1].Squares) - 1e-12);
}
