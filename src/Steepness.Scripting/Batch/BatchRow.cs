namespace Steepness.Scripting;

/// <summary>One stock of a batch. It keeps a summary and the stock, from which the whole analysis can be run again.</summary>
public sealed class BatchRow
{
    internal BatchRow(LifeHistoryTable table, SheetRow row, BatchSettings settings)
    {
        Number = row.Number;
        (Name, Id) = table.Reader.Labels(row);
        var isRead = false;
        try
        {
            var values = table.Reader.Read(row);
            isRead = true;
            var built = new RowStock(values, Name, settings);
            (Stock, Filled, Warnings) = (built.Stock, built.Filled, built.Warnings);
            var (result, summary) = BatchQuantities.Compute(Stock, settings);
            (Values, Warnings) = (summary, [.. Warnings, .. result.Warnings]);
            if (result is ReferencePointsResult points)
            {
                Points = points.Points;
                if (points is { Productivity.Point: { } point, Steepness: { HasValue: true, Value: var own } })
                {
                    Filled = [.. Filled, new(RecruitmentParameters.Steepness.Name, own, RowStock.FromLifeHistory)];
                    Warnings =
                    [
                        .. Warnings.Except(points.Productivity.Warnings),
                        $"Steepness is the life history's own. {PointView.EarlySurvivalNote(point)}",
                        .. RealityCheck.Of(point),
                    ];
                }
            }
        }
        catch (InputException refusal)
        {
            // A cell's refusal already names its place.
            Error = isRead ? row.Refuse(refusal.Message).Message : refusal.Message;
        }
    }

    /// <summary>The row's number in the file.</summary>
    public int Number { get; }

    /// <summary>The stock's name, or else its code or species; null if the row has none.</summary>
    public string? Name { get; }

    /// <summary>The stock's code, from a column named stock or id.</summary>
    public string? Id { get; }

    /// <summary>The stock with its blanks filled; null if the row does not make one.</summary>
    public Stock? Stock { get; }

    /// <summary>The values that the row did not give, each with its source.</summary>
    public IReadOnlyList<FilledValue> Filled { get; } = [];

    /// <summary>The results, by the names of the batch's CSV columns, such as fmsy or median. There are none beside an error.</summary>
    public IReadOnlyDictionary<string, Outcome<double>> Values { get; } = new Dictionary<string, Outcome<double>>();

    /// <summary>What to know before relying on this row.</summary>
    public IReadOnlyList<string> Warnings { get; } = [];

    /// <summary>Why the row could not be computed, or null.</summary>
    public string? Error { get; }

    internal IReadOnlyList<(string Name, Outcome<EquilibriumPoint> Point)>? Points { get; }

    /// <summary>The name, and the results or the error.</summary>
    public override string ToString() => Error ?? $"{Name ?? $"Row {Number}"}: {string.Join(", ", Values.Select(value => $"{value.Key} {Table.CellText(value.Value)}"))}";
}
