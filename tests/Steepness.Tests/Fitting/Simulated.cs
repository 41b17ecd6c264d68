using MathNet.Numerics.Distributions;

namespace Steepness.Tests;

/// <summary>Series with known curves.</summary>
internal static class Simulated
{
    public const double Spr0 = 2, B0 = 1000;

    public static StockRecruitCurve Curve(Recruitment form, double steepness) => StockRecruitCurve.FromSteepness(form, steepness, B0 / Spr0, B0);

    /// <summary>Spawners fall evenly, on a log scale, from B0 to a share of it.</summary>
    public static StockRecruitSeries Series(StockRecruitCurve curve, int seed, double sigma = 0.4, int years = 30, double lowest = 0.03)
    {
        var random = new Random(seed);
        double[] spawners = [.. Enumerable.Range(0, years).Select(year => B0 * Math.Pow(lowest, year / (years - 1.0)))];
        return new(spawners, spawners.Select(value => curve.Recruits(value) * Math.Exp(sigma * Normal.Sample(random, 0, 1))));
    }

    /// <summary>The sum of squares of ln recruits about a curve, from the definition.</summary>
    public static double Squares(FitResult fit, StockRecruitCurve curve) => fit.Pairs.Sum(pair => Math.Pow(Math.Log(pair.Recruits / curve.Recruits(pair.Spawners)), 2));
}
