using System.Text;

namespace Steepness.Scripting.Tests;

public class SheetTests
{
    private static readonly ColumnName Age = new("age"), Weight = new("weight", "mass"), Mortality = new("m");

    private static Sheet Load(string text) => Sheet.Load(new InputFile("t.csv", Encoding.UTF8.GetBytes(text)), [Age, Weight, Mortality]);

    private static (int, double, double?)[] Values(Sheet sheet)
    {
        var (age, weight, m) = (sheet.Require(Age), sheet.Require(Weight), sheet.Require(Mortality));
        return [.. sheet.Rows.Select(row => (row[age].Age(200).Age, row[weight].Number(Bounds.Positive), row[m].OptionalNumber()))];
    }

    [Theory]
    [InlineData("age,weight,m\n1,0.5,0.2\n2,1234.5,\n")]
    [InlineData("\uFEFFAge;Mass (kg);M (1/yr)\r\n1;0,5;0,2\r\n2+;1.234,5;NA\r\n")]
    [InlineData("sep=;\nage;weight_kg;m\r1;0,5;20%\r2;1 234,5;-")]
    [InlineData("\"\",\"age\",\"weight..kg.\",\"M\"\n\"1\",1,0.5,0.2\n\"2\",2,1234.5,NA\n")]
    [InlineData("\"age\" \"weight\" \"m\"\n\"1\" 1 0.5 0.2\n\"2\" 2 1234.5 NA\n")]
    [InlineData("# age  weight (kg)\tm \n  1   5e-1  .2  \n  2   1234.5  NA\n")]
    [InlineData("Hake, weight at age\n\n,age,,weight,m,\n,1,,0.5,0.2,\n,,,,,\n,2,,\"1,234.5\",,\n")]
    [InlineData("age\tweight\tm\nyears\tkg\tper year\n1\t0.5\t0.2\n2\t1234.5\t\nTotal\t1235\t\nFrom the survey\n")]
    [InlineData("age,weight,m,gear\n1,0.5,0.2,5\" mesh\n2,1234.5,,\"two\nlines, and 6\"\" mesh\"\n")]
    [InlineData("| age | weight | m |\n|---|---|---|\n| 1 | 0.5 | 0.2 |\n| 2 | 1234.5 | |\n")]
    public void A_table_as_people_save_it_reads_as_a_clean_one(string text) => Assert.Equal([(1, 0.5, 0.2), (2, 1234.5, null)], Values(Load(text)));
}
