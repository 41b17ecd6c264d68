using CsCheck;

namespace Steepness.Tests;

public sealed class ProductionModelTests
{
    private static readonly Gen<Recruitment> Forms =
        Gen.OneOf(Gen.Const(Recruitment.BevertonHolt), Gen.Const(Recruitment.Ricker), Gen.Double[0.3, 3].Select(Recruitment.Shepherd));

    [Fact]
    public void The_worked_example_of_Mangel_2013_comes_out()
    {
        var model = new ProductionModel(0.8, 0.15);
        Expect.Relative(0.45, model.Fmsy.Value, 1e-12);
        Expect.Relative(0.2, model.BmsyOverB0.Value, 1e-12);
        Expect.Relative(0.25, model.SprAtMsy.Value, 1e-12);
        Expect.Relative(0.09, model.MsyOverB0.Value, 1e-12);
        Expect.Relative(0.75, model.FishingShare.Value, 1e-12);
        Expect.Relative(2.25, model.Fcrash.Value, 1e-12);
    }

    [Fact]
    public void Beverton_Holt_follows_the_closed_forms() => Expect.ForAll(Gen.Select(Gen.Double[0.201, 0.9999], Gen.Double[0.01, 0.99]), sample =>
    {
        var (h, share) = sample;
        var (model, x) = (new ProductionModel(h, 0.3), 4 * h / (1 - h));
        Expect.Relative(Math.Sqrt(x) - 1, model.FmsyOverM.Value, 1e-10);
        Expect.Relative((Math.Sqrt(x) - 1) / (x - 1), model.BmsyOverB0.Value, 1e-10);
        Expect.Relative(0.5 * Math.Sqrt((1 - h) / h), model.SprAtMaximumExcessRecruitment.Value, 1e-10);
        Expect.Relative(0.3 * ((x / (1 + (share * (x - 1)))) - 1), model.FAtDepletion(share), 1e-9);
    });

    [Fact]
    public void Shepherd_follows_its_closed_form() => Expect.ForAll(Gen.Select(Gen.Double[1.1, 200], Gen.Double[0.3, 3]), sample =>
    {
        var (x, n) = sample;
        var expected = (((x * (1 - n)) + Math.Sqrt(Math.Pow(x * (1 - n), 2) + (4 * n * x))) / 2) - 1;
        Expect.Relative(expected, At(x, Recruitment.Shepherd(n)).FmsyOverM.Value, 1e-9);
    });

    [Fact]
    public void Ricker_matches_an_independent_value() => Assert.Equal(1.673677, At(5, Recruitment.Ricker).FmsyOverM.Value, 6);

    [Fact]
    public void A_custom_form_agrees_with_the_same_built_in_one() =>
        Expect.Relative(At(5, Recruitment.Ricker).FmsyOverM.Value, At(5, Recruitment.Custom(z => Math.Exp(-z))).FmsyOverM.Value, 1e-8);

    [Fact]
    public void Steepness_comes_back_from_Fmsy() => Expect.ForAll(Gen.Select(Forms, Gen.Double[1.1, 100]), sample =>
    {
        var model = At(sample.Item2, sample.Item1);
        Expect.Relative(model.Steepness, ProductionModel.SteepnessFromFmsy(model.Fmsy.Value, model.M, model.Recruitment).Value, 1e-9);
    });

    [Theory]
    [InlineData(1)]
    [InlineData(1.5)]
    public void No_steepness_gives_an_Fmsy_beyond_the_limit_of_Shepherds_curve(double fmsy) =>
        Assert.Contains("no steepness", ProductionModel.SteepnessFromFmsy(fmsy, 1, Recruitment.Shepherd(2)).Reason);

    [Fact]
    public void A_steepness_of_one_has_no_maximum_and_no_crash()
    {
        var model = new ProductionModel(1, 0.2);
        Assert.Contains("no maximum", model.Fmsy.Reason);
        Assert.False(model.Fcrash.HasValue);
        Expect.Relative(0.3, model.FAtDepletion(0.4), 1e-12);
        Assert.Contains("not biologically possible", Assert.Single(model.Warnings));
    }

    private static ProductionModel At(double replacement, Recruitment form) => new(form.SteepnessAt(replacement).Value, 0.2, form);
}
