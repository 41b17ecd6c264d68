namespace Steepness.Scripting;

/// <summary>
/// How to read a table: which worksheet, encoding, rows and columns. These are the commands' <c>--sheet</c>, <c>--encoding</c>,
/// <c>--where</c> and <c>--column</c>, as in <c>new TableReading().Where("stockid", "A").Column("recruits", "Robs")</c>.
/// </summary>
public sealed class TableReading
{
    /// <summary>Reads every row, and finds the worksheet, the encoding and the columns.</summary>
    public TableReading()
    {
    }

    private TableReading(TableReading other)
    {
        Worksheet = other.Worksheet;
        Encoding = other.Encoding;
        Conditions = other.Conditions;
        Columns = other.Columns;
    }

    /// <summary>The worksheet, where an Excel file has several tables.</summary>
    public string? Worksheet { get; init; }

    /// <summary>The encoding of a text file that is not Unicode, such as shift-jis, gbk or windows-1251.</summary>
    public string? Encoding { get; init; }

    /// <summary>The values are tidied as the cells are, so that the two compare.</summary>
    internal IReadOnlyList<(string Column, string Value)> Conditions { get; private init; } = [];

    internal IReadOnlyList<(string Name, string Heading)> Columns { get; private init; } = [];

    /// <summary>Keeps only the rows that have a value in a column. Several values of one column keep the rows that have any.</summary>
    /// <param name="column">The column's heading.</param>
    /// <param name="value">The value, or "*" for all, which says that the column does not divide the table.</param>
    public TableReading Where(string column, string value) =>
        new(this) { Conditions = [.. Conditions, (column, TextGrid.Tidy(value))] };

    /// <summary>Says which column holds a quantity.</summary>
    /// <param name="name">The quantity, such as recruits.</param>
    /// <param name="heading">The column's heading, "#3" for the third column, or "none".</param>
    public TableReading Column(string name, string heading) => new(this) { Columns = [.. Columns, (name, heading)] };

    /// <summary>The expected columns and those that the user named, by which the header is known.</summary>
    internal IReadOnlyCollection<ColumnName> Sought(IReadOnlyCollection<ColumnName> expected)
    {
        bool IsUnusual(string text) => !expected.Any(name => !name.IsFallback && name.IsIn(new Heading(text)));
        var chosen = Columns.Select(column => column.Heading).Distinct().Where(IsUnusual);
        var headings = chosen.Select(text => new ColumnName(text));
        var labels = Conditions.Select(condition => condition.Column).Distinct().Where(IsUnusual);
        return [.. expected, .. headings, .. labels.Select(text => new ColumnName(text) { IsFallback = true })];
    }

    internal TableReading WithColumns(IReadOnlyList<(string Name, string Heading)> columns) => new(this) { Columns = columns };
}
