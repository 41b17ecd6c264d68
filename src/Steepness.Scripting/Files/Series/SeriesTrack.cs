namespace Steepness.Scripting;

/// <summary>Values that could be spawners or recruits: a column, or in a long table the rows that name one quantity.</summary>
/// <param name="Name">The column's heading, or the quantity's name.</param>
/// <param name="Column">The column that holds the values.</param>
/// <param name="Detail">What the table says of it elsewhere: its unit, or its description.</param>
/// <param name="NameColumn">The column that names the quantity of each row; null where the track is a whole column.</param>
internal sealed record SeriesTrack(string Name, SheetColumn Column, string Detail, SheetColumn? NameColumn = null)
{
    /// <summary>What messages call it.</summary>
    public string Label => (NameColumn, Name) switch
    {
        (null, "") => $"column {Column.Index + 1}",
        (null, _) => $"column {Words.Quote(Name)}",
        _ => Words.Quote(Name),
    };

    /// <summary>Its label, with what the table says of it.</summary>
    public string Described => Detail.Length > 0 ? $"{Label} ({Words.Quote(Detail)})" : Label;

    public List<SheetRow> RowsAmong(IEnumerable<SheetRow> rows) => [.. rows.Where(row => NameColumn is null || row.Label(NameColumn) == Name)];

    /// <summary>Its numbers at a glance, in the order of the rows.</summary>
    public double[] Glance(IEnumerable<SheetRow> rows) => [.. RowsAmong(rows).Select(row => row.Cells[Column.Index].Glance).OfType<double>()];
}
