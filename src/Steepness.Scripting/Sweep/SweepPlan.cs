namespace Steepness.Scripting;

/// <summary>
/// A sweep that is yet to run. The first thing varied is the x axis, the second gives the lines, and the third is a slider.
/// <see cref="Show"/> runs it.
/// </summary>
public sealed class SweepPlan
{
    internal const int MostAxes = 3, MostCells = 100_000;
    internal const long MostDraws = 250_000_000;

    private const int BlockSize = 16;

    private readonly int threads;

    internal SweepPlan(SweepSubject subject, int? threads)
        : this(subject, new SweepGrid([]), Workers.Count(threads))
    {
    }

    private SweepPlan(SweepSubject subject, SweepGrid grid, int threads)
    {
        Subject = subject;
        Grid = grid;
        this.threads = threads;
    }

    internal SweepSubject Subject { get; }

    internal SweepGrid Grid { get; }

    /// <summary>Adds something to vary over evenly spaced values, both ends included.</summary>
    /// <param name="name">A stock's parameter, such as <c>growth.k</c>; or <c>steepness</c>; or an Allee model's <c>fertilization</c>.</param>
    /// <param name="from">The first value.</param>
    /// <param name="to">The last value.</param>
    /// <param name="count">The number of values.</param>
    /// <param name="log">Whether to space them by equal ratios, on a logarithmic axis.</param>
    /// <exception cref="InputException">It cannot be varied, a value is out of range, or there would be over 100,000 cells.</exception>
    public SweepPlan Vary(string name, double from, double to, int count, bool log = false) =>
        Add(SweepAxis.Spaced(Subject.Find(name), from, to, count, log));

    /// <summary>Adds something to vary over a list of values.</summary>
    /// <exception cref="InputException">It cannot be varied, a value is out of range, or there would be over 100,000 cells.</exception>
    public SweepPlan Vary(string name, IEnumerable<double> values) => Add(new SweepAxis(Subject.Find(name), values));

    /// <summary>Computes every cell. All quantities are kept, and the named ones are drawn, each in a panel.</summary>
    /// <param name="keys">Quantities such as <c>fmsy</c>; by default the analysis's main one.</param>
    /// <exception cref="InputException">A key is unknown, nothing is varied, or the analysis refuses every cell.</exception>
    /// <exception cref="TimeLimitException">The time limit of a <see cref="Work"/> is reached.</exception>
    public SweepResult Show(params string[] keys)
    {
        var shown = Validate(keys);
        var cells = new SweepCell[Grid.Count];
        if (Subject.DrawsPerCell > 0)
        {
            ComputeInTurn(cells);
        }
        else
        {
            ComputeTogether(cells);
        }

        if (cells.All(cell => cell.Error is not null))
        {
            throw new InputException($"No cell of the sweep can be computed. At {Grid.PointOf(0)}: {cells[0].Error}");
        }

        return new SweepResult(new SweepData(Subject, Grid, Subject.Quantities, cells), new SweepDisplay(shown));
    }

    /// <summary>What is varied.</summary>
    public override string ToString() => $"A sweep of {Subject.Name}, which Show() runs. It varies: {string.Join("; ", Grid.Axes)}";

    /// <summary>Refuses all that can be refused before any work, and returns the keys to show.</summary>
    internal string[] Validate(IReadOnlyList<string> keys)
    {
        if (Grid.Axes.Count == 0)
        {
            throw new InputException("A sweep needs something to vary, such as --vary recruitment.steepness=0.3:0.95:30.");
        }

        var shown = SweepDisplay.Choose(keys, Subject.Quantities, Subject.Analysis);
        Subject.Check(Grid);
        return shown;
    }

    private SweepPlan Add(SweepAxis axis)
    {
        if (Grid.Axes.Any(earlier => earlier.Name == axis.Name))
        {
            throw new InputException($"{axis.Name} is varied twice.");
        }

        if (Grid.Axes.Count == MostAxes)
        {
            throw new InputException($"A sweep varies at most three things, for the x axis, the lines and the slider, and {axis.Name} is a fourth.");
        }

        var cells = (long)Grid.Count * axis.Count;
        if (cells > MostCells)
        {
            throw new InputException($"The sweep would have {Words.Count(cells)} cells, and the limit is {Words.Count(MostCells)}. Use fewer values.");
        }

        if (cells * Subject.DrawsPerCell > MostDraws)
        {
            throw new InputException(
                $"The sweep would have {Words.Count(cells)} cells of {Words.Count(Subject.DrawsPerCell)} draws, " +
                $"and the limit is {Words.Count(MostDraws)} draws in all. Use fewer values or fewer draws.");
        }

        return new SweepPlan(Subject, new SweepGrid([.. Grid.Axes, axis]), threads);
    }

    /// <summary>A simulation shares its own draws among the threads, and one at a time bounds the memory.</summary>
    private void ComputeInTurn(SweepCell[] cells)
    {
        for (var cell = 0; cell < cells.Length; cell++)
        {
            using var part = Work.Part("sweep", (double)cell / cells.Length, (cell + 1.0) / cells.Length);
            cells[cell] = Compute(cell);
        }
    }

    private void ComputeTogether(SweepCell[] cells)
    {
        void ComputeBlock(int block)
        {
            var first = block * BlockSize;
            Work.Checkpoint("sweep", (double)first / cells.Length);
            for (var cell = first; cell < Math.Min(first + BlockSize, cells.Length); cell++)
            {
                cells[cell] = Compute(cell);
            }
        }

        Workers.Run((cells.Length + BlockSize - 1) / BlockSize, threads, _ => ComputeBlock);
    }

    private SweepCell Compute(int cell)
    {
        try
        {
            return Subject.Compute(Grid.PointOf(cell));
        }
        catch (InputException refusal)
        {
            return SweepCell.Refused(refusal.Message, Subject.Quantities.Count);
        }
    }
}
