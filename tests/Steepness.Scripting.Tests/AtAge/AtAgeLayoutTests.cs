using ClosedXML.Excel;
using Deedle;

namespace Steepness.Scripting.Tests;

public sealed class AtAgeLayoutTests : AtAgeFixture
{
    private const string Rows = "\nM,0.4,0.3,0.3,0.3\nmaturity,0,0.5,1,1\nweight,0.1,0.4,0.9,1.5\nselectivity,0.1,0.6,1,1\n";
    private const string Values = "\n1,0.4,0.1,0,0.1\n2,0.3,0.4,0.5,0.6\n3,0.3,0.9,1,1\n4,0.3,1.5,1,1\n";

    [Theory]
    [InlineData("\"\",\"age1\",\"age2\",\"age3\",\"age4\"")]
    [InlineData(",X1,X2,X3,X4.")]
    [InlineData("quantity,A1,A2,A3,A4")]
    [InlineData("Age,1,2,3,4+")]
    [InlineData("Weight at age and so on\nItem,Age 1,Age 2,Age 3,Age 4+")]
    [InlineData("label,age_1,age_2,age_3,+gp")]
    [InlineData("1,2,3,4")]
    [InlineData("年齢,1歳,2歳,3歳,4歳以上")]
    public void Ages_may_run_across(string header)
    {
        var result = Points(Write("a.csv", header + Rows));
        Assert.Equal(PlainFmsy, F(result), 5);
        Assert.Equal(1, AtAgeTables.Load(Scratch.PathOf("a.csv")).FirstAge);
        Holds(Line(result), "age = columns", "m = \"M\"", "catch_weight = weight");
    }

    [Theory]
    [InlineData("age,M,waa,maa,Fcurrent")]
    [InlineData("Age,M,SWt,Mat,Sel")]
    [InlineData("age,m,stock.wt,mat,harvest")]
    [InlineData("age,natMor,stockMeanWeight,propMat,F")]
    [InlineData("age,M.age,WAA.ssb,mat.age,sel.age")]
    [InlineData("age,M at age,Weight at age,Mat at age,F at age")]
    [InlineData("Age,natmor,west,matprop,Exploitation pattern")]
    public void The_usual_headings_are_known(string header)
    {
        var result = Points(Write("a.csv", header + Values));
        Assert.Equal(PlainFmsy, F(result), 5);
        Assert.Empty(Warnings(result));
    }

