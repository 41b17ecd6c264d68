namespace Steepness.Scripting.Tests;

/// <summary>Years, ages, missing values and the timing of spawning.</summary>
public sealed class AtAgeValueTests : AtAgeFixture
{
    private const string Timed = "age,m,weight,maturity,selectivity,pf,pm\n1,.5,.08,0,.05,.1,.5\n2,.35,.3,.1,.4,.1,.5\n3,.3,.7,.6,.85,.1,.5\n"
        + "4,.25,1.2,.95,1,.1,.5\n5,.25,1.7,1,1,.1,.5\n6,.25,2.4,1,1,.1,.5\n";

    private const string SlowGrower = """
        max_age = 12
        plus_group = true
        growth = { linf = 70, k = 0.07, t0 = -0.5 }
        weight = { a = 1e-5, b = 3 }
        maturity = { a50 = 7, spread = 1 }
        mortality = { m = 0.07 }
        selectivity = { a50 = 6, spread = 1 }
        recruitment = { steepness = 0.7 }
        """;

    [Theory]
    [InlineData("0")]
    [InlineData("-1")]
    [InlineData("-999")]
    [InlineData("999")]
    [InlineData("99.99")]
    [InlineData("NA")]
    public void A_missing_value_is_never_averaged_in(string gap)
    {
        var rows = $"2019 0.1 0.4 0.9 1.4\n2020 0.1 0.4 0.9 {gap}\n2021 0.1 0.4 0.9 1.6";
        foreach (var text in new[] { "year 1 2 3 4\n" + rows, Lowestoft(4, "2019 2021", 1, rows) })
        {
            var table = WithWeights(text);
            AreWeights([0.1, 0.4, 0.9, 1.5], table);
            Holds(Assert.Single(table.Warnings), "left out", "age 4 in 2020");
            Expect.Refusal(() => WithWeights(text, new AtAgeReading { Period = (2020, 2020) }), "--period", "--ages 1-3");
        }
    }

    [Fact]
    public void Nines_among_their_like_are_a_value() => AreWeights([100, 400, 999, 1500], WithWeights("year,1,2,3,4\n2020,100,400,999,1500\n"));

    [Fact]
    public void A_last_year_with_no_values_is_not_one_of_the_three()
    {
        var table = WithWeights(Lowestoft(4, "2018 2021", 1, "0.1 0.4 0.9 1.2\n0.1 0.4 0.9 1.5\n0.1 0.4 0.9 1.8\n0 0 0 0"));
        AreWeights([0.1, 0.4, 0.9, 1.5], table);
        Holds(Assert.Single(table.Warnings), "throughout 2021");
    }

    [Fact]
    public void Zero_maturity_is_missing_only_after_the_fish_have_matured()
    {
        var maturity = Write("mo.csv", "year,1,2,3,4\n2020,0.2,0,1,0\n2021,0,0.5,1,1\n");
        var table = AtAgeTables.Load(Write("a.csv", Plain), new AtAgeReading().With("maturity", maturity));
        Assert.Equal([0.1, 0.25, 1, 1], table.Females.Select(age => Math.Round(age.Spawning / age.Weight, 10)));
    }

    [Theory]
    [InlineData("4,0.3,1.5", "4,0.3,0.0", "row 5", "\"weight\"", "missing value", "--ages 1-3")]
    [InlineData("3,0.3,0.9", "3,0.3,0", "row 4", "missing value")]
    [InlineData("4,0.3,1.5", "4,0.3,9999", "row 5", "code for a missing value")]
    [InlineData("4,0.3,1.5,1,1", "4,0.3,1.5,1,-9", "\"selectivity\"", "code for a missing value")]
    public void A_plain_table_names_its_missing_value(string sound, string spoilt, params string[] parts) =>
        Refused([Write("a.csv", Plain.Replace(sound, spoilt, StringComparison.Ordinal))], parts);

    [Theory]
    [InlineData("4,0.3,1.5,1", "4,0.3,1.5,0", "\"maturity\" is 0 at age 4")]
    [InlineData("selectivity", "selectivity (%)", "Selectivity peaks at 1%")]
    [InlineData("2,0.3", "2,0", "\"m\" is 0 at age 2")]
    [InlineData("1,0.4,0.1", "1,0.4,0", "weigh 0 at age 1")]
    [InlineData("\n1,", "\n0,0.5,0.08,0.3,0.05\n1,", "spawn before they exist")]
    [InlineData("\n1,", "\n0,0.5,0,0,0\n1,", "")]
    public void A_value_that_looks_wrong_gets_a_warning(string sound, string spoilt, string warning)
    {
        var warnings = AtAgeTables.Load(Write("a.csv", Plain.Replace(sound, spoilt, StringComparison.Ordinal))).Warnings;
        Assert.Equal(warning.Length > 0 ? 1 : 0, warnings.Count);
        Holds(string.Concat(warnings), warning);
    }

