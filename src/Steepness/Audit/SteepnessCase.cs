namespace Steepness;

/// <summary>Where a fixed F leaves the stock, under one true steepness.</summary>
/// <param name="Point">The equilibrium.</param>
/// <param name="YieldLost">The share of that steepness's MSY that is forgone.</param>
public sealed record FishingCost(AssessmentPoint Point, Outcome<double> YieldLost);

/// <summary>An assessment's stock under one true steepness, with nothing refitted.</summary>
/// <param name="Steepness">The true steepness.</param>
/// <param name="Msy">Its MSY.</param>
/// <param name="AtAssumedFmsy">The result of fishing at the FMSY of the assessment's own steepness.</param>
/// <param name="AtSprTarget">The result of fishing at the assessment's SPR target.</param>
public sealed record SteepnessCase(
    double Steepness, Outcome<AssessmentPoint> Msy, Outcome<FishingCost> AtAssumedFmsy, Outcome<FishingCost> AtSprTarget);

/// <summary>Tries an assessment's two ways of fishing under other curves.</summary>
internal sealed class SteepnessTrial(Assessment assessment)
{
    // Each is held as the fleets' F, which is what managers would go on applying.
    private readonly Outcome<double> assumedFmsy = assessment.Model.Msy.Select(point => point.Multiplier);
    private readonly Outcome<double> sprTarget = assessment.SprTarget.Then(assessment.Model.AtSpr)
        .Select(point => point.Multiplier);

    public IReadOnlyList<SteepnessCase> Under(AssessedCurve curve, IReadOnlyList<double> steepness, string task)
    {
        var cases = new SteepnessCase[steepness.Count];
        for (var index = 0; index < cases.Length; index++)
        {
            Work.Checkpoint(task, (double)index / cases.Length);
            var truth = assessment.Model.With(curve.WithSteepness(steepness[index]));
            cases[index] = new SteepnessCase(steepness[index], truth.Msy, Cost(truth, assumedFmsy), Cost(truth, sprTarget));
        }

        return cases;
    }

    private static Outcome<FishingCost> Cost(AssessmentModel truth, Outcome<double> multiplier) => multiplier.Select(f =>
    {
        // At the peak itself, rounding could make the loss a hair below 0.
        var point = truth.At(f);
        return new FishingCost(point, truth.Msy.Select(best => Math.Max(0, 1 - (point.CountedCatch / best.CountedCatch))));
    });
}
