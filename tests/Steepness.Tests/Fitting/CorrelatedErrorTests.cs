using CsCheck;
using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;

namespace Steepness.Tests;

public class CorrelatedErrorTests
{
    private static readonly StockRecruitCurve Usual = Simulated.Curve(Recruitment.BevertonHolt, 0.6);
    private static readonly FitOptions Ar1 = new() { Errors = FitErrors.Ar1, Spr0 = Simulated.Spr0 };

    [Theory]
    [InlineData(0.6, 1)]
    [InlineData(-0.5, 2)]
    public void Every_curve_maximises_the_multivariate_normal_likelihood_across_gaps(double rho, int seed)
    {
        var series = WithGaps(Simulated.Correlated(Usual, seed, rho, 36, sigma: 0.25));
        var fit = series.Fit(Ar1);
        var count = fit.Pairs.Count;
        foreach (var curve in fit.Curves.Append(series.Fit(Ar1 with { Recruitment = Recruitment.HockeyStick }).Main))
        {
            double[] best = [curve.Alpha.Estimate.Value, curve.Beta.Estimate.Value, curve.Sigma, curve.Rho.Estimate.Value];
            double At(double[] values) => LogDensity(fit.Pairs, new StockRecruitCurve(curve.Form, values[0], values[1]), values[2], values[3]);
            Expect.Relative(At(best), curve.LogLikelihood, 1e-8);
            for (var i = 0; i < best.Length; i++)
            {
                Assert.All([0.999, 1.001], step => Assert.True(At([.. best.Select((value, j) => j == i ? value * step : value)]) < At(best)));
            }

            var parameters = curve.Shape is null ? 4 : 5;
            var correction = 2.0 * parameters * (parameters + 1) / (count - parameters - 1);
            Expect.Relative((-2 * At(best)) + (2 * parameters) + correction, curve.Aicc, 1e-8);
        }
    }

    [Theory]
    [InlineData("beverton-holt")]
    [InlineData("ricker")]
    [InlineData("hockey-stick")]
    public void The_intervals_are_those_of_the_restricted_likelihood_on_a_plain_grid(string name)
    {
        var form = Simulated.Form(name);
        var fit = WithGaps(Simulated.Correlated(Simulated.Curve(form, 0.7), 3, 0.3, 60, sigma: 0.3)).Fit(Ar1 with { Recruitment = form });
        var freedom = fit.Pairs.Count - 2;
        var design = Matrix<double>.Build.DenseOfRows(fit.Pairs.Select(pair => new[] { 1, Math.Log(pair.Spawners) }));
        var ones = design.Column(0);
        var grid = new List<(double Rho, double Beta, double LogAlpha, double Squares, double Curvature)>();
        foreach (var rho in Generate.LinearSpaced(96, -0.95, 0.95))
        {
            var correlations = Correlations(fit.Pairs, rho);
            var inverse = correlations.Inverse();
            var scale = Math.Pow(correlations.Determinant() * (design.Transpose() * inverse * design).Determinant(), 1.0 / freedom);
            var weights = inverse * ones;
            foreach (var beta in Generate.LogSpaced(200, -0.4, 0.4).Select(factor => factor * fit.Main.Beta.Estimate.Value))
            {
                var logAlphas = Residuals(fit.Pairs, new StockRecruitCurve(form, 1, beta));
                var mean = weights * logAlphas / weights.Sum();
                grid.Add((rho, beta, mean, scale * ((logAlphas - mean) * (inverse * (logAlphas - mean))), scale * weights.Sum()));
            }
        }

        var level = grid.Min(point => point.Squares) * (1 + (FisherSnedecor.InvCDF(1, freedom, 0.95) / freedom));
        var inside = grid.Where(point => point.Squares <= level).ToArray();
        double[] Alphas(int side) => [.. inside.Select(at => Math.Exp(at.LogAlpha + (side * Math.Sqrt((level - at.Squares) / at.Curvature))))];
        Expect.Relative(Alphas(-1).Min(), fit.Main.Alpha.Lower.Value, 1e-3);
        Expect.Relative(Alphas(+1).Max(), fit.Main.Alpha.Upper.Value, 1e-3);
        Expect.Relative(inside.Min(point => point.Beta), fit.Main.Beta.Lower.Value, 0.011);
        Expect.Relative(inside.Max(point => point.Beta), fit.Main.Beta.Upper.Value, 0.011);
        Assert.Equal(inside.Min(point => point.Rho), fit.Main.Rho.Lower.Value, 0.021);
        Assert.Equal(inside.Max(point => point.Rho), fit.Main.Rho.Upper.Value, 0.021);
    }

