using System.Collections;

namespace Steepness.Scripting;

/// <summary>A row's results by their keys. Rows share the list of quantities, where a dictionary each would triple what they keep.</summary>
internal sealed class QuantityValues(IReadOnlyList<BatchQuantity> quantities, Outcome<double>[] values)
    : IReadOnlyDictionary<string, Outcome<double>>
{
    public int Count => values.Length;

    public IEnumerable<string> Keys => quantities.Select(quantity => quantity.Key);

    public IEnumerable<Outcome<double>> Values => values.AsReadOnly();

    public Outcome<double> this[string key] => TryGetValue(key, out var value)
        ? value
        : throw new KeyNotFoundException($"There is no {Words.Quote(key)}; the keys are {Words.List(Keys)}.");

    public bool ContainsKey(string key) => TryGetValue(key, out _);

    public bool TryGetValue(string key, out Outcome<double> value)
    {
        for (var index = 0; index < values.Length; index++)
        {
            if (quantities[index].Key == key)
            {
                value = values[index];
                return true;
            }
        }

        value = default;
        return false;
    }

    public IEnumerator<KeyValuePair<string, Outcome<double>>> GetEnumerator() => Keys.Zip(values, KeyValuePair.Create).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
