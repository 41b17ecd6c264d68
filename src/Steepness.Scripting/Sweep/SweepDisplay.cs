namespace Steepness.Scripting;

/// <summary>The scale of a sweep's y axis.</summary>
public enum SweepScale
{
    /// <summary>Logarithmic where a few huge values would flatten the rest, and otherwise linear.</summary>
    Auto,

    /// <summary>Linear.</summary>
    Linear,

    /// <summary>Logarithmic. Values of 0 or less are left out.</summary>
    Log,
}

/// <summary>How a sweep is drawn.</summary>
/// <param name="Keys">The quantities, each of which gets a panel.</param>
internal sealed record SweepDisplay(IReadOnlyList<string> Keys)
{
    public const int MostPanels = 12;

    public SweepScale Scale { get; init; }

    /// <summary>Whether the third axis gives panels, in place of a slider.</summary>
    public bool HasPanels { get; init; }

    /// <summary>Whether the quantities are the lines of one panel, which makes the second axis the slider.</summary>
    public bool IsOverlay { get; init; }

    /// <summary>The y axis's title in an overlay; null for the quantities' own.</summary>
    public string? OverlayTitle { get; init; }

    /// <summary>The keys as the quantities spell them, or the analysis's main one if there are none.</summary>
    public static string[] Choose(IReadOnlyList<string> typed, IReadOnlyList<BatchQuantity> quantities, SweepAnalysis analysis)
    {
        if (typed.Count == 0)
        {
            return [analysis == SweepAnalysis.Refpts ? "fmsy" : quantities[0].Key];
        }

        return [.. typed.Select(key => quantities[IndexOf(key, quantities)].Key).Distinct()];
    }

    public static int IndexOf(string key, IReadOnlyList<BatchQuantity> quantities)
    {
        for (var i = 0; i < quantities.Count; i++)
        {
            if (quantities[i].Key.Equals(key.Trim().Replace('-', '_'), StringComparison.OrdinalIgnoreCase))
            {
                return i;
            }
        }

        string[] keys = [.. quantities.Select(quantity => quantity.Key)];
        throw new InputException($"This analysis has no quantity {Words.Quote(key)}.{Words.Suggestion(key, keys)} It has {Words.List(keys)}.");
    }

    public static void CheckOverlay(SweepGrid grid, IReadOnlyList<string> keys, IReadOnlyList<BatchQuantity> quantities)
    {
        if (keys.Count < 2)
        {
            throw new InputException("An overlay needs two or more quantities to show, such as fmsy,fcrash.");
        }

        if (grid.Axes.Count == SweepPlan.MostAxes)
        {
            throw new InputException("In an overlay the quantities are the lines, so at most two things can vary: the x axis and the slider.");
        }

        if (keys.Select(key => quantities[IndexOf(key, quantities)].Unit).Distinct().Count() > 1)
        {
            throw new InputException($"{Words.List(keys)} differ in unit, so they cannot share an axis.");
        }
    }

    public static void CheckPanels(SweepGrid grid)
    {
        if (grid.Axes.Count < SweepPlan.MostAxes)
        {
            throw new InputException("Panels take the place of the slider, and there is none until a third thing is varied.");
        }

        if (grid.Axes[^1].Count > MostPanels)
        {
            throw new InputException($"{grid.Axes[^1].Name} has {grid.Axes[^1].Count} values, and there can be at most {MostPanels} panels.");
        }
    }
}
