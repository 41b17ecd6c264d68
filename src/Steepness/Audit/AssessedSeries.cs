namespace Steepness;

/// <summary>
/// What an assessment's own spawners and recruits say of steepness. The curve that it assumed shaped them.
/// </summary>
/// <param name="Fit">The fit of its own curve, or of Beverton-Holt's where its own cannot be fitted.</param>
/// <param name="LowestDepletion">The least spawning output in the series, over the virgin stock's.</param>
public sealed record AssessedSeries(FitResult Fit, double LowestDepletion)
{
    // Real deviations scatter by tenths. Less than this is the rounding of recruits that lie on a curve.
    private const double LeastScatter = 1e-3;

    /// <summary>Steepness, with its 95% profile interval.</summary>
    public FittedValue Steepness => Fit.Main.Steepness;

    internal static Outcome<AssessedSeries> Of(Assessment assessment) => assessment.Series.Then(series =>
    {
        var form = assessment.Model.Curve.StandardForm ?? Recruitment.BevertonHolt;
        FitResult fit;
        try
        {
            fit = series.Fit(new FitOptions { Recruitment = form, Spr0 = assessment.Spr0 });
        }
        catch (InputException refusal)
        {
            // A series too short or flat to fit must not cost the user the rest of the audit.
            return Outcome.None<AssessedSeries>($"its series cannot be fitted ({refusal.Message.TrimEnd('.')})");
        }

        if (fit.Main.Sigma < LeastScatter)
        {
            return Outcome.None<AssessedSeries>(
                "its recruits lie on its curve with no deviations, so they only repeat what it assumed");
        }

        return new AssessedSeries(fit, fit.Pairs.Min(pair => pair.Spawners) / assessment.Record.VirginSsb);
    });
}
