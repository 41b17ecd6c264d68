using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace Steepness.Tests;

public class ExtinctionTests
{
    private static readonly AlleeResult Stock = new BiomassModel().Allee(0.887);

    [Theory]
    [InlineData(1.0 / 3, 2)]
    [InlineData(0.9, 0.3)]
    public void M_settles_to_its_gamma_density(double cv, double memory)
    {
        const int Draws = 6000;
        var sample = Stock.Extinction(years: 15, mCv: cv, mMemory: memory, draws: Draws).FinalM.Value;
        double variance = 2 * cv * cv / memory, lambda = (1 / memory) + (variance / 2), mu = 1 / (memory * 0.2);
        var gamma = new Gamma((2 * lambda / variance) - 1, 2 * mu / variance);

        // Kolmogorov's distance, against its 1% critical value.
        Assert.InRange(Generate.LinearSpaced(400, 0.002, 0.8).Max(m => Math.Abs(sample.ShareUpTo(m) - gamma.CumulativeDistribution(m))), 0, 1.63 / Math.Sqrt(Draws));
        Assert.Equal(0.2, sample.Mean, 3 * 0.2 * cv / Math.Sqrt(Draws));
    }

    [Theory]
    [InlineData(5)]
    [InlineData(20)]
    public void Without_crowding_extinction_follows_Fellers_diffusion(int year)
    {
        // Births are 0.3 and deaths 0.2 + 0.15 a year, so the drift is −0.05 and the variance 0.65 for each unit of biomass.
        var result = new BiomassModel(1.5, 0.2, 1e12).Allee(1).Extinction(years: 20, f: 0.15, start: 6, mCv: 0, fishMass: 2, draws: 6000).ProbabilityBy(year).Value;
        Assert.Equal(Math.Exp(-2 * -0.05 * 6 / (0.65 * 2 * (1 - Math.Exp(0.05 * year)))), result.Value, 3 * result.StandardError);
    }

    [Fact]
    public void Near_the_threshold_extinction_follows_the_scale_function()
    {
        double Births(double b) => b / (1 + (0.004 * b)) * Stock.Fertilization.Value.At(b);
        double Scale(double b) => Math.Exp(-Integrate.GaussLegendre(x => 2 * (Births(x) - (0.2 * x)) / (Births(x) + (0.2 * x)), 0, b, 32));
        var result = Stock.Extinction(years: 80, start: 40, mCv: 0, draws: 2000).Probability.Value;
        Assert.Equal(Integrate.GaussLegendre(Scale, 40, 200, 64) / Integrate.GaussLegendre(Scale, 0, 200, 64), result.Value, 3 * result.StandardError);
    }

    [Fact]
    public void Without_noise_a_path_settles_at_the_equilibrium() =>
        Expect.Relative(Stock.Biomass.Value, Stock.Extinction(years: 300, start: 50, mCv: 0, fishMass: 0, draws: 10).FinalBiomass.Value.Median, 1e-9);

    [Fact]
    public void The_seed_alone_fixes_the_paths()
    {
        ExtinctionResult Run(long seed, int threads) => Stock.Extinction(years: 10, start: 10, draws: 600, seed: seed, threads: threads);
        Assert.Equal(Run(1, 1).Probability, Run(1, 3).Probability);
        Assert.Equal(Run(1, 1).Paths[3], Run(1, 3).Paths[3]);
        Assert.NotEqual(Run(1, 1).Paths[3], Run(2, 1).Paths[3]);
        Assert.All(Run(1, 1).Paths, path => Assert.All(path.SkipWhile(year => year.Biomass > 0), year => Assert.Equal(0, year.Biomass)));
    }
}
