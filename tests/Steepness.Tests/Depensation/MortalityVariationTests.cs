using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace Steepness.Tests;

public class MortalityVariationTests
{
    private static readonly double[] Rates = [0.9, 0.6, 0.45, 0.35, 0.3, 0.25, 0.25, 0.22, 0.2, 0.2];
    private static readonly Stock Aged = TwoSexAlleeTests.Elaborate.With(("mortality.at_age", Rates), ("early_life.survival", 1e-7));

    [Fact]
    public void The_production_mean_and_the_exact_one_match_an_independent_implementation()
    {
        Assert.Equal(0.567749, new BiomassModel().MeanSteepness(1.0 / 3).Mean.Value, 5e-7);
        Expect.Relative((1 / 1.8) + (16 / Math.Pow(1.8, 3) * 0.04 / 9), new BiomassModel().MeanSteepness(1.0 / 3).Mean.Value, 1e-9);
        Expect.Relative(0.2 * Math.Pow(5, 0.8) * (1 + (0.72 / 9)), new BiomassModel(recruitment: Recruitment.Ricker).MeanSteepness(1.0 / 3).Mean.Value, 1e-9);
        Assert.Equal(0.567351, new BiomassModel().Allee(1).WithGammaM(1.0 / 3).Mean.Value, 5e-7);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_Hessian_matches_differences(bool ricker)
    {
        // A covariance of v·vᵀ makes the correction half of the second derivative along v.
        var (recruitment, random) = (ricker ? Recruitment.Ricker : Recruitment.BevertonHolt, new Random(5));
        for (var trial = 0; trial < 12; trial++)
        {
            double[] direction = [.. Rates.Select(_ => (random.NextDouble() - 0.5) * 1e-3)];
            double At(int sign) =>
                Aged.With("mortality.at_age", Rates.Zip(direction, (m, step) => m + (sign * step)).ToArray()).Point(recruitment: recruitment).Steepness.Value;
            var result = Aged.MeanSteepness(Covariance((a, b) => direction[a] * direction[b]), recruitment);
            Expect.Relative(((At(1) + At(-1)) / 2) - At(0), result.Mean.Value - result.AtMeanM.Value, 1e-3);
            Expect.Relative(Math.Abs(At(1) - At(-1)) / 2, result.Sd.Value, 1e-3);
        }
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.8)]
    public void The_age_structured_mean_matches_Monte_Carlo(double correlation)
    {
        const double Cv = 0.05;
        var (normal, potential) = (new Normal(new Random(7)), Aged.Point().Replacement / MatureMass(Rates));
        double Steepness(double[] noise, int sign) => 1 / (1 + (4 / (potential * MatureMass([.. Rates.Zip(noise, (m, z) => m * (1 + (sign * Cv * z)))]))));

        // Opposite pairs cancel the first-order noise, which would hide the correction.
        var means = Generate.LinearRangeInt32(1, 20_000).Select(_ =>
        {
            var noise = normal.Samples().Take(Rates.Length).ToArray();
            for (var age = 1; age < noise.Length; age++)
            {
                noise[age] = (correlation * noise[age - 1]) + (Math.Sqrt(1 - (correlation * correlation)) * noise[age]);
            }

            return (Steepness(noise, 1) + Steepness(noise, -1)) / 2;
        });
        var result = Aged.MeanSteepness(Cv, correlation);
        Expect.Relative(means.Mean() - result.AtMeanM.Value, result.Mean.Value - result.AtMeanM.Value, 0.05);
    }

    [Fact]
    public void A_bad_covariance_is_refused()
    {
        Expect.Refusal(() => Aged.MeanSteepness(new double[3, 3]), "10 by 10", "ages 0 to 9");
        Expect.Refusal(() => Aged.MeanSteepness(Covariance((a, b) => 0.001 * a)), "must be equal");
        Expect.Refusal(() => Aged.MeanSteepness(Covariance((a, b) => a == b ? 0.01 : 0.02)), "positive semi-definite");
        Expect.Refusal(() => Aged.MeanSteepness(Covariance((a, b) => double.NaN)), "covariance[0, 0] is NaN");
    }

