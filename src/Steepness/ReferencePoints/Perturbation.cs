namespace Steepness;

/// <summary>The equilibria on either side of one parameter's value, whose weighted logs give a derivative with respect to its log.</summary>
internal sealed class Perturbation
{
    private const double UsualStep = 1e-5, SmallestStep = 1e-8;

    // Rounding error over the step is below 1e-8; dropping it lets a parameter with no effect show exactly 0.
    private const int Decimals = 7;

    private readonly Stock stock;
    private readonly Parameter parameter;
    private readonly ReferencePointsResult points;
    private readonly double step;
    private readonly Outcome<Term[]> stencil;

    /// <param name="stock">The stock.</param>
    /// <param name="parameter">The parameter to move; every other one stays as it is.</param>
    /// <param name="points">The stock's reference points, which give the curve, the steepness and the meaning of F.</param>
    /// <param name="centre">The stock's status as it is.</param>
    public Perturbation(Stock stock, Parameter parameter, ReferencePointsResult points, Status centre)
    {
        this.stock = stock;
        this.parameter = parameter;
        this.points = points;
        step = parameter == RecruitmentParameters.Steepness ? SteepnessStep(points) : UsualStep;
        stencil = Stencil(centre);
    }

    public Outcome<double> Elasticity(StatusMeasure measure, StatusReference reference, double f)
    {
        if (!stencil.HasValue)
        {
            return Outcome.None<double>(stencil.Reason!);
        }

        var total = 0.0;
        foreach (var term in stencil.Value)
        {
            var logRatio = term.Status.LogRatio(measure, reference, f);
            if (!logRatio.HasValue)
            {
                return logRatio;
            }

            total += term.Weight * logRatio.Value;
        }

        // Adding zero turns −0 into 0.
        return Math.Round(total, Decimals) + 0.0;
    }

    /// <summary>Reference points curve sharply as steepness nears a limit of its range, so the step shrinks there.</summary>
    private static double SteepnessStep(ReferencePointsResult points)
    {
        var steepness = points.Steepness.Value;
        var room = Math.Min(points.Recruitment.SteepnessBounds.Upper - steepness, steepness - Recruitment.Depletion);
        return room > 0 ? Math.Clamp(room / 1000, SmallestStep, UsualStep) : UsualStep;
    }

    /// <summary>A central difference or, at an end of the parameter's range such as h = 1, a one-sided one of the same order.</summary>
    private Outcome<Term[]> Stencil(Status centre)
    {
        var below = Moved(-1);
        var above = Moved(1);
        if (below.HasValue && above.HasValue)
        {
            return new Term[] { new(-0.5 / step, below.Value), new(0.5 / step, above.Value) };
        }

        var side = above.HasValue ? 1 : -1;
        var near = above.HasValue ? above : below;
        var far = Moved(2 * side);
        if (!near.HasValue || !far.HasValue)
        {
            return Outcome.None<Term[]>(near.Reason ?? far.Reason!);
        }

        return new Term[] { new(-1.5 * side / step, centre), new(2 * side / step, near.Value), new(-0.5 * side / step, far.Value) };
    }

    private Outcome<Status> Moved(int steps)
    {
        var factor = Math.Exp(steps * step);
        var form = points.Recruitment;
        var steepness = points.Steepness.Value;
        try
        {
            if (parameter == RecruitmentParameters.Steepness)
            {
                return StatusOf(stock, form, steepness * factor);
            }

            if (parameter == RecruitmentParameters.Shape)
            {
                return StatusOf(stock, Recruitment.Shepherd(form.Shape!.Value * factor), steepness);
            }

            return stock.Scaled(parameter, factor).Select(scaled => StatusOf(scaled, form, steepness));
        }
        catch (InputException refusal)
        {
            return Outcome.None<Status>(refusal.Message.TrimEnd('.'));
        }
    }

    private Status StatusOf(Stock moved, Recruitment form, double steepness)
    {
        // A mean F over ages is that of the moved stock's own selectivity.
        var cohort = StockTables.Of(moved).CohortFor(points.Options.FAges);

        // Status is a ratio, so the size of the stock does not enter.
        return new Status(new Equilibrium(cohort, form, form.ReplacementOrInfinity(steepness), 1));
    }

    private readonly record struct Term(double Weight, Status Status);
}
