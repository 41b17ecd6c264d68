using MathNet.Numerics.Distributions;

namespace Steepness;

/// <summary>
/// The curves whose sum of squares is under one level, which comes from the F distribution (Bates and Watts's profile t).
/// A quantity's 95% profile interval is its range over them.
/// </summary>
internal sealed class ConfidenceRegion
{
    private const double Confidence = 0.95;

    private readonly CurveLikelihood likelihood;
    private readonly double level;

    /// <param name="likelihood">The likelihood.</param>
    /// <param name="mustHold">A sum of squares that the region must reach, so that it holds an estimate from another likelihood.</param>
    public ConfidenceRegion(CurveLikelihood likelihood, double mustHold = 0)
    {
        this.likelihood = likelihood;
        var t = StudentT.InvCDF(0, 1, likelihood.Freedom, (1 + Confidence) / 2);
        level = Math.Max(likelihood.Best.Squares * (1 + (t * t / likelihood.Freedom)), mustHold);
        LogShapes = likelihood.LogShapes(level);
    }

    /// <summary>The interval of ln n, where that is estimated.</summary>
    public Stretch? LogShapes { get; }

    /// <summary>The interval of ln β, where the shape is fixed.</summary>
    public Stretch LogBetas()
    {
        var best = likelihood.Best;
        var (lower, upper) = best.Densities(level);
        return new Stretch(lower with { Value = best.LogBeta(lower.Value) }, upper with { Value = best.LogBeta(upper.Value) });
    }

    /// <summary>The interval of a quantity that depends on the form and rises with ln α. An end is open where α is unlimited there.</summary>
    public Stretch Interval(Func<Recruitment, double, double> quantity) => Range((form, within, direction) =>
    {
        var logAlpha = form.FarthestLogAlpha(within, direction);
        return logAlpha with { Value = quantity(form.Form, logAlpha.Value) };
    });

    /// <summary>The interval of z = atanh ρ, where the likelihood has these errors.</summary>
    public Stretch Correlations(Ar1Errors errors) => Range((form, within, direction) =>
    {
        var z = form.Farthest(within, direction, squares => ((Ar1Squares)squares).FarthestZ(within, direction));
        return new End(z, IsOpen: z <= errors.Grid[0] || z >= errors.Grid[^1]);
    });

    private Stretch Range(Reach reach) => new(Farthest(reach, -1), Farthest(reach, +1));

    private End Farthest(Reach reach, int direction)
    {
        End Of(FormLikelihood form)
        {
            // At an end of n's interval, rounding must not decide whether a form is inside.
            var isInside = form.Squares <= level * (1 + FormLikelihood.Tie);
            return isInside
                ? reach(form, Math.Max(level, form.Squares), direction)
                : new End(-direction * double.PositiveInfinity);
        }

        if (LogShapes is not { } shapes)
        {
            return Of(likelihood.Best);
        }

        double Shortfall(double logShape) => -direction * Of(likelihood.WithShape(logShape)).Value;
        return Of(likelihood.WithShape(GridSearch.Least(Shortfall, shapes.Grid(likelihood.LogShape!.Value))));
    }

    /// <summary>The least (direction −1) or greatest (+1) value of a quantity over one form's curves under a level.</summary>
    private delegate End Reach(FormLikelihood form, double level, int direction);
}
