using System.Reflection;

namespace Steepness;

/// <summary>The result of an analysis. Every result can be shown as text, tables, charts, HTML or JSON.</summary>
public interface IResult
{
    /// <summary>What to know before relying on the result.</summary>
    IReadOnlyList<string> Warnings { get; }

    /// <summary>Where the result came from.</summary>
    Provenance Provenance { get; }
}

/// <summary>The inputs behind a result.</summary>
public sealed class Provenance
{
    internal Provenance(Stock? stock, params IEnumerable<(string Name, object? Value)> settings)
    {
        Stock = stock;
        Settings = [.. settings.Where(s => s.Value is not null).Select(s => KeyValuePair.Create(s.Name, s.Value!))];
    }

    /// <summary>The version of this library.</summary>
    public static string Version { get; } =
        typeof(Provenance).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion.Split('+')[0];

    /// <summary>The stock that was analysed, if there was one. It lists its assumed and derived values.</summary>
    public Stock? Stock { get; }

    /// <summary>Every other input, such as the model, the seed and the number of draws.</summary>
    public IReadOnlyList<KeyValuePair<string, object>> Settings { get; }
}
