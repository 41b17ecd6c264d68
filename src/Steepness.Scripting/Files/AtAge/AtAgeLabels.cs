namespace Steepness.Scripting;

/// <summary>What the labels of a table's rows mean, where the quantities run down the rows.</summary>
/// <param name="choices">The labels that <c>--column</c> gives to quantities; null where it says that none holds one.</param>
internal sealed class AtAgeLabels(IReadOnlyDictionary<AtAgeQuantity, string?> choices)
{
    private readonly Dictionary<string, AtAgeQuantity?> meanings = [];
    private readonly SortedSet<string> unknown = new(StringComparer.Ordinal);

    /// <summary>The labels of the rows that were passed over.</summary>
    public IReadOnlyCollection<string> Unknown => unknown;

    public bool NamesQuantity(string label) => QuantityOf(label) is not null;

    /// <summary>Whether a row is to be read. If not, its label is kept for a warning.</summary>
    public bool Take(string label)
    {
        if (!NamesQuantity(label))
        {
            unknown.Add(label);
        }

        return NamesQuantity(label);
    }

    public AtAgeQuantity? QuantityOf(string label)
    {
        if (!meanings.TryGetValue(label, out var quantity))
        {
            quantity = meanings[label] = Read(label);
        }

        return quantity;
    }

    private AtAgeQuantity? Read(string label)
    {
        foreach (var (quantity, chosen) in choices)
        {
            if (label.Equals(chosen, StringComparison.OrdinalIgnoreCase))
            {
                return quantity;
            }
        }

        var usual = label.Any(char.IsLetter) ? AtAgeQuantity.Headed(new Heading(label)) : null;
        return usual is null || choices.ContainsKey(usual) ? null : usual;
    }
}