    [Theory]
    [InlineData("Year,1,2,3,4+\n2018,9,9,9,9\n2019,0.1,0.3,0.9,1.4\n2020,0.1,0.4,0.9,1.5\n2021,0.1,0.5,0.9,1.6\n")]
    [InlineData("Age,1,2,3,4\n2021,0.1,0.5,0.9,1.6\n2020,0.1,0.4,0.9,1.5\n2019,0.1,0.3,0.9,1.4\n2018,9,9,9,9\nMean,2,2,3,3\n")]
    [InlineData("Weight (kg);1;2;3;4\n2019/20;0,1;0,3;0,9;1,4\n2020/21;0,1;0,5;0,9;1,6\n")]
    [InlineData("Table 3.9 Weight at age\nfrom 1990 to 2021\n1 2 3 4\n2020 0.1 0.3 0.9 1.4\n2021 0.1 0.5 0.9 1.6\n")]
    [InlineData("\"\",\"Year\",\"X1\",\"X2\",\"X3\",\"X4\"\n\"1\",2020,0.1,0.3,0.9,1.4\n\"2\",2021,0.1,0.5,0.9,1.6\n")]
    [InlineData("year,wt1,wt2,wt3,wt4,m1,m2\n2020,0.1,0.3,0.9,1.4,1,1\n2021,0.1,0.5,0.9,1.6,1,1\n")]
    [InlineData("\"\",\"2018\",\"2019\",\"2020\",\"2021\"\n\"1\",9,0.1,0.1,0.1\n\"2\",9,0.3,0.4,0.5\n\"3\",9,0.9,0.9,0.9\n\"4\",9,1.4,1.5,1.6\n")]
    [InlineData("Year,2020,2021\n1,0.1,0.1\n2,0.3,0.5\n3,0.9,0.9\n+gp,1.4,1.6\n")]
    [InlineData("age\tX2020\tX2021\nAge 1\t0.1\t0.1\nAge 2\t0.3\t0.5\nAge 3\t0.9\t0.9\nAge 4+\t1.4\t1.6\n")]
    [InlineData("Weights\nYear,1,2,3,4\n2020,0.1,0.3,0.9,1.4\nTable 3, continued\nYear,1,2,3,4\n2021,0.1,0.5,0.9,1.6\n")]
    [InlineData("\"\",\"x\"\n\"1\",0.1\n\"2\",0.4\n\"3\",0.9\n\"4\",1.5\n")]
    [InlineData("Weights\nAge,2018,2019\n1,9,0.1\n2,9,0.3\n3,9,0.9\n4,9,1.4\nAge,2020,2021\n1,0.1,0.1\n2,0.4,0.5\n3,0.9,0.9\n4,1.5,1.6\n")]
    [InlineData("Year,1.0e+00,2.0e+00,3.0e+00,4.0e+00\n2.02e+03,1e-1,4e-1,9e-1,1.5e0\n")]
    [InlineData("age,2021\n1,0.1\n2,0.4\n3,0.9\n4,1.5\n")]
    [InlineData("age,Gewicht\n1,0.1\n2,0.4\n3,0.9\n4,1.5\n")]
    [InlineData("1,2,3,4\n0.1,0.4,0.9,1.5\n")]
    [InlineData("age,year,unit,season,area,iter,data\n1,2021,unique,all,unique,1,0.1\n2,2021,unique,all,unique,1,0.4\n"
        + "3,2021,unique,all,unique,1,0.9\n4,2021,unique,all,unique,1,1.5\n")]
    [InlineData(Plain)]
    public void One_quantity_comes_in_any_layout(string text) => AreWeights([0.1, 0.4, 0.9, 1.5], WithWeights(text));

    [Fact]
    public void Every_name_means_its_own_quantity() => Assert.All(
        AtAgeQuantity.All.Where(quantity => !quantity.Name.StartsWith("male_", StringComparison.Ordinal)),
        quantity => Assert.All(
            quantity.Column.Synonyms.Where(name => !name.Contains("female", StringComparison.Ordinal)).Prepend(quantity.Name),
            name => Assert.Same(quantity, AtAgeQuantity.Headed(new Heading(name)))));

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Matrices_under_one_another_are_known_by_their_titles(bool yearsAcross)
    {
        string Matrix(string title, string values, int last = 2021)
        {
            var cells = values.Split(',');
            return yearsAcross
                ? $"# {title}\n,{last - 1},{last}\n{string.Concat(cells.Select((cell, row) => $"{row + 1},{cell},{cell}\n"))}\n"
                : $"Table 3.1. {title}\nYear,1,2,3,4\n{last - 1},{values}\n{last},{values}\n\n";
        }

        var text = "# VPA results\n\n" + Matrix("catch at age", "170,57,6,1") + Matrix("maturity at age", "0,0.5,1,1")
            + Matrix("weight at age for biomass calculation", "0.1,0.4,0.9,1.5") + Matrix("M at age", "0.4,0.3,0.3,0.3")
            + Matrix("fishing mortality at age", "0.1,0.6,1,1") + "# Current F\n0.5\n1\n\n" + Matrix("numbers at age", "400,120,19,4");
        var path = Write("vpa.csv", text);
        var result = Points(path);
        Assert.Equal(PlainFmsy, F(result), 5);
        Holds(Line(result), "m = \"M at age\" (mean of 2020 to 2021)");
        Holds(Warnings(result), "\"catch at age\" and \"numbers at age\"", "part of no matrix");
        AreWeights([170, 57, 6, 1], AtAgeTables.Load(path, new TableReading().Column("weight", "catch at age")));
    }

