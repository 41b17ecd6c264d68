namespace Steepness;

/// <summary>A lognormal factor of mean 1.</summary>
internal readonly record struct Lognormal(double LogSd)
{
    public double LogMean => -LogSd * LogSd / 2;

    public static Lognormal WithCv(double cv) => new(Math.Sqrt(Math.Log(1 + (cv * cv))));

    public T Factor<T>(T normal)
        where T : unmanaged, ILanes<T> => T.Exp(T.MultiplyAdd(normal, LogSd, LogMean));
}
