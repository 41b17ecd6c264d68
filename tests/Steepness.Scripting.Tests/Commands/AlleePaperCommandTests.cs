using System.Text.Json.Nodes;

namespace Steepness.Scripting.Tests;

/// <summary>The commands fertilization, mating, delta and extinction.</summary>
public sealed class AlleePaperCommandTests : IDisposable
{
    // Exactly B/(100 + B).
    private const string Observed = "biomass,fertilization\n25,0.2\n100,0.5\n300,0.75\n900,0.9\n";
    private const string Mating = "mating bigeye-tuna --draws 20 --cohort 2000 --group-size 4 --coefficient 50";
    private const string Extinction = "extinction --draws 200 --years 30 --recruitment ricker --f 0.25";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData(Observed, "algebraic", 100)]
    [InlineData("Male biomass (t);Fertilisation (%)\n25;20\n100;50\n200;NA\n300;75\n900;90,0\n", "algebraic", 100)]
    [InlineData("p,B\n20%,25\n50%,100\n75%,300\n", "algebraic", 100)]
    [InlineData("sex ratio,fertilized\n1,0.5\n2,0.75\n3,0.875\n", "sex-ratio", 0.6931471805599453)]
    public void A_fit_recovers_the_curve_that_made_its_table(string table, string form, double coefficient)
    {
        var fits = Terminal.Json("fertilization", scratch.Write("eggs.csv", table), "--form", form)["fits"].AsArray();
        Assert.Equal(2, fits.Count);
        Assert.All(fits, fit => Expect.Relative(coefficient, (double)fit["estimate"], 1e-6));
    }

    [Fact]
    public void A_fit_names_the_rows_that_it_leaves_out_and_reruns_without_its_file()
    {
        var table = scratch.Write("eggs.csv", Observed + "500,\n600,0.8\n");
        var saved = scratch.PathOf("fit.json");
        Assert.Contains("missing value: row 6", Terminal.Run("fertilization", table, "--level", "80%", "--out", saved).Errors, StringComparison.Ordinal);
        File.Delete(table);
        Assert.Contains("agree", Terminal.Text("rerun", saved), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("biomass,fertilization\n25,20\n100,50\n300,75\n", "row 2", "% in the heading")]
    [InlineData("biomass,fertilization (%)\n25,0.2\n100,0.5\n300,0.75\n", "no value is above 1")]
    [InlineData("biomass (log),fertilization\n2,0.2\n3,0.5\n4,0.75\n", "the values themselves")]
    [InlineData("biomass,fertilization\n25,0.2\n-1,0.5\n300,0.75\n", "row 3")]
    [InlineData("biomass,fertilization\n25,0.2\n100,0.5\n", "at least 3")]
    [InlineData("biomass,eggs\n25,0.2\n100,0.5\n300,0.75\n", "no column fertilization")]
    public void A_bad_table_is_refused(string table, params string[] parts) =>
        Terminal.Run("fertilization", scratch.Write("eggs.csv", table)).IsRefused(parts);

    [Theory]
    [InlineData("allee --replacement 5 --m 0.2 --b0 1000", "b_c")]
    [InlineData("allee bigeye-tuna --b0 5000 --form exponential", "gamma")]
    public void A_coefficient_gives_the_stock_of_the_share_that_it_implies(string words, string key)
    {
        var byShare = Json($"{words} --fertilization 0.95");
        var byCurve = Json($"{words} --coefficient {byShare[key]}");
        Expect.Relative((double)byShare["steepness"], (double)byCurve["steepness"], 1e-7);
    }

    [Fact]
    public void The_delta_method_matches_its_closed_form()
    {
        // h = x/(4 + x) with x proportional to 1/M, so h'' M² is 32x/(4 + x)³.
        var json = Json("delta --replacement 5 --m-cv 0.2");
        Expect.Relative((5.0 / 9) + (0.04 * 16 * 5 / 729), (double)json["mean"], 1e-7);
        Assert.Empty(json["warnings"].AsArray());
    }

    [Fact]
    public void Random_pairs_of_one_sex_occur_in_binomial_shares()
    {
        var json = Json(Mating.Replace("--group-size 4", "--group-size 2", StringComparison.Ordinal));
        var twoFemales = (double)json["groups_without_male"];
        var twoMales = (double)json["groups_without_female"];
        Assert.Equal(1, Math.Sqrt(twoFemales) + Math.Sqrt(twoMales), 0.03);
    }

    [Fact]
    public void Extinction_gives_the_paths_of_the_library()
    {
        var model = new BiomassModel(recruitment: Recruitment.Ricker).Allee();
        var expected = model.Extinction(years: 30, f: 0.25, start: 300, mCv: 0.4, mMemory: 2, fishMass: 3, draws: 200, seed: 5).Probability.Value.Value;
        Assert.InRange(expected, 0.01, 0.99);
        Assert.Equal(expected, (double)Json($"{Extinction} --start 300 --m-cv 0.4 --m-memory 2 --fish-mass 3 --seed 5")["probability"]["value"]);
    }

    [Theory]
    [InlineData(Mating, "--mating size-assorted")]
    [InlineData(Mating, "--form exponential")]
    [InlineData(Mating, "--seed 2")]
    [InlineData(Mating, "--set male.k=0.15")]
    [InlineData("delta striped-marlin --m-cv 0.2", "--correlation 0.5")]
    [InlineData("delta striped-marlin --m-cv 0.2", "--model production")]
    [InlineData("delta striped-marlin --m-cv 0.2", "--recruitment ricker")]
    [InlineData(Extinction, "--fertilization 0.8")]
    [InlineData(Extinction, "--doubling-biomass 50")]
    [InlineData(Extinction, "--coefficient 50 --b0 1000")]
    public void An_option_changes_the_numbers_and_the_result_reruns(string words, string option)
    {
        var changed = Json($"{words} {option}");
        Assert.Contains("agree", Terminal.Text("rerun", scratch.Write("saved.json", changed.ToJsonString())), StringComparison.Ordinal);
        Assert.NotEqual(Numbers(Json(words)), Numbers(changed));
    }

    [Theory]
    [InlineData("mating bigeye-tuna --coefficient 50", "needs --group-size")]
    [InlineData("mating bigeye-tuna --group-size 4", "needs --coefficient")]
    [InlineData("mating bigeye-tuna --group-size 0 --coefficient 50", "--group-size is 0")]
    [InlineData("mating bigeye-tuna --group-size 1 --coefficient 50 --mating size-assorted", "no effect")]
    [InlineData("delta striped-marlin", "needs --m-cv")]
    [InlineData("delta striped-marlin --m-cv 20", "--m-cv is 20")]
    [InlineData("delta --m-cv 0.2 --correlation 0.5", "one M")]
    [InlineData("delta --m-cv 0.2 --model age", "needs a STOCK")]
    [InlineData("delta striped-marlin --m-cv 0.2 --replacement 5", "no effect")]
    [InlineData("extinction --m-cv 0 --m-memory 3", "M does not vary")]
    [InlineData("extinction --m-cv 0 --fish-mass 0 --seed 3", "nothing is left to chance")]
    [InlineData("extinction --fish-mass=-1", "--fish-mass is -1")]
    [InlineData("extinction --doubling-biomass 50 --fertilization 0.9", "no effect")]
    [InlineData("allee bigeye-tuna --set uncertainty.cv=0.1", "does not use it")]
    [InlineData("extinction bigeye-tuna --set male.k=0.1", "does not use it")]
    [InlineData("delta striped-marlin --m-cv 0.2 --set uncertainty.mortality=0.1", "does not use it")]
    [InlineData(Mating + " --set min_age=2", "does not use it")]
    [InlineData("allee --coefficient 50", "needs --b0")]
    [InlineData("allee --coefficient 50 --b0 1000 --fertilization 0.9", "gives the curve")]
    public void Bad_options_are_refused(string words, string part) => Terminal.Run(words.Split(' ')).IsRefused(part);

    private static JsonNode Json(string words) => Terminal.Json(words.Split(' '));

    private static string Numbers(JsonNode json) =>
        string.Concat(json.AsObject().Where(member => member.Key is not ("run" or "provenance" or "warnings")).Select(member => member.Value?.ToJsonString()));
}
