namespace Steepness.Scripting;

internal sealed class RerunView : ViewOf<RerunResult>
{
    private const int MostShown = 20;

    protected override View Show(RerunResult result)
    {
        var compared = result.Comparison.Compared;
        var different = result.Comparison.Differences.Count;
        var rows = result.Comparison.Differences.Select(d => new object?[] { d.Path, d.Saved, d.Now });
        var table = new Table("Differences", [("key", "Key"), ("saved", "Saved"), ("now", "Now")], rows);
        var shown = table with
        {
            Rows = rows.Take(MostShown),
            Note = different > MostShown ? $"These are the first {MostShown}." : null,
        };
        var verdict = result.Agrees
            ? $"The numbers agree: all {compared} saved values come out the same, to one part in a million."
            : $"The numbers differ: {different} of the {compared} saved values do not come out the same.";
        return new View($"Rerun: {result.Command}", $"{verdict} They were saved by release {result.SavedVersion}.")
        {
            Tables = result.Agrees ? [] : [shown],
            Data = [table],
            IsFailure = !result.Agrees,
            Json = Json.Object(
                ("agrees", result.Agrees),
                ("compared", compared),
                ("saved_version", result.SavedVersion),
                ("differences", table)),
        };
    }
}
