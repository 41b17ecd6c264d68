namespace Steepness.Tests;

public class PipelineTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(5)]
    public void What_is_made_is_used_in_the_items_order(int threads)
    {
        var used = new List<int>();
        Pipeline.Run<int, int>(Enumerable.Range(0, 2000), threads, () => SlowSquare, used.Add);
        Assert.Equal(Enumerable.Range(0, 2000).Select(item => item * item), used);
    }

    [Fact]
    public void A_failure_ends_the_work_with_its_own_message_and_nothing_after_it_is_used()
    {
        var used = new List<int>();
        int Make(int item) => item == 50 ? throw new InputException("item 50") : item;
        var error = Assert.Throws<InputException>(() => Pipeline.Run<int, int>(Enumerable.Range(0, int.MaxValue), 4, () => Make, used.Add));
        Assert.Equal("item 50", error.Message);
        Assert.All(used, item => Assert.InRange(item, 0, 49));
    }

    private static int SlowSquare(int item)
    {
        Thread.SpinWait(item % 7 * 300);
        return item * item;
    }
}
