using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace Steepness;

/// <summary>
/// The likelihood of a curve whose shape is fixed or, for Shepherd's, estimated. A profile interval is the range of a quantity over all
/// the curves whose sum of squares is under one level, which comes from the F distribution (Bates and Watts's profile t).
/// </summary>
internal sealed class CurveLikelihood
{
    public const double Confidence = 0.95;

    private static readonly Bounds Shapes = RecruitmentParameters.Shape.Bounds;
    private static readonly double[] LogShapeGrid = Generate.LinearSpaced(41, Math.Log(Shapes.Lower), Math.Log(Shapes.Upper));

    private readonly LogSeries series;
    private readonly Dictionary<double, FormLikelihood> byLogShape = [];

    /// <param name="series">The data.</param>
    /// <param name="form">The form, or null for Shepherd's with n estimated.</param>
    public CurveLikelihood(LogSeries series, Recruitment? form)
    {
        this.series = series;
        if (form is null)
        {
            var logShape = GridSearch.Least(x => WithShape(x).Squares, LogShapeGrid);
            double[] ends = [.. new[] { LogShapeGrid[0], LogShapeGrid[^1] }.Where(end =>
                WithShape(end).Squares <= WithShape(logShape).Squares * (1 + FormLikelihood.Tie))];
            LogShape = logShape;
            Best = WithShape(logShape);
            Limit = Best.Limit == FitLimit.None && ends.Length > 0 ? FitLimit.Shape : Best.Limit;
        }
        else
        {
            Best = new FormLikelihood(series, form);
            Limit = Best.Limit;
        }

        var freedom = series.Count - CurveParameters;
        Level = Best.Squares * (1 + (Math.Pow(StudentT.InvCDF(0, 1, freedom, (1 + Confidence) / 2), 2) / freedom));
        LogShapes = LogShape is { } best ? GridSearch.Under(Level, x => WithShape(x).Squares, LogShapeGrid, best) : null;
    }

    public FormLikelihood Best { get; }

    public FitLimit Limit { get; }

    public int CurveParameters => LogShape is null ? 2 : 3;

    /// <summary>The largest sum of squares within the intervals.</summary>
    public double Level { get; }

    /// <summary>The interval of ln n, where that is estimated.</summary>
    public Stretch? LogShapes { get; }

    private double? LogShape { get; }

    /// <summary>The interval of a quantity that depends on the form and rises with ln α.</summary>
    public Stretch Interval(Func<Recruitment, double, double> quantity) => new(Farthest(quantity, -1), Farthest(quantity, +1));

    private End Farthest(Func<Recruitment, double, double> quantity, int direction)
    {
        End Of(FormLikelihood form)
        {
            // At an end of n's interval, rounding must not decide whether a form is inside.
            if (form.Squares > Level * (1 + FormLikelihood.Tie))
            {
                return new End(-direction * double.PositiveInfinity);
            }

            var logAlpha = form.FarthestLogAlpha(Math.Max(Level, form.Squares), direction);
            return logAlpha with { Value = quantity(form.Form, logAlpha.Value) };
        }

        return Of(LogShapes is { } shapes ? WithShape(GridSearch.Least(x => -direction * Of(WithShape(x)).Value, shapes.Grid(LogShape!.Value))) : Best);
    }

    private FormLikelihood WithShape(double logShape)
    {
        Work.Checkpoint("fit of Shepherd's curve", byLogShape.Count / (byLogShape.Count + 100.0));
        return byLogShape.TryGetValue(logShape, out var known)
            ? known
            : byLogShape[logShape] = new FormLikelihood(series, Recruitment.Shepherd(Math.Clamp(Math.Exp(logShape), Shapes.Lower, Shapes.Upper)));
    }
}
