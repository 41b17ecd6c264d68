using System.Collections.ObjectModel;

namespace Steepness;

/// <summary>The stocks of one table, ready to be pooled.</summary>
public sealed class StockCollection : ReadOnlyCollection<StockEvidence>
{
    internal StockCollection(string name, IEnumerable<StockEvidence> stocks)
        : base([.. stocks]) => Name = name;

    /// <summary>What results call the collection.</summary>
    public string Name { get; }

    /// <summary>How its table was read: which column served as what.</summary>
    internal IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>What the reader of its table skipped or guessed.</summary>
    internal IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>The name and the number of stocks.</summary>
    public override string ToString() => $"{Name}: {Words.Count(Count)} stocks";
}
