namespace Steepness.Scripting.Tests;

public class KeyResultTests
{
    [Fact]
    public void Outcomes_are_rounded_and_a_format_is_obeyed()
    {
        var model = new ProductionModel(0.8, 0.15);
        Assert.Equal("0.45, 20% and 0.333.", new KeyResult($"{model.Fmsy}, {model.BmsyOverB0:0%} and {1.0 / 3}.").ToString());
    }

    [Fact]
    public void A_sentence_needs_a_value_that_exists()
    {
        Expect.Refusal(() => new KeyResult($"Steepness is 0.8."), "computed value");
        Expect.Refusal(() => new KeyResult($"{Recruitment.Ricker.SteepnessAt(0.5)}"), "cannot replace itself");
    }

    [Fact]
    public void Its_text_stays_text() => Assert.Contains("&lt;b&gt;", new KeyResult($"{"<b>"}").ToHtml(), StringComparison.Ordinal);
}