    [Fact]
    public void Weights_in_grams_beside_kilograms_get_a_warning()
    {
        var reading = new AtAgeReading().With("catch_weight", Write("cw.csv", "year,1,2,3,4\n2020,110,420,950,1600\n"));
        Holds(Assert.Single(AtAgeTables.Load(Write("a.csv", Plain), reading).Warnings), "different units");
    }

    [Fact]
    public void Ages_that_disagree_are_refused_and_a_cut_says_what_it_does()
    {
        string[] words = [Write("rest.csv", Weightless), "--at-age", "weight=" + Write("sw.csv", "year,0,1,2,3,4,5,6\n2020,0.01,0.1,0.4,0.9,1.5,2.5,4\n")];
        Refused(words, "ages 1 to 4 for m", "ages 0 to 6 for weight", "--ages 1-4");
        Refused([.. words, "--ages", "1-5"], "only ages 1 to 4");

        var cut = Points([.. words, "--ages", "1-4"]);
        var whole = F(Points(Write("whole.csv", Plain + "5,0.3,2.5,1,1\n6,0.3,4,1,1\n")));
        Assert.Equal(PlainFmsy, F(cut), 5);
        Holds(Warnings(cut), "leaves out age 0", "ages 5 to 6", "Age 4 is the plus group", FormattableString.Invariant($"FMSY would be {whole:F3}, not 0.357"));
        Holds(Warnings(Points([.. words, "--ages", "1-4", "--no-plus-group"])), "every fish dies after age 4");
    }

    [Fact]
    public void Years_that_disagree_get_a_warning_with_the_period_that_all_have()
    {
        string[] words = [Folder(), "--at-age", "f=" + Write("fishing.csv", "year,1,2,3,4\n2019,0.1,0.6,1,1\n2020,0.1,0.6,1,1\n")];
        var result = Points(words);
        Holds(Line(result), "sw.dat (mean of 2019 to 2021)", "fishing.csv (mean of 2019 to 2020)");
        Holds(Warnings(result), "The years disagree", "--period 2019-2020");
        Assert.Empty(Warnings(Points([.. words, "--period", "2019-2020"])));
    }

    [Fact]
    public void F_at_age_is_not_rescaled_and_the_result_says_what_F_then_means()
    {
        string[] words = [Write("a.csv", Plain), "--at-age", "f=" + Write("half.csv", "year,1,2,3,4\n2020,0.05,0.3,0.5,0.5\n")];
        Assert.Equal(2 * PlainFmsy, F(Points(words)), 4);
        Holds(Warnings(Points(words)), "multiple of that fishing", "F of 0.3574", "--f-ages");
        Holds(Terminal.Text(["refpts", .. words, "--steepness", "0.7"]), "FMSY is 0.7149 times the F at age");
        Holds(Terminal.Text(["refpts", .. words, "--from", "myers", "--draws", "200"]), "FMSY (times the F at age)");
        Assert.Equal(PlainFmsy, F(Points([.. words, "--f-ages", "3-4"])), 5);
    }

    [Theory]
    [InlineData("pf,pm")]
    [InlineData("harvest.spwn,m.spwn")]
    [InlineData("Prop F,M prop")]
    public void The_shares_of_F_and_M_before_spawning_are_used(string headings)
    {
        var path = Write("a.csv", Timed.Replace("pf,pm", headings, StringComparison.Ordinal));
        var result = Points(path);
        Assert.Equal(0.2333, F(result), 4);
        Assert.Equal(0.2314, F(result, "spr40"), 4);
        Assert.Empty(Warnings(result));
        Holds(Terminal.Text("refpts", path).ReplaceLineEndings(" "), "after 10% of the year's F and 50% of its M");

        var table = AtAgeTables.Load(path);
        Assert.Equal(table.Females, AtAgeTables.From(table.ToFrame()).Females);
    }

    [Fact]
    public void The_shares_may_differ_by_age()
    {
        var path = Write("a.csv", "age,m,weight,maturity,selectivity,pf,pm\n1,0.2,1,1,0.5,0.9,0.1\n2,0.3,2,1,1,0.2,0.6\n");
        var points = AtAgeTables.Load(path, plusGroup: false).ReferencePoints();
        var fished = Math.Exp(-(0.9 * 0.2) - (0.1 * 0.2)) + (2 * Math.Exp(-0.4 - (0.2 * 0.4) - (0.6 * 0.3)));
        Expect.Relative(fished, points.At(0.4).Spr * points.Spr0, 1e-12);
    }

