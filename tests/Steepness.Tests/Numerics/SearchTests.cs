namespace Steepness.Tests;

public class SearchTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(0.4)]
    [InlineData(5)]
    public void A_peak_is_found_from_inside_or_from_either_end(double start)
    {
        static double Hump(double x) => x * Math.Exp(-x);
        var top = PeakSearch.Climb(Hump, new Probe(start, Hump(start)), 0, 5, 1e-10);
        Expect.Relative(1, top.At, 1e-7);
        Expect.Relative(1 / Math.E, top.Height, 1e-14);
    }

    [Fact]
    public void A_narrow_hump_among_zeros_is_found_at_any_scale()
    {
        static double Hump(double x) => Math.Max(0, 1 - Math.Pow(Math.Log(x / 1e-90), 2));
        Expect.Relative(1e-90, LogSearch.Peak(Hump, 2e-90).At, 1e-7);
    }

    [Fact]
    public void A_grid_finds_the_lower_of_two_minima_and_never_leaves_its_range()
    {
        static double TwoDips(double x) => Math.Min(Math.Pow(x + 2, 2) + 1, Math.Cosh(x - 2.3) - 1);
        Expect.Relative(2.3, GridSearch.Least(TwoDips, [-3, -2, -1, 0, 1, 2, 3]), 1e-9);
        Assert.Equal(2, GridSearch.Least(TwoDips, [1, 2]));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void The_first_root_on_the_way_is_found_in_either_direction(double direction)
    {
        var steps = Enumerable.Range(1, 20).Select(step => direction * step);
        Expect.Relative(direction * Math.PI / 2, Solve.FirstRoot(Math.Cos, 0, steps).Value, 1e-14);
    }

    [Fact]
    public void A_function_that_stays_positive_has_no_root() =>
        Assert.Null(Solve.FirstRoot(x => 1 / (1 + x), 0, Solve.Doublings(0)));

    [Fact]
    public void A_stretch_is_open_only_where_it_reaches_the_end_of_the_grid()
    {
        var (lower, upper) = GridSearch.Under(2, x => x * x, [-1, 1, 3], inside: 0);
        Assert.Equal(new End(-1, IsOpen: true), lower);
        Assert.False(upper.IsOpen);
        Expect.Relative(Math.Sqrt(2), upper.Value, 1e-14);
    }
}
