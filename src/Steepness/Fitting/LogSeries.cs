namespace Steepness;

/// <summary>A series on the scale of the fit. Spawners are relative to their geometric mean, so that no search depends on their unit.</summary>
internal sealed class LogSeries
{
    public LogSeries(IReadOnlyList<StockRecruitPair> pairs)
    {
        LogTypicalSpawners = pairs.Average(pair => Math.Log(pair.Spawners));
        Spawners = [.. pairs.Select(pair => Math.Log(pair.Spawners) - LogTypicalSpawners)];
        RecruitsPerSpawner = [.. pairs.Select(pair => Math.Log(pair.Recruits) - Math.Log(pair.Spawners))];
        Years = [.. pairs.Select(pair => pair.Year)];
    }

    public int[] Years { get; }

    public double LogTypicalSpawners { get; }

    public double[] Spawners { get; }

    public double[] RecruitsPerSpawner { get; }

    public int Count => Spawners.Length;
}
