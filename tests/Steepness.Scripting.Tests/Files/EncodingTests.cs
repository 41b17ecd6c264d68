using System.Text;
using System.Text.RegularExpressions;

namespace Steepness.Scripting.Tests;

public sealed class EncodingTests : IDisposable
{
    private readonly Scratch scratch = new();

    /// <summary>In Shift-JIS, the second byte of 表 is a backslash.</summary>
    public static TheoryData<string, int, string> Names => new()
    {
        { "shift-jis", 932, "マサバ表" },
        { "cp932", 932, "太平洋系群" },
        { "GBK", 936, "小黄鱼" },
        { "windows-1251", 1251, "Треска" },
    };

    public void Dispose() => scratch.Dispose();

    [Theory]
    [MemberData(nameof(Names))]
    public void A_table_is_read_with_the_option_that_its_refusal_names(string encoding, int page, string name)
    {
        var path = Write("series.csv", "stock,year,ssb,rec\n" + Hake.Lines(name + ",{y},{s},{r}") + Hake.Lines("B,{y},{x},{r}"), page);
        Terminal.Run("fit", path, "--where", $"stock={name}").IsRefused("--encoding");
        Assert.Equal(Hake.Pairs, StockRecruitTables.Load(path, new TableReading { Encoding = encoding }.Where("stock", name)).Pair(1).Pairs);

        var saved = scratch.PathOf("saved.json");
        Assert.DoesNotContain("Unicode", Terminal.Run("fit", path, "--where", $"stock={name}", "--encoding", encoding, "--out", saved).Errors, StringComparison.Ordinal);
        Assert.Equal(0, Terminal.Run("rerun", saved).ExitCode);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void A_stock_file_is_read_with_the_option_that_its_warning_or_refusal_names(string encoding, int page, string name)
    {
        var path = Write("stock.toml", Regex.Replace(Stocks.Load("kell-generic").ToToml(), "(?m)^name *=.*$", $"name = \"{name}\""), page);
        Assert.Equal(name, Stocks.Load(path, encoding).Name);
        string[][] commands = [["stock", path], ["refpts", path, "--steepness", "0.7"], ["elasticity", path, "--steepness", "0.7"]];
        foreach (var words in commands)
        {
            Assert.Contains("--encoding", Terminal.Run(words).Errors, StringComparison.Ordinal);
            Assert.Contains(name, Terminal.Text([.. words, "--encoding", encoding]), StringComparison.Ordinal);
        }
    }

    [Fact]
    public void An_encoding_that_cannot_be_right_or_has_no_use_is_refused()
    {
        Expect.Refusal(() => Stocks.Load(Write("stock.toml", "name = \"Треска\"", 1251), "utf-8"), "not in the encoding \"utf-8\"");
        Terminal.Run("point", "striped-marlin", "--encoding", "gbk").IsRefused("--encoding would have no effect");
    }

    private string Write(string name, string text, int page) =>
        scratch.Write(name, CodePagesEncodingProvider.Instance.GetEncoding(page).GetBytes(text));
}
