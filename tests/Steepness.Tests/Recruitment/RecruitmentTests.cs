using CsCheck;

namespace Steepness.Tests;

public class RecruitmentTests
{
    private static readonly Gen<Recruitment> Forms = Gen.OneOf(
        Gen.Const(Recruitment.BevertonHolt), Gen.Const(Recruitment.Ricker), Gen.Double[0.3, 3].Select(Recruitment.Shepherd), Gen.Const(Recruitment.Custom(z => Math.Pow(1 + z, -2))));

    [Fact]
    public void A_curve_meets_the_definition_of_steepness_and_gives_back_its_inputs() =>
        Expect.ForAll(Gen.Select(Forms, Gen.Double[1.01, 200], Gen.Double[1, 1e9], Gen.Double[1, 1e6]), inputs =>
        {
            var (form, replacement, r0, b0) = inputs;
            var steepness = form.SteepnessAt(replacement).Value;
            var curve = StockRecruitCurve.FromSteepness(form, steepness, r0, b0);
            Expect.Relative(r0, curve.Recruits(b0), 1e-9);
            Expect.Relative(steepness * r0, curve.Recruits(0.2 * b0), 1e-9);
            Expect.Relative(replacement, curve.Replacement(b0 / r0), 1e-9);
            Expect.Relative(b0, curve.B0(b0 / r0).Value, 1e-9);
            Expect.Relative(r0, curve.R0(b0 / r0).Value, 1e-9);
        });

    [Fact]
    public void A_users_own_function_gives_the_closed_forms() => Expect.ForAll(Gen.Double[1.0001, 1e6], x =>
    {
        Expect.Relative(x / (4 + x), Recruitment.Custom(b => 1 / (1 + (1e-4 * b))).SteepnessAt(x).Value, 1e-11);
        Expect.Relative(0.2 * Math.Pow(x, 0.8), Recruitment.Custom(b => Math.Exp(-300 * b)).SteepnessAt(x).Value, 1e-11);
    });

    [Fact]
    public void A_function_that_is_no_density_dependence_is_refused()
    {
        Expect.Refusal(() => Recruitment.Custom(z => 2 / (1 + z)), "must be 1");
        Expect.Refusal(() => Recruitment.Custom(z => 1 + z), "must fall");
        Expect.Refusal(() => Recruitment.Custom(z => 0.5 + (0.5 / (1 + z))).SteepnessAt(5), "without limit");
    }

    [Fact]
    public void The_ends_of_the_range_are_outcomes_or_refusals()
    {
        Assert.Contains("cannot replace itself", Recruitment.Ricker.SteepnessAt(1).Reason, StringComparison.Ordinal);
        Assert.Contains("not biologically possible", Recruitment.BevertonHolt.ReplacementAt(1).Reason, StringComparison.Ordinal);
        Assert.False(new StockRecruitCurve(Recruitment.BevertonHolt, 0.1, 1).B0(spr0: 5).HasValue);
        Expect.Refusal(() => Recruitment.BevertonHolt.ReplacementAt(1.1), "steepness is 1.1");
        Expect.Refusal(() => Recruitment.Ricker.ReplacementAt(0.2), "steepness is 0.2");
    }

    [Fact]
    public void Error_on_recruits_keeps_their_mean_and_error_on_spawners_keeps_their_limit()
    {
        var curve = StockRecruitCurve.FromSteepness(Recruitment.BevertonHolt, 0.7, r0: 100, b0: 1000);
        var spawners = Enumerable.Repeat(200.0, 100_000).ToArray();
        var onRecruits = curve.SimulateRecruits(spawners, 0.6);
        Expect.Relative(70, onRecruits.Average(), 0.01);
        Assert.Equal(ProcessError.ChanceSteepnessLooksLikeOne(0.7, 0.6), onRecruits.Count(r => r >= 100) / 1e5, 0.005);

        var onSpawners = curve.SimulateRecruits(spawners, 0.6, ProcessErrorForm.OnSpawners);
        Assert.All(onSpawners.Zip(onRecruits).Take(1000), pair => Expect.Relative(curve.Recruits(200 * pair.Second / 70), pair.First, 1e-12));
        Assert.True(onSpawners.Max() < curve.Alpha / curve.Beta);
    }

    [Fact]
    public void Results_record_Shepherds_n()
    {
        var (stock, form) = (Stocks.Load("striped-marlin"), Recruitment.Shepherd(0.8));
        IResult[] results =
        [
            stock.Point(recruitment: form), stock.Prior(10, recruitment: form), stock.MeanSteepness(0.1, recruitment: form),
            stock.Sensitivity(200, recruitment: form, parameters: ["growth.k"]), stock.ReferencePoints(0.7, recruitment: form),
        ];
        Assert.All(results, result => Assert.Equal(0.8, result.Provenance.Settings.Single(setting => setting.Key == "shape").Value));
    }
}
