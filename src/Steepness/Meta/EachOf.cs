namespace Steepness;

/// <summary>Computes one thing for each stock or group of stocks, on several threads and within the time limit.</summary>
internal static class EachOf
{
    public static T[] Compute<T>(int count, int threads, string task, Func<int, T> compute)
    {
        var results = new T[count];
        Workers.Run(count, threads, _ => index =>
        {
            Work.Checkpoint(task, (double)index / count);
            results[index] = compute(index);
        });
        return results;
    }
}
