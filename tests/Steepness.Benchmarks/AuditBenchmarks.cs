namespace Steepness.Benchmarks;

/// <summary>The whole audit of the 12 MB Indian Ocean albacore report, against the prior in C: the ratio should be at most 2.</summary>
[MemoryDiagnoser]
public class AuditBenchmarks
{
    private readonly int draws = 125_000;
    private string folder;

    [GlobalSetup]
    public void FindReport()
    {
        var reference = Environment.GetEnvironmentVariable("STEEPNESS_REFERENCE_DATA")
            ?? throw new InvalidOperationException("Set STEEPNESS_REFERENCE_DATA to the folder that holds stock-synthesis/io-albacore.");
        folder = Path.Combine(reference, "stock-synthesis", "io-albacore");
    }

    [Benchmark(Baseline = true)]
    [BenchmarkCategory(Aims.Category)]
    public double PriorInC() => Baseline.Run(draws);

    /// <summary>From the gzipped file to the page, with its charts.</summary>
    [Benchmark]
    [BenchmarkCategory(Aims.Category)]
    public string WholeAudit() => Assessments.Load(folder).Audit().ToHtml();

    [Benchmark]
    public Assessment ReadingAlone() => Assessments.Load(folder);
}
