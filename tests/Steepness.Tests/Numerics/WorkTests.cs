namespace Steepness.Tests;

public class WorkTests
{
    private static readonly Stock Marlin = Stocks.Load("striped-marlin");

    [Fact]
    public void A_time_limit_that_has_passed_stops_the_work_and_is_lifted_afterwards()
    {
        using (Work.Watch(TimeSpan.Zero, cancellation: TestContext.Current.CancellationToken))
        {
            Assert.Contains("time limit", Assert.Throws<TimeLimitException>(() => Marlin.Sensitivity()).Message, StringComparison.Ordinal);
        }

        Assert.Equal(100, Marlin.Prior(100).DrawCount);
    }

    [Fact]
    public void Cancellation_reaches_the_caller_unwrapped()
    {
        using var cancelled = new CancellationTokenSource();
        cancelled.Cancel();
        using var work = Work.Watch(cancellation: cancelled.Token);
        Assert.Throws<OperationCanceledException>(() => Marlin.Prior());
    }
}
