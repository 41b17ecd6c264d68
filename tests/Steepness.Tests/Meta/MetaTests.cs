namespace Steepness.Tests;

public class MetaTests
{
    private static readonly double[] Spawners = [10, 20, 40, 60, 80, 100], Recruits = [30, 38, 70, 52, 85, 61];

    private static StockEvidence[] Fished(int count)
    {
        var stocks = new SimulatedStocks(seed: 5);
        return [.. Enumerable.Range(0, count).Select(_ => stocks.Fished(stocks.Normal(2.5, 1.2)))];
    }

    public static TheoryData<string> Faults => [.. Faulty.Keys];

    private static Dictionary<string, StockEvidence> Faulty => new()
    {
        ["it needs 5 to 500 pairs of spawners and recruits, and has 4 (recruits are zero in 1 to 2)"] =
            Series(Spawners, [0, 0, 70, 52, 85, 61]),
        ["its spawners are about 50 in every year"] = Series([50, 50, 50, 50, 50, 50], Recruits),
        ["more than 12 powers of ten"] = Series([1e-20, 20, 40, 60, 80, 100], Recruits),
        ["its spr0 is 0, and must be above 0"] = Series(Spawners, Recruits, spr0: 0),
        ["its spr0 is NaN"] = Series(Spawners, Recruits, spr0: double.NaN),
        ["would replace only 0.267% of their parents"] = Series(Spawners, Recruits, spr0: 0.002),
        ["over 100 times its largest spawning biomass"] = Series(Spawners, Recruits, spr0: 2000),
        ["the curve that the assessment assumed"] =
            Series(Spawners, [.. Spawners.Select(value => 80 * value / (20 + value))]),
        ["at least 3 points, and has 2"] = StockEvidence.FromProfile("bad", [0.3, 0.5, 0.7], [3, double.NaN, 1]),
        ["a steepness of 1.4"] = StockEvidence.FromProfile("bad", [0.3, 0.5, 1.4], [3, 2, 1]),
        ["two values at a steepness of 0.5"] = StockEvidence.FromProfile("bad", [0.3, 0.5, 0.5], [3, 2, 1]),
        ["its values have the wrong sign"] = StockEvidence.FromProfile("bad", [0.3, 0.5, 0.7], [-5, -1, -3]),
        ["the same at every steepness"] = StockEvidence.FromProfile("bad", [0.3, 0.5, 0.7], [3, 3, 3]),
        ["write a run that failed as a missing value"] = StockEvidence.FromProfile("bad", [0.3, 0.5, 0.7], [3, 1e30, 2]),
    };

    [Theory]
    [MemberData(nameof(Faults))]
    public void A_stock_that_cannot_be_used_is_listed_and_the_rest_run(string reason)
    {
        var good = Fished(3);
        var result = good.Prepend(Faulty[reason]).Meta();
        var unused = Assert.Single(result.Unused);
        Assert.Equal("bad", unused.Name);
        Assert.Contains(reason, unused.Reason);
        Assert.Contains(result.Warnings, warning => warning.Contains(reason, StringComparison.Ordinal));
        Assert.Equal(good.Meta().Prior.Median, result.Prior.Median);
    }

    [Fact]
    public void What_cannot_be_pooled_is_refused()
    {
        var stocks = Fished(3);
        Expect.Refusal(() => stocks[..1].Meta(), "at least 2 stocks");
        Expect.Refusal(
            () => new[] { stocks[0], Series(Spawners, Recruits, spr0: -1) }.Meta(), "there is 1", "its spr0 is -1");
        Expect.Refusal(() => stocks.Append(stocks[0]).Meta(), "Two stocks are named \"stock 1\"");
        Expect.Refusal(() => stocks.Meta(weights: new Dictionary<string, double> { ["stok 2"] = 0.5 }),
            "no stock of that name", "stock 2?");
        Expect.Refusal(() => stocks.Meta(weights: new Dictionary<string, double> { ["stock 2"] = -1 }), "from 0 to 100");
        Expect.Refusal(() => stocks.Meta(holdOut: HoldOut.Species), "\"stock 1\" has no species");
        Expect.Refusal(() => StockEvidence.FromProfile("short", [0.3, 0.5], [1]), "2 values of steepness and 1");
    }

