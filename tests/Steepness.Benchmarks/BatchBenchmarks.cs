using System.Diagnostics;
using Steepness.Tests;

namespace Steepness.Benchmarks;

/// <summary>The tool on 35,000 species, as a whole process. The ratio should be at most 4, and its peak memory at most 500 MB.</summary>
public class BatchBenchmarks
{
    private readonly int draws = 125_000;
    private DirectoryInfo folder;

    private string TablePath => Path.Combine(folder.FullName, "species.csv");

    [GlobalSetup]
    public void WriteTable()
    {
        folder = Directory.CreateTempSubdirectory();
        File.WriteAllText(TablePath, InventedSpecies.Table(35_000));
    }

    [GlobalCleanup]
    public void DeleteFiles() => folder.Delete(recursive: true);

    [Benchmark(Baseline = true)]
    [BenchmarkCategory(Aims.Category)]
    public double PriorInC() => Baseline.Run(draws);

    [Benchmark]
    [BenchmarkCategory(Aims.Category)]
    public void AsJson() => Run(nameof(AsJson), "json");

    [Benchmark]
    [BenchmarkCategory(Aims.Category)]
    public void AsCsv() => Run(nameof(AsCsv), "csv");

    [Benchmark]
    [BenchmarkCategory(Aims.Category)]
    public void AsHtml() => Run(nameof(AsHtml), "html");

    [Benchmark]
    public void AsTable() => Run(nameof(AsTable), "txt");

    private void Run(string benchmark, string ending)
    {
        var tool = Path.Combine(AppContext.BaseDirectory, "Steepness.Cli.dll");
        var result = Path.Combine(folder.FullName, $"result.{ending}");
        using var process = Process.Start(new ProcessStartInfo("dotnet", [tool, "batch", TablePath, "--out", result]) { RedirectStandardError = true });
        var errors = process.StandardError.ReadToEndAsync();
        PeakMemoryColumn.WatchUntilExit(benchmark, process);
        if (process.ExitCode != 0)
        {
            throw new InvalidOperationException(errors.Result);
        }
    }
}
