using System.Collections.ObjectModel;

namespace Steepness.Scripting;

/// <summary>One stock of a batch. It keeps a summary and the stock, from which the whole analysis can be run again.</summary>
public sealed class BatchRow
{
    internal BatchRow(RowInput input, BatchSettings settings)
    {
        Number = input.Row.Number;
        Name = input.Name;
        Id = input.Id;
        Error = input.Error;
        if (input.Values is not { } values)
        {
            return;
        }

        try
        {
            var built = new RowStock(values, Name, settings);
            Stock = built.Stock;
            Filled = built.Filled;
            Warnings = built.Warnings;
            var (result, summary) = BatchQuantities.Compute(Stock, settings);
            Values = summary;
            Warnings = [.. Warnings, .. result.Warnings];
            if (result is ReferencePointsResult points)
            {
                Points = [.. points.Points.Select(named => new BatchPoint(named.Name, named.Point))];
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
            Error = input.Row.Refuse(refusal.Message).Message;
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
    public IReadOnlyDictionary<string, Outcome<double>> Values { get; } = ReadOnlyDictionary<string, Outcome<double>>.Empty;

    /// <summary>What to know before relying on this row.</summary>
    public IReadOnlyList<string> Warnings { get; } = [];

    /// <summary>Why the row could not be computed, or null.</summary>
    public string? Error { get; }

    internal BatchPoint[]? Points { get; }

    /// <summary>The name, and the results or the error.</summary>
    public override string ToString()
    {
        if (Error is not null)
        {
            return Error;
        }

        var label = Name ?? $"Row {Number}";
        var values = Values.Select(value => $"{value.Key} {Table.CellText(value.Value)}");
        return $"{label}: {string.Join(", ", values)}";
    }
}
