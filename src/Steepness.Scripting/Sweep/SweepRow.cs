namespace Steepness.Scripting;

/// <summary>One cell of a sweep.</summary>
public sealed class SweepRow
{
    private readonly SweepData data;
    private readonly int cell;

    internal SweepRow(SweepData data, int cell)
    {
        this.data = data;
        this.cell = cell;
    }

    /// <summary>What to know before relying on this cell.</summary>
    public IReadOnlyList<string> Warnings => data.Cells[cell].Warnings;

    /// <summary>A varied value, such as <c>growth.k</c>, or a quantity, such as <c>fmsy</c>, or the reason that it has none.</summary>
    /// <exception cref="InputException">The sweep has nothing of that name.</exception>
    public Outcome<double> this[string name]
    {
        get
        {
            for (var axis = 0; axis < data.Grid.Axes.Count; axis++)
            {
                if (data.Grid.Axes[axis].Name.Equals(name, StringComparison.OrdinalIgnoreCase))
                {
                    return data.Grid.Axes[axis].Values[data.Grid.Position(cell, axis)];
                }
            }

            return data.Cells[cell].Values[data.IndexOf(name)];
        }
    }

    /// <summary>The varied values.</summary>
    public override string ToString() => data.Grid.PointOf(cell).ToString();
}
