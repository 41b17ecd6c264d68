namespace Steepness.Benchmarks;

/// <summary>10,000 cells of reference points, each with a stock of its own, against the prior in C. The ratio should be at most 1.</summary>
[MemoryDiagnoser]
public class SweepBenchmarks
{
    private readonly Stock stock = Stocks.Load("mangel-2013");
    private readonly int draws = 125_000;

    [Benchmark(Baseline = true)]
    [BenchmarkCategory(Aims.Category)]
    public double PriorInC() => Baseline.Run(draws);

    [Benchmark]
    [BenchmarkCategory(Aims.Category)]
    public int Sweep() => Run(threads: null);

    [Benchmark]
    public int SweepOnOneThread() => Run(threads: 1);

    // The warnings are summed up on demand, and every user sees them.
    private int Run(int? threads) => stock.Sweep(threads: threads)
        .Vary("recruitment.steepness", 0.25, 0.99, 100)
        .Vary("selectivity.a50", 4, 9, 100)
        .Show("fmsy")
        .Warnings.Count;
}
