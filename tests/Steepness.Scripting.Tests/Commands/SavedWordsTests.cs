namespace Steepness.Scripting.Tests;

public sealed class SavedWordsTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_list_that_is_refused_as_ambiguous_still_reruns_as_it_was_saved()
    {
        Terminal.Run("refpts", "kell-generic", "--project", "0,25").IsRefused("[0.25]", "[0, 25]");

        var saved = Terminal.Text("refpts", "kell-generic", "--project", "0.0,25", "--format", "json");
        var path = scratch.Write("saved.json", saved.Replace("--project=0.0,25", "--project=0,25", StringComparison.Ordinal));
        Assert.Contains("--project=0,25", Terminal.Text("rerun", path), StringComparison.Ordinal);
    }
}
