namespace Steepness.Scripting;

/// <summary>Reads the series in a table, row by row.</summary>
internal sealed class AtAgeSheet
{
    private readonly Sheet sheet;
    private readonly AtAgeLabels labels;
    private readonly AtAgeLayout layout;

    /// <param name="sheet">The table.</param>
    /// <param name="labels">What the labels of its rows mean.</param>
    public AtAgeSheet(Sheet sheet, AtAgeLabels labels)
    {
        this.sheet = sheet;
        this.labels = labels;
        layout = new AtAgeLayout(sheet, labels);
        Series = ReadSeries();
    }

    public IReadOnlyList<AtAgeSeries> Series { get; }

    public IReadOnlyList<string> Axes => layout.Axes;

    public Sheet Sheet => sheet;

    /// <summary>The headings and labels that name no quantity.</summary>
    public IEnumerable<string> Unrecognised => sheet.UnusedColumns.Concat(labels.Unknown.Select(Words.Quote));

    private List<AtAgeSeries> ReadSeries()
    {
        if (layout.AgeColumn is not null)
        {
            sheet.AddNotes(AtAgeUnits.CheckAges(sheet, layout.AgeColumn));
        }

        var series = new Dictionary<string, AtAgeSeries>();
        var entries = new List<(AtAgeSeries Series, AtAgeEntry Entry)>();
        AgePlace? rowAge = null;
        foreach (var row in sheet.Rows.Where(IsWanted))
        {
            var rowLabel = layout.LabelColumn is null ? null : row.Label(layout.LabelColumn);
            var rowYear = layout.YearColumn is null ? null : YearOf(row[layout.YearColumn]);
            rowAge = layout.AgeColumn is null ? null : AgeOf(row[layout.AgeColumn], rowAge);
            foreach (var value in layout.Values)
            {
                var label = rowLabel ?? value.Label;
                var key = value.Quantity?.Name ?? label ?? "";
                if (!series.TryGetValue(key, out var own))
                {
                    own = series[key] = Start(label, value);
                }

                var cell = row[value.Column];
                var age = (value.Age ?? rowAge)!;
                var year = value.Year ?? rowYear;
                own.TryAdd(year, age.Years, new AtAgeCell(cell.Text, () => cell.OptionalNumber(), cell.Refuse) { Age = age });
                entries.Add((own, new AtAgeEntry(row, value.Column, year, age)));
            }
        }

        foreach (var own in entries.GroupBy(entry => entry.Series, entry => entry.Entry))
        {
            AtAgeDivisions.RequireOne(sheet, [.. own]);
        }

        if (labels.Unknown.Count > 0)
        {
            sheet.AddNotes([$"Rows not used: {QuotedList.Of(labels.Unknown, 15)}."]);
        }

        return [.. series.Values];
    }

    private bool IsWanted(SheetRow row)
    {
        if (layout.LabelColumn is null)
        {
            return true;
        }

        var label = row.Label(layout.LabelColumn) ?? throw row[layout.LabelColumn].Refuse("every row must name its quantity.");
        return labels.Take(label);
    }

    private AtAgeSeries Start(string? label, ValueColumn value)
    {
        var quantity = value.Quantity ?? (label is null ? null : labels.QuantityOf(label));
        var unit = value.Unit;
        if (value.Quantity is null && label is not null)
        {
            var heading = new Heading(label);
            unit = (quantity?.Column.UnitIn(heading) ?? heading.Unit) is { Length: > 0 } own ? own : unit;
        }

        return new AtAgeSeries(sheet.Name, label) { Quantity = quantity, Unit = unit };
    }

    private static int? YearOf(SheetCell cell)
    {
        if (cell.Text is not { } text)
        {
            return null;
        }

        if (AxisLabel.Year(text) is { } year)
        {
            return year;
        }

        var isCount = Words.TryParse(text, out var number) && double.IsInteger(number) && number is >= 0 and <= 9999;
        return isCount
            ? (int)number
            : throw cell.Refuse($"it must be a year. If the column holds none, say {ChosenColumns.Option} year=none.");
    }

    private static AgePlace AgeOf(SheetCell cell, AgePlace? previous)
    {
        var label = AxisLabel.Age(cell.Text ?? "", previous is null ? null : new AgeLabel(previous.Years, false));
        var (age, isPlusGroup) = label is { Quantity: "", Unit: "" }
            ? (label.Age, label.IsPlusGroup)
            : cell.Age(Parameters.OldestAge);
        return new AgePlace(age, isPlusGroup, cell.Text!, "row", cell.Refuse);
    }
}