    [Fact]
    public void A_profile_that_stops_short_or_jumps_draws_a_warning()
    {
        var stopsShort = StockEvidence.FromProfile("short", [0.3, 0.4, 0.5, 0.6], [9, 5, 2, 1]);
        var jumps = StockEvidence.FromProfile("jumpy", [0.2, 0.4, 0.6, 0.8, 1], [3, 2, 32, 33, 34]);
        var result = new[] { stopsShort, jumps }.Meta();
        Assert.Contains(result.Warnings, warning => warning.Contains("runs only from 0.3 to 0.6", StringComparison.Ordinal));
        Assert.Contains(
            result.Warnings, warning => warning.Contains("jumps by 30 between 0.4 and 0.6", StringComparison.Ordinal));

        // Level from 0.6 on, with a tail of 0.0753 below: the median is half way along their sum.
        Assert.Equal(1 - ((0.4 + 0.0753) / 2), result.Stocks[0].Own.Median, 0.001);
    }

    [Theory]
    [InlineData(2, false)]
    [InlineData(30, true)]
    public void A_score_three_standard_errors_from_zero_is_clear_only_with_enough_groups(int groups, bool isClear) =>
        Assert.Equal(isClear, new HeldOutScore(HoldOut.Species, groups, -0.3, 0.1).IsClear);

    [Fact]
    public void A_lag_pairs_spawners_with_later_recruits()
    {
        var late = new StockRecruitSeries([.. Spawners, 1, 1], [999, 999, .. Recruits], name: "bad");
        var lagged = Fished(2).Prepend(StockEvidence.FromSeries(late, 2, lag: 2)).Meta();
        var paired = Fished(2).Prepend(Series(Spawners, Recruits)).Meta();
        Assert.Equal(paired.Stocks[0].Own, lagged.Stocks[0].Own);
        Assert.Equal(paired.Warnings, lagged.Warnings);
    }

    [Fact]
    public void The_numbers_are_the_same_on_any_number_of_threads()
    {
        var stocks = Fished(7);
        var one = stocks.Meta(threads: 1);
        var five = stocks.Meta(threads: 5);
        Assert.Equal((one.Prior.Median, one.Prior.Sd, one.Score), (five.Prior.Median, five.Prior.Sd, five.Score));
        Assert.Equal(one.Stocks.Select(stock => stock.Shrunken), five.Stocks.Select(stock => stock.Shrunken));
    }

    [Fact]
    public void It_stops_when_it_is_cancelled()
    {
        var stocks = Fished(3);
        using var work = Work.Watch(cancellation: new CancellationToken(canceled: true));
        Assert.Throws<OperationCanceledException>(() => stocks.Meta());
    }

    [Fact]
    public void A_finer_and_wider_grid_changes_no_third_decimal()
    {
        var stocks = Fished(12);
        var usual = stocks.Meta();
        var fine = new MetaResult(stocks, new MetaSettings { Grid = new MetaGrid(0.025, reach: 21, fineness: 2) });
        static double[] Numbers(MetaResult result) =>
        [
            result.Prior.Median, result.Prior.Q10, result.Prior.Q90, result.Prior.Mean, result.Prior.Sd, result.Score.Mean,
            .. result.Stocks.SelectMany(stock => new[] { stock.Own, stock.Shrunken }).SelectMany(
                value => new[] { value.Median, value.Q10, value.Q90 }),
        ];
        Assert.All(Numbers(fine).Zip(Numbers(usual)), both => Assert.Equal(both.First, both.Second, 5e-4));
    }

    private static StockEvidence Series(double[] spawners, double[] recruits, double spr0 = 2) =>
        StockEvidence.FromSeries(new StockRecruitSeries(spawners, recruits, name: "bad"), spr0);
}
