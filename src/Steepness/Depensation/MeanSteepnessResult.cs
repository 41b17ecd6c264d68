using MathNet.Numerics.Differentiation;

namespace Steepness;

/// <summary>Steepness when natural mortality varies, to second order in M (the delta method). Maximum productivity α stays fixed.</summary>
public sealed class MeanSteepnessResult : IResult
{
    // Past this standard deviation of log replacement, the terms that the method leaves out are no longer small.
    private const double LargestSoundSpread = 0.5;

    /// <param name="context">The inputs.</param>
    /// <param name="recruitment">The density dependence.</param>
    /// <param name="replacement">Replacement at the mean M.</param>
    /// <param name="shift">Half of the sum, over pairs of ages, of covariance times the second derivative of log replacement.</param>
    /// <param name="variance">The variance of log replacement, to first order.</param>
    internal MeanSteepnessResult(AlleeContext context, Recruitment recruitment, double replacement, double shift, double variance)
    {
        // Differences serve every form of recruitment, and forward ones stay among viable stocks. They hold to about 1e-9.
        var differences = new NumericalDerivative(points: 7, center: 0) { StepType = StepType.Absolute, StepSize = 0.01 };
        double SteepnessAt(double logChange) => recruitment.ViableSteepness(replacement * Math.Exp(logChange));
        double Derivative(int order) => differences.EvaluateDerivative(SteepnessAt, 0, order);

        Context = context;
        AtMeanM = recruitment.SteepnessAt(replacement);
        var expanded = AtMeanM.Select(steepness => steepness + (Derivative(1) * shift) + (Derivative(2) * variance / 2));
        Mean = expanded.Then(mean => recruitment.SteepnessBounds.Contains(mean)
            ? mean
            : Outcome.None<double>("M varies so much that the expansion leaves the range of steepness"));
        var spread = Math.Sqrt(variance);
        Sd = AtMeanM.Select(_ => Math.Abs(Derivative(1)) * spread);
        List<string> warnings = [.. context.AllWarnings];
        if (AtMeanM.HasValue && spread > LargestSoundSpread)
        {
            warnings.Add(
                $"The log of replacement varies with a standard deviation of {Words.Number(spread, 2)}, " +
                "so the delta method is rough.");
        }

        if (AtMeanM.HasValue && Math.Log(replacement) < 2 * spread)
        {
            warnings.Add("Within two standard deviations of M the stock cannot replace itself, and the delta method takes no account of that.");
        }

        Warnings = warnings;
    }

    /// <summary>Steepness at the mean M.</summary>
    public Outcome<double> AtMeanM { get; }

    /// <summary>The mean of steepness.</summary>
    public Outcome<double> Mean { get; }

    /// <summary>The standard deviation of steepness, to first order.</summary>
    public Outcome<double> Sd { get; }

    /// <inheritdoc/>
    public IReadOnlyList<string> Warnings { get; }

    /// <inheritdoc/>
    public Provenance Provenance => Context.Provenance;

    internal AlleeContext Context { get; }
}
