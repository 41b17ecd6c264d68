namespace Steepness.Benchmarks;

/// <summary>
/// The 81 ICES stocks, from reading their table to the score. STEEPNESS_REFERENCE_DATA must name the folder that holds
/// them.
/// </summary>
[MemoryDiagnoser]
public class MetaBenchmarks
{
    private readonly int baselineDraws = 125_000;
    private string path;

    [GlobalSetup]
    public void FindTable()
    {
        var folder = Environment.GetEnvironmentVariable("STEEPNESS_REFERENCE_DATA")
            ?? throw new InvalidOperationException("Set STEEPNESS_REFERENCE_DATA to the folder that holds meta/ices.csv.");
        path = Path.Combine(folder, "meta", "ices.csv");
    }

    [Benchmark(Baseline = true)]
    [BenchmarkCategory(Aims.Category)]
    public double BaselineInC() => Baseline.Run(baselineDraws);

    [Benchmark]
    [BenchmarkCategory(Aims.Category)]
    public MetaResult IcesStocks() => MetaTables.Load(path).Meta();

    [Benchmark]
    public MetaResult IcesStocksOnOneThread() => MetaTables.Load(path).Meta(threads: 1);
}
