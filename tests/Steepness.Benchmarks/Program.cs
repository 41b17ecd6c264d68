using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Steepness.Benchmarks;

var isAims = args is [Aims.Option, ..];
string[] words = args switch
{
    [] => ["--filter", "*"],
    [Aims.Option] => ["--filter", "*", "--anyCategories", Aims.Category],
    [Aims.Option, .. var rest] => [.. rest, "--anyCategories", Aims.Category],
    _ => args,
};

// In one process, so that every ratio compares timings from the same run.
var job = Job.Default.WithToolchain(InProcessEmitToolchain.Instance);
job = isAims ? job.WithWarmupCount(1).WithIterationCount(3) : job.WithWarmupCount(3).WithIterationCount(10);
var config = DefaultConfig.Instance.AddJob(job).AddColumn(PeakMemoryColumn.Column).WithArtifactsPath("artifacts/benchmarks");
BenchmarkSwitcher.FromAssembly(typeof(Aims).Assembly).Run(words, config);
