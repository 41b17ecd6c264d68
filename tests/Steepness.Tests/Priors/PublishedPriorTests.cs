namespace Steepness.Tests;

/// <summary>Values from an independent implementation of the two papers. Its Monte Carlo ones hold to 0.005, or less closely where few draws are viable.</summary>
public class PublishedPriorTests
{
    private const double MonteCarlo = 0.005;
    private static readonly Stock Marlin = Stocks.Load("striped-marlin"), Bluefin = Stocks.Load("pacific-bluefin");

    [Fact]
    public void Marlin_without_noise()
    {
        var point = Marlin.Point();
        Assert.Equal(8792.7, 1000 * Marlin.WeightAt(0), 0.05);
        Assert.Equal(217.662, point.Replacement, 5e-4);
        Assert.Equal(0.981954, point.Steepness.Value, 5e-7);
    }

    [Theory]
    [InlineData(0.01, 0.981, 0.972, 0.988, 0)]
    [InlineData(0.05, 0.963, 0.726, 0.996, 0.007)]
    [InlineData(0.10, 0.912, 0.359, 0.999, 0.330)]
    [InlineData(0.25, 0.987, 0.403, 1.000, 0.922)]
    public void Marlin_at_each_cv(double cv, double median, double q10, double q90, double nonViable)
    {
        var prior = Marlin.With("uncertainty.cv", cv).Prior();
        HasQuantiles(prior, median, q10, q90);
        Assert.Equal(nonViable, prior.NonViable, MonteCarlo);
    }

    [Fact]
    public void Marlin_moments_and_beta()
    {
        var prior = Marlin.Prior();
        Assert.Equal(0.790, prior.Mean.Value, MonteCarlo);
        Assert.Equal(0.245, prior.Sd.Value, MonteCarlo);
        Assert.Equal(0.78, prior.Beta.Value.A, 0.01);
        Assert.Equal(0.28, prior.Beta.Value.B, 0.01);
    }

    [Theory]
    [InlineData(0.10, 0.853, 0.352, 0.989)]
    [InlineData(0.25, 0.860, 0.307, 0.999)]
    public void Marlin_with_life_history_noise_only_on_egg_mass_and_duration(double cv, double median, double q10, double q90)
    {
        string[] varied = ["early_life.egg_grams", "early_life.days", "mortality", "daily"];
        HasQuantiles(Marlin.With("uncertainty.cv", 0).With(varied.Select(name => ($"uncertainty.{name}", (object)cv))).Prior(), median, q10, q90);
    }

    [Theory]
    [InlineData(PopulationModel.Production, true, 0, 0.885, 0.808, 0.916)]
    [InlineData(PopulationModel.Production, false, 0, 0.888, 0.749, 0.946)]
    [InlineData(PopulationModel.Production, false, 0.8, 0.432, 0.236, 0.774)]
    [InlineData(PopulationModel.Age, false, 0, 0.998, 0.996, 0.999)]
    [InlineData(PopulationModel.Age, false, 0.8, 0.935, 0.558, 0.992)]
    public void Bluefin_under_each_model(PopulationModel model, bool meanM, double sigma, double median, double q10, double q90) =>
        HasQuantiles(Bluefin.With("uncertainty.daily_sigma", sigma).Prior(model: model, meanM: meanM), median, q10, q90);

    [Fact]
    public void Bluefin_shares()
    {
        var steepness = Bluefin.Prior(model: PopulationModel.Production, meanM: true).Steepness.Value;
        Assert.Equal(0.91, steepness.ShareUpTo(0.95) - steepness.ShareUpTo(0.80), 0.005 + MonteCarlo);
        Assert.Equal(0.57, Bluefin.With("uncertainty.daily_sigma", 0.8).Prior(model: PopulationModel.Production).NonViable, 0.005 + MonteCarlo);
    }

    [Fact]
    public void Appendix_2_probability() => Assert.Equal(0.18554, ProcessError.ChanceSteepnessLooksLikeOne(0.7, 0.6), 5e-6);

    // Where a quantile's own standard error is large, two independent runs differ by up to three of theirs combined.
    internal static void HasQuantiles(PriorResult prior, double median, double q10, double q90)
    {
        foreach (var (probability, expected) in new[] { (0.5, median), (0.1, q10), (0.9, q90) })
        {
            var estimate = prior.Quantile(probability).Value;
            Assert.Equal(expected, estimate.Value, Math.Max(MonteCarlo, 3 * Math.Sqrt(2) * estimate.StandardError));
        }
    }
}
