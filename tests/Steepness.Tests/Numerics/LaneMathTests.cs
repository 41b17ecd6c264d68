using CsCheck;

namespace Steepness.Tests;

public class LaneMathTests
{
    [Fact]
    public void Exp_agrees_with_the_runtime() => Expect.ForAll(Gen.Double[-600, 600], x =>
    {
        Expect.Relative(Math.Exp(x), LaneMath.Lane(WideLanes.Exp(x), 7), 2e-14);
        Expect.Relative(Math.Exp(x / 500), LaneMath.Lane(NativeLanes.Exp(x / 500), 1), 2e-14);
    }, count: 5000);

    [Fact]
    public void Log_agrees_with_the_runtime() => Expect.ForAll(Gen.Double[-600, 600], power =>
    {
        Expect.Relative(Math.Log(Math.Exp(power)), LaneMath.Lane(WideLanes.Log(Math.Exp(power)), 7), 2e-14);
        Expect.Relative(Math.Log(1 + (power * 1e-8)), LaneMath.Lane(NativeLanes.Log(1 + (power * 1e-8)), 1), 2e-14);
    }, count: 5000);

    [Fact]
    public void Sine_and_cosine_agree_with_the_runtime() => Expect.ForAll(Gen.Double[-Math.PI / 4, Math.PI / 4], angle =>
    {
        Assert.Equal(Math.Sin(angle), LaneMath.SmallSine<Scalar>(angle).Value, 3e-14);
        Assert.Equal(Math.Cos(angle), LaneMath.SmallCosine<Scalar>(angle).Value, 3e-14);
    }, count: 2000);

    [Theory]
    [InlineData(1e-12)]
    [InlineData(1)]
    [InlineData(1e12)]
    public void Roots_are_exact_at_any_scale(double scale) =>
        Expect.Relative(Math.Sqrt(2) * scale, Solve.Root(x => (x * x) - (2 * scale * scale), 0, 10 * scale), 1e-14);
}
