namespace Steepness;

/// <summary>How to pool stocks.</summary>
internal sealed record MetaSettings
{
    public static readonly Bounds WeightBounds = Bounds.Between(0, 100);

    public Hyperprior Hyperprior { get; init; }

    /// <summary>The weights that are not 1, by the stock's name.</summary>
    public IReadOnlyDictionary<string, double> Weights { get; init; } = new Dictionary<string, double>();

    /// <summary>By default species, where the stocks have them.</summary>
    public HoldOut? HoldOut { get; init; }

    public int? Threads { get; init; }

    public MetaGrid Grid { get; init; } = MetaGrid.Standard;

    /// <summary>Refuses a weight that is out of range or names no stock.</summary>
    public void CheckWeights(IReadOnlyCollection<string> stocks)
    {
        foreach (var (name, weight) in Weights)
        {
            if (!stocks.Contains(name))
            {
                throw new InputException($"There is a weight for {Words.Quote(name)}, " +
                    $"but no stock of that name.{Words.Suggestion(name, stocks)}");
            }

            WeightBounds.Check($"The weight of {Words.Quote(name)}", weight);
        }
    }
}
