namespace Steepness.Scripting;

/// <summary>
/// Finds the series in a table. Each value has a quantity, an age and perhaps a year, and each of those three is given
/// either by its column's heading or by a label in its row. That covers every layout.
/// </summary>
internal sealed class AtAgeSheet
{
    private readonly Sheet sheet;
    private readonly AtAgeLabels labels;
    private readonly List<string> axes = [];
    private readonly List<string> notes = [];
    private readonly List<ValueColumn> values = [];
    private SheetColumn? ageColumn;
    private SheetColumn? yearColumn;
    private SheetColumn? labelColumn;

    /// <param name="sheet">The table.</param>
    /// <param name="labels">What the labels of its rows mean.</param>
    public AtAgeSheet(Sheet sheet, AtAgeLabels labels)
    {
        this.sheet = sheet;
        this.labels = labels;
        FindLayout();
        Series = ReadSeries();
    }

    public IReadOnlyList<AtAgeSeries> Series { get; }

    /// <summary>Where the ages and years are, for the line that says what served as what.</summary>
    public IReadOnlyList<string> Axes => axes;

    public Sheet Sheet => sheet;

    /// <summary>What was skipped or guessed. Ask once the values have been read.</summary>
    public IEnumerable<string> Notes => sheet.Notes.Concat(notes.Select(note => $"{sheet.Name}: {note}"));

    /// <summary>The headings and labels that name no quantity.</summary>
    public IEnumerable<string> Unrecognised => sheet.UnusedColumns.Concat(labels.Unknown.Select(Words.Quote));

    private void FindLayout()
    {
        SheetColumn[] columns = [.. sheet.Columns];
        var ages = AxisLabel.Ages(columns.Select(column => column.Heading));
        var hasAgeColumn = sheet.Candidates(AtAgeHeader.Age).Count > 0;
        var agesAcross = ages.Count(age => age is not null && (age.Quantity.Length == 0 || !hasAgeColumn));
        var namesValues = sheet.Candidates(AtAgeHeader.Value).Count > 0 || AtAgeQuantity.All.Any(quantity => ColumnsOf(quantity).Length > 0);
        var hasYearsAcross = columns.Any(column => AxisLabel.Year(column.Heading) is not null);
        if (agesAcross > 1)
        {
            FindAgesAcross(columns, ages);
        }
        else if (hasYearsAcross && !(hasAgeColumn && namesValues))
        {
            FindYearsAcross(columns);
        }
        else
        {
            FindAgesDown(hasAgeColumn);
        }
    }

    private void FindAgesAcross(SheetColumn[] columns, AgeLabel?[] ages)
    {
        foreach (var (column, age) in columns.Zip(ages))
        {
            if (age is not null)
            {
                InputException Refuse(string cause) => sheet.Refuse($"row {sheet.Header.Number}, {sheet.Header.Describe(column.Index)}: {cause}");
                var place = new AgePlace(age.Age, age.IsPlusGroup, column.Heading, "column", Refuse);
                var label = age.Quantity.Length > 0 ? age.Quantity : null;
                values.Add(new ValueColumn(sheet.Use("age", column)) { Age = place, Label = label, Unit = column.Unit });
            }
        }

        axes.Add($"age = columns {Words.Quote(values[0].Column.Heading)} to {Words.Quote(values[^1].Column.Heading)}");
        FindLabels();
        yearColumn = Named(AtAgeHeader.Year) ?? sheet.Unused.FirstOrDefault(HoldsYears);
        UseAxis("year", yearColumn);
        if (yearColumn is null && labelColumn is null && sheet.Rows.Count > 1 && sheet.Unused.FirstOrDefault() is { } first)
        {
            RefuseUnlabelledRows(first);
        }

        NameByCorner(yearColumn);
    }

