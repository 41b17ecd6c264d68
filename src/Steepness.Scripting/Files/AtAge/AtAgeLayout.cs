namespace Steepness.Scripting;

/// <summary>A column of values, with whatever its heading says of them.</summary>
internal sealed record ValueColumn(SheetColumn Column)
{
    public AtAgeQuantity? Quantity { get; init; }

    public string? Label { get; init; }

    public string Unit { get; init; } = "";

    public AgePlace? Age { get; init; }

    public int? Year { get; init; }
}

/// <summary>
/// Finds what a table's columns are. Each value has a quantity, an age and perhaps a year, and each of those three is given
/// either by its column's heading or by a label in its row. That covers every layout.
/// </summary>
internal sealed class AtAgeLayout
{
    /// <summary>Such a column names no quantity, though it may hold M and F.</summary>
    private static readonly ColumnName Sex = new("sex", "gender", "unit");

    private readonly Sheet sheet;
    private readonly AtAgeLabels labels;
    private readonly List<string> axes = [];
    private readonly List<ValueColumn> values = [];

    public AtAgeLayout(Sheet sheet, AtAgeLabels labels)
    {
        this.sheet = sheet;
        this.labels = labels;
        FindLayout();
    }

    public IReadOnlyList<ValueColumn> Values => values;

    public SheetColumn? AgeColumn { get; private set; }

    public SheetColumn? YearColumn { get; private set; }

    /// <summary>The column whose cells name the quantities.</summary>
    public SheetColumn? LabelColumn { get; private set; }

    /// <summary>Where the ages and years are, for the line that says what served as what.</summary>
    public IReadOnlyList<string> Axes => axes;

    private void FindLayout()
    {
        SheetColumn[] columns = [.. sheet.Columns];
        var ages = AxisLabel.Ages(columns.Select(column => column.Heading));
        var hasAgeColumn = sheet.Candidates(AtAgeHeader.Age).Count > 0;
        var agesAcross = ages.Count(age => age is not null && (age.Quantity.Length == 0 || !hasAgeColumn));
        var namesValues = sheet.Candidates(AtAgeHeader.Value).Count > 0
            || AtAgeQuantity.All.Any(quantity => ColumnsOf(quantity).Length > 0);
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
                InputException Refuse(string cause) =>
                    sheet.Refuse($"row {sheet.Header.Number}, {sheet.Header.Describe(column.Index)}: {cause}");
                var place = new AgePlace(age.Age, age.IsPlusGroup, column.Heading, "column", Refuse);
                var label = age.Quantity.Length > 0 ? age.Quantity : null;
                values.Add(new ValueColumn(sheet.Use("age", column)) { Age = place, Label = label, Unit = column.Unit });
            }
        }

        axes.Add($"age = columns {Words.Quote(values[0].Column.Heading)} to {Words.Quote(values[^1].Column.Heading)}");
        FindLabels();
        YearColumn = Named(AtAgeHeader.Year) ?? sheet.Unused.FirstOrDefault(HoldsYears);
        UseAxis("year", YearColumn);
        if (YearColumn is null && LabelColumn is null && sheet.Rows.Count > 1 && sheet.Unused.FirstOrDefault() is { } first)
        {
            RefuseUnlabelledRows(first);
        }

        NameByCorner(YearColumn);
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
        AgeColumn = Named(AtAgeHeader.Age);
        if (AgeColumn is null && headed.Length > 1)
        {
            throw sheet.RefuseRivals(AtAgeHeader.Age, headed);
        }

        AgeColumn ??= headed.FirstOrDefault() ?? likely.FirstOrDefault() ?? sheet.Require(AtAgeHeader.Age);
        UseAxis("age", AgeColumn);
        axes.Add("year = the columns");
        NameByCorner(AgeColumn);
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
            AgeColumn = names;
            sheet.AddNotes(["The row names were read as ages. Check that they do not only count the rows."]);
        }

        AgeColumn ??= sheet.Require(AtAgeHeader.Age);

        // Where each age has one row, its year only says when it was measured.
        var hasAgesOnce = Texts(AgeColumn).Distinct().Count() == sheet.Rows.Count;
        var hasOwnYears = sheet.Candidates(AtAgeHeader.Year).Any(column => Texts(column).Distinct().Count() > 1);
        YearColumn = !isLong && hasAgesOnce && hasOwnYears ? null : sheet.Find(AtAgeHeader.Year);
        UseAxis("age", AgeColumn);
        UseAxis("year", YearColumn);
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
        if (sheet.IsChosen(quantity.Column))
        {
            return [.. candidates];
        }

        // As a heading, LF is as likely to be fork length as SAM's landed fraction.
        var sure = candidates.Where(column => Heading.KeyOf(column.Heading) != "lf");
        return [.. sure.Where(column => AtAgeQuantity.Headed(sheet.Header.Headings[column.Index]) == quantity)];
    }

    /// <summary>The column of a quantity, or null. Two are refused, unless only one of them holds numbers.</summary>
    private SheetColumn? ColumnOf(AtAgeQuantity quantity)
    {
        var candidates = ColumnsOf(quantity);
        if (candidates.Length > 1)
        {
            SheetColumn[] numeric = [.. candidates.Where(column => Texts(column).Any(text => TypedNumber.Read(text).IsNumber))];
            return numeric.Length == 1
                ? sheet.Use(quantity.Name, numeric[0])
                : throw sheet.RefuseRivals(quantity.Column, candidates);
        }

        return candidates.Length == 1 ? sheet.Use(quantity.Name, candidates[0]) : null;
    }

    /// <summary>The column with this name, unless it is only the corner above the rows' labels.</summary>
    private SheetColumn? Named(ColumnName name) =>
        sheet.Candidates(name).Any(column => column.Index == LabelColumn?.Index) ? null : sheet.Find(name);

    /// <summary>The column whose cells name the most quantities, such as FLR's slot.</summary>
    private void FindLabels()
    {
        int Named(SheetColumn column) => Texts(column).Distinct().Count(labels.NamesQuantity);
        var best = sheet.Unused.Where(column => Sex.UnitIn(new Heading(column.Heading)) is null).MaxBy(Named);
        if (best is not null && Named(best) > 0)
        {
            LabelColumn = sheet.Use("quantity", best);
        }
    }

    /// <summary>The corner of a matrix may name its quantity, as in "Weight (kg),1,2,3".</summary>
    private void NameByCorner(SheetColumn? corner)
    {
        if (corner is null || LabelColumn is not null || AtAgeQuantity.Headed(new Heading(corner.Heading)) is null)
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
            var isUnheaded = column.Index == sheet.RowNames?.Index || column.Heading.Length == 0;
            axes.Add($"{name} = {(isUnheaded ? "the row names" : Words.Quote(column.Heading))}");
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
        var isYearClass = heading.Contains("cohort", StringComparison.Ordinal)
            || heading.Contains("class", StringComparison.Ordinal);
        var standsBefore = column.Index < values[0].Column.Index;
        return !isYearClass && standsBefore && Mostly(Texts(column).Select(text => AxisLabel.Year(text) is not null));
    }

    private bool HoldsAges(SheetColumn column) => Mostly(AxisLabel.Ages(Texts(column)).Select(age => age is not null));

    /// <summary>The odd label that is wrong is refused by its row later on.</summary>
    private static bool Mostly(IEnumerable<bool> tests) => tests.Sum(passes => passes ? 1 : -1) > 0;
}
