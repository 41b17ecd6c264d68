namespace Steepness.Scripting.Tests;

public class AlleeCommandTests
{
    [Fact]
    public void It_has_the_keys_that_other_programs_read()
    {
        var json = Terminal.Json("allee", "--fertilization", "0.887", "--form", "exponential", "--recruitment", "ricker", "--replacement", "5", "--m", "0.2",
            "--b0", "2000");
        Assert.Equal(0.244038, (double)json["steepness"], 5e-7);
        Assert.Equal(2 * 907.565, (double)json["biomass"], 1e-3);
        Assert.Equal(2 * 129.781, (double)json["threshold"], 1e-3);
        Assert.Equal("b0", (string)json["fertilization_at"]);
        Assert.All(["collapse_f", "collapse_catch", "least_fertilization", "growth_at_20"], key => Assert.True((double)json[key] > 0));
        Assert.Empty(json["warnings"].AsArray());
    }

    [Fact]
    public void With_a_stock_fertilization_is_the_realised_one()
    {
        var json = Terminal.Json("allee", "bigeye-tuna", "--fertilization", "0.9");
        Assert.Equal(0.714, (double)json["steepness"], 5e-4);
        Assert.Equal("equilibrium", (string)json["fertilization_at"]);
        Assert.Equal(0.9, (double)Terminal.Json("allee", "bigeye-tuna", "--fertilization", "0.9", "--at", "b0")["fertilization_at_b0"], 1e-12);
    }

    [Fact]
    public void With_nothing_given_it_says_whose_values_it_uses() =>
        Assert.Contains("replacement = 5, m = 0.2, b0 = 1000 and fertilization = 0.887", Terminal.Run("allee").Errors, StringComparison.Ordinal);

    [Fact]
    public void A_stock_that_cannot_persist_is_null_with_a_reason()
    {
        var json = Terminal.Json("allee", "--fertilization", "0.6", "--recruitment", "ricker");
        Assert.All(["steepness", "biomass", "threshold"], key => Assert.True(json.AsObject().ContainsKey(key) && json[key] is null));
        Assert.Contains("cannot persist", (string)json["reason"], StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("--fertilization 1 --form exponential")]
    [InlineData("--fertilization 1e-300")]
    [InlineData("--fertilization 0.9999999999999999")]
    [InlineData("--replacement 0.5 --f 0.1")]
    [InlineData("--replacement 1 --m-cv 0.3")]
    [InlineData("--replacement 1.0000000001 --fertilization 1")]
    [InlineData("--replacement 1e12 --recruitment ricker --m 20 --b0 1e18 --m-cv 1")]
    [InlineData("--replacement 1e12 --b0 1e-12 --catch 1e300")]
    [InlineData("--fertilization 0.1 --m-cv 0.1")]
    [InlineData("--fertilization 0.1 --at equilibrium --catch 5")]
    [InlineData("--recruitment shepherd --shape 20 --fertilization 1")]
    [InlineData("--doubling-biomass 0 --m-cv 0.5")]
    [InlineData("--doubling-biomass 5000 --f 0")]
    [InlineData("--curve threshold-shepherd --alpha 1 --beta 0.004 --exponent 1 --critical-biomass 200 --m 0.2")]
    [InlineData("--curve myers --alpha 1 --beta 0.004 --exponent 10 --m 0.2 --f 100")]
    [InlineData("bigeye-tuna --form sex-ratio --fertilization 1")]
    [InlineData("bigeye-tuna --recruitment ricker --catch 1e6")]
    [InlineData("bigeye-tuna --set early_life.days=2000")]
    [InlineData("pacific-bluefin --model production --m-cv 0.3")]
    [InlineData("striped-marlin --form exponential --f 0.5 --years 1")]
    public void Extreme_input_gives_a_result_in_every_format(string line) =>
        Assert.All(["table", "json", "csv", "html"], format =>
            Assert.DoesNotMatch(@"\bNaN\b|Infinity", Terminal.Text(["allee", .. line.Split(' '), "--format", format]).Split("<script")[0]));

    [Theory]
    [InlineData("--fertilization 0", "fertilization is 0; it must be above 0 and at most 1")]
    [InlineData("bigeye-tuna --fertilization 97.6", "fertilization is 97.6")]
    [InlineData("--form exponental", "Did you mean exponential?")]
    [InlineData("--form sex-ratio", "age-structured")]
    [InlineData("--model age", "needs a STOCK")]
    [InlineData("--m 0", "m is 0")]
    [InlineData("--f 0.1 --catch 5", "only one")]
    [InlineData("--years 20", "--years would have no effect")]
    [InlineData("--doubling-biomass 5 --fertilization 0.9", "--fertilization would have no effect")]
    [InlineData("--curve myers --alpha 1", "needs --beta")]
    [InlineData("bigeye-tuna --replacement 5", "--replacement would have no effect")]
    [InlineData("bigeye-tuna --m-cv 0.3", "production model")]
    [InlineData("bigeye-tuna --doubling-biomass 5", "--model production")]
    public void Bad_input_is_refused_by_name(string line, string message) => Terminal.Run(["allee", .. line.Split(' ')]).IsRefused(message);

    [Fact]
    public void The_results_without_a_verb_have_views()
    {
        var (bigeye, curve) = (Stocks.Load("bigeye-tuna"), Fertilization.Algebraic(50));
        (IResult Result, string Text)[] cases =
        [
            (bigeye.MeanSteepness(0.2), "By the delta method"),
            (new BiomassModel(0.5).MeanSteepness(0.2), "no mean"),
            (bigeye.MatingGroups(4, curve, draws: 10), "random groups of 4"),
            (bigeye.With("maturity.l50", 2000).MatingGroups(4, curve, draws: 10), "no productivity"),
            (Fertilization.Fit([1, 2, 4], [0.5, 0.7, 0.8]), "95% interval"),
            (Fertilization.Fit([1, 2, 4], [1, 1, 1]), "no nonlinear estimate"),
            (new BiomassModel().Allee().Extinction(years: 5, draws: 10), "by year 5"),
            (new BiomassModel(0.5).Allee().Extinction(), "no paths"),
        ];
        Assert.All(cases, item =>
        {
            Assert.Contains(item.Text, item.Result.ToHtml(), StringComparison.Ordinal);
            Assert.Contains("provenance", item.Result.ToJson(), StringComparison.Ordinal);
        });
    }

    [Fact]
    public void Bigeye_has_a_prior() => Assert.InRange((double)Terminal.Json("prior", "bigeye-tuna", "--draws", "1000")["median"], 0.999, 1);
}
