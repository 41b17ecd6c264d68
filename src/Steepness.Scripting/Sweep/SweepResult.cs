namespace Steepness.Scripting;

/// <summary>One analysis at every combination of up to three varied values. Its methods compute nothing again.</summary>
public sealed class SweepResult : IResult
{
    private readonly Lazy<SweepStatements> statements;
    private readonly Lazy<string[]> warnings;

    internal SweepResult(SweepData data, SweepDisplay display)
    {
        Data = data;
        Display = display;
        Rows = [.. Enumerable.Range(0, data.Cells.Count).Select(cell => new SweepRow(data, cell))];
        statements = new(() => data.Subject.Describe(data.WholeGrid));
        warnings = new(CollectWarnings);
    }

    /// <summary>The analysis.</summary>
    public SweepAnalysis Analysis => Data.Subject.Analysis;

    /// <summary>What is varied: the x axis, then the lines, then the slider.</summary>
    public IReadOnlyList<SweepAxis> Axes => Data.Grid.Axes;

    /// <summary>Every cell, with the first axis changing fastest.</summary>
    public IReadOnlyList<SweepRow> Rows { get; }

    /// <inheritdoc/>
    public IReadOnlyList<string> Warnings => warnings.Value;

    /// <inheritdoc/>
    public Provenance Provenance
    {
        get
        {
            string[] varied = [.. Data.WholeGrid.Axes.Select(axis => axis.Name)];
            return new(
                UnvariedStock(),
                [
                    ("analysis", Analysis),
                    .. Axes.Select(axis => (axis.Name, (object?)"varied")),
                    .. Data.Fixed.Select(held => (held.Input.Name, (object?)held.Value)),
                    .. Data.Subject.Settings.Where(setting => !varied.Contains(setting.Name)),
                ]);
        }
    }

    internal SweepData Data { get; }

    internal SweepDisplay Display { get; }

    /// <summary>How the stock's other values answer to the varied ones.</summary>
    internal IReadOnlyList<string> Notes => statements.Value.Notes;

    /// <summary>The same sweep, drawing other quantities.</summary>
    /// <exception cref="InputException">The analysis has no such quantity.</exception>
    public SweepResult Show(params string[] keys) =>
        new(Data, Display with { Keys = SweepDisplay.Choose(keys, Data.Quantities, Analysis), IsOverlay = false });

    /// <summary>The part of the sweep in which one varied thing has one of its values.</summary>
    /// <exception cref="InputException">It is not varied, has no such value, or is all that is varied.</exception>
    public SweepResult Where(string name, double value)
    {
        var axis = Data.AxisOf(name);
        return new(Data.Slice(axis, Axes[axis].IndexOf(value)), Display with { HasPanels = false });
    }

    /// <summary>Draws each line over its own value at one x. The ratios are further quantities, such as <c>relative_fmsy</c>.</summary>
    /// <exception cref="InputException">The first axis has no such value.</exception>
    public SweepResult RelativeTo(double x)
    {
        var position = Axes[0].IndexOf(x);
        var data = Data;
        foreach (var key in Display.Keys)
        {
            data = data.WithRelative(key, position);
        }

        return new(data, Display with { Keys = [.. Display.Keys.Select(SweepData.RelativeKey)] });
    }

    /// <summary>Draws the third thing varied as panels side by side, for print, in place of a slider.</summary>
    /// <exception cref="InputException">There is no third, or it has more than 12 values.</exception>
    public SweepResult AsPanels()
    {
        SweepDisplay.CheckPanels(Data.Grid);
        return new(Data, Display with { HasPanels = true });
    }

    /// <summary>Draws the shown quantities as the lines of one panel. A second thing varied becomes the slider.</summary>
    /// <param name="title">The title of the y axis; by default the quantities' own.</param>
    /// <exception cref="InputException">Fewer than two quantities are shown, their units differ, or three things are varied.</exception>
    public SweepResult Overlay(string? title = null)
    {
        SweepDisplay.CheckOverlay(Data.Grid, Display.Keys, Data.Quantities);
        return new(Data, Display with { IsOverlay = true, OverlayTitle = title });
    }

    /// <summary>The same sweep, with its y axes on another scale.</summary>
    public SweepResult WithScale(SweepScale scale) => new(Data, Display with { Scale = scale });

    /// <summary>A quantity, or a varied value, in every row.</summary>
    /// <exception cref="InputException">A row has no value; the message gives the reason. <see cref="Rows"/> can be read with gaps.</exception>
    public double[] Column(string name)
    {
        var values = new double[Rows.Count];
        for (var i = 0; i < values.Length; i++)
        {
            var value = Rows[i][name];
            values[i] = value.HasValue ? value.Value : throw new InputException($"There is no {name} at {Rows[i]}: {value.Reason}.");
        }

        return values;
    }

    /// <summary>A quantity along the first axis, for each combination of the others.</summary>
    /// <exception cref="InputException">A row has no value; the message gives the reason.</exception>
    public double[][] Lines(string name) => [.. Column(name).Chunk(Axes[0].Count)];

    /// <summary>The stock without its own values for what is varied, which no cell uses.</summary>
    private Stock? UnvariedStock()
    {
        var stock = Data.Subject.Stock;
        foreach (var axis in Data.WholeGrid.Axes.Where(axis => axis.Input.Parameter is not null))
        {
            stock = stock?.Without(axis.Name);
        }

        return stock;
    }

    private string[] CollectWarnings() =>
    [
        .. statements.Value.Warnings,
        .. SweepRemarks.FlatLines(Data, Display.Keys),
        .. SweepRemarks.Gaps(Data, Display.Keys),
        .. SweepRemarks.HeavyFishing(Data, Display.Keys),
        .. SweepRemarks.Warnings(Data),
    ];
}
