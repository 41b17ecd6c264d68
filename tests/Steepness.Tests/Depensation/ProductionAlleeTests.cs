using CsCheck;
using static Steepness.FertilizationForm;

namespace Steepness.Tests;

public class ProductionAlleeTests
{
    private static readonly Gen<double> Replacements = Gen.Int[1, 1000].Select(i => Math.Pow(10, i / 150.0) + 0.05), Shares = Gen.Int[1, 999].Select(i => i / 1000.0);
    private static readonly Gen<(double X, Recruitment Recruitment, FertilizationForm Form)> Models =
        Gen.Select(Replacements, OneOf(Recruitment.BevertonHolt, Recruitment.Ricker, Recruitment.Shepherd(0.5), Recruitment.Shepherd(2)),
            OneOf(Algebraic, Exponential));

    [Theory]
    [InlineData(false, Algebraic, 834.436, 38.168, 0.340079)]
    [InlineData(false, Exponential, 763.383, 211.082, 0.175793)]
    [InlineData(true, Algebraic, 919.368, 34.129, 0.439401)]
    [InlineData(true, Exponential, 907.565, 129.781, 0.244038)]
    public void The_illustration_matches_an_independent_implementation(bool ricker, FertilizationForm form, double biomass, double threshold, double steepness)
    {
        var result = new BiomassModel(recruitment: ricker ? Recruitment.Ricker : null).Allee(0.887, form);
        Assert.Equal(biomass, result.Biomass.Value, 5e-4);
        Assert.Equal(threshold, result.Threshold.Value, 5e-4);
        Assert.Equal(steepness, result.Steepness.Value, 5e-7);
        Assert.Equal(0.2 * ((steepness / 0.2) - 1), result.GrowthAt20.Value, 5e-7);
    }

    [Fact]
    public void Steepness_has_the_papers_closed_forms() => Expect.ForAll(Gen.Select(Replacements, Shares, Gen.Bool, OneOf(Algebraic, Exponential)), input =>
    {
        var (x, share, ricker, form) = input;
        var result = AboveLeast(new BiomassModel(x, recruitment: ricker ? Recruitment.Ricker : null), form, share);
        double b = result.Biomass.Value, c = result.Fertilization.Value.Coefficient.Value, p = form == Algebraic ? b / (c + b) : 1 - Math.Exp(-c * b);
        var expected = (ricker, form) switch
        {
            (false, Algebraic) => 0.2 * x * b / ((c + (0.2 * b)) * (4 + (x * p))),
            (true, Algebraic) => 0.04 * (c + b) / (c + (0.2 * b)) * Math.Pow(x * p, 0.8),
            (false, _) => x * (1 - Math.Exp(-0.2 * c * b)) / (4 + (x * p)),
            _ => 0.2 * (1 - Math.Exp(-0.2 * c * b)) / p * Math.Pow(x * p, 0.8),
        };
        Expect.Relative(expected, result.Steepness.Value, 1e-9);
    });

    [Fact]
    public void Roots_keep_their_digits_as_the_half_biomass_goes_to_zero() => Expect.ForAll(Gen.Select(Replacements, Gen.Int[2, 90]), input =>
    {
        var (x, half) = (input.Item1, Math.Pow(10, -input.Item2));
        var (result, (threshold, stable)) = (new BiomassModel(x).Allee(Fertilization.Algebraic(half)), Quadratic(x, half));
        Expect.Relative(threshold, result.Threshold.Value, 1e-11);
        Expect.Relative(stable, result.Biomass.Value, 1e-11);
        Expect.Relative(x / (4 + x), result.Steepness.Value, 1e-11 + half);
    });

    [Fact]
    public void Roots_stay_accurate_where_they_meet() => Expect.ForAll(Gen.Select(Gen.Int[15, 500], Gen.Int[2, 12]), input =>
    {
        var (x, gap) = (input.Item1 / 10.0, Math.Pow(10, -input.Item2));
        var (model, critical) = (new BiomassModel(x), 1000 * Math.Pow(Math.Sqrt(x) - 1, 2) / (x - 1));
        var (result, (threshold, stable)) = (model.Allee(Fertilization.Algebraic(critical * (1 - gap))), Quadratic(x, critical * (1 - gap)));

        // A double root turns a rounding error e into e/√gap, here and in the formula alike.
        Expect.Relative(threshold, result.Threshold.Value, 1e-14 / Math.Sqrt(gap));
        Expect.Relative(stable, result.Biomass.Value, 1e-14 / Math.Sqrt(gap));
        Assert.True(result.Threshold.Value < result.Biomass.Value);
        Assert.False(model.Allee(Fertilization.Algebraic(critical * (1 + gap))).Biomass.HasValue);
        Expect.Relative(1000 / (1000 + critical), result.LeastFertilizationAtB0.Value, 1e-13);
        Expect.Relative(1 / Math.Sqrt(x), result.LeastFertilizationAtEquilibrium.Value, 1e-7);
    });

