using System.Text;
using CsCheck;

namespace Steepness.Scripting.Tests;

public class StockFileTests
{
    private static readonly string Marlin = Stocks.Load("striped-marlin").ToToml();
    private static readonly double Replacement = Stocks.Parse(Marlin).Point().Replacement;

    public static TheoryData<string> BuiltIn => [.. Stocks.BuiltIn];

    [Theory]
    [MemberData(nameof(BuiltIn))]
    public void A_written_stock_reads_back_the_same(string name)
    {
        var stock = Stocks.Load(name).With(("source", "\"quoted\" \\ '''\n</script> é 魚"), ("uncertainty.weight.b", 0.02));
        Assert.Equal(ProvenanceView.ToJson(stock).ToJsonString(), ProvenanceView.ToJson(Stocks.Parse(stock.ToToml())).ToJsonString());
    }

    [Theory]
    [InlineData("utf-8", true, "\r\n")]
    [InlineData("utf-16", true, "\r\n")]
    [InlineData("utf-16", false, "\n")]
    [InlineData("utf-16BE", true, "\r")]
    [InlineData("latin1", false, "\r\n")]
    public void Every_encoding_and_line_ending_reads_the_same(string name, bool mark, string newLine)
    {
        using var scratch = new Scratch();
        var encoding = Encoding.GetEncoding(name);
        var text = Edit("Western and", "Marlín rayé,").Replace("\n", newLine, StringComparison.Ordinal);
        var stock = Stocks.Load(scratch.Write("stock.toml", [.. mark ? encoding.GetPreamble() : [], .. encoding.GetBytes(text)]));
        Assert.StartsWith("Marlín rayé,", stock.Name, StringComparison.Ordinal);
        Assert.Equal(Replacement, stock.Point().Replacement);
    }

    [Theory]
    [InlineData("k = 0.34", "K = 0,34")]
    [InlineData("k = 0.34", "k=.34  # per year")]
    [InlineData("k = 0.34", "k = \"0.34\"")]
    [InlineData("[growth]", "[Growth]")]
    [InlineData("t0 = -1.9", "t0 = −1,9")]
    [InlineData("a = 4.68e-6", "a = 4,68E-06")]
    [InlineData("[0.49, 0.45, 0.40]", "[0,49, 0,45, 0,40]")]
    [InlineData("[0.49, 0.45, 0.40]", "[0,49; 0,45; 0,40]")]
    [InlineData("[0.49, 0.45, 0.40]", "[0.49,0.45,0.40]")]
    [InlineData("[0.49, 0.45, 0.40]", "[\n  0.49,  # age 0, it's young\n  0.45,\n  0.40,\n]")]
    [InlineData("max_age = 15", "max_age = 15.0\nplus_group = FALSE")]
    [InlineData("format = 1\n", "")]
    public void The_ways_that_people_type_read_the_same(string clean, string typed) => Assert.Equal(Replacement, Stocks.Parse(Edit(clean, typed)).Point().Replacement);

    [Theory]
    [InlineData("k = 0.34", "k = -0.34", "growth.k is -0.34 (line 12); it must be above 0, per year.")]
    [InlineData("k = 0.34", "k = 0.34 per day", "growth.k is \"0.34 per day\" (line 12); it must be a number above 0")]
    [InlineData("k = 0.34", "k = nan", "growth.k is NaN (line 12)")]
    [InlineData("k = 0.34", "k =", "Line 12")]
    [InlineData("k = 0.34", "k = 0.34\nK = 0.3", "growth.k is given twice")]
    [InlineData("linf = 203.2", "linf = 1,234", "more than one way")]
    [InlineData("[0.49, 0.45, 0.40]", "[0,4,0,3]", "more than one way")]
    [InlineData("[0.49, 0.45, 0.40]", "[0.49, 0,4]", "more than one way")]
    [InlineData("[0.49, 0.45, 0.40]", "[0.49, , 0.4]", "mortality.at_age")]
    [InlineData("[0.49, 0.45, 0.40]", "[0.49,,0.4]", "mortality.at_age")]
    [InlineData("[0.49, 0.45, 0.40]", "[]", "mortality.at_age is [] (line 24)")]
    [InlineData("egg_grams", "egg_gram", "\"early_life.egg_gram\" (line 32) is not a parameter of a stock. Did you mean early_life.egg_grams?")]
    [InlineData("[growth]", "[grwoth]", "Did you mean growth.linf?")]
    [InlineData("a = 4.68e-6", "a = 4.68e-3", "weight.a is 0.00468 (line 16)")]
    [InlineData("a50 = 2.3", "a50 = 2.3\nl50 = 179", "alternatives")]
    [InlineData("format = 1", "format = 2\nnew_key = 1", "newer release")]
    [InlineData("\"Kajikia audax\"", "“Kajikia audax”", "straight quotes")]
    public void A_wrong_or_ambiguous_line_is_refused_with_its_place(string clean, string typed, string message) =>
        Expect.Refusal(() => Stocks.Parse(Edit(clean, typed)), message);

    [Fact]
    public void One_cv_can_override_the_common_one_under_any_of_its_names()
    {
        var stock = Stocks.Parse(Marlin + "\"weight.b\" = 0.02\ngrowth.k = 0.3\n\"mortality.at_age\" = 0.2\n");
        Assert.Equal([0.02, 0.3, 0.2, 0.1], new[] { "weight.b", "growth.k", "mortality", "weight.a" }.Select(name => stock["uncertainty." + name]));
    }

    [Fact]
    public void A_file_that_is_no_stock_is_refused_by_its_name()
    {
        using var scratch = new Scratch();
        Expect.Refusal(() => Stocks.Load("striped-marlen"), "Did you mean striped-marlin?");
        Expect.Refusal(() => Stocks.Load(scratch.Folder), "it is a folder");
        Expect.Refusal(() => Stocks.Load(scratch.Write("empty.toml", "")), "empty.toml: The stock file is empty");
        Expect.Refusal(() => Stocks.Load(scratch.Write("big.toml", new byte[2 << 20])), "limit of 1 MB");
        Expect.Refusal(() => Stocks.Load(scratch.Write("deep.toml", "a = " + new string('[', 500_000))), "deep.toml");
    }

    [Fact]
    public void Any_bytes_give_a_stock_or_a_clear_error()
    {
        var clean = Encoding.UTF8.GetBytes(Marlin);
        var damaged = Gen.Select(Gen.Int[0, clean.Length - 1], Gen.OneOf(Gen.Byte, Gen.Char["[]{}\"'=.,#\n-e0\\"].Select(c => (byte)c))).Array[1, 6].Select(edits =>
        {
            var bytes = clean.ToArray();
            Array.ForEach(edits, edit => bytes[edit.Item1] = edit.Item2);
            return bytes;
        });
        Expect.ForAll(Gen.OneOf(damaged, damaged, Gen.Byte.Array[0, 300]), bytes =>
        {
            var failure = Record.Exception(() => Stocks.Read(new InputFile("stock.toml", bytes)).Point().ToJson());
            Assert.True(failure is null or InputException, failure?.ToString());
        }, count: 3000);
    }

    private static string Edit(string clean, string typed)
    {
        Assert.Contains(clean, Marlin, StringComparison.Ordinal);
        return Marlin.Replace(clean, typed, StringComparison.Ordinal);
    }
}
