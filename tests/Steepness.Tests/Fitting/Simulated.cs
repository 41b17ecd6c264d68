using MathNet.Numerics.Distributions;

namespace Steepness.Tests;

/// <summary>Series with known curves.</summary>
internal static class Simulated
{
    public const double Spr0 = 2, B0 = 1000;

    public static Recruitment Form(string name) =>
        name == "hockey-stick" ? Recruitment.HockeyStick : Recruitment.Named(name, () => 0.5);

    public static StockRecruitCurve Curve(Recruitment form, double steepness) => StockRecruitCurve.FromSteepness(form, steepness, B0 / Spr0, B0);

    /// <summary>Spawners fall evenly, on a log scale, from B0 to a share of it.</summary>
    public static StockRecruitSeries Series(StockRecruitCurve curve, int seed, double sigma = 0.4, int years = 30, double lowest = 0.03)
    {
        var random = new Random(seed);
        double[] spawners = [.. Enumerable.Range(0, years).Select(year => B0 * Math.Pow(lowest, year / (years - 1.0)))];
        return new(spawners, spawners.Select(value => curve.Recruits(value) * Math.Exp(sigma * Normal.Sample(random, 0, 1))));
    }

    /// <summary>The same spawners, with residuals whose standard deviation is sigma and whose correlation is rho a year.</summary>
    public static StockRecruitSeries Correlated(StockRecruitCurve curve, int seed, double rho, int years = 30, double sigma = 0.5)
    {
        var random = new Random(seed);
        var spawners = new double[years];
        var recruits = new double[years];
        var residual = Normal.Sample(random, 0, sigma);
        for (var year = 0; year < years; year++)
        {
            spawners[year] = B0 * Math.Pow(0.03, year / (years - 1.0));
            recruits[year] = curve.Recruits(spawners[year]) * Math.Exp(residual);
            residual = Normal.Sample(random, rho * residual, sigma * Math.Sqrt(1 - (rho * rho)));
        }

        return new(spawners, recruits, Enumerable.Range(1970, years));
    }

    /// <summary>Fourteen years whose 13 pairs, at a lag of 1, have been fitted by other means.</summary>
    public static StockRecruitSeries Known { get; } = new(
        [9200, 8400, 6100, 7300, 4100, 2300, 3100, 1200, 700, 1500, 900, 2600, 4800, 3500],
        [3900, 3460, 3140, 3430, 3960, 3740, 2510, 2610, 1520, 1310, 2510, 1460, 2180, 2870],
        Enumerable.Range(2001, 14));

    /// <summary>Whether an interval holds a value. An end that the data do not set holds everything.</summary>
    public static bool Covers(FittedValue interval, double value)
    {
        var isAbove = !interval.Lower.HasValue || interval.Lower.Value <= value;
        var isBelow = interval.Upper.HasValue ? interval.Upper.Value >= value : interval.Upper.Reason == CurveFit.NoUpperLimit;
        return isAbove && isBelow;
    }

    /// <summary>The sum of squares of ln recruits about a curve, from the definition.</summary>
    public static double Squares(FitResult fit, StockRecruitCurve curve) => fit.Pairs.Sum(pair => Math.Pow(Math.Log(pair.Recruits / curve.Recruits(pair.Spawners)), 2));
}
