namespace Steepness.Scripting.Tests;

/// <summary>Tables with the habits of working groups' reports and of their tools.</summary>
public sealed class ReportedTableTests : IDisposable
{
    private const string Seasonal = "Year,Step,1,2,3+\n2020,1,0.2,0.1,0.1\n2020,2,0.3,0.2,0.2\n2021,1,0.2,0.1,0.1\n2021,2,0.3,0.2,0.2\n";
    private const string Biology = "age,m,weight,maturity,selectivity\n1,0.5,0.1,0,0.2\n2,0.3,0.5,0.5,1\n3,0.3,1,1,1\n";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("Year", "arith. mean")]
    [InlineData("Year", "Mean01-2014")]
    [InlineData("Year", "GM 01-14")]
    [InlineData("", "geo. mean")]
    [InlineData("Jahr", "Geomean (2001-2014)")]
    public void A_mean_under_a_series_is_not_fitted(string years, string label) =>
        Assert.Equal(Hake.Pairs, Pairs($"{years},SSB,Rec\n{Hake.Lines("{y},{s},{r}")}{label},4000,2700\n"));

    [Fact]
    public void An_odd_label_among_years_is_refused_whatever_their_heading() =>
        Fit($",SSB,Rec\n{Hake.Lines("{y},{s},{r}")}2015 (assumed),4000,2700\n").IsRefused("row 16", "2015 (assumed)");

    [Theory]
    [InlineData("Year")]
    [InlineData("")]
    public void A_year_with_a_star_is_read_and_named(string heading)
    {
        var text = $"{heading},SSB,Rec\n{Hake.Lines("{y},{s},{r}")}".Replace("2014", "2014*", StringComparison.Ordinal);
        Assert.Equal(Hake.Pairs, Pairs(text));
        Assert.Contains("\"2014*\"", Fit(text).Errors, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("    ##")]
    [InlineData("#>")]
    public void What_R_Markdown_prints_is_a_table(string mark) =>
        Assert.Equal(Hake.Pairs, Pairs($"{mark}      R(age 1) Low SSB Low\n" + Hake.Lines(mark + " {y} {r} {x} {s} {x}")));

    [Fact]
    public void The_recruits_of_a_VPA_are_its_youngest_numbers_at_age()
    {
        var years = Hake.Across(",{y}");
        var text = $"# catch at age\n{years}1{Hake.Across(",{x}")}2{Hake.Across(",{x}")}\n# Current F\n0.5\n0.7\n\n" +
            $"# numbers at age\n{years}1{Hake.Across(",{r}")}2{Hake.Across(",{x}")}\n" +
            $"# total and spawning biomass\n{years}Spawning biomass{Hake.Across(",{s}")}";
        Assert.Equal(Hake.Pairs, Pairs(text));
        Assert.Contains("--lag 1", Fit(text).Errors, StringComparison.Ordinal);
    }

    [Fact]
    public void A_years_run_is_not_silently_the_offspring_of_its_own_escapement()
    {
        var rows = Hake.Years.Select((year, i) => $"{year},{Hake.Spawners[i]},{Hake.Recruits[i]},{Hake.Spawners[i] + Hake.Recruits[i]}\n");
        var runs = "year,escapement,harvest,return\n" + string.Concat(rows);
        Assert.Contains("each year's run", Fit(runs, "--period", "2002-2012").Errors, StringComparison.Ordinal);
        Assert.DoesNotContain("each year's run", Fit(runs, "--lag", "2").Errors, StringComparison.Ordinal);

        var lines = Hake.Lines("{y},{s},{x},{r}");
        Assert.Contains("each year's run", Fit("return year,escapement,harvest,returns\n" + lines).Errors, StringComparison.Ordinal);
        Assert.Equal(Hake.Pairs, Pairs("year,escapement,harvest,return\n" + lines));
        Assert.DoesNotContain("each year's run", Fit("year,escapement,harvest,return\n" + lines).Errors, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("Comm,Rec")]
    [InlineData("commercial_mt,rec_mt")]
    public void Rec_beside_commercial_catch_is_not_taken_for_recruits(string sectors) =>
        Fit($"year,ssb,{sectors}\n{Hake.Lines("{y},{s},{x},{r}")}").IsRefused("recreational catch", "takes that one all the same");

    [Fact]
    public void A_lag_on_abridged_year_classes_gets_a_warning() =>
        Assert.Contains("by year class", Fit("yrclass,ssb,rec\n" + Hake.Paired("{y},{s},{r}"), "--lag", "1").Errors, StringComparison.Ordinal);

    [Fact]
    public void One_seasons_mortality_does_not_pass_for_a_years()
    {
        var seasonal = scratch.Write("seasons.csv", Seasonal);
        Points(Biology, "--at-age", $"m={seasonal}").IsRefused("--where Step=1", "add the seasons up");
        Assert.Contains("m is from one season", Points(Biology, "--at-age", $"m={seasonal}", "--where", "Step=1").Errors, StringComparison.Ordinal);

        var weights = Points(Biology, "--at-age", $"weight={seasonal}", "--where", "Step=1");
        Assert.Equal(0, weights.ExitCode);
        Assert.DoesNotContain("one season", weights.Errors, StringComparison.Ordinal);

        var halves = Biology.Replace(",m,", ",M 1st half,", StringComparison.Ordinal);
        Assert.Contains("m is from one season", Points(halves, "--column", "m=M 1st half").Errors, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("maturity", "Maturity")]
    [InlineData("weight", "sw.dat auto written")]
    public void The_type_code_that_SAM_gives_every_file_raises_no_doubt(string quantity, string title)
    {
        var path = scratch.Write("values.dat", $"{title}\n1 2\n2020 2020\n1 3\n1\n0.1 0.5 1\n");
        var run = Points(Biology, "--at-age", $"{quantity}={path}");
        Assert.Equal(0, run.ExitCode);
        Assert.DoesNotContain("type code", run.Errors, StringComparison.Ordinal);
    }

    [Fact]
    public void The_advice_on_a_fits_at_age_table_works()
    {
        var series = scratch.Write("series.csv", "year,ssb,rec\n" + Hake.Lines("{y},{s},{r}"));
        var plain = Terminal.Json("fit", series, "--stock", scratch.Write("plain.csv", Biology));
        var rows = Biology.Split('\n')[1..^1];
        var table = scratch.Write("two.csv", "stock,age,dying,weight,maturity,selectivity\n" +
            string.Concat(rows.Select(row => $"A,{row}\nB,{row.Replace("0.3", "0.9", StringComparison.Ordinal)}\n")));

        string[] fit = ["fit", series, "--stock", table];
        Terminal.Run(fit).IsRefused("--stock-where stock=A");
        Terminal.Run([.. fit, "--stock-where", "stock=A"]).IsRefused("--stock-column m=HEADING");
        string[] chosen = [.. fit, "--stock-where", "stock=A", "--stock-column", "m=dying"];
        Assert.Equal((double)plain["spr0"], (double)Terminal.Json(chosen)["spr0"]);
        Terminal.Run([.. chosen, "--stock-sheet", "west"]).IsRefused("two.csv: it is not");
        Terminal.Run("fit", series, "--stock", "kell-generic", "--stock-where", "stock=A").IsRefused("--stock-where would have no effect");

        var saved = scratch.Write("fit.json", Terminal.Text([.. chosen, "--format", "json"]));
        Assert.True(SavedResult.Read(InputFile.Read(saved, 1)).Rerun().Agrees);
    }

    [Theory]
    [InlineData("Wa", "--column a=Wa")]
    [InlineData("w_b", "--column weight.b=w_b")]
    [InlineData("m50", "--column maturity.l50=m50 or --column maturity.a50=m50")]
    public void A_life_history_column_is_offered_as_all_that_it_may_be(string heading, string advice) =>
        Assert.Contains(advice, Batch(heading).Errors, StringComparison.Ordinal);

    [Theory]
    [InlineData("lmax")]
    [InlineData("Wmax")]
    [InlineData("w_mat")]
    public void A_length_or_a_weight_is_not_offered_as_an_age(string heading) =>
        Assert.DoesNotContain("looks like", Batch(heading).Errors, StringComparison.Ordinal);

    private Terminal Batch(string heading) => Terminal.Run("batch", scratch.Write("stocks.csv", $"name,linf,{heading}\nA,80,3\n"));

    private Terminal Points(string table, params string[] options) =>
        Terminal.Run(["refpts", scratch.Write("biology.csv", table), "--steepness", "0.7", .. options]);

    private Terminal Fit(string text, params string[] options) =>
        Terminal.Run(["fit", scratch.Write("series.csv", text), "--recruitment", "ricker", .. options]);

    private List<StockRecruitPair> Pairs(string text) => StockRecruitTables.Load(scratch.Write("series.csv", text)).Pair(1).Pairs;
}
