using System.Globalization;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace Steepness.Tests;

/// <summary>The erratum to Mangel et al. (2010), and Simon et al. (2012). Expected values are an independent implementation's.</summary>
public class BluefinTests
{
    private const double LarvalSigma = 0.80, JuvenileSigma = 0.86;
    private static readonly Stock Printed = Stocks.Load("pacific-bluefin"), Corrected = Stocks.Load("pacific-bluefin-erratum");

    [Fact]
    public void Every_result_of_the_stock_as_printed_names_the_erratum()
    {
        var fished = Printed.With(("selectivity.a50", 5), ("selectivity.spread", 1));
        IResult[] results =
        [
            Printed, Printed.Point(), Printed.Prior(200), Printed.Sensitivity(200, parameters: ["growth.k"]), Printed.Sobol(200),
            fished.ReferencePoints(), fished.Elasticity(), fished.ReferencePointPrior(200), Printed.Allee(0.9),
        ];
        Assert.All(results, result => Assert.Single(result.Warnings, warning => warning.Contains("pacific-bluefin-erratum")));
        Assert.Empty(Corrected.Point().Warnings);
    }

    [Fact]
    public void Any_stock_can_carry_a_caution()
    {
        Assert.Equal(["Draft values."], Corrected.With("caution", "Draft values.").Point().Warnings);
        Assert.Contains("real stocks", Assert.Single(Printed.With("caution", "").Point().Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void The_correction_changes_only_the_dry_mass()
    {
        var changed = Printed.Without("early_life.juvenile_dry_fraction").Without("early_life.juvenile_grams");
        Assert.Equal(changed.With("early_life.dry_fraction", 0.2).Prior(200).Draws, Corrected.Prior(200).Draws);
    }

    [Fact]
    public void Without_daily_noise_only_the_age_structured_model_is_viable()
    {
        PublishedPriorTests.HasQuantiles(Corrected.Prior(), 0.714, 0.529, 0.824);
        Assert.False(Corrected.Point(PopulationModel.Production).Steepness.HasValue);
    }

    [Fact]
    public void Eggs_with_their_own_daily_luck_come_near_the_age_structured_panel()
    {
        var survival = Corrected.MeanEggSurvival(LarvalSigma, JuvenileSigma);
        Assert.Equal(7.865e-7, survival, 0.0005e-7);

        var reading = Corrected.With("early_life.survival", survival);
        PublishedPriorTests.HasQuantiles(reading.Prior(), 0.935, 0.866, 0.964);

        // The expected share is given to two decimals, and each run has its Monte Carlo error.
        Assert.Equal(0.63, reading.Prior(model: PopulationModel.Production).NonViable, 0.005 + 0.005);
    }

    [Fact]
    public void Mean_egg_survival_without_noise_is_the_plain_one()
    {
        var partDay = Corrected.With("early_life.days", 100.4);
        Expect.Relative(partDay.Point().EarlySurvival, partDay.MeanEggSurvival(0, 0), 1e-10);
    }

    [Fact]
    public void Mean_egg_survival_is_that_of_simulated_eggs()
    {
        var stock = Corrected.With(("early_life.days", 12), ("early_life.end_grams", 0.1));
        var days = stock.EarlyLifeDays();
        var random = new Random(1);
        var eggs = new double[100_000];
        for (var egg = 0; egg < eggs.Length; egg++)
        {
            var mortality = 0.0;
            foreach (var day in days)
            {
                var sigma = day.WetGrams * 0.2 < 0.00504 ? 0.5 : 2;
                mortality += day.Mortality * LogNormal.Sample(random, -sigma * sigma / 2, sigma);
            }

            eggs[egg] = Math.Exp(-mortality);
        }

        Assert.Equal(eggs.Mean(), stock.MeanEggSurvival(0.5, 2), 3 * eggs.StandardDeviation() / Math.Sqrt(eggs.Length));
    }

    [Fact]
    public void Mean_egg_survival_needs_daily_rates_and_a_valid_sigma()
    {
        Expect.Refusal(() => Stocks.Load("atlantic-bluefin").MeanEggSurvival(0.8, 0.8), "no daily rates");
        Expect.Refusal(() => Corrected.MeanEggSurvival(-1, 0.8), "larvalSigma");
    }

    /// <summary>Notebook 01 quotes these.</summary>
    [Theory]
    [InlineData("age", 0.1, 0.869)]
    [InlineData("age", 0.5, 0.925)]
    [InlineData("age", 0.9, 0.959)]
    [InlineData("production", 0.1, 0.981)]
    [InlineData("production", 0.5, 0.991)]
    [InlineData("production", 0.9, 0.998)]
    public void The_quoted_quantiles_are_those_of_the_erratums_curves(string model, double probability, double quoted)
    {
        var bins = File.ReadLines(Checkout.Reference("figures/bluefin-erratum.csv"))
            .Select(line => line.Split(','))
            .Where(cells => cells[0] == model)
            .Select(cells => (Lower: Number(cells[1]), Share: Number(cells[2])))
            .ToArray();
        var remaining = probability * bins.Sum(bin => bin.Share);
        var index = 0;
        while (remaining > bins[index].Share)
        {
            remaining -= bins[index].Share;
            index++;
        }

        Assert.Equal(quoted, bins[index].Lower + (0.01 * remaining / bins[index].Share), 0.0005);
    }

    [Fact]
    public void Atlantic_bluefin_at_the_published_median_early_survival() =>
        Assert.Equal(0.976, Stocks.Load("atlantic-bluefin").Point().Steepness.Value, 0.0005);

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
}