    [Fact]
    public void A_long_table_of_slots_gives_every_quantity()
    {
        var result = Points(Write("stock.csv", Slots("unique")));
        Assert.Equal(PlainFmsy, F(result), 5);
        Holds(Line(result), "weight = \"stock.wt\" (mean of 2019 to 2021)", "selectivity = \"harvest\"", "pf = \"harvest.spwn\"");
        Holds(Warnings(result), "Rows not used: \"catch\" and \"stock.n\"", "\"landings.wt\" in", "is not used");
    }

    [Fact]
    public void A_table_of_two_sexes_is_refused_until_one_is_chosen()
    {
        var path = Write("stock.csv", Slots("F") + Slots("M").Split('\n', 2)[1].Replace(",0.3\n", ",0.6\n", StringComparison.Ordinal));
        Refused([path], "\"unit\"", "--where unit=F");
        var females = Points(path, "--where", "unit=F");
        Assert.Equal(PlainFmsy, F(females), 5);
        Holds(Line(females), "where unit is \"F\"");
        Refused([path, "--where", "unit=F", "--period", "2020-2022"], "--period is 2020-2022", "2018 to 2021");
    }

    [Fact]
    public void Stocks_with_different_years_are_not_pooled() => Expect.Refusal(
        () => WithWeights("stock,year,1,2,3,4\ncod,2018,1,2,3,4\ncod,2019,1,2,3,4\nhake,2020,1,4,9,15\nhake,2021,1,4,9,15\n"),
        "\"stock\"",
        "--where stock=cod");

    [Fact]
    public void Columns_that_only_describe_the_ages_are_named_and_change_nothing()
    {
        var rows = Plain.Trim().Split('\n').Select((row, i) => i == 0 ? row + ",year,LF" : $"{row},{2000 + i},{20 * i}");
        var result = Points(Write("a.csv", string.Join('\n', rows)));
        Assert.Equal(PlainFmsy, F(result), 5);
        Holds(Warnings(result), "Columns not used: \"year\" and \"LF\"");
    }

    [Fact]
    public void A_table_may_have_a_year_column()
    {
        var rows = Values.Trim().Split('\n');
        var years = rows.Select(row => "2020," + row).Concat(rows.Select(row => "2021," + row.Replace("1.5", "2.5", StringComparison.Ordinal)));
        var path = Write("a.csv", "year,age,m,weight,maturity,selectivity\n" + string.Join('\n', years));
        AreWeights([0.1, 0.4, 0.9, 2], AtAgeTables.Load(path));
        var first = Points(path, "--period", "2020");
        Assert.Equal(PlainFmsy, F(first), 5);
        Holds(Line(first), "year = \"year\"", "m = \"m\" (2020)");
    }

    [Fact]
    public void Column_names_a_rows_label_too()
    {
        var path = Write("a.csv", "age,1,2,3,4" + Rows.Replace("weight", "Gewicht", StringComparison.Ordinal));
        Refused([path], "no column weight", "\"Gewicht\"", "--column weight=", "--at-age weight=FILE");
        Assert.Equal(PlainFmsy, F(Points(path, "--column", "weight=Gewicht")), 5);
    }

