namespace Steepness.Scripting.Tests;

/// <summary>What follows a column's name can change what the column means, and must not be passed over.</summary>
public sealed class HeadingMeaningTests : IDisposable
{
    private const string Usual = "age,m,weight,maturity,selectivity";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("male_catch_weight", "catch weight (male)")]
    [InlineData("male_weight", "Weight (males, kg)")]
    [InlineData("male_m", "M [Male]")]
    [InlineData("male_discard_selectivity", "discard selectivity (male)")]
    [InlineData("catch_weight", "catch weight (female)")]
    public void A_sex_in_brackets_names_that_sex(string plain, string bracketed)
    {
        string Points(string heading) => Terminal.Json("refpts", Ages($"{Usual},{heading}"), "--steepness", "0.7")["points"].ToJsonString();
        Assert.Equal(Points(plain), Points(bracketed));
        Assert.NotEqual(Points("remarks"), Points(bracketed));
    }

    [Theory]
    [InlineData("m", "M (per month)")]
    [InlineData("m", "M (%)")]
    [InlineData("age", "age (months)")]
    [InlineData("maturity", "fecundity (eggs per gram)")]
    [InlineData("maturity", "fecundity (eggs/kg)")]
    [InlineData("selectivity", "selectivity (logit)")]
    public void A_unit_that_changes_the_meaning_is_refused(string plain, string heading) => Terminal.Run("refpts", Ages(Renamed(plain, heading))).IsRefused(heading, "it must be");

    [Theory]
    [InlineData("m", "M (1/yr)", "")]
    [InlineData("maturity", "fecundity (million eggs)", "")]
    [InlineData("m", "M (Lorenzen)", "was read as a rate per year")]
    [InlineData("maturity", "maturity (%)", "At most 1% are mature")]
    public void Any_other_remark_is_understood_or_gets_a_warning(string plain, string heading, string warning)
    {
        var warnings = AtAgeTables.Load(Ages(Renamed(plain, heading))).Warnings.Where(text => !text.Contains("not used", StringComparison.Ordinal));
        Assert.Equal(warning.Length > 0 ? [true] : [], warnings.Select(text => text.Contains(warning, StringComparison.Ordinal)));
    }

    [Fact]
    public void Selectivity_that_looks_like_percent_gets_a_warning() => Assert.Contains(
        "Selectivity peaks at 100", Assert.Single(AtAgeTables.Load(scratch.Write("ages.csv", $"{Usual}\n1,0.2,1,0.5,20\n2,0.2,2,1,100\n")).Warnings), StringComparison.Ordinal);

    [Fact]
    public void A_series_heading_that_states_an_age_or_a_ratio_is_heeded()
    {
        string Series(string heading) => scratch.Write("series.csv", $"year,ssb,{heading}\n" + string.Concat(Enumerable.Range(1, 12).Select(i => $"{2000 + i},{10 * i},{40 + i + (i % 3)}\n")));
        Assert.Contains("give a lag of 2", Terminal.Run("fit", Series("Recruitment (age 2)")).Errors, StringComparison.Ordinal);
        Assert.DoesNotContain("give a lag", Terminal.Run("fit", Series("Recruitment (age 2)"), "--lag", "2").Errors, StringComparison.Ordinal);
        Terminal.Run("fit", Series("recruits (per spawner)")).IsRefused("recruits per spawner");
    }

    private static string Renamed(string plain, string heading) => string.Join(',', Usual.Split(',').Select(name => name == plain ? heading : name)) + ",remarks";

    private string Ages(string header)
    {
        var quoted = string.Join(',', header.Split(',', 6).Select(name => $"\"{name}\""));
        return scratch.Write("ages.csv", $"{quoted}\n1,0.3,0.1,0,0.1,0.05\n2,0.2,0.4,0.3,0.5,0.2\n3,0.2,0.9,0.8,1,0.4\n4,0.2,1.5,1,1,0.7\n");
    }
}
