using MathNet.Numerics.Distributions;

namespace Steepness.Tests;

/// <summary>Stocks with a known y = ln(replacement − 1). Their spr0 is 1.</summary>
internal sealed class SimulatedStocks(int seed)
{
    private const double Sigma = 0.5, Rho = 0.4, M = 0.2;
    private const int Years = 40, YearsBeforeSeries = 20, AgeAtMaturity = 3;

    private readonly Random random = new(seed);
    private int made;

    public double Normal(double mean, double spread) => MathNet.Numerics.Distributions.Normal.Sample(random, mean, spread);

    public double Uniform(double lower, double upper) => ContinuousUniform.Sample(random, lower, upper);

    public static double SteepnessAt(double y) => (1 + Math.Exp(y)) / (5 + Math.Exp(y));

    /// <summary>The profile of a normal likelihood of y, at close values of y.</summary>
    public static StockEvidence NormalProfile(string name, double estimate, double error, string species = null)
    {
        double[] ys = [.. Enumerable.Range(-600, 1401).Select(step => step * 0.02)];
        return StockEvidence.FromProfile(
            name, ys.Select(SteepnessAt), ys.Select(y => Math.Pow((y - estimate) / error, 2) / 2), species);
    }

    /// <summary>A stock whose y is measured with a normal error.</summary>
    public StockEvidence Measured(double y, double error) => NormalProfile(NextName(), Normal(y, error), error);

    /// <summary>A series whose spawners fall from B0 to a share of it, whatever their recruits.</summary>
    public StockEvidence Depleted(double y, double lowest)
    {
        double[] spawners = [.. Enumerable.Range(0, Years).Select(year => Math.Pow(lowest, year / (Years - 1.0)))];
        return Recruiting(y, 1, spawners);
    }

    /// <summary>New recruits for given spawners, on the curve that gives them a typical recruitment.</summary>
    public StockEvidence Matching(double y, double[] spawners, double typicalRecruits)
    {
        double Excess(double logB0) =>
            spawners.Average(value => Math.Log(Curve(y, Math.Exp(logB0), value) / typicalRecruits));
        var lowest = Math.Log(0.1 * spawners.Max());
        var highest = Math.Log(100 * spawners.Max());
        var logB0 = MathNet.Numerics.RootFinding.Bisection.TryFindRoot(
            Excess, lowest, highest, 1e-6, 100, out var root) ? root : highest;
        return Recruiting(y, Math.Exp(logB0), spawners);
    }

    /// <summary>
    /// A fished population, whose recruits become its later spawners. F rises to between 1 and 4 times M, and then
    /// halves.
    /// </summary>
    public StockEvidence Fished(double y)
    {
        const int length = YearsBeforeSeries + Years;
        var peakF = M * Uniform(1, 4);
        var errors = Errors(length);
        var spawners = new double[length + 1];
        var recruits = new double[length];
        spawners[0] = 1;
        for (var year = 0; year < length; year++)
        {
            recruits[year] = Curve(y, 1, spawners[year]) * Math.Exp(errors[year]);
            var f = year < 45 ? peakF * year / 45 : peakF / 2;
            var maturing = year + 1 >= AgeAtMaturity ? recruits[year + 1 - AgeAtMaturity] : 1;
            spawners[year + 1] = (spawners[year] * Math.Exp(-M - f)) + (maturing * (1 - Math.Exp(-M)));
        }

        return Evidence(spawners[YearsBeforeSeries..length], recruits[YearsBeforeSeries..]);
    }

    private static double Curve(double y, double b0, double spawners) =>
        (1 + Math.Exp(y)) * spawners / (1 + (Math.Exp(y) * spawners / b0));

    private StockEvidence Recruiting(double y, double b0, double[] spawners) =>
        Evidence(spawners, [.. spawners.Zip(Errors(spawners.Length), (value, error) => Curve(y, b0, value) * Math.Exp(error))]);

    private StockEvidence Evidence(double[] spawners, double[] recruits) =>
        StockEvidence.FromSeries(new StockRecruitSeries(spawners, recruits, name: NextName()), spr0: 1);

    private string NextName() => $"stock {++made}";

    private double[] Errors(int count)
    {
        var errors = new double[count];
        errors[0] = Normal(0, Sigma);
        for (var i = 1; i < count; i++)
        {
            errors[i] = Normal(Rho * errors[i - 1], Sigma * Math.Sqrt(1 - (Rho * Rho)));
        }

        return errors;
    }
}
