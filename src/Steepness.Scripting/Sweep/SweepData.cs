namespace Steepness.Scripting;

/// <summary>The numbers of a sweep that has run.</summary>
/// <param name="Subject">What was analysed.</param>
/// <param name="Grid">What varies.</param>
/// <param name="Quantities">What each cell holds.</param>
/// <param name="Cells">The cells, in the grid's order.</param>
internal sealed record SweepData(SweepSubject Subject, SweepGrid Grid, IReadOnlyList<BatchQuantity> Quantities, IReadOnlyList<SweepCell> Cells)
{
    private const string RelativePrefix = "relative_";

    /// <summary>The grid that was computed, of which this may be a slice.</summary>
    public SweepGrid WholeGrid { get; private init; } = Grid;

    /// <summary>What the whole grid varies and this slice holds at one value.</summary>
    public IReadOnlyList<(SweepInput Input, double Value)> Fixed { get; private init; } = [];

    public static string RelativeKey(string key) => RelativePrefix + key;

    public int IndexOf(string key) => SweepDisplay.IndexOf(key, Quantities);

    /// <summary>Whether a quantity is the F of a reference point.</summary>
    public bool IsReferenceF(int index) => Quantities[index].IsF;

    public int AxisOf(string name)
    {
        for (var axis = 0; axis < Grid.Axes.Count; axis++)
        {
            if (Grid.Axes[axis].Input.IsCalled(name))
            {
                return axis;
            }
        }

        throw new InputException($"The sweep does not vary {Words.Quote(name)}. It varies {Words.List(Grid.Axes.Select(axis => axis.Name))}.");
    }

    /// <summary>The cells at one position along an axis.</summary>
    public SweepData Slice(int axis, int position)
    {
        var held = Grid.Axes[axis];
        if (Grid.Axes.Count == 1)
        {
            throw new InputException($"{held.Name} is all that the sweep varies, so it cannot be held. Read one of its Rows instead.");
        }

        return this with
        {
            Grid = new SweepGrid([.. Grid.Axes.Where(other => other != held)]),
            Cells = [.. Cells.Where((_, cell) => Grid.Position(cell, axis) == position)],
            Fixed = [.. Fixed, (held.Input, held.Values[position])],
        };
    }

    /// <summary>Adds a quantity: another one, over its value at one position along the x axis of the same line.</summary>
    public SweepData WithRelative(string key, int position)
    {
        if (Quantities.Any(quantity => quantity.Key == RelativeKey(key)) || key.StartsWith(RelativePrefix, StringComparison.Ordinal))
        {
            throw new InputException($"{key} has already been made relative.");
        }

        var index = IndexOf(key);
        var x = Grid.Axes[0];
        var cells = new SweepCell[Cells.Count];
        for (var cell = 0; cell < cells.Length; cell++)
        {
            var divisor = Cells[Grid.Moved(cell, 0, position)].Values[index];
            var relative = divisor.HasValue && divisor.Value != 0
                ? Cells[cell].Values[index].Select(value => value / divisor.Value)
                : Outcome.None<double>($"{key} is {(divisor.HasValue ? "0" : "missing")} at {x.Name} = {x.Labels[position]}");
            cells[cell] = Cells[cell] with { Values = [.. Cells[cell].Values, relative] };
        }

        var quantity = new BatchQuantity(RelativeKey(key), $"{Quantities[index].Title} over its value at {x.Labels[position]}");
        return this with { Quantities = [.. Quantities, quantity], Cells = cells };
    }
}
