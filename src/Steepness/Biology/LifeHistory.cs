using System.Runtime.CompilerServices;

namespace Steepness;

/// <summary>A stock's numbers for a pack of populations: the stock's own until <see cref="Vary"/> multiplies them.</summary>
internal sealed class LifeHistory<T>
    where T : unmanaged, ILanes<T>
{
    private readonly double[] means = new double[Parameters.All.Length];
    private readonly T[] values = new T[Parameters.All.Length];

    public LifeHistory(Stock stock)
    {
        Stock = stock;
        foreach (var parameter in Parameters.All)
        {
            values[parameter.Index] = means[parameter.Index] = stock.TryNumber(parameter) ?? 0;
        }
    }

    public Stock Stock { get; }

    /// <summary>The parameters that the biology built on this has asked for.</summary>
    public HashSet<Parameter> Used { get; } = [];

    public T this[Parameter parameter]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => values[parameter.Index];
    }

    /// <summary>Refuses a stock that has neither a value nor a default for one of these.</summary>
    public void Require(params ReadOnlySpan<Parameter> parameters)
    {
        foreach (var parameter in parameters)
        {
            _ = Stock.Number(parameter);
            Used.Add(parameter);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Vary(Parameter parameter, T factor) => values[parameter.Index] = factor * means[parameter.Index];
}
