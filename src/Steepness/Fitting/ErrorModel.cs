namespace Steepness;

/// <summary>How the residuals of ln recruits are related from year to year.</summary>
public enum FitErrors
{
    /// <summary>Each year's is independent.</summary>
    Independent,

    /// <summary>First-order autoregression: two residuals g years apart have the correlation ρ^g.</summary>
    Ar1,
}

/// <summary>Turns residuals into a sum of squares whose power −N/2 is the likelihood, with σ at its best.</summary>
internal abstract class ErrorModel
{
    /// <summary>Added to the variance, so that points exactly on a curve still have a finite likelihood.</summary>
    protected const double LeastVariance = 1e-14;

    /// <param name="logAlphas">The ln α that would put each pair on the curve.</param>
    public abstract ISquares Sum(ReadOnlySpan<double> logAlphas);
}

/// <summary>The sum of squares as a function of ln α, with the rest of the curve fixed.</summary>
internal interface ISquares
{
    double BestLogAlpha { get; }

    double Least { get; }

    double At(double logAlpha);

    /// <summary>The least (direction −1) or greatest (+1) ln α whose sum is at most a level, which must be at least <see cref="Least"/>.</summary>
    double FarthestLogAlpha(double level, int direction);
}

/// <summary>The sum of squares where the correlations are known.</summary>
internal readonly record struct Parabola(double BestLogAlpha, double Least, double Curvature) : ISquares
{
    public double At(double logAlpha) => Least + (Curvature * (logAlpha - BestLogAlpha) * (logAlpha - BestLogAlpha));

    public double FarthestLogAlpha(double level, int direction) =>
        BestLogAlpha + (direction * Math.Sqrt(Math.Max(level - Least, 0) / Curvature));
}

internal sealed class IndependentErrors : ErrorModel
{
    public override ISquares Sum(ReadOnlySpan<double> logAlphas)
    {
        // Sums about the first value keep their digits however large the mean is.
        var first = logAlphas[0];
        var sum = 0.0;
        var squares = 0.0;
        foreach (var logAlpha in logAlphas)
        {
            var residual = logAlpha - first;
            sum += residual;
            squares += residual * residual;
        }

        var count = logAlphas.Length;
        return new Parabola(first + (sum / count), squares - (sum * sum / count) + (LeastVariance * count), count);
    }
}