    private void FindYearsAcross(SheetColumn[] columns)
    {
        foreach (var column in columns)
        {
            if (AxisLabel.Year(column.Heading) is { } year)
            {
                values.Add(new ValueColumn(sheet.Use("year", column)) { Year = year, Unit = column.Unit });
            }
        }

        FindLabels();

        // Row names may only count the rows, so any other column of ages comes first.
        SheetColumn[] likely = [.. sheet.Unused.Where(column => column.Index < values[0].Column.Index && HoldsAges(column))];
        SheetColumn[] headed = [.. likely.Where(column => column.Heading.Length > 0)];
        ageColumn = Named(AtAgeHeader.Age);
        if (ageColumn is null && headed.Length > 1)
        {
            throw sheet.RefuseRivals(AtAgeHeader.Age, headed);
        }

        ageColumn ??= headed.FirstOrDefault() ?? likely.FirstOrDefault() ?? sheet.Require(AtAgeHeader.Age);
        UseAxis("age", ageColumn);
        axes.Add("year = the columns");
        NameByCorner(ageColumn);
    }

    private void FindAgesDown(bool hasAgeColumn)
    {
        foreach (var quantity in AtAgeQuantity.All)
        {
            if (ColumnOf(quantity) is { } column)
            {
                values.Add(new ValueColumn(column) { Quantity = quantity, Label = column.Heading, Unit = column.Unit });
            }
        }

        var isLong = values.Count == 0;
        if (isLong && !hasAgeColumn && sheet.RowNames is { } names && sheet.Columns.Count() == 2 && HoldsAges(names))
        {
            ageColumn = names;
            notes.Add("The row names were read as ages. Check that they do not only count the rows.");
        }

        ageColumn ??= sheet.Require(AtAgeHeader.Age);
        yearColumn = sheet.Find(AtAgeHeader.Year);
        UseAxis("age", ageColumn);
        UseAxis("year", yearColumn);
        if (isLong)
        {
            FindLabels();
            SheetColumn[] others = [.. sheet.Unused.Where(column => column.Heading.Length > 0)];
            if ((sheet.Find(AtAgeHeader.Value) ?? (others.Length == 1 ? others[0] : null)) is { } column)
            {
                values.Add(new ValueColumn(sheet.Use("value", column)) { Unit = column.Unit });
            }
        }
    }

    private SheetColumn[] ColumnsOf(AtAgeQuantity quantity)
    {
        var candidates = sheet.Candidates(quantity.Column);
        return sheet.IsChosen(quantity.Column)
            ? [.. candidates]
            : [.. candidates.Where(column => AtAgeQuantity.Headed(sheet.Header.Headings[column.Index]) == quantity)];
    }

    /// <summary>The column of a quantity, or null. Two are refused, unless only one of them holds numbers.</summary>
    private SheetColumn? ColumnOf(AtAgeQuantity quantity)
    {
        var candidates = ColumnsOf(quantity);
        if (candidates.Length > 1)
        {
            SheetColumn[] numeric = [.. candidates.Where(column => Texts(column).Any(text => TypedNumber.Read(text).IsNumber))];
            return numeric.Length == 1 ? sheet.Use(quantity.Name, numeric[0]) : throw sheet.RefuseRivals(quantity.Column, candidates);
        }

        return candidates.Length == 1 ? sheet.Use(quantity.Name, candidates[0]) : null;
    }

    /// <summary>The column with this name, unless it is only the corner above the rows' labels.</summary>
    private SheetColumn? Named(ColumnName name) =>
        sheet.Candidates(name).Any(column => column.Index == labelColumn?.Index) ? null : sheet.Find(name);

    /// <summary>The column whose cells name the most quantities, such as FLR's slot.</summary>
    private void FindLabels()
    {
        int Named(SheetColumn column) => Texts(column).Distinct().Count(labels.NamesQuantity);
        var best = sheet.Unused.Where(column => !AtAgeDivisions.IsUsualDivider(column)).MaxBy(Named);
        if (best is not null && Named(best) > 0)
        {
            labelColumn = sheet.Use("quantity", best);
        }
    }

    /// <summary>The corner of a matrix may name its quantity, as in "Weight (kg),1,2,3".</summary>
    private void NameByCorner(SheetColumn? corner)
    {
        if (corner is null || labelColumn is not null || AtAgeQuantity.Headed(new Heading(corner.Heading)) is null)
        {
            return;
        }

        for (var i = 0; i < values.Count; i++)
        {
            values[i] = values[i] with { Label = values[i].Label ?? corner.Heading };
        }
    }

