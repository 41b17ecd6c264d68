namespace Steepness;

/// <summary>The quantiles that a box plot shows.</summary>
/// <param name="Q10">The 10% quantile.</param>
/// <param name="Q25">The 25% quantile.</param>
/// <param name="Median">The median.</param>
/// <param name="Q75">The 75% quantile.</param>
/// <param name="Q90">The 90% quantile.</param>
public readonly record struct Box(double Q10, double Q25, double Median, double Q75, double Q90);

/// <summary>The prior after one step in one parameter.</summary>
/// <param name="Change">The relative change, such as −0.125.</param>
/// <param name="Steepness">The steepness of the viable draws; none if there are none, or the step leaves the valid range.</param>
/// <param name="NonViable">The share of the draws that cannot replace themselves.</param>
public readonly record struct SensitivityStep(double Change, Outcome<Box> Steepness, Outcome<double> NonViable);

/// <summary>How the prior answers to one parameter.</summary>
public sealed class ParameterSensitivity
{
    internal ParameterSensitivity(string name, IReadOnlyList<SensitivityStep> steps) => (Name, Steps) = (name, steps);

    /// <summary>The parameter's name.</summary>
    public string Name { get; }

    /// <summary>The five steps, from two below the value to two above it: by default from −25% to +25%.</summary>
    public IReadOnlyList<SensitivityStep> Steps { get; }

    /// <summary>The relative change in median steepness over the relative change in the parameter, by the central difference at one step.</summary>
    public Outcome<double> Elasticity { get; internal init; }

    /// <summary>The Monte Carlo standard error of the elasticity, from the spread among batches of draws.</summary>
    public Outcome<double> StandardError { get; internal init; }

    /// <summary>The elasticity with its standard error.</summary>
    public Outcome<Estimate> Estimate => StandardError.Select(error => new Estimate(Elasticity.Value, error));

    /// <summary>The percentage points by which the non-viable share moves when the parameter grows by 1%.</summary>
    public Outcome<double> NonViableSlope { get; internal init; }

    /// <summary>Whether one step leaves no draw viable, so that there is no median to compare.</summary>
    internal bool IsFatal { get; init; }
}
