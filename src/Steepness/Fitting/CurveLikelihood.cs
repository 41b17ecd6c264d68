using MathNet.Numerics;

namespace Steepness;

/// <summary>The likelihood of a curve whose shape is fixed or, for Shepherd's, estimated.</summary>
internal sealed class CurveLikelihood
{
    private static readonly Bounds Shapes = RecruitmentParameters.Shape.Bounds;
    private static readonly double[] LogShapeGrid = Generate.LinearSpaced(41, Math.Log(Shapes.Lower), Math.Log(Shapes.Upper));

    private readonly LogSeries series;
    private readonly ErrorModel errors;
    private readonly Dictionary<double, FormLikelihood> byLogShape = [];

    /// <param name="series">The data.</param>
    /// <param name="form">The form, or null for Shepherd's with n estimated.</param>
    /// <param name="errors">The errors.</param>
    public CurveLikelihood(LogSeries series, Recruitment? form, ErrorModel errors)
    {
        this.series = series;
        this.errors = errors;
        if (form is not null)
        {
            Best = new FormLikelihood(series, form, errors);
            Limit = Best.Limit;
            return;
        }

        LogShape = GridSearch.Least(x => WithShape(x).Squares, LogShapeGrid);
        Best = WithShape(LogShape.Value);
        var atEnds = Math.Min(WithShape(LogShapeGrid[0]).Squares, WithShape(LogShapeGrid[^1]).Squares);
        var isAtEnd = atEnds <= Best.Squares * (1 + FormLikelihood.Tie);
        Limit = Best.Limit == FitLimit.None && isAtEnd ? FitLimit.Shape : Best.Limit;
    }

    public FormLikelihood Best { get; }

    public FitLimit Limit { get; }

    /// <summary>The best ln n, where that is estimated.</summary>
    public double? LogShape { get; }

    public int CurveParameters => LogShape is null ? 2 : 3;

    public int Freedom => series.Count - CurveParameters;

    /// <summary>The range of ln n over the curves whose sum of squares is at most a level, where n is estimated.</summary>
    public Stretch? LogShapes(double level) =>
        LogShape is { } best ? GridSearch.Under(level, x => WithShape(x).Squares, LogShapeGrid, best) : null;

    public FormLikelihood WithShape(double logShape)
    {
        Work.Checkpoint("fit of Shepherd's curve", byLogShape.Count / (byLogShape.Count + 100.0));
        if (!byLogShape.TryGetValue(logShape, out var likelihood))
        {
            var shape = Math.Clamp(Math.Exp(logShape), Shapes.Lower, Shapes.Upper);
            likelihood = new FormLikelihood(series, Recruitment.Shepherd(shape), errors);
            byLogShape[logShape] = likelihood;
        }

        return likelihood;
    }
}