    private void UseAxis(string name, SheetColumn? column)
    {
        if (column is not null)
        {
            sheet.Use(name, column);
            axes.Add($"{name} = {(column.Index == sheet.RowNames?.Index ? "the row names" : Words.Quote(column.Heading))}");
        }
    }

    private void RefuseUnlabelledRows(SheetColumn first) => throw sheet.Refuse(
        $"the columns look like ages, but the rows ({QuotedList.Of(Texts(first).Distinct(), 3)}) are neither calendar years " +
        $"nor known quantities. If they are years, say so with {sheet.Choice(AtAgeHeader.Year, first)}. " +
        $"If they are quantities, name each, as in {ChosenColumns.Option} weight=LABEL. " +
        "If they are ages, head the columns with years of four digits.");

    private IEnumerable<string> Texts(SheetColumn column) => sheet.Rows.Select(row => row.Label(column)).OfType<string>();

    /// <summary>A matrix by year class is no matrix by year.</summary>
    private bool HoldsYears(SheetColumn column)
    {
        var heading = Heading.KeyOf(column.Heading);
        var isYearClass = heading.Contains("cohort", StringComparison.Ordinal) || heading.Contains("class", StringComparison.Ordinal);
        return !isYearClass && column.Index < values[0].Column.Index && Mostly(Texts(column).Select(text => AxisLabel.Year(text) is not null));
    }

    private bool HoldsAges(SheetColumn column) => Mostly(AxisLabel.Ages(Texts(column)).Select(age => age is not null));

    /// <summary>The odd label that is wrong is refused by its row later on.</summary>
    private static bool Mostly(IEnumerable<bool> tests) => tests.Sum(passes => passes ? 1 : -1) > 0;

    private List<AtAgeSeries> ReadSeries()
    {
        if (ageColumn is not null)
        {
            notes.AddRange(AtAgeUnits.CheckAges(sheet, ageColumn));
        }

        var series = new Dictionary<string, AtAgeSeries>();
        var divisions = new AtAgeDivisions(sheet, hasYears: yearColumn is not null || values.Any(value => value.Year is not null));
        AgePlace? rowAge = null;
        foreach (var row in sheet.Rows.Where(IsWanted))
        {
            var rowLabel = labelColumn is null ? null : row.Label(labelColumn);
            var rowYear = yearColumn is null ? null : YearOf(row[yearColumn]);
            rowAge = ageColumn is null ? null : AgeOf(row[ageColumn], rowAge);
            foreach (var value in values)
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
                divisions.Add(own, year, age, row, value.Column);
            }
        }

        if (labels.Unknown.Count > 0)
        {
            notes.Add($"Rows not used: {QuotedList.Of(labels.Unknown, 15)}.");
        }

        return [.. series.Values];
    }

    private bool IsWanted(SheetRow row)
    {
        if (labelColumn is null)
        {
            return true;
        }

        var label = row.Label(labelColumn) ?? throw row[labelColumn].Refuse("every row must name its quantity.");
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
        return isCount ? (int)number : throw cell.Refuse($"it must be a year. If the column holds none, say {ChosenColumns.Option} year=none.");
    }

    private static AgePlace AgeOf(SheetCell cell, AgePlace? previous)
    {
        var label = AxisLabel.Age(cell.Text ?? "", previous is null ? null : new AgeLabel(previous.Years, false));
        var (age, isPlusGroup) = label is { Quantity: "", Unit: "" } ? (label.Age, label.IsPlusGroup) : cell.Age(Parameters.OldestAge);
        return new AgePlace(age, isPlusGroup, cell.Text!, "row", cell.Refuse);
    }

    /// <summary>A column of values, with whatever its heading says of them.</summary>
    private sealed record ValueColumn(SheetColumn Column)
    {
        public AtAgeQuantity? Quantity { get; init; }

        public string? Label { get; init; }

        public string Unit { get; init; } = "";

        public AgePlace? Age { get; init; }

        public int? Year { get; init; }
    }
}
