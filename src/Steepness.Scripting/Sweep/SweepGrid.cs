namespace Steepness.Scripting;

/// <summary>Every combination of the axes' values. Cells are numbered with the first axis changing fastest, as by R's expand.grid.</summary>
internal sealed class SweepGrid(IReadOnlyList<SweepAxis> axes)
{
    public IReadOnlyList<SweepAxis> Axes => axes;

    public int Count => Stride(axes.Count);

    /// <summary>How far apart two cells are that differ by one step along an axis.</summary>
    public int Stride(int axis)
    {
        var stride = 1;
        for (var earlier = 0; earlier < axis; earlier++)
        {
            stride *= axes[earlier].Count;
        }

        return stride;
    }

    /// <summary>Which of an axis's values a cell has.</summary>
    public int Position(int cell, int axis) => cell / Stride(axis) % axes[axis].Count;

    /// <summary>The cell that differs from this one only in its position along an axis.</summary>
    public int Moved(int cell, int axis, int position) => cell + ((position - Position(cell, axis)) * Stride(axis));

    public SweepPoint PointOf(int cell) =>
        new([.. axes.Select((axis, i) => (axis.Input, axis.Values[Position(cell, i)]))]);
}

/// <summary>The values that the varied inputs have in one cell.</summary>
internal sealed record SweepPoint(IReadOnlyList<(SweepInput Input, double Value)> Values)
{
    /// <summary>The value of an input; null if it is not varied.</summary>
    public double? this[SweepInput input] =>
        Values.Where(varied => varied.Input == input).Select(varied => (double?)varied.Value).FirstOrDefault();

    /// <summary>The values that belong to a stock.</summary>
    public IEnumerable<(string Name, object Value)> StockChanges =>
        Values.Where(varied => varied.Input.Parameter is not null).Select(varied => (varied.Input.Name, (object)varied.Value));

    public override string ToString() => Words.List(Values.Select(varied => $"{varied.Input.Name} = {Words.Number(varied.Value)}"));
}