    [Theory]
    [InlineData("Age,1,2,3,4\n1,0.1,0.4,0.9,1.5\n2,0.1,0.4,0.9,1.5\n", "If they are years", "--column year=Age", "If they are ages")]
    [InlineData("cohort,1,2,3,4\n2010,0.1,0.4,0.9,1.5\n2011,0.1,0.4,0.9,1.5\n", "neither calendar years")]
    [InlineData("year,a1,a2,a4\n2020,0.1,0.4,1.5\n", "no column for age 3")]
    [InlineData("year,a1,a2,a3,a4,a4\n2020,0.1,0.4,0.9,1.5,2\n", "column 5", "column 6")]
    [InlineData("year,1,2,3+,4\n2020,0.1,0.4,0.9,1.5\n", "only the oldest")]
    [InlineData("year,1,2,3,4\n2020,0.1,0.4,0.9,1.5\n2020,0.1,0.4,0.9,1.6\n", "row 3", "row 2 has that year and age too")]
    [InlineData("year,1,2,3,4\n1963-80,0.1,0.4,0.9,1.5\n", "row 2", "must be a year")]
    [InlineData("year,1,2,3,4\n2020,0.1,0.4,heavy,1.5\n", "row 2", "column \"3\"", "must be a number")]
    [InlineData("age,one,other\n1,1,2\n2,3,4\n", "\"one\" and \"other\"", "--column weight=HEADING")]
    [InlineData("age,weight (log)\n1,1\n2,2\n3,3\n4,4\n", "must be the mass of one fish")]
    public void A_doubtful_layout_is_refused(string text, params string[] parts) => Expect.Refusal(() => WithWeights(text), ["weights.txt", .. parts]);

    [Fact]
    public void A_lone_matrix_is_sent_to_the_option() =>
        Refused([Write("waa.csv", "year,1,2,3\n2020,1,2,3\n")], "one quantity", "--at-age", "weight=");

    [Fact]
    public void Worksheets_and_frames_give_quantities()
    {
        using var book = new XLWorkbook();
        book.AddWorksheet("old").Cell(1, 1).InsertData(new object[][] { ["Year", 1, 2, 3, 4], [2020, 9, 9, 9, 9] });
        book.AddWorksheet("west").Cell(1, 1).InsertData(new object[][] { ["Year", 1, 2, 3, 4], [2020, 0.1, 0.4, 0.9, 1.5] });
        book.SaveAs(Scratch.PathOf("book.xlsx"));
        var rest = Write("rest.csv", Weightless);
        var weights = "weight=" + Scratch.PathOf("book.xlsx");
        Assert.Equal(PlainFmsy, F(Points(rest, "--at-age", weights + "#west")), 5);
        Assert.Equal(PlainFmsy, F(Points(rest, "--at-age", weights, "--sheet", "west")), 5);
        Refused([rest, "--at-age", weights], "--sheet");

        var frame = Frame.FromValues(Enumerable.Range(1, 4).Select(age => Tuple.Create(2020, age, age / 2.0)));
        AreWeights([0.5, 1, 1.5, 2], AtAgeTables.Load(rest, new AtAgeReading().With("weight", frame)));
    }

    /// <summary>As FLR writes a stock's data frame, with a first year that must not be averaged.</summary>
    private static string Slots(string unit)
    {
        (string Slot, string Values)[] slots =
        [
            ("stock.n", "900 500 200 90"), ("stock.wt", "0.1 0.4 0.9 1.5"), ("catch.wt", "0.1 0.4 0.9 1.5"), ("landings.wt", "1 2 3 4"),
            ("m", "0.4 0.3 0.3 0.3"), ("mat", "0 0.5 1 1"), ("harvest", "0.1 0.6 1 1"), ("harvest.spwn", "0 0 0 0"), ("m.spwn", "0 0 0 0"),
        ];
        var text = "slot,age,year,unit,season,area,iter,data\n";
        for (var year = 2018; year <= 2021; year++)
        {
            text += $"catch,all,{year},{unit},all,unique,1,2010\n";
            foreach (var (slot, values) in slots)
            {
                foreach (var (index, value) in values.Split(' ').Index())
                {
                    text += $"{slot},{index + 1},{year},{unit},all,unique,1,{(year == 2018 ? "0.7" : value)}\n";
                }
            }
        }

        return text;
    }
}
