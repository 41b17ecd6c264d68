namespace Steepness.Benchmarks;

/// <summary>One MSY solve against one equilibrium evaluation: the ratio should be at most 20, with nothing allocated.</summary>
[MemoryDiagnoser]
public class MsyBenchmarks
{
    private Equilibrium equilibrium;
    private double fmsy;

    /// <summary>A usual stock; constant recruitment, which never crashes; a dome; and late, sharp selectivity, whose yield has several peaks.</summary>
    [Params("usual", "h = 1", "domed", "late")]
    public string Case { get; set; }

    [GlobalSetup]
    public void Prepare()
    {
        var kell = Stocks.Load("kell-generic");
        var points = Case switch
        {
            "usual" => kell.ReferencePoints(),
            "h = 1" => kell.With("mortality.m", 0.2).ReferencePoints(steepness: 1),
            "domed" => kell.With("selectivity.right", 2).ReferencePoints(),
            _ => Stocks.Load("mangel-2013").With("selectivity.a50", 9).ReferencePoints(steepness: 0.5),
        };
        (equilibrium, fmsy) = (points.Equilibrium, points.Msy.Value.F);
    }

    /// <summary>The per-recruit sums alone, which is the cheapest that an evaluation can be.</summary>
    [Benchmark(Baseline = true)]
    public double Evaluation() => equilibrium.Cohort.At<Scalar>(fmsy).Yield.Value;

    [Benchmark]
    public double? Solve() => new YieldCurve(equilibrium.Cohort, equilibrium.Form, equilibrium.Replacement.Value).Maximum();

    [Benchmark]
    public double? SolveWithout512Bits() => new YieldCurve(equilibrium.Cohort, equilibrium.Form, equilibrium.Replacement.Value).Maximum<NativeLanes>();
}

/// <summary>The prior carried through to MSY, against the prior alone in C.</summary>
[MemoryDiagnoser]
public class ReferencePointPriorBenchmarks
{
    private readonly Stock marlin = Stocks.Load("striped-marlin");
    private readonly int draws = 125_000;

    [Benchmark(Baseline = true)]
    public double PriorAloneInC() => Baseline.Run(draws);

    [Benchmark]
    public ReferencePointPriorResult ReferencePointPrior() => marlin.ReferencePointPrior(draws);

    [Benchmark]
    public ReferencePointPriorResult ReferencePointPriorOnOneThread() => marlin.ReferencePointPrior(draws, threads: 1);
}
