using System.Text;
using CsCheck;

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
    [InlineData("```csv\nage,weight,m\n,cohort mean,rate\n１,0.5,0.2\n2,1234.5,\n```\n")]
    [InlineData("age\t\tweight\tm\n1\t0.5\t\t0.2\n2\t1234.5\tNA\n")]
    [InlineData("age,weight,m\n,-,-\n1,0.5,0.2\n2,1234.5,-\n")]
    [InlineData("age; weight; m\nage;weight;m\n1;0.5;0.2\n# checked\n2;1234.5\n")]
    public void A_table_as_people_save_it_reads_as_a_clean_one(string text) => Assert.Equal([(1, 0.5, 0.2), (2, 1234.5, null)], Values(Load(text)));

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    [InlineData("latin1")]
    public void Encodings_give_the_same_text_and_only_a_guess_is_noted(string name)
    {
        var (encoding, place) = (Encoding.GetEncoding(name), new ColumnName("place"));
        foreach (var mark in new[] { [], encoding.GetPreamble() })
        {
            var sheet = Sheet.Load(new InputFile("t.csv", [.. mark, .. encoding.GetBytes("place,age\nFærøerne,10+\n")]), [place, Age]);
            Assert.Equal(("Færøerne", (10, true)), (sheet.Rows[0][sheet.Require(place)].Text, sheet.Rows[0][sheet.Require(Age)].Age(200)));
            Assert.Equal(name == "latin1" ? 1 : 0, sheet.Notes.Count);
        }
    }

    [Theory]
    [InlineData("age;weight;m\n1;1.234;\n2;0.5;", 1.234)]
    [InlineData("age;weight;m\n1;1.234;\n2;0,5;0.2", 1234)]
    [InlineData("age;weight;m\n1;1,234;0,2", 1.234)]
    [InlineData("age\tweight\tm\n1\t1,234\t0.2", 1234)]
    [InlineData("age,weight,m\n1,1.234,", 1.234)]
    [InlineData("age,weight,m\n1,\"1,234\",\n2,\"1,234,567\",", 1234)]
    public void The_rest_of_the_file_settles_three_digits_after_a_mark(string text, double weight) => Assert.Equal(weight, Values(Load(text))[0].Item2);

    [Theory]
    [InlineData("age;weight;m\n1;1.234;\n2;987;", "row 2, column \"weight\" is \"1.234\"; it could be 1.234 or 1234")]
    [InlineData("age,weight,m\n1,\"1,234\",", "it could be 1234 or 1.234")]
    [InlineData("age;weight;m\n1;1,234;0.2\n2;5;0,2", "does not settle")]
    [InlineData("age,weight,m\n1,0,5,0.2", "row 2: it has 4 cells, and the header has 3")]
    [InlineData("age,weight,m,\n1,0,5,0.2", "row 2: it has 4 cells")]
    [InlineData("age,weight,m,note\n1,2,0.2,\n2,2,5,0.2,\n3,4,0.2,", "row 3: it has 5 cells")]
    [InlineData("age weight m\n1 0.5 0.2\n2 0.2", "row 3: it has 2 cells")]
    [InlineData("age,weight,m\n1,1 2,0.2", "is \"1 2\"; it must be a number")]
    [InlineData("age,weight,m\n1,,0.2", "column \"weight\" is blank")]
    [InlineData("age,weight,m\n1,-1,0.2", "it must be above 0")]
    [InlineData("age,weight,m\n1.5,1,0.2", "whole age")]
    [InlineData("age,weight,m\n1,1,0.2\nTotal,1,\n2,1,0.2", "row 3, column \"age\" is \"Total\"")]
    [InlineData("age,weight,m\n1,2,0.2\n#REF!,3,0.2", "row 3, column \"age\"")]
    [InlineData("age,weight,Mass,m\n1,1,2,0.2", "column 2 (\"weight\") and column 3 (\"Mass\")")]
    [InlineData("age,wieght,m\n1,1,0.2", "no column weight (or mass)")]
    [InlineData("1,0.5,0.2\n", "no row names the columns")]
    [InlineData("age,weight,m\n", "no rows of data")]
    [InlineData("", "it is empty")]
    public void What_is_ambiguous_or_wrong_is_refused_by_place(string text, string message) => Expect.Refusal(() => Values(Load(text)), "t.csv: ", message);

    [Fact]
    public void All_that_is_set_aside_is_noted()
    {
        var sheet = Load("Hake\nage,weight,m,sex\nyears,kg,1/yr,\n1,\"1,234\",0.2,\"F\nor M\"\n# 2,9,9\n3,0.5\nTotal,1235\n");
        Values(sheet);
        string[] parts = ["several lines in row 4", "above the header: row 1", "comment: row 6", "Row 3", "under the table: row 8", "headings in row 7",
            "read as 1234", "not used: \"sex\""];
        Assert.Equal(parts.Length, sheet.Notes.Count);
        Assert.All(parts.Zip(sheet.Notes), pair => Assert.Contains(pair.First, pair.Second, StringComparison.Ordinal));
        Assert.Equal("kg", sheet.Require(Weight).Unit);
    }

    [Fact]
    public void Tables_past_a_limit_are_refused()
    {
        Expect.Refusal(() => Load("age,weight\n" + string.Concat(Enumerable.Repeat("1,2\n", Grid.MostRows + Grid.MostRowsAboveHeader))), "100,000 rows");
        Expect.Refusal(() => Load("age,weight\n" + string.Concat(Enumerable.Repeat("1,", 5000))), "1,000 columns");
        using var scratch = new Scratch();
        Expect.Refusal(() => InputFile.Read(scratch.Write("big.csv", new byte[3 * InputFile.Megabyte]), 2), "limit of 2 MB");
    }

    [Fact]
    public void Numbers_survive_any_dialect()
    {
        var dialects = Gen.OneOf((",", ".", ""), (";", ",", "."), (";", ",", "\u00A0"), ("\t", ",", ""), ("\t", ".", ","), ("  ", ".", ""), (";", ".", "'"));
        var values = Gen.Select(Gen.Int[1, 9_999_999], Gen.Int[0, 4], (digits, places) => digits / (decimal)Math.Pow(10, places)).Array[1, 6];
        Expect.ForAll(Gen.Select(dialects, values), drawn =>
        {
            var ((separator, mark, group), weights) = drawn;
            var format = new System.Globalization.NumberFormatInfo { NumberDecimalSeparator = mark, NumberGroupSeparator = group };
            var lines = weights.Select(weight => string.Join(separator, "1", weight.ToString("#,0.####", format), $"0{mark}2"));
            Assert.Equal(weights.Select(weight => (double)weight),
                Values(Load(string.Join('\n', lines.Prepend(string.Join(separator, "age", "weight", "m"))))).Select(row => row.Item2));
        }, 500);
    }

    [Fact]
    public void Any_bytes_give_a_result_or_a_refusal()
    {
        var piece = Gen.OneOf(
            "age", "weight", "m", "linf", "ssb", "rec", "year", "a", "l50", ",", ",", ";", "\t", " ", "\n", "\n", "\r", "\"", "#", "(", ")", "%", "1", "0", "10+",
            "1.234", "0,5", "-",
            "1e999", "NA", "Total", "kg", "\uFFFE", "\uFDD0", "😀", "PK\u0003\u0004");
        var text = Gen.Select(Gen.OneOf("", "age,weight,m\n", "linf k a\n", "ssb;rec\n"), piece.Array[0, 40], (header, pieces) =>
            Encoding.UTF8.GetBytes(header + string.Concat(pieces)));
        var noise = Gen.Select(Gen.OneOf<byte[]>([], [0xFF, 0xFE], [0xD0, 0xCF, 0x11, 0xE0]), Gen.Byte.Array[0, 100], (start, rest) => start.Concat(rest).ToArray());
        Expect.ForAll(Gen.OneOf(text, text, text, noise), bytes =>
        {
            Sheet Read(IReadOnlyCollection<ColumnName> expected) => Sheet.Load(new InputFile("t.csv", bytes), expected);
            Func<object>[] uses =
            [
                () => Values(Read([Age, Weight, Mortality])),
                () => new SeriesReader(new(), new()).Read(new InputFile("t.csv", bytes)).Fit().ToJson(),
                () => new LifeHistoryTable(Read(LifeHistoryColumns.All)).Batch().ToJson(),
            ];
            Assert.All(uses.Select(Record.Exception), error => Assert.True(error is null or InputException, error?.ToString()));
        }, 1000);
    }
}
