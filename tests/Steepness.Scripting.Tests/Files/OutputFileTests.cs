using System.Runtime.Versioning;

namespace Steepness.Scripting.Tests;

[UnsupportedOSPlatform("windows")]
public sealed class OutputFileTests : IDisposable
{
    private const string Table = "name,linf\nA,100\n";

    private readonly Scratch scratch = new();

    public OutputFileTests()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Making a symbolic link needs a privilege on Windows.");
        Directory.CreateDirectory(scratch.PathOf("real/inner"));
        scratch.Write("real/d.csv", Table);
        File.CreateSymbolicLink(scratch.PathOf("real/now.csv"), "d.csv");
        File.CreateSymbolicLink(scratch.PathOf("real/inner/up.csv"), "../now.csv");
        Directory.CreateSymbolicLink(scratch.PathOf("linked"), "real");
        Directory.CreateSymbolicLink(scratch.PathOf("deep"), "real/inner");
    }

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("real/now.csv", "real/d.csv")]
    [InlineData("real/d.csv", "real/now.csv")]
    [InlineData("linked/d.csv", "real/d.csv")]
    [InlineData("real/d.csv", "deep/up.csv")]
    public void No_chain_of_links_lets_the_output_replace_an_input(string input, string output)
    {
        Terminal.Run("batch", scratch.PathOf(input), "--out", scratch.PathOf(output)).IsRefused("is an input");
        Assert.Equal(Table, File.ReadAllText(scratch.PathOf("real/d.csv")));
    }

    [Fact]
    public void A_relative_link_is_written_through_and_its_target_keeps_its_permissions()
    {
        const UnixFileMode mode = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.GroupRead;
        File.SetUnixFileMode(scratch.PathOf("real/d.csv"), mode);
        Terminal.Text("point", "striped-marlin", "--out", scratch.PathOf("deep/up.csv"));

        Assert.Contains("steepness", File.ReadAllText(scratch.PathOf("real/d.csv")), StringComparison.Ordinal);
        Assert.Equal(mode, File.GetUnixFileMode(scratch.PathOf("real/d.csv")));
        Assert.Equal("../now.csv", new FileInfo(scratch.PathOf("real/inner/up.csv")).LinkTarget);
    }

    [Fact]
    public void A_loop_of_links_is_refused()
    {
        File.CreateSymbolicLink(scratch.PathOf("loop.csv"), "loop.csv");
        Terminal.Run("point", "striped-marlin", "--out", scratch.PathOf("loop.csv")).IsRefused("loop");
    }
}