    [Theory]
    [MemberData(nameof(CoverageCases))]
    public void Its_intervals_keep_their_coverage_where_independent_errors_lose_it(string name, double rho, int years, int trials)
    {
        var (independent, steepness, correlation) = Coverage(Simulated.Curve(Simulated.Form(name), 0.6), rho, years, trials);
        var error = 3 * Math.Sqrt(0.95 * 0.05 / trials);
        var least = (rho < 0.9 ? 0.95 : 0.92) - error;
        Assert.InRange(steepness, least, 0.995);
        Assert.InRange(correlation, least, 1);
        Assert.True(rho == 0 ? independent > least : independent < steepness - 0.05);
    }

    /// <summary>Three quick cases or, with STEEPNESS_WIDE_COVERAGE set, those of the manual, which take minutes.</summary>
    public static TheoryData<string, double, int, int> CoverageCases()
    {
        if (Environment.GetEnvironmentVariable("STEEPNESS_WIDE_COVERAGE") is null)
        {
            return new() { { "beverton-holt", 0, 30, 150 }, { "beverton-holt", 0.7, 15, 150 }, { "beverton-holt", 0.7, 30, 150 } };
        }

        TheoryData<string, double, int, int> cases = new()
        {
            { "ricker", 0.7, 30, 1000 }, { "hockey-stick", 0.7, 30, 400 }, { "shepherd", 0.7, 30, 200 },
        };
        foreach (var years in new[] { 10, 30, 60 })
        {
            foreach (var rho in new[] { 0, 0.4, 0.7, 0.9 })
            {
                cases.Add("beverton-holt", rho, years, 1000);
            }
        }

        return cases;
    }

    [Fact]
    public void Every_estimate_lies_in_its_interval_however_short_the_series() =>
        Expect.ForAll(Gen.Select(Gen.Int[1, 100_000], Gen.Int[6, 12], Gen.Double[-0.9, 0.95], Gen.Int[0, 2]), drawn =>
        {
            var form = new[] { Recruitment.BevertonHolt, Recruitment.Ricker, Recruitment.HockeyStick }[drawn.Item4];
            var fit = Simulated.Correlated(Usual, drawn.Item1, drawn.Item3, drawn.Item2).Fit(Ar1 with { Recruitment = form }).Main;
            var estimated = new[] { fit.Alpha, fit.Beta, fit.Steepness, fit.Rho }.Where(value => value.Estimate.HasValue);
            Assert.All(estimated, value =>
            {
                var slack = 1e-4 * Math.Abs(value.Estimate.Value);
                Assert.True(!value.Lower.HasValue || value.Lower.Value <= value.Estimate.Value + slack, value.ToString());
                Assert.True(!value.Upper.HasValue || value.Upper.Value >= value.Estimate.Value - slack, value.ToString());
            });
        }, 90);

    [Fact]
    public void A_series_of_every_other_year_has_no_negative_rho()
    {
        var pairs = Simulated.Correlated(Usual, 1, 0.8, 60).Pair(0).Pairs.Where(pair => pair.Year % 2 == 0).ToArray();
        var byYear = Series(pairs).Fit(Ar1 with { Recruitment = Recruitment.BevertonHolt }).Main;
        var byRow = Series([.. pairs.Select(pair => pair with { Year = pair.Year / 2 })]).Fit(Ar1 with { Recruitment = Recruitment.BevertonHolt }).Main;
        Expect.Relative(Math.Sqrt(byRow.Rho.Estimate.Value), byYear.Rho.Estimate.Value, 1e-5);
    }