    [Fact]
    public void The_least_fertilization_divides_persistence_from_none() => Expect.ForAll(Models, input =>
    {
        var model = new BiomassModel(input.X, recruitment: input.Recruitment);
        var least = model.Allee(1, input.Form).LeastFertilizationAtB0.Value;
        if (least < 1 - 1e-4)
        {
            var barely = model.Allee(least + ((1 - least) * 1e-9), input.Form);
            Assert.InRange(barely.Threshold.Value / barely.Biomass.Value, 0.9, 1);
            Assert.Equal(0, barely.GrowthAt(barely.Threshold.Value).Value, 1e-13);
            Assert.Contains("cannot persist", model.Allee(least - ((1 - least) * 1e-9), input.Form).Steepness.Reason, StringComparison.Ordinal);
        }
    });

    [Fact]
    public void Perfect_fertilization_is_the_plain_model() => Expect.ForAll(Models, input =>
    {
        var result = new BiomassModel(input.X, 0.3, 250, input.Recruitment).Allee(1, input.Form);
        var plain = new ProductionModel(input.Recruitment.SteepnessAt(input.X).Value, 0.3, input.Recruitment);
        Expect.Relative(plain.Steepness, result.Steepness.Value, 1e-10);
        Expect.Relative(250, result.Biomass.Value, 1e-10);
        Assert.Equal(0, result.Threshold.Value);
        Expect.Relative(0.3 * (input.X - 1), result.CollapseF.Value, 1e-10);
        Expect.Relative(250 * plain.MsyOverB0.Value, result.CollapseCatch.Value, 1e-8);
    });

    [Fact]
    public void Both_ways_to_state_fertilization_give_one_stock() => Expect.ForAll(Gen.Select(Models, Shares), input =>
    {
        var ((x, recruitment, form), share) = input;
        var model = new BiomassModel(x, recruitment: recruitment);
        var stated = AboveLeast(model, form, share);
        var realised = model.Allee(stated.FertilizationAtEquilibrium.Value, form, FertilizationAt.Equilibrium);
        Expect.Relative(stated.Biomass.Value, realised.Biomass.Value, 1e-8);
        Expect.Relative(stated.Threshold.Value, realised.Threshold.Value, 1e-7);
        Expect.Relative(stated.FertilizationAtB0.Value, realised.FertilizationAtB0.Value, 1e-8);
    });

    [Fact]
    public void A_realised_share_that_belongs_to_a_threshold_gives_no_stock()
    {
        Assert.Contains("more than 0.4472", new BiomassModel().Allee(0.44, at: FertilizationAt.Equilibrium).Steepness.Reason, StringComparison.Ordinal);
        Expect.Relative(250 * ((5 * 0.45) - 1), new BiomassModel().Allee(0.45, at: FertilizationAt.Equilibrium).Biomass.Value, 1e-14);
    }

    [Fact]
    public void Rising_mortality_solves_its_quadratic()
    {
        var (result, (threshold, stable)) = (new BiomassModel().RisingMortality(50), Quadratic(5, 50));
        Expect.Relative(threshold, result.Threshold.Value, 1e-12);
        Expect.Relative(5, 1 + (50 / result.Biomass.Value) + (0.004 * result.Biomass.Value) + (0.004 * 50), 1e-12);
        Expect.Relative(0.2 * (1 + (0.004 * stable)) / (1 + (0.2 * 0.004 * stable)), result.Steepness.Value, 1e-12);

        // The extra deaths are a fixed catch of M·B₂, which comes out of the plain model's MSY.
        Expect.Relative((50 * Math.Pow(Math.Sqrt(5) - 1, 2)) - (0.2 * 50), result.CollapseCatch.Value, 1e-12);
        Assert.False(result.FertilizationAtB0.HasValue);
    }

