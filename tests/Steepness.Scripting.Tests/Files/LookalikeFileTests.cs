namespace Steepness.Scripting.Tests;

/// <summary>Files that look like one thing and are another.</summary>
public sealed class LookalikeFileTests : IDisposable
{
    private const string Ages = "age,Fcurrent,maa,M\n1,0.1,0,0.4\n2,0.6,0.5,0.3\n3,1,1,0.3\n4,1,1,0.3\n";
    private const string Header = "Invented weights\n1 4\n2020 2022\n1 4\n1\n";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_Lowestoft_file_with_a_row_for_each_age_is_refused() =>
        WithWeights("1 1 1\n4 4 4\n9 9 9\n12 12 12\n").IsRefused("a row for each age");

    [Fact]
    public void Nines_above_every_other_value_get_a_warning()
    {
        Assert.Contains("99 was read as a value", WithWeights("1 4 9 12\n1 99 9 12\n1 4 9 12\n").Errors, StringComparison.Ordinal);
        Assert.DoesNotContain("read as a value", WithWeights("1 4 99 120\n1 4 99 120\n1 4 99 120\n").Errors, StringComparison.Ordinal);
    }

    [Fact]
    public void Shares_before_spawning_that_may_be_the_sex_ratio_get_a_warning()
    {
        var path = scratch.Write("ages.csv", "age,m,weight,maturity,selectivity,prop_f,prop_m\n1,0.3,1,0,0.2,0.5,0.5\n2,0.3,2,1,1,0.6,0.4\n");
        Assert.Contains("--column pf=none", Terminal.Run("refpts", path, "--steepness", "0.7").Errors, StringComparison.Ordinal);
    }

    [Fact]
    public void Pounds_are_a_unit_and_no_lower_bound()
    {
        var rows = string.Concat(Enumerable.Range(1, 8).Select(row => $"{2000 + row},{row * row * 10},{40 + row + (row % 3)}\n"));
        Assert.Equal(0, Terminal.Run("fit", scratch.Write("series.csv", "year,SSB (million lbs),recruits\n" + rows)).ExitCode);
    }

    [Fact]
    public void An_age_of_recruits_lags_no_collection_unless_it_is_chosen()
    {
        var rows = string.Concat(Enumerable.Range(0, 24).Select(row => $"S{row / 12},{2000 + (row % 12)},{10 + (row * 7 % 12 * 9)},{40 + (row % 5 * 6)},3,1\n"));
        var path = scratch.Write("stocks.csv", "stock,year,ssb,recruits,spr0,RecAge\n" + rows);
        double Median(params string[] words) => (double)Terminal.Json(["meta", path, .. words])["median"];

        Assert.Equal(Median("--lag", "0"), Median());
        Assert.Equal(Median("--lag", "1"), Median("--column", "lag=RecAge"));
        Assert.Contains("The recruits are of age 1", Terminal.Run("meta", path).Errors, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("from,to", "1990,2010")]
    [InlineData("Temp", "temperate")]
    public void An_ordinary_word_is_no_parameter(string heading, string value)
    {
        double Fmsy(string text) => (double)Terminal.Json("batch", scratch.Write("stocks.csv", text))["rows"][0]["fmsy"];
        Assert.Equal(Fmsy("name,linf\nA,100\n"), Fmsy($"name,linf,{heading}\nA,100,{value}\n"));
    }

    [Theory]
    [InlineData("to", "2.1-")]
    [InlineData("age at maturity", "3 to 4")]
    public void A_spoilt_number_under_a_rare_heading_never_gives_way_to_a_default(string heading, string value)
    {
        var row = Terminal.Json("batch", scratch.Write("stocks.csv", $"name,linf,{heading}\nA,100,{value}\n"))["rows"][0];
        Assert.Null(row["fmsy"]);
        Assert.Contains(value, (string)row["error"], StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("North Sea", 0)]
    [InlineData("North\u00A0Sea", 0)]
    [InlineData("North\u00A0Sea", 60_000)]
    public void A_no_break_space_does_not_make_another_stock(string typed, int otherRows)
    {
        string Row(int row) => $"North{(row < 6 ? '\u00A0' : ' ')}Sea,{2000 + row},{10 + (row * 9)},{40 + (row % 5 * 6)}\n";
        var others = Enumerable.Repeat("Baltic Sea,2000,1000,400\n", otherRows);
        var rows = Enumerable.Range(0, 12).Select(Row).Concat(others);
        var path = scratch.Write("series.csv", "stock,year,ssb,recruits\n" + string.Concat(rows));
        Assert.Contains("From 12 pairs", Terminal.Text("fit", path, "--where", $"stock={typed}"), StringComparison.Ordinal);
    }

    [Fact]
    public void A_stock_that_has_only_a_code_is_shown_with_its_species()
    {
        var path = scratch.Write("stocks.csv", "Species,StockCode,Loo\nGadus morhua,79,132\n");
        Assert.Contains("Gadus morhua (79)", Terminal.Text("batch", path), StringComparison.Ordinal);
    }

    private Terminal WithWeights(string rows) =>
        Terminal.Run("refpts", scratch.Write("ages.csv", Ages), "--at-age", $"weight={scratch.Write("sw.dat", Header + rows)}", "--steepness", "0.7");
}
