namespace Steepness.Scripting;

internal sealed class MeanSteepnessView : ViewOf<MeanSteepnessResult>
{
    protected override View Show(MeanSteepnessResult result) => new(
        AlleeView.Title("Mean steepness when M varies", result.Context),
        result.Mean.HasValue
            ? $"By the delta method, mean steepness is {Words.Number(result.Mean.Value, 6)}, " +
              $"against {Words.Number(result.AtMeanM.Value, 6)} at the mean M."
            : $"There is no mean, because {result.Mean.Reason}.")
    {
        Tables = [Table.OfValues("", ("Mean", result.Mean), ("Standard deviation", result.Sd), ("At the mean M", result.AtMeanM))],
        Notes = result.Context.Point is { } point ? [PointView.EarlySurvivalNote(point)] : [],
        Json = Json.Object(("mean", result.Mean), ("sd", result.Sd), ("steepness", result.AtMeanM)),
    };
}
