using static Steepness.FertilizationForm;
using Binomial = MathNet.Numerics.Distributions.Binomial;

namespace Steepness.Tests;

public class FertilizationFitTests
{
    private static readonly double[] Biomass = [.. Enumerable.Range(1, 30).Select(i => 30.0 * i)];

    [Theory]
    [InlineData(Algebraic, 127.4, 1)]
    [InlineData(Algebraic, 127.4e9, 1e9)]
    [InlineData(Exponential, 0.0022, 1)]
    [InlineData(Exponential, 2200, 1e-6)]
    public void Exact_data_give_back_the_coefficient(FertilizationForm form, double coefficient, double unit)
    {
        double[] biomass = [.. Biomass.Select(value => value * unit)];
        var fit = Fertilization.Fit(biomass, biomass.Select(b => form == Algebraic ? b / (coefficient + b) : 1 - Math.Exp(-coefficient * b)), form);
        Assert.All([fit.Linear.Value, fit.Nonlinear.Value], estimate =>
            Assert.All([estimate.Lower, estimate.Value, estimate.Upper], value => Expect.Relative(coefficient, value, 1e-9)));
        Assert.Empty(fit.Warnings);
    }

    [Theory]
    [InlineData(Algebraic, 127.4)]
    [InlineData(Exponential, 0.0022)]
    public void Intervals_cover_the_truth_about_as_often_as_they_say(FertilizationForm form, double coefficient)
    {
        var (random, truth) = (new Random(3), form == Algebraic ? Fertilization.Algebraic(coefficient) : Fertilization.Exponential(coefficient));
        FertilizationFit[] fits =
            [.. Enumerable.Range(0, 400).Select(_ => Fertilization.Fit(Biomass, Biomass.Select(b => Binomial.Sample(random, truth.At(b), 300) / 300.0), form))];
        double Coverage(Func<FertilizationFit, FertilizationEstimate> method) =>
            fits.Select(method).Average(fit => fit.Lower < coefficient && coefficient < fit.Upper ? 1.0 : 0);
        Assert.InRange(Coverage(fit => fit.Nonlinear.Value), 0.92, 0.98);
        Assert.InRange(Coverage(fit => fit.Linear.Value), 0.85, 0.98);
        Expect.Relative(coefficient, fits.Average(fit => fit.Nonlinear.Value.Value), 0.01);
    }

    [Fact]
    public void The_line_goes_through_the_origin() =>
        Expect.Relative(((1 * 1.0) + (0.5 * 0.25) + (0.25 * 0.25)) / (1 + 0.25 + 0.0625), Fertilization.Fit([1, 2, 4], [0.5, 0.8, 0.8]).Linear.Value.Value, 1e-14);

    [Fact]
    public void Perfect_fertilization_has_a_reason_where_it_has_no_estimate()
    {
        var some = Fertilization.Fit([1, 2, 3, 9], [0.5, 0.8, 0.9, 1], Exponential);
        Assert.Contains("observation 4", some.Linear.Reason, StringComparison.Ordinal);
        Assert.InRange(some.Nonlinear.Value.Value, 0.69, 0.81);
        Assert.Contains("no Allee effect", Fertilization.Fit([1, 2, 3], [1, 1, 1]).Nonlinear.Reason, StringComparison.Ordinal);
    }

    [Fact]
    public void Bad_observations_are_refused_by_number()
    {
        Expect.Refusal(() => Fertilization.Fit([1, 2, 3], [0.5, 80, 0.9]), "fertilization in observation 2 is 80");
        Expect.Refusal(() => Fertilization.Fit([1, 2, 0], [0.5, 0.8, 0.9]), "biomass in observation 3 is 0");
        Expect.Refusal(() => Fertilization.Fit([1, 2, 3], [0.5, 0.8]), "as many");
    }
}
