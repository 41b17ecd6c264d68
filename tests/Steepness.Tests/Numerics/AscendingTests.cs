namespace Steepness.Tests;

public class AscendingTests
{
    private static readonly Dictionary<string, Func<double, double>> Shapes = new()
    {
        ["even"] = share => share - 0.5,
        ["skewed"] = share => Math.Exp(600 * share),
        ["tied"] = share => Math.Round(3 * share),
        ["constant"] = _ => 0.7,
        ["tiny"] = share => share * 1e-310,
        ["too wide to subtract"] = share => (share - 0.5) * 2 * double.MaxValue,
        ["with infinities"] = share => share < 0.01 ? double.PositiveInfinity : share,
        ["with NaN"] = share => share < 0.01 ? double.NaN : share,
    };

    public static TheoryData<string> Names => [.. Shapes.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void Sorting_in_bins_gives_the_plain_order(string shape)
    {
        var random = new Random(3);
        double[] values = [.. Enumerable.Range(0, 5003).Select(_ => Shapes[shape](random.NextDouble()))];
        double[] expected = [.. values.Order()];
        Ascending.Sort(values);
        Assert.Equal(expected, values);
    }
}
