using System.Runtime.CompilerServices;

namespace Steepness;

/// <summary>The day-to-day factors on early mortality for one pack of draws, made as they are needed and then shared.</summary>
/// <param name="cv">The CV of the lognormal factors, of mean 1, on the intercept and on the slope.</param>
/// <param name="sigma">The standard deviation of a further normal term on the log of the rate.</param>
internal sealed class DailyNoise<T>(double cv, double sigma)
    where T : unmanaged, ILanes<T>
{
    private readonly Lognormal factor = Lognormal.WithCv(cv);
    private T[] logRateFactors = [], slopeFactors = [];
    private RandomStream<T> stream;
    private int ready;

    public bool IsSilent => cv == 0 && sigma == 0;

    public ReadOnlySpan<T> LogRateFactors => logRateFactors;

    public ReadOnlySpan<T> SlopeFactors => slopeFactors;

    public void Restart(ulong key, DrawNumbers<T> draws)
    {
        if (!IsSilent)
        {
            (stream, ready) = (new RandomStream<T>(key, draws), 0);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Extend(int days)
    {
        if (days <= ready)
        {
            return;
        }

        if (days > slopeFactors.Length)
        {
            Array.Resize(ref logRateFactors, 2 * days);
            Array.Resize(ref slopeFactors, 2 * days);
        }

        Span<T> logRates = logRateFactors.AsSpan(ready..days), slopes = slopeFactors.AsSpan(ready..days);
        if (!IsSilent)
        {
            stream.FillNormals(logRates, slopes);
        }

        // The two normal terms on the log of the rate add to one.
        T mean = factor.LogMean, slopeSd = factor.LogSd, rateSd = double.Hypot(factor.LogSd, sigma);
        for (var i = 0; i < slopes.Length; i++)
        {
            logRates[i] = T.MultiplyAdd(logRates[i], rateSd, mean);
            slopes[i] = T.Exp(T.MultiplyAdd(slopes[i], slopeSd, mean));
        }

        ready = days;
    }
}
