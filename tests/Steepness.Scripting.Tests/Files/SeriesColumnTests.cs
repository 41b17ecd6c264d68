namespace Steepness.Scripting.Tests;

/// <summary>Which columns and rows of a table are fitted.</summary>
public sealed class SeriesColumnTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("rec_year", "{y}", "years")]
    [InlineData("Recruitment (year)", "{y}", "years")]
    [InlineData("RecYear", "{y}", "years")]
    [InlineData("year.rec", "{y}", "years")]
    [InlineData("Recruitment", "{y}", "years (2001 to 2014)")]
    [InlineData("Recruitment (CV)", "0.{x}", "uncertainty")]
    [InlineData("cv_rec", "0.{x}", "uncertainty")]
    [InlineData("Recruits [stdErr]", "{x}", "uncertainty")]
    [InlineData("Low_Recruitment", "{x}", "limit of an interval")]
    [InlineData("rec (lowerCI)", "{x}", "limit of an interval")]
    [InlineData("rec (97.5%)", "{x}", "limit of an interval")]
    [InlineData("logR", "7.{x}", "logarithms")]
    [InlineData("R (log10)", "3.{x}", "logarithms")]
    [InlineData("recruits.per.spawner", "1.{x}", "ratio")]
    [InlineData("Recruits (age)", "{h}", "ages")]
    [InlineData("R", "1", "only the value 1")]
    [InlineData("rec", "{i}", "row numbers (1 to 14)")]
    [InlineData("rec", "{h}", "a code (1 and 2)")]
    public void A_column_that_is_not_the_recruits_is_refused_with_the_option_that_gives_them(string heading, string cell, string holds)
    {
        var path = File($"year,SSB,{heading},Robs\n" + Hake.Lines($"{{y}},{{s}},{cell},{{r}}"));
        Terminal.Run("fit", path).IsRefused($"\"{heading}\" holds", holds, "--recruits Robs");
        Assert.Equal(Hake.Pairs, StockRecruitTables.Load(path, recruits: "Robs").Fit(lag: 1).Pairs);
    }

    [Theory]
    [InlineData("Recruitment (CV),Recruitment", "0.{x},{r}")]
    [InlineData("rec_year,Median_Rec", "{y},{r}")]
    [InlineData("R (low),R (age 1),R (high)", "{x},{r},9{x}")]
    [InlineData("recruits,rec_est", "{r},{x}")]
    [InlineData("stock,recruits", "7,{r}")]
    [InlineData("Recruitment age 1,High,Low", "{r},9{x},{x}")]
    [InlineData("Recruits (thousands per year)", "{r}")]
    [InlineData("recruits_age1", "{r}")]
    [InlineData("recruits,source,regime,river flow", "{r},report {h},regime {h},{h}")]
    public void The_amounts_are_found_beside_columns_that_only_look_like_them(string headings, string cells) =>
        Assert.Equal(Hake.Pairs, StockRecruitTables.Load(File($"year,SSB,{headings}\n" + Hake.Lines("{y},{s}," + cells))).Fit(lag: 1).Pairs);

    [Fact]
    public void Years_under_any_heading_serve_as_years_and_never_as_amounts()
    {
        var recruitYears = File("rec_year,SSB,Robs\n" + Hake.Paired("{y},{s},{r}"));
        Terminal.Run("fit", recruitYears).IsRefused("--recruits Robs");
        Terminal.Run("fit", recruitYears, "--recruits", "rec_year").IsRefused("holds years");
        AssertTrueSteepness(recruitYears, "--recruits", "Robs");

        var spawnerYears = File("spawner_year,eggs,recruits\n" + Hake.Paired("{y},{s},{r}"));
        Terminal.Run("fit", spawnerYears).IsRefused("--spawners eggs");
        AssertTrueSteepness(spawnerYears, "--column", "ssb=eggs");

        var backwards = string.Join('\n', Hake.Lines("{y},{s},{r}").Split('\n').Reverse());
        AssertTrueSteepness(File("Jahr,ssb,rec" + backwards), "--lag", "1");
    }

    [Fact]
    public void A_doubted_column_that_the_user_names_is_fitted_with_a_warning()
    {
        var path = File("year,Spawners (lower river),rec\n" + Hake.Lines("{y},{s},{r}"));
        Terminal.Run("fit", path).IsRefused("--spawners \"Spawners (lower river)\" takes that one");
        AssertTrueSteepness(path, "--lag", "1", "--spawners", "Spawners (lower river)");
        Assert.Contains("seems to hold", Terminal.Run("fit", path, "--spawners", "#2").Errors, StringComparison.Ordinal);
    }

    [Fact]
    public void A_code_for_the_stock_is_neither_fitted_nor_pooled()
    {
        var path = File("stock,year,sp_biom,rec\n" + Hake.Lines("{h},{y},{s},{r}"));
        Terminal.Run("fit", path, "--lag", "1").IsRefused("\"stock\" holds a code", "--spawners sp_biom");
        Terminal.Run("fit", path, "--spawners", "sp_biom").IsRefused("--where stock=1");
    }

    [Theory]
    [InlineData("stockid", "S{h}")]
    [InlineData("Area", "{h}")]
    [InlineData("modelRun", "{h}")]
    [InlineData("Scenario.name", "S{h}")]
    [InlineData("Bestand", "S{h}")]
    public void Stocks_whose_years_do_not_overlap_are_not_pooled_unless_the_user_says_so(string heading, string cell)
    {
        var path = File($"{heading},year,SSB,R\n" + Hake.Lines(cell + ",{y},{s},{r}"));
        var first = cell.Replace("{h}", "1", StringComparison.Ordinal);
        Terminal.Run("fit", path, "--lag", "1").IsRefused($"column \"{heading}\"", $"--where {heading}={first}", $"{heading}=*");
        Assert.Equal(Hake.Pairs[..6], StockRecruitTables.Load(path, new TableReading().Where(heading, first)).Fit(lag: 1).Pairs);
        AssertTrueSteepness(path, "--lag", "1", "--where", $"{heading}=*");
    }

    [Fact]
    public void One_stock_is_picked_from_several_and_the_result_says_how_the_table_was_read()
    {
        var path = File("stockid,Yr,ssb,R\n" + Hake.Lines("B,{y},{x},{s}") + Hake.Lines("A,{y},{s},{r}"));
        Terminal.Run("fit", path).IsRefused("\"stockid\"", "\"B\" and \"A\"", "--where stockid=B");
        string[] words = ["fit", path, "--lag", "1", "--where", "StockID=a"];
        AssertTrueSteepness(words[1..]);

        const string Line = "year = \"Yr\", ssb = \"ssb\", recruits = \"R\", in the rows where stockid is \"a\"";
        Assert.Equal(Line, (string)Terminal.Json(words)["provenance"]["settings"]["columns"]);
        Assert.Contains(Line, Terminal.Text(words).Replace('\n', ' '), StringComparison.Ordinal);
        Assert.Contains(Line, System.Net.WebUtility.HtmlDecode(Terminal.Text([.. words, "--format", "html"])), StringComparison.Ordinal);
        Assert.DoesNotContain("stockid", Terminal.Run(words).Errors, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("--where", "stokid=COD", "no column \"stokid\"", "Did you mean \"stockid\"?")]
    [InlineData("--where", "stockid=HAKESS", "matches no row", "Did you mean \"HAKENS\"?")]
    [InlineData("--where", "stockid!=HAKENS", "comparison", "COLUMN=VALUE")]
    [InlineData("--where", "year>=2005", "comparison", "COLUMN=VALUE")]
    [InlineData("--column", "value=Robs", "no column quantity", "--column quantity=HEADING")]
    [InlineData("--where", "stockid", "COLUMN=VALUE", "stockid=A")]
    [InlineData("--column", "recruits=Robz", "no column \"Robz\"", "Did you mean \"Robs\"?")]
    [InlineData("--column", "recruts=Robs", "no quantity", "Did you mean \"recruits\"?")]
    [InlineData("--column", "year=Jahr", "no column \"Jahr\"", "\"stockid\"")]
    [InlineData("--recruits", "ssb", "cannot be both", "\"ssb\"")]
    [InlineData("--encoding", "shift-jus", "no known encoding", "Did you mean shift-jis?")]
    public void A_choice_that_matches_nothing_is_refused_with_the_nearest(string option, string value, string cause, string advice) =>
        Terminal.Run("fit", File("stockid,year,ssb,rec,Robs\n" + Hake.Lines("HAKENS,{y},{s},{x},{r}")), option, value).IsRefused(cause, advice);

    [Theory]
    [InlineData("RecAge,Rec", "1,{r}", "\"RecAge\"")]
    [InlineData("recruitment_age,recruitment", "1,{r}", "\"recruitment_age\"")]
    [InlineData("R.age.1.", "{r}", "\"R.age.1.\"")]
    [InlineData("Recruits (1 year olds)", "{r}", "1 year olds")]
    public void A_stated_age_of_recruits_is_advice_and_never_a_guess(string headings, string cells, string source)
    {
        var series = StockRecruitTables.Load(File($"Year,SSB,{headings}\n" + Hake.Lines("{y},{s}," + cells)));
        Assert.Equal(14, series.Fit().Pairs.Count);
        Assert.Contains(series.Fit().Warnings, warning => warning.Contains(source, StringComparison.Ordinal) && warning.Contains("--lag 1", StringComparison.Ordinal));
        Assert.Contains(series.Fit(lag: 2).Warnings, warning => warning.Contains("--lag 1", StringComparison.Ordinal));
        Assert.DoesNotContain(series.Fit(lag: 1).Warnings, warning => warning.Contains("--lag", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("Yearclass")]
    [InlineData("brood_yr")]
    [InlineData("Cohort")]
    public void Year_classes_need_no_lag_and_one_that_is_given_gets_a_warning(string heading)
    {
        var path = File($"{heading},SSB (t),Recruits (age 1)\n" + Hake.Paired("{y},{s},{r}"));
        AssertTrueSteepness(path);
        Assert.DoesNotContain("lag", Terminal.Run("fit", path).Errors, StringComparison.Ordinal);
        Assert.Contains($"by year class (\"{heading}\")", Terminal.Run("fit", path, "--lag", "1").Errors, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("Era", "TIME", "1999,VIRG,12000,4000\n2000,INIT,12000,4000\n2014,FORE,3000,2729\n")]
    [InlineData("type", "estimate", "2014,Projection,3000,2729\n2015,Projection,3300,2820\n")]
    [InlineData("forecast", "FALSE", "2014,TRUE,3000,2729\n")]
    public void Forecasts_and_equilibria_are_not_data(string heading, string data, string others)
    {
        var path = File($"Yr,{heading},SpawnBio,Recruit_0\n" + Hake.Paired($"{{y}},{data},{{s}},{{r}}") + others);
        AssertTrueSteepness(path);
        Assert.Contains("Left out as forecasts", Terminal.Run("fit", path).Errors, StringComparison.Ordinal);
        Assert.Equal(13 + others.Count(letter => letter == '\n'), (int)Terminal.Json("fit", path, "--where", $"{heading}=*")["n"]);
    }

    [Theory]
    [InlineData("-999")]
    [InlineData("-99.9")]
    [InlineData("-9999")]
    [InlineData("-1")]
    [InlineData("999999")]
    public void A_code_for_a_missing_value_is_left_out_and_listed(string code)
    {
        var fit = StockRecruitTables.Load(File("year,ssb,rec\n" + Hake.Lines("{y},{s},{r}").Replace("2870", code, StringComparison.Ordinal))).Fit(lag: 1);
        Assert.Equal(Hake.Pairs[..12], fit.Pairs);
        Assert.Equal(new LeftOutYear(2013, $"recruits are {code}, a code for a missing value"), fit.LeftOut[0]);
    }

    [Fact]
    public void Nines_that_could_be_real_are_kept_with_a_warning_and_other_negatives_are_refused()
    {
        string With(string value) => File("year,ssb,rec\n" + Hake.Lines("{y},{s},{r}").Replace("2870", value, StringComparison.Ordinal));
        var fit = StockRecruitTables.Load(With("9999")).Fit();
        Assert.Equal(9999, fit.Pairs[^1].Recruits);
        Assert.Contains(fit.Warnings, warning => warning.Contains("9999 was read as an amount", StringComparison.Ordinal));
        Terminal.Run("fit", With("-2870")).IsRefused("row 15", "cannot be negative");
    }

    [Fact]
    public void Rows_that_are_left_out_for_a_blank_label_get_a_warning()
    {
        var path = File("stock,year,ssb,rec\n" + Hake.Lines("A,{y},{s},{r}").Replace("A,201", ",201", StringComparison.Ordinal));
        Assert.Contains("is blank, such as row 11", Terminal.Run("fit", path, "--where", "stock=A").Errors, StringComparison.Ordinal);
    }

    [Fact]
    public void A_second_header_with_its_columns_in_another_order_is_not_filtered_away()
    {
        var first = "stock,year,ssb,rec\n" + Hake.Lines("A,{y},{x},{r}");
        Terminal.Run("fit", File(first + "stock,year,rec,ssb\n" + Hake.Lines("B,{y},{r},{s}")), "--where", "stock=B").IsRefused("row 16", "second header");
        AssertTrueSteepness(File(first + "stock,year,ssb,rec\n" + Hake.Lines("B,{y},{s},{r}")), "--where", "stock=B", "--lag", "1");
    }

    [Fact]
    public void A_period_is_of_spawning_and_takes_its_recruits_from_beyond_it()
    {
        var path = File("year,ssb,rec\n" + Hake.Lines("{y},{s},{r}"));
        var period = StockRecruitTables.Load(path).During(2003, 2010);
        Assert.Equal(Hake.Pairs[2..10], period.Fit(lag: 1).Pairs);
        Assert.Empty(period.Fit(lag: 1).LeftOut);
        Assert.Equal(8, (int)Terminal.Json("fit", path, "--lag", "1", "--period", "2003-2010")["n"]);

        var held = CommandRun.Execute(CommandLine.Parse(new FitCommand(), ["held", "--lag", "1"]), new Sources(_ => period));
        Assert.Equal(Hake.Pairs[2..10], ((FitResult)held.Report.Result).Pairs);

        Assert.Contains("it has only 2001 to 2010", Terminal.Run("fit", path, "--period", "1990-2010").Errors, StringComparison.Ordinal);
        Terminal.Run("fit", path, "--period", "1950-1960").IsRefused("2001 to 2014");
        Terminal.Run("fit", path, "--period", "2010-2003").IsRefused("earlier year");
        Terminal.Run("fit", File("ssb,rec\n" + Hake.Lines("{s},{r}")), "--period", "2003-2010").IsRefused("no years");
    }

    [Fact]
    public void A_result_of_the_first_release_reruns_as_it_was_read()
    {
        var saved = Terminal.Json("fit", File("Jahr,ssb,rec,Lage\n" + Hake.Lines("{y},{s},{r},L{h}")), "--column", "year=none", "--where", "Lage=*");
        saved["run"]["arguments"] = new System.Text.Json.Nodes.JsonArray((string)saved["run"]["arguments"][0]);
        saved["run"].AsObject().Remove("table_reader");
        Assert.Equal(0, Terminal.Run("rerun", scratch.Write("saved.json", saved.ToJsonString())).ExitCode);
    }

    [Fact]
    public void A_path_in_a_variable_is_an_input_that_is_never_overwritten()
    {
        var path = File("year,ssb,rec\n" + Hake.Lines("{y},{s},{r}"));
        Expect.Refusal(() => CommandRun.Execute(CommandLine.Parse(new FitCommand(), ["held", "--out", path]), new Sources(_ => path)), "input");
        var stock = scratch.Write("stock.toml", Stocks.Load("striped-marlin").ToToml());
        Expect.Refusal(() => CommandRun.Execute(CommandLine.Parse(new PointCommand(), ["held", "--out", stock]), new Sources(_ => stock)), "input");
    }

    private static void AssertTrueSteepness(params string[] words) =>
        Assert.Equal(Hake.Steepness, (double)Terminal.Json(["fit", .. words, "--spr0", "3", "--recruitment", "beverton-holt"])["steepness"], 3);

    private string File(string text) => scratch.Write("series.csv", text);
}
