namespace Steepness;

/// <summary>The equilibria on either side of one parameter's value, whose weighted logs give a derivative with respect to its log.</summary>
internal sealed class Perturbation
{
    public const double ShareOfCrash = 0.75;

    private const double UsualStep = 1e-5, SmallestStep = 1e-8;

    // Rounding error over the step is below 1e-8; dropping it lets a parameter with no effect show exactly 0.
    private const int Decimals = 7;

    private readonly Outcome<(double Weight, Status Status)[]> stencil;

    /// <param name="stock">The stock.</param>
    /// <param name="parameter">The parameter to move; every other one stays as it is.</param>
    /// <param name="form">The density dependence.</param>
    /// <param name="steepness">Steepness.</param>
    /// <param name="centre">The stock as it is.</param>
    public Perturbation(Stock stock, Parameter parameter, Recruitment form, double steepness, Status centre)
    {
        // Reference points curve sharply as steepness nears a limit of its range.
        var room = Math.Min(form.SteepnessBounds.Upper - steepness, steepness - Recruitment.Depletion);
        var step = parameter == RecruitmentParameters.Steepness && room > 0 ? Math.Clamp(room / 1000, SmallestStep, UsualStep) : UsualStep;

        Outcome<Status> Moved(int steps)
        {
            var factor = Math.Exp(steps * step);
            try
            {
                return parameter == RecruitmentParameters.Steepness ? Status.Of(stock, form, steepness * factor)
                    : parameter == RecruitmentParameters.Shape ? Status.Of(stock, Recruitment.Shepherd(form.Shape!.Value * factor), steepness)
                    : stock.Scaled(parameter, factor).Select(scaled => Status.Of(scaled, form, steepness));
            }
            catch (InputException refusal)
            {
                return Outcome.None<Status>(refusal.Message.TrimEnd('.'));
            }
        }

        // At an end of its range, such as h = 1, a parameter gets a one-sided difference of the same order.
        Outcome<(double, Status)[]> OneSided(int side, Outcome<Status> near) =>
            near.Then(first =>
                Moved(2 * side).Select<(double, Status)[]>(second => [(-1.5 * side / step, centre), (2 * side / step, first), (-0.5 * side / step, second)]));
        var (below, above) = (Moved(-1), Moved(1));
        stencil = !above.HasValue ? OneSided(-1, below) : !below.HasValue ? OneSided(1, above) : new[] { (-0.5 / step, below.Value), (0.5 / step, above.Value) };
    }

    public Outcome<double> Elasticity(StatusMeasure measure, StatusReference reference, double f) => stencil
        .Then(terms => terms.Aggregate((Outcome<double>)0, (sum, term) =>
            sum.Then(total => term.Status.LogRatio(measure, reference, f).Select(log => total + (term.Weight * log)))))
        .Select(total => Math.Round(total, Decimals) + 0.0);
}
