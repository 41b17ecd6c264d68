using System.Diagnostics;
using Steepness.Cli;

namespace Steepness.Scripting.Tests;

/// <summary>The tool in a process of its own, whose heap is limited as a container would limit it.</summary>
public sealed class MemoryTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("prior striped-marlin --draws 20000000", "457 MB")]
    [InlineData("refpts striped-marlin --prior --draws 20000000", "762 MB")]
    [InlineData("sensitivity striped-marlin --draws 20000000", "MB")]
    public void Draws_that_would_not_fit_are_refused_with_their_need(string words, string need) =>
        RunWithin(100, words.Split(' ')).IsRefused("20,000,000 draws needs about", $"{need} of memory", "100 MB", "fewer draws");

    [Fact]
    public void A_batch_that_would_not_fit_is_refused() =>
        RunWithin(100, "batch", scratch.Write("species.csv", InventedSpecies.Table(12_000))).IsRefused("12,000 stocks needs about", "Split");

    [Fact]
    public void A_saved_result_that_would_not_fit_is_refused() =>
        RunWithin(100, "rerun", scratch.Write("saved.json", $"{{{new string(' ', 40_000_000)}}}")).IsRefused("saved.json", "needs about");

    [Fact]
    public void A_batch_is_written_in_less_memory_than_its_json_would_take_as_text()
    {
        var run = RunWithin(64, "batch", scratch.Write("species.csv", InventedSpecies.Table(3000)), "--format", "json");
        Assert.True(run.ExitCode == 0, run.Errors);
        Assert.True(run.Output.Length > 12_000_000);
    }

    [Fact]
    public void Running_out_of_memory_is_explained()
    {
        using var output = new ExhaustedWriter();
        using var errors = new StringWriter();
        Assert.Equal(1, new Tool(output, errors).Run(["point", "striped-marlin"]));
        Assert.StartsWith("error: The work ran out of memory", errors.ToString(), StringComparison.Ordinal);
    }

    private static Terminal RunWithin(int megabytes, params string[] words)
    {
        var start = new ProcessStartInfo("dotnet", [typeof(Tool).Assembly.Location, .. words])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["DOTNET_GCHeapHardLimit"] = $"{(long)megabytes << 20:X}" },
        };
        using var process = Process.Start(start);
        var errors = process.StandardError.ReadToEndAsync();
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return new Terminal(process.ExitCode, output, errors.Result);
    }

    private sealed class ExhaustedWriter : StringWriter
    {
        // The kind of OutOfMemoryException that code may throw.
        public override void Write(string value) => throw new InsufficientMemoryException();
    }
}