    [Theory]
    [InlineData(0.25)]
    [InlineData(0.5)]
    [InlineData(0.9)]
    public void Without_an_Allee_effect_the_density_has_a_closed_form(double steepness)
    {
        // M = α(1 − h)/(4h) with α = 1, and the stock persists while M < α.
        var (gamma, result) = (new Gamma(2, 10), new BiomassModel().Allee(1).WithGammaM(Math.Sqrt(0.5)));
        double m = (1 - steepness) / (4 * steepness), persists = gamma.CumulativeDistribution(1);
        Expect.Relative(1 - persists, result.NoPersistence.Value, 1e-10);
        Expect.Relative(gamma.Density(m) / (4 * steepness * steepness) / persists, result.Density(steepness).Value, 1e-8);
        Expect.Relative(1 - (gamma.CumulativeDistribution(m) / persists), result.ShareUpTo(steepness).Value, 1e-10);
        Expect.Relative(steepness, result.Quantile(result.ShareUpTo(steepness).Value).Value, 1e-10);
        Assert.Equal((0.0, 0.0, 1.0), (result.Density(0.19).Value, result.Density(1.01).Value, result.ShareUpTo(1.01).Value));
    }

    [Theory]
    [InlineData(0.001)]
    [InlineData(0.3)]
    [InlineData(1)]
    public void The_Ricker_mean_includes_its_heavy_tail(double cv)
    {
        var shape = 1 / (cv * cv);
        var logMoment = SpecialFunctions.GammaLn(shape - 0.8) - SpecialFunctions.GammaLn(shape) + (0.8 * Math.Log(shape));
        var persisting = SpecialFunctions.GammaLowerRegularized(shape - 0.8, 5 * shape) / SpecialFunctions.GammaLowerRegularized(shape, 5 * shape);
        Expect.Relative(0.2 * Math.Pow(5, 0.8) * Math.Exp(logMoment) * persisting, new BiomassModel(recruitment: Recruitment.Ricker).Allee(1).WithGammaM(cv)
            .Mean.Value, 1e-6);
    }

    [Theory]
    [InlineData(false, FertilizationForm.Algebraic)]
    [InlineData(true, FertilizationForm.Exponential)]
    public void With_an_Allee_effect_the_distribution_matches_stocks_at_evenly_spread_M(bool ricker, FertilizationForm form)
    {
        // The same α and β at another M, where B0 is no longer 1000.
        var recruitment = ricker ? Recruitment.Ricker : Recruitment.BevertonHolt;
        var (stock, curve) = (new BiomassModel(recruitment: recruitment).Allee(0.887, form), StockRecruitCurve.FromReplacement(recruitment, 5, 200, 1000));
        double[] persisting = [.. Enumerable.Range(0, 1000).Select(i => Gamma.InvCDF(9, 45, (i + 0.5) / 1000))
            .Select(m => new BiomassModel(1 / m, m, curve.B0(1 / m).Value, recruitment).Allee(stock.Fertilization.Value).Steepness).Where(h => h.HasValue)
                .Select(h => h.Value)];

        var result = stock.WithGammaM(1.0 / 3);
        Assert.Equal(1 - (persisting.Length / 1000.0), result.NoPersistence.Value, 1e-3);
        Assert.Equal(persisting.Mean(), result.Mean.Value, 1e-3);
        Assert.Equal(persisting.Median(), result.Quantile(0.5).Value, 1e-3);
        Assert.InRange(result.Lowest.Value, 0, Math.Min(0.2, persisting.Min()));
        Assert.Equal(persisting.Count(h => h is > 0.2 and < 0.4) / (double)persisting.Length,
            Integrate.GaussLegendre(h => result.Density(h).Value, 0.2, 0.4, 32), 2e-3);
    }

    [Fact]
    public void The_distribution_needs_one_M() => Expect.Refusal(() => Aged.Allee(0.9).WithGammaM(0.3), "production model");

    private static double MatureMass(double[] rates) => Enumerable.Range(1, 9).Sum(age =>
        Math.Exp(-rates[..age].Sum() - (0.3 * rates[age])) * Output[age] / (age == 9 ? 1 - Math.Exp(-rates[9]) : 1));

    private static double[] Output { get; } = [.. Enumerable.Range(0, 10).Select(age => Aged.WeightAt(age) * Aged.MaturityAt(age))];

    private static double[,] Covariance(Func<int, int, double> cell) => MathNet.Numerics.LinearAlgebra.Matrix<double>.Build.Dense(10, 10, cell).ToArray();
}