    [Fact]
    public void Myers_curve_with_a_square_solves_a_quadratic()
    {
        // 0.01·B/(1 + 1e-4·B²) = 0.2, and its left side is at most 0.5.
        var curve = DepensatoryCurve.Myers(0.01, 1e-4, 2);
        var result = curve.Allee(0.2);
        Expect.Relative(250 - Math.Sqrt(52_500), result.Threshold.Value, 1e-12);
        Expect.Relative(250 + Math.Sqrt(52_500), result.Biomass.Value, 1e-12);
        Expect.Relative(0.3, result.CollapseF.Value, 1e-12);
        Expect.Relative(curve.Recruits(0.2 * result.Biomass.Value) / curve.Recruits(result.Biomass.Value), result.Steepness.Value, 1e-12);
        Assert.False(curve.Allee(0.51).Biomass.HasValue);
    }

    [Fact]
    public void Curves_follow_their_formulas()
    {
        Expect.Relative(2 * Math.Pow(30, 1.5) / (1 + (0.01 * Math.Pow(30, 1.5))), DepensatoryCurve.Myers(2, 0.01, 1.5).Recruits(30), 1e-14);
        Expect.Relative(2 * Math.Pow(30, 1.5) * Math.Exp(-0.3), DepensatoryCurve.SailaLorda(2, 0.01, 1.5).Recruits(30), 1e-14);
        Expect.Relative(2 * 20 / (1 + (0.01 * Math.Pow(20, 1.5))), DepensatoryCurve.ThresholdShepherd(2, 0.01, 1.5, 10).Recruits(30), 1e-14);
        Assert.Equal(0, DepensatoryCurve.ThresholdShepherd(2, 0.01, 1.5, 10).Recruits(9));
    }

    [Fact]
    public void Curves_without_depensation_are_the_plain_ones()
    {
        Expect.Relative(5.0 / 9, DepensatoryCurve.Myers(1, 0.004, 1).Allee(0.2).Steepness.Value, 1e-12);
        Expect.Relative(0.2 * Math.Pow(5, 0.8), DepensatoryCurve.SailaLorda(1, 0.004, 1).Allee(0.2).Steepness.Value, 1e-12);
        Expect.Relative(Recruitment.Shepherd(0.5).SteepnessAt(5).Value, DepensatoryCurve.ThresholdShepherd(1, 0.004, 2, 0).Allee(0.2).Steepness.Value, 1e-12);
    }

    [Fact]
    public void A_critical_biomass_above_a_fifth_of_the_equilibrium_gives_a_steepness_of_zero()
    {
        // With y = B − 200: y = 0.2·(y + 200)·(1 + 0.004·y), so y² − 800·y + 50000 = 0.
        var result = DepensatoryCurve.ThresholdShepherd(1, 0.004, 1, 200).Allee(0.2);
        Expect.Relative(600 - Math.Sqrt(110_000), result.Threshold.Value, 1e-12);
        Expect.Relative(600 + Math.Sqrt(110_000), result.Biomass.Value, 1e-12);
        Assert.Equal(0, result.Steepness.Value);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(-0.1)]
    [InlineData(88.7)]
    [InlineData(double.NaN)]
    public void Fertilization_outside_its_range_is_refused_by_name(double share) =>
        Expect.Refusal(() => new BiomassModel().Allee(share), "fertilization is", "above 0 and at most 1");

    [Fact]
    public void Borrowed_values_are_named()
    {
        Assert.Contains("m = 0.2 and b0 = 1000.", Assert.Single(new BiomassModel(replacement: 8).Allee(0.9).Warnings), StringComparison.Ordinal);
        Assert.Empty(new BiomassModel(5, 0.2, 1000).Allee(0.9).Warnings);
    }

    private static Gen<T> OneOf<T>(params T[] choices) => Gen.Int[0, choices.Length - 1].Select(i => choices[i]);

    private static AlleeResult AboveLeast(BiomassModel model, FertilizationForm form, double share)
    {
        var least = model.Allee(1, form).LeastFertilizationAtB0.Value;
        return model.Allee(least + ((1 - least) * share), form);
    }

    /// <summary>Eq. 50 at a B0 of 1000, without cancellation in the smaller root.</summary>
    private static (double Threshold, double Stable) Quadratic(double x, double half)
    {
        double beta = (x - 1) / 1000, middle = x - 1 - (beta * half), stable = (middle + Math.Sqrt((middle * middle) - (4 * beta * half))) / (2 * beta);
        return (half / (beta * stable), stable);
    }
}
