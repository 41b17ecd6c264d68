namespace Steepness.Scripting;

internal sealed class ReportCheckView : ViewOf<ReportCheck>
{
    protected override View Show(ReportCheck result)
    {
        var assessment = result.Assessment;
        var view = Views.Of(result.Check);
        var msy = assessment.Model.Msy;
        (string Key, string Label, object? Value)[] own =
        [
            ("steepness", "Steepness", assessment.Steepness),
            ("fmsy", "FMSY, on the report's basis", msy.Then(point => point.F)),
            ("bmsy_over_b0", "BMSY/B0", msy.Select(point => point.Depletion)),
            ("spr_msy", "SPR at MSY", msy.Select(point => point.Spr)),
        ];
        var fishery = Json.Object(own.Select(value => (value.Key, value.Value)));
        foreach (var (key, value) in Json.Object([("own_fishery", fishery), .. ReportRemarksView.Keys(assessment)]))
        {
            view.Json[key] = value?.DeepClone();
        }

        var ownTable = Table.OfValues("In the report's own fishery", own.Select(value => (value.Label, value.Value)));
        var defaults = "Steepness, M and the targets are the report's, unless they were given. Its M is the mean over " +
            "unfished spawners. All but the last table are of the production model, whose F is not on the report's basis.";
        return view with
        {
            Title = $"Check of an assessment: {assessment.Name}",
            Summary = ReportRemarksView.Summary(assessment, view.Summary),
            Tables = [.. view.Tables, ownTable],
            Notes = [defaults, .. view.Notes, .. ReportRemarksView.Notes(assessment)],
        };
    }
}
