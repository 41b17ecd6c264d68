namespace Steepness.Tests;

public sealed class ReferencePointPriorTests
{
    private static readonly Stock Marlin = Stocks.Load("striped-marlin");

    [Theory]
    [InlineData("striped-marlin")]
    [InlineData("pacific-bluefin")]
    public void The_populations_are_those_of_the_prior(string name)
    {
        var (prior, points) = (Stocks.Load(name).Prior(1001, seed: 7), Stocks.Load(name).ReferencePointPrior(1001, seed: 7));
        Assert.Equal(prior.Draws.Select(draw => draw.Steepness), points.Draws.Select(draw => draw.Steepness));
        Assert.Equal(prior.NonViable, points.NonViable);
        Assert.Contains(points.Warnings, warning => warning.Contains("select fish as they mature", StringComparison.Ordinal));
    }

    [Fact]
    public void Each_draw_has_the_reference_points_of_a_stock_with_its_own_values()
    {
        var stock = Marlin.With(("male.k", 0.5), ("plus_group", true), ("spawning.year_fraction", 0.4));
        var options = new ReferencePointOptions { FAges = (2, 5) };
        var population = new Population<Scalar>(stock, PopulationModel.Age);
        var noise = new DrawNoise<Scalar>(population, seed: 3);
        var viable = stock.ReferencePointPrior(40, seed: 3, Recruitment.Ricker, options).Draws.Index().Where(draw => draw.Item.Steepness is not null).ToArray();
        Assert.True(viable.Length > 15);
        foreach (var (index, draw) in viable)
        {
            noise.Restart(index);
            population.Vary(noise);
            var own = stock.With(
            [
                .. noise.Varied.Where(p => p.Section is "growth" or "weight" or "maturity").Select(p => (p.Name, (object)population.Life[p].Value)),
                ("mortality.at_age", population.Rates.ToArray().Select(rate => rate.Value).ToArray()),
            ]);
            var msy = own.ReferencePoints(draw.Steepness, null, Recruitment.Ricker, options).Msy.Value;
            Expect.Relative(msy.F, draw.Fmsy.Value, 1e-8);
            Expect.Relative(msy.Spr, draw.SprAtMsy.Value, 1e-8);
            Expect.Relative(msy.Depletion.Value, draw.BmsyOverB0.Value, 1e-8);
        }
    }

    [Fact]
    public void Threads_and_vector_width_do_not_change_the_numbers()
    {
        IEnumerable<double> Fmsy(int threads, LaneWidth width) =>
            new ReferencePointPriorResult(Marlin, Recruitment.BevertonHolt, null, new DrawPlan(1003, 1, threads) { Width = width }).Draws.Select(draw => draw.Fmsy ?? -1);
        Assert.Equal(Fmsy(1, LaneWidth.Native), Fmsy(3, LaneWidth.Native));
        Assert.All([LaneWidth.Native, LaneWidth.Wide], width =>
            Assert.All(Fmsy(1, LaneWidth.Scalar).Zip(Fmsy(1, width)), pair => Expect.Relative(pair.First, pair.Second, 1e-9)));
    }

    [Fact]
    public void Draws_with_no_Fmsy_are_counted_and_left_out()
    {
        var result = Marlin.With("selectivity.at_age", "0, 0, 0, 1").ReferencePointPrior(2000);
        Assert.InRange(result.NoFmsy, 0.1, 0.6);
        Assert.Equal(2000 * (1 - result.NonViable - result.NoFmsy), result.Fmsy.Value.Count, 1e-9);
        Assert.Contains(result.Warnings, warning => warning.Contains("yield has no maximum", StringComparison.Ordinal));
    }

    [Fact]
    public void A_stock_with_no_viable_draw_has_no_summaries() =>
        Assert.Contains("0 of the 100", Marlin.With("early_life.survival", 1e-20).ReferencePointPrior(100).Fmsy.Reason);
}
