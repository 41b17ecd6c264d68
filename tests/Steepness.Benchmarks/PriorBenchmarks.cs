using Steepness.Tests;

namespace Steepness.Benchmarks;

[MemoryDiagnoser]
public class MarlinBenchmarks
{
    private const int Draws = 125_000;
    private readonly Stock marlin = Stocks.Load("striped-marlin");
    private readonly int draws = Draws;

    [Benchmark(Baseline = true)]
    [BenchmarkCategory(Aims.Category)]
    public double BaselineInC() => Baseline.Run(draws);

    [Benchmark]
    [BenchmarkCategory(Aims.Category)]
    public PriorResult Prior() => marlin.Prior(draws);

    [Benchmark]
    public PriorResult PriorOnOneThread() => marlin.Prior(draws, threads: 1);

    [Benchmark]
    public PriorResult PriorWithout512Bits() =>
        new(marlin, PopulationModel.Age, Recruitment.BevertonHolt, meanMortality: false, new DrawPlan(draws, 1, null) { Width = LaneWidth.Native });

    [Benchmark]
    public PriorResult PriorWithTenTimesTheDraws() => marlin.Prior(10 * draws);

    [Benchmark]
    public SensitivityResult SensitivityStudy() => marlin.Sensitivity(draws);

    [Benchmark]
    public SensitivityResult SensitivityWithTenTimesTheDraws() => marlin.Sensitivity(10 * draws);

    [Benchmark]
    public SobolResult Sobol() => marlin.Sobol(draws);
}

[MemoryDiagnoser]
public class BluefinBenchmarks
{
    private const int Draws = 125_000;
    private readonly Stock bluefin = Stocks.Load("pacific-bluefin");

    [Benchmark(Baseline = true)]
    public double PlainScalarVersion() => Enumerable.Range(0, Draws).Sum(new PlainModel(bluefin, PopulationModel.Age, seed: 1).LogReplacement);

    [Benchmark]
    public PriorResult Prior() => bluefin.Prior(Draws);
}
