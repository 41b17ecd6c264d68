namespace Steepness.Scripting.Tests;

public sealed class AtAgeTableTests : IDisposable
{
    private const string Header = "age,m,weight,maturity,selectivity\n";
    private const string Plain = Header + "1,0.4,0.5,0,0.2\n2,0.3,1.5,0.5,0.7\n3,0.2,3,1,1\n";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("Age;M;Stock weight (kg);Mat;Sel\n3+;0,2;3;1;1\n1;0,4;0,5;0;0,2\n2;0,3;1,5;0,5;0,7\n")]
    [InlineData("AGE,Natural mortality,female_wt,Maturity (%),Selectivity (%)\n1,0.4,0.5,0,20\n2,0.3,1.5,50,70%\n3,0.2,3,100,100\n")]
    [InlineData("age,m,weight,fecundity,selectivity\n1,0.4,0.5,0,0.2\n2,0.3,1.5,0.75,0.7\n3,0.2,3,3,1\n")]
    public void Other_spellings_and_orders_give_the_same_table(string text)
    {
        var table = Load(text);
        Assert.Equal(Load(Plain).Females, table.Females);
        Assert.Equal(1, table.FirstAge);
        Assert.Empty(table.Warnings);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(3)]
    public void The_first_age_changes_only_the_names_of_the_ages(int first)
    {
        var table = Load($"{Header}{first},0.4,0.5,0,0.2\n{first + 1},0.3,1.5,0.5,0.7\n{first + 2},0.2,3,1,1\n");
        Assert.Equal(
            Load(Plain).ReferencePoints(0.7, options: new() { FAges = (1, 2) }).Msy,
            table.ReferencePoints(0.7, options: new() { FAges = (first, first + 1) }).Msy);
    }

    [Fact]
    public void Male_columns_split_the_recruits_and_borrow_what_they_lack()
    {
        var table = Load("age,m,weight,maturity,selectivity,M_male\n1,0.4,0.5,0,0.2,0.4\n2,0.3,1.5,0.5,0.7,0.3\n3,0.2,3,1,1,0.2\n");
        var (one, two) = (Load(Plain).ReferencePoints(0.7).Msy.Value, table.ReferencePoints(0.7).Msy.Value);
        Expect.Relative(one.Yield.Value, two.Yield.Value, 1e-12);
        Expect.Relative(one.Ssb.Value / 2, two.Ssb.Value, 1e-12);
    }

    [Theory]
    [InlineData("kell-generic")]
    [InlineData("pacific-bluefin")]
    public void A_stocks_table_comes_back_through_a_frame(string name)
    {
        var stock = Stocks.Load(name).With("plus_group", true);
        Assert.Equal(stock.ReferencePoints(0.8, 10).Msy, AtAgeTables.From(stock.ToAtAgeTable().ToFrame()).ReferencePoints(0.8, 10).Msy);
    }

    [Fact]
    public void A_column_that_is_not_used_is_reported() => Assert.Contains(
        "\"catch_wieght\"", Assert.Single(Load("age,m,weight,maturity,selectivity,catch_wieght\n1,0.2,1,0,0.5,2\n2,0.2,2,1,1,3\n").ReferencePoints(0.5).Table.Warnings));

    [Fact]
    public void Without_weights_yield_is_in_numbers() =>
        Assert.Contains("numbers of fish", Assert.Single(Load("age,m,fecundity,selectivity\n1,0.2,0,0.5\n2,0.2,2,1\n").Warnings));

    [Theory]
    [InlineData(Header + "1,0.2,1,0,0.5\n2+,0.2,,1,1\n", "row 3", "\"weight\" is blank")]
    [InlineData(Header + "1,0.2,1,0,0.5\n2,0,2,1,1\n", "row 3", "\"m\"", "plus group")]
    [InlineData(Header + "1,0.2,1,0,0.5\n3,0.2,2,1,1\n", "row 3", "no row for age 2")]
    [InlineData(Header + "1,0.2,1,0,0.5\n1,0.2,2,1,1\n", "row 3", "row 2 has that age too")]
    [InlineData(Header + "1+,0.2,1,0,0.5\n2,0.2,2,1,1\n", "row 2", "only the oldest")]
    [InlineData(Header + "1,0.2,1,50,0.5\n2,0.2,2,100,1\n", "row 2", "\"maturity\"", "from 0 to 1")]
    [InlineData(Header + "1,0.2,1,0,-0.5\n2,0.2,2,1,1\n", "row 2", "\"selectivity\"")]
    [InlineData(Header + "1,0.2,1,0,0.5\n2,0.2,2,0,1\n", "No fish ever spawns")]
    [InlineData("age,m,weight,maturity\n1,0.2,1,1\n", "no column selectivity")]
    [InlineData("age,m,weight,ripe,selectivity\n1,0.2,1,1,1\n", "maturity or fecundity", "\"ripe\"")]
    [InlineData("age,m,weight,maturity,fecundity,selectivity\n1,0.2,1,1,5,1\n", "both maturity and fecundity")]
    [InlineData("age,m,weight (kg),catch weight (g),maturity,selectivity\n1,0.2,1,900,1,1\n", "one unit")]
    public void A_bad_table_is_refused_by_file_row_and_column(string text, params string[] parts) => Expect.Refusal(() => Load(text), ["ages.csv", .. parts]);

    [Fact]
    public void M_may_be_zero_at_a_last_age_that_is_no_plus_group() =>
        Expect.Relative(2 * Math.Exp(-0.2), Load(Header + "1,0.2,1,0,0.5\n2,0,2,1,1\n", plusGroup: false).ReferencePoints().Spr0, 1e-12);

    private AtAgeTable Load(string text, bool plusGroup = true) => AtAgeTables.Load(scratch.Write("ages.csv", text), plusGroup: plusGroup);
}
