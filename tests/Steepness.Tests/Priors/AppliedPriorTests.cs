namespace Steepness.Tests;

public class AppliedPriorTests
{
    private static readonly SteepnessPrior Empirical = BuiltInPriors.Empirical;
    private static readonly Stock Shark = InventedStocks.Shark, Ray = Shark.With("spawning.eggs_per_gram", 0.001);
    private static readonly Stock Marlin = Stocks.Load("striped-marlin"), Generic = Stocks.Load("kell-generic");

    [Fact]
    public void The_limit_is_the_daughters_that_a_female_recruit_leaves()
    {
        static double Eggs(int age) => 5e-6 * Math.Pow(250 * (1 - Math.Exp(-0.1 * (age + 3))), 3.1);
        var daughters = Enumerable.Range(1, 40).Sum(age => Math.Exp(-0.15 * age) / (1 + Math.Exp(-(age - 10) / 0.5)) * Eggs(age) / 2);
        var applied = Ray.PriorFrom(Empirical);
        Expect.Relative(daughters, applied.LargestReplacement.Value, 1e-9);

        var kept = Empirical.ShareUpTo(daughters / (4 + daughters));
        Expect.Relative(1 - kept, applied.ShareCut.Value, 1e-9);
        Expect.Relative(Empirical.Quantile(kept / 2), applied.Prior.Median, 1e-9);
        Assert.All(applied.DrawReplacements(), replacement => Assert.InRange(replacement, 1, daughters));
        Assert.Contains(Words.Percent(1 - kept), Assert.Single(applied.Warnings), StringComparison.Ordinal);

        var again = Ray.PriorFrom(applied);
        Assert.Equal(applied.Prior.Median, again.Prior.Median);
        Assert.Equal(applied.Prior.Notes, again.Prior.Notes);
    }

    [Theory]
    [InlineData(0.1)]
    [InlineData(0.9)]
    public void The_implied_early_survival_gives_the_priors_steepness_back(double probability)
    {
        var survival = Marlin.PriorFrom(Empirical).ImpliedEarlySurvival(probability).Value;
        Expect.Relative(Empirical.Quantile(probability), Marlin.With("early_life.survival", survival).Point().Steepness.Value, 1e-9);
    }

    [Fact]
    public void A_shark_is_refused_wherever_it_meets_the_prior()
    {
        Expect.Refusal(() => Shark.PriorFrom(Empirical), "fecundity rules out", "Shark-like");
        Expect.Refusal(() => Shark.ReferencePointPrior(Empirical), "fecundity rules out");
        Expect.Refusal(() => new ProductionModel(0.3, 0.15).CheckAgainst(Empirical, stock: Shark), "fecundity rules out");
        Expect.Refusal(() => Shark.With("spawning.eggs_a", 0.5).PriorFrom(Empirical), "100%", "too few to replace itself");
        Assert.True(Shark.PriorFrom(SteepnessPrior.Beta(0.3, 0.03)).ShareCut.Value < 0.01);
    }

    [Fact]
    public void A_stock_whose_eggs_cannot_be_counted_leaves_the_prior_whole_and_says_so()
    {
        var without = Generic.PriorFrom(Empirical);
        Assert.Equal(Empirical.Median, without.Prior.Median);
        Assert.Contains("not checked", without.Prior.Notes[^1], StringComparison.Ordinal);
        Assert.Contains(Shark.Without("spawning.season_days").PriorFrom(Empirical).Warnings, warning => warning.Contains("season_days"));
    }

    [Fact]
    public void A_prior_of_one_form_is_refused_by_another()
    {
        Expect.Refusal(() => Marlin.With("recruitment.curve", "ricker").PriorFrom(Empirical), "Beverton-Holt steepness", "Ricker");
        var shepherd = Marlin.Prior(200, recruitment: Recruitment.Shepherd(0.8));
        Expect.Refusal(() => new ProductionModel(0.7, 0.2, Recruitment.Shepherd(0.9)).CheckAgainst(shepherd), "n = 0.8", "n = 0.9");
        Assert.NotNull(new ProductionModel(0.7, 0.2, Recruitment.Shepherd(0.8)).CheckAgainst(shepherd).AgainstPrior);
    }

    [Fact]
    public void Each_draw_has_the_reference_points_of_its_steepness()
    {
        var options = new ReferencePointOptions { FAges = (3, 8) };
        var result = Generic.ReferencePointPrior(Empirical, draws: 50, seed: 7, options);
        foreach (var (draw, steepness) in result.Draws.Zip(Empirical.Draw(50, seed: 7)))
        {
            var msy = Generic.ReferencePoints(steepness, options: options).Msy.Value;
            Expect.Relative(steepness, draw.Steepness.Value, 1e-12);
            Expect.Relative(msy.F, draw.Fmsy.Value, 1e-7);
            Expect.Relative(msy.Depletion.Value, draw.BmsyOverB0.Value, 1e-7);
        }

        Expect.Relative(Empirical.Median, result.WithoutNoise.Steepness.Value, 1e-12);
        Expect.Refusal(() => result.Point, "ICES");
    }

    [Fact]
    public void Draws_too_many_to_keep_are_solved_again_exactly()
    {
        var result = Marlin.With(("max_age", 4), ("early_life.survival", 1e-7), ("uncertainty.cv", 0.3)).ReferencePointPrior(132_000);
        ReferencePointDraw[] read = [.. result.Draws.Select(draw => draw)];
        double[] fmsy = [.. read.Select(draw => draw.Fmsy).OfType<double>().Order()];
        Assert.InRange(result.NonViable, 0.01, 0.99);
        Assert.Equal(fmsy, result.Fmsy.Value.Sorted.ToArray());
        Expect.Relative(fmsy.Average(), result.Fmsy.Value.Mean, 1e-10);
        Assert.Equal(read[^1], result.Draws[131_999]);
    }

    [Fact]
    public void A_check_places_the_assessment_in_the_prior()
    {
        // This beta has shapes 2 and 2, so its distribution function is 3u² − 2u³.
        var beta = SteepnessPrior.Beta(0.6, 0.8 * Math.Sqrt(0.05));
        Expect.Relative(0.84375, new ProductionModel(0.8, 0.2).CheckAgainst(beta).AgainstPrior.ShareBelow, 1e-9);
        Assert.Contains(new ProductionModel(0.99, 0.2).CheckAgainst(beta).Warnings, warning => warning.Contains("above the central 95%"));
    }
}
