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
    internal string? ColumnsRead { get; init; }

    /// <summary>The lag that was given for all of its series, if one was.</summary>
    internal int? Lag { get; init; }

    /// <summary>What the reader of its table skipped or guessed.</summary>
    internal IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>The name and the number of stocks.</summary>
    public override string ToString() => $"{Name}: {Words.Count(Count)} stocks";
}