    [Fact]
    public void A_spawn_fraction_beside_the_shares_takes_their_place_aloud()
    {
        var path = Write("a.csv", Timed);
        var result = Points(path, "--spawn-fraction", "0.25");
        Assert.Equal(F(Points(path, "--at-age", "pf=0.25", "--at-age", "pm=25%")), F(result), 12);
        Holds(Warnings(result), "\"pf\"", "\"pm\"", "--spawn-fraction puts 25%");
        Refused([path, "--spawn-fraction", "0.25", "--at-age", "pf=0.1"], "--at-age pf=0.1 would have no effect");
        Holds(Warnings(Points(path, "--column", "pm=none")), "There is no pm");
    }

    [Theory]
    [InlineData("--period 2010-2014", "no quantity is given by year")]
    [InlineData("--period 2014-2010", "must run upwards")]
    [InlineData("--ages 3-2", "must run upwards")]
    [InlineData("--at-age wieght=1", "Did you mean weight?")]
    [InlineData("--at-age m=0.2 --at-age M=0.3", "m twice")]
    [InlineData("--at-age maturity=2", "from 0 to 1")]
    [InlineData("--at-age sel=1 --at-age f=1", "--at-age f=1 would have no effect")]
    [InlineData("--at-age m=nowhere.dat", "no such file")]
    [InlineData("--sheet ages", "not an Excel file")]
    public void An_option_that_cannot_serve_a_table_is_refused(string options, string part) =>
        Refused([Write("a.csv", Plain), .. options.Split(' ')], part);

    [Theory]
    [InlineData("mangel-2013 --no-plus-group", "has no plus group")]
    [InlineData("kell-generic --ages 1-6", "is a stock")]
    [InlineData("kell-generic --at-age m=0.2", "is a stock")]
    [InlineData("kell-generic --set recruitment.shape=0.5", "only Shepherd")]
    [InlineData("kell-generic --set recruitment.steepness=0.5 --steepness 0.6", "--set recruitment.steepness")]
    [InlineData("kell-generic --set recruitment.r0=5 --r0 6", "--set recruitment.r0")]
    [InlineData("kell-generic --set spawning.year_fraction=0.5 --spawn-fraction 0.2", "--spawn-fraction takes its place")]
    [InlineData("kell-generic --set plus_group=true --no-plus-group", "--no-plus-group takes its place")]
    [InlineData("TABLE --recruitment ricker", "without --steepness")]
    [InlineData("TABLE --depletion 0.5", "without --steepness")]
    public void An_option_without_effect_is_refused(string words, string part) =>
        Terminal.Run(["refpts", .. words.Split(' ').Select(word => word == "TABLE" ? Write("a.csv", Plain) : word)]).IsRefused("no effect", part);

    [Fact]
    public void A_plus_group_that_stops_growth_gets_a_warning_whose_remedy_works()
    {
        var stock = Stocks.Parse(SlowGrower);
        Holds(Assert.Single(stock.ReferencePoints().Warnings), "FMSY would be 0.0500, not 0.0863", "--set max_age=90");
        var remedied = stock.With("max_age", 90).ReferencePoints();
        Assert.Equal(0.0500, remedied.Msy.Value.F, 4);
        Assert.Empty(remedied.Warnings);
        Holds(string.Concat(stock.Without("recruitment").ReferencePoints().Warnings), "F0.1 would be");
    }

    [Fact]
    public void The_warning_comes_exactly_where_older_ages_would_move_FMSY_by_a_twentieth()
    {
        foreach (var (k, m) in new[] { (0.07, 0.07), (0.05, 0.2), (0.3, 0.1), (0.2, 0.4), (0.1, 0.03) })
        {
            var stock = Stocks.Parse(SlowGrower).With(("growth.k", k), ("mortality.m", m));
            var settled = stock.With("max_age", 400).ReferencePoints().Msy.Value.F;
            foreach (var maxAge in new[] { 8, 10, 14, 18, 24, 32, 45, 60 })
            {
                var points = stock.With("max_age", maxAge).ReferencePoints();
                var isWarned = points.Warnings.Any(warning => warning.Contains("plus group", StringComparison.Ordinal));
                Assert.True(isWarned == Math.Abs((points.Msy.Value.F / settled) - 1) > 0.05, $"k {k}, M {m}, max_age {maxAge}");
            }
        }
    }
}