    [Fact]
    public void Correlated_residuals_name_the_option_and_rho_needs_one_more_pair()
    {
        var series = Simulated.Correlated(Usual, 2, 0.8, 50);
        Assert.Contains(series.Fit(Recruitment.Ricker).Warnings, warning => warning.Contains("--errors ar1", StringComparison.Ordinal));
        var fit = series.Fit(Ar1 with { Recruitment = Recruitment.Ricker });
        Assert.DoesNotContain(fit.Warnings, warning => warning.Contains("too narrow", StringComparison.Ordinal));

        Expect.Refusal(() => Simulated.Correlated(Usual, 1, 0.5, 5).Fit(Ar1), "at least 6 pairs");
        Assert.Contains("Shepherd's n was not estimated, because that needs 7 pairs.", Simulated.Correlated(Usual, 1, 0.5, 6).Fit(Ar1).Warnings);
    }

    /// <summary>The shares of series whose intervals hold the truth: steepness under each kind of errors, and rho.</summary>
    private static (double Independent, double Steepness, double Rho) Coverage(StockRecruitCurve curve, double rho, int years, int trials)
    {
        var truth = curve.Steepness(Simulated.Spr0).Value;
        var form = curve.Form.Shape is null ? curve.Form : null;
        double independent = 0, steepness = 0, correlation = 0, unlimited = 0;
        for (var seed = 1; seed <= trials; seed++)
        {
            var series = new LogSeries(Simulated.Correlated(curve, seed, rho, years).Pair(0).Pairs);
            var correlated = new CurveFit(series, form, Simulated.Spr0, FitErrors.Ar1);
            independent += Simulated.Covers(new CurveFit(series, form, Simulated.Spr0).Steepness, truth) ? 1 : 0;
            steepness += Simulated.Covers(correlated.Steepness, truth) ? 1 : 0;
            correlation += Simulated.Covers(correlated.Rho, rho) ? 1 : 0;
            unlimited += correlated.Rho.Upper.HasValue ? 0 : 1;
        }

        TestContext.Current.TestOutputHelper.WriteLine(
            $"coverage {curve.Form.Name}, rho {rho}, {years} pairs, of {trials}: independent {independent}, ar1 {steepness}; " +
            $"of rho {correlation}, with no upper limit {unlimited}");
        return (independent / trials, steepness / trials, correlation / trials);
    }

    private static StockRecruitSeries WithGaps(StockRecruitSeries series) =>
        Series([.. series.Pair(0).Pairs.Where(pair => pair.Year is not (1973 or 1980 or 1981 or 1990 or 1991 or 1992))]);

    private static StockRecruitSeries Series(StockRecruitPair[] pairs) =>
        new(pairs.Select(pair => pair.Spawners), pairs.Select(pair => pair.Recruits), pairs.Select(pair => pair.Year));

    private static Matrix<double> Correlations(IReadOnlyList<StockRecruitPair> pairs, double rho) =>
        Matrix<double>.Build.Dense(pairs.Count, pairs.Count, (i, j) => Math.Pow(rho, Math.Abs(pairs[i].Year - pairs[j].Year)));

    private static Vector<double> Residuals(IReadOnlyList<StockRecruitPair> pairs, StockRecruitCurve curve) =>
        Vector<double>.Build.DenseOfEnumerable(pairs.Select(pair => Math.Log(pair.Recruits / curve.Recruits(pair.Spawners))));

    private static double LogDensity(IReadOnlyList<StockRecruitPair> pairs, StockRecruitCurve curve, double sigma, double rho)
    {
        var covariance = (sigma * sigma * Correlations(pairs, rho)).Cholesky();
        var residuals = Residuals(pairs, curve);
        return -0.5 * ((pairs.Count * Math.Log(2 * Math.PI)) + covariance.DeterminantLn + (residuals * covariance.Solve(residuals)));
    }
}
