using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;

namespace Steepness.Tests;

public class SeriesLikelihoodTests
{
    private static readonly MetaGrid Grid = MetaGrid.Standard;

    [Theory]
    [InlineData(0.7, 0.5, 0.05)]
    [InlineData(0.35, 0.15, 0.1)]
    [InlineData(0.9, 0.6, 0.5)]
    public void It_equals_a_plain_integration_over_B0_rho_and_sigma(double steepness, double sigma, double lowest)
    {
        int[] years = [1990, 1991, 1992, 1995, 1996, 1997, 1998, 2000, 2001, 2010, 2011, 2012];
        var pairs = Pairs(years, steepness, sigma, lowest);
        var logs = SeriesLikelihood.Logs(pairs, Simulated.Spr0, Grid).Value;

        var best = Array.IndexOf(logs, logs.Max());
        var plainAtBest = PlainLogLikelihood(pairs, Grid.Y[best]);
        foreach (var index in new[] { 0, 240, 280, 300, 320, 360, 600 })
        {
            Assert.Equal(PlainLogLikelihood(pairs, Grid.Y[index]) - plainAtBest, logs[index] - logs[best], 0.01);
        }
    }

    [Theory]
    [InlineData(8, 0.5)]
    [InlineData(60, 0.5)]
    [InlineData(60, 0.04)]
    [InlineData(200, 0.3)]
    public void Three_times_the_points_of_B0_and_rho_change_nothing(int years, double sigma)
    {
        var pairs = Pairs([.. Enumerable.Range(1900, years)], 0.75, sigma, 0.1);
        double[] At(MetaGrid grid) => GridSums.FromLogs(SeriesLikelihood.Logs(pairs, Simulated.Spr0, grid).Value);
        Assert.All(
            At(Grid).Zip(At(new MetaGrid(Grid.Step, fineness: 3))), both => Assert.Equal(both.Second, both.First, 0.002));
    }

    [Fact]
    public void It_does_not_depend_on_units()
    {
        var pairs = Pairs([.. Enumerable.Range(1980, 30)], 0.6, 0.4, 0.05);
        StockRecruitPair[] rescaled =
            [.. pairs.Select(pair => new StockRecruitPair(pair.Year, pair.Spawners * 1e9, pair.Recruits / 1e3))];
        var expected = GridSums.FromLogs(SeriesLikelihood.Logs(pairs, Simulated.Spr0, Grid).Value);
        var actual = GridSums.FromLogs(SeriesLikelihood.Logs(rescaled, Simulated.Spr0 * 1e12, Grid).Value);
        Assert.All(expected.Zip(actual), both => Assert.Equal(both.First, both.Second, 1e-7));
    }

    [Fact]
    public void Recruits_that_lie_on_a_curve_are_no_evidence()
    {
        var pairs = Pairs([.. Enumerable.Range(1980, 30)], 0.8, sigma: 0, 0.1);
        Assert.Contains("the curve that the assessment assumed", SeriesLikelihood.Logs(pairs, Simulated.Spr0, Grid).Reason);
    }

    private static StockRecruitPair[] Pairs(int[] years, double steepness, double sigma, double lowest)
    {
        var curve = Simulated.Curve(Recruitment.BevertonHolt, steepness);
        var random = new Random(7);
        var pairs = new StockRecruitPair[years.Length];
        var error = 0.0;
        for (var i = 0; i < years.Length; i++)
        {
            var spawners = Simulated.B0 * Math.Pow(lowest, random.NextDouble());
            error = (0.5 * error) + (sigma * Normal.Sample(random, 0, 1));
            pairs[i] = new StockRecruitPair(years[i], spawners, curve.Recruits(spawners) * Math.Exp(error));
        }

        return pairs;
    }

    /// <summary>
    /// The multivariate normal density, with its whole correlation matrix, summed over even steps of ρ, ln B0 and ln σ.
    /// </summary>
    private static double PlainLogLikelihood(StockRecruitPair[] pairs, double y)
    {
        const int rhoSteps = 45, b0Steps = 400, sigmaSteps = 50;
        var steepness = SimulatedStocks.SteepnessAt(y);
        var largest = pairs.Max(pair => pair.Spawners);
        var total = 0.0;
        for (var r = 0; r < rhoSteps; r++)
        {
            var rho = 0.9 * (r + 0.5) / rhoSteps;
            var correlations = Matrix<double>.Build.Dense(
                pairs.Length, pairs.Length, (i, j) => Math.Pow(rho, Math.Abs(pairs[i].Year - pairs[j].Year)));
            var inverse = correlations.Inverse();
            var rootDeterminant = Math.Sqrt(correlations.Determinant());
            for (var b = 0; b < b0Steps; b++)
            {
                var b0 = 0.1 * largest * Math.Pow(1000, (b + 0.5) / b0Steps);
                var r0 = b0 / Simulated.Spr0;
                double Expected(double spawners) =>
                    4 * steepness * r0 * spawners / ((b0 * (1 - steepness)) + (spawners * ((5 * steepness) - 1)));
                var residuals = Vector<double>.Build.Dense(
                    pairs.Length, i => Math.Log(pairs[i].Recruits / Expected(pairs[i].Spawners)));
                var squares = residuals * (inverse * residuals);
                for (var s = 0; s < sigmaSteps; s++)
                {
                    var logSigma = -4 + (8.0 * s / sigmaSteps);
                    total += Math.Exp(
                        (-pairs.Length * logSigma) - (squares / 2 * Math.Exp(-2 * logSigma))) / rootDeterminant;
                }
            }
        }

        return Math.Log(total);
    }
}
