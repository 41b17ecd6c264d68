using MathNet.Numerics.LinearAlgebra;

namespace Steepness;

/// <summary>
/// The derivatives of log replacement in M at each age. Weigh the spawning ages by their biomass, and count the years that a spawner has
/// spent at each age: the gradient is minus the mean of those years, and the Hessian is their covariance.
/// </summary>
internal sealed class MortalityExpansion
{
    private const double RoundingError = 1e-9;

    private readonly PointResult point;
    private readonly double[] rates, meanYears, meanSquaredYears;

    public MortalityExpansion(Stock stock, Recruitment? recruitment)
    {
        point = stock.Point(PopulationModel.Age, recruitment);
        var females = new SexSchedule(SexSchedule.MeanPopulation(stock), Sex.Female);
        var spawners = females.SpawnersPerRecruit();
        rates = females.M;
        meanYears = new double[spawners.Length];
        meanSquaredYears = new double[spawners.Length];
        var total = Math.Max(spawners.Sum(), LaneMath.Tiny);
        var older = 0.0;
        for (var age = rates.Length - 1; age >= 0; age--)
        {
            // The whole years spent in a plus group are geometric.
            var stayed = females.HasPlusGroup && age == rates.Length - 1 ? 1 / (Math.Exp(rates[age]) - 1) : 0;
            var share = spawners[age] / total;
            var years = females.SpawningTime + stayed;
            meanYears[age] = older + (share * years);
            meanSquaredYears[age] = older + (share * ((years * years) + (stayed * (1 + stayed))));
            older += share;
        }
    }

    public MeanSteepnessResult Result(double cv, double correlation)
    {
        double Covariance(int a, int b) => cv * cv * rates[a] * rates[b] * Math.Pow(correlation, Math.Abs(a - b));
        return Result(Covariance, ("m_cv", cv), ("correlation", correlation));
    }

    public MeanSteepnessResult Result(double[,] covariance)
    {
        Check(covariance);
        return Result((a, b) => covariance[a, b], ("covariance", covariance.Cast<double>().ToArray()));
    }

    private MeanSteepnessResult Result(Func<int, int, double> covariance, params IEnumerable<(string, object?)> settings)
    {
        double shift = 0, variance = 0;
        for (var a = 0; a < rates.Length; a++)
        {
            for (var b = 0; b < rates.Length; b++)
            {
                // A fish that has reached the later age has spent exactly one year at the earlier.
                var meanProduct = a == b ? meanSquaredYears[a] : meanYears[Math.Max(a, b)];
                shift += (meanProduct - (meanYears[a] * meanYears[b])) * covariance(a, b) / 2;
                variance += meanYears[a] * meanYears[b] * covariance(a, b);
            }
        }

        var context = new AlleeContext { Point = point, Warnings = point.Warnings }
            .With([("model", point.Model), .. point.Recruitment.Settings, .. settings]);
        return new MeanSteepnessResult(context, point.Recruitment, point.Replacement, shift, Math.Max(0, variance));
    }

    private void Check(double[,] covariance)
    {
        var (rows, columns) = (covariance.GetLength(0), covariance.GetLength(1));
        var ages = rates.Length;
        if (rows != ages || columns != ages)
        {
            throw new InputException(
                $"covariance is {rows} by {columns}; it must be {ages} by {ages}, for ages 0 to {ages - 1}.");
        }

        var matrix = Matrix<double>.Build.DenseOfArray(covariance);
        var largest = 0.0;
        foreach (var (a, b, value) in matrix.EnumerateIndexed())
        {
            Bounds.Between(-400, 400).Check($"covariance[{a}, {b}]", value);
            largest = Math.Max(largest, Math.Abs(value));
        }

        var slack = RoundingError * largest;
        foreach (var (a, b, value) in matrix.EnumerateIndexed())
        {
            if (Math.Abs(value - matrix[b, a]) > slack)
            {
                throw new InputException(
                    $"covariance[{a}, {b}] is {Words.Exact(value)} and covariance[{b}, {a}] is {Words.Exact(matrix[b, a])}; " +
                    "they must be equal.");
            }
        }

        var leastEigenvalue = matrix.Evd(Symmetricity.Symmetric).EigenValues.Min(value => value.Real);
        if (leastEigenvalue < -slack * ages)
        {
            throw new InputException(
                "covariance gives some sum of the mortality rates a negative variance; it must be positive semi-definite.");
        }
    }
}
